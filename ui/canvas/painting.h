#pragma once

// Draws things of the model in pixels. All of it clips first, as the raster engine cannot take huge coordinates.

#include "ui/canvas/camera.h"
#include "ui/canvas/surface.h"
#include "ui/widgets/theme.h"

#include <batten/measures.h>
#include <batten/span_tree.h>

#include <QPainter>
#include <QPixmap>

namespace batten {

/// The painter of the canvas. Items and tools are always painted through one.
class CanvasPainter : public QPainter {
public:
    explicit CanvasPainter(Surface& surface) : QPainter(&surface.image()), m_surface(surface) {}

    Surface& surface() const { return m_surface; }

private:
    Surface& m_surface;
};

/// Draws model segments as antialiased lines with round ends. Only the latest of these may be used.
class LinePainter {
public:
    /// Only what shows in the pixels of `exposed` is drawn. `color` is opaque.
    LinePainter(CanvasPainter& painter, const Camera& camera, const QRectF& exposed, const QColor& color, double width);

    void add(Vec2 from, Vec2 to);
    /// Flattened to a quarter of a pixel.
    void add(PathView path, const SpanTree& tree);
    void add(PathView path, std::size_t span);
    void add(const Spline<Vec2>& spline, const SpanPart& part);
    void addPolyline(std::span<const Vec2> vertices);

private:
    void addBetween(const Spline<Vec2>& spline, const SpanPart& part, Vec2 from, Vec2 to, int depth);

    Stroke m_stroke;
    const Camera& m_camera;
    Box m_view;
};

enum class MarkerShape { Circle, Square, Diamond, Cross, Plus, Triangle };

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
