#include "ui/canvas/camera.h"

#include "document/axes.h"

namespace batten {

QRectF Camera::toScreen(const Box& box, double margin) const
{
    if (!box.overlaps(visible(margin)))
        return {};
    const QPointF low = toScreen(box.min);
    const QPointF high = toScreen(box.max);
    return {QPointF(std::max(low.x() - margin, 0.0), std::max(high.y() - margin, 0.0)),
            QPointF(std::min(high.x() + margin, m_size.width()), std::min(low.y() + margin, m_size.height()))};
}

Box Camera::toModel(const QRectF& rect, double margin) const
{
    return grown({toModel(rect.bottomLeft()), toModel(rect.topRight())}, margin);
}

Vec2 Camera::roundStep(double pixels) const
{
    const Vec2 step = ofPixels({pixels, pixels});
    return {roundNumberAbove(step.x), roundNumberAbove(step.y)};
}

void Camera::zoom(double factor, QPointF anchor)
{
    const Vec2 fixed = toModel(anchor);
    setScale(m_scale * factor);
    m_center += fixed - toModel(anchor);
}

void Camera::setStretch(double stretch, QPointF anchor)
{
    const Vec2 fixed = toModel(anchor);
    m_stretch = std::clamp(stretch, 1e-50, 1e50);
    setScale(m_scale);
    m_center += fixed - toModel(anchor);
}

void Camera::fit(const Box& box, std::optional<double> stretch)
{
    m_center = box.center();
    const auto room = [](double pixels) { return std::max(0.88 * pixels - 24, 10.0); };
    const Vec2 filling{room(m_size.width()) / box.extent().x, room(m_size.height()) / box.extent().y};
    const bool hasBothRanges =
        box.extent().x > 1e-12 * std::abs(m_center.x) && box.extent().y > 1e-12 * std::abs(m_center.y);
    m_stretch = std::clamp(stretch.value_or(hasBothRanges ? filling.y / filling.x : 1), 1e-50, 1e50);
    const double wanted = std::min(filling.x, filling.y / m_stretch);
    setScale(std::isfinite(wanted) ? wanted : Camera().m_scale);
}

void Camera::setScale(double scale)
{
    // A pixel stays a few hundred times larger than the rounding of the coordinates.
    m_scale = std::clamp(scale, 1e-100, 1e13 / std::clamp(norm(stretched(m_center, m_stretch)), 1e-90, 1e110));
}

} // namespace batten
