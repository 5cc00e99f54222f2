// A click finds the corner of a sheet to a few pixels. Its whole edges find it to a fraction of one.

#include "ink.h"
#include "regression.h"

namespace batten {
namespace {

/// Where the shade changes fastest within `reach` of `place`, along `across`.
std::optional<Vec2> edgeNear(const Shades& picture, Vec2 place, Vec2 across, double reach, double grain)
{
    const auto shadeAt = [&](double way) {
        double sum = 0;
        for (int i = -4; i <= 4; ++i)
            sum += picture.at(place + across * way + leftOf(across) * (i * grain));
        return sum / 9;
    };
    const auto changeAt = [&](double way) { return std::abs(shadeAt(way + grain) - shadeAt(way - grain)); };
    double best = 0;
    double steepest = 0;
    for (int i = 0; i * grain / 2 <= 2 * reach; ++i) {
        if (const double change = changeAt(i * grain / 2 - reach); change > steepest) {
            steepest = change;
            best = i * grain / 2 - reach;
        }
    }
    double weight = 0;
    double moment = 0;
    for (int i = -12; i <= 12; ++i) {
        const double way = best + i * grain / 4;
        const double excess = std::max(changeAt(way) - steepest / 2, 0.0);
        weight += excess;
        moment += excess * way;
    }
    return steepest > 6 ? std::optional(place + across * (moment / weight)) : std::nullopt;
}

std::optional<Ray> edgeOfSheet(const Shades& picture, Vec2 from, Vec2 to, double size, double reach)
{
    constexpr std::size_t stations = 60;
    const double grain = std::max(size / 2000, 1.0);
    std::vector<Vec2> places;
    for (std::size_t i = 0; i < stations; ++i) {
        const Vec2 station = from + (to - from) * (0.05 + 0.9 * static_cast<double>(i) / (stations - 1));
        if (const auto place = edgeNear(picture, station, leftOf(normalized(to - from)), reach, grain))
            places.push_back(*place);
    }
    // The places that something else has drawn aside go one by one, the farthest first.
    while (places.size() > stations / 2) {
        const Ray line = lineNear(places);
        const auto farthest =
            std::ranges::max_element(places, {}, [&](Vec2 place) { return std::abs(line.sideOf(place)); });
        if (std::abs(line.sideOf(*farthest)) <= 1.5 * grain)
            return line;
        places.erase(farthest);
    }
    return std::nullopt;
}

} // namespace

std::optional<std::array<Vec2, 4>> cornersOfSheet(const Shades& picture, const std::array<Vec2, 4>& corners)
{
    const double size = Box::around(corners).size();
    if (picture.values.empty() || !(size < 1e6))
        return std::nullopt;
    std::array<Ray, 4> edges{};
    for (std::size_t i = 0; i < 4; ++i) {
        std::optional<Ray> edge;
        for (double reach = size / 80 + 3; !edge && reach < size / 15 + 4; reach *= 2)
            edge = edgeOfSheet(picture, corners[i], corners[(i + 1) % 4], size, reach);
        if (!edge)
            return std::nullopt;
        edges[i] = *edge;
    }
    std::array<Vec2, 4> found{};
    for (std::size_t i = 0; i < 4; ++i) {
        const std::optional<Vec2> corner = meetingOf(edges[(i + 3) % 4], edges[i]);
        if (!corner)
            return std::nullopt;
        found[i] = *corner;
    }
    return found;
}

} // namespace batten
