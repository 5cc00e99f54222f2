#pragma once

#include "ui/tools/drags.h"

namespace batten {

/// A tool in which a press becomes either a click or a Drag. The drag is one undo step, and Esc or a right-click
/// takes it back.
class DraggingTool : public Tool {
    Q_OBJECT

public:
    explicit DraggingTool(CanvasView& view);

    QString hint() const final { return m_drag ? m_drag->hint() : idleHint(); }
    void leave() override;
    void press(const PointerEvent& event) final;
    void move(const PointerEvent& event) final;
    void release(const PointerEvent& event) final;
    bool rightClick(const PointerEvent& event) override;
    bool wantsKey(const QKeyEvent& event) const final;
    void key(const QKeyEvent& event) final;
    void keyReleased() final;
    void paint(CanvasPainter& painter, const QRectF& exposed) const override;

protected:
    virtual QString idleHint() const = 0;
    /// Returns whether a click or a drag may follow.
    virtual bool pressed(const PointerEvent& event) = 0;
    virtual std::unique_ptr<Drag> startDrag(const PointerEvent& press) = 0;
    virtual void clicked(const PointerEvent& press) = 0;
    virtual void hover(const PointerEvent& event) = 0;
    /// Esc, with no drag under way.
    virtual void escape() = 0;

    Snapper& snapper() { return m_snapper; }
    bool isDragging() const { return m_drag != nullptr; }

private:
    struct Nudge {
        Gesture gesture;
        std::vector<CurveId> curves;
        Selection::Points points;
        Vec2 total{};
    };

    void endDrag();
    void cancel();
    void nudge(const QKeyEvent& event);

    Snapper m_snapper;
    std::optional<PointerEvent> m_press;
    std::unique_ptr<Drag> m_drag;
    bool m_moving = false; ///< Inside Drag::move().
    std::optional<Nudge> m_nudge;
};

} // namespace batten
