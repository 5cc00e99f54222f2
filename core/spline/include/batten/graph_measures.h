#pragma once

// The measures of a function y(x), which do not depend on how its axes are scaled against each other.

#include <batten/curve.h>
#include <batten/progress.h>

namespace batten {

struct GraphMeasures {
    double integral = 0; ///< ∫y dx from the first point to the last.
    Vec2 lowest;         ///< The ends count too.
    Vec2 highest;
    std::vector<Vec2> minima; ///< Where it turns, in order. A level stretch counts once, where it starts.
    std::vector<Vec2> maxima;
    std::vector<double> zeros; ///< Likewise.
    /// Of y from the points, if any were given: the root of the mean square, and the largest.
    std::optional<double> rmsResidual;
    std::optional<double> largestResidual;
};

/// `curve` has the parametrization `x`.
GraphMeasures measureGraph(const Curve& curve, std::span<const Vec2> approximated = {}, const Progress& progress = {});

/// ∫y dx of such a curve between any two finite x. Beyond either end, the end span is extended.
double integralOf(const Curve& curve, double from, double to);

} // namespace batten
