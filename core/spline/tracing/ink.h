#pragma once

#include <batten/tracing.h>

#include <utility>

namespace batten {

/// The shade of the paper once the light is even. There is room above it for noise.
inline constexpr double paperShade = 200;

/// Divides the picture by the light that falls on its paper, which is the lighter of what it shows.
void evenOutLight(Shades& picture);

/// A picture of dark marks on evenly lit paper, with little noise.
struct Ink {
    Shades shades;
    double threshold = 0; ///< Never a whole number, so that no pixel lies on an edge.
    double darkest = 0;   ///< The usual shade of the marks.

    /// False beyond the picture.
    bool covers(std::ptrdiff_t x, std::ptrdiff_t y) const
    {
        const auto column = static_cast<std::size_t>(x);
        const auto row = static_cast<std::size_t>(y);
        return column < shades.width && row < shades.height && shades.values[row * shades.width + column] < threshold;
    }
    double diagonal() const
    {
        return norm(Vec2{static_cast<double>(shades.width), static_cast<double>(shades.height)});
    }
};

/// Fills in the threshold and the polarity of `options`. Throws Error if the picture is blank.
Ink inkOf(Shades picture, TraceOptions& options, const Progress& progress);

/// Places along an edge or a stroke, about a pixel apart.
struct Trail {
    std::vector<Vec2> points{};
    bool closed = false; ///< It does not repeat its first point.
    double blur = 0;     ///< Within about this of a corner, the trail cuts it.
};

/// Both leave out marks that are less than `speck` across, and count them in `specks`.
std::vector<Trail> outlinesOf(const Ink& ink, double speck, std::size_t& specks, const Progress& progress);
std::vector<Trail> strokesOf(const Ink& ink, double speck, std::size_t& specks, const Progress& progress);

/// Throws Error past mostTracedCurves.
void requireFewTrails(std::size_t count);

/// The one that has that share of the others below it. It reorders them.
inline double quantileOf(std::span<double> values, double share)
{
    if (values.empty())
        return 0;
    const auto wanted =
        values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1) + 0.5 - 1e-9);
    std::nth_element(values.begin(), wanted, values.end());
    return *wanted;
}

} // namespace batten
