#pragma once

// The lines and circles that pass nearest to some points.

#include <batten/shapes.h>

namespace batten {

struct Ray {
    Vec2 through;
    Vec2 direction; ///< Of length 1.

    double sideOf(Vec2 point) const { return cross(direction, point - through); }
    double wayTo(Vec2 point) const { return dot(direction, point - through); }
    Vec2 footOf(Vec2 point) const { return through + direction * wayTo(point); }
};

/// Nothing if they are all but parallel.
std::optional<Vec2> meetingOf(const Ray& a, const Ray& b);

/// It runs from the first point toward the last.
Ray lineNear(std::span<const Vec2> points);
/// Nothing for points on a line.
std::optional<Circle> circleNear(std::span<const Vec2> points);

/// How far points that are evenly spaced along `line` bend away from it as a parabola or an S, rather than at random.
double bowOf(std::span<const Vec2> points, const Ray& line);

} // namespace batten
