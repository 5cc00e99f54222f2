#pragma once

// Draws things of the model in pixels. All of it clips first, as the raster engine cannot take huge coordinates.

#include "spline/geometry/span_tree.h"
#include "ui/canvas/camera.h"
#include "ui/widgets/theme.h"

#include <QPixmap>

class QPainter;

namespace batten {

/// Draws model segments as antialiased lines with round ends. They are sure to be drawn only when it is destroyed.
class LinePainter {
public:
    /// Only what shows in the pixels of `exposed` is drawn.
    LinePainter(QPainter& painter, const Camera& camera, const QRectF& exposed, const QColor& color, double width);
    LinePainter(const LinePainter&) = delete;
    LinePainter& operator=(const LinePainter&) = delete;
    ~LinePainter();

    void add(Vec2 from, Vec2 to);
    /// Flattened to a quarter of a pixel.
    void add(const CubicPath& path, const SpanTree& tree);
    void addPolyline(std::span<const Vec2> vertices);

private:
    void flush();

    QPainter& m_painter;
    const Camera& m_camera;
    Box m_view;
    std::vector<QPointF> m_run;
    Vec2 m_runEnd;
};

enum class MarkerShape { Circle, Square, Diamond, Cross };

/// A small shape of a fixed size in pixels, drawn once and then stamped.
class Marker {
public:
    Marker(const QPainter& painter, MarkerShape shape, double radius, const QColor& edge, const QColor& fill);

    void stamp(QPainter& painter, const Camera& camera, Vec2 position) const;

private:
    QPixmap m_sprite;
};

/// Plain text on a plate, beside the pixel `anchor` but inside the viewport. Returns the plate.
QRectF paintLabel(QPainter& painter, const Camera& camera, const CanvasColors& colors, QPointF anchor,
                  const QString& text);

} // namespace batten
