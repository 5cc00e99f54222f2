#pragma once

// Particular places on curves, each found to rounding from a place that is near it. They give nothing if there is no
// such place nearby.

#include <batten/curve.h>

namespace batten {

/// Where the line from `point` meets the curve at a right angle.
std::optional<Place> perpendicularFrom(Vec2 point, const Curve& curve, Place near);

/// Where the line from `point` touches the curve.
std::optional<Place> tangentFrom(Vec2 point, const Curve& curve, Place near);

/// Where two curves, or two parts of one, cross: the place on each.
std::optional<std::pair<Place, Place>> crossingNear(const Curve& a, Place nearOnA, const Curve& b, Place nearOnB);

} // namespace batten
