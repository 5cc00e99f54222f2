#include <batten/turns.h>

#include "../editing/internal.h"
#include "settling.h"

#include <numbers>

namespace batten {
namespace {

using std::numbers::pi;

std::size_t countUnsolved(std::span<const SettledSpan> spans)
{
    return static_cast<std::size_t>(std::ranges::count_if(spans, [](const SettledSpan& span) { return !span.shape; }));
}

/// The sets of sites near `span` that are worth turning the other way, the nearest to a hairpin first.
std::vector<std::vector<std::size_t>> candidatesAround(const Course& course, std::size_t span)
{
    std::vector<std::pair<double, std::vector<std::size_t>>> sets{{}};
    const std::size_t count = course.turns.size();
    for (std::size_t site = 0; site < count; ++site) {
        const std::size_t past = site + 2 + (course.closed ? count : 0) - span; // Wraps to a huge one before the span.
        const double cost = pi - std::abs(course.turns[site]);
        if ((course.closed ? past % count : past) > 5 || cost < 0 || cost > pi / 2)
            continue;
        for (std::size_t i = 0, known = sets.size(); i < known; ++i) {
            sets.emplace_back(sets[i].first + cost, std::vector(sets[i].second));
            sets.back().second.push_back(site);
        }
    }
    std::ranges::sort(sets);
    std::vector<std::vector<std::size_t>> best;
    for (std::size_t i = 1; i < std::min<std::size_t>(sets.size(), 16); ++i)
        best.push_back(std::move(sets[i].second));
    return best;
}

/// Tries to solve more of the spans round `span`. A window stands for the course, since the rest is hardly felt.
void loopAround(std::size_t span, Course& course, std::vector<SettledSpan>& spans)
{
    constexpr std::size_t reach = 12;
    const std::size_t n = spans.size();
    SpanRange range{0, n};
    if (n > 3 * reach) {
        range.first = course.closed ? (span + n - reach) % n : span - std::min(span, reach);
        range.count = course.closed ? 2 * reach : std::min(2 * reach, n - range.first);
    }
    const Course window = course.part(
        range, {spans[range.first].slants.leaving, spans[(range.first + range.count - 1) % n].slants.arriving});
    const std::size_t unsolved = countUnsolved(settle(window, Law::Spiral));
    for (const std::vector<std::size_t>& sites : candidatesAround(window, (span + n - range.first) % n)) {
        Course tried = window;
        for (const std::size_t site : sites)
            tried.turns[site] -= std::copysign(2 * pi, tried.turns[site]);
        const std::vector<SettledSpan> found = settle(tried, Law::Spiral);
        if (countUnsolved(found) >= unsolved)
            continue;
        for (const std::size_t site : sites)
            course.turns[(range.first + site) % n] = tried.turns[site];
        for (std::size_t i = 0; i < range.count; ++i)
            spans[(range.first + i) % n] = found[i];
        return;
    }
}

/// As the solver finds it, in the open curve of the two points each way.
std::optional<double> shortTurnAt(const CurveSpec& spec, std::size_t point)
{
    const std::size_t count = spec.points.size();
    const bool closed = spec.settings.closed;
    const std::size_t before = closed ? 2 : std::min<std::size_t>(point, 2);
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i <= before + (closed ? 2 : std::min<std::size_t>(count - 1 - point, 2)); ++i)
        indices.push_back((point + 2 * count + i - before) % count);
    CurveSpec part = openPartOf(spec, indices);
    part.turns.clear();
    const auto repeats = [&](std::size_t i) { return i < indices.size() && part.points[i] == part.points[before]; };
    try {
        std::vector<std::string> notes;
        const Sites sites = chooseSites(part, notes);
        const std::size_t site = sites.merging.siteOf(before);
        std::optional<double> turn;
        for (const Course& course :
             repeats(before - 1) || repeats(before + 1) ? std::vector<Course>() : coursesOf(sites, part.settings)) {
            const std::size_t last = course.firstSite + course.chords.size();
            const CourseEnd& end = site == last ? course.end : course.start;
            if (site > course.firstSite && site < last)
                turn = course.turns[site - course.firstSite];
            else if ((site == course.firstSite || site == last) && end.kind == CourseEnd::Kind::Slant)
                turn = turn.value_or(0) - end.value;
        }
        return turn ? std::optional(*turn * (180 / pi)) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

std::optional<Turn> turnAt(const CurveSpec& spec, std::size_t point)
{
    const std::optional<double> shortWay =
        infoOf(spec.settings.method).takesTurns ? shortTurnAt(spec, point) : std::nullopt;
    if (!shortWay)
        return std::nullopt;
    const auto held = spec.turns.find(point);
    return Turn{*shortWay,
                held == spec.turns.end() ? *shortWay : *shortWay + 360 * std::round((held->second - *shortWay) / 360)};
}

CurveSpec withTurnsReversed(CurveSpec spec, std::span<const std::size_t> points)
{
    for (const std::size_t point : points) {
        const std::optional<Turn> turn = turnAt(spec, point);
        spec.turns.erase(point);
        if (turn && !turn->isLongWay())
            spec.turns[point] = turn->shortWay - std::copysign(360, turn->shortWay);
    }
    return spec;
}

CurveSpec withLoopsWhereNeeded(CurveSpec spec)
{
    spec.turns.clear();
    if (!infoOf(spec.settings.method).takesTurns)
        return spec;
    Sites sites;
    try {
        std::vector<std::string> notes;
        sites = chooseSites(spec, notes);
    } catch (const Error&) {
        return spec; // Solving it will say why.
    }
    std::size_t places = 0;
    for (Course& course : coursesOf(sites, spec.settings)) {
        std::vector<SettledSpan> spans = settle(course, Law::Spiral);
        places += countUnsolved(spans);
        if (places > 200) {
            spec.turns.clear();
            break;
        }
        for (std::size_t span = 0; span < spans.size(); ++span) {
            if (!spans[span].shape)
                loopAround(span, course, spans);
        }
        for (std::size_t i = 0; i < spans.size(); ++i) {
            if (std::abs(course.turns[i]) > pi + 1e-9)
                spec.turns[sites.merging.pointOf((course.firstSite + i) % (sites.points.size() - 1))] =
                    course.turns[i] * (180 / pi);
        }
    }
    return spec;
}

} // namespace batten
