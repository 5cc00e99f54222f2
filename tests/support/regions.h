#pragma once

#include "tests/support/shapes.h"

#include <batten/measures.h>
#include <batten/regions.h>
#include <batten/shapes.h>

namespace batten::test {

inline CurveSpec box(double left, double bottom, double right, double top)
{
    return curveOfShape(Rectangle{{left, bottom}, {right - left, top - bottom}});
}

inline CurveSpec disc(double x, double y, double radius)
{
    return curveOfShape(Circle{{x, y}, radius});
}

inline CurveSpec line(Vec2 from, Vec2 to)
{
    return {{from, to}, {.method = Method::Linear}};
}

inline double areaOfOutlines(std::span<const Outline> outlines)
{
    double area = 0;
    for (const Outline& outline : outlines)
        area += std::abs(areaOf(Curve(outline.spec).spline())) * (outline.isHole ? -1 : 1);
    return area;
}

/// A smooth loop that does not cross itself.
inline CurveSpec blob(Random& random, Vec2 center)
{
    CurveSpec spec{.settings = {.closed = true}};
    for (std::size_t i = 0, count = 6 + random.below(6); i < count; ++i)
        spec.points.push_back(center + directionAt(evenlySpaced(0, 360, i, count + 1)) * random.between(25, 50));
    return spec;
}

/// A shape with its points on a coarse grid, so that it often shares an edge, a corner or a tangent with another. It
/// may cross itself.
inline CurveSpec shapeOnGrid(Random& random)
{
    const auto whole = [&](std::size_t count) { return static_cast<double>(random.below(count)); };
    const Vec2 corner{whole(5), whole(5)};
    const std::size_t kind = random.below(6);
    if (kind == 0)
        return disc(corner.x, corner.y, 1 + whole(3));
    if (kind == 1)
        return curveOfShape(Rectangle{corner, {2 + whole(3), 2 + whole(3)}, whole(2)});
    CurveSpec spec{.settings = {.method = kind == 2 ? Method::Linear : Method::Cubic, .closed = true}};
    for (const std::size_t count = 3 + random.below(4); spec.points.size() < count;) {
        if (const Vec2 point{whole(6), whole(6)}; std::ranges::count(spec.points, point) == 0)
            spec.points.push_back(point);
    }
    for (std::size_t span = 0; span < spec.points.size() && kind > 3; ++span) {
        if (kind == 4 || random.flip())
            spec.bulges[span] = std::array{0.0, 0.0, 1.0, -1.0, std::numbers::sqrt2 - 1}[random.below(5)];
    }
    return spec;
}

} // namespace batten::test
