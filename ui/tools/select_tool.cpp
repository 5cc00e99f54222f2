#include "ui/tools/select_tool.h"

#include "ui/commands/point_commands.h"

namespace batten {

SelectTool::SelectTool(CanvasView& view) : DraggingTool(view)
{
    connect(&document(), &Document::changed, this, [this] { setHover({}); });
    connect(&selection(), &Selection::changed, this, &Tool::hintChanged);
    connect(&view.canvasScene(), &CanvasScene::cameraChanged, this, &Tool::hintChanged);
}

QString SelectTool::idleHint() const
{
    const std::optional<CurveId> id = selection().current();
    if (!m_hover && id && document().spec(*id).points.size() > 100 &&
        shownPoints(document().spec(*id), document().solved(*id), camera()).empty())
        return tr("Zoom in to see this curve's points, or hover to pick one · Wheel zooms · Space+drag pans");
    if (!m_hover || !document().contains(m_hover->curve))
        return tr("Click or drag a box to select · Ctrl+click adds a point · Wheel zooms · Space+drag pans");
    if (const std::optional<LiveOffset>& offset = document().relations(m_hover->curve).offset)
        return tr("This offset follows %1 · Click to set its distance in Properties")
            .arg(document().appearance(offset->source).name);
    if (m_hover->kind == Hit::Kind::Point)
        return tr("Point %1: drag to move · Shift+click adds to the selection · Delete removes")
            .arg(m_hover->handle.point + 1);
    if (m_hover->kind == Hit::Kind::Handle)
        return tr("Drag the handle to set the tangent here");
    if (m_hover->kind == Hit::Kind::ArcMiddle)
        return tr("Drag to bend the arc, or to resize a circle · Click to select the arc");
    if (m_hover->kind == Hit::Kind::Center)
        return tr("Drag to move the shape by its centre");
    return tr(
        "Click to select this span · Drag to move the whole curve · Ctrl+click or double-click adds a point here");
}

bool SelectTool::pressed(const PointerEvent& event)
{
    m_pressed = pick(workspace(), camera(), event.position);
    if (event.control() && (!m_pressed || m_pressed->kind != Hit::Kind::Point)) {
        addPoint(workspace(), snapper().resolve(event, event.position), camera().reach(grabRadius));
        return false;
    }
    if (m_pressed && !event.shift())
        include(*m_pressed);
    return true;
}

void SelectTool::include(const Hit& hit)
{
    const bool isAmongSeveral = selection().curves().size() > 1 && selection().contains(hit.curve);
    if (hit.kind == Hit::Kind::ArcMiddle || (hit.kind == Hit::Kind::Curve && !isAmongSeveral))
        selection().selectSpan(hit.curve, hit.span);
    else if (hit.kind == Hit::Kind::Curve || hit.kind == Hit::Kind::Center)
        selection().selectCurves(selection().curves());
    else if (hit.kind == Hit::Kind::Handle || !selection().contains(hit.curve, hit.handle.point))
        selection().selectPoint(hit.curve, hit.handle.point);
}

std::unique_ptr<Drag> SelectTool::startDrag(const PointerEvent& press)
{
    setHover({});
    if (!m_pressed) {
        const bool onPicture = view().canvasScene().backdrop().covers(press.position) && !document().backdrop()->locked;
        return onPicture && !press.shift() ? dragBackdrop(workspace(), press) : dragBand(view(), press);
    }
    include(*m_pressed);
    if (m_pressed->kind == Hit::Kind::Handle)
        return dragHandle(workspace(), snapper(), press, *m_pressed);
    if (m_pressed->kind == Hit::Kind::ArcMiddle)
        return dragArc(view(), snapper(), press, *m_pressed);
    return dragSelection(workspace(), snapper(), press, m_pressed->position);
}

void SelectTool::clicked(const PointerEvent& press)
{
    if (!m_pressed) {
        if (!press.shift())
            escape();
    } else if (m_pressed->kind != Hit::Kind::Point && m_pressed->kind != Hit::Kind::Handle) {
        if (press.shift())
            selection().toggleCurve(m_pressed->curve);
        else if (m_pressed->kind == Hit::Kind::Center)
            selection().selectCurves({m_pressed->curve});
        else
            selection().selectSpan(m_pressed->curve, m_pressed->span);
    } else if (press.shift()) {
        selection().togglePoint(m_pressed->curve, m_pressed->handle.point);
    } else {
        selection().selectPoint(m_pressed->curve, m_pressed->handle.point);
    }
}

void SelectTool::doubleClick(const PointerEvent& event)
{
    const std::optional<Hit> hit = pick(workspace(), camera(), event.position);
    if (hit && (hit->kind == Hit::Kind::Curve || hit->kind == Hit::Kind::ArcMiddle) && !event.shift())
        addPoint(workspace(), event.position, camera().reach(grabRadius));
    else
        press(event);
}

bool SelectTool::rightClick(const PointerEvent& event)
{
    if (!DraggingTool::rightClick(event))
        return false;
    if (const std::optional<Hit> hit = pick(workspace(), camera(), event.position))
        include(*hit);
    return true;
}

void SelectTool::escape()
{
    selection().selectCurves(selection().points().empty() ? std::vector<CurveId>() : selection().curves());
}

void SelectTool::setHover(const std::optional<Hit>& hit)
{
    const std::optional<Hit> old = std::exchange(m_hover, hit);
    for (const std::optional<Hit>& touched : {old, hit}) {
        if (touched)
            refreshAround(touched->position);
    }
    if (!old && !hit)
        return;
    const Curve* probed = hit && hit->curve == selection().current() ? workspace().analysis().curve() : nullptr;
    if (probed && (hit->kind == Hit::Kind::Point || hit->kind == Hit::Kind::Curve))
        workspace().analysis().setProbe(hit->kind == Hit::Kind::Point ? probed->parameterOf(hit->handle.point)
                                                                      : hit->t);
    else
        workspace().analysis().setProbe({});
    emit hintChanged();
}

void SelectTool::paint(CanvasPainter& painter, const QRectF& exposed) const
{
    DraggingTool::paint(painter, exposed);
    if (m_hover) {
        const double radius = m_hover->kind == Hit::Kind::Curve ? 3 : 8;
        Marker(painter, MarkerShape::Circle, radius, colors().accent, withAlpha(colors().accent, 45))
            .stamp(painter, camera(), m_hover->position);
    }
}

} // namespace batten
