#pragma once

#include <cstddef>
#include <functional>

namespace batten {

/// Long work calls this now and then with the fraction done, from 0 to 1. To cancel the work, throw from it.
/// It may be empty.
using Progress = std::function<void(double)>;

inline void report(const Progress& progress, double fraction)
{
    if (progress)
        progress(fraction);
}

/// The progress of a stage that takes the whole from `from` to `to`. It refers to `whole`, which must outlive it.
inline Progress stageOf(const Progress& whole, double from, double to)
{
    return [&whole, from, to](double fraction) { report(whole, from + (to - from) * fraction); };
}

/// The progress of part `part` of `parts` that are about as much work.
inline Progress partOf(const Progress& whole, std::size_t part, std::size_t parts)
{
    return stageOf(whole, static_cast<double>(part) / static_cast<double>(parts),
                   static_cast<double>(part + 1) / static_cast<double>(parts));
}

} // namespace batten
