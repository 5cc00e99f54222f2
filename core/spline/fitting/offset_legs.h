#pragma once

#include "chains.h"
#include "knot_search.h"

namespace batten {

/// The chain as lines, arcs and stretches to fit, each starting exactly where the one before ends; none if nothing of
/// any size is left. A loop goes smoothly through `seam`, unless it was cut there. Two lines or arcs that were cut meet
/// where they cross, if that is within `reach` of their marks.
std::vector<Stretch> stretchesOf(const Chain& chain, std::optional<Vec2> seam, double tolerance, double reach);

} // namespace batten
