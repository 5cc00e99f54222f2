#pragma once

#include "ui/canvas/analysis_item.h"
#include "ui/canvas/backdrop_painter.h"

#include <QGraphicsScene>

namespace batten {

/// Keeps a few items for each curve in step with the document, and draws the grid behind them.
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
    /// All at once, as Qt searches its lists for each item that is deleted alone.
    void dropCurveItems();
    void followCurveList();
    void followSelection();
    void followBackdrop();
    void refreshCurve(CurveId id, const std::optional<Box>& region = {});
    void refreshAll();
    void repaintAll() { emit dirtied(camera().viewport()); }

    SceneState m_state;
    AnalysisItem m_analysisItem;
    BackdropPainter m_backdrop;
    std::map<CurveId, std::vector<std::unique_ptr<CurveItem>>> m_items;
    std::vector<CurveId> m_selected;
};

} // namespace batten
