#pragma once

#include "draft.h"

#include <functional>

namespace batten {

/// Indices from `first` up to `end`.
struct IndexRange {
    std::size_t first = 0;
    std::size_t end = 0;

    std::size_t size() const { return end - first; }
    bool contains(std::size_t index) const { return index >= first && index < end; }
};

/// A few spans of a fit, with the samples that lie along them, and what may be changed.
struct Patch {
    Draft draft;
    std::vector<Sample> samples; ///< In order.
    IndexRange freeControl;
    IndexRange freeKnots;
    /// How far the spline may be from the polyline through the samples.
    double strayLimit = 0;
};

/// Moves the free control points and knots to bring every sample within its reach, for at most `rounds` steps.
/// Returns whether it did.
bool fitPatch(Patch& patch, int rounds);

/// Projects the samples, and calls `violated(t)` wherever one is out of reach or the spline strays between two.
void findViolations(const Draft& draft, std::span<Sample> samples, double strayLimit,
                    const std::function<void(double)>& violated);

} // namespace batten
