#include "internal.h"

#include <batten/measures.h>

namespace batten {
namespace {

/// Closes a curve whose ends meet. Their two points become one, which is a corner if the directions differ.
CurveSpec closedWhereEndsMeet(CurveSpec spec)
{
    const MethodInfo& method = infoOf(spec.settings.method);
    if (!method.takesJoints && method.interpolates && hasFreeSpans(spec) && hasCorner(Curve(spec).spline(), 0) &&
        !fixedEndSpan(spec, Side::Start) && !fixedEndSpan(spec, Side::End))
        spec = asBezierPath(spec);
    const std::optional<Joint> joint = jointBetween(spec, spec, spec.settings.method);
    const std::size_t last = spec.points.size() - 1;
    if (!spec.parameters.empty())
        spec.settings.closingStep = spec.parameters[last] - spec.parameters[last - 1];
    CurveSpec none;
    exchangePoints(spec, last, 1, none);
    spec.joints.erase(0);
    if (joint)
        spec.joints[0] = *joint;
    spec.settings.start = spec.settings.end = {};
    spec.settings.closed = true;
    return spec;
}

/// The span that closes a curve leaves its lines and arcs as they are, and is a line between two of them.
void prepareClosingSpan(CurveSpec& spec)
{
    const std::size_t last = spec.points.size() - 1;
    const bool hasJoints = spec.joints.contains(0) || spec.joints.contains(last);
    if (fixedEndSpan(spec, Side::Start) && fixedEndSpan(spec, Side::End) && !hasJoints)
        spec.bulges.try_emplace(last, 0);
    for (const Side side : {Side::Start, Side::End}) {
        if (fixedEndSpan(spec, side) && !spec.bulges.contains(last))
            spec.joints.try_emplace(pointAtEnd(spec, side));
    }
}

/// Pins a free last span to the lines and arcs that it is tangent to, so that it comes back when the curve is closed.
void rememberClosingSpan(CurveSpec& spec)
{
    if (spec.points.size() < 2 || !isLoop(spec.settings) || !infoOf(spec.settings.method).takesHandles ||
        spec.bulges.contains(spec.points.size() - 1))
        return;
    for (const Side side : {Side::Start, Side::End}) {
        if (const std::size_t point = pointAtEnd(spec, side); fixedEndSpan(spec, side) && !spec.joints.contains(point))
            spec.joints.emplace(point, jointThatHolds(spec, point));
    }
}

} // namespace

bool endsMeet(const CurveSpec& spec)
{
    return !spec.settings.closed && !isGraph(spec.settings) && spec.points.size() > 2 &&
           distance(spec.points.front(), spec.points.back()) < 1e-9 * Box::around(spec.points).size();
}

CurveSpec withClosed(CurveSpec spec, bool closed)
{
    if (closed == spec.settings.closed)
        return spec;
    if (closed && endsMeet(spec))
        return closedWhereEndsMeet(std::move(spec));
    if (!closed && kindOfSpan(spec, spec.points.size() - 1) == SpanKind::Arc)
        return splitAt(spec, std::array{std::size_t{0}}).front();
    if (!closed)
        rememberClosingSpan(spec);
    for (const Side side : {Side::Start, Side::End})
        (closed ? moveHandleToJoint : moveHandleToEnd)(spec, side);
    if (closed && !isGraph(spec.settings))
        prepareClosingSpan(spec);
    spec.settings.closed = closed;
    return spec;
}

} // namespace batten
