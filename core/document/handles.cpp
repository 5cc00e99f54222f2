#include "document/handles.h"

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

Joint tangentAt(const CurveSpec& spec, const Curve& curve, std::size_t point)
{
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
    return infoOf(spec.settings.method).takesJoints &&
           (spec.settings.closed || (point > 0 && point + 1 < spec.points.size()));
}

PointKind kindOf(const CurveSpec& spec, std::size_t point)
{
    const std::optional<Joint> joint = jointAt(spec, point);
    if (!joint || !takesJoint(spec, point))
        return PointKind::Smooth;
    return joint->kind == Joint::Kind::Corner ? PointKind::Corner : PointKind::Tangent;
}

std::optional<PointKind> commonKind(const CurveSpec& spec, std::span<const std::size_t> points)
{
    const PointKind first = points.empty() ? PointKind::Smooth : kindOf(spec, points[0]);
    const auto same = [&](std::size_t point) { return kindOf(spec, point) == first; };
    return spec.joints.empty() || std::ranges::all_of(points, same) ? std::optional(first) : std::nullopt;
}

std::optional<Vec2> solvedHandle(const CurveSpec& spec, const Curve& curve, HandleId handle)
{
    if (const std::optional<Side> end = endAt(spec, curve, handle.point)) {
        if (!usesEnds(spec.settings) || (end == Side::Start) != (handle.side == HandleSide::After))
            return std::nullopt;
        return derivativeAt(curve, *end, 1) * signedEndStep(curve, *end) / 3;
    }
    if (!takesJoint(spec, handle.point))
        return std::nullopt;
    const std::span<const Handles<Vec2>> handles = curve.cubic()->handles();
    const std::size_t site = curve.siteOf(handle.point);
    return handle.side == HandleSide::After ? handles[site % handles.size()].leaving
                                            : handles[(site + handles.size() - 1) % handles.size()].arriving;
}

bool isGiven(const CurveSpec& spec, const Curve& curve, HandleId handle)
{
    if (const std::optional<Side> end = endAt(spec, curve, handle.point)) {
        return std::ranges::any_of(conditionsAt(spec.settings, *end), [](const EndCondition& condition) {
            return condition.order == 1 || condition.kind == EndCondition::Kind::Angle;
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
    if (m_end) {
        edit.setSettings(m_curve, withEndDerivative(spec.settings, *m_end, 3 * offset / m_step));
        return;
    }
    Joint joint = jointAt(spec, m_handle.point).value_or(Joint{Joint::Kind::Tangent});
    std::optional<Vec2>& other = handleIn(joint, opposite(m_handle.side));
    if (joint.kind == Joint::Kind::Tangent) {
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
        } else if (solved) {
            edit.setJoint(curve, point, tangentAt(spec, *solved, point));
        }
    }
}

} // namespace batten
