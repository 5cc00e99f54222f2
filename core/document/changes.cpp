#include "document/changes.h"

#include <batten/editing.h>
#include <batten/renumbering.h>

namespace batten {
namespace {

std::size_t bytesOfSpec(const CurveSpec& spec)
{
    constexpr std::size_t node = 48; // What a map adds to each entry.
    return spec.points.size() * sizeof(Vec2) + spec.parameters.size() * sizeof(double) +
           spec.joints.size() * (sizeof(Joint) + node) +
           (spec.bulges.size() + spec.turns.size()) * (sizeof(double) + node);
}

} // namespace

std::size_t bytesHeldBy(const Change& change)
{
    std::size_t bytes = sizeof(Change);
    if (const auto* move = std::get_if<PointMove>(&change))
        bytes += move->indices.size() * (sizeof(std::size_t) + sizeof(Vec2));
    else if (const auto* splice = std::get_if<PointSplice>(&change))
        bytes += bytesOfSpec(splice->points);
    else if (const auto* presence = std::get_if<PresenceChange>(&change); presence && presence->content)
        bytes += bytesOfSpec(presence->content->spec);
    else if (const auto* order = std::get_if<OrderChange>(&change))
        bytes += order->order.size() * sizeof(CurveId);
    else if (const auto* layers = std::get_if<LayersChange>(&change))
        bytes += layers->layers.all().size() * 3 * sizeof(Layer);
    else if (const auto* picture = std::get_if<BackdropChange>(&change); picture && picture->backdrop)
        bytes += picture->backdrop->file.isDetached() ? static_cast<std::size_t>(picture->backdrop->file.size()) : 0;
    return bytes;
}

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
