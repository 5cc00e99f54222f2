#pragma once

#include "ui/tools/snapper.h"

#include <batten/editing.h>

namespace batten {

/// Draws a curve point by point, or continues an open one. The whole drawing is one undo step.
class PenTool final : public Tool {
    Q_OBJECT

public:
    explicit PenTool(CanvasView& view);

    QString hint() const override;
    void leave() override;
    void press(const PointerEvent& event) override;
    void move(const PointerEvent& event) override;
    void doubleClick(const PointerEvent& event) override;
    bool rightClick(const PointerEvent& event) override;
    void cursorLeft() override;
    bool wantsKey(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;
    void paint(CanvasPainter& painter, const QRectF& exposed) const override;

private:
    struct OpenEnd {
        CurveId curve{};
        Side side = Side::End;
        Vec2 position;
    };

    /// The curve being drawn.
    struct Stroke {
        std::optional<OpenEnd> continued{};
        std::vector<Vec2> added{};
        bool closed = false;
        CurveId curve{};

        bool growsAtStart() const { return continued && continued->side == Side::Start; }
    };

    std::optional<OpenEnd> openEndNear(Vec2 position) const;
    std::optional<Vec2> lastPoint() const;
    /// The point at the other end, if a click at `position` would close the curve on it.
    std::optional<Vec2> closingPointNear(Vec2 position) const;
    void add(Vec2 position);
    void takeBack();
    void show();
    void finish();
    void enterTyped();
    void paintGhost(CanvasPainter& painter, const QRectF& exposed, Vec2 next) const;

    Snapper m_snapper;
    std::optional<Stroke> m_stroke;
    std::optional<Vec2> m_next;   ///< Where a click would put a point.
    std::optional<Vec2> m_target; ///< The end under the cursor that a click would continue or close on.
    QString m_typed;
};

} // namespace batten
