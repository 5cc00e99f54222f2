#pragma once

#include "../chains/chain.h"

namespace batten {

struct OffsetStyle {
    double distance = 0; ///< To the right. For a loop it may be 0.
    double tolerance = 0;
    double shortestArc = 0; ///< A corner whose arc would be shorter is mitred.
    bool mitres = false;
};

/// A loop that follows a chain at a distance, with all its crossings still in. Between it and the chain it winds once
/// round each place for every normal of the chain that reaches there, and so round just the places that are that near.
struct RawOffset {
    Chain loop;
    std::vector<bool> isBuried; ///< For each link: it is surely nearer to the chain than the distance.
    /// Round an open chain, only so many links are on its right. The rest go round its end and back.
    std::size_t ownLinks = 0;
};

RawOffset rawOffsetOf(const Chain& chain, const OffsetStyle& style, const Progress& progress);

} // namespace batten
