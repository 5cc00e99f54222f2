#pragma once

// Joining polylines end to start.

#include <batten/arc.h>

#include <vector>

namespace batten {

/// A sample of an offset.
struct Mark {
    Vec2 point;
    const Arc* exact = nullptr; ///< The line or arc that it lies on, if it does,
    double u = 0;               ///< and where.
    /// On the inner side of a corner. Such a mark is never part of the true offset, but keeps a polyline whole across a
    /// corner that is too slight to be cut.
    bool isIdle = false;
};

using Polyline = std::vector<Mark>;

struct Chain {
    std::vector<Polyline> parts;
    bool closed = false;
};

/// Joins each part to the one that starts within `gap` of its end, or failing that within `widerGap`. Parts much
/// smaller than `gap` are dropped.
std::vector<Chain> chainsOf(std::vector<Polyline> parts, double gap, double widerGap);

/// Joins open chains across wider and wider gaps, from `gap` to `widestGap`, and drops open scraps of that size.
std::vector<Chain> closedUp(std::vector<Chain> chains, double gap, double widestGap);

} // namespace batten
