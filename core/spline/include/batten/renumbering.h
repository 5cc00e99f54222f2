#pragma once

// What *hangs* on a point is its t, its joint, its turn, and the bulge of the span that it starts. Every edit that
// gives points other indices goes through these.

#include <batten/curve_spec.h>

namespace batten {

std::vector<std::size_t> allIndices(const CurveSpec& spec);

/// `count` points from `first` with all that hangs on them, and default settings.
CurveSpec pointsFrom(const CurveSpec& spec, std::size_t first, std::size_t count);

/// Exchanges `count` points from `first`, and all that hangs on them, with all the points of `others`. If `others`
/// differs from `spec` in having values of t, it must take the place of all points.
void exchangePoints(CurveSpec& spec, std::size_t first, std::size_t count, CurveSpec& others);

/// Whether two points, and all that hangs on them, are the same.
bool isSamePoint(const CurveSpec& a, std::size_t inA, const CurveSpec& b, std::size_t inB);

/// The points at `indices`, in that order. A span between points that were not neighbours is a line if it takes the
/// place of lines and arcs at both its ends, and else free. A point with a new neighbour loses its turn.
CurveSpec withPointsInOrder(const CurveSpec& spec, std::span<const std::size_t> indices);

} // namespace batten
