#pragma once

#include "ui/canvas/curve_item.h"

namespace batten {

/// In pixels.
double strokeWidthOf(std::optional<double> millimetres, bool isConstruction, Unit unit, const Camera& camera);

/// The curve itself, amber where it has no solution and red where it is too tight; or, if it cannot be solved, thin
/// lines that show the order of its points.
class StrokeItem final : public CurveItem {
public:
    using CurveItem::CurveItem;

private:
    double margin() const override { return width() / 2 + 6; }
    void draw(CanvasPainter& painter, const QRectF& exposed) const override;

    double width() const;
    void drawSelectedSpan(CanvasPainter& painter, const QRectF& exposed, std::size_t span) const;
    void drawUnsolved(CanvasPainter& painter, const QRectF& exposed) const;
    void drawTight(CanvasPainter& painter, const QRectF& exposed) const;
    /// Calls `draw` for the items, which are in the order of their spans; but for only one of those in a few pixels.
    template <class Item, class SpanOf, class Draw>
    void forThoseInView(const std::vector<Item>& items, SpanOf spanOf, Draw draw) const;
    void drawChords(CanvasPainter& painter, const QRectF& exposed) const;
};

} // namespace batten
