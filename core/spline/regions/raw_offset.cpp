// Outer corners get an arc or a mitre. At an inner corner, and in a bend that is tighter than the distance, the offset
// would run backward and wind the wrong way; the loop goes through the corner or the centres of curvature instead.

#include "raw_offset.h"

#include "offset_fit.h"

#include "../measures/sampling.h"

#include <numbers>

namespace batten {
namespace {

/// A mitre that would reach farther than this many distances from its corner is cut off square.
constexpr double mitreLimit = 10;

/// A piece of the offset, or a place below it that the loop passes.
struct Item {
    Leg leg;
    std::optional<double> depth{}; ///< Of a place, whose leg has no length: how much nearer than the distance it is.
    double first = 0;              ///< The part of the leg that is used.
    double last = 1;

    static Item place(Vec2 point, double depth) { return {Arc{point, point}, depth}; }
};

/// Cuts two pieces back to where they cross, if that is in the half of each that is toward the other. `overlap` is
/// about how much each is too long.
bool cutToCrossing(Item& before, Item& after, double overlap)
{
    double u = 1 - overlap / norm(before.leg.velocity(1));
    double v = overlap / norm(after.leg.velocity(0));
    for (int round = 0; round < 12 && u > 0.5 && u <= 1 && v >= 0 && v < 0.5; ++round) {
        const Vec2 gap = after.leg.at(v) - before.leg.at(u);
        const Vec2 first = before.leg.velocity(u);
        const Vec2 second = after.leg.velocity(v);
        const Vec2 step = Vec2{cross(gap, second), cross(gap, first)} / cross(first, second);
        u += step.x;
        v += step.y;
        if (norm(step) < 1e-9) {
            before.last = u;
            after.first = v;
            return true;
        }
    }
    return false;
}

class RawOffsetBuilder {
public:
    explicit RawOffsetBuilder(const OffsetStyle& style) : m_style(style), m_distance(style.distance) {}

    /// `legs` form a loop. If they are an open chain there and back, `turnsAt` is the number of those there.
    RawOffset build(std::span<const Leg> legs, std::optional<std::size_t> turnsAt, const Progress& progress)
    {
        std::vector<Item> stretch;
        for (std::size_t first = 0, end = 1; first < legs.size(); first = end++) {
            while (end < legs.size() && !legs[first].arc() && !legs[end].arc() &&
                   distance(legs[end - 1].direction(1), legs[end].direction(0)) * m_distance < 1e-3 * m_style.tolerance)
                ++end;
            if (first % 256 == 0)
                report(progress, fractionOf(first, legs.size()));
            stretch.clear();
            follow(legs.subspan(first, end - first), stretch,
                   stageOf(progress, fractionOf(first, legs.size()), fractionOf(end, legs.size())));
            if (first == turnsAt)
                m_ownItems = m_items.size();
            if (first > 0)
                turnCorner(legs[first - 1], legs[first], stretch.front(), first == turnsAt);
            m_items.insert(m_items.end(), stretch.begin(), stretch.end());
        }
        Item start = m_items.front();
        turnCorner(legs.back(), legs.front(), start, turnsAt.has_value());
        m_items.front().first = start.first;
        return connected();
    }

private:
    Vec2 beside(const Leg& leg, double u) const { return leg.at(u) - leftOf(leg.direction(u)) * m_distance; }

    /// Adds at least one item.
    void follow(std::span<const Leg> legs, std::vector<Item>& items, const Progress& progress) const
    {
        const Leg& first = legs.front();
        if (!first.arc())
            followOffset(legs, m_distance, m_style.tolerance,
                         {[&](const Leg& leg) { items.push_back({leg}); },
                          [&](Vec2 center, double depth) { items.push_back(Item::place(center, depth)); }},
                         progress);
        else if (1 + m_distance * first.curvature(0) < 1e-9)
            items.push_back(Item::place(first.arc()->center(), m_distance - first.arc()->radius()));
        else if (beside(first, 0) != beside(first, 1))
            items.push_back({first.between(beside(first, 0), beside(first, 1))});
        if (items.empty())
            items.push_back(Item::place(beside(first, 0), 0));
    }

