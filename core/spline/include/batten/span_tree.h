#pragma once

#include <batten/box_tree.h>
#include <batten/curve.h>
#include <batten/path.h>

#include <functional>

namespace batten {

struct NearestPoint {
    Place place;
    Vec2 position;
    double distance = 0;
};

/// A box tree over the spans of a path, which also knows how far each node sags from its chord. It serves culling,
/// level of detail and picking. Every call must pass the path that the tree was made from or last refitted to. Where
/// there is a `stretch`, distances count y that many times.
class SpanTree {
public:
    using AddSegment = std::function<void(Vec2 from, Vec2 to)>;

    SpanTree() = default;
    explicit SpanTree(PathView path);

    void refit(PathView path, SpanRange changed);

    const BoxTree& boxes() const { return m_boxes; }
    /// A bound on the distance of the node's spans from the segment between its first and last point.
    double sag(BoxTree::Node node) const { return m_sags[node.id]; }
    /// The bounds of the curve itself, not of its control points.
    Box tightBounds(PathView path) const;
    /// A box that holds `spans`, control points included.
    Box boundsOf(SpanRange spans) const;

    /// The point of the path nearest to `p`, if one is within `reach`.
    std::optional<NearestPoint> nearest(PathView path, Vec2 p, double reach, double stretch = 1) const;

    /// Gives, in order, segments that stay within `tolerance` of the part of the path inside `view`. They are not
    /// clipped. Their number follows the detail that shows at that tolerance, not the number of spans.
    void flatten(PathView path, const Box& view, double tolerance, const AddSegment& add, double stretch = 1) const;

private:
    void refitSags(PathView path, std::size_t first, std::size_t count);

    BoxTree m_boxes;
    std::vector<double> m_sags;
};

/// As SpanTree::flatten(), for one span.
void flatten(PathView path, std::size_t span, const Box& view, double tolerance, const SpanTree::AddSegment& add,
             double stretch = 1);

/// As SpanTree::nearest(), for one span.
Place nearestInSpan(PathView path, std::size_t span, Vec2 p, double stretch = 1);

} // namespace batten
