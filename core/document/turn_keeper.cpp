#include "document/turn_keeper.h"

#include <batten/turns.h>

namespace batten {
namespace {

std::array<Vec2, 2> chordsAround(const CurveSpec& spec, std::size_t point)
{
    const std::vector<Vec2>& points = spec.points;
    return {points[point] - points[(point + points.size() - 1) % points.size()],
            points[(point + 1) % points.size()] - points[point]};
}

double degreesFrom(Vec2 from, Vec2 to)
{
    return degreesOf({dot(from, to), cross(from, to)});
}

} // namespace

TurnKeeper::TurnKeeper(const Document& document, CurveId curve, std::span<const std::size_t> moving) : m_curve(curve)
{
    const CurveSpec& spec = document.spec(curve);
    if (!infoOf(spec.settings.method).takesTurns)
        return;
    const std::size_t count = spec.points.size();
    for (const std::size_t point : moving) {
        for (const std::size_t other : {(point + count - 1) % count, (point + 1) % count}) {
            if (std::ranges::binary_search(moving, other))
                continue;
            for (const std::size_t end : {point, other})
                m_held.push_back({end, turnAt(spec, end), chordsAround(spec, end)});
        }
    }
}

void TurnKeeper::forgetUnsolved(const Document& document)
{
    const Curve* curve = document.solved(m_curve).curve();
    if (!curve)
        return;
    const std::size_t n = curve->sites().spanCount();
    const auto isNearUnsolved = [&](const Held& held) {
        const std::size_t site = curve->siteOf(held.point) + 3 * n;
        return std::ranges::any_of(
            std::array{site - 3, site - 2, site - 1, site, site + 1, site + 2},
            [&](std::size_t span) { return std::ranges::binary_search(curve->unsolvedSpans(), span % n); });
    };
    for (Held& held : m_held) {
        if (isNearUnsolved(held))
            held.turn.reset();
    }
}

void TurnKeeper::keep(Edit& edit) const
{
    for (const auto& [point, turn, chords] : m_held) {
        const std::array<Vec2, 2> now = chordsAround(edit.document().spec(m_curve), point);
        const double next = turn.value_or(0) + degreesFrom(chords[1], now[1]) - degreesFrom(chords[0], now[0]);
        // At a very hairpin, the short way might be on either side.
        const bool isNeeded = turn && std::abs(next) > 180 - 1e-6 && std::abs(next) <= largestTurn;
        edit.setTurn(m_curve, point, isNeeded ? std::optional(next) : std::nullopt);
    }
}

} // namespace batten
