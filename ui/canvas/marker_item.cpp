#include "ui/canvas/marker_item.h"

#include "ui/canvas/detail.h"

namespace batten {

Box MarkerItem::modelBounds() const
{
    if (!workspace().document().hasOwnPoints(id()))
        return {};
    if (!isChosen()) {
        const bool shown = (view().points || !solved().curve()) && !shownPoints(spec(), solved(), camera()).empty();
        return shown ? solved().pointTree().bounds() : Box{};
    }
    Box bounds = solved().looseBounds();
    for (const ShownHandle& handle : shownHandles(workspace(), id(), camera()))
        bounds.add(handle.tip);
    return bounds;
}

bool MarkerItem::changesLocally()
{
    const bool crowded = shownPoints(spec(), solved(), camera()).empty();
    return std::exchange(m_wasCrowded, crowded) == crowded;
}

void MarkerItem::draw(CanvasPainter& painter, const QRectF& exposed) const
{
    drawHandles(painter, exposed);
    if (view().points || !solved().curve()) {
        std::vector<std::size_t> points = shownPoints(spec(), solved(), camera());
        const bool active = isChosen() && !look().locked;
        if (active && !spec().settings.closed && !spec().points.empty())
            points.insert(points.end(), {0, spec().points.size() - 1});
        if (active)
            drawPoints(painter, points, 3.5, color(), colors().background);
        else
            drawPoints(painter, points, 2.3, color(), color());
    }
    drawGrips(painter);
    drawSelectedPoints(painter);
}

void MarkerItem::drawGrips(CanvasPainter& painter) const
{
    for (const ShownGrip& grip : shownGrips(workspace(), id(), camera())) {
        Marker(painter, grip.arc ? MarkerShape::Triangle : MarkerShape::Plus, grip.arc ? 4 : 5, color(),
               colors().background)
            .stamp(painter, camera(), grip.position);
    }
}

void MarkerItem::drawHandles(CanvasPainter& painter, const QRectF& exposed) const
{
    const std::vector<ShownHandle> handles = shownHandles(workspace(), id(), camera());
    if (handles.empty())
        return;
    const QColor ink = mixed(colors().muted, colors().ink, 0.3);
    {
        LinePainter lines(painter, camera(), exposed, ink, 1);
        for (const ShownHandle& handle : handles) {
            if (handle.atEnd || handle.given || workspace().selection().contains(id(), handle.id.point))
                lines.add(handle.anchor, handle.tip);
        }
    }
    const Marker solvedTip(painter, MarkerShape::Circle, 2.3, ink, colors().background);
    const Marker givenTip(painter, MarkerShape::Circle, 2.3, ink, ink);
    for (const ShownHandle& handle : handles) {
        if (!handle.atEnd) {
            (handle.given ? givenTip : solvedTip).stamp(painter, camera(), handle.tip);
        } else if (camera().visible(margin()).contains(handle.tip)) { // The arrowhead points the way the curve runs.
            const Vec2 travel = (handle.tip - handle.anchor) * (handle.id.side == HandleSide::After ? 1 : -1);
            painter.save();
            painter.translate(camera().toScreen(handle.tip));
            painter.rotate(-degreesOf(camera().inPixels(travel)));
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(QPen(ink, 1.2));
            painter.setBrush(handle.given ? ink : colors().background);
            painter.drawPolygon(QPolygonF{{{6, 0}, {-4, 4.5}, {-4, -4.5}}});
            painter.restore();
        }
    }
}

void MarkerItem::drawPoints(CanvasPainter& painter, std::span<const std::size_t> points, double radius,
                            const QColor& edge, const QColor& fill) const
{
    constexpr std::array shapes{MarkerShape::Circle, MarkerShape::Diamond, MarkerShape::Square}; // By PointKind.
    std::array<std::optional<Marker>, shapes.size()> markers;
    for (const std::size_t point : points) {
        const auto kind = static_cast<std::size_t>(kindOf(spec(), point));
        if (!markers[kind])
            markers[kind].emplace(painter, shapes[kind], radius, edge, fill);
        markers[kind]->stamp(painter, camera(), spec().points[point]);
    }
}

void MarkerItem::drawSelectedPoints(CanvasPainter& painter) const
{
    const std::span<const std::size_t> selected = workspace().selection().pointsOf(id());
    if (selected.empty())
        return;
    // Where they are dense, one stands for all those under its marker.
    constexpr std::size_t most = 6000;
    const BoxTree& tree = solved().pointTree();
    const Box view = camera().visible(margin());
    std::vector<std::size_t> shown;
    tree.walk(
        [&](BoxTree::Node node) {
            const auto first = std::ranges::lower_bound(selected, node.first);
            if (first == selected.end() || *first >= node.end || !tree.box(node).overlaps(view) || shown.size() > most)
                return false;
            if (camera().pixelsAcross(tree.box(node)) > 12)
                return true;
            shown.push_back(*first);
            return false;
        },
        [&](std::size_t point) {
            if (std::ranges::binary_search(selected, point))
                shown.push_back(point);
        });
    if (shown.size() < 500)
        drawPoints(painter, shown, 6.3, colors().ink, colors().background);
    drawPoints(painter, shown, 3.5, colors().ink, colors().ink);
}

} // namespace batten
