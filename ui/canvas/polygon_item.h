#pragma once

#include "ui/canvas/curve_item.h"

namespace batten {

/// The control polygons of a curve, where there is room for them.
class PolygonItem final : public CurveItem {
public:
    using CurveItem::CurveItem;

private:
    Box modelBounds() const override;
    double margin() const override { return 5; }
    void draw(CanvasPainter& painter, const QRectF& exposed) const override;
    bool changesLocally() override { return false; } // One more span in view may be too many for all.

    std::vector<ControlPolygon> shownPolygons() const;
    /// The legs between the points of a `control` curve, which have markers of their own.
    std::vector<ControlPolygon> ownPolygons() const;
};

} // namespace batten
