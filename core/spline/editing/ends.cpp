#include "internal.h"

namespace batten {
namespace {

/// The orders of the derivatives that the conditions at one end of a B-spline give.
std::vector<int> givenOrders(const Settings& settings, Side side)
{
    std::vector<int> orders;
    for (const EndCondition& condition : conditionsAt(settings, side)) {
        if (condition.kind == EndCondition::Kind::Natural) {
            for (int order = (settings.degree + 1) / 2; order < std::min(settings.degree, 100); ++order)
                orders.push_back(order);
        } else if (condition.kind != EndCondition::Kind::NotAKnot && condition.kind != EndCondition::Kind::Curvature) {
            orders.push_back(std::max(condition.order, 1));
        }
    }
    return orders;
}

/// The handle of an end's joint that points along the curve.
std::optional<Vec2>& inwardHandle(Joint& joint, Side side)
{
    return side == Side::Start ? joint.after : joint.before;
}

} // namespace

bool endsInHandle(const Settings& settings, Side side)
{
    const std::vector<EndCondition>& conditions = conditionsAt(settings, side);
    return conditions.size() == 1 && conditions[0].kind == EndCondition::Kind::Handle;
}

std::optional<Arc> fixedEndSpan(const CurveSpec& spec, Side side)
{
    const std::size_t span = side == Side::Start ? 0 : spec.points.size() - 2;
    return spec.bulges.contains(span) ? lineOrArcOf(spec, span) : std::nullopt;
}

bool heedsConditions(const CurveSpec& spec, Side side)
{
    return usesEnds(spec.settings) && spec.points.size() > 1 && !fixedEndSpan(spec, side);
}

bool heeds(const MethodInfo& method, const EndCondition& condition)
{
    if (condition.kind == EndCondition::Kind::Curvature)
        return method.takesCurvature;
    return method.ends == EndRule::Geometric ? condition.kind != EndCondition::Kind::NotAKnot && condition.order < 2
                                             : method.takesEnds;
}

const EndCondition* heededCondition(const Settings& settings, Side side)
{
    const std::vector<EndCondition>& conditions = conditionsAt(settings, side);
    const auto found = std::ranges::find_if(
        conditions, [&](const EndCondition& condition) { return heeds(infoOf(settings.method), condition); });
    return found == conditions.end() ? nullptr : &*found;
}

int conditionsLeft(const Settings& settings)
{
    return settings.degree - 1 -
           static_cast<int>(givenOrders(settings, Side::Start).size() + givenOrders(settings, Side::End).size());
}

int lowestFreeOrder(const Settings& settings, Side side)
{
    const std::vector<int> given = givenOrders(settings, side);
    int order = 1;
    while (std::ranges::count(given, order) > 0)
        ++order;
    return order;
}

Settings withEndDerivative(Settings settings, Side side, Vec2 derivative)
{
    std::vector<EndCondition>& conditions = conditionsAt(settings, side);
    if (infoOf(settings.method).ends == EndRule::Geometric) {
        conditions = {EndCondition::angle(degreesOf(derivative))};
        return settings;
    }
    std::erase_if(conditions, [&](const EndCondition& old) {
        return old.order < 2 || infoOf(settings.method).ends == EndRule::OneEach;
    });
    conditions.insert(conditions.begin(), EndCondition::derivative(1, derivative));
    if (isGraph(settings))
        conditions.front() =
            EndCondition::derivative(1, derivative.y / std::max(derivative.x, 1e-3 * norm(derivative)));
    return settings;
}

void moveHandleToJoint(CurveSpec& spec, Side side)
{
    if (spec.points.empty() || !endsInHandle(spec.settings, side) || !heedsHandles(infoOf(spec.settings.method)))
        return;
    Joint& joint = spec.joints[pointAtEnd(spec, side)];
    inwardHandle(joint, side) = std::exchange(conditionsAt(spec.settings, side), {})[0].value;
    joint.kind = areOpposite(joint.before, joint.after) ? Joint::Kind::Tangent : Joint::Kind::Corner;
}

void moveHandleToEnd(CurveSpec& spec, Side side)
{
    const auto found = spec.joints.find(pointAtEnd(spec, side));
    if (found == spec.joints.end() || !heedsHandles(infoOf(spec.settings.method)))
        return;
    Joint& joint = found->second;
    std::vector<EndCondition>& conditions = conditionsAt(spec.settings, side);
    conditions.clear();
    if (const std::optional<Vec2> handle = std::exchange(inwardHandle(joint, side), std::nullopt))
        conditions.push_back(EndCondition::handle(*handle));
    joint.kind = Joint::Kind::Corner;
}

} // namespace batten
