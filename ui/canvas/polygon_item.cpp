#include "ui/canvas/polygon_item.h"

#include "ui/canvas/detail.h"

namespace batten {

Box PolygonItem::modelBounds() const
{
    return view().polygons && !shownSpans(solved(), camera()).empty() ? solved().looseBounds() : Box{};
}

void PolygonItem::draw(QPainter& painter, const QRectF& exposed) const
{
    const std::vector<std::size_t> spans = shownSpans(solved(), camera());
    const QColor ink = mixed(colors().background, color(), isChosen() ? 0.5 : 0.3);
    {
        LinePainter lines(painter, camera(), exposed, ink, 1);
        for (const std::size_t span : spans)
            lines.addPolyline(solved().path()->controlPoints(span));
    }
    const Marker dot(painter, MarkerShape::Circle, 1.3, ink, ink);
    for (const std::size_t span : spans) {
        const Bezier bezier = Bezier::of(*solved().path(), span);
        dot.stamp(painter, camera(), bezier.p1);
        dot.stamp(painter, camera(), bezier.p2);
    }
}

} // namespace batten
