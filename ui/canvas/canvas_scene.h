#pragma once

#include "ui/canvas/analysis_item.h"
#include "ui/canvas/backdrop_painter.h"
#include "ui/canvas/curve_stack.h"

#include <QGraphicsScene>

namespace batten {

/// Keeps the curves in step with the document, and draws the grid behind them. An item is one layer of all curves, and
/// scene coordinates are the pixels of the canvas.
class CanvasScene : public QGraphicsScene {
    Q_OBJECT

public:
    explicit CanvasScene(const Workspace& workspace, QObject* parent = nullptr);

    const Camera& camera() const { return m_state.camera; }
    void setCamera(const Camera& camera);
    const CanvasColors& colors() const { return m_state.colors; }
    void setColors(const CanvasColors& colors);
    const BackdropPainter& backdrop() const { return m_backdrop; }

signals:
    void cameraChanged();
    void backdropFailed(const QString& message);
    /// These pixels need painting again.
    void dirtied(const QRectF& pixels);

protected:
    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;

private:
    class LayerItem;

    void followCurveList();
    void followSelection();
    void followBackdrop();
    void refreshAll();
    /// Whatever was known of where things are on the screen no longer holds.
    void startEpoch();
    void repaintAll() { emit dirtied(camera().viewport()); }

    SceneState m_state;
    AnalysisItem m_analysisItem;
    BackdropPainter m_backdrop;
    CurveStack m_curves;
    std::vector<CurveId> m_selected;
};

} // namespace batten
