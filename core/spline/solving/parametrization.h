#pragma once

#include <batten/breaks.h>
#include <batten/settings.h>

namespace batten {

/// A way to measure lengths and angles: take them after this triangular map.
struct Metric {
    double xx = 1;
    double yx = 0;
    double yy = 1;

    Vec2 operator()(Vec2 v) const { return {xx * v.x, yx * v.x + yy * v.y}; }
};

/// |v|² = vᵀC⁻¹v, with C the covariance of `points`. Collinear points get the plain metric.
Metric nielsonMetric(std::span<const Vec2> points);

/// The steps between `points`, for a parametrization other than Given and X. Neighbours must differ, and a loop's
/// first point comes again at the end. Only `foley-nielson` should pass a metric that is not plain.
std::vector<double> stepsBetween(std::span<const Vec2> points, bool loop, Parametrization kind, const Metric& metric);

} // namespace batten
