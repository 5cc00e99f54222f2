#pragma once

#include "ui/tools/pen_step.h"
#include "ui/tools/snapper.h"
#include "ui/tools/typed_input.h"

#include <batten/spans.h>

namespace batten {

/// Draws a curve span by span, or continues an open one. The whole drawing is one undo step.
///
/// An arc is tangent to the end that it continues. A first one, or one that is not to be, takes its end and then a
/// place on the way.
class PenTool final : public Tool {
    Q_OBJECT

public:
    explicit PenTool(CanvasView& view);

    /// That of the next span. Asking for arcs again switches between the two ways to draw them.
    SpanKind kind() const { return m_kind; }
    void setKind(SpanKind kind);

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
        std::optional<MirrorLine> axis{}; ///< Of a new curve that is to be symmetric.
        std::vector<PenStep> steps{};
        CurveId curve{};
        Gesture gesture{tr("Draw Curve")};

        Side side() const { return continued ? continued->side : Side::End; }
    };

    std::optional<OpenEnd> openEndNear(Vec2 position) const;
    std::optional<Vec2> lastPoint() const;
    /// The point at the other end, if the curve can be closed on it.
    std::optional<Vec2> closingPoint() const;
    /// The direction in which the next arc is to leave, if it is a tangent one.
    std::optional<Vec2> arcDirection() const;
    /// What a click at `position` would add. An arc that still needs a place on the way is a line.
    PenStep stepTo(Vec2 position) const;
    /// What the typed text would add.
    std::optional<PenStep> typedStep() const;
    void add(const PenStep& step);
    void takeBack();
    void show();
    /// Step by step, as each is mirrored before the next.
    void drawSymmetric(Edit& edit, Stroke& stroke) const;
    void finish();
    void enterTyped();
    void paintGhost(CanvasPainter& painter, const QRectF& exposed, const PenStep& step) const;
    QString sizeOf(const PenStep& step) const;

    Snapper m_snapper;
    TypedInput m_typed;
    SpanKind m_kind = SpanKind::Free;
    bool m_arcsAreTangent = true;
    std::optional<Stroke> m_stroke;
    std::optional<bool> m_isAtCorner; ///< What the user has said of the last point.
    std::optional<Vec2> m_arcEnd;     ///< Of an arc that waits for a place on the way.
    std::optional<Vec2> m_next;       ///< Where a click would be.
    std::optional<Vec2> m_target;     ///< The end under the cursor that a click would continue or close on.
};

} // namespace batten
