#pragma once

#include "ui/canvas/picking.h"
#include "ui/canvas/tool.h"

namespace batten {

/// Changes the curve that is clicked, by where it meets the others. It shows beforehand what a click would do.
class CrossingTool : public Tool {
    Q_OBJECT

public:
    explicit CrossingTool(CanvasView& view);

    void leave() final;
    void press(const PointerEvent& event) final;
    void doubleClick(const PointerEvent& /*event*/) final {}
    void move(const PointerEvent& event) final;
    void cursorLeft() final { leave(); }
    bool wantsKey(const QKeyEvent& event) const final;
    void key(const QKeyEvent& /*event*/) final { emit finished(); }
    void paint(CanvasPainter& painter, const QRectF& exposed) const final;

protected:
    struct Change {
        std::vector<CurveSpec> curves; ///< In place of the one that was clicked.
        CurveSpec shown;
        bool isLoss = false; ///< What is shown goes away.
    };

    virtual QString title() const = 0;
    /// The curves that matter, besides the one that was hit.
    virtual std::vector<CurveSpec> othersOf(const Hit& hit) const = 0;
    /// Throws Error if there is none to make. It may run on any thread.
    virtual Change changeAt(const CurveSpec& spec, double t, std::vector<CurveSpec> others,
                            const Progress& progress) const = 0;

private:
    std::optional<Hit> hitAt(const PointerEvent& event) const;

    std::optional<SolvedCurve> m_shown;
    bool m_showsLoss = false;
};

/// Takes away the piece that is clicked, as far as the nearest crossing on either side.
class TrimTool final : public CrossingTool {
    Q_OBJECT

public:
    using CrossingTool::CrossingTool;
    QString hint() const override { return tr("Click the piece to lose: it goes as far as the nearest crossings"); }

private:
    QString title() const override { return tr("Trim"); }
    std::vector<CurveSpec> othersOf(const Hit& hit) const override;
    Change changeAt(const CurveSpec& spec, double t, std::vector<CurveSpec> others,
                    const Progress& progress) const override;
};

/// Lengthens the end that is nearer to the click, as far as the next curve.
class ExtendTool final : public CrossingTool {
    Q_OBJECT

public:
    using CrossingTool::CrossingTool;
    QString hint() const override { return tr("Click a curve near an end, to lengthen it as far as the next curve"); }

private:
    QString title() const override { return tr("Extend"); }
    std::vector<CurveSpec> othersOf(const Hit& hit) const override;
    Change changeAt(const CurveSpec& spec, double t, std::vector<CurveSpec> others,
                    const Progress& progress) const override;
};

} // namespace batten
