#pragma once

#include "ui/canvas/curve_item.h"

namespace batten {

/// The curve itself; or, if it cannot be solved, thin lines that show the order of its points.
class StrokeItem final : public CurveItem {
public:
    using CurveItem::CurveItem;

private:
    double margin() const override { return width() / 2 + 6; }
    void draw(CanvasPainter& painter, const QRectF& exposed) const override;

    double width() const;
    void drawSelectedSpan(CanvasPainter& painter, const QRectF& exposed, std::size_t span) const;
    void drawChords(CanvasPainter& painter, const QRectF& exposed) const;
};

} // namespace batten
