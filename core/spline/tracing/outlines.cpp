// Marching squares: each outline is walked with the ink on its left, and crosses from a pixel of ink to one of paper
// where their shades, taken as linear between them, pass the threshold.

#include "ink.h"

#include <numbers>

namespace batten {
namespace {

class OutlineWalker {
public:
    explicit OutlineWalker(const Ink& ink) : m_ink(ink), m_isWalked(ink.shades.values.size()) {}

    /// Whether the right side of this pixel is on an outline that has not been walked.
    bool startsOutline(std::ptrdiff_t x, std::ptrdiff_t y) const
    {
        return m_ink.covers(x, y) && !m_ink.covers(x + 1, y) && !m_isWalked[indexOf({x, y})];
    }

    Trail walkFrom(std::ptrdiff_t x, std::ptrdiff_t y)
    {
        Trail trail{.closed = true};
        m_steps.clear();
        const Pixel start{x, y};
        constexpr Pixel right{1, 0};
        Pixel inside = start;
        Pixel outward = right;
        do {
            if (outward == right)
                m_isWalked[indexOf(inside)] = true;
            trail.points.push_back(crossing(inside, outward));
            const Pixel ahead{-outward.y, outward.x};
            if (covers(inside + ahead + outward)) {
                inside = inside + ahead + outward;
                outward = {-ahead.x, -ahead.y};
            } else if (covers(inside + ahead)) {
                inside = inside + ahead;
            } else {
                outward = ahead;
            }
        } while (inside != start || outward != right);
        // The width of the Gaussian that would make an edge this steep.
        const double steepness = std::max(quantileOf(m_steps, 0.75), 1.0);
        trail.blur = std::clamp((paperShade - m_ink.darkest) / steepness / std::sqrt(2 * std::numbers::pi), 0.5, 20.0);
        return trail;
    }

private:
    struct Pixel {
        std::ptrdiff_t x = 0;
        std::ptrdiff_t y = 0;

        Pixel operator+(Pixel other) const { return {x + other.x, y + other.y}; }
        bool operator==(const Pixel&) const = default;
        Vec2 vector() const { return {static_cast<double>(x), static_cast<double>(y)}; }
    };

    bool covers(Pixel pixel) const { return m_ink.covers(pixel.x, pixel.y); }
    std::size_t indexOf(Pixel pixel) const
    {
        return static_cast<std::size_t>(pixel.y) * m_ink.shades.width + static_cast<std::size_t>(pixel.x);
    }

    Vec2 crossing(Pixel inside, Pixel outward)
    {
        const Vec2 middle = inside.vector() + Vec2{0.5, 0.5};
        const double own = m_ink.shades.values[indexOf(inside)];
        const double step = m_ink.shades.at(middle + outward.vector()) - own; // 0 at the edge of the picture.
        if (step > 0)
            m_steps.push_back(step);
        return middle + outward.vector() * (step > 0 ? (m_ink.threshold - own) / step : 0.5);
    }

    const Ink& m_ink;
    std::vector<bool> m_isWalked;
    std::vector<double> m_steps;
};

/// Of the circle with the same area.
double diameterOf(std::span<const Vec2> loop)
{
    double area = 0;
    for (std::size_t i = 2; i < loop.size(); ++i)
        area += cross(loop[i - 1] - loop[0], loop[i] - loop[0]) / 2;
    return 2 * std::sqrt(std::abs(area) / std::numbers::pi);
}

} // namespace

std::vector<Trail> outlinesOf(const Ink& ink, double speck, std::size_t& specks, const Progress& progress)
{
    std::vector<Trail> trails;
    OutlineWalker walker(ink);
    const auto width = static_cast<std::ptrdiff_t>(ink.shades.width);
    const auto height = static_cast<std::ptrdiff_t>(ink.shades.height);
    for (std::ptrdiff_t y = 0; y < height; ++y) {
        if (y % 64 == 0)
            report(progress, static_cast<double>(y) / static_cast<double>(height));
        for (std::ptrdiff_t x = 0; x < width; ++x) {
            if (!walker.startsOutline(x, y))
                continue;
            Trail trail = walker.walkFrom(x, y);
            if (diameterOf(trail.points) < std::max(speck, 1.5))
                ++specks;
            else
                trails.push_back(std::move(trail));
        }
        requireFewTrails(trails.size());
    }
    return trails;
}

} // namespace batten
