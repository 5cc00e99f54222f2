#pragma once

#include <batten/cubic_spline.h>

namespace batten {

/// Past this many sites, what happens to a cubic is less than 2⁻⁵⁶ of itself, and so lost in rounding.
inline constexpr std::size_t reachOfCubic = 56;

/// The fewest spans that solveInLanes() takes.
inline constexpr std::size_t fewestForLanes = std::size_t{16} * 504 + 2 * reachOfCubic;

/// The leaving and the arriving handle of a span, or of one in each lane. A moment is a sixth of the second derivative.
template <class V, class Step>
std::array<V, 2> handlesFromMoments(const V& chord, const Step& step, const V& fromMoment, const V& toMoment)
{
    constexpr double third = 1.0 / 3;
    const Step square = step * step;
    const V both = fromMoment + toMoment;
    return {(chord - square * (both + fromMoment)) * third, (chord + square * (both + toMoment)) * -third};
}

/// Appends the handles of a C² cubic, but for those of the reachOfCubic spans at each end. Returns whether
/// all are finite.
template <Value V>
bool solveInLanes(std::span<const double> steps, std::span<const V> values, std::vector<Handles<V>>& out);

} // namespace batten
