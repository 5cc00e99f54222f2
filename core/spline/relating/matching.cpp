#include <batten/matching.h>

#include "../editing/internal.h"
#include "../fitting/stretches.h"

#include <batten/measures.h>

namespace batten {
namespace {

/// The point that is `steps` in from one end.
std::size_t pointWithin(const CurveSpec& spec, Side side, std::size_t steps)
{
    return side == Side::Start ? steps : spec.points.size() - 1 - steps;
}

int conditionsAtOtherEnd(Settings settings, Side side)
{
    conditionsAt(settings, side).clear();
    return settings.degree - 1 - conditionsLeft(settings);
}

bool choosesItsDegree(const CurveSpec& spec)
{
    return spec.points.size() == 2 && infoOf(spec.settings.method).ends == EndRule::Shared;
}

/// The second control point goes on the tangent. The curvature is then linear in how far the third is beside that.
void steerOnto(CurveSpec& spec, Side side, const Pose& pose, Continuity continuity)
{
    Vec2& second = spec.points[pointWithin(spec, side, 1)];
    second = pose.position + pose.direction * distance(second, pose.position);
    if (continuity != Continuity::Curvature)
        return;
    Vec2& third = spec.points[pointWithin(spec, side, 2)];
    const Vec2 aside = leftOf(pose.direction) * distance(second, pose.position);
    const double before = poseInto(Curve(spec), side).curvature;
    const Vec2 old = std::exchange(third, third + aside);
    const double gain = poseInto(Curve(spec), side).curvature - before;
    third = gain == 0 ? old : old + aside * ((pose.curvature - before) / gain);
    // It is not linear where that point also begins a line or an arc.
    const double miss = poseInto(Curve(spec), side).curvature - pose.curvature;
    if (!(std::abs(miss) <= 1e-9 * (std::abs(pose.curvature) + 1 / norm(aside))))
        third = old;
}

std::vector<EndCondition> derivativesFor(const CurveSpec& spec, Side side, const Pose& pose, Continuity continuity,
                                         double fullness)
{
    const Pose travel = side == Side::Start ? pose : pose.reversed();
    std::vector<EndCondition> conditions;
    if (isGraph(spec.settings)) {
        if (!(travel.direction.x > 1e-9))
            throw Error("The graph of a function runs to the right, but the curve that it is matched to does not.");
        conditions = {EndCondition::derivative(1, travel.direction.y / travel.direction.x),
                      EndCondition::derivative(2, travel.curvature / std::pow(travel.direction.x, 3))};
    } else {
        const std::optional<Breaks> t = siteParameters(spec);
        const double step = !t ? 1 : side == Side::Start ? t->steps().front() : t->steps().back();
        const double speed = fullness * distance(pose.position, spec.points[pointWithin(spec, side, 1)]) / step;
        conditions = {EndCondition::derivative(1, travel.direction * speed),
                      EndCondition::derivative(2, leftOf(travel.direction) * (travel.curvature * speed * speed))};
    }
    conditions.resize(static_cast<std::size_t>(continuity));
    return conditions;
}

} // namespace

Pose poseAt(const Curve& curve, Place onSites)
{
    const Place place = placeWithin(curve, onSites);
    return {curve.spline().value(place), directionOf(curve.spline(), place), curvatureAt(curve.spline(), place)};
}

Pose poseInto(const Curve& curve, Side side)
{
    return side == Side::Start ? poseAt(curve, {0, 0}) : poseAt(curve, {curve.sites().spanCount() - 1, 1}).reversed();
}

Mismatch Mismatch::between(const Pose& a, const Pose& b)
{
    return {distance(a.position, b.position),
            std::abs(degreesOf({dot(a.direction, b.direction), cross(a.direction, b.direction)})),
            std::abs(a.curvature - b.curvature)};
}

std::optional<Continuity> Mismatch::continuity(double size, double tolerance) const
{
    if (!(gap <= tolerance * size))
        return std::nullopt;
    if (!(degrees <= 57.3 * tolerance))
        return Continuity::Position;
    return curvature * size <= tolerance ? Continuity::Curvature : Continuity::Tangent;
}

Continuity bestContinuityAt(const CurveSpec& spec, Side side)
{
    const MethodInfo& method = infoOf(spec.settings.method);
    if (spec.points.size() < 2 || spec.settings.closed)
        return Continuity::Position;
    if (const std::optional<Arc> fixed = fixedEndSpan(spec, side))
        return fixed->isLine() ? Continuity::Position : Continuity::Tangent;
    int count = method.takesEnds ? 1 : 0;
    if (method.isSteered) // The point at the other end is not to move.
        count = std::min(spec.settings.degree, static_cast<int>(std::min<std::size_t>(spec.points.size() - 2, 2)));
    else if (choosesItsDegree(spec))
        count = 2;
    else if (method.ends == EndRule::Shared) // Two conditions at one end and none at the other would be unstable.
        count =
            std::min(spec.settings.degree - 1 - conditionsAtOtherEnd(spec.settings, side), spec.settings.degree / 2);
    return static_cast<Continuity>(std::clamp(count, 0, 2));
}

CurveSpec withRoomToMatch(CurveSpec spec, Side side, Continuity continuity)
{
    if (bestContinuityAt(spec, side) < continuity && fixedEndSpan(spec, side))
        spec = withSpanKind(spec, std::array{side == Side::Start ? std::size_t{0} : spec.points.size() - 2},
                            SpanKind::Free);
    if (bestContinuityAt(spec, side) >= continuity && approximatedPoints(spec).empty())
        return spec;
    if (continuity != Continuity::Curvature && infoOf(spec.settings.method).ends != EndRule::Shared)
        return withMethod(std::move(spec), Method::Cubic);
    std::vector<EndCondition>& far = conditionsAt(spec.settings, side == Side::Start ? Side::End : Side::Start);
    if (far.empty()) // Without a condition, that end of a quintic would swing out.
        far = {EndCondition::natural()};
    spec = withMethod(std::move(spec), Method::BSpline);
    for (spec.settings.degree = 5; spec.settings.degree < 9 && bestContinuityAt(spec, side) < continuity;)
        spec.settings.degree += 2;
    return spec;
}

CurveSpec withEndMatched(CurveSpec spec, Side side, const Pose& pose, Continuity continuity, double fullness)
{
    const MethodInfo& method = infoOf(spec.settings.method);
    continuity = std::min(continuity, bestContinuityAt(spec, side));
    if (spec.points.size() > 1 && distance(pose.position, spec.points[pointWithin(spec, side, 1)]) <=
                                      1e-9 * Box::around(spec.points).size() + 1e-12 * norm(pose.position))
        throw Error("The end would fall on the point next to it.");
    const Vec2 shift = pose.position - spec.points[pointAtEnd(spec, side)];
    spec.points[pointAtEnd(spec, side)] = pose.position;
    if (continuity == Continuity::Position)
        return spec;

    std::vector<EndCondition>& conditions = conditionsAt(spec.settings, side);
    if (fixedEndSpan(spec, side)) {
        const double bulge = Arc::leaving(pose.position, pose.direction, spec.points[pointWithin(spec, side, 1)]).bulge;
        spec.bulges[side == Side::Start ? 0 : spec.points.size() - 2] = side == Side::Start ? bulge : 0 - bulge;
    } else if (method.isSteered) {
        for (std::size_t steps = 1; steps <= static_cast<std::size_t>(continuity); ++steps)
            spec.points[pointWithin(spec, side, steps)] += shift;
        steerOnto(spec, side, pose, continuity);
    } else if (method.ends == EndRule::Geometric) {
        conditions = {EndCondition::angle(degreesOf(side == Side::Start ? pose.direction : -pose.direction))};
    } else {
        conditions = derivativesFor(spec, side, pose, continuity, fullness);
    }
    if (choosesItsDegree(spec)) {
        std::erase(conditionsAt(spec.settings, side == Side::Start ? Side::End : Side::Start), EndCondition::natural());
        spec.settings.degree = std::min(spec.settings.degree - conditionsLeft(spec.settings), 9);
    }
    return spec;
}

double roundFullness(const Pose& from, Vec2 to)
{
    return 2 / (1 + std::max(dot(from.direction, normalized(to - from.position)), 0.0));
}

CurveSpec blendBetween(const Pose& from, const Pose& to, Continuity continuity)
{
    const CurveSpec chord{{from.position, to.position},
                          {.method = Method::BSpline, .parametrization = Parametrization::Chordal, .degree = 1}};
    return withEndMatched(withEndMatched(chord, Side::Start, from, continuity, roundFullness(from, to.position)),
                          Side::End, to, continuity, roundFullness(to, from.position));
}

} // namespace batten
