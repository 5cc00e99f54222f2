
#include <batten/editing.h>

namespace batten {
namespace {

bool hasEndHandles(const CurveSpec& spec)
{
    const Settings& settings = spec.settings;
    return spec.points.size() > 1 && !settings.closed && !isGraph(settings) && infoOf(settings.method).takesHandles;
}

std::size_t pointAtEnd(const CurveSpec& spec, Side side)
{
    return side == Side::Start ? 0 : spec.points.size() - 1;
}

std::optional<Vec2> firstDerivativeAt(const Settings& settings, Side side)
{
    const std::vector<EndCondition>& conditions = conditionsAt(settings, side);
    return conditions.size() == 1 && conditions[0].order == 1 ? std::optional(conditions[0].value) : std::nullopt;
}

/// What the first derivative at an end is multiplied by to give its handle.
std::optional<double> handleFactor(const CurveSpec& spec, Side side)
{
    const std::optional<Breaks> t = siteParameters(spec);
    if (!t)
        return std::nullopt;
    return (side == Side::Start ? t->steps().front() : -t->steps().back()) / 3;
}

} // namespace

bool endsAsPath(const CurveSpec& spec, Side side)
{
    if (!hasEndHandles(spec))
        return false;
    const std::size_t last = spec.points.size() - 1;
    if (last == 1 && firstDerivativeAt(spec.settings, Side::Start) && firstDerivativeAt(spec.settings, Side::End))
        return true;
    const auto inner = spec.joints.find(side == Side::Start ? 1 : last - 1);
    if (inner == spec.joints.end())
        return false;
    if (firstDerivativeAt(spec.settings, side))
        return (side == Side::Start ? inner->second.before : inner->second.after).has_value();
    return conditionsAt(spec.settings, side).empty() &&
           spec.joints.size() - spec.joints.count(0) - spec.joints.count(last) == last - 1;
}

CurveSpec withEndAsJoint(CurveSpec spec, Side side)
{
    const std::optional<double> factor = endsAsPath(spec, side) ? handleFactor(spec, side) : std::nullopt;
    if (!factor)
        return spec;
    Joint& joint = spec.joints[pointAtEnd(spec, side)]; // A path that was closed still has its outer handle there.
    std::optional<Vec2>& inward = side == Side::Start ? joint.after : joint.before;
    const std::optional<Vec2> derivative = firstDerivativeAt(spec.settings, side);
    const Vec2 handle = derivative.value_or(Vec2{}) * *factor;
    if (!derivative || !inward || distance(*inward, handle) > 1e-14 * norm(handle)) {
        inward = derivative ? std::optional(handle) : std::nullopt;
        joint.kind = Joint::Kind::Corner;
    }
    conditionsAt(spec.settings, side).clear();
    return spec;
}

CurveSpec withJointAsEnd(CurveSpec spec, Side side)
{
    const auto joint = hasEndHandles(spec) ? spec.joints.find(pointAtEnd(spec, side)) : spec.joints.end();
    if (joint == spec.joints.end())
        return spec;
    const std::optional<Vec2> inward = side == Side::Start ? joint->second.after : joint->second.before;
    std::vector<EndCondition>& conditions = conditionsAt(spec.settings, side);
    conditions.clear();
    if (const std::optional<double> factor = inward ? handleFactor(spec, side) : std::nullopt)
        conditions.push_back(EndCondition::derivative(1, *inward / *factor));
    return spec;
}

CurveSpec withPointAdded(CurveSpec spec, std::size_t index, Vec2 position)
{
    if (hasEndHandles(spec) && (index == 0 || index == spec.points.size())) {
        const Side side = index == 0 ? Side::Start : Side::End;
        if (endsAsPath(spec, side))
            spec = withEndAsJoint(std::move(spec), side);
        else
            spec.joints.erase(pointAtEnd(spec, side));
    }
    return withPointInserted(std::move(spec), index, position);
}

CurveSpec withClosed(CurveSpec spec, bool closed)
{
    if (closed == spec.settings.closed)
        return spec;
    if (closed) {
        spec = withEndAsJoint(withEndAsJoint(std::move(spec), Side::Start), Side::End);
        spec.settings.closed = true;
        return spec;
    }
    spec.settings.closed = false;
    return withJointAsEnd(withJointAsEnd(std::move(spec), Side::Start), Side::End);
}

} // namespace batten
