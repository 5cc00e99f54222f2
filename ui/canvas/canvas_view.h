#pragma once

#include "ui/canvas/canvas_scene.h"

#include <QGraphicsView>

namespace batten {

class Tool;

/// Shows the scene, moves the camera, and hands all other input to the active tool.
class CanvasView : public QGraphicsView {
    Q_OBJECT

public:
    explicit CanvasView(Workspace& workspace, QWidget* parent = nullptr);

    Workspace& workspace() { return m_workspace; }
    CanvasScene& canvasScene() { return m_scene; }
    const Camera& camera() const { return m_scene.camera(); }
    const CanvasColors& colors() const { return m_scene.colors(); }

    Tool* tool() const { return m_tool; }
    void setTool(Tool* tool);

    /// Shows `box`, and goes on showing it as the canvas is resized, until the user moves the camera or edits.
    void fit(const batten::Box& box);
    void fitAll();
    /// The selected points if there are several, else the selected curves, else all.
    void fitSelection();
    /// Fits all if the selected curves are partly out of view, or too small to see.
    void revealSelection();
    /// Zooms out if need be, so that `box` shows with all that did before.
    void reveal(const batten::Box& box);
    void zoom(double factor);
    /// Zooms along one axis only, about the pixel `anchor`.
    void zoomAlong(Qt::Orientation axis, double factor, QPointF anchor);
    /// Draws y so many times as large as x, until another document is opened. Until then, it is 1 except for a graph.
    void setStretch(double stretch);
    /// Takes the stretch with which all fills the view.
    void fillView();

signals:
    /// Nothing when the cursor has left the canvas.
    void cursorMoved(std::optional<batten::Vec2> position);
    void toolChanged();
    void menuRequested(const QPoint& globalPosition);

protected:
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// Whether x and y are quantities that cannot share a scale.
    bool scalesApart() const;
    /// As Camera::fit() takes it.
    std::optional<double> wantedStretch() const;
    void startOver();
    void moveCamera(const Camera& camera);
    void zoomAt(double factor, QPointF anchor);
    /// Tells the tool where the cursor is now, as it may have changed without the mouse moving.
    void trackCursor(Qt::KeyboardModifiers modifiers);
    bool takesModifier(const QKeyEvent& event);
    void updateCursorShape();

    Workspace& m_workspace;
    CanvasScene m_scene;
    Surface m_surface;
    Tool* m_tool = nullptr;
    std::optional<batten::Box> m_fitted;
    std::optional<double> m_chosenStretch;
    bool m_scaledApart = false; ///< At the last fit.
    bool m_hasNewSettings = false;
    std::optional<QPointF> m_cursor;
    Qt::MouseButton m_panButton = Qt::NoButton;
    bool m_spaceHeld = false;
};

} // namespace batten
