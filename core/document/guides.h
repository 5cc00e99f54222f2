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

struct CombLook {
    double spacing = 0;
    double scale = 1;     ///< At 1, a long tooth is a fifteenth of what is in view.
    double stretch = 1;   ///< Of the view, in which the teeth stand upright on the curve.
    bool ofGraph = false; ///< The teeth follow y″, which means the same however the axes are scaled.
};

/// Teeth on the part of the curve in `view`, pointing away from the centre of curvature. Their lengths follow the
/// curvature.
std::vector<Tooth> combOf(const Curve& curve, PathView path, const SpanTree& tree, const Box& view,
                          const CombLook& look);

/// The box as a view shows it that draws y `stretch` times as large as x.
inline Box stretched(const Box& box, double stretch)
{
    return {stretched(box.min, stretch), stretched(box.max, stretch)};
}

} // namespace batten
