// Keeping a curve symmetric through an edit, of which only the result is known.

#include "twins.h"

#include "../editing/internal.h"

namespace batten {
namespace {

/// The axis, if all the points were moved by one map.
std::optional<Symmetry> movedSymmetry(const CurveSpec& before, const Symmetry& symmetry, const CurveSpec& edited)
{
    std::size_t widest = 0;
    for (std::size_t point = 0; point < before.points.size(); ++point) {
        if (std::abs(symmetry.axis.sideOf(before.points[point])) >
            std::abs(symmetry.axis.sideOf(before.points[widest])))
            widest = point;
    }
    const Vec2 own = edited.points[widest];
    const Vec2 twin = edited.points[symmetry.twinOf(before, widest)];
    if (own == twin)
        return std::nullopt;
    Vec2 direction = leftOf(normalized(twin - own));
    if (std::abs(cross(direction, symmetry.axis.direction)) < 1e-13)
        direction = symmetry.axis.direction;
    return symmetryAbout(edited, {(own + twin) / 2, direction}, symmetry.twinOfFirst);
}

/// If `edited` is `before` without some points, the curve that is without their twins too.
std::optional<SymmetricCurve> withTwinsDeleted(const CurveSpec& before, const Symmetry& symmetry,
                                               const CurveSpec& edited)
{
    std::vector<std::size_t> lost;
    for (std::size_t point = 0; point < before.points.size(); ++point) {
        const std::size_t kept = point - lost.size();
        if (kept == edited.points.size() || edited.points[kept] != before.points[point])
            lost.push_back(point);
    }
    if (lost.size() + edited.points.size() != before.points.size() || withoutPoints(before, lost) != edited)
        return std::nullopt;
    std::vector<std::size_t> both = lost;
    for (const std::size_t point : lost)
        both.push_back(symmetry.twinOf(before, point));
    std::ranges::sort(both);
    both.erase(std::unique(both.begin(), both.end()), both.end());
    const CurveSpec rest = withoutPoints(before, both);
    const std::optional<Symmetry> found = symmetryAbout(rest, symmetry.axis, 0);
    return found ? std::optional(SymmetricCurve{withTwinsAlike(rest, *found, nullptr), *found}) : std::nullopt;
}

/// An edit that put some points in place of others, all on one side. Places along a curve count in halves here, so
/// that 2i is point i, and 2i + 1 the middle of the span that leaves it.
class OneSidedEdit {
public:
    OneSidedEdit(const CurveSpec& before, const Symmetry& symmetry, const CurveSpec& edited)
        : m_edited(edited), m_axis(symmetry.axis), m_oldCount(std::ssize(before.points)),
          m_count(std::ssize(edited.points)), m_isLoop(isLoop(edited.settings)),
          m_firstCrossing(static_cast<Index>(symmetry.twinOf(before, 0)))
    {
        const Index common = std::min(m_oldCount, m_count);
        while (m_head < common && before.points.begin()[m_head] == edited.points.begin()[m_head])
            ++m_head;
        while (m_head + m_tail < common && before.points.rbegin()[m_tail] == edited.points.rbegin()[m_tail])
            ++m_tail;
    }

    std::optional<SymmetricCurve> result() const
    {
        const std::optional<Index> first = movedCrossing(m_firstCrossing);
        const std::optional<Index> second = m_isLoop ? movedCrossing(m_firstCrossing + m_oldCount) : first;
        const bool losesAnEnd = !m_isLoop && (m_head == 0 || m_tail == 0) && m_head + m_tail < m_oldCount;
        if (!first || !second || losesAnEnd)
            return std::nullopt;
        const Index change = m_head + (m_count - m_tail) - 1; // Its middle.
        if (!m_isLoop)
            return change < *first ? unfoldedBetween(endOr(0), *first) : unfoldedBetween(*first, endOr(m_count - 1));
        SymmetricCurve whole = change >= *first && change <= *second ? unfoldedBetween(*first, *second)
                                                                     : unfoldedBetween(*second, *first + 2 * m_count);
        return startedAt(std::move(whole), m_edited.points.front());
    }

private:
    using Index = std::ptrdiff_t;

    Vec2 pointAt(Index point) const { return m_edited.points[static_cast<std::size_t>((point + m_count) % m_count)]; }

    /// Where a crossing of the old curve is in the edited one. Nothing if it was edited away.
    std::optional<Index> movedCrossing(Index old) const
    {
        const bool onlyAdds = m_head + m_tail == m_oldCount && m_count == m_oldCount + 1;
        const bool isOnSeam = m_isLoop && old == 2 * m_oldCount - 1;
        if (onlyAdds && (old == 2 * m_head - 1 || (isOnSeam && m_head == 0))) { // Into the span that crosses.
            const double own = m_axis.sideOf(pointAt(m_head));
            const double neighbour = m_axis.sideOf(pointAt(m_head - 1));
            const Index crossing = 2 * m_head + (std::abs(own) < 0.1 * std::abs(neighbour) ? 0
                                                 : own * neighbour > 0                     ? 1
                                                                                           : -1);
            return m_head == 0 ? crossing + 2 * m_count : crossing;
        }
        if (old <= 2 * (m_head - 1) ||
            (old == 2 * m_head - 1 && m_tail + m_head < m_oldCount && isOwnSide(m_head, m_head - 1)))
            return old;
        if (old >= 2 * (m_oldCount - m_tail) - 1)
            return old + 2 * (m_count - m_oldCount);
        return std::nullopt;
    }
    bool isOwnSide(Index point, Index across) const
    {
        return m_axis.sideOf(pointAt(point)) * m_axis.sideOf(pointAt(across)) < 0;
    }

