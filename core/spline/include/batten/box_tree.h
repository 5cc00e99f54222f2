#pragma once

#include <batten/vec2.h>

#include <bit>
#include <cstddef>
#include <optional>
#include <vector>

namespace batten {

/// Bounding boxes over a sequence of items whose neighbours lie near each other, such as a curve's spans or points.
/// Each node covers consecutive items, so changing a few refits only their ancestors. The items themselves stay
/// with the caller, who passes `boxOf(index)`.
class BoxTree {
public:
    struct Node {
        std::size_t id = 1;
        std::size_t first = 0;
        std::size_t end = 0; ///< One past the node's last item.

        std::size_t count() const { return end - first; }
    };

    BoxTree() = default;

    template <class BoxOf>
    BoxTree(std::size_t count, BoxOf boxOf)
        : m_count(count), m_leaves(std::bit_ceil((count + leafSize - 1) / leafSize)), m_boxes(2 * m_leaves)
    {
        refit(0, count, boxOf);
    }

    template <class BoxOf>
    void refit(std::size_t first, std::size_t count, BoxOf boxOf)
    {
        forAncestors(first, count, [&](Node node) {
            Box box;
            if (isLeaf(node)) {
                for (std::size_t i = node.first; i < node.end; ++i)
                    box.add(boxOf(i));
            } else {
                box = m_boxes[2 * node.id];
                box.add(m_boxes[2 * node.id + 1]);
            }
            m_boxes[node.id] = box;
        });
    }

    /// Calls `visit` with each node that holds one of the items, children before their parent.
    template <class Visit>
    void forAncestors(std::size_t first, std::size_t count, Visit visit) const
    {
        if (count == 0)
            return;
        std::size_t high = m_leaves + (first + count - 1) / leafSize;
        for (std::size_t low = m_leaves + first / leafSize; low > 0; low /= 2, high /= 2) {
            for (std::size_t id = low; id <= high; ++id)
                visit(node(id));
        }
    }

    std::size_t nodeCount() const { return m_boxes.size(); }
    Node root() const { return node(1); }
    bool isLeaf(Node node) const { return node.id >= m_leaves; }
    Node left(Node parent) const { return node(2 * parent.id); }
    /// May be empty.
    Node right(Node parent) const { return node(2 * parent.id + 1); }
    const Box& box(Node node) const { return m_boxes[node.id]; }
    const Box& bounds() const { return m_boxes[1]; }

    /// Goes through the items in order, passing over each node for which `enter` returns false.
    template <class Enter, class Visit>
    void walk(Enter enter, Visit visit) const
    {
        walkFrom(root(), enter, visit);
    }

    /// The item with the least `distanceOf(index)`, if that is within `reach`. An item's distance must be at least
    /// that of its box from `p`, with y counted `stretch` times.
    template <class DistanceOf>
    std::optional<std::size_t> nearest(Vec2 p, double reach, DistanceOf distanceOf, double stretch = 1) const
    {
        std::optional<std::size_t> best;
        searchFrom(root(), p, stretch, reach, best, distanceOf);
        return best;
    }

private:
    static constexpr std::size_t leafSize = 8;

    Node node(std::size_t id) const
    {
        const std::size_t width = (m_leaves * leafSize) >> (std::bit_width(id) - 1);
        const std::size_t first = (id - std::bit_floor(id)) * width;
        return {id, std::min(first, m_count), std::min(first + width, m_count)};
    }

    template <class Enter, class Visit>
    void walkFrom(Node node, Enter& enter, Visit& visit) const
    {
        if (node.count() == 0 || !enter(node))
            return;
        if (isLeaf(node)) {
            for (std::size_t i = node.first; i < node.end; ++i)
                visit(i);
        } else {
            walkFrom(left(node), enter, visit);
            walkFrom(right(node), enter, visit);
        }
    }

    template <class DistanceOf>
    void searchFrom(Node node, Vec2 p, double stretch, double& reach, std::optional<std::size_t>& best,
                    DistanceOf& distanceOf) const
    {
        if (node.count() == 0 || box(node).distanceTo(p, stretch) > reach)
            return;
        if (isLeaf(node)) {
            for (std::size_t i = node.first; i < node.end; ++i) {
                const double found = distanceOf(i);
                if (found < reach || (found == reach && !best)) {
                    reach = found;
                    best = i;
                }
            }
            return;
        }
        const bool leftFirst = box(left(node)).distanceTo(p, stretch) <= box(right(node)).distanceTo(p, stretch);
        searchFrom(leftFirst ? left(node) : right(node), p, stretch, reach, best, distanceOf);
        searchFrom(leftFirst ? right(node) : left(node), p, stretch, reach, best, distanceOf);
    }

    std::size_t m_count = 0;
    std::size_t m_leaves = 1;
    std::vector<Box> m_boxes = std::vector<Box>(2); ///< Node 1 is the root, and node k has children 2k and 2k + 1.
};

} // namespace batten
