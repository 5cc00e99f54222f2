#pragma once

// Joining polylines end to start.

#include <batten/vec2.h>

#include <vector>

namespace batten {

using Polyline = std::vector<Vec2>;

struct Chain {
    std::vector<Polyline> parts;
    bool closed = false;
};

/// Joins each part to the one that starts within `gap` of its end. Parts much smaller than that are dropped.
std::vector<Chain> chainsOf(std::vector<Polyline> parts, double gap);

/// Joins open chains across wider and wider gaps, from `gap` to `widestGap`, and drops open scraps of that size.
std::vector<Chain> closedUp(std::vector<Chain> chains, double gap, double widestGap);

} // namespace batten
