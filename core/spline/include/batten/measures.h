#pragma once

#include <batten/curve.h>

namespace batten {

/// The arc length of one span from u = `from` to `to`, to about 14 digits.
double lengthOf(const Spline<Vec2>& spline, std::size_t span, double from = 0, double to = 1);
double lengthOf(const Spline<Vec2>& spline);

/// The smallest box that holds the curve.
Box boundsOf(const Spline<Vec2>& spline);

} // namespace batten
