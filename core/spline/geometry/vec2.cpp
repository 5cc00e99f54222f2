#include <batten/vec2.h>

#include <numbers>

namespace batten {

Vec2 directionAt(double degrees)
{
    int quarters = 0;
    const double radians = std::remquo(degrees, 90.0, &quarters) * (std::numbers::pi / 180);
    Vec2 direction{std::cos(radians), std::sin(radians)};
    for (int turn = 0; turn < (quarters & 3); ++turn)
        direction = leftOf(direction);
    return direction + Vec2{}; // Adding zero turns -0 into 0.
}

double degreesOf(Vec2 v)
{
    return std::atan2(v.y + 0.0, v.x + 0.0) / std::numbers::pi * 180;
}

Box Box::around(std::span<const Vec2> points)
{
    Box box;
    for (const Vec2 point : points)
        box.add(point);
    return box;
}

} // namespace batten
