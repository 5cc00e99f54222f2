#pragma once

// Edits to curves, as functions from a spec to a spec.

#include <batten/affine.h>
#include <batten/curve.h>

namespace batten {

enum class Side { Start, End };

inline std::vector<EndCondition>& conditionsAt(Settings& settings, Side side)
{
    return side == Side::Start ? settings.start : settings.end;
}

inline const std::vector<EndCondition>& conditionsAt(const Settings& settings, Side side)
{
    return side == Side::Start ? settings.start : settings.end;
}

inline Place placeOfEnd(const Spline<Vec2>& spline, Side side)
{
    return side == Side::Start ? Place{0, 0} : Place{spline.spanCount() - 1, 1};
}

/// The solved derivative at one end.
inline Vec2 derivativeAt(const Curve& curve, Side side, int order)
{
    return curve.spline().derivative(placeOfEnd(curve.spline(), side), order);
}

/// The step of the span at one end, signed so that the end's handle is a third of it times the first derivative.
inline double signedEndStep(const Curve& curve, Side side)
{
    return side == Side::Start ? curve.sites().steps().front() : -curve.sites().steps().back();
}

std::vector<std::size_t> allIndices(const CurveSpec& spec);

/// t at each site, without solving. Nothing if the points allow no parametrization.
std::optional<Breaks> siteParameters(const CurveSpec& spec);

/// Makes `position` the point at `index`. If the points carry values of t, it gets one that fits its place.
CurveSpec withPointInserted(CurveSpec spec, std::size_t index, Vec2 position);

/// Adds the curve's own point at `t`, and says in `index` where. Between two given handles the shape stays exactly.
CurveSpec withPointOnCurve(CurveSpec spec, const Curve& curve, double t, std::size_t& index);

/// Only the points at `indices`, in that order, each with its t and its joint.
CurveSpec withPointsInOrder(const CurveSpec& spec, std::span<const std::size_t> indices);

/// `indices` are sorted.
CurveSpec withoutPoints(const CurveSpec& spec, std::span<const std::size_t> indices);

/// The part of the curve that has these points, which are sorted. Only the whole keeps its closure.
CurveSpec withOnlyPoints(const CurveSpec& spec, std::span<const std::size_t> indices);

/// Given derivatives are rescaled, so that the end handles keep their place. Changing to `given` keeps the shape,
/// unless the points already carry values of t.
CurveSpec withParametrization(const CurveSpec& spec, Parametrization parametrization);

/// The same shape under the parametrization `given`. A periodic graph opens, with the slope of its seam at both ends.
CurveSpec withFrozenParameters(const CurveSpec& spec);

/// Brings the degree into the method's range, and drops end conditions that it has no room for.
CurveSpec withMethod(CurveSpec spec, Method method);

/// Rescales the derivatives given in `spec`, which were meant for the steps of `old`, to its own steps.
void rescaleDerivatives(CurveSpec& spec, const CurveSpec& old);

/// How many more end conditions a B-spline with these settings takes; negative if it has too many.
int conditionsLeft(const Settings& settings);

/// The lowest derivative that no condition at that end of a B-spline gives.
int lowestFreeOrder(const Settings& settings, Side side);

/// Sets the first derivative at one end, in place of any condition that it contradicts.
Settings withEndDerivative(Settings settings, Side side, Vec2 derivative);

/// Whether the span at that end has both its handles given, or is a straight one of a curve without smooth points.
bool endsAsPath(const CurveSpec& spec, Side side);

/// If the curve ends as a path there, the point at that end gets a joint in place of the end condition.
CurveSpec withEndAsJoint(CurveSpec spec, Side side);

/// If the point at that end has a joint, the end condition becomes what the joint says.
CurveSpec withJointAsEnd(CurveSpec spec, Side side);

/// As withPointInserted(), but a path that is continued keeps its last span.
CurveSpec withPointAdded(CurveSpec spec, std::size_t index, Vec2 position);

/// Closes or opens the curve.
CurveSpec withClosed(CurveSpec spec, bool closed);

CurveSpec reversed(const CurveSpec& spec);

/// The curves into which `points`, which are sorted, divide a curve. One point opens a loop there.
std::vector<CurveSpec> splitAt(const CurveSpec& spec, std::span<const std::size_t> points);

/// Joins an end of each of two open curves, keeping the direction and the method of the first. Ends that coincide
/// become one point; others get a span between them.
CurveSpec joined(const CurveSpec& first, Side firstEnd, const CurveSpec& second, Side secondEnd);

/// Moves the points at `indices`, which are sorted, one place later (or earlier) among the others, and updates
/// `indices`. Values of t stay in their places.
CurveSpec withPointsShifted(CurveSpec spec, std::vector<std::size_t>& indices, bool later);

/// Each point takes its t and its joint along. Those with the same x keep their order.
CurveSpec sortedByX(const CurveSpec& spec);

/// Puts `points` in place of those from `first` on, adding to the curve if they run past its end.
CurveSpec withPointsOverwritten(CurveSpec spec, std::size_t first, std::span<const Vec2> points);

/// Maps the points, and all handles and end conditions with them. Moving, turning, mirroring and even scaling keep the
/// shape. A graph that would no longer be one changes to the parametrization `given`.
CurveSpec transformed(const CurveSpec& spec, const Affine& map);

/// Maps only the points at `indices`, with their handles.
CurveSpec transformed(const CurveSpec& spec, std::span<const std::size_t> indices, const Affine& map);

} // namespace batten
