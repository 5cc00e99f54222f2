#pragma once

// Curves that are functions y(x), in the values of their axes.

#include "document/drawing.h"

#include <batten/graph_measures.h>

namespace batten {

struct GraphValue {
    double y = 0;
    double slope = 0;
    double second = 0;
    bool isBeyond = false; ///< The points do not reach to this x, so the last span was extended.
};

/// A periodic function goes on as such. Throws Error for an x that its axis has no place for.
GraphValue valueOfGraph(const Curve& curve, bool isPeriodic, const Axes& axes, double x);
/// Where a function that repeats is at `t`, within its own span of t.
double withinPeriod(const Curve& curve, double t);

/// As measureGraph(), but the integral and the zeros are those of the values. All else stays in coordinates.
GraphMeasures measureGraph(const Curve& curve, const Axes& axes, std::span<const Vec2> approximated,
                           const Progress& progress);

/// What keeps points from being those of a function.
enum class Disorder { None, Unsorted, RepeatedX };
Disorder disorderOf(std::span<const Vec2> points);

/// An open curve that runs to the right as the graph of a function, with as many points on it as keep that within
/// `tolerance` of it each way. Any other curve stays as it is.
CurveSpec asFunction(const CurveSpec& spec, Vec2 tolerance);

/// As simplify(); but in a document without units a function stays one, and `tolerance` is that of y.
CurveSpec simplifiedIn(Unit unit, const CurveSpec& spec, double tolerance, const Progress& progress = {});

/// The same values on other axes. Where a logarithm comes or goes, the curves keep only their points and corners.
Drawing onAxes(Drawing drawing, const Axes& axes);

} // namespace batten
