
#include "../solving/solve.h"

#include <batten/bezier.h>
#include <batten/editing.h>

#include <numeric>

namespace batten {
namespace {

/// How far from `from` to `to` a detour through `position` is, as a share that leaves both sides some room.
double shareOfWay(Vec2 from, Vec2 position, Vec2 to)
{
    const double before = distance(position, from);
    return before > 0 ? std::clamp(before / (before + distance(position, to)), 0.01, 0.99) : 0.5;
}

/// Makes the step that closes a loop take up what the points' values of t, which spanned `range`, have gained or lost.
void keepPeriod(CurveSpec& spec, double range)
{
    std::optional<double>& step = spec.settings.closingStep;
    if (step && isLoop(spec.settings) && !spec.parameters.empty())
        *step += range - (spec.parameters.back() - spec.parameters.front());
}

double parameterFor(const CurveSpec& spec, std::size_t index, Vec2 position)
{
    const std::vector<double>& t = spec.parameters;
    const std::size_t count = t.size();
    if (index > 0 && index < count)
        return t[index - 1] +
               shareOfWay(spec.points[index - 1], position, spec.points[index]) * (t[index] - t[index - 1]);
    if (const std::optional<double> step = spec.settings.closingStep; step && isLoop(spec.settings)) {
        const double share = shareOfWay(spec.points.back(), position, spec.points.front());
        return index == 0 ? t.front() - (1 - share) * *step : t.back() + share * *step;
    }
    // Past an end, go on at the speed of the end span.
    const std::size_t end = index == 0 ? 0 : count - 1;
    double step = 1;
    if (count > 1) {
        const std::size_t inner = index == 0 ? 1 : count - 2;
        const double ratio = distance(position, spec.points[end]) / distance(spec.points[end], spec.points[inner]);
        step = std::abs(t[end] - t[inner]) * (std::isfinite(ratio) && ratio > 0 ? ratio : 1);
    }
    return index == 0 ? t[end] - step : t[end] + step;
}

/// Shortens the given handles of the span from point `from` to point `to`, for a split at `place`. If both are given,
/// returns the joint that keeps the span's shape.
std::optional<Joint> splitHandles(CurveSpec& spec, const Curve& curve, Place place, std::size_t from, std::size_t to)
{
    const auto shorten = [&](std::size_t point, std::optional<Vec2> Joint::*side, double share) {
        const auto joint = spec.joints.find(point);
        if (joint == spec.joints.end() || !(joint->second.*side))
            return false;
        *(joint->second.*side) *= share;
        return true;
    };
    if (!infoOf(spec.settings.method).takesHandles)
        return std::nullopt;
    const bool leaves = shorten(from, &Joint::after, place.u);
    const bool arrives = shorten(to, &Joint::before, 1 - place.u);
    if (!leaves || !arrives)
        return std::nullopt;
    const auto [first, second] = Bezier::of(*curve.cubic(), place.span).splitAt(place.u);
    return Joint{Joint::Kind::Tangent, first.p2 - first.p3, second.p1 - second.p0};
}

/// `part` has the points `kept` of `whole`. Where it has a new end, that takes over the point's handle.
CurveSpec withNewEnds(CurveSpec part, const CurveSpec& whole, std::span<const std::size_t> kept)
{
    for (const Side side : {Side::Start, Side::End}) {
        const bool wasEnd = !whole.settings.closed && !kept.empty() &&
                            (side == Side::Start ? kept.front() == 0 : kept.back() + 1 == whole.points.size());
        if (wasEnd)
            continue;
        if (endsAsPath(whole, side))
            conditionsAt(part.settings, side).clear();
        part = withJointAsEnd(std::move(part), side);
    }
    return part;
}

/// Gives each point the t that `spec` has there now, or its index if the spec has no parametrization.
void freezeParameters(const CurveSpec& spec, CurveSpec& result)
{
    const std::size_t count = spec.points.size();
    result.parameters.resize(count);
    try {
        Notes notes;
        const Sites sites = chooseSites(spec, notes);
        const std::vector<double> t = parametrize(sites, spec.settings, metricFor(sites, spec.settings)).values();
        for (std::size_t i = 0; i < count; ++i)
            result.parameters[i] = i < sites.merging.firstRepeat ? t[sites.merging.siteOf(i)] : t.back();
        if (isLoop(spec.settings))
            result.settings.closingStep = t.back() - t[t.size() - 2];
    } catch (const Error&) {
        for (std::size_t i = 0; i < count; ++i)
            result.parameters[i] = static_cast<double>(i);
    }
}

bool isDerivative(const EndCondition& condition)
{
    return condition.kind == EndCondition::Kind::Derivative;
}

/// The orders of the derivatives that the conditions at one end of a B-spline give.
std::vector<int> givenOrders(const Settings& settings, Side side)
{
    std::vector<int> orders;
    for (const EndCondition& condition : conditionsAt(settings, side)) {
        if (condition.kind == EndCondition::Kind::Natural) {
            for (int order = (settings.degree + 1) / 2; order < std::min(settings.degree, 100); ++order)
                orders.push_back(order);
        } else if (condition.kind != EndCondition::Kind::NotAKnot) {
            orders.push_back(std::max(condition.order, 1));
        }
    }
    return orders;
}

/// Restates derivatives as those of a function y(x). A direction that no graph can have is dropped.
void restateForGraph(std::vector<EndCondition>& conditions)
{
    std::erase_if(conditions, [](const EndCondition& condition) {
        if (condition.kind == EndCondition::Kind::Angle)
            return directionAt(condition.degrees).x <= 0;
        return condition.order == 1 && condition.value.x <= 0;
    });
    for (EndCondition& condition : conditions) {
        const Vec2 value = condition.value;
        if (isDerivative(condition))
            condition = EndCondition::derivative(condition.order, condition.order == 1 ? value.y / value.x : value.y);
    }
}

} // namespace

std::vector<std::size_t> allIndices(const CurveSpec& spec)
{
    std::vector<std::size_t> indices(spec.points.size());
    std::iota(indices.begin(), indices.end(), std::size_t{0});
    return indices;
}

std::optional<Breaks> siteParameters(const CurveSpec& spec)
{
    try {
        Notes notes;
        const Sites sites = chooseSites(spec, notes);
        return parametrize(sites, spec.settings, metricFor(sites, spec.settings));
    } catch (const Error&) {
        return std::nullopt;
    }
}

CurveSpec withPointInserted(CurveSpec spec, std::size_t index, Vec2 position)
{
    const auto offset = static_cast<std::ptrdiff_t>(index);
    if (std::vector<double>& t = spec.parameters; !t.empty()) {
        const double range = t.back() - t.front();
        t.insert(t.begin() + offset, parameterFor(spec, index, position));
        keepPeriod(spec, range);
    }
    spec.points.insert(spec.points.begin() + offset, position);
    if (index + 1 == spec.points.size())
        return spec;
    Joints joints;
    for (const auto& [point, joint] : spec.joints)
        joints.emplace_hint(joints.end(), point < index ? point : point + 1, joint);
    spec.joints = std::move(joints);
    return spec;
}

CurveSpec withPointOnCurve(CurveSpec spec, const Curve& curve, double t, std::size_t& index)
{
    const Place place = curve.sites().locate(t);
    const std::size_t next = curve.pointOf(place.span + 1);
    const bool closing = next == 0;
    index = closing ? curve.pointOf(place.span) + 1 : next;

    const bool atStart = index == 1 && endsAsPath(spec, Side::Start);
    const bool atEnd = next + 1 == spec.points.size() && endsAsPath(spec, Side::End);
    if (atStart)
        spec = withEndAsJoint(std::move(spec), Side::Start);
    if (atEnd)
        spec = withEndAsJoint(std::move(spec), Side::End);
    const std::optional<Joint> joint = splitHandles(spec, curve, place, index - 1, next);

    spec = withPointInserted(std::move(spec), index, curve(t));
    if (joint)
        spec.joints[index] = *joint;
    if (spec.settings.parametrization == Parametrization::Given && !spec.parameters.empty()) {
        spec.parameters[index] = t;
        if (closing)
            spec.settings.closingStep = curve.sites().back() - t;
    }
    if (atStart)
        spec = withJointAsEnd(std::move(spec), Side::Start);
    return atEnd ? withJointAsEnd(std::move(spec), Side::End) : spec;
}

CurveSpec withPointsInOrder(const CurveSpec& spec, std::span<const std::size_t> indices)
{
    CurveSpec result{.settings = spec.settings};
    result.points.reserve(indices.size());
    for (const std::size_t index : indices) {
        if (const auto joint = spec.joints.find(index); joint != spec.joints.end())
            result.joints.emplace_hint(result.joints.end(), result.points.size(), joint->second);
        result.points.push_back(spec.points[index]);
        if (!spec.parameters.empty())
            result.parameters.push_back(spec.parameters[index]);
    }
    return result;
}

CurveSpec withoutPoints(const CurveSpec& spec, std::span<const std::size_t> indices)
{
    std::vector<std::size_t> kept;
    std::ranges::set_difference(allIndices(spec), indices, std::back_inserter(kept));
    CurveSpec rest = withPointsInOrder(spec, kept);
    if (!spec.parameters.empty())
        keepPeriod(rest, spec.parameters.back() - spec.parameters.front());
    return withNewEnds(std::move(rest), spec, kept);
}

CurveSpec withOnlyPoints(const CurveSpec& spec, std::span<const std::size_t> indices)
{
    CurveSpec part = withPointsInOrder(spec, indices);
    if (indices.empty() || indices.size() == spec.points.size())
        return part;
    part.settings.closed = false;
    part.settings.closingStep.reset();
    if (spec.settings.closed || indices.front() > 0)
        part.settings.start.clear();
    if (spec.settings.closed || indices.back() + 1 < spec.points.size())
        part.settings.end.clear();
    return withNewEnds(std::move(part), spec, indices);
}

void rescaleDerivatives(CurveSpec& spec, const CurveSpec& old)
{
    Settings& settings = spec.settings;
    if (std::ranges::none_of(settings.start, isDerivative) && std::ranges::none_of(settings.end, isDerivative))
        return;
    const std::optional<Breaks> t = siteParameters(spec);
    const std::optional<Breaks> oldT = siteParameters(old);
    for (const Side side : {Side::Start, Side::End}) {
        const auto stepOf = [side](const Breaks& b) {
            return side == Side::Start ? b.steps().front() : b.steps().back();
        };
        std::vector<EndCondition>& conditions = conditionsAt(settings, side);
        for (EndCondition& condition : conditions)
            condition.value *= t && oldT ? std::pow(stepOf(*oldT) / stepOf(*t), condition.order) : 1;
        if (t && isGraph(settings))
            restateForGraph(conditions);
    }
}

CurveSpec withParametrization(const CurveSpec& spec, Parametrization parametrization)
{
    if (parametrization == Parametrization::Given && spec.parameters.empty() && isGraph(spec.settings))
        return withFrozenParameters(spec);
    CurveSpec result = spec;
    result.settings.parametrization = parametrization;
    if (parametrization == Parametrization::Given && spec.parameters.empty())
        freezeParameters(spec, result);
    rescaleDerivatives(result, spec);
    return result;
}

CurveSpec withFrozenParameters(const CurveSpec& spec)
{
    CurveSpec result = spec;
    if (spec.settings.parametrization == Parametrization::Given)
        return result;
    result.settings.parametrization = Parametrization::Given;
    freezeParameters(spec, result);
    if (!isGraph(spec.settings))
        return result;
    result.settings.closed = false;
    try {
        const Curve curve(spec);
        for (auto& [point, joint] : result.joints) { // A graph takes only the slope from a handle.
            const std::size_t site = curve.siteOf(point);
            if (joint.before && curve.cubic() && site > 0)
                joint.before = curve.cubic()->handles()[site - 1].arriving;
            if (joint.after && curve.cubic() && site < curve.sites().spanCount())
                joint.after = curve.cubic()->handles()[site].leaving;
        }
        const auto isAngle = [](const EndCondition& c) { return c.kind == EndCondition::Kind::Angle; };
        for (const Side side : {Side::Start, Side::End}) { // On a graph, an angle means another speed.
            if (spec.settings.closed || std::ranges::any_of(conditionsAt(spec.settings, side), isAngle))
                result.settings = withEndDerivative(result.settings, side, derivativeAt(curve, side, 1));
        }
    } catch (const Error&) {
        // It has no shape to keep.
    }
    return result;
}

CurveSpec withMethod(CurveSpec spec, Method method)
{
    const MethodInfo& info = infoOf(method);
    Settings& settings = spec.settings;
    settings.method = method;
    for (const MethodOption& option : info.options)
        option.set(settings, std::clamp(option.get(settings), option.lowest, option.highest));
    for (const Side side : {Side::Start, Side::End}) {
        std::vector<EndCondition>& conditions = conditionsAt(settings, side);
        if (info.ends == EndRule::OneEach) {
            std::erase_if(conditions, [](const EndCondition& condition) { return condition.order > 3; });
            conditions.resize(std::min<std::size_t>(conditions.size(), 1));
        }
    }
    return spec;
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
    std::erase_if(conditions, [&](const EndCondition& old) {
        return old.order < 2 || infoOf(settings.method).ends == EndRule::OneEach;
    });
    conditions.insert(conditions.begin(), EndCondition::derivative(1, derivative));
    if (isGraph(settings))
        conditions.front() =
            EndCondition::derivative(1, derivative.y / std::max(derivative.x, 1e-3 * norm(derivative)));
    return settings;
}

} // namespace batten
