#pragma once

// Edits to the order and extent of curves. They keep the shape wherever the method allows; where the parametrization
// itself would change the shape, the curve changes to `given`.

#include "document/curve_edits.h"

namespace batten {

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

} // namespace batten
