#include "remarks.h"

#include "near_repeats.h"

#include <batten/ends.h>
#include <batten/turns.h>

namespace batten {
namespace {

std::string ofPlaces(std::size_t count)
{
    return count > 1 ? " There are " + std::to_string(count) + " such places." : "";
}

bool turnsLongWay(const CurveSpec& spec, std::size_t point)
{
    return point < spec.points.size() && turnAt(spec, point).value_or(Turn()).isLongWay();
}

/// Of the sites of the first stretch without a solution, the one that turns most.
std::size_t siteToBlame(const Solution& solution, const CurveSpec& spec)
{
    const Spline<Vec2>& spline = *solution.spline;
    const std::size_t n = spline.spanCount();
    const auto chordOf = [&](std::size_t span) { return spline.value({span % n, 1}) - spline.value({span % n, 0}); };
    const auto straightnessAt = [&](std::size_t site) {
        if (!solution.isLoop && (site == 0 || site == n))
            return heededCondition(spec.settings, site == 0 ? Side::Start : Side::End) ? 0.0 : 2.0;
        return dot(normalized(chordOf(site + n - 1)), normalized(chordOf(site)));
    };
    const std::size_t first = solution.unsolved[0];
    std::size_t best = first;
    for (std::size_t i = 0; i < solution.unsolved.size() && solution.unsolved[i] == first + i; ++i)
        best = straightnessAt(first + i + 1) < straightnessAt(best) ? first + i + 1 : best;
    return best;
}

void noteUnsolved(Solution& solution, const CurveSpec& spec)
{
    const std::vector<std::size_t>& spans = solution.unsolved;
    if (spans.empty())
        return;
    const std::size_t n = solution.spline->spanCount();
    const auto places = static_cast<std::size_t>(std::ranges::count_if(spans, [&](std::size_t span) {
        return (span == 0 && !solution.isLoop) || !std::ranges::binary_search(spans, (span + n - 1) % n);
    }));
    const std::size_t point = solution.merging.pointOf(siteToBlame(solution, spec));
    std::string advice = "Ease the turn, add a point beside it, or make it a corner.";
    for (std::size_t near = point + 2 * spec.points.size() - 2; near <= point + 2 * spec.points.size() + 2; ++near) {
        if (const std::size_t other = near % spec.points.size();
            spec.turns.contains(other) && turnsLongWay(spec, other))
            advice = "Turn it the other way at point " + std::to_string(other + 1) + ".";
    }
    solution.notes.push_back("The method " + std::string(infoOf(spec.settings.method).name) +
                             " has no solution at point " + std::to_string(point + 1) +
                             ", so the curve takes Hobby's shape there. " + advice + ofPlaces(places));
}

void noteLoops(const CurveSpec& spec, Notes& notes)
{
    const auto loops = [&](const Turns::value_type& turn) { return turnsLongWay(spec, turn.first); };
    if (const auto first = std::ranges::find_if(spec.turns, loops); first != spec.turns.end())
        notes.push_back("The curve turns the long way round at point " + std::to_string(first->first + 1) + "." +
                        ofPlaces(static_cast<std::size_t>(std::ranges::count_if(spec.turns, loops))));
}

} // namespace

void noteIdleConditions(const Settings& settings, Notes& notes)
{
    if (!usesEnds(settings))
        return;
    const MethodInfo& method = infoOf(settings.method);
    for (const Side side : {Side::Start, Side::End}) {
        const std::string place = side == Side::Start ? "start" : "end";
        for (const EndCondition& condition : conditionsAt(settings, side)) {
            const bool isHeeded = method.ends == EndRule::Geometric ? &condition == heededCondition(settings, side)
                                                                    : heeds(method, condition);
            if (isHeeded || condition.kind == EndCondition::Kind::NotAKnot)
                continue;
            std::string note = "The method " + std::string(method.name) + " ignores ";
            if (heeds(method, condition))
                note += "all but the first condition at the " + place + ".";
            else if (condition.kind == EndCondition::Kind::Curvature)
                note += "the curvature at the " + place + ". The methods spiro and elastica take one.";
            else
                note += "d" + std::to_string(condition.order) + " at the " + place + ".";
            if (notes.empty() || notes.back() != note)
                notes.push_back(std::move(note));
        }
    }
}

void renewRemarks(Solution& solution, const CurveSpec& spec)
{
    solution.notes.resize(solution.lastingNotes);
    noteIdleConditions(spec.settings, solution.notes);
    noteNearRepeats(solution.nearRepeats, solution.merging, solution.notes);
    noteUnsolved(solution, spec);
    noteLoops(spec, solution.notes);
}

} // namespace batten
