// Turns what the user set into a Problem, for curves and for functions.

#include "solve.h"

#include "../methods/methods.h"
#include "graph.h"

namespace batten {
namespace {

double slopeOf(Vec2 direction, const std::string& what)
{
    if (!(direction.x > 0))
        throw Error("The graph of a function runs to the right, but " + what + " does not.");
    return direction.y / direction.x;
}

/// `speed` is the chord of the end span over its step.
template <Value V>
GivenDerivative<V> derivativeFrom(const EndCondition& condition, double speed, const std::string& side)
{
    const bool isAngle = condition.kind == EndCondition::Kind::Angle;
    const int order = isAngle ? 1 : condition.order;
    const Vec2 value = isAngle ? directionAt(condition.degrees) : condition.value;
    if (order < 1 || !isFinite(value))
        throw Error("The condition at the " + side + " needs an order from 1 and a finite value.");
    if constexpr (std::same_as<V, double>)
        return {order, order == 1 ? slopeOf(value, "the direction at its " + side) : value.y};
    else
        return {order, isAngle ? value * speed : value};
}

template <Value V>
End<V> endFrom(std::span<const EndCondition> conditions, Method method, double speed, const std::string& side)
{
    End<V> end;
    end.natural = conditions.empty() && infoOf(method).ends == EndRule::OneEach;
    for (const EndCondition& condition : conditions) {
        if (condition.kind == EndCondition::Kind::Natural)
            end.natural = true;
        else if (condition.kind != EndCondition::Kind::NotAKnot)
            end.derivatives.push_back(derivativeFrom<V>(condition, speed, side));
        else if (conditions.size() > 1)
            throw Error("not-a-knot means no condition, but the " + side + " has others beside it.");
    }
    return end;
}

template <Value V>
Problem<V> problemFrom(Breaks&& t, std::vector<V> values, const Settings& settings, Notes& notes)
{
    Problem<V> problem{std::move(t), std::move(values), settings.closed, {},    {},
                       {},           settings.degree,   &settings,       &notes};
    if (usesEnds(settings)) {
        problem.start = endFrom<V>(settings.start, settings.method, norm(problem.slope(0)), "start");
        problem.end = endFrom<V>(settings.end, settings.method, norm(problem.slope(problem.spanCount() - 1)), "end");
    }
    return problem;
}

Problem<double> functionProblemFrom(Breaks x, std::vector<double> y, const Settings& settings, Notes& notes)
{
    if (settings.closed) {
        const auto [low, high] = std::ranges::minmax(y);
        if (std::abs(y.back() - y.front()) > 1e-12 * std::max({high - low, std::abs(low), std::abs(high)}))
            throw Error("A closed function is periodic, so the y of its last point must equal that of its first.");
        y.back() = y.front();
    }
    return problemFrom(std::move(x), std::move(y), settings, notes);
}

SplinePointer<Vec2> fitGraph(Breaks x, std::span<const Vec2> points, const Joints& joints, const Settings& settings,
                             Notes& notes)
{
    std::vector<double> y(points.size());
    std::ranges::transform(points, y.begin(), &Vec2::y);
    Problem<double> problem = functionProblemFrom(std::move(x), std::move(y), settings, notes);
    const std::size_t n = problem.spanCount();
    for (const auto& [site, joint] : joints) { // A graph's handles reach a third of the way across their span.
        const std::string what = "a handle of point " + std::to_string(site + 1);
        Cut<double> cut{site, {}, {}};
        if (joint.before)
            cut.before = -slopeOf(-*joint.before, what) * problem.sites.step((site + n - 1) % n) / 3;
        if (joint.after)
            cut.after = slopeOf(*joint.after, what) * problem.sites.step(site) / 3;
        problem.cuts.push_back(cut);
    }
    return graphOf(fit(std::move(problem)));
}

/// The points lie midway between whole numbers, except for the ends of an open curve.
std::vector<double> cardinalSteps(std::size_t count, bool closed)
{
    std::vector<double> steps(count, 1.0);
    if (!closed && count > 1)
        steps.front() = steps.back() = 0.5;
    return steps;
}

} // namespace

Metric metricFor(const Sites& sites, const Settings& settings)
{
    if (settings.parametrization != Parametrization::FoleyNielson)
        return {};
    return nielsonMetric(std::span(sites.points).first(sites.merging.siteCount));
}

Breaks parametrize(const Sites& sites, const Settings& settings, const Metric& metric)
{
    if (!sites.parameters.empty())
        return Breaks::fromValues(sites.parameters);
    if (infoOf(settings.method).hasKnotsBetweenPoints)
        return Breaks::fromSteps(cardinalSteps(sites.points.size() - 1, settings.closed));
    return Breaks::fromSteps(stepsBetween(sites.points, settings.closed, settings.parametrization, metric));
}

SplinePointer<Vec2> fitCurve(Breaks t, std::vector<Vec2> points, const Joints& joints, const Settings& settings,
                             Notes& notes)
{
    if (isGraph(settings))
        return fitGraph(std::move(t), points, joints, settings, notes);
    Problem<Vec2> problem = problemFrom(std::move(t), std::move(points), settings, notes);
    for (const auto& [site, joint] : joints)
        problem.cuts.push_back({site, joint.before, joint.after});
    return fit(std::move(problem));
}

std::unique_ptr<Spline<double>> fitFunction(std::span<const double> x, std::span<const double> y,
                                            const Settings& settings, std::vector<std::string>* notes)
{
    if (x.size() != y.size())
        throw Error("A function needs as many values of y as of x.");
    for (std::size_t i = 0; i < y.size(); ++i) {
        if (!(std::abs(y[i]) <= largestCoordinate))
            throw Error("y at point " + std::to_string(i + 1) + " is not a number, or is past the limit of 1e100.");
        if (i > 0 && !(x[i] > x[i - 1]))
            throw Error("x must increase strictly, but does not at point " + std::to_string(i + 1) + ".");
    }
    Notes unwanted;
    return fit(functionProblemFrom(Breaks::fromValues({x.begin(), x.end()}), {y.begin(), y.end()}, settings,
                                   notes ? *notes : unwanted));
}

} // namespace batten
