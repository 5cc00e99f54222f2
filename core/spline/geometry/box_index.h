#pragma once

#include <batten/box_tree.h>

#include <numeric>

namespace batten {

/// A BoxTree for items that come in any order. It sorts them so that each node holds those of one neighbourhood.
class BoxIndex {
public:
    BoxIndex() = default;

    template <class BoxOf>
    BoxIndex(std::size_t count, BoxOf boxOf)
    {
        m_items.reserve(count);
        for (std::size_t i = 0; i < count; ++i)
            m_items.push_back({boxOf(i), i});
        sort(m_items, std::bit_ceil(count));
        m_tree = BoxTree(count, [this](std::size_t i) { return m_items[i].box; });
    }

    static BoxIndex ofPoints(std::span<const Vec2> points)
    {
        return {points.size(), [points](std::size_t i) { return Box{points[i], points[i]}; }};
    }

    /// Calls `visit` with the index of each item whose box overlaps `box`.
    template <class Visit>
    void forEachIn(const Box& box, Visit visit) const
    {
        m_tree.walk([&](BoxTree::Node node) { return m_tree.box(node).overlaps(box); },
                    [&](std::size_t i) {
                        if (m_items[i].box.overlaps(box))
                            visit(m_items[i].index);
                    });
    }

    /// The same for the items whose box is within `reach` of `p`.
    template <class Visit>
    void forEachNear(Vec2 p, double reach, Visit visit) const
    {
        m_tree.walk(
            [&](BoxTree::Node node) {
                return m_tree.box(node).overlaps(Box{p, p}.grown(reach));
            },
            [&](std::size_t i) {
                if (m_items[i].box.distanceTo(p) <= reach)
                    visit(m_items[i].index);
            });
    }

    /// As BoxTree::nearest().
    template <class DistanceOf>
    std::optional<std::size_t> nearest(Vec2 p, double reach, DistanceOf distanceOf) const
    {
        const auto found = m_tree.nearest(p, reach, [&](std::size_t i) { return distanceOf(m_items[i].index); });
        return found ? std::optional(m_items[*found].index) : std::nullopt;
    }

private:
    struct Item {
        Box box;
        std::size_t index = 0;
    };

    /// Halves the items across their longer extent, just where the tree will: at half the node's `room`.
    static void sort(std::span<Item> items, std::size_t room)
    {
        if (items.size() <= 8)
            return;
        const std::size_t half = std::min(room / 2, items.size());
        Box bounds;
        for (const Item& item : items)
            bounds.add(item.box.min + item.box.max);
        const auto axis = bounds.extent().x > bounds.extent().y ? &Vec2::x : &Vec2::y;
        std::ranges::nth_element(items, items.begin() + static_cast<std::ptrdiff_t>(half), {},
                                 [axis](const Item& item) { return item.box.min.*axis + item.box.max.*axis; });
        sort(items.first(half), room / 2);
        sort(items.subspan(half), room / 2);
    }

    std::vector<Item> m_items;
    BoxTree m_tree;
};

} // namespace batten
