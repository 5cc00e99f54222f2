#pragma once

#include "boundary.h"

namespace batten {

/// Which loops of an Arrangement lie in which, and so where their region is. The loops form two groups, each with a
/// region of its own: those before `split`, and the rest.
class Nesting {
public:
    Nesting(const Arrangement& arrangement, std::size_t split, const Progress& progress);

    /// The length of the longest sequence of loops, each inside the next, that the loop lies in. That of a hole is odd.
    std::size_t depthOf(std::size_t chain) const { return m_depths[chain]; }

    /// For a region that holds a place if `holds(isInFirst, isInSecond)`.
    std::vector<Hand> handsOf(const std::function<bool(bool, bool)>& holds) const;

private:
    using Loops = std::vector<std::size_t>;

    bool isInGroup(std::size_t chain, bool second) const { return (chain >= m_split) == second; }
    void narrowContainers(std::size_t chain, const Loops& side);
    bool liesIn(std::size_t inner, std::size_t outer) const;
    /// Whether a place that just these loops enclose is in a group's region: in an outline, and in none of its holes.
    bool isMaterial(const Loops& enclosing, bool second) const;

    std::size_t m_split;
    std::vector<std::array<Loops, 2>> m_sides; ///< For each run, the loops round its left and round its right.
    std::vector<Loops> m_containers;           ///< For each loop, in order.
    std::vector<std::size_t> m_depths;
};

/// A loop of the edge of a region, which lies to its left.
struct Rim {
    Chain chain;
    std::size_t source = 0; ///< The first of the chains that it runs along.
    bool isWhole = false;   ///< It is all of that chain, and nothing else.
    bool isReversed = false;
    bool isHole = false;
    std::size_t depth = 0; ///< More than that of any rim round it.
};

/// The rims of the region that Nesting::handsOf() gives, in the order of their sources. `inspect`, if not empty, is
/// shown the arrangement.
std::vector<Rim> rimsOf(std::span<const Chain> chains, std::size_t split, const std::function<bool(bool, bool)>& holds,
                        const std::function<void(const Arrangement&)>& inspect, const Progress& progress);

} // namespace batten