    void turnCorner(const Leg& before, const Leg& after, Item& next, bool isEnd)
    {
        double turn = turnFrom(before.direction(1), after.direction(0));
        if (std::abs(turn) > std::numbers::pi - 1e-7) { // Only how the two bend tells which way it turns.
            const bool isInner = !isEnd && (before.curvature(1) + after.curvature(0)) * before.length() > 1e-9;
            turn = isInner ? -std::numbers::pi : std::numbers::pi;
        }
        if (std::abs(turn) < 1e-12 || meetAtCorner(m_items.back(), next, turn))
            return;
        if (turn < 0)
            m_items.push_back(Item::place(after.from(), m_distance));
        else if (m_style.mitres && !isEnd)
            addMitre(before, after, next, turn);
        else if (turn * m_distance > 1e-3 * m_style.tolerance)
            m_items.push_back({Arc{beside(before, 1), beside(after, 0), std::tan(turn / 4)}});
    }

    /// Lengthens or shortens two pieces until they meet, if that is all that the corner needs.
    bool meetAtCorner(Item& before, Item& after, double turn) const
    {
        if (before.depth || after.depth || turn < -2.4)
            return false;
        const double lacking = m_distance * std::tan(turn / 2);
        if (turn < -1e-4)
            return cutToCrossing(before, after, -lacking);
        const double toEnd = lacking / norm(before.leg.velocity(1));
        const double toStart = lacking / norm(after.leg.velocity(0));
        if (turn * m_distance > m_style.shortestArc || !(std::abs(toEnd) < 0.25 && std::abs(toStart) < 0.25))
            return false;
        before.last = 1 + toEnd;
        after.first = -toStart;
        return true;
    }

    void addMitre(const Leg& before, const Leg& after, Item& next, double turn)
    {
        const bool isCutOff = mitreLimit * std::cos(turn / 2) < 1;
        const double reach =
            m_distance * (isCutOff ? (mitreLimit - std::cos(turn / 2)) / std::sin(turn / 2) : std::tan(turn / 2));
        const Vec2 out = beside(before, 1) + before.direction(1) * reach;
        const Vec2 back = isCutOff ? beside(after, 0) - after.direction(0) * reach : out;
        if (before.isLine() && !m_items.back().depth)
            m_items.back().last = 1 + reach / before.length();
        else
            m_items.push_back({Arc{beside(before, 1), out}});
        if (isCutOff)
            m_items.push_back({Arc{out, back}});
        if (after.isLine() && !next.depth)
            next.first = -reach / after.length();
        else
            m_items.push_back({Arc{back, beside(after, 0)}});
    }

    /// The items, with lines to and from the places.
    RawOffset connected()
    {
        const Item* before = &m_items.back();
        for (const Item& item : m_items) {
            const Leg leg = item.depth ? item.leg : item.leg.part(item.first, item.last);
            if (&item == m_items.data() + m_ownItems)
                m_result.ownLinks = m_result.loop.links.size();
            if (item.depth || before->depth)
                connect(before->leg.at(before->last), before->depth.value_or(0), leg.from(), item.depth.value_or(0));
            if (!item.depth)
                add(leg, false);
            before = &item;
        }
        if (!m_result.loop.links.empty())
            closeUp(m_result.loop);
        return std::move(m_result);
    }

    /// Only the part of such a line that is near the offset can be of the true one, where that has a tiny step.
    void connect(Vec2 from, double fromDepth, Vec2 to, double toDepth)
    {
        const double deep = 4 * m_style.tolerance;
        if (distance(from, to) < 1e-3 * m_style.tolerance)
            return;
        if (std::min(fromDepth, toDepth) >= deep || std::max(fromDepth, toDepth) < 2 * deep) {
            add(Arc{from, to}, std::min(fromDepth, toDepth) >= deep);
            return;
        }
        const Vec2 between = Arc{from, to}.at((1.1 * deep - fromDepth) / (toDepth - fromDepth));
        add(Arc{from, between}, fromDepth > toDepth);
        add(Arc{between, to}, toDepth > fromDepth);
    }

    void add(const Leg& leg, bool isBuried)
    {
        append(m_result.loop, {{{leg}}});
        m_result.isBuried.push_back(isBuried);
    }

    OffsetStyle m_style;
    double m_distance;
    std::vector<Item> m_items;
    std::size_t m_ownItems = 0;
    RawOffset m_result;
};

} // namespace

RawOffset rawOffsetOf(const Chain& chain, const OffsetStyle& style, const Progress& progress)
{
    if (style.distance == 0)
        return {chain, std::vector<bool>(chain.links.size())};
    std::vector<Leg> legs = legsWithoutCusps(chain);
    const std::size_t count = legs.size();
    for (std::size_t i = count; i > 0 && !chain.closed; --i)
        legs.push_back(legs[i - 1].reversed());
    return legs.empty()
               ? RawOffset()
               : RawOffsetBuilder(style).build(legs, chain.closed ? std::nullopt : std::optional(count), progress);
}

} // namespace batten
