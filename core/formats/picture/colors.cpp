// What is read off the colours of a picture.

#include "formats/picture/picture.h"

namespace batten {
namespace {

struct Rgb {
    float red = 0;
    float green = 0;
    float blue = 0;

    /// Of a premultiplied pixel, on white.
    static Rgb of(QRgb pixel)
    {
        const auto onWhite = [clear = 255 - qAlpha(pixel)](int part) { return static_cast<float>(part + clear); };
        return {onWhite(qRed(pixel)), onWhite(qGreen(pixel)), onWhite(qBlue(pixel))};
    }
    Rgb operator-(Rgb other) const { return {red - other.red, green - other.green, blue - other.blue}; }
    float dot(Rgb other) const { return red * other.red + green * other.green + blue * other.blue; }
    float grey() const { return dot({0.3F, 0.55F, 0.15F}); }
};

const QRgb* rowFromBottom(const QImage& picture, int y)
{
    return reinterpret_cast<const QRgb*>(picture.constScanLine(picture.height() - 1 - y));
}

/// The colour of median brightness.
Rgb backgroundOf(const QImage& picture)
{
    std::vector<Rgb> samples;
    for (int y = 0; y < picture.height(); y += picture.height() / 61 + 1) {
        for (int x = 0; x < picture.width(); x += picture.width() / 67 + 1)
            samples.push_back(Rgb::of(rowFromBottom(picture, y)[x]));
    }
    const auto middle = samples.begin() + std::ssize(samples) / 2;
    std::ranges::nth_element(samples, middle, {}, &Rgb::grey);
    return *middle;
}

/// With y up.
QRect pixelsNear(const QImage& picture, Vec2 place, double reach)
{
    const QRectF wanted(place.x - reach, place.y - reach, 2 * reach, 2 * reach);
    return wanted.intersected(picture.rect()).toAlignedRect() & picture.rect();
}

/// The middle of the highest peak, if one stands clearly above both sides.
std::optional<double> middleOfPeak(const std::vector<double>& profile, double least)
{
    if (profile.empty())
        return std::nullopt;
    const auto peak = std::ranges::max_element(profile);
    // Where two lines meet in a corner, one of them raises a side.
    const double floor = std::max(*std::min_element(profile.begin(), peak + 1), *std::min_element(peak, profile.end()));
    if (*peak - floor < least)
        return std::nullopt;
    const auto isLow = [&](double height) { return height - floor < 0.15 * (*peak - floor); };
    const auto end = std::find_if(peak, profile.end(), isLow);
    const auto before = std::find_if(std::make_reverse_iterator(peak), profile.rend(), isLow);
    double weight = 0;
    double moment = 0;
    for (auto height = before.base() - 1; height <= end; ++height) {
        const double above = std::max(*height - floor, 0.0);
        weight += above;
        moment += above * (static_cast<double>(height - profile.begin()) + 0.5);
    }
    return moment / weight;
}

} // namespace

Shades shadesOf(const QImage& picture, std::optional<QColor> color)
{
    Shades shades{static_cast<std::size_t>(picture.width()), static_cast<std::size_t>(picture.height())};
    shades.values.resize(shades.width * shades.height);
    const auto fill = [&](auto shadeOf) {
        for (int y = 0; y < picture.height(); ++y) {
            const QRgb* row = rowFromBottom(picture, y);
            std::transform(row, row + picture.width(), shades.values.begin() + std::ptrdiff_t{y} * picture.width(),
                           [&](QRgb pixel) { return static_cast<std::uint8_t>(shadeOf(Rgb::of(pixel))); });
        }
    };
    if (!color) {
        fill([](Rgb pixel) { return std::min(pixel.grey() + 0.5F, 255.0F); });
        return shades;
    }
    // The edge of a mark blends its colour with the paper's, so it lies on the line between the two.
    const Rgb paper = backgroundOf(picture);
    const Rgb way = Rgb::of(color->rgb()) - paper;
    const float perSquare = 1 / std::max(way.dot(way), 1.0F);
    fill([&](Rgb pixel) {
        const Rgb offset = pixel - paper;
        const float along = offset.dot(way) * perSquare;
        const float aside = std::sqrt(std::max(offset.dot(offset) * perSquare - along * along, 0.0F));
        return 255 -
               255 * std::clamp(std::min(along, 2.4F - along * 1.2F) - 4 * std::max(aside - 0.06F, 0.0F), 0.0F, 1.0F);
    });
    return shades;
}

QColor markColorNear(const QImage& picture, Vec2 place, double reach)
{
    const Rgb paper = backgroundOf(picture);
    const QRect near = pixelsNear(picture, place, reach);
    Rgb best = paper;
    for (int y = near.top(); y <= near.bottom(); ++y) {
        for (int x = near.left(); x <= near.right(); ++x) {
            if (const Rgb own = Rgb::of(rowFromBottom(picture, y)[x]);
                (own - paper).dot(own - paper) > (best - paper).dot(best - paper))
                best = own;
        }
    }
    return {qRound(best.red), qRound(best.green), qRound(best.blue)};
}

Vec2 middleOfLinesNear(const QImage& picture, Vec2 place, double reach)
{
    const float paper = backgroundOf(picture).grey();
    const QRect near = pixelsNear(picture, place, reach);
    std::vector<double> columns(static_cast<std::size_t>(near.width()));
    std::vector<double> rows(static_cast<std::size_t>(near.height()));
    for (int y = 0; y < near.height(); ++y) {
        for (int x = 0; x < near.width(); ++x) {
            const double ink =
                std::abs(Rgb::of(rowFromBottom(picture, near.top() + y)[near.left() + x]).grey() - paper);
            columns[static_cast<std::size_t>(x)] += ink / near.height();
            rows[static_cast<std::size_t>(y)] += ink / near.width();
        }
    }
    const std::optional<double> x = middleOfPeak(columns, 15);
    const std::optional<double> y = middleOfPeak(rows, 15);
    return {x ? near.left() + *x : place.x, y ? near.top() + *y : place.y};
}

} // namespace batten
