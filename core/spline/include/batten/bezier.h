#pragma once

#include <batten/cubic_spline.h>

#include <utility>

namespace batten {

/// How far along the segment from `a` to `b`, from 0 to 1, the point nearest to `p` lies.
inline double fractionNearest(Vec2 p, Vec2 a, Vec2 b)
{
    const double square = dot(b - a, b - a);
    return square > 0 ? std::clamp(dot(p - a, b - a) / square, 0.0, 1.0) : 0;
}

inline double distanceToSegment(Vec2 p, Vec2 a, Vec2 b)
{
    return norm((p - a) - fractionNearest(p, a, b) * (b - a));
}

/// The part of the segment from `a` to `b` that lies in `box`. An end inside the box is kept exactly.
std::optional<std::pair<Vec2, Vec2>> clipSegment(Vec2 a, Vec2 b, const Box& box);

/// One cubic Bézier, over u from 0 to 1.
struct Bezier {
    Vec2 p0, p1, p2, p3;

    static Bezier of(const CubicPath& path, std::size_t span)
    {
        const auto [a, b, c, d] = path.controlPoints(span);
        return {a, b, c, d};
    }
    static Bezier line(Vec2 from, Vec2 to) { return {from, from + (to - from) / 3, to - (to - from) / 3, to}; }

    Vec2 at(double u) const
    {
        const double v = 1 - u;
        return p0 + u * (3 * v * (v * (p1 - p0) + u * (p2 - p0)) + u * u * (p3 - p0));
    }
    Vec2 velocity(double u) const
    {
        const double v = 1 - u;
        return 3 * (v * v * (p1 - p0) + 2 * u * v * (p2 - p1) + u * u * (p3 - p2));
    }
    Vec2 acceleration(double u) const { return 6 * ((1 - u) * ((p2 - p1) - (p1 - p0)) + u * ((p3 - p2) - (p2 - p1))); }

    std::pair<Bezier, Bezier> splitAt(double u) const;
    /// The box of the control points, which holds the curve.
    Box hull() const
    {
        Box box{p0, p0};
        box.add(p1);
        box.add(p2);
        box.add(p3);
        return box;
    }
    Box tightBounds() const;
    /// A bound on the distance from the curve to its chord.
    double sag() const { return 0.75 * std::max(distanceToSegment(p1, p0, p3), distanceToSegment(p2, p0, p3)); }
    /// The u of the curve's point nearest to `p`.
    double nearestTo(Vec2 p) const;
};

} // namespace batten
