#pragma once

// The loops that the edge of a region forms, among the runs of an Arrangement.

#include "arrangement.h"

namespace batten {

/// A stretch of a chain, as partOf() takes it.
struct Portion {
    std::size_t chain = 0;
    Place from;
    Place to;
    bool isReversed = false;
};

/// A loop that has the region on its left, and passes no vertex twice.
struct Circuit {
    std::vector<Portion> portions;
    bool isWhole = false; ///< It is all of one chain, and nothing else.
};

/// On which side of a run the region lies, if on just one.
enum class Hand : std::uint8_t { Neither, Left, Right };

inline Hand handOf(bool isOnLeft, bool isOnRight)
{
    return isOnLeft == isOnRight ? Hand::Neither : isOnLeft ? Hand::Left : Hand::Right;
}

/// Gives a Hand for each run; for all but the first of twins, Hand::Neither.
using Judge = std::function<std::vector<Hand>(const Arrangement&, const Progress&)>;

/// Runs that were judged wrongly do not close into loops. It then tries again with another reach, and in the end
/// throws ErrorAt.
std::vector<Circuit> circuitsOf(const Edges& edges, Arrangement::Options options, const Judge& judge,
                                const Progress& progress);

/// Lines and arcs that run on through a cut, to within `reach`, become one.
Chain chainOf(const Circuit& circuit, std::span<const Chain> chains, double reach);

} // namespace batten
