#pragma once

#include "../chains/leg.h"

#include <batten/progress.h>

namespace batten {

/// What lies at a distance to the right of a smooth curve, piece by piece.
struct OffsetSink {
    /// A piece of the offset.
    std::function<void(const Leg&)> addLeg;
    /// Where the curve bends round the offset more tightly than the distance, that would run backward. It is then given
    /// the centres of curvature instead, each with how much nearer than the distance it is.
    std::function<void(Vec2 center, double depth)> addCenter;
};

/// Follows cubics that are tangent to each other and never stand still between their ends. The pieces are few, and
/// have no inflection that the cubics lack.
void followOffset(std::span<const Leg> cubics, double distance, double tolerance, const OffsetSink& sink,
                  const Progress& progress);

} // namespace batten
