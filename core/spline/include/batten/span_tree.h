#pragma once

#include <batten/bezier.h>
#include <batten/box_tree.h>
#include <batten/curve.h>

#include <functional>

namespace batten {

struct NearestPoint {
    Place place;
    Vec2 position;
    double distance = 0;
};

/// A box tree over the spans of a path, which also knows how far each node sags from its chord. It serves culling,
/// level of detail and picking. Every call must pass the path that the tree was made from or last refitted to.
class SpanTree {
public:
    using AddSegment = std::function<void(Vec2 from, Vec2 to)>;

    SpanTree() = default;
    explicit SpanTree(const CubicPath& path);

    void refit(const CubicPath& path, SpanRange changed);

    const BoxTree& boxes() const { return m_boxes; }
    /// A bound on the distance of the node's spans from the segment between its first and last point.
    double sag(BoxTree::Node node) const { return m_sags[node.id]; }
    /// The bounds of the curve itself, not of its control points.
    Box tightBounds(const CubicPath& path) const;
    /// A box that holds `spans`, control points included.
    Box boundsOf(SpanRange spans) const;

    /// The point of the path nearest to `p`, if one is within `reach`.
    std::optional<NearestPoint> nearest(const CubicPath& path, Vec2 p, double reach) const;

    /// Gives, in order, segments that stay within `tolerance` of the part of the path inside `view`. They are not
    /// clipped. Their number follows the detail that shows at that tolerance, not the number of spans.
    void flatten(const CubicPath& path, const Box& view, double tolerance, const AddSegment& add) const;

private:
    void refitSags(const CubicPath& path, std::size_t first, std::size_t count);

    BoxTree m_boxes;
    std::vector<double> m_sags;
};

/// As SpanTree::flatten(), for one Bézier.
void flatten(const Bezier& bezier, const Box& view, double tolerance, const SpanTree::AddSegment& add);

} // namespace batten
