#include "ui/canvas/surface.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace batten {
namespace {

constexpr std::int32_t nextStroke = 0x100;

constexpr int lanes = 4;
constexpr float thinReach = 1.85F;

/// A segment from the origin, in pixels.
struct PixelSegment {
    float dx;
    float dy;
    float inverseSquare;
    float reach;
    std::int32_t stroke;
    std::array<float, 3> color;
};

/// Covers `lanes` pixels of a row, of which the first is at (x, y) and those from `count` on stay as they are. It has
/// no branch, so that the compiler does the pixels together.
void coverPixels(const PixelSegment s, float x, float y, int count, QRgb* __restrict pixels,
                 std::int32_t* __restrict covered)
{
#pragma GCC unroll 1
    for (int lane = 0; lane < lanes; ++lane) {
        const float px = x + static_cast<float>(lane);
        const float along = std::min(std::max((px * s.dx + y * s.dy) * s.inverseSquare, 0.0F), 1.0F);
        const float offX = px - along * s.dx;
        const float offY = y - along * s.dy;
        const float inside = std::min(s.reach - std::sqrt(offX * offX + offY * offY), static_cast<float>(count - lane));
        const std::int32_t before = std::max(covered[lane] - s.stroke, 0);
        const std::int32_t after = std::max(static_cast<std::int32_t>(std::min(inside, 1.0F) * 255), before);
        covered[lane] = s.stroke + after;

        // Only what this stroke has not covered yet is blended in.
        const float weight = static_cast<float>(after - before) / (255.001F - static_cast<float>(before));
        const auto mixed = [&](unsigned shift, float over) {
            const auto under = static_cast<float>(static_cast<std::int32_t>(pixels[lane] >> shift & 0xffU));
            const float halfUp =
                under + (over - under) * weight + 0.5F; // Never negative; lround() would not vectorise.
            return static_cast<QRgb>(static_cast<std::int32_t>(halfUp)) << shift;
        };
        pixels[lane] = 0xff000000U | mixed(16, s.color[0]) | mixed(8, s.color[1]) | mixed(0, s.color[2]);
    }
}

/// `weight` is that of `over`, from 0 to 256. Red and blue are mixed in one multiplication.
QRgb blended(QRgb under, QRgb over, std::uint32_t weight)
{
    const auto mix = [&](std::uint32_t mask) {
        return ((over & mask) * weight + (under & mask) * (256 - weight)) >> 8U & mask;
    };
    return 0xff000000U | mix(0xff00ffU) | mix(0x00ff00U);
}

} // namespace

void Surface::prepare(QSize size, double pixelRatio)
{
    const QSize pixels(static_cast<int>(std::ceil(size.width() * pixelRatio)) + lanes, // For the last lanes of a row.
                       std::max(static_cast<int>(std::ceil(size.height() * pixelRatio)), 1));
    if (pixels != m_image.size()) {
        m_image = QImage(pixels, QImage::Format_RGB32);
        m_pixels = reinterpret_cast<QRgb*>(m_image.bits());
        m_stride = pixels.width();
        m_covered.assign(static_cast<std::size_t>(m_image.sizeInBytes()) / sizeof(QRgb), 0);
    }
    m_image.setDevicePixelRatio(m_ratio = pixelRatio);
    if (m_lastStroke > 1 << 29) {
        std::ranges::fill(m_covered, 0);
        m_lastStroke = 0;
    }
}

QRect Surface::pixelsOf(const QRectF& area) const
{
    return QRectF(area.topLeft() * m_ratio, area.size() * m_ratio).toAlignedRect() &
           m_image.rect().adjusted(0, 0, -lanes, 0);
}

Stroke Surface::beginStroke(const QRect& clip, QRgb color, double width)
{
    Stroke stroke;
    stroke.m_pixels = m_pixels;
    stroke.m_covered = m_covered.data();
    stroke.m_stride = m_stride;
    stroke.m_ratio = m_ratio;
    stroke.m_clip = clip;
    stroke.m_color = color;
    stroke.m_reach = static_cast<float>(width * m_ratio + 1) / 2;
    stroke.m_stroke = stroke.m_reach <= thinReach ? 0 : m_lastStroke += nextStroke;
    return stroke;
}

void Stroke::addSegment(QPointF from, QPointF to)
{
    if (m_clip.isEmpty())
        return;
    const QPointF start = from * m_ratio;
    const QPointF end = to * m_ratio;
    if (m_reach <= thinReach)
        addThin(start, end);
    else
        addWide(start, end);
}

