#pragma once

#include <batten/arc.h>
#include <batten/progress.h>

namespace batten {

/// A place that the arcs must pass near.
struct Gate {
    Vec2 point;
    Vec2 direction;
    double curvature = 0; ///< Of the way here from the gate before.
};

/// The share of the tolerance by which the way between two gates may differ from an arc.
inline constexpr double gateSag = 0.01;

/// As few tangent arcs as can be found from the first gate to the last, within `tolerance` of the way through them.
/// `holdsStart` and `holdsEnd` say whether they must have the direction of those two gates.
std::vector<Arc> arcsThrough(std::span<const Gate> gates, bool holdsStart, bool holdsEnd, double tolerance,
                             const Progress& progress);

} // namespace batten
