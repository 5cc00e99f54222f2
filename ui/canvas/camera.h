#pragma once

#include <batten/vec2.h>

#include <QRectF>

namespace batten {

/// Maps the model, with y up, to the pixels of the canvas. It works in doubles from its own centre, so drawings that
/// are tiny or far from the origin lose nothing.
class Camera {
public:
    /// Pixels to a unit of the model.
    double scale() const { return m_scale; }
    QRectF viewport() const { return {{}, m_size}; }

    QPointF toScreen(Vec2 p) const
    {
        return {m_size.width() / 2 + (p.x - m_center.x) * m_scale, m_size.height() / 2 - (p.y - m_center.y) * m_scale};
    }
    Vec2 toModel(QPointF p) const
    {
        return m_center + Vec2{p.x() - m_size.width() / 2, m_size.height() / 2 - p.y()} / m_scale;
    }
    /// The pixels of `box`, grown by `margin` and cut to the viewport.
    QRectF toScreen(const Box& box, double margin) const;
    /// What shows in `rect` when it is grown by `margin`.
    Box toModel(const QRectF& rect, double margin) const;
    Box visible(double margin) const { return toModel(viewport(), margin); }

    /// The distance between the grid's finer lines: 1, 2 or 5 times a power of ten.
    double gridStep() const;
    double majorGridStep() const { return 5 * gridStep(); }

    void resize(QSizeF size) { m_size = size; }
    void pan(QPointF pixels) { m_center -= Vec2{pixels.x(), -pixels.y()} / m_scale; }
    /// Keeps what is under `anchor` in place.
    void zoom(double factor, QPointF anchor);
    void fit(const Box& box);

private:
    void setScale(double scale);

    Vec2 m_center;
    double m_scale = 4;
    QSizeF m_size{800, 600};
};

/// The least of 1, 2, 5, 10, 20, … times a power of ten that is at least `value`.
double roundNumberAbove(double value);

} // namespace batten
