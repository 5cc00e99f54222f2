#pragma once

#include "../methods/problem.h"
#include "parametrization.h"
#include "sites.h"

#include <batten/curve.h>

#include <atomic>

namespace batten {

struct Solution {
    std::shared_ptr<Spline<Vec2>> spline;
    std::optional<Breaks> sites; ///< Unless they are the spline's breaks.
    bool isLoop = false;
    bool hasSpec = true;
    Notes notes;
    Merging merging;
    Metric metric;
    std::vector<std::size_t> nearRepeats;
    std::vector<std::size_t> unsolved;
    std::optional<double> smoothing;
    std::size_t jointsAndBulges = 0; ///< How many the spec had.
    std::size_t lastingNotes = 0;    ///< The notes after these are those that Curve::update() may change.
};

struct Curve::Data : Solution {
    /// Not a shared_ptr's count: that is read without ordering, so seeing 1 would not mean that a copy on another
    /// thread has finished reading.
    std::atomic<std::size_t> owners = 0;
};

/// The metric in which `settings` measures chords.
Metric metricFor(const Sites& sites, const Settings& settings);

/// t at each of `sites`.
Breaks parametrize(const Sites& sites, const Settings& settings, const Metric& metric);

/// Throws Error unless the last of `y` is the first, to rounding.
void requirePeriodic(std::span<const double> y);

/// The conditions that a run is to meet.
struct Ends {
    std::vector<EndCondition> start;
    std::vector<EndCondition> end;
};

/// Those of `settings` that have any effect.
Ends endsOf(const Settings& settings);

/// Fits free spans to `points` at the parameters `t`. Joints go by site, and `ends` stands in for those of `settings`.
SplinePointer<Vec2> fitRun(Breaks t, std::vector<Vec2> points, const Joints& joints, const Settings& settings,
                           const Ends& ends, Notes& notes, std::optional<double>* smoothing = nullptr);

/// Fits the whole curve. It may take the points and the parameters from `sites`.
Fitted fitCurve(Sites& sites, const Settings& settings, const Metric& metric, Notes& notes);

} // namespace batten
