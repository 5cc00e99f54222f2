#pragma once

#include "ui/tools/dragging_tool.h"

namespace batten {

/// Selects, and drags points, handles and whole curves. Ctrl+click adds a point.
class SelectTool final : public DraggingTool {
    Q_OBJECT

public:
    explicit SelectTool(CanvasView& view);

    Qt::CursorShape cursorShape() const override { return Qt::ArrowCursor; }
    void doubleClick(const PointerEvent& event) override;
    bool rightClick(const PointerEvent& event) override;
    void cursorLeft() override { setHover({}); }
    void paint(CanvasPainter& painter, const QRectF& exposed) const override;

private:
    QString idleHint() const override;
    bool pressed(const PointerEvent& event) override;
    std::unique_ptr<Drag> startDrag(const PointerEvent& press) override;
    void clicked(const PointerEvent& press) override;
    void hover(const PointerEvent& event) override { setHover(pick(workspace(), camera(), event.position)); }
    void escape() override;

    void setHover(const std::optional<Hit>& hit);
    /// Selects what was hit, unless it is part of the selection already.
    void include(const Hit& hit);

    std::optional<Hit> m_hover;
    std::optional<Hit> m_pressed;
};

} // namespace batten
