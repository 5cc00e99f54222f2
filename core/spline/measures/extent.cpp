#include <batten/measures.h>

#include "../algebra/scalar.h"
#include "../geometry/bezier.h"

namespace batten {

double lengthOf(const Spline<Vec2>& spline, std::size_t span, double from, double to)
{
    const auto speed = [&](double u) { return norm(spline.derivative({span, u}, 1)); };
    return integrate(speed, from, to) * spline.breaks().step(span);
}

double lengthOf(const Spline<Vec2>& spline)
{
    double length = 0;
    for (std::size_t span = 0; span < spline.spanCount(); ++span)
        length += lengthOf(spline, span);
    return length;
}

Box boundsOf(const Spline<Vec2>& spline)
{
    Box box;
    const auto& path = dynamic_cast<const CubicPath&>(spline);
    for (std::size_t span = 0; span < path.spanCount(); ++span)
        box.add(Bezier::of(path, span).tightBounds());
    return box;
}

} // namespace batten
