#pragma once

// What the two ways of turning a spline into cubics share.

#include "../measures/sampling.h"
#include "../solving/graph.h"

#include <batten/functions.h>

namespace batten {

/// `wanted`, or else 1e-6 of the spline's size, or of a function's height.
inline double toleranceFor(const Spline<Vec2>& spline, std::optional<double> wanted)
{
    if (!wanted && wrapsFunction(spline))
        return toleranceForY(spline);
    Box box;
    const std::size_t count = samplesPerSpan(spline) / 8;
    for (std::size_t span = 0; span < spline.spanCount() && !wanted; span += spline.spanCount() / 4096 + 1) {
        for (std::size_t i = 0; i <= count; ++i)
            box.add(spline.value({span, fractionOf(i, count)}));
    }
    return wanted.value_or(1e-6 * box.size());
}

inline void requireFewCubics(std::size_t count)
{
    if (count > 20'000'000)
        throw Error("That tolerance needs more than the limit of 20 million cubics. Choose a larger one.");
}

} // namespace batten
