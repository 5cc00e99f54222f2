#pragma once

#include "boundary.h"
#include "raw_offset.h"

namespace batten {

/// The edge of all that some chains enclose to their left, or that is within their distance to the right.
class Growth {
public:
    /// Takes a style for each chain.
    Growth(std::span<const Chain> chains, std::span<const OffsetStyle> styles, const Progress& progress);

    /// A loop of that edge, which has all that was covered on its left.
    struct Loop {
        Circuit circuit; ///< Along the rawLoops().
        Chain chain;
    };

    std::vector<Loop>& loops() { return m_loops; }
    /// The RawOffset::loop of each chain.
    const std::vector<Chain>& rawLoops() const { return m_rawLoops; }
    std::size_t ownLinksOf(std::size_t chain) const { return m_raws[chain].ownLinks; }
    double reach() const { return m_reach; }

private:
    std::vector<RawOffset> m_raws; ///< Without their loops.
    std::vector<Chain> m_rawLoops;
    std::vector<Loop> m_loops;
    double m_reach = HUGE_VAL;
};

} // namespace batten
