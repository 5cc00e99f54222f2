#pragma once

// Curves that are given by how their curvature changes with arc length s.

#include <batten/vec2.h>

#include <array>

namespace batten {

enum class Law {
    Spiral,   ///< κ″ = 0
    Elastica, ///< κ″ + κ³/2 = 0
};

/// κ and κ′ at s = 0, where the curve passes the origin along +x. Both laws hold at any scale.
struct Bending {
    double curvature = 0;
    double rate = 0;
};

/// Where such a curve is at some s.
struct Shot {
    struct Change {
        Vec2 position{};
        double turn = 0;
        double curvature = 0;
    };

    Vec2 position;
    Vec2 direction;
    double turn = 0; ///< The angle of the direction, with all its turns.
    Bending bending;
    /// The derivatives by the curvature and by the rate at s = 0, to five digits or more.
    std::array<Change, 2> changes{};
};

/// Exact to rounding.
Shot shoot(Law law, Bending start, double s);

/// The derivative of that order, from 1, of the position by s.
Vec2 derivativeOfShot(Law law, Bending start, double s, int order);

inline Vec2 unitAt(double radians)
{
    return {std::cos(radians), std::sin(radians)};
}

/// The product of two vectors as complex numbers: `a`, turned and stretched by `b`.
constexpr Vec2 times(Vec2 a, Vec2 b)
{
    return a * b.x + leftOf(a) * b.y;
}

/// Their quotient.
constexpr Vec2 over(Vec2 a, Vec2 b)
{
    return Vec2{dot(b, a), cross(b, a)} / dot(b, b);
}

} // namespace batten
