// Telling the marks from the paper.

#include "ink.h"

#include <batten/error.h>

#include <numeric>

namespace batten {
namespace {

class Histogram {
public:
    Histogram() = default;
    explicit Histogram(std::span<const std::uint8_t> values)
    {
        for (const std::uint8_t value : values)
            add(value);
    }

    void add(std::size_t value) { ++m_counts[value]; }
    double countBelow(double shade) const
    {
        const auto end = static_cast<std::ptrdiff_t>(std::clamp(std::ceil(shade), 0.0, 256.0));
        return static_cast<double>(std::accumulate(m_counts.begin(), m_counts.begin() + end, std::size_t{0}));
    }
    /// The shade of the pixel that has `rank` darker ones.
    double shadeOfRank(double rank) const
    {
        std::size_t shade = 0;
        while (shade < 255 && (rank -= static_cast<double>(m_counts[shade])) >= 0)
            ++shade;
        return static_cast<double>(shade);
    }
    double quantile(double share) const { return shadeOfRank(share * countBelow(256)); }

private:
    std::array<std::size_t, 256> m_counts{};
};

Histogram rimOf(const Shades& picture, std::size_t inset)
{
    Histogram rim;
    for (std::size_t x = inset; x < picture.width - inset; ++x) {
        rim.add(picture.values[inset * picture.width + x]);
        rim.add(picture.values[(picture.height - 1 - inset) * picture.width + x]);
    }
    for (std::size_t y = inset; y < picture.height - inset; ++y) {
        rim.add(picture.values[y * picture.width + inset]);
        rim.add(picture.values[(y + 1) * picture.width - 1 - inset]);
    }
    return rim;
}

/// The background is what most of the rim shows, or a light margin all round a part that fills the picture. The marks
/// lie on the side to which the shades reach farther from it.
bool looksLightOnDark(const Shades& picture)
{
    const double rim = rimOf(picture, std::min(picture.width, picture.height) / 40).quantile(0.5);
    const Histogram all(picture.values);
    const double background = std::max(rim, rimOf(picture, 0).quantile(0.1)) + 30;
    return (all.quantile(0.9995) + 30) / background > 1.15 * background / (all.quantile(0.0005) + 30);
}

/// A drawing or a good scan has no light to take out, and a large part that is pale or fills it could pass for a
/// shadow. Returns whether the picture is such a one, and has been given the paper's shade.
bool evenOutIfFlat(Shades& picture)
{
    const Histogram rim = rimOf(picture, 0);
    const double paper = rim.quantile(0.5);
    if (rim.quantile(0.9) - rim.quantile(0.1) > 3 || paper < 30 || Histogram(picture.values).quantile(0.95) > paper + 4)
        return false;
    for (std::uint8_t& shade : picture.values)
        shade = static_cast<std::uint8_t>(std::lround(std::min(shade * paperShade / paper, 255.0)));
    return true;
}

/// The standard deviation, from the median difference between pixels two apart.
double noiseOf(const Shades& picture)
{
    Histogram differences;
    for (std::size_t i = 2; i < picture.values.size(); i += 7)
        differences.add(static_cast<std::size_t>(std::abs(picture.values[i] - picture.values[i - 2])));
    return 1.05 * differences.quantile(0.5);
}

/// By 1, 2, 1 each way, which leaves a straight edge where it is.
void soften(Shades& picture)
{
    const std::size_t width = picture.width;
    std::vector<std::uint8_t> below(picture.values.begin(),
                                    picture.values.begin() + static_cast<std::ptrdiff_t>(width));
    std::vector<std::uint16_t> sums(width + 2);
    for (std::size_t y = 0; y < picture.height; ++y) {
        std::uint8_t* row = &picture.values[y * width];
        const std::uint8_t* above = y + 1 < picture.height ? row + width : row;
        for (std::size_t x = 0; x < width; ++x)
            sums[x + 1] = static_cast<std::uint16_t>(below[x] + 2 * row[x] + above[x]);
        std::copy_n(row, width, below.begin());
        sums[0] = sums[1];
        sums[width + 1] = sums[width];
        for (std::size_t x = 0; x < width; ++x)
            row[x] = static_cast<std::uint8_t>((sums[x] + 2 * sums[x + 1] + sums[x + 2] + 8) / 16);
    }
}

/// The median of what is darker than halfway to it. Starting from the darkest keeps a pale grid out.
double usualInkOf(const Histogram& shades)
{
    const double paper = shades.countBelow(paperShade);
    const double noise = 1.48 * (shades.shadeOfRank((paper + shades.countBelow(256)) / 2) - paperShade);
    const double marked = shades.countBelow(paperShade - std::max(6 * noise, 14.0));
    if (marked < 8)
        throw Error("The picture is blank: nothing in it stands out from its background.");
    double ink = shades.shadeOfRank(0.03 * marked);
    for (int round = 0; round < 4; ++round)
        ink = shades.shadeOfRank(shades.countBelow((ink + paperShade) / 2) / 2);
    return ink;
}

} // namespace

double Shades::at(Vec2 place) const
{
    const double x = std::clamp(place.x - 0.5, 0.0, static_cast<double>(width - 1));
    const double y = std::clamp(place.y - 0.5, 0.0, static_cast<double>(height - 1));
    const auto left = static_cast<std::size_t>(x);
    const auto bottom = static_cast<std::size_t>(y);
    const auto inRow = [&](std::size_t row) {
        const double first = values[row * width + left];
        return first + (x - std::floor(x)) * (values[row * width + std::min(left + 1, width - 1)] - first);
    };
    const double lower = inRow(bottom);
    return lower + (y - std::floor(y)) * (inRow(std::min(bottom + 1, height - 1)) - lower);
}

Ink inkOf(Shades picture, TraceOptions& options, const Progress& progress)
{
    if (!options.isLightOnDark)
        options.isLightOnDark = looksLightOnDark(picture);
    if (options.isLightOnDark == true)
        std::ranges::transform(picture.values, picture.values.begin(), [](std::uint8_t shade) { return 255 - shade; });
    report(progress, 0.2);
    if (!evenOutIfFlat(picture))
        evenOutLight(picture);
    for (const double noise = noiseOf(picture); const double level : {2, 8, 16, 20}) {
        report(progress, 0.6);
        if (noise > level)
            soften(picture);
    }
    const double darkest = usualInkOf(Histogram(picture.values));
    // An edge is halfway. A thin stroke may be paler than that in places, and its middle does not depend on this.
    const double share = options.kind == TraceKind::Outline ? 0.5 : 0.62;
    const double threshold = options.threshold.value_or(std::lerp(darkest, paperShade, share) / paperShade);
    options.threshold = threshold;
    return {std::move(picture), std::round(threshold * paperShade * 16) / 16 + 1e-3, darkest};
}

} // namespace batten
