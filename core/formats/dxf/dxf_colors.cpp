#include "formats/dxf/dxf_colors.h"

#include <algorithm>
#include <array>

namespace batten {
namespace {

/// From 10 to 249 there are 24 hues, 15° apart, each at five values, each of those full and half saturated.
constexpr QRgb shadeOf(int index)
{
    constexpr std::array values{255, 165, 127, 76, 38};
    const int value = values[static_cast<std::size_t>(index % 10 / 2)];
    const auto channel = [&](int peak) {
        const int away = (index / 10 - 1 - peak + 24) % 24; // In steps of hue.
        const int quarters = std::clamp(8 - std::min(away, 24 - away), 0, 4);
        return value * (index % 2 == 0 ? 2 * quarters : 4 + quarters) / 8;
    };
    return qRgb(channel(0), channel(8), channel(16));
}

constexpr auto indexedColors = [] {
    std::array<QRgb, 256> colors{0, 0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0, 0x808080, 0xc0c0c0};
    for (std::size_t index = 10; index < colors.size(); ++index) {
        const int grey = 51 + (static_cast<int>(index) - 250) * 204 / 5;
        colors[index] = index < 250 ? shadeOf(static_cast<int>(index)) : qRgb(grey, grey, grey);
    }
    return colors;
}();

} // namespace

QColor colorOfIndex(int index)
{
    return QColor::fromRgb(indexedColors[index >= 1 && index <= 255 ? static_cast<std::size_t>(index) : 7]);
}

int indexOfColor(const QColor& color)
{
    thread_local std::pair<QRgb, int> last; // Most curves have the colour of the one before.
    if (last.first == color.rgb())
        return last.second;
    const auto gapTo = [wanted = color.rgb()](QRgb other) {
        const std::array gaps{qRed(other) - qRed(wanted), qGreen(other) - qGreen(wanted), qBlue(other) - qBlue(wanted)};
        return gaps[0] * gaps[0] + gaps[1] * gaps[1] + gaps[2] * gaps[2];
    };
    const std::ptrdiff_t nearest =
        std::ranges::min_element(indexedColors.begin() + 1, indexedColors.end(), {}, gapTo) - indexedColors.begin();
    last = {color.rgb(), static_cast<int>(nearest)};
    return last.second;
}

} // namespace batten
