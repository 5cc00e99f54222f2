#include "document/turn_keeper.h"

namespace batten {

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
                m_held.push_back({end, turnAt(spec, end)});
        }
    }
}

bool TurnKeeper::forgetUnsolved(const Document& document)
{
    const Curve* curve = document.solved(m_curve).curve();
    const auto isLost = [&](const Held& held) {
        const std::size_t n = curve->sites().spanCount();
        const std::size_t site = curve->siteOf(held.point) + 2 * n;
        const auto isUnsolved = [&](std::size_t span) {
            return std::ranges::binary_search(curve->unsolvedSpans(), span % n);
        };
        return document.spec(m_curve).turns.contains(held.point) &&
               std::ranges::any_of(std::array{site - 2, site - 1, site, site + 1}, isUnsolved);
    };
    if (!curve || std::ranges::none_of(m_held, isLost))
        return false;
    for (Held& held : m_held) // Loops often come in pairs, of which one alone has no solution either.
        held.turn.reset();
    return true;
}

void TurnKeeper::keep(Edit& edit) const
{
    for (const auto& [point, before] : m_held) {
        const std::optional<Turn> now = turnAt(edit.document().spec(m_curve), point);
        std::optional<double> next;
        if (before && now)
            next = before->taken + std::remainder(now->shortWay - before->shortWay, 360);
        const bool isLongWay = now && next && std::abs(*next - now->shortWay) > 180 && std::abs(*next) <= largestTurn;
        edit.setTurn(m_curve, point, isLongWay ? next : std::nullopt);
    }
}

} // namespace batten
