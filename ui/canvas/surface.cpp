#include "ui/canvas/surface.h"

#include <algorithm>
#include <cmath>

namespace batten {
namespace {

constexpr std::uint32_t nextStroke = 0x100;

/// `weight` is that of `over`, from 0 to 256. Red and blue are mixed in one multiplication.
QRgb blended(QRgb under, QRgb over, std::uint32_t weight)
{
    const auto mix = [&](std::uint32_t mask) {
        return ((over & mask) * weight + (under & mask) * (256 - weight)) >> 8U & mask;
    };
    return 0xff000000U | mix(0xff00ffU) | mix(0x00ff00U);
}

} // namespace

void Surface::resize(QSize size, double pixelRatio)
{
    const QSize pixels(static_cast<int>(std::ceil(size.width() * pixelRatio)),
                       static_cast<int>(std::ceil(size.height() * pixelRatio)));
    if (pixels != m_image.size()) {
        m_image = QImage(pixels, QImage::Format_RGB32);
        m_pixels = reinterpret_cast<QRgb*>(m_image.bits());
        m_covered.assign(static_cast<std::size_t>(m_image.sizeInBytes()) / sizeof(QRgb), 0);
    }
    m_image.setDevicePixelRatio(pixelRatio);
}

void Surface::beginStroke(const QRectF& clip, QRgb color, double width)
{
    m_stroke += nextStroke;
    if (m_stroke == 0) { // The numbers have come round.
        std::ranges::fill(m_covered, 0);
        m_stroke = nextStroke;
    }
    const double ratio = m_image.devicePixelRatio();
    m_clip = QRectF(clip.topLeft() * ratio, clip.size() * ratio).toAlignedRect() & m_image.rect();
    m_color = color;
    m_reach = static_cast<float>(width * ratio + 1) / 2;
}

inline void Surface::cover(std::size_t pixel, std::uint32_t coverage)
{
    // Only what this stroke has not covered yet is blended in.
    const std::uint32_t before = std::max(m_covered[pixel], m_stroke) - m_stroke;
    if (coverage <= before)
        return;
    m_covered[pixel] = m_stroke | coverage;
    const std::uint32_t weight = before == 0 ? coverage + (coverage >> 7U) : (coverage - before) * 256 / (255 - before);
    m_pixels[pixel] = blended(m_pixels[pixel], m_color, weight);
}

void Surface::addSegment(QPointF from, QPointF to)
{
    // Shifted by half a pixel, so that the middles of the pixels are at whole numbers.
    const double ratio = m_image.devicePixelRatio();
    const auto ax = static_cast<float>(from.x() * ratio - 0.5);
    const auto ay = static_cast<float>(from.y() * ratio - 0.5);
    const auto dx = static_cast<float>((to.x() - from.x()) * ratio);
    const auto dy = static_cast<float>((to.y() - from.y()) * ratio);
    const float reach = m_reach;
    const float square = dx * dx + dy * dy;
    const float inverse = square > 1e-6F ? 1 / square : 0;

    // Each row is searched only within the band along the line, and within the segment's box.
    const bool level = std::abs(dy) < 1e-3F;
    const float slant = level ? 0 : dx / dy;
    const float halfBand = level ? 1e9F : reach * std::sqrt(square) / std::abs(dy);
    const float left = std::max(ax + std::min(dx, 0.0F) - reach, static_cast<float>(m_clip.left()) - 1);
    const float right = std::min(ax + std::max(dx, 0.0F) + reach, static_cast<float>(m_clip.right()));
    const auto after = [](float value) { return static_cast<int>(value + 1); }; // For values from -1.
    const int top = after(std::max(ay + std::min(dy, 0.0F) - reach, static_cast<float>(m_clip.top()) - 1));
    const int bottom = std::min(static_cast<int>(ay + std::max(dy, 0.0F) + reach), m_clip.bottom());
    const auto stride = static_cast<std::size_t>(m_image.width());
    for (int y = top; y <= bottom; ++y) {
        const float py = static_cast<float>(y) - ay;
        const float middle = ax + slant * py;
        const auto last = static_cast<int>(std::max(std::min(middle + halfBand, right), -1.0F));
        for (int x = after(std::min(std::max(middle - halfBand, left), 1e6F)); x <= last; ++x) {
            const float px = static_cast<float>(x) - ax;
            const float along = std::min(std::max((px * dx + py * dy) * inverse, 0.0F), 1.0F);
            const float offX = px - along * dx;
            const float offY = py - along * dy;
            const float coverage = std::min(std::max(reach - std::sqrt(offX * offX + offY * offY), 0.0F), 1.0F);
            cover(static_cast<std::size_t>(y) * stride + static_cast<std::size_t>(x),
                  static_cast<std::uint32_t>(coverage * 255));
        }
    }
}

} // namespace batten
