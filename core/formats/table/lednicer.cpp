#include "formats/table/lednicer.h"

namespace batten {
namespace {

/// Whether the points run from a nose to a tail on its right. A flap may lie anywhere, and be turned.
bool isSurface(std::span<const Vec2> points)
{
    if (points.size() < 2 || !(points.back().x > points.front().x))
        return false;
    const Vec2 chord = points.back() - points.front();
    return std::ranges::all_of(points, [&](Vec2 point) {
        const double share = dot(point - points.front(), chord) / dot(chord, chord);
        return share > -0.2 && share < 1.2;
    });
}

bool startTogether(std::span<const Vec2> upper, std::span<const Vec2> lower)
{
    return std::abs(upper.front().x - lower.front().x) < 0.1 * distance(upper.front(), upper.back());
}

} // namespace

std::optional<std::vector<Vec2>> lednicerOutline(std::span<const Vec2> rows, std::span<const std::size_t> gaps)
{
    if (rows.size() < 4)
        return std::nullopt;
    const Vec2 counts = rows[0];
    if (counts.x < 2 || counts.y < 0 || counts.x != std::floor(counts.x) || counts.y != std::floor(counts.y))
        return std::nullopt;
    const std::span<const Vec2> points = rows.subspan(1);
    const bool countsAddUp = counts.x + counts.y == static_cast<double>(points.size());
    const bool gapAfterCounts = !gaps.empty() && gaps[0] == 1;
    if (counts.y == 0) {
        return countsAddUp && gapAfterCounts && isSurface(points)
                   ? std::optional(std::vector(points.begin(), points.end()))
                   : std::nullopt;
    }

    // Files often have their counts wrong, so the blank line between the surfaces is tried first.
    std::vector<std::size_t> splits;
    if (gaps.size() == (gapAfterCounts ? 2U : 1U) && (gapAfterCounts || countsAddUp))
        splits.push_back(gaps.back() - 1);
    if (countsAddUp)
        splits.insert(splits.end(), {static_cast<std::size_t>(counts.x), static_cast<std::size_t>(counts.y)});
    for (const std::size_t split : splits) {
        const std::span<const Vec2> upper = points.first(split);
        const std::span<const Vec2> lower = points.subspan(split);
        if (!isSurface(upper) || !isSurface(lower) || !startTogether(upper, lower))
            continue;
        std::vector<Vec2> outline(upper.rbegin(), upper.rend());
        outline.insert(outline.end(), lower.begin() + (lower.front() == upper.front() ? 1 : 0), lower.end());
        return outline;
    }
    return std::nullopt;
}

} // namespace batten
