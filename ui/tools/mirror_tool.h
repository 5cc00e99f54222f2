#pragma once

#include "ui/tools/snapper.h"
#include "ui/tools/typed_input.h"

namespace batten {

/// Places a mirror line, and shows beforehand what that makes of the selected curves. With none selected, it is the
/// line for the curve that is drawn next.
class MirrorTool final : public Tool {
    Q_OBJECT

public:
    enum class Line { Vertical, Horizontal, TwoClicks };
    enum class Result { Symmetry, Copy };

    explicit MirrorTool(CanvasView& view) : Tool(view), m_snapper(view), m_typed(view) {}

    void prepare(Line line, Result result);

    QString hint() const override;
    void leave() override;
    void press(const PointerEvent& event) override;
    void move(const PointerEvent& event) override;
    bool wantsKey(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;
    void paint(CanvasPainter& painter, const QRectF& exposed) const override;

signals:
    /// There is a line, but no curve yet.
    void wantsPen(const batten::MirrorLine& axis);

private:
    /// Of the text that is typed, or else of the cursor.
    std::optional<Vec2> wantedPlace() const;
    void aim();
    void take();
    void show(std::optional<MirrorLine> axis);
    void apply();
    double reach() const;

    Snapper m_snapper;
    TypedInput m_typed;
    std::optional<Vec2> m_cursor;
    Line m_line = Line::Vertical;
    Result m_result = Result::Symmetry;
    std::optional<Vec2> m_first; ///< Of two clicks.
    std::optional<MirrorLine> m_axis;
    std::vector<SolvedCurve> m_ghosts;
};

} // namespace batten
