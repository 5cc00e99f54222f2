#pragma once

// Work on curves that are, or are to be, functions y(x).

#include <batten/curve.h>
#include <batten/progress.h>

namespace batten {

/// Where a curve that repeats is at `t`, within its own span of t.
double withinPeriod(const Curve& curve, double t);

/// What toPath() must keep to for y to be right on its own scale, however small that is against x.
double toleranceForY(const Spline<Vec2>& spline);

/// What keeps points from being those of a function.
enum class Disorder { None, Unsorted, RepeatedX };
Disorder disorderOf(std::span<const Vec2> points);

/// An open curve that runs to the right as the graph of a function, with as many points on it as keep that within
/// `tolerance` of it each way. Any other curve stays as it is.
CurveSpec asFunction(const CurveSpec& spec, Vec2 tolerance);

/// A cubic function with fewer points, whose y is within `tolerance` of that of `curve`. Nothing if none is found.
std::optional<CurveSpec> simplifyFunction(const Curve& curve, bool isPeriodic, double tolerance,
                                          const Progress& progress = {});

} // namespace batten
