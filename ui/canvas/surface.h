#pragma once

#include <QImage>

#include <cstdint>
#include <vector>

namespace batten {

/// The picture of the canvas, into which lines are drawn directly. QPainter strokes an antialiased line wider than a
/// pixel by building its outline and filling that, which takes some thirty times as long.
class Surface {
public:
    /// `size` is in logical pixels.
    void resize(QSize size, double pixelRatio);
    QImage& image() { return m_image; }

    /// Starts a stroke of opaque `color`, cut to `clip`. Where its segments overlap, they do not darken each other.
    void beginStroke(const QRectF& clip, QRgb color, double width);
    /// Adds a segment with round ends, in logical pixels. It must not reach far beyond the picture.
    void addSegment(QPointF from, QPointF to);

private:
    void cover(std::size_t pixel, std::uint32_t coverage);

    QImage m_image;
    QRgb* m_pixels = nullptr;
    /// For each pixel: the last stroke to touch it, and in the low byte how much of it that stroke covers.
    std::vector<std::uint32_t> m_covered;
    std::uint32_t m_stroke = 0;
    QRect m_clip;
    QRgb m_color = 0;
    float m_reach = 0; ///< From the middle of the line to where its coverage ends.
};

} // namespace batten
