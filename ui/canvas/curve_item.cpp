#include "ui/canvas/curve_item.h"

#include "ui/canvas/guide_item.h"
#include "ui/canvas/marker_item.h"
#include "ui/canvas/polygon_item.h"
#include "ui/canvas/stroke_item.h"

#include <QStyleOptionGraphicsItem>

namespace batten {

CurveItem::CurveItem(const SceneState& state, CurveId id) : m_state(state), m_id(id)
{
    setFlag(ItemUsesExtendedStyleOption);
    setAcceptedMouseButtons({});
}

void CurveItem::paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* /*widget*/)
{
    draw(static_cast<CanvasPainter&>(*painter), option->exposedRect);
}

void CurveItem::refresh(const std::optional<Box>& region)
{
    const QRectF bounds = look().visible ? camera().toScreen(modelBounds(), margin()) : QRectF();
    m_state.repaint(region && changesLocally() ? camera().toScreen(*region, margin()) : bounds | m_bounds);
    if (bounds != m_bounds) {
        prepareGeometryChange();
        m_bounds = bounds;
    }
    setVisible(!bounds.isEmpty());
}

std::vector<std::unique_ptr<CurveItem>> makeLayers(const SceneState& state, CurveId id)
{
    std::vector<std::unique_ptr<CurveItem>> layers;
    layers.push_back(std::make_unique<GuideItem>(state, id));
    layers.push_back(std::make_unique<PolygonItem>(state, id));
    layers.push_back(std::make_unique<StrokeItem>(state, id));
    layers.push_back(std::make_unique<MarkerItem>(state, id));
    return layers;
}

} // namespace batten
