#pragma once

#include <batten/vec2.h>

#include <QRectF>

#include <optional>

namespace batten {

/// How near a thing must be, by the distances that a view shows.
struct Reach {
    double radius = 0; ///< Along x.
    double stretch = 1;

    double between(Vec2 a, Vec2 b) const { return norm(stretched(a - b, stretch)); }
    bool spans(Vec2 a, Vec2 b) const { return between(a, b) <= radius; }
    bool touches(const Box& box, Vec2 from) const { return box.distanceTo(from, stretch) <= radius; }
};

/// Maps the model, with y up, to the pixels of the canvas. It works in doubles from its own centre, so drawings that
/// are tiny or far from the origin lose nothing.
class Camera {
public:
    /// Pixels to a unit of x.
    double scale() const { return m_scale; }
    /// How many times as large y is drawn.
    double stretch() const { return m_stretch; }
    QRectF viewport() const { return {{}, m_size}; }

    /// For directions and differences. Unlike on the screen, y is up in both.
    Vec2 inPixels(Vec2 way) const { return stretched(way, m_stretch) * m_scale; }
    Vec2 ofPixels(Vec2 pixels) const { return {pixels.x / m_scale, pixels.y / (m_scale * m_stretch)}; }
    double pixelsBetween(Vec2 a, Vec2 b) const { return norm(inPixels(a - b)); }
    double pixelsAcross(const Box& box) const { return norm(inPixels(box.extent())); }
    Box grown(const Box& box, double pixels) const
    {
        return {box.min - ofPixels({pixels, pixels}), box.max + ofPixels({pixels, pixels})};
    }
    Reach reach(double pixels) const { return {pixels / m_scale, m_stretch}; }

    QPointF toScreen(Vec2 p) const
    {
        const Vec2 pixels = inPixels(p - m_center);
        return {m_size.width() / 2 + pixels.x, m_size.height() / 2 - pixels.y};
    }
    Vec2 toModel(QPointF p) const
    {
        return m_center + ofPixels({p.x() - m_size.width() / 2, m_size.height() / 2 - p.y()});
    }
    /// The pixels of `box`, grown by `margin` and cut to the viewport.
    QRectF toScreen(const Box& box, double margin) const;
    /// What shows in `rect` when it is grown by `margin`.
    Box toModel(const QRectF& rect, double margin) const;
    Box visible(double margin) const { return toModel(viewport(), margin); }

    /// For each axis, the least of 1, 2 or 5 times a power of ten that is at least so many pixels.
    Vec2 roundStep(double pixels) const;
    /// The distance between the grid's finer lines.
    Vec2 gridStep() const { return roundStep(14); }

    void resize(QSizeF size) { m_size = size; }
    void pan(QPointF pixels) { m_center -= ofPixels({pixels.x(), -pixels.y()}); }
    /// Keeps what is under `anchor` in place.
    void zoom(double factor, QPointF anchor);
    /// Likewise, and keeps the scale of x.
    void setStretch(double stretch, QPointF anchor);
    /// Without a `stretch`, it takes the one with which the box fills the view.
    void fit(const Box& box, std::optional<double> stretch = 1);

private:
    void setScale(double scale);

    Vec2 m_center;
    double m_scale = 4;
    double m_stretch = 1;
    QSizeF m_size{800, 600};
};

} // namespace batten
