#pragma once

#include "ui/canvas/canvas_view.h"

#include <QWidget>

#include <optional>

namespace batten {

/// A scale along the top or the left of the canvas, with a mark at the cursor. The wheel zooms along it alone.
class Ruler : public QWidget {
    Q_OBJECT

public:
    Ruler(CanvasView& canvas, Qt::Orientation axis, QWidget* parent = nullptr);

    void setMark(std::optional<Vec2> position);

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    QRect markRect() const;

    CanvasView& m_canvas;
    const Camera& m_camera;
    Qt::Orientation m_axis;
    std::optional<Vec2> m_mark;
};

} // namespace batten
