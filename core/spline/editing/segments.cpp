#include "internal.h"

namespace batten {

CurveSpec curveOfSegments(std::span<const Segment> segments, bool closed)
{
    if (segments.empty())
        throw Error("A curve needs at least one segment.");
    const auto bezierOf = [](const Segment& segment) {
        const Arc* arc = std::get_if<Arc>(&segment);
        return arc ? arc->toBezier() : std::get<Bezier>(segment);
    };
    const auto isFree = [](const Segment& segment) { return std::holds_alternative<Bezier>(segment); };
    CurveSpec spec{.settings = {.closed = closed}};
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const Segment& before = segments[(i + segments.size() - 1) % segments.size()];
        const Segment& after = segments[i];
        spec.points.push_back(bezierOf(after).p0);
        if (!isFree(after))
            spec.bulges.emplace_hint(spec.bulges.end(), i, std::get<Arc>(after).bulge);
        if ((i == 0 && !closed) || !(isFree(before) || isFree(after)))
            continue;
        Joint joint{Joint::Kind::Tangent, arrivingHandle(bezierOf(before)), leavingHandle(bezierOf(after))};
        // Files round their handles. But next to a line or an arc, a tangent point would turn its handle.
        if (!areOpposite(joint.before, joint.after, isFree(before) && isFree(after) ? 1e-3 : 1e-12))
            joint = {Joint::Kind::Corner, isFree(before) ? joint.before : std::nullopt,
                     isFree(after) ? joint.after : std::nullopt};
        spec.joints.emplace_hint(spec.joints.end(), i, joint);
    }
    if (closed)
        return spec;
    spec.points.push_back(bezierOf(segments.back()).p3);
    if (isFree(segments.front()))
        spec.settings.start = {EndCondition::handle(leavingHandle(bezierOf(segments.front())))};
    if (isFree(segments.back()))
        spec.settings.end = {EndCondition::handle(arrivingHandle(bezierOf(segments.back())))};
    return spec;
}

} // namespace batten