void Stroke::addThin(QPointF from, QPointF to)
{
    // As in Wu's lines: one slice across the line for each pixel along it. "u" is the axis that it mostly follows.
    const bool steep = std::abs(to.y() - from.y()) > std::abs(to.x() - from.x());
    const QPointF a = steep ? from.transposed() : from;
    const QPointF b = steep ? to.transposed() : to;
    const QRect clip = steep ? QRect(m_clip.topLeft().transposed(), m_clip.size().transposed()) : m_clip;
    const double run = b.x() - a.x();
    const double slope = run != 0 ? (b.y() - a.y()) / run : 0;
    const double half = (m_reach - 0.5) * std::sqrt(1 + slope * slope);

    // Slices that go on the same way fit together. Anywhere else the line starts a little early, to leave no notch.
    const int heading = (steep ? 2 : 0) + (run > 0 ? 1 : 0);
    const bool goesOn = std::exchange(m_heading, heading) == heading && from.x() == m_end.x() && from.y() == m_end.y();
    m_end = to;
    const double lead = a.x() - (goesOn ? 0 : std::copysign(0.45 * half, run));
    const auto pixelAfter = [](double u, int low, int high) {
        return static_cast<int>(std::clamp<double>(u + 0.5, low, high + 1));
    };
    const int end = pixelAfter(std::max(lead, b.x()), clip.left(), clip.right());
    const std::ptrdiff_t along = steep ? m_stride : 1;
    const std::ptrdiff_t across = steep ? 1 : m_stride;
    const QRgb color = m_color;
    const int first = pixelAfter(std::min(lead, b.x()), clip.left(), clip.right());

    // Across the line, in 256ths of a pixel with 16 more bits, so that a step is one addition.
    const auto fixed = [](double v) { return static_cast<std::int64_t>(v * 0x1p24); };
    const std::int64_t step = fixed(slope);
    const std::int64_t width = fixed(2 * half);
    const int least = 256 * clip.top();
    const int most = 256 * (clip.bottom() + 1);
    std::int64_t edge = fixed(a.y() + slope * (first + 0.5 - a.x()) - half);
    QRgb* slice = m_pixels + first * along;
    for (int u = first; u < end; ++u, edge += step, slice += along) {
        const int low = std::max(static_cast<int>(edge >> 16), least);
        const int high = std::min(static_cast<int>((edge + width) >> 16), most);
        if (low >= high)
            continue;
        QRgb* pixel = slice + (low >> 8) * across;
        int v = (low | 255) + 1;
        *pixel = blended(*pixel, color, static_cast<std::uint32_t>(std::min(high, v) - low));
        for (; v < high; v += 256) {
            pixel += across;
            *pixel = blended(*pixel, color, static_cast<std::uint32_t>(std::min(high - v, 256)));
        }
    }
}

void Stroke::addWide(QPointF from, QPointF to)
{
    // Shifted by half a pixel, so that the middles of the pixels are at whole numbers.
    const auto ax = static_cast<float>(from.x() - 0.5);
    const auto ay = static_cast<float>(from.y() - 0.5);
    const auto dx = static_cast<float>(to.x() - from.x());
    const auto dy = static_cast<float>(to.y() - from.y());
    const float reach = m_reach;
    const float square = dx * dx + dy * dy;
    const PixelSegment segment{
        dx,
        dy,
        square > 1e-6F ? 1 / square : 0,
        reach,
        m_stroke,
        {static_cast<float>(qRed(m_color)), static_cast<float>(qGreen(m_color)), static_cast<float>(qBlue(m_color))}};

    // Each row is searched only within the band along the line, and within the segment's box.
    const bool level = std::abs(dy) < 1e-3F;
    const float slant = level ? 0 : dx / dy;
    const float halfBand = level ? 1e9F : reach * std::sqrt(square) / std::abs(dy);
    const float left = std::max(ax + std::min(dx, 0.0F) - reach, static_cast<float>(m_clip.left()) - 1);
    const float right = std::min(ax + std::max(dx, 0.0F) + reach, static_cast<float>(m_clip.right()));
    const auto after = [](float value) { return static_cast<int>(value + 1); }; // For values from -1.
    const int top = after(std::max(ay + std::min(dy, 0.0F) - reach, static_cast<float>(m_clip.top()) - 1));
    const int bottom = std::min(static_cast<int>(ay + std::max(dy, 0.0F) + reach), m_clip.bottom());
    const auto stride = static_cast<std::size_t>(m_stride);
    for (int y = top; y <= bottom; ++y) {
        const float py = static_cast<float>(y) - ay;
        const float middle = ax + slant * py;
        const auto last = static_cast<int>(std::max(std::min(middle + halfBand, right), -1.0F));
        for (int x = after(std::min(std::max(middle - halfBand, left), 1e6F)); x <= last; x += lanes) {
            const std::size_t pixel = static_cast<std::size_t>(y) * stride + static_cast<std::size_t>(x);
            coverPixels(segment, static_cast<float>(x) - ax, py, last - x + 1, m_pixels + pixel, &m_covered[pixel]);
        }
    }
}

} // namespace batten
