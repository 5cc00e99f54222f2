#include "ui/canvas/camera.h"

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
    return Box{toModel(rect.bottomLeft()), toModel(rect.topRight())}.grown(margin / m_scale);
}

double Camera::gridStep() const
{
    return roundNumberAbove(14 / m_scale);
}

void Camera::zoom(double factor, QPointF anchor)
{
    const Vec2 fixed = toModel(anchor);
    setScale(m_scale * factor);
    m_center += fixed - toModel(anchor);
}

void Camera::fit(const Box& box)
{
    m_center = box.center();
    const auto room = [](double pixels) { return std::max(0.88 * pixels - 24, 10.0); };
    const double wanted = std::min(room(m_size.width()) / box.extent().x, room(m_size.height()) / box.extent().y);
    setScale(std::isfinite(wanted) ? wanted : Camera().m_scale);
}

void Camera::setScale(double scale)
{
    // A pixel stays a few hundred times larger than the rounding of the coordinates.
    m_scale = std::clamp(scale, 1e-100, 1e13 / std::max(norm(m_center), 1e-90));
}

double roundNumberAbove(double value)
{
    const double power = std::pow(10.0, std::floor(std::log10(value)));
    const double leading = value / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
}

} // namespace batten
