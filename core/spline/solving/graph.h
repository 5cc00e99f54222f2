#pragma once

#include "../methods/problem.h"

namespace batten {

/// The plane curve (x, function(x)). A CubicSpline stays one.
SplinePointer<Vec2> graphOf(SplinePointer<double> function);

} // namespace batten
