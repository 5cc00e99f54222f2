#include "chain.h"

#include "../measures/sampling.h"

namespace batten {
namespace {

/// How much it costs to move an end of the leg: an arc would lose its centre, and a line its direction.
int firmnessOf(const Leg& leg)
{
    return !leg.arc() ? 0 : leg.isLine() ? 1 : 2;
}

Vec2 meetingPoint(const Leg& before, const Leg& after)
{
    Vec2 point = firmnessOf(after) > firmnessOf(before) ? after.from() : before.to();
    const bool isRounding = distance(before.to(), after.from()) < 1e-13 * (norm(point) + before.length());
    if (!isRounding && !(before.isLine() && after.isLine()))
        return point;
    for (const Leg* leg : {&after, &before}) { // What is level or upright stays so.
        for (const auto axis : {&Vec2::x, &Vec2::y}) {
            if (leg->isLine() && leg->from().*axis == leg->to().*axis)
                point.*axis = leg->from().*axis;
        }
    }
    return point;
}

/// Pins the point beside a link at an end, if an error of `slip` in that link would grow in its smooth neighbour.
void shieldNeighbour(Chain& chain, Side side, double slip)
{
    const std::size_t count = chain.links.size();
    if (count < 2)
        return;
    const double own = chain.links[side == Side::Start ? 0 : count - 1].leg.length();
    const double next = chain.links[side == Side::Start ? 1 : count - 2].leg.length();
    const double rounding = 1e-15 * norm(chain.endAt(side));
    if ((slip + rounding) * next > std::max(4 * (slip + rounding), 1e-12 * next) * own || own < 1e-4 * next)
        chain.links[side == Side::Start ? 1 : count - 1].isSmooth = false;
}

void addWithoutCusps(const Leg& leg, std::vector<Leg>& legs)
{
    if (leg.arc()) {
        if (leg.from() != leg.to())
            legs.push_back(leg);
        return;
    }
    const double slow = 1e-6 * leg.length();
    std::vector<double> ends = leg.turningPlaces();
    std::erase_if(ends, [&](double u) { return norm(leg.velocity(u)) > slow; });
    ends.push_back(1);
    double first = 0;
    for (const double last : ends) {
        Bezier part = leg.part(std::exchange(first, last), last).toBezier();
        part.p1 = distance(part.p0, part.p1) < slow ? part.p0 : part.p1;
        part.p2 = distance(part.p3, part.p2) < slow ? part.p3 : part.p2;
        if (Leg(part).length() > slow)
            legs.emplace_back(part);
    }
}

} // namespace

Box Chain::hull() const
{
    Box box;
    for (const Link& link : links)
        box.add(link.leg.hull());
    return box;
}

Box Chain::bounds() const
{
    Box box;
    for (const Link& link : links)
        box.add(link.leg.arc() ? link.leg.hull() : link.leg.toBezier().tightBounds());
    return box;
}

double Chain::length() const
{
    double sum = 0;
    for (const Link& link : links)
        sum += link.leg.length();
    return sum;
}

double Chain::area() const
{
    double twice = 0;
    const Vec2 origin = endAt(Side::Start);
    for (const Link& link : links) {
        const Leg& leg = link.leg;
        twice += cross(leg.from() - origin, leg.to() - origin);
        if (leg.arc() && std::abs(leg.arc()->bulge) > 0.01) {
            twice += std::pow(leg.arc()->radius(), 2) * (leg.arc()->sweep() - std::sin(leg.arc()->sweep()));
        } else {
            const auto [a, b, c, d] = leg.toBezier();
            twice += 0.3 * (cross(b - a, c - a) + cross(b - a, d - a) + 2 * cross(c - a, d - a));
        }
    }
    return twice / 2;
}

Chain chainOf(const CurveSpec& spec, std::optional<double> tolerance)
{
    return chainOf(spec, Curve(spec), tolerance);
}

Chain chainOf(const CurveSpec& spec, const Curve& curve, std::optional<double> tolerance)
{
    const std::optional<PathView> own = PathView::of(curve.spline());
    const std::optional<Path> converted = own ? std::nullopt : std::optional(toPath(curve.spline(), tolerance));
    const PathView path = own ? *own : PathView(converted.value());

    Chain chain{{}, curve.isLoop(), path.breaks().front(), spec.settings.parametrization};
    chain.links.reserve(path.spanCount());
    for (std::size_t span = 0; span < path.spanCount(); ++span) {
        Leg leg = path.visit(span, [](const auto& piece) { return Leg(piece); });
        const std::optional<Arc> line = leg.arc() ? std::nullopt : lineOrArcOf(path.spline(), span);
        const auto keepsPace = [&](double u) { return distance(line->at(u), leg.at(u)) < 1e-6 * line->length(); };
        if (line && keepsPace(0.25) && keepsPace(0.75))
            leg = *line;
        const bool isSmooth = !leg.arc() && (span > 0 || chain.closed) && path.spline().continuity(span) >= 2;
        chain.links.push_back({leg, path.breaks().step(span), isSmooth});
    }
    if (chain.closed)
        moveEnd(chain, Side::End, chain.endAt(Side::Start));
    return chain;
}

std::vector<Chain> chainsOf(std::span<const CurveSpec> curves, const Progress& progress)
{
    std::vector<Chain> chains(curves.size());
    forEachIndex(curves.size(), progress, [&](std::size_t i) {
        try {
            if (Box::around(curves[i].points).size() > 0)
                chains[i] = chainOf(curves[i]);
        } catch (const Error& error) {
            throw ErrorAt(error.what(), curves[i].points.front());
        }
    });
    return chains;
}

Chain partOf(const Chain& chain, Place from, Place to)
{
    constexpr double margin = 1e-11; // A place this near a point is that point.
    const std::size_t count = chain.links.size();
    const bool wraps = chain.closed && std::pair(to.span, to.u) <= std::pair(from.span, from.u);
    const std::size_t last = to.span + (wraps ? count : 0);
    Chain part{.parametrization = chain.parametrization};
    for (std::size_t i = from.span; i <= last; ++i) {
        const double first = i == from.span && from.u > margin ? from.u : 0;
        const double end = i == last && to.u < 1 - margin ? to.u : 1;
        const Link& link = chain.links[i % count];
        if (end - first > margin)
            part.links.push_back(
                {link.leg.part(first, end), link.step * (end - first), link.isSmooth && !part.links.empty()});
    }
    for (const Side side : {Side::Start, Side::End})
        shieldNeighbour(part, side, 0);
    return part;
}

Chain reversed(Chain chain)
{
    std::ranges::reverse(chain.links);
    bool wasSmooth = chain.closed && chain.links.back().isSmooth;
    for (Link& link : chain.links) {
        link.leg = link.leg.reversed();
        std::swap(link.isSmooth, wasSmooth);
    }
    return chain;
}

std::vector<Leg> legsWithoutCusps(const Chain& chain)
{
    std::vector<Leg> legs;
    for (const Link& link : chain.links)
        addWithoutCusps(link.leg, legs);
    return legs;
}

void moveEnd(Chain& chain, Side side, Vec2 position)
{
    const double slip = distance(chain.endAt(side), position);
    if (slip == 0)
        return;
    Leg& leg = (side == Side::Start ? chain.links.front() : chain.links.back()).leg;
    leg = side == Side::Start ? leg.between(position, leg.to()) : leg.between(leg.from(), position);
    shieldNeighbour(chain, side, slip);
}

void append(Chain& head, Chain tail, std::optional<double> fusing)
{
    if (head.links.empty() || tail.links.empty()) {
        if (head.links.empty())
            head = std::move(tail);
        return;
    }
    const Vec2 point = meetingPoint(head.links.back().leg, tail.links.front().leg);
    moveEnd(head, Side::End, point);
    moveEnd(tail, Side::Start, point);
    const std::optional<Arc> whole =
        fusing ? fused(head.links.back().leg, tail.links.front().leg, *fusing) : std::nullopt;
    if (whole)
        head.links.back().leg = *whole;
    head.links.insert(head.links.end(), tail.links.begin() + (whole ? 1 : 0), tail.links.end());
}

void closeUp(Chain& chain, std::optional<double> fusing)
{
    chain.closed = true;
    const Vec2 point = meetingPoint(chain.links.back().leg, chain.links.front().leg);
    moveEnd(chain, Side::End, point);
    moveEnd(chain, Side::Start, point);
    if (const std::optional<Arc> whole = fusing && chain.links.size() > 2
                                             ? fused(chain.links.back().leg, chain.links.front().leg, *fusing)
                                             : std::nullopt) {
        chain.links.front().leg = *whole;
        chain.links.pop_back();
    }
}

std::optional<NearestPoint> ChainIndex::nearest(Vec2 p, double reach) const
{
    double least = reach;
    const std::optional<std::size_t> link = m_tree.nearest(p, reach, [&](std::size_t i) {
        const Leg& leg = m_chain->links[i].leg;
        const double found = !leg.arc() && leg.hull().distanceTo(p) > least ? HUGE_VAL : leg.distanceTo(p);
        least = std::min(least, found);
        return found;
    });
    if (!link)
        return std::nullopt;
    const Place place{*link, m_chain->links[*link].leg.nearestTo(p)};
    return NearestPoint{place, m_chain->at(place), distance(m_chain->at(place), p)};
}

} // namespace batten
