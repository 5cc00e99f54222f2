#pragma once

#include "../methods/problem.h"

namespace batten {

/// The plane curve (x, function(x)). A CubicSpline stays one, and takes over `points`, which are at its x.
SplinePointer<Vec2> graphOf(SplinePointer<double> function, std::vector<Vec2> points);

/// Whether graphOf() made `spline` of a function that is no CubicSpline.
bool wrapsFunction(const Spline<Vec2>& spline);

} // namespace batten
