// The one place that knows all that hangs on a point, and so the one to change if anything more is to.

#include "internal.h"

#include <numeric>

namespace batten {
namespace {

/// Calls `visit` with each member of a spec that has a value for every point, or for none.
template <class Visit>
void forEachList(Visit visit)
{
    visit(&CurveSpec::points);
    visit(&CurveSpec::parameters);
}

/// Calls `visit` with each member of a spec that has values for some points, by their index.
template <class Visit>
void forEachMap(Visit visit)
{
    visit(&CurveSpec::joints);
    visit(&CurveSpec::bulges);
    visit(&CurveSpec::turns);
}

template <class T>
std::optional<T> valueAt(const std::map<std::size_t, T>& values, std::size_t index)
{
    const auto found = values.find(index);
    return found == values.end() ? std::nullopt : std::optional(found->second);
}

template <class T>
void exchangeSlice(std::vector<T>& values, std::size_t first, std::size_t count, const std::vector<T>& others)
{
    const auto begin = values.begin() + static_cast<std::ptrdiff_t>(std::min(first, values.size()));
    const auto taken = static_cast<std::ptrdiff_t>(values.empty() ? 0 : count);
    if (taken == std::ssize(others))
        std::ranges::copy(others, begin);
    else
        values.insert(values.erase(begin, begin + taken), others.begin(), others.end());
}

template <class T>
void exchangeSlice(std::map<std::size_t, T>& values, std::size_t first, std::size_t count,
                   const std::map<std::size_t, T>& others, std::size_t otherCount)
{
    auto next = values.erase(values.lower_bound(first), values.lower_bound(first + count));
    std::vector<typename std::map<std::size_t, T>::node_type> later;
    while (count != otherCount && next != values.end())
        later.push_back(values.extract(next++));
    for (const auto& [offset, value] : others)
        values.emplace_hint(next, first + offset, value);
    for (auto& node : later) {
        node.key() = node.key() - count + otherCount;
        values.insert(values.end(), std::move(node));
    }
}

/// A turn is one between two chords, and goes if either does.
void dropStaleTurns(CurveSpec& result, const CurveSpec& spec, std::span<const std::size_t> indices)
{
    const std::size_t count = spec.points.size();
    std::erase_if(result.turns, [&](const Turns::value_type& turn) {
        const std::size_t point = turn.first;
        const auto differs = [&](std::size_t own, std::size_t old) {
            return result.points[own % indices.size()] != spec.points[old % count];
        };
        const bool wraps = spec.settings.closed;
        return ((point > 0 || wraps) && differs(point + indices.size() - 1, indices[point] + count - 1)) ||
               ((point + 1 < indices.size() || wraps) && differs(point + 1, indices[point] + 1));
    });
}

} // namespace

std::vector<std::size_t> allIndices(const CurveSpec& spec)
{
    std::vector<std::size_t> indices(spec.points.size());
    std::iota(indices.begin(), indices.end(), std::size_t{0});
    return indices;
}

CurveSpec pointsFrom(const CurveSpec& spec, std::size_t first, std::size_t count)
{
    CurveSpec part;
    forEachList([&](auto list) {
        if (!(spec.*list).empty()) {
            const auto wanted = std::span(spec.*list).subspan(first, count);
            (part.*list).assign(wanted.begin(), wanted.end());
        }
    });
    forEachMap([&](auto map) {
        for (auto entry = (spec.*map).lower_bound(first); entry != (spec.*map).end() && entry->first < first + count;
             ++entry)
            (part.*map).emplace_hint((part.*map).end(), entry->first - first, entry->second);
    });
    return part;
}

void exchangePoints(CurveSpec& spec, std::size_t first, std::size_t count, CurveSpec& others)
{
    CurveSpec taken = pointsFrom(spec, first, count);
    forEachList([&](auto list) { exchangeSlice(spec.*list, first, count, others.*list); });
    forEachMap([&](auto map) { exchangeSlice(spec.*map, first, count, others.*map, others.points.size()); });
    others = std::move(taken);
}

void appendPoints(CurveSpec& spec, CurveSpec more)
{
    exchangePoints(spec, spec.points.size(), 0, more);
}

bool isSamePoint(const CurveSpec& a, std::size_t inA, const CurveSpec& b, std::size_t inB)
{
    bool same = true;
    forEachList([&](auto list) {
        same =
            same && (a.*list).empty() == (b.*list).empty() && ((a.*list).empty() || (a.*list)[inA] == (b.*list)[inB]);
    });
    forEachMap([&](auto map) { same = same && valueAt(a.*map, inA) == valueAt(b.*map, inB); });
    return same;
}

CurveSpec withPointsInOrder(const CurveSpec& spec, std::span<const std::size_t> indices)
{
    CurveSpec result{.settings = spec.settings};
    forEachList([&](auto list) {
        (result.*list).resize((spec.*list).empty() ? 0 : indices.size());
        for (std::size_t i = 0; i < (result.*list).size(); ++i)
            (result.*list)[i] = (spec.*list)[indices[i]];
    });
    forEachMap([&](auto map) {
        for (std::size_t i = 0; i < indices.size() && !(spec.*map).empty(); ++i) {
            if (const auto value = valueAt(spec.*map, indices[i]))
                (result.*map).emplace_hint((result.*map).end(), i, *value);
        }
    });

    dropStaleTurns(result, spec, indices);
    const std::size_t count = spec.points.size();
    for (std::size_t span = 0; span < indices.size() && !spec.bulges.empty(); ++span) {
        const std::size_t next = (span + 1) % indices.size();
        if (indices[next] == (indices[span] + 1) % count && (indices[next] > 0 || next == 0 || spec.settings.closed))
            continue;
        result.bulges.erase(span);
        if (next == 0 && !spec.settings.closed)
            continue;
        // At an end of an open curve, the one span that there is speaks for both sides.
        const SpansAround from(spec, indices[span]);
        const SpansAround to(spec, indices[next]);
        const bool leavesFixed = from.after || (from.before && indices[span] == spanCountOf(spec));
        if (leavesFixed && (to.before || (to.after && indices[next] == 0 && !spec.settings.closed))) {
            result.bulges[span] = 0;
            continue;
        }
        if (from.formCorner())
            result.joints[span] = {};
        if (to.formCorner())
            result.joints[next] = {};
    }
    return result;
}

CurveSpec withOrderReversed(CurveSpec spec)
{
    const std::size_t count = spec.points.size();
    forEachList([&](auto list) { std::ranges::reverse(spec.*list); });
    for (const auto& [point, joint] : std::exchange(spec.joints, {}))
        spec.joints[count - 1 - point] = {joint.kind, joint.after, joint.before};
    for (const auto& [span, bulge] : std::exchange(spec.bulges, {}))
        spec.bulges[(2 * count - 2 - span) % count] = 0 - bulge;
    for (const auto& [point, turn] : std::exchange(spec.turns, {}))
        spec.turns[count - 1 - point] = -turn;
    return spec;
}

CurveSpec openPartOf(const CurveSpec& spec, std::span<const std::size_t> indices)
{
    CurveSpec part = withPointsInOrder(spec, indices);
    part.settings.closed = false;
    part.settings.closingStep.reset();
    part.bulges.erase(part.points.size() - 1);
    return part;
}

} // namespace batten
