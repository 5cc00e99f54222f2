#pragma once

#include <batten/curve_spec.h>
#include <batten/progress.h>

namespace batten {

/// What the points may do to open a curve's bends.
struct Leeway {
    std::span<const Vec2> anchors; ///< One for each point, which stays within `tolerance` of it.
    double tolerance = 0;
    std::vector<bool> moves{}; ///< For each site.
};

/// Infinite if the curve is straight.
double smallestRadiusOf(const CurveSpec& spec);

/// Moves the points near each bend that is tighter than `radius`, and no further than that needs.
CurveSpec withBendsEased(CurveSpec spec, double radius, const Leeway& leeway, const Progress& progress);

} // namespace batten
