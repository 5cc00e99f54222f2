#pragma once

#include "formats/format.h"

#include <batten/curve.h>

namespace batten {

/// CSV with the header x,y.
void writePoints(std::span<const Vec2> points, QIODevice& device);

/// CSV with the header t,x,y: the derivative of that order at `count` values of t, evenly spaced from end to end.
void writeSamples(const Curve& curve, std::size_t count, int order, QIODevice& device, const Progress& progress = {});

} // namespace batten
