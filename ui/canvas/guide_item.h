#pragma once

#include "ui/canvas/curve_item.h"

namespace batten {

/// The curvature comb of a selected curve, and the residuals of one that only approximates its points.
class GuideItem final : public CurveItem {
public:
    using CurveItem::CurveItem;

private:
    Box modelBounds() const override;
    double margin() const override { return 3; }
    void draw(CanvasPainter& painter, const QRectF& exposed) const override;
    bool changesLocally() override { return false; } // The comb's scale follows all its teeth.

    bool showsComb() const { return view().comb && isChosen() && solved().curve(); }
    bool showsResiduals() const { return view().residuals && solved().curve() && !approximatedPoints(spec()).empty(); }
    void drawComb(CanvasPainter& painter, const QRectF& exposed) const;
    void drawResiduals(CanvasPainter& painter, const QRectF& exposed) const;
};

} // namespace batten
