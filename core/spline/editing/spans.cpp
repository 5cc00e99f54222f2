// What kind a span is, and the sizes of an arc.

#include "internal.h"

#include "../algebra/scalar.h"

#include <numbers>

namespace batten {
namespace {

/// The arc of that radius between the lines that `arc` is tangent to. Throws Error if it does not fit on them.
Arc refitted(const Arc& arc, const Arc& before, const Arc& after, double radius)
{
    const double reach = std::tan(std::abs(arc.sweep()) / 2); // From the corner to each end, in radii.
    const double growth = (radius - arc.radius()) * reach;
    if (growth >= std::min(before.length(), after.length()))
        throw Error("The lines beside the arc are too short for that radius.");
    return {arc.from - before.direction(1) * growth, arc.to + after.direction(0) * growth, arc.bulge};
}

Arc arcToChange(const CurveSpec& spec, std::size_t span)
{
    const std::optional<Arc> arc = lineOrArcOf(spec, span);
    if (!arc || arc->isLine())
        throw Error("Span " + std::to_string(span + 1) + " is no arc.");
    return *arc;
}

} // namespace

std::size_t spanCountOf(const CurveSpec& spec)
{
    return spec.points.size() < 2 ? 0 : spec.points.size() - (isLoop(spec.settings) ? 0 : 1);
}

std::size_t spanAt(const CurveSpec& spec, const Curve& curve, double t)
{
    const std::size_t site = curve.sites().locate(t).span;
    std::size_t point = curve.pointOf(site);
    while (point + 1 < spec.points.size() && curve.siteOf(point + 1) == site) // Of points that merged, the last leaves.
        ++point;
    return point;
}

std::optional<Arc> lineOrArcOf(const CurveSpec& spec, std::size_t span)
{
    const auto found = spec.bulges.find(span);
    if (span >= spanCountOf(spec) || (found == spec.bulges.end() && !infoOf(spec.settings.method).isStraight))
        return std::nullopt;
    return Arc{spec.points[span], spec.points[(span + 1) % spec.points.size()],
               found == spec.bulges.end() ? 0 : found->second};
}

SpanKind kindOfSpan(const CurveSpec& spec, std::size_t span)
{
    const std::optional<Arc> arc = lineOrArcOf(spec, span);
    return !arc ? SpanKind::Free : arc->isLine() ? SpanKind::Line : SpanKind::Arc;
}

bool hasArcs(const CurveSpec& spec)
{
    return std::ranges::any_of(spec.bulges, [count = spanCountOf(spec)](const auto& entry) {
        return entry.second != 0 && entry.first < count;
    });
}

bool hasFreeSpans(const CurveSpec& spec)
{
    const std::size_t count = spanCountOf(spec);
    return !infoOf(spec.settings.method).isStraight && spec.bulges.size() - spec.bulges.count(count) < count;
}

SpansAround::SpansAround(const CurveSpec& spec, std::size_t point)
    : before(lineOrArcOf(spec, (point == 0 ? spec.points.size() : point) - 1)), after(lineOrArcOf(spec, point))
{
}

bool SpansAround::formCorner() const
{
    return before && after && !areOpposite(-before->direction(1), after->direction(0), 1e-7);
}

CurveSpec withArcRadius(CurveSpec spec, std::size_t span, double radius)
{
    const Arc arc = arcToChange(spec, span);
    const std::size_t next = (span + 1) % spec.points.size();
    const SpansAround start(spec, span);
    const SpansAround end(spec, next);
    if (!(radius > 0 && radius <= largestCoordinate))
        throw Error("A radius must be more than 0, and within the limit of 1e100.");
    if (start.before && start.before->isLine() && !start.formCorner() && end.after && end.after->isLine() &&
        !end.formCorner() && std::abs(arc.bulge) < 1 - 1e-9) {
        const Arc fillet = refitted(arc, *start.before, *end.after, radius);
        spec.points[span] = fillet.from;
        spec.points[next] = fillet.to;
        return spec;
    }
    const double sine = distance(arc.from, arc.to) / 2 / radius; // Of half the sweep.
    if (sine > 1 + 1e-12)
        throw Error("An arc's radius is at least half the distance between its ends.");
    const double cosine = sine > 1 - 1e-15 ? 0 : std::sqrt(1 - sine * sine);
    const double smaller = std::min(sine / (1 + cosine), 1.0);
    spec.bulges[span] =
        std::copysign(std::abs(arc.bulge) > 1 ? std::min(1 / smaller, largestBulge) : smaller, arc.bulge);
    return spec;
}

CurveSpec withArcLength(CurveSpec spec, std::size_t span, double length)
{
    const Arc arc = arcToChange(spec, span);
    const double ratio = distance(arc.from, arc.to) / length;
    if (!(ratio < 1 && ratio > 1e-5))
        throw Error("An arc must be longer than the distance between its ends, but not 100,000 times as long.");
    const double half = findRoot([ratio](double x) { return std::sin(x) / x - ratio; }, 1e-9, std::numbers::pi);
    spec.bulges[span] = std::copysign(std::tan(half / 2), arc.bulge);
    return spec;
}

} // namespace batten
