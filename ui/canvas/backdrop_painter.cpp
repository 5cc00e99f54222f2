#include "ui/canvas/backdrop_painter.h"

#include "formats/picture/picture.h"

#include <QPainter>

namespace batten {

void BackdropPainter::follow(const std::optional<Backdrop>& backdrop)
{
    const bool same = backdrop && m_backdrop && backdrop->file.isSharedWith(m_backdrop->file);
    m_backdrop = backdrop;
    if (same)
        return;
    m_levels.clear();
    if (backdrop)
        m_levels.push_back(decodePicture(backdrop->file));
    while (!m_levels.empty() && std::min(m_levels.back().width(), m_levels.back().height()) > 128)
        m_levels.push_back(
            m_levels.back().scaled(m_levels.back().size() / 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
}

Vec2 BackdropPainter::size() const
{
    return {static_cast<double>(m_levels[0].width()), static_cast<double>(m_levels[0].height())};
}

Vec2 BackdropPainter::pixelAt(Vec2 position) const
{
    return m_backdrop->placement().inverse().linear(position - m_backdrop->origin);
}

Box BackdropPainter::bounds() const
{
    if (m_levels.empty())
        return {};
    return Box::around(std::array{m_backdrop->origin, m_backdrop->placement()({size().x, 0}),
                                  m_backdrop->placement()(size()), m_backdrop->placement()({0, size().y})});
}

bool BackdropPainter::covers(Vec2 position) const
{
    return !m_levels.empty() && Box{{}, size()}.contains(pixelAt(position));
}

void BackdropPainter::paint(QPainter& painter, const Camera& camera, const QRectF& exposed,
                            std::optional<double> opacity) const
{
    if (m_levels.empty())
        return;
    const Vec2 step = camera.inPixels(m_backdrop->pixel);
    const Vec2 up = camera.inPixels(m_backdrop->placement().yAxis);
    const double zoom = std::max(norm(step), norm(up));
    if (!(zoom > 1e-4 && zoom < 5000)) // A speck; or less than a pixel of it, which the raster engine cannot place.
        return;
    const double halvings = std::clamp(-std::log2(zoom * painter.device()->devicePixelRatio()), 0.0,
                                       static_cast<double>(m_levels.size() - 1));
    const QImage& image = m_levels[static_cast<std::size_t>(halvings)];
    const Vec2 shrink{size().x / image.width(), size().y / image.height()};

    Box wanted;
    for (const QPointF corner : {exposed.topLeft(), exposed.topRight(), exposed.bottomLeft(), exposed.bottomRight()}) {
        const Vec2 pixel = pixelAt(camera.toModel(corner));
        wanted.add(Vec2{pixel.x / shrink.x, (size().y - pixel.y) / shrink.y});
    }
    wanted = wanted.grown(2);
    const QRect part = (QRectF(QPointF(wanted.min.x, wanted.min.y), QPointF(wanted.max.x, wanted.max.y)) & image.rect())
                           .toAlignedRect();
    if (part.isEmpty())
        return;
    const QPointF topLeft = camera.toScreen(m_backdrop->placement()({0, size().y}));
    painter.save();
    painter.setOpacity(opacity.value_or(m_backdrop->opacity));
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setTransform(
        {step.x * shrink.x, -step.y * shrink.x, -up.x * shrink.y, up.y * shrink.y, topLeft.x(), topLeft.y()}, true);
    painter.drawImage(part, image, part);
    painter.restore();
}

} // namespace batten
