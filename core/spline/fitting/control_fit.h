#pragma once

#include <batten/curve.h>
#include <batten/progress.h>

namespace batten {

/// Spans of a curve, with no corner, line or arc among them, that one `control` run is to follow.
struct ControlTask {
    const Curve& curve;
    SpanRange sites;
    bool periodic = false;
    std::size_t degree = 3;
    double tolerance = 0;
};

/// As few control points as can be found. Those of an open run keep its ends, and its directions there.
/// Throws Error if none are found.
std::vector<Vec2> fewestControlPoints(const ControlTask& task, const Progress& progress);

} // namespace batten
