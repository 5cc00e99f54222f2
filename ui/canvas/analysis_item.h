#pragma once

#include "ui/canvas/curve_item.h"

#include <QCoreApplication>
#include <QGraphicsItem>

namespace batten {

/// What the analysis has found about the current curve: the other parametrizations or methods, the marks at inflections
/// (a tick across the curve), self-intersections (a cross) and the tightest bend (its circle), and the probe.
class AnalysisItem final : public QGraphicsItem {
    Q_DECLARE_TR_FUNCTIONS(AnalysisItem)

public:
    explicit AnalysisItem(const SceneState& state);

    QRectF boundingRect() const override { return m_bounds; }
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;
    /// The marks and the probe, which go over the points.
    void paintOnTop(CanvasPainter& canvas, const QRectF& exposed) const;

    void followCamera();
    void followProbe();

private:
    void drawMarks(CanvasPainter& painter, const QRectF& exposed, const Curve& curve, const Measures& measures) const;
    void drawTightestBend(CanvasPainter& painter, const QRectF& exposed, const Curve& curve,
                          const Measures& measures) const;

    const SceneState& m_state;
    QRectF m_bounds;
    std::optional<Vec2> m_probe;
};

} // namespace batten
