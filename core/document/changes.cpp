#include "document/changes.h"

#include <batten/editing.h>
#include <batten/renumbering.h>

namespace batten {
std::optional<PointSplice> spliceBetween(CurveId curve, const CurveSpec& from, const CurveSpec& to)
{
    const std::size_t oldCount = from.points.size();
    const std::size_t newCount = to.points.size();
    const std::size_t common = std::min(oldCount, newCount);
    std::size_t head = 0;
    while (head < common && isSamePoint(from, head, to, head))
        ++head;
    if (head == oldCount && head == newCount)
        return std::nullopt;
    std::size_t tail = 0;
    while (head + tail < common && isSamePoint(from, oldCount - 1 - tail, to, newCount - 1 - tail))
        ++tail;
    return PointSplice{curve, head, oldCount - head - tail, pointsFrom(to, head, newCount - head - tail)};
}

void applySplice(PointSplice& splice, CurveSpec& spec)
{
    const std::size_t removed = std::exchange(splice.replaced, splice.points.points.size());
    exchangePoints(spec, splice.first, removed, splice.points);
}

} // namespace batten
