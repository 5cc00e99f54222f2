#include "leg.h"

#include "../algebra/scalar.h"

#include <numbers>

namespace batten {

Vec2 Leg::direction(double u) const
{
    if (arc())
        return arc()->direction(u);
    const Bezier& c = cubic();
    const double rounding = 1e-15 * norm(c.p0) + 1e-12 * length();
    for (const Vec2 way : {c.velocity(u), u < 0.5 ? c.p2 - c.p0 : c.p3 - c.p1}) {
        if (norm(way) > rounding)
            return normalized(way);
    }
    return normalized(c.p3 - c.p0);
}

double Leg::curvature(double u) const
{
    if (arc())
        return arc()->curvature();
    const Vec2 way = velocity(u);
    const double speed = norm(way);
    return speed > 0 ? cross(way / speed, cubic().acceleration(u)) / speed / speed : 0;
}

double Leg::length() const
{
    if (arc())
        return arc()->length();
    const auto& [a, b, c, d] = cubic();
    return (distance(a, b) + distance(b, c) + distance(c, d) + distance(a, d)) / 2;
}

double Leg::nearestTo(Vec2 p) const
{
    if (p == from() || p == to())
        return p == from() ? 0 : 1;
    return arc() ? arc()->nearestTo(p) : cubic().nearestTo(p);
}

Leg Leg::part(double first, double last) const
{
    if (first == 0 && last == 1)
        return *this;
    if (arc())
        return arc()->part(first, last);
    const double third = (last - first) / 3;
    return Bezier{at(first), at(first) + velocity(first) * third, at(last) - velocity(last) * third, at(last)};
}

Leg Leg::reversed() const
{
    return arc() ? Leg(arc()->reversed()) : Leg(Bezier{cubic().p3, cubic().p2, cubic().p1, cubic().p0});
}

Leg Leg::between(Vec2 start, Vec2 end) const
{
    if (arc())
        return Arc{start, end, arc()->bulge};
    return Bezier{start, cubic().p1 + (start - from()), cubic().p2 + (end - to()), end};
}

std::vector<double> Leg::turningPlaces() const
{
    constexpr double margin = 1e-6; // What is cut off by less reaches out of its box by the square of that.
    std::vector<double> places;
    const auto add = [&](double u) {
        if (u > margin && u < 1 - margin &&
            std::ranges::none_of(places, [&](double other) { return std::abs(other - u) < margin; }))
            places.insert(std::ranges::upper_bound(places, u), u);
    };
    if (!arc()) {
        const auto& [p0, p1, p2, p3] = cubic();
        const Vec2 c = p1 - p0;
        const Vec2 b = (p2 - p1) - c;
        const Vec2 a = (p3 - p2) - (p2 - p1) - b;
        for (const auto axis : {&Vec2::x, &Vec2::y})
            forUnitRoots(a.*axis, 2 * b.*axis, c.*axis, add);
    } else if (!isLine()) {
        const double start = turnFrom({1, 0}, direction(0));
        const double sweep = arc()->sweep();
        for (int quarters = -6; quarters <= 6; ++quarters)
            add((quarters * std::numbers::pi / 2 - start) / sweep);
    }
    return places;
}

std::optional<Arc> fused(const Leg& first, const Leg& second, double tolerance)
{
    if (!first.arc() || !second.arc() || first.isLine() != second.isLine() ||
        dot(first.direction(1), second.direction(0)) < 0.99)
        return std::nullopt;
    const double sweep = first.arc()->sweep() + second.arc()->sweep();
    const Arc whole{first.from(), second.to(), std::tan(sweep / 4)};
    const auto holds = [&](Vec2 point) { return Leg(whole).distanceTo(point) <= tolerance; };
    return std::abs(sweep) < 6.2 && holds(first.to()) && holds(first.at(0.5)) && holds(second.at(0.5))
               ? std::optional(whole)
               : std::nullopt;
}

} // namespace batten
