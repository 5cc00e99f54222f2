#pragma once

#include <batten/progress.h>
#include <batten/span_tree.h>

namespace batten {

/// The pairs of places, the earlier first, at which the path crosses itself; in order, and at most about `limit`.
std::vector<std::pair<Place, Place>> findCrossings(const CubicPath& path, const SpanTree& tree, std::size_t limit,
                                                   const Progress& progress);

} // namespace batten
