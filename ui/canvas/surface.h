#pragma once

#include <QImage>

#include <cstdint>
#include <vector>

namespace batten {

/// The picture of the canvas, into which lines are drawn directly. QPainter strokes an antialiased line wider than a
/// pixel by building its outline and filling that, which takes many times as long.
class Surface {
public:
    /// `size` is in logical pixels.
    void resize(QSize size, double pixelRatio);
    QImage& image() { return m_image; }

    /// Starts a stroke of opaque `color`, cut to `clip`.
    void beginStroke(const QRectF& clip, QRgb color, double width);
    /// Adds a segment, in logical pixels. It must not reach far beyond the picture.
    void addSegment(QPointF from, QPointF to);

private:
    /// These take device pixels. Up to about two and a half, nobody sees that the quicker one has no round ends.
    void addThin(QPointF from, QPointF to);
    void addWide(QPointF from, QPointF to);

    QImage m_image;
    QRgb* m_pixels = nullptr;
    double m_ratio = 1;
    /// For each pixel: the last wide stroke to touch it, and in the low byte how much of it that stroke covers.
    std::vector<std::int32_t> m_covered;
    std::int32_t m_stroke = 0;
    QRect m_clip;
    QRgb m_color = 0;
    float m_reach = 0;  ///< From the middle of the line to where its coverage ends.
    QPointF m_end;      ///< Of the last thin segment,
    int m_heading = -1; ///< and which way it ran.
};

} // namespace batten
