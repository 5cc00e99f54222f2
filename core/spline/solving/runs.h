#pragma once

#include "../methods/problem.h"
#include "sites.h"

namespace batten {

/// The curve through `sites`, which have lines or arcs among their spans. Each run of free spans between those is
/// fitted as an open curve of its own.
SplinePointer<Vec2> fitBetweenLinesAndArcs(Breaks t, const Sites& sites, const Settings& settings, Notes& notes);

} // namespace batten
