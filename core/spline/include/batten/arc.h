#pragma once

#include <batten/bezier.h>

#include <vector>

namespace batten {

/// A circular arc or, with a bulge of 0, a line; at an even speed over u from 0 to 1. Its ends must differ.
struct Arc {
    Vec2 from;
    Vec2 to;
    /// tan(sweep / 4), positive anticlockwise. Unlike a centre, it stays small as the arc straightens.
    double bulge = 0;

    /// These two give a line where no arc within the limit of a bulge fits.
    static Arc through(Vec2 from, Vec2 between, Vec2 to);
    static Arc leaving(Vec2 from, Vec2 direction, Vec2 to);

    bool isLine() const { return bulge == 0; }
    /// How far it turns, in radians anticlockwise.
    double sweep() const { return 4 * std::atan(bulge); }
    /// Positive if it turns left.
    double curvature() const { return 4 * bulge / (distance(from, to) * (1 + bulge * bulge)); }
    /// Infinite for a line, which has no center() either.
    double radius() const { return distance(from, to) * (1 + bulge * bulge) / (4 * std::abs(bulge)); }
    Vec2 center() const { return (from + to) / 2 + leftOf(to - from) * ((1 / bulge - bulge) / 4); }
    Vec2 middle() const { return (from + to) / 2 - leftOf(to - from) * (bulge / 2); }
    double length() const;

    /// Past either end it goes on along its circle or line.
    Vec2 at(double u) const;
    /// The unit direction of travel.
    Vec2 direction(double u) const;
    /// With respect to u.
    Vec2 derivative(double u, int order) const;
    Vec2 velocity(double u) const { return derivative(u, 1); }

    Arc reversed() const { return {to, from, 0 - bulge}; }
    Arc part(double first, double last) const;
    std::pair<Arc, Arc> splitAt(double u) const { return {part(0, u), part(u, 1)}; }

    /// Where the arc reaches farthest toward the unit vector `outward`, unless that is beyond its ends.
    std::optional<Vec2> farthestToward(Vec2 outward) const;
    Box tightBounds() const;
    Box hull() const { return tightBounds(); }
    /// The largest distance from the arc to its chord.
    double sag() const { return std::abs(bulge) * distance(from, to) / 2; }
    /// The u of the point nearest to `p` on the whole circle or line.
    double fractionAt(Vec2 p) const;
    double nearestTo(Vec2 p) const { return std::clamp(fractionAt(p), 0.0, 1.0); }

    /// Into how many parts it must be divided for each toBezier() to be within 4e-7 of the radius.
    std::size_t cubicCount() const;
    /// The cubic with the same ends, directions and middle.
    Bezier toBezier() const;
    /// That of each of the cubicCount() equal parts.
    std::vector<Bezier> toCubics() const;
};

/// An arc with a larger bulge is so nearly a whole circle that its ends no longer fix its centre.
inline constexpr double largestBulge = 1e6;

} // namespace batten
