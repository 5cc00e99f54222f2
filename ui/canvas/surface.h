#pragma once

#include <QImage>

#include <atomic>
#include <cstdint>
#include <vector>

namespace batten {

/// One line of one colour on a Surface, which is nowhere blended twice if it is wide. Where two strokes overlap, the
/// earlier must be finished first.
class Stroke {
public:
    /// In logical pixels. It must not reach far beyond the picture.
    void addSegment(QPointF from, QPointF to);

private:
    friend class Surface;

    /// These take device pixels. Up to about two and a half, nobody sees that the quicker one has no round ends.
    void addThin(QPointF from, QPointF to);
    void addWide(QPointF from, QPointF to);

    QRgb* m_pixels = nullptr;
    std::int32_t* m_covered = nullptr;
    int m_stride = 0;
    double m_ratio = 1;
    std::int32_t m_stroke = 0;
    QRect m_clip;
    QRgb m_color = 0;
    float m_reach = 0;  ///< From the middle of the line to where its coverage ends.
    QPointF m_end;      ///< Of the last thin segment,
    int m_heading = -1; ///< and which way it ran.
};

/// The picture of the canvas, into which lines are drawn directly. QPainter strokes an antialiased line wider than a
/// pixel by building its outline and filling that, which takes many times as long.
class Surface {
public:
    /// Makes ready for a frame. `size` is in logical pixels; the picture is a little wider.
    void prepare(QSize size, double pixelRatio);
    QImage& image() { return m_image; }

    /// The device pixels that `area` touches.
    QRect pixelsOf(const QRectF& area) const;
    /// Of opaque `color`, and cut to the device pixels `clip`. Threads may draw at once if their clips share no row.
    Stroke beginStroke(const QRect& clip, QRgb color, double width);

private:
    QImage m_image;
    QRgb* m_pixels = nullptr;
    int m_stride = 0;
    double m_ratio = 1;
    /// For each pixel: the last wide stroke to touch it, and in the low byte how much of it that stroke covers.
    std::vector<std::int32_t> m_covered;
    std::atomic<std::int32_t> m_lastStroke = 0;
};

} // namespace batten