    /// An end of an open curve is no crossing, unless it has just been put on the axis.
    std::optional<Index> endOr(Index point) const
    {
        const bool isNew = point == 0 ? m_head == 0 : m_tail == 0;
        const bool closes = isNew && m_oldCount > 1 && !isGraph(m_edited.settings) &&
                            std::abs(m_axis.sideOf(pointAt(point))) <= roundingOf(m_edited);
        return closes ? std::optional(2 * point) : std::nullopt;
    }

    SymmetricCurve unfoldedBetween(std::optional<Index> from, std::optional<Index> to) const
    {
        std::vector<std::size_t> points;
        for (Index point = (from.value_or(0) + 1) / 2; point <= to.value_or(2 * m_count - 2) / 2; ++point)
            points.push_back(static_cast<std::size_t>(point % m_count));
        CurveSpec half = halfOf(m_edited, points);
        half.settings.closed = m_edited.settings.closed && !m_isLoop;
        const std::vector<double> steps = givenSteps(m_edited);
        const auto crossingAt = [&](std::optional<Index> place) -> AxisCrossing {
            if (!place || *place % 2 == 0)
                return {place ? AxisCrossing::Kind::Point : AxisCrossing::Kind::None};
            const auto span = static_cast<std::size_t>(*place / 2 % m_count);
            const auto bulge = m_edited.bulges.find(span);
            return {AxisCrossing::Kind::Span,
                    bulge == m_edited.bulges.end() ? std::nullopt : std::optional(bulge->second),
                    steps.empty() ? std::nullopt : std::optional(steps[span])};
        };
        return unfolded(std::move(half), m_axis, crossingAt(from), crossingAt(to));
    }

    static SymmetricCurve startedAt(SymmetricCurve loop, Vec2 start)
    {
        const std::size_t count = loop.spec.points.size();
        std::vector<std::size_t> order = allIndices(loop.spec);
        const std::size_t first =
            *std::ranges::min_element(order, {}, [&](std::size_t i) { return distance(loop.spec.points[i], start); });
        std::vector<double> steps = givenSteps(loop.spec);
        std::rotate(order.begin(), order.begin() + static_cast<Index>(first), order.end());
        loop.spec = withPointsInOrder(loop.spec, order);
        if (!steps.empty()) {
            std::rotate(steps.begin(), steps.begin() + static_cast<Index>(first), steps.end());
            loop.spec.parameters.front() = 0;
            setGivenSteps(loop.spec, steps);
        }
        loop.symmetry.twinOfFirst = (loop.symmetry.twinOfFirst + 2 * (count - first)) % count;
        return loop;
    }

    const CurveSpec& m_edited;
    MirrorLine m_axis;
    Index m_oldCount;
    Index m_count;
    bool m_isLoop;
    Index m_firstCrossing;
    Index m_head = 0; ///< How many points are as they were, at the start and at the end.
    Index m_tail = 0;
};

} // namespace

std::optional<SymmetricCurve> keptSymmetric(const CurveSpec& before, const Symmetry& symmetry, CurveSpec edited)
{
    if (edited.points.empty() || before.points.empty())
        return std::nullopt;
    const bool closesAlike = isLoop(edited.settings) == isLoop(before.settings);
    const bool hasSameCount = edited.points.size() == before.points.size();
    std::optional<Symmetry> found = symmetryAbout(edited, symmetry.axis, symmetry.twinOfFirst);
    const auto hasMoved = [&](std::size_t point) { return before.points[point] != edited.points[point]; };
    const auto moved = hasSameCount ? std::ranges::count_if(allIndices(edited), hasMoved) : 0;
    if (!found && closesAlike &&
        2 * moved > std::ssize(edited.points)) { // A turn or a scale may leave a point in place.
        found = movedSymmetry(before, symmetry, edited);
        const auto isFarFromTwin = [&, near = 1e-3 * Box::around(edited.points).size()](std::size_t point) {
            return distance(symmetry.axis.imageOf(edited.points[point]),
                            edited.points[symmetry.twinOf(edited, point)]) > near;
        };
        if (!found && moved > 1 && moved == std::ssize(edited.points) &&
            std::ranges::any_of(allIndices(edited), isFarFromTwin))
            return std::nullopt;
    }
    if (!found && hasSameCount && closesAlike)
        found = Symmetry{symmetry.axis, isLoop(edited.settings) ? symmetry.twinOfFirst : 0};
    if (isGraph(edited.settings) && found.value_or(symmetry).axis.direction.x != 0)
        return std::nullopt;
    if (found) {
        const bool hasSameTwins = hasSameCount && closesAlike && found->twinOfFirst == symmetry.twinOfFirst;
        return SymmetricCurve{withTwinsAlike(std::move(edited), *found, hasSameTwins ? &before : nullptr), *found};
    }
    if (!closesAlike)
        return std::nullopt;
    if (edited.points.size() < before.points.size()) {
        if (std::optional<SymmetricCurve> rest = withTwinsDeleted(before, symmetry, edited))
            return rest;
    }
    return OneSidedEdit(before, symmetry, edited).result();
}

} // namespace batten
