#pragma once

#include "ui/canvas/curve_item.h"

namespace batten {

/// The points of a curve, and the handles that can be dragged.
///
/// Smooth points are circles, tangent points diamonds and corners squares; selected ones are larger and ringed.
/// Handles are smaller: hollow when solved and filled when given, with an arrowhead at the ends of the curve. The
/// middle of an arc is a triangle, and the centre of a shape a cross.
class MarkerItem final : public CurveItem {
public:
    using CurveItem::CurveItem;

private:
    Box modelBounds() const override;
    double margin() const override { return 12; }
    void draw(CanvasPainter& painter, const QRectF& exposed) const override;
    bool changesLocally() override;

    void drawHandles(CanvasPainter& painter, const QRectF& exposed) const;
    void drawPoints(CanvasPainter& painter, std::span<const std::size_t> points, double radius, const QColor& edge,
                    const QColor& fill) const;
    void drawGrips(CanvasPainter& painter) const;
    void drawSelectedPoints(CanvasPainter& painter) const;

    bool m_wasCrowded = false;
};

} // namespace batten
