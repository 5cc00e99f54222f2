// From the skeleton to strokes: each branch is moved to the middle of its ink, and goes on into the one that lies
// straightest ahead, across a junction or a gap.

#include "skeleton.h"

#include <numeric>

namespace batten {
namespace {

struct Strand {
    std::vector<Vec2> points;
    bool closed = false;
    double width = 0;
    std::array<std::optional<Vec2>, 2> junctions{}; ///< Those that it stops short of.

    /// End 0 is its first point.
    Vec2 pointIn(std::size_t end, std::size_t steps) const
    {
        steps = std::min(steps, points.size() - 1);
        return points[end == 0 ? steps : points.size() - 1 - steps];
    }
    Vec2 headingAt(std::size_t end) const
    {
        return normalized(pointIn(end, 0) - pointIn(end, static_cast<std::size_t>(2 * width) + 5));
    }
};

/// Places where the ink is much wider than usual, as at a marker or a crossing, are dropped.
void centerOnInk(Strand& strand, const Ink& ink)
{
    const auto count = std::ssize(strand.points);
    const auto pointAt = [&](std::ptrdiff_t i) {
        return strand.points[static_cast<std::size_t>(strand.closed ? (i % count + count) % count
                                                                    : std::clamp<std::ptrdiff_t>(i, 0, count - 1))];
    };
    const auto arm = std::min(static_cast<std::ptrdiff_t>(strand.width / 2) + 3, count / 4 + 1);
    std::vector<Vec2> middles;
    std::vector<double> widths;
    for (std::ptrdiff_t i = 0; i < count; ++i) {
        const Vec2 across = leftOf(normalized(pointAt(i + arm) - pointAt(i - arm)));
        const double right = inkAhead(ink, pointAt(i), -across, 2 * strand.width + 2);
        const double width = right + inkAhead(ink, pointAt(i), across, 2 * strand.width + 2);
        double weight = 1e-9;
        double moment = 0;
        for (int sample = 0; sample <= 24; ++sample) {
            const double way = (width + 2) * sample / 24 - right - 1;
            const double darkness = std::max(0.95 * paperShade - ink.shades.at(pointAt(i) + across * way), 0.0);
            weight += darkness;
            moment += darkness * way;
        }
        middles.push_back(pointAt(i) + across * (moment / weight));
        widths.push_back(width);
        const bool isCorner =
            dot(normalized(pointAt(i) - pointAt(i - arm)), normalized(pointAt(i + arm) - pointAt(i))) < 0.5;
        if (isCorner && (strand.closed || (i >= arm && i + arm < count))) { // It is wide there, and has no one middle.
            middles.back() = pointAt(i);
            widths.back() = strand.width;
        }
    }
    std::vector<double> sorted = widths;
    strand.width = quantileOf(sorted, 0.5);
    strand.points.clear();
    for (std::size_t i = 0; i < middles.size(); ++i) {
        if (widths[i] <= 1.3 * strand.width + 0.5)
            strand.points.push_back(middles[i]);
    }
}

std::optional<Strand> strandOf(const Branch& branch, const Ink& ink)
{
    std::span<const Vec2> points = branch.points;
    Strand strand{.points = {}, .closed = branch.closed, .width = 2 * depthInInk(ink, points[points.size() / 2])};
    std::array<std::size_t, 2> bent{}; // Toward a junction, or into a corner of a square end.
    for (std::size_t end = 0; end < 2 && !branch.closed; ++end) {
        const Vec2 tip = end == 0 ? points.front() : points.back();
        strand.junctions[end] = branch.meetsOthers[end] ? std::optional(tip) : std::nullopt;
        bent[end] =
            static_cast<std::size_t>(branch.meetsOthers[end] ? 1.5 * depthInInk(ink, tip) + 1.5 : strand.width / 2);
    }
    if (points.size() < bent[0] + bent[1] + 3)
        return std::nullopt;
    points = points.subspan(bent[0], points.size() - bent[0] - bent[1]);
    strand.points.assign(points.begin(), points.end());
    centerOnInk(strand, ink);
    centerOnInk(strand, ink);
    return strand.points.size() < 2 ? std::nullopt : std::optional(std::move(strand));
}

/// For each end, numbered 2 · strand + end, the end that it goes on into.
std::vector<std::optional<std::size_t>> pairsAmong(std::span<const Strand> strands)
{
    const auto placeOf = [&](std::size_t end) { return strands[end / 2].pointIn(end % 2, 0); };
    std::vector<std::size_t> ends(2 * strands.size());
    std::iota(ends.begin(), ends.end(), 0);
    std::erase_if(ends, [&](std::size_t end) { return strands[end / 2].closed; });
    std::ranges::sort(ends, {}, [&](std::size_t end) { return placeOf(end).x; });
    std::vector<std::tuple<double, std::size_t, std::size_t>> offers;
    for (auto own = ends.begin(); own != ends.end(); ++own) {
        const Strand& strand = strands[*own / 2];
        const double reach = 8 * strand.width + 12;
        for (auto other = own + 1; other != ends.end() && placeOf(*other).x - placeOf(*own).x < reach; ++other) {
            const Vec2 gap = placeOf(*other) - placeOf(*own);
            const Vec2 leaving = strand.headingAt(*own % 2);
            const Vec2 arriving = -strands[*other / 2].headingAt(*other % 2);
            const double straightness =
                std::min({dot(leaving, arriving), dot(leaving, normalized(gap)), dot(arriving, normalized(gap))});
            if (norm(gap) < reach && straightness > 0.8)
                offers.emplace_back(norm(gap) / reach + 5 * (1 - straightness), *own, *other);
        }
    }
    std::ranges::sort(offers);
    std::vector<std::optional<std::size_t>> pairs(2 * strands.size());
    for (const auto& [cost, own, other] : offers) {
        if (!pairs[own] && !pairs[other]) {
            pairs[own] = other;
            pairs[other] = own;
        }
    }
    return pairs;
}

/// A pen's last place is half its width inside its ink.
void finishEnd(Strand& strand, std::size_t end, const Ink& ink)
{
    const Vec2 last = strand.pointIn(end, 0);
    const Vec2 heading = strand.headingAt(end);
    const std::optional<Vec2>& junction = strand.junctions[end];
    const double way = junction ? dot(*junction - last, heading)
                                : inkAhead(ink, last, heading, 3 * strand.width + 2) - strand.width / 2;
    if (way > 0)
        strand.points.insert(end == 0 ? strand.points.begin() : strand.points.end(), last + heading * way);
}

Trail chainFrom(std::size_t first, std::vector<Strand>& strands, std::span<const std::optional<std::size_t>> pairs)
{
    Trail trail{.closed = strands[first / 2].closed || pairs[first].has_value()};
    for (std::optional<std::size_t> end = first; end && !strands[*end / 2].points.empty(); end = pairs[*end ^ 1U]) {
        Strand& strand = strands[*end / 2];
        if (*end % 2 == 1)
            std::ranges::reverse(strand.points);
        std::ranges::copy(std::exchange(strand.points, {}), std::back_inserter(trail.points));
        trail.blur = std::max({trail.blur, strand.width / 3, 0.5});
    }
    if (!trail.closed && trail.points.front().x > trail.points.back().x)
        std::ranges::reverse(trail.points);
    return trail;
}

} // namespace

std::vector<Trail> strokesOf(const Ink& ink, double speck, std::size_t& specks, const Progress& progress)
{
    std::vector<Strand> strands;
    for (const Branch& branch : skeletonOf(ink, stageOf(progress, 0, 0.8))) {
        report(progress, 0.8);
        if (std::optional<Strand> strand = strandOf(branch, ink))
            strands.push_back(std::move(*strand));
        requireFewTrails(strands.size() / 10);
    }
    const std::vector<std::optional<std::size_t>> pairs = pairsAmong(strands);
    for (std::size_t end = 0; end < pairs.size(); ++end) {
        if (!pairs[end] && !strands[end / 2].closed)
            finishEnd(strands[end / 2], end % 2, ink);
    }
    std::vector<Trail> trails;
    for (const bool takesLoops : {false, true}) {
        for (std::size_t end = 0; end < pairs.size(); ++end) {
            if (strands[end / 2].points.empty() || (pairs[end] && !takesLoops))
                continue;
            Trail trail = chainFrom(end, strands, pairs);
            if (Box::around(trail.points).size() < std::max(speck, 6 * trail.blur))
                ++specks;
            else
                trails.push_back(std::move(trail));
        }
    }
    requireFewTrails(trails.size());
    return trails;
}

} // namespace batten
