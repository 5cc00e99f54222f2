#pragma once

// What is drawn beside a curve to explain it, on the canvas and in figures alike.

#include <batten/span_tree.h>

namespace batten {

enum class PolygonKind { Bezier, DeBoor };

struct ControlPolygon {
    std::vector<Vec2> vertices;
    std::size_t stride = 0; ///< Of Bézier polygons: every so many vertices is the end of a span.

    bool isOnCurve(std::size_t vertex) const { return stride > 0 && vertex % stride == 0; }
};

/// Whether the curve has Bézier and B-spline forms.
bool hasForms(const Curve& curve);

/// The control points that act on `spans` of the curve's spline, and perhaps a few more, for each run of them between
/// lines and arcs. None unless those runs have Bézier and B-spline forms.
std::vector<ControlPolygon> controlPolygons(const Curve& curve, PolygonKind kind, SpanRange spans);

/// The legs between the points of a `control` curve, for those of `spans` that are free.
std::vector<ControlPolygon> controlLegs(const CurveSpec& spec, std::span<const std::size_t> spans);

/// Knots in which `spans` have the same B-splines as in the whole curve; on a loop they go on round the seam.
std::vector<double> knotsAround(const Curve& curve, SpanRange spans);

struct Tooth {
    Vec2 root;
    Vec2 tip;
    bool followsLast = false; ///< No stretch of the curve was left out before it.
};

/// No tooth of a curve with these bounds is longer.
inline double longestTooth(const Box& bounds, double scale)
{
    return 4 * scale * bounds.size() / 15;
}

/// Teeth about `spacing` apart on the part of the curve in `view`, pointing away from the centre of curvature. Their
/// lengths follow the curvature; at `scale` 1, a long one is a fifteenth of what is in view.
std::vector<Tooth> combOf(const Curve& curve, PathView path, const SpanTree& tree, const Box& view, double spacing,
                          double scale);

} // namespace batten
