#pragma once

#include "../solving/sites.h"
#include "problem.h"

namespace batten {

/// Runs the method that the settings of `problem` name. Throws Error if there is no sound solution.
template <Value V>
SplinePointer<V> fit(Problem<V> problem);

/// Whether the method takes the sites as they are, with their joints, lines and arcs, and no parametrization.
bool findsOwnParameters(Method method);
/// Runs such a method.
Fitted fitWhole(const Sites& sites, const Settings& settings, Notes& notes);

/// Throws Error if an option of the method is outside its limits.
void requireOptionsWithinLimits(const Settings& settings);

/// How far a point makes itself felt.
enum class Influence {
    Global,
    Local,      ///< It dies away from point to point.
    LocalCubic, ///< Likewise, and the result is a CubicSpline whose breaks are the sites.
};
Influence influenceOf(Method method);

/// Whether the method heeds a first derivative at each end of its Problem, even if the user can give it none.
bool takesDirections(Method method);

// Each method is one of these, and one row of the table in methods.cpp.
template <Value V>
SplinePointer<V> fitCubic(Problem<V> problem);
template <Value V>
SplinePointer<V> fitLinear(Problem<V> problem);
template <Value V>
SplinePointer<V> fitBSpline(Problem<V> problem);
template <Value V>
SplinePointer<V> fitQuadraticCardinal(Problem<V> problem);
template <Value V>
SplinePointer<V> fitLagrange(Problem<V> problem);
template <Value V>
SplinePointer<V> fitFourPoint(Problem<V> problem);
template <Value V>
SplinePointer<V> fitGaussian(Problem<V> problem);
template <Value V>
SplinePointer<V> fitLeastSquares(Problem<V> problem);
template <Value V>
SplinePointer<V> fitCatmullRom(Problem<V> problem);
template <Value V>
SplinePointer<V> fitPchip(Problem<V> problem);
template <Value V>
SplinePointer<V> fitAkima(Problem<V> problem);
template <Value V>
SplinePointer<V> fitSmoothing(Problem<V> problem);
Fitted fitHobby(const Sites& sites, const Settings& settings, Notes& notes);
Fitted fitSpiro(const Sites& sites, const Settings& settings, Notes& notes);
Fitted fitElastica(const Sites& sites, const Settings& settings, Notes& notes);
Fitted fitControl(const Sites& sites, const Settings& settings, Notes& notes);

} // namespace batten
