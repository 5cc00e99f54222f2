#include "ui/canvas/curve_item.h"

#include "ui/canvas/guide_item.h"
#include "ui/canvas/marker_item.h"
#include "ui/canvas/polygon_item.h"
#include "ui/canvas/stroke_item.h"

namespace batten {

void CurveItem::findBounds()
{
    m_bounds = look().visible ? camera().toScreen(modelBounds(), margin()) : QRectF();
    m_epoch = m_state.epoch;
}

void CurveItem::paint(CanvasPainter& painter, const QRectF& exposed)
{
    if (m_epoch != m_state.epoch) {
        findBounds();
        changesLocally(); // It is to compare with what is painted now.
    }
    if (m_bounds.intersects(exposed))
        draw(painter, m_bounds.toAlignedRect() & exposed.toAlignedRect());
}

void CurveItem::refresh(const std::optional<Box>& region)
{
    const QRectF old = m_epoch == m_state.epoch ? m_bounds : QRectF();
    findBounds();
    m_state.repaint(region && changesLocally() ? camera().toScreen(*region, margin()) : old | m_bounds);
}

CurveLayers makeLayers(const SceneState& state, CurveId id)
{
    return {std::make_unique<GuideItem>(state, id), std::make_unique<PolygonItem>(state, id),
            std::make_unique<StrokeItem>(state, id), std::make_unique<MarkerItem>(state, id)};
}

} // namespace batten
