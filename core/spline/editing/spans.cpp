#include "internal.h"

#include "../algebra/scalar.h"

#include <batten/measures.h>
#include <batten/path.h>

#include <numbers>

namespace batten {
namespace {

Vec2 leavingHandle(const Bezier& bezier)
{
    return bezier.p1 - bezier.p0;
}

Vec2 arrivingHandle(const Bezier& bezier)
{
    return bezier.p2 - bezier.p3;
}

/// The joint under which the spans round `point`, one of which is a line or an arc, keep their handles once free.
Joint jointThatHolds(const CurveSpec& spec, std::size_t point)
{
    const SpansAround around(spec, point);
    const auto found = spec.joints.find(point);
    Joint joint = found == spec.joints.end() ? Joint{Joint::Kind::Tangent} : found->second;
    if (around.before && around.after)
        joint.kind = around.formCorner() ? Joint::Kind::Corner : Joint::Kind::Tangent;
    if (around.before)
        joint.before = arrivingHandle(around.before->toBezier());
    if (around.after)
        joint.after = leavingHandle(around.after->toBezier());
    if (joint.kind == Joint::Kind::Corner)
        return joint;
    const std::size_t count = spec.points.size();
    const auto lengthToward = [&](std::optional<Vec2> handle, std::size_t neighbour) {
        return handle ? norm(*handle) : distance(spec.points[point], spec.points[neighbour % count]) / 3;
    };
    if (around.before && !around.after)
        joint.after = around.before->direction(1) * lengthToward(joint.after, point + 1);
    if (around.after && !around.before)
        joint.before = around.after->direction(0) * -lengthToward(joint.before, point + count - 1);
    return joint;
}

/// Sets a line or an arc of `old` free in `spec`. Its handles are pinned at corners and ends, or if `pinsAll`.
void setFree(CurveSpec& spec, const CurveSpec& old, std::size_t span, bool pinsAll)
{
    const bool isLine = old.bulges.at(span) == 0;
    spec.bulges.erase(span);
    for (const Side side : {Side::Start, Side::End}) {
        const std::size_t point = side == Side::Start ? span : (span + 1) % old.points.size();
        Joint joint = jointThatHolds(old, point);
        std::optional<Vec2>& own = side == Side::Start ? joint.after : joint.before;
        const bool pins =
            pinsAll || (!isLine && std::abs(old.bulges.at(span)) <= 1 && infoOf(spec.settings.method).takesHandles);
        if (!old.settings.closed && point == pointAtEnd(old, side)) {
            conditionsAt(spec.settings, side) =
                pins && own ? std::vector{EndCondition::handle(*own)} : std::vector<EndCondition>();
        } else if (joint.kind == Joint::Kind::Corner) {
            const SpansAround around(old, point);
            joint.before = around.before && around.before->isLine() ? std::nullopt : joint.before;
            joint.after = around.after && around.after->isLine() ? std::nullopt : joint.after;
            own = pins ? own : std::nullopt;
            spec.joints[point] = joint;
        } else if (pinsAll) {
            spec.joints[point] = joint;
        } else {
            spec.joints.erase(point);
        }
    }
}

/// The bulge for a span that is to become an arc. `usual` is for one that gives no hint.
double bulgeFor(const CurveSpec& spec, const Curve& curve, std::size_t span, double usual)
{
    const std::size_t site = curve.siteOf(span) % curve.sites().spanCount();
    const Vec2 middle = curve(curve.sites().parameterAt({site, 0.5}));
    const double bulge = Arc::through(spec.points[span], middle, spec.points[(span + 1) % spec.points.size()]).bulge;
    return std::abs(bulge) > 0.01 ? bulge : usual;
}

/// Each arc in parts that one cubic can stand for.
CurveSpec withArcsDivided(const CurveSpec& spec)
{
    CurveSpec result{.settings = spec.settings};
    const std::optional<Breaks> t = spec.parameters.empty() ? std::nullopt : siteParameters(spec);
    for (std::size_t point = 0; point < spec.points.size(); ++point) {
        appendPoints(result, pointsFrom(spec, point, 1));
        const std::optional<Arc> arc = spec.bulges.contains(point) ? lineOrArcOf(spec, point) : std::nullopt;
        const std::size_t count = arc && arc->from != arc->to ? arc->cubicCount() : 1;
        if (count == 1)
            continue;
        const double bulge = result.bulges.rbegin()->second = arc->part(0, 1 / static_cast<double>(count)).bulge;
        const bool closes = point + 1 == spec.points.size();
        const double step = spec.parameters.empty() ? 0
                            : !closes               ? spec.parameters[point + 1] - spec.parameters[point]
                            : t                     ? t->steps().back()
                                                    : 1;
        for (std::size_t part = 1; part < count; ++part) {
            const double u = evenlySpaced(0, 1, part, count + 1);
            CurveSpec added{.points = {arc->at(u)}, .bulges = {{0, bulge}}};
            if (!spec.parameters.empty())
                added.parameters = {spec.parameters[point] + u * step};
            appendPoints(result, std::move(added));
        }
        if (closes && result.settings.closingStep)
            *result.settings.closingStep /= static_cast<double>(count);
    }
    return result;
}

/// The same curve, to within the default tolerance of toPath(), as a `cubic` with every handle given.
CurveSpec asBezierPath(const CurveSpec& spec)
{
    const Curve curve(spec);
    const Path path = toPath(curve.spline());
    std::vector<Segment> segments;
    for (std::size_t span = 0; span < path.spanCount(); ++span) {
        const std::optional<Arc> arc = lineOrArcOf(path, span);
        segments.push_back(arc ? Segment(*arc) : Segment(Bezier::of(PathView(path).cubics(), span)));
    }
    return curveOfSegments(segments, curve.isLoop());
}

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

CurveSpec withLinesSpelledOut(CurveSpec spec)
{
    if (!infoOf(spec.settings.method).isStraight)
        return spec;
    for (std::size_t span = 0; span < spanCountOf(spec); ++span)
        spec.bulges.try_emplace(span, 0);
    spec.joints.clear();
    spec.settings.method = Method::Cubic;
    spec.settings.start = spec.settings.end = {};
    return spec;
}

CurveSpec withSpanKind(const CurveSpec& spec, std::span<const std::size_t> spans, SpanKind kind)
{
    std::vector<std::size_t> changing;
    std::ranges::copy_if(spans, std::back_inserter(changing),
                         [&](std::size_t span) { return span < spanCountOf(spec) && kindOfSpan(spec, span) != kind; });
    if (changing.empty())
        return spec;
    const CurveSpec old = kind == SpanKind::Free ? withLinesSpelledOut(spec) : spec;
    CurveSpec result = old;
    if (kind == SpanKind::Arc) {
        if (isGraph(spec.settings))
            throw Error("The graph of a function has no arcs. Choose another parametrization first.");
        const Curve curve(spec);
        const double outward = curve.isLoop() && areaOf(curve.spline()) > 0 ? 0.25 : -0.25;
        for (const std::size_t span : changing)
            result.bulges[span] = bulgeFor(spec, curve, span, outward);
        return result;
    }
    for (const std::size_t span : changing) {
        if (kind == SpanKind::Line)
            result.bulges[span] = 0;
        else
            setFree(result, old, span, false);
    }
    return result;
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

CurveSpec withArcsAsCubics(const CurveSpec& spec)
{
    if (!hasArcs(spec))
        return spec;
    CurveSpec old = withLinesSpelledOut(spec);
    if (!hasFreeSpans(old))
        old = withMethod(std::move(old), Method::Cubic);
    old = withArcsDivided(infoOf(old.settings.method).takesHandles ? old : asBezierPath(old));
    CurveSpec result = old;
    for (const auto& [span, bulge] : old.bulges) {
        if (kindOfSpan(old, span) == SpanKind::Arc)
            setFree(result, old, span, true);
    }
    return result;
}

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
