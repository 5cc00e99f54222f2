#pragma once

#include "patchwork.h"

namespace batten {

/// The curve through `sites`, which have lines or arcs among their spans. Each run of free spans between those is
/// fitted as an open curve of its own.
SplinePointer<Vec2> fitBetweenLinesAndArcs(Breaks t, const Sites& sites, const Settings& settings, Notes& notes);

/// The lines and arcs of `sites`, and for each other span a cubic with these `handles`. It promises no more than to be
/// continuous, except within `runs`.
SplinePointer<Vec2> pathWithLinesAndArcs(Breaks t, const Sites& sites, std::vector<Handles<Vec2>> handles,
                                         std::span<const FittedRun> runs);

} // namespace batten
