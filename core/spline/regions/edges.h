#pragma once

#include "../chains/chain.h"
#include "../geometry/box_index.h"
#include "contacts.h"

namespace batten {

/// A part of a link on which neither x nor y turns back. So it cannot cross itself, and a level line only once.
struct Edge {
    Leg leg;
    std::size_t chain = 0;
    std::size_t link = 0;
    double first = 0; ///< The u on its link, at its start,
    double last = 1;  ///< and at its end.

    Place placeAt(double u) const { return {link, std::lerp(first, last, u)}; }
};

/// The edges of some chains, in order.
class Edges {
public:
    Edges(std::span<const Chain> chains, const Progress& progress);

    const Edge& operator[](std::size_t index) const { return m_edges[index]; }
    std::size_t size() const { return m_edges.size(); }
    std::size_t chainCount() const { return m_firsts.size() - 1; }
    /// With the number of chains, one past the last edge.
    std::size_t firstOf(std::size_t chain) const { return m_firsts[chain]; }
    const Box& bounds() const { return m_inOrder.bounds(); }
    const BoxIndex& index() const { return m_index; }
    /// Whether `later` starts where `earlier` ends, on one chain.
    bool follows(std::size_t earlier, std::size_t later) const;

    /// How often a loop winds round the two places on either side of a point, anticlockwise.
    struct Winding {
        std::size_t chain = 0;
        int left = 0;
        int right = 0;
    };
    /// Whether an edge, which misses a point by that much, is to count as passing through it.
    using PassesThrough = std::function<bool(std::size_t edge, double miss)>;
    /// In order, for the loops that wind round either side of someone at `point` who faces in `direction`.
    std::vector<Winding> windingsAt(Vec2 point, Vec2 direction, double reach, const PassesThrough& passesThrough) const;
    /// Whether any loop winds round a point that is well off them all.
    bool enclose(Vec2 point) const;

private:
    std::vector<Edge> m_edges;
    std::vector<std::size_t> m_firsts;
    std::vector<bool> m_isLoop;
    BoxTree m_inOrder;
    BoxIndex m_index;
    BoxIndex m_chainIndex;
};

} // namespace batten
