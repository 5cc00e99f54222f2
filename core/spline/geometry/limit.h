#pragma once

#include <batten/curve_spec.h>

namespace batten {

/// False for a NaN too.
inline bool isWithinLimit(Vec2 v)
{
    return std::abs(v.x) <= largestCoordinate && std::abs(v.y) <= largestCoordinate;
}

} // namespace batten
