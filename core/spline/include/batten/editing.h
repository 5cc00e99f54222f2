#pragma once

// Edits to curves, as functions from a spec to a spec. They keep the shape wherever the method allows; where the
// parametrization itself would change the shape, the curve changes to `given`. Lists of indices are sorted, unless
// their order is the point. Those that must solve the curve throw Error if it has no solution.

#include <batten/affine.h>
#include <batten/ends.h>

namespace batten {

// Points.

/// Makes `position` the point at `index`. If the points carry values of t, it gets one that fits its place. A line
/// or an arc that it divides becomes two, and a curve that ends in a line goes on with another.
CurveSpec withPointInserted(CurveSpec spec, std::size_t index, Vec2 position);

/// Adds the curve's own point at `t`, and says in `index` where. On a line or an arc, or between two given handles,
/// the shape stays exactly. A `control` curve gets the point of its control polygon that steers that place.
CurveSpec withPointOnCurve(CurveSpec spec, const Curve& curve, double t, std::size_t& index);

/// Arcs of one circle that lose the point between them become one arc.
CurveSpec withoutPoints(const CurveSpec& spec, std::span<const std::size_t> indices);

/// The part of the curve that has these points. Only the whole keeps its closure.
CurveSpec withOnlyPoints(const CurveSpec& spec, std::span<const std::size_t> indices);

/// Moves the points at `indices` one place later (or earlier) among the others, and updates `indices`. Values of t
/// stay in their places.
CurveSpec withPointsShifted(const CurveSpec& spec, std::vector<std::size_t>& indices, bool later);

/// Each point takes its t and its joint along. Those with the same x keep their order.
CurveSpec sortedByX(const CurveSpec& spec);

/// Sorted by x, with one point at the mean y of each group that has the same x.
CurveSpec withRepeatedXAveraged(const CurveSpec& spec);

/// Puts `points` in place of those from `first` on, adding to the curve if they run past its end.
CurveSpec withPointsOverwritten(CurveSpec spec, std::size_t first, std::span<const Vec2> points);

// Settings.

/// t at each site, without solving unless the method finds its own t. Nothing if the points allow no parametrization.
std::optional<Breaks> siteParameters(const CurveSpec& spec);

/// Given derivatives are rescaled, so that the end handles keep their place, and none is dropped. Changing to `given`
/// keeps the shape, unless the points already carry values of t. Changing to a graph turns arcs into cubics.
CurveSpec withParametrization(const CurveSpec& spec, Parametrization parametrization);

/// The same shape under the parametrization `given`. A periodic graph opens, with the slope of its seam at both ends.
CurveSpec withFrozenParameters(const CurveSpec& spec);

/// Brings the options into the method's limits, and drops end conditions that it has no room for. A curve that
/// becomes a `spiro` gets the loops that it needs; see turns.h.
CurveSpec withMethod(CurveSpec spec, Method method);

/// Whether the curve is open, and yet its last point is where its first is.
bool endsMeet(const CurveSpec& spec);
/// Closes or opens the curve. Ends that meet become one point, and the shape stays: a method that could not have the
/// corner there gives way to `cubic`. Other ends get a span, which is a line if it is between lines or arcs. Opening
/// takes the last span away, unless it is an arc: that stays, and the ends meet.
CurveSpec withClosed(CurveSpec spec, bool closed);

// Whole curves.

/// A `cubic`, or `linear` if it has only lines, with the shape of `curve` and no more handles than that needs. It is
/// exact up to degree 3, and else as toPath(). With `isGraph` it is a function y(x), as `curve` must then be.
CurveSpec editableCurveOf(const Curve& curve, bool isGraph = false, std::optional<double> tolerance = {});

/// Swaps the start and the end.
CurveSpec reversed(const CurveSpec& spec);
/// The curves into which `points` divide a curve. One point opens a loop there.
std::vector<CurveSpec> splitAt(const CurveSpec& spec, std::span<const std::size_t> points);

/// Joins an end of each of two open curves, keeping the direction of the first, and its method unless it has only
/// lines and arcs. Ends that coincide become one point; others get a span between them.
CurveSpec joined(const CurveSpec& first, Side firstEnd, const CurveSpec& second, Side secondEnd);

/// Maps the points, and all handles and end conditions with them. Moving, turning, mirroring and even scaling keep the
/// shape; any other map turns arcs into cubics first. A graph that would no longer be one changes to `given`.
CurveSpec transformed(const CurveSpec& spec, const Affine& map);

/// Maps only the points at `indices`, with their handles. Arcs keep their bulges, unless those are all the points.
CurveSpec transformed(const CurveSpec& spec, std::span<const std::size_t> indices, const Affine& map);

} // namespace batten
