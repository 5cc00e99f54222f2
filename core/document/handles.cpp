#include "document/handles.h"

#include <batten/path.h>
#include <batten/spans.h>

namespace batten {
namespace {

std::optional<Vec2>& handleIn(Joint& joint, HandleSide side)
{
    return side == HandleSide::Before ? joint.before : joint.after;
}

HandleSide opposite(HandleSide side)
{
    return side == HandleSide::Before ? HandleSide::After : HandleSide::Before;
}

std::optional<Joint> jointAt(const CurveSpec& spec, std::size_t point)
{
    const auto found = spec.joints.find(point);
    return found == spec.joints.end() ? std::nullopt : std::optional(found->second);
}

/// The direction that a line or an arc on the other side of its point gives a handle.
std::optional<Vec2> heldDirection(const CurveSpec& spec, HandleId handle)
{
    const SpansAround around(spec, handle.point);
    if (handle.side == HandleSide::After)
        return around.before ? std::optional(around.before->direction(1)) : std::nullopt;
    return around.after ? std::optional(-around.after->direction(0)) : std::nullopt;
}

Joint tangentAt(const CurveSpec& spec, const Curve& curve, std::size_t point)
{
    for (const HandleSide side : {HandleSide::Before, HandleSide::After}) {
        if (const std::optional<Vec2> held = heldDirection(spec, {point, side})) {
            const Vec2 handle = *held * norm(solvedHandle(spec, curve, {point, side}).value_or(*held));
            return {Joint::Kind::Tangent, side == HandleSide::Before ? handle : -handle,
                    side == HandleSide::After ? handle : -handle};
        }
    }
    const Vec2 before = solvedHandle(spec, curve, {point, HandleSide::Before}).value_or(Vec2{});
    const Vec2 after = solvedHandle(spec, curve, {point, HandleSide::After}).value_or(Vec2{});
    const Vec2 direction = normalized(normalized(after) - normalized(before));
    if (!spec.joints.contains(point) || direction == Vec2{})
        return {Joint::Kind::Tangent, before, after};
    return {Joint::Kind::Tangent, direction * -norm(before), direction * norm(after)};
}

} // namespace

std::optional<Side> endAt(const CurveSpec& spec, const Curve& curve, std::size_t point)
{
    const std::size_t site = curve.siteOf(point);
    if (spec.settings.closed || (site > 0 && site < curve.sites().spanCount()))
        return std::nullopt;
    return site == 0 ? Side::Start : Side::End;
}

bool takesJoint(const CurveSpec& spec, std::size_t point)
{
    if (!spec.settings.closed && (point == 0 || point + 1 >= spec.points.size()))
        return false;
    const SpansAround around(spec, point);
    return around.before || around.after ? !(around.before && around.after) : infoOf(spec.settings.method).takesJoints;
}

bool takesTangents(const CurveSpec& spec)
{
    return !infoOf(spec.settings.method).isSteered;
}

PointKind kindOf(const CurveSpec& spec, std::size_t point)
{
    if (!spec.bulges.empty() && SpansAround(spec, point).formCorner())
        return PointKind::Corner;
    const std::optional<Joint> joint = jointAt(spec, point);
    if (!joint || !takesJoint(spec, point) || (joint->kind == Joint::Kind::Tangent && !takesTangents(spec)))
        return PointKind::Smooth;
    return joint->kind == Joint::Kind::Corner ? PointKind::Corner : PointKind::Tangent;
}

std::optional<PointKind> commonKind(const CurveSpec& spec, std::span<const std::size_t> points)
{
    const PointKind first = points.empty() ? PointKind::Smooth : kindOf(spec, points[0]);
    const auto same = [&](std::size_t point) { return kindOf(spec, point) == first; };
    return (spec.joints.empty() && spec.bulges.empty()) || std::ranges::all_of(points, same) ? std::optional(first)
                                                                                             : std::nullopt;
}

std::optional<Vec2> solvedHandle(const CurveSpec& spec, const Curve& curve, HandleId handle)
{
    if (const std::optional<Side> end = endAt(spec, curve, handle.point)) {
        if (!heedsConditions(spec, *end) || (end == Side::Start) != (handle.side == HandleSide::After))
            return std::nullopt;
        return handleAt(curve, *end);
    }
    const SpansAround around(spec, handle.point);
    const std::optional<PathView> path = PathView::of(curve.spline());
    const bool isAfter = handle.side == HandleSide::After;
    if (!heedsHandles(infoOf(spec.settings.method)) || !takesJoint(spec, handle.point) ||
        (isAfter ? around.after : around.before))
        return std::nullopt;
    const std::size_t n = curve.sites().spanCount();
    const std::size_t span = (curve.siteOf(handle.point) + (isAfter ? 0 : n - 1)) % n;
    if (path)
        return isAfter ? path->cubics().handles()[span].leaving : path->cubics().handles()[span].arriving;
    return curve.spline().derivative({span, isAfter ? 0.0 : 1.0}, 1) * (curve.sites().step(span) / (isAfter ? 3 : -3));
}

bool isGiven(const CurveSpec& spec, const Curve& curve, HandleId handle)
{
    if (const std::optional<Side> end = endAt(spec, curve, handle.point)) {
        return std::ranges::any_of(conditionsAt(spec.settings, *end), [](const EndCondition& condition) {
            return condition.order == 1 || condition.kind == EndCondition::Kind::Angle ||
                   condition.kind == EndCondition::Kind::Handle;
        });
    }
    std::optional<Joint> joint = jointAt(spec, handle.point);
    return joint && handleIn(*joint, handle.side);
}

HandleSetter::HandleSetter(const Document& document, CurveId curve, HandleId handle) : m_curve(curve), m_handle(handle)
{
    const CurveSpec& spec = document.spec(curve);
    const Curve& solved = *document.solved(curve).curve();
    m_end = endAt(spec, solved, handle.point);
    m_step = m_end ? signedEndStep(solved, *m_end) : 1;
    m_own = solvedHandle(spec, solved, handle).value_or(Vec2{});
    m_opposite = solvedHandle(spec, solved, {handle.point, opposite(handle.side)});
}

void HandleSetter::set(Edit& edit, Vec2 offset, bool asCorner) const
{
    const CurveSpec& spec = edit.document().spec(m_curve);
    if (isGraph(spec.settings)) { // A graph cannot turn back.
        const double sign = m_handle.side == HandleSide::After ? 1 : -1;
        offset.x = sign * std::max(sign * offset.x, 1e-3 * norm(offset));
        if (offset.x == 0)
            return;
    }
    if (Relations relations = edit.document().relations(m_curve); m_end && relations.matchAt(*m_end)) {
        std::optional<EndMatch>& match = relations.matchAt(*m_end);
        if (match && match->continuity != Continuity::Position) { // It can only be lengthened.
            const double chord = distance(spec.points[pointAt(*m_end, spec)],
                                          spec.points[m_end == Side::Start ? 1 : spec.points.size() - 2]);
            match->fullness =
                std::clamp(chord > 0 ? 3 * dot(offset, normalized(m_own)) / chord : 1, leastFullness, mostFullness);
            edit.setRelations(m_curve, std::move(relations));
            return;
        }
    }
    if (m_end) {
        Settings settings = withEndDerivative(spec.settings, *m_end, 3 * offset / m_step);
        if (endsInHandle(spec.settings, *m_end))
            conditionsAt(settings, *m_end) = {EndCondition::handle(offset)};
        edit.setSettings(m_curve, std::move(settings));
        return;
    }
    Joint joint = jointAt(spec, m_handle.point).value_or(Joint{Joint::Kind::Tangent});
    std::optional<Vec2>& other = handleIn(joint, opposite(m_handle.side));
    if (const std::optional<Vec2> held = heldDirection(spec, m_handle); held && joint.kind == Joint::Kind::Tangent) {
        offset = asCorner ? offset : *held * std::max(dot(offset, *held), 0.0);
        other = asCorner ? std::nullopt : std::optional(-offset);
    } else if (joint.kind == Joint::Kind::Tangent) {
        const bool turns = !asCorner && offset != Vec2{};
        other = turns ? normalized(offset) * -norm(m_opposite.value_or(offset)) : m_opposite;
    }
    if (asCorner)
        joint.kind = Joint::Kind::Corner;
    handleIn(joint, m_handle.side) = offset;
    edit.setJoint(m_curve, m_handle.point, joint);
}

void setPointKind(Edit& edit, CurveId curve, std::span<const std::size_t> points, PointKind kind)
{
    const CurveSpec& spec = edit.document().spec(curve);
    const Curve* solved = edit.document().solved(curve).curve();
    for (const std::size_t point : points) {
        if (!takesJoint(spec, point) || kindOf(spec, point) == kind)
            continue;
        if (kind == PointKind::Smooth) {
            edit.setJoint(curve, point, std::nullopt);
        } else if (kind == PointKind::Corner) {
            Joint joint = jointAt(spec, point).value_or(Joint{});
            joint.kind = Joint::Kind::Corner;
            edit.setJoint(curve, point, joint);
        } else if (solved && takesTangents(spec)) {
            edit.setJoint(curve, point, tangentAt(spec, *solved, point));
        }
    }
}

} // namespace batten
