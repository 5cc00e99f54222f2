#pragma once

#include "../methods/problem.h"
#include "parametrization.h"
#include "sites.h"

#include <batten/curve.h>

namespace batten {

struct Curve::Data {
    std::shared_ptr<Spline<Vec2>> spline;
    std::optional<Breaks> sites; ///< Unless they are the spline's breaks.
    bool isLoop = false;
    Notes notes;
    Merging merging;
    Metric metric;
};

/// The metric in which `settings` measures chords.
Metric metricFor(const Sites& sites, const Settings& settings);

/// t at each of `sites`.
Breaks parametrize(const Sites& sites, const Settings& settings, const Metric& metric);

/// Fits a curve to `points` at the parameters `t`. Joints go by site.
SplinePointer<Vec2> fitCurve(Breaks t, std::vector<Vec2> points, const Joints& joints, const Settings& settings,
                             Notes& notes);

} // namespace batten
