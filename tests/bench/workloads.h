#pragma once

#include "tests/support/random.h"

#include <benchmark/benchmark.h>

namespace batten::bench {

inline std::size_t sizeOf(const benchmark::State& state)
{
    return static_cast<std::size_t>(state.range(0));
}

/// Twelve turns, as wide as a 1600×900 canvas has room for.
inline std::vector<Vec2> spiral(std::size_t count, Vec2 center = {}, double turns = 12)
{
    std::vector<Vec2> points(count);
    for (std::size_t i = 0; i < count; ++i) {
        const double share = static_cast<double>(i) / static_cast<double>(count - 1);
        points[i] = center + directionAt(360 * turns * share) * (5 + 95 * share);
    }
    return points;
}

/// While one exists, freed memory stays with the process. Otherwise page faults may double the time of a solver or of
/// its peer, depending on what ran before.
struct WarmHeap {
    WarmHeap();
    ~WarmHeap();
};

/// Starts counting the process's peak memory anew, where the system allows.
void resetPeakMemory();
/// In MiB: the peak since the last reset, and what is held now. 0 where the system does not tell.
double peakMemory();
double residentMemory();

} // namespace batten::bench
