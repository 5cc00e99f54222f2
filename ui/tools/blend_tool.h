#pragma once

#include "ui/canvas/picking.h"
#include "ui/canvas/tool.h"

namespace batten {

/// Adds a curve between two places that are clicked on others, and follows both.
class BlendTool final : public Tool {
    Q_OBJECT

public:
    explicit BlendTool(CanvasView& view);

    void setContinuity(Continuity continuity) { m_continuity = continuity; }

    QString hint() const override;
    void leave() override;
    void press(const PointerEvent& event) override;
    void doubleClick(const PointerEvent& /*event*/) override {}
    void move(const PointerEvent& event) override;
    bool wantsKey(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;
    void paint(CanvasPainter& painter, const QRectF& exposed) const override;

private:
    /// An end if one is near, and else a place along a curve.
    std::optional<Hit> placeNear(Vec2 position) const;
    /// Along a curve, each sets out toward the other.
    std::array<Anchor, 2> anchorsOf(const Hit& first, const Hit& second) const;

    Continuity m_continuity = Continuity::Curvature;
    std::optional<Hit> m_first;
    std::optional<Hit> m_hover;
    SolvedCurve m_ghost;
};

} // namespace batten
