#pragma once

// Curves that are functions y(x), in the values of their axes.

#include "document/drawing.h"

#include <batten/functions.h>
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

/// As measureGraph(), but the integral and the zeros are those of the values. All else stays in coordinates.
GraphMeasures measureGraph(const Curve& curve, const Axes& axes, std::span<const Vec2> approximated,
                           const Progress& progress);

/// As simplify(); but in a document without units a function stays one, and `tolerance` is that of y.
CurveSpec simplifiedIn(Unit unit, const CurveSpec& spec, double tolerance, const Progress& progress = {});

/// The same values on other axes. Where a logarithm comes or goes, the curves keep only their points and corners.
Drawing onAxes(Drawing drawing, const Axes& axes);

} // namespace batten
