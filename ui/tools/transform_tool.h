#pragma once

#include "ui/tools/dragging_tool.h"

namespace batten {

/// Moves, scales, mirrors and turns the selection by the grips of a box round it.
class TransformTool final : public DraggingTool {
    Q_OBJECT

public:
    explicit TransformTool(CanvasView& view);

    Qt::CursorShape cursorShape() const override { return Qt::ArrowCursor; }
    void enter() override { followSelection(); }
    void paint(CanvasPainter& painter, const QRectF& exposed) const override;

private:
    struct Grip {
        Vec2 side; ///< -1, 0 or 1 along each axis. The grip that turns has none.
        Vec2 position;
    };

    QString idleHint() const override;
    bool pressed(const PointerEvent& event) override;
    std::unique_ptr<Drag> startDrag(const PointerEvent& press) override;
    void clicked(const PointerEvent& press) override;
    void hover(const PointerEvent& /*event*/) override {}
    void escape() override { emit finished(); }

    void followSelection();
    /// They stand a little outside the box, clear of the points.
    std::vector<Grip> grips() const;
    std::optional<Grip> gripAt(Vec2 position) const;

    Box m_box;
};

} // namespace batten
