#pragma once

#include "ink.h"

namespace batten {

/// A run of pixels along the middle of the ink, from an end or a junction to the next, or round a loop.
struct Branch {
    std::vector<Vec2> points{};
    bool closed = false;
    std::array<bool, 2> meetsOthers{}; ///< At its first and at its last point.
};

/// Without the spurs that a corner or a rough edge leaves.
std::vector<Branch> skeletonOf(const Ink& ink, const Progress& progress);

/// How far the ink goes on from `place` along the unit vector `direction`, but at most `limit`.
double inkAhead(const Ink& ink, Vec2 place, Vec2 direction, double limit);
/// About the distance from `place` to the nearest paper.
double depthInInk(const Ink& ink, Vec2 place);

} // namespace batten
