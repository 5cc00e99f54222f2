#pragma once

// Curves of the method `control`, to and from B-splines and other curves.

#include <batten/arc.h>
#include <batten/curve_spec.h>
#include <batten/forms.h>
#include <batten/progress.h>

#include <variant>

namespace batten {

using ControlPiece = std::variant<Arc, BSpline<Vec2>>;

/// A `control` curve as its own B-splines, one from each corner to the next, and its lines and arcs. A smooth loop is
/// one that is not clamped, and whose first points come again at its end. Throws Error as Curve does.
std::vector<ControlPiece> piecesOfControlCurve(const CurveSpec& spec);

/// The `control` curve that is this B-spline. Nothing unless its knots are evenly spaced, and it is either clamped or
/// such a loop.
std::optional<CurveSpec> controlCurveOf(const BSpline<Vec2>& spline);

/// A `control` curve of that degree within `tolerance` of any curve, with as few points as can be found. Lines, arcs,
/// corners, closure and end points are kept. Throws Error if there is none, or an argument is out of range.
CurveSpec toControlCurve(const CurveSpec& spec, double tolerance, int degree = 3, const Progress& progress = {});

} // namespace batten
