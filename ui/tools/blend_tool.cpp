#include "ui/tools/blend_tool.h"

#include "ui/commands/relation_commands.h"

#include <QKeyEvent>

namespace batten {

BlendTool::BlendTool(CanvasView& view) : Tool(view)
{
    connect(&document(), &Document::changed, this, [this] {
        if (m_first || m_hover)
            leave();
    });
}

QString BlendTool::hint() const
{
    return m_first ? tr("Click the end to blend into, or a place along a curve · Esc goes back")
                   : tr("Click the end of a curve to blend from, or a place along one");
}

void BlendTool::leave()
{
    m_first.reset();
    m_hover.reset();
    m_ghost = {};
    refresh();
}

std::optional<Hit> BlendTool::placeNear(Vec2 position) const
{
    Reach reach = camera().reach(2 * grabRadius);
    std::optional<Hit> best =
        nearestOnCurve(document(), position, reach, [this](CurveId id) { return document().look(id).visible; });
    for (const CurveId id : document().curveIds()) {
        const Curve* curve = document().solved(id).curve();
        if (!curve || isLoop(document().spec(id).settings) || !document().look(id).visible)
            continue;
        for (const double t : {curve->sites().front(), curve->sites().back()}) {
            if (const Vec2 end = (*curve)(t); reach.spans(end, position)) {
                reach.radius = reach.between(end, position);
                best = Hit{Hit::Kind::Point, id, end, {}, t};
            }
        }
    }
    return best;
}

std::array<Anchor, 2> BlendTool::anchorsOf(const Hit& first, const Hit& second) const
{
    const auto anchorOf = [this](const Hit& own, const Hit& other) {
        const Curve& curve = *document().solved(own.curve).curve();
        if (own.kind == Hit::Kind::Point)
            return Anchor{own.curve, own.t == curve.sites().front() ? Side::Start : Side::End};
        return Anchor::at(own.curve, document().spec(own.curve), curve, own.t, other.position - own.position, 0);
    };
    return {anchorOf(first, second), anchorOf(second, first)};
}

void BlendTool::move(const PointerEvent& event)
{
    m_hover = placeNear(event.position);
    try {
        m_ghost = m_first && m_hover
                      ? SolvedCurve(blendOf(document(), anchorsOf(*m_first, *m_hover), m_continuity).spec)
                      : SolvedCurve();
    } catch (const Error&) {
        m_ghost = {}; // A click will say why.
    }
    refresh();
}

void BlendTool::press(const PointerEvent& event)
{
    move(event);
    if (m_first && m_hover) {
        addBlend(workspace(), anchorsOf(*m_first, *m_hover), m_continuity);
        emit finished();
    } else if (m_hover) {
        m_first = m_hover;
        refresh();
    }
}

bool BlendTool::wantsKey(const QKeyEvent& event) const
{
    return event.key() == Qt::Key_Escape;
}

void BlendTool::key(const QKeyEvent& /*event*/)
{
    if (m_first)
        leave();
    else
        emit finished();
}

void BlendTool::paint(CanvasPainter& painter, const QRectF& exposed) const
{
    if (const std::optional<PathView> path = m_ghost.path())
        LinePainter(painter, camera(), exposed, colors().accent, 1.5).add(*path, m_ghost.spanTree());
    for (const std::optional<Hit>& hit : {m_first, m_hover}) {
        if (hit)
            Marker(painter, MarkerShape::Circle, hit->kind == Hit::Kind::Point ? 8 : 4, colors().accent,
                   withAlpha(colors().accent, 45))
                .stamp(painter, camera(), hit->position);
    }
}

} // namespace batten
