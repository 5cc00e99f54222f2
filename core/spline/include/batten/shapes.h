#pragma once

// Standard shapes. A curve does not remember that it was made as one: it is one for as long as it looks like one.

#include <batten/curve_spec.h>

#include <variant>

namespace batten {

struct Circle {
    Vec2 center;
    double radius = 0;
};

/// With a radius of half its shorter side, it is a slot.
struct Rectangle {
    Vec2 corner{}; ///< The lower left one, before it is turned about that.
    Vec2 size{};
    double radius = 0; ///< Of the corners. More than fits counts as the most that does.
    double degrees = 0;

    static Rectangle slot(Vec2 firstCenter, Vec2 secondCenter, double width);
    Vec2 center() const
    {
        return corner + directionAt(degrees) * (size.x / 2) + leftOf(directionAt(degrees)) * (size.y / 2);
    }
    bool isSlot() const { return 2 * radius >= std::min(size.x, size.y) * (1 - 1e-9); }
};

/// Twelve cubics, within 4e-7 of its longer radius.
struct Ellipse {
    Vec2 center;
    Vec2 radii;
    double degrees = 0; ///< Of the first radius.
};

struct RegularPolygon {
    Vec2 center;
    double radius = 0; ///< To the corners.
    std::size_t sides = 6;
    double degrees = 0; ///< Of the first corner.
};

inline constexpr std::size_t mostPolygonSides = 1000;

using Shape = std::variant<Circle, Rectangle, Ellipse, RegularPolygon>;

/// An anticlockwise loop. Throws Error unless its sizes are positive, and a polygon has 3 to mostPolygonSides sides.
CurveSpec curveOfShape(const Shape& shape);

/// The first kind of Shape that the curve is, to 1e-9 of its size, wherever it starts and whichever way it runs.
std::optional<Shape> shapeOf(const CurveSpec& spec);

Vec2 centerOf(const Shape& shape);

} // namespace batten
