// Changing spans from one kind to another.

#include "internal.h"

#include <batten/measures.h>
#include <batten/path.h>

namespace batten {
namespace {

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

} // namespace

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

CurveSpec asBezierPath(const CurveSpec& spec)
{
    const Curve curve(spec);
    const Path path = toCompactPath(curve.spline());
    std::vector<Segment> segments;
    for (std::size_t span = 0; span < path.spanCount(); ++span) {
        const std::optional<Arc> arc = lineOrArcOf(path, span);
        segments.push_back(arc ? Segment(*arc) : Segment(Bezier::of(PathView(path).cubics(), span)));
    }
    return curveOfSegments(segments, curve.isLoop());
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

} // namespace batten
