#pragma once

#include "ui/canvas/camera.h"

#include <QWidget>

#include <optional>

namespace batten {

/// A scale along the top or the left of the canvas, with a mark at the cursor.
class Ruler : public QWidget {
    Q_OBJECT

public:
    Ruler(const Camera& camera, Qt::Orientation axis, QWidget* parent = nullptr);

    void setMark(std::optional<Vec2> position);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QRect markRect() const;

    const Camera& m_camera;
    Qt::Orientation m_axis;
    std::optional<Vec2> m_mark;
};

} // namespace batten
