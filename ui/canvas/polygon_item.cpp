#include "ui/canvas/polygon_item.h"

#include "ui/canvas/detail.h"

#include <batten/renumbering.h>
#include <batten/spans.h>

namespace batten {

std::vector<ControlPolygon> PolygonItem::shownPolygons() const
{
    const Curve* curve = solved().curve();
    if (!view().polygons || !curve || !hasFreeSpans(spec()) || !workspace().document().hasOwnPoints(id()))
        return {};
    if (infoOf(spec().settings.method).isSteered)
        return ownPolygons();
    const Breaks& breaks = curve->spline().breaks();
    std::vector<SpanRange> runs;
    const bool isPath = PathView::of(curve->spline()).has_value();
    if (!isPath && breaks.spanCount() <= 200) { // The path's spans may be far shorter than the spline's.
        if (camera().pixelsAcross(solved().looseBounds()) > 15.0 * static_cast<double>(breaks.spanCount()))
            runs.push_back({0, breaks.spanCount()});
    } else {
        for (const std::size_t shown : shownSpans(solved(), camera())) {
            const std::size_t span = solved().placeOnCurve({shown, 0.5}).span;
            if (runs.empty() || span > runs.back().first + runs.back().count)
                runs.push_back({span, 0});
            runs.back().count = span - runs.back().first + 1;
        }
    }
    std::vector<ControlPolygon> polygons;
    for (const SpanRange run : runs)
        std::ranges::move(controlPolygons(*curve, view().polygonKind(), run), std::back_inserter(polygons));
    return polygons;
}

std::vector<ControlPolygon> PolygonItem::ownPolygons() const
{
    const std::vector<Vec2>& points = spec().points;
    std::vector<std::size_t> spans =
        points.size() <= 200 ? allIndices(spec()) : shownPoints(spec(), solved(), camera());
    for (std::size_t i = 0, count = points.size() > 200 ? spans.size() : 0; i < count; ++i) {
        if (i == 0 || spans[i - 1] + 1 != spans[i])
            spans.push_back((spans[i] + points.size() - 1) % points.size());
    }
    return controlLegs(spec(), spans);
}

Box PolygonItem::modelBounds() const
{
    Box bounds;
    for (const ControlPolygon& polygon : shownPolygons())
        bounds.add(Box::around(polygon.vertices));
    return bounds;
}

void PolygonItem::draw(CanvasPainter& painter, const QRectF& exposed) const
{
    const std::vector<ControlPolygon> polygons = shownPolygons();
    const QColor ink = mixed(colors().background, color(), isChosen() ? 0.6 : 0.3);
    {
        LinePainter lines(painter, camera(), exposed, ink, 1);
        for (const ControlPolygon& polygon : polygons)
            lines.addPolyline(polygon.vertices);
    }
    const Marker dot(painter, view().deBoor ? MarkerShape::Square : MarkerShape::Circle, isChosen() ? 2 : 1.2, ink,
                     ink);
    for (const ControlPolygon& polygon : polygons) {
        for (std::size_t i = 0; i < polygon.vertices.size(); ++i) {
            if (!polygon.isOnCurve(i))
                dot.stamp(painter, camera(), polygon.vertices[i]);
        }
    }
}

} // namespace batten
