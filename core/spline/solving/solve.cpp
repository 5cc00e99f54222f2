// Turns what the user set into a Problem, for curves and for functions.

#include "solve.h"

#include "../algebra/vectorised.h"
#include "../methods/methods.h"
#include "graph.h"
#include "remarks.h"
#include "runs.h"

#include <batten/arc.h>
#include <batten/ends.h>

namespace batten {
namespace {

double slopeOf(Vec2 direction, const std::string& what)
{
    if (!(direction.x > 0))
        throw Error("The graph of a function runs to the right, but " + what + " does not.");
    return direction.y / direction.x;
}

/// The span at one end of a problem.
struct EndSpan {
    std::string side;
    double speed = 0; ///< Its chord over its step.
    double step = 0;  ///< Negative at the end, where a handle points back.
};

template <Value V>
GivenDerivative<V> derivativeFrom(const EndCondition& condition, const EndSpan& span)
{
    using Kind = EndCondition::Kind;
    const int order = condition.kind == Kind::Derivative ? condition.order : 1;
    const Vec2 value = condition.kind == Kind::Angle    ? directionAt(condition.degrees)
                       : condition.kind == Kind::Handle ? 3 * condition.value / span.step
                                                        : condition.value;
    if (order < 1 || !isFinite(value))
        throw Error("The condition at the " + span.side + " needs an order from 1 and a finite value.");
    if constexpr (std::same_as<V, double>)
        return {order, order == 1 ? slopeOf(value, "the direction at its " + span.side) : value.y};
    else
        return {order, condition.kind == Kind::Angle ? value * span.speed : value};
}

template <Value V>
End<V> endFrom(std::span<const EndCondition> conditions, Method method, const EndSpan& span)
{
    End<V> end;
    end.natural = conditions.empty() && infoOf(method).ends == EndRule::OneEach;
    for (const EndCondition& condition : conditions) {
        if (condition.kind == EndCondition::Kind::Natural)
            end.natural = true;
        else if (condition.kind != EndCondition::Kind::NotAKnot)
            end.derivatives.push_back(derivativeFrom<V>(condition, span));
        else if (conditions.size() > 1)
            throw Error("not-a-knot means no condition, but the " + span.side + " has others beside it.");
    }
    return end;
}

template <Value V>
Problem<V> problemFrom(Breaks&& t, std::vector<V> values, const Settings& settings, const Ends& ends, Notes& notes)
{
    Problem<V> problem{std::move(t), std::move(values), settings.closed, {},    {},
                       {},           settings.degree,   &settings,       &notes};
    const std::size_t last = problem.spanCount() - 1;
    problem.start = endFrom<V>(ends.start, settings.method, {"start", norm(problem.slope(0)), problem.sites.step(0)});
    problem.end = endFrom<V>(ends.end, settings.method, {"end", norm(problem.slope(last)), -problem.sites.step(last)});
    return problem;
}

Problem<double> functionProblemFrom(Breaks x, std::vector<double> y, const Settings& settings, const Ends& ends,
                                    Notes& notes)
{
    if (settings.closed) {
        requirePeriodic(y);
        y.back() = y.front();
    }
    return problemFrom(std::move(x), std::move(y), settings, ends, notes);
}

SplinePointer<Vec2> fitGraph(Breaks x, std::vector<Vec2> points, const Joints& joints, const Settings& settings,
                             const Ends& ends, Notes& notes, std::optional<double>* smoothing)
{
    std::vector<double> y = tabulate(points.size(), [all = points.data()](std::size_t i) { return all[i].y; });
    Problem<double> problem = functionProblemFrom(std::move(x), std::move(y), settings, ends, notes);
    problem.smoothing = smoothing;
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
    return graphOf(fit(std::move(problem)), std::move(points));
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
    if (settings.parametrization != Parametrization::FoleyNielson || findsOwnParameters(settings.method))
        return {};
    return nielsonMetric(std::span(sites.points).first(sites.merging.siteCount));
}

Breaks parametrize(const Sites& sites, const Settings& settings, const Metric& metric)
{
    if (!sites.parameters.empty())
        return Breaks::fromValues(sites.parameters);
    if (infoOf(settings.method).hasKnotsBetweenPoints)
        return Breaks::fromSteps(cardinalSteps(sites.points.size() - 1, settings.closed));
    std::vector<double> steps = stepsBetween(sites.points, settings.closed, settings.parametrization, metric);
    for (const auto& [span, bulge] : sites.bulges) { // An arc counts with its length, not its chord.
        const double ratio = Arc{{}, {1, 0}, bulge}.length();
        if (settings.parametrization != Parametrization::Uniform)
            steps[span] *= settings.parametrization == Parametrization::Centripetal ? std::sqrt(ratio) : ratio;
    }
    return Breaks::fromSteps(std::move(steps));
}

void requirePeriodic(std::span<const double> y)
{
    const auto [low, high] = std::ranges::minmax(y);
    if (std::abs(y.back() - y.front()) > 1e-12 * std::max({high - low, std::abs(low), std::abs(high)}))
        throw Error("A closed function is periodic, so the y of its last point must equal that of its first.");
}

Ends endsOf(const Settings& settings)
{
    Ends ends = usesEnds(settings) ? Ends{settings.start, settings.end} : Ends{};
    const auto isIdle = [&](const EndCondition& condition) { return !heeds(infoOf(settings.method), condition); };
    std::erase_if(ends.start, isIdle);
    std::erase_if(ends.end, isIdle);
    return ends;
}

SplinePointer<Vec2> fitRun(Breaks t, std::vector<Vec2> points, const Joints& joints, const Settings& settings,
                           const Ends& ends, Notes& notes, std::optional<double>* smoothing)
{
    if (isGraph(settings))
        return fitGraph(std::move(t), std::move(points), joints, settings, ends, notes, smoothing);
    Problem<Vec2> problem = problemFrom(std::move(t), std::move(points), settings, ends, notes);
    problem.smoothing = smoothing;
    // As cuts, the handles of the ends come back to the last bit.
    const auto isHandle = [](const std::vector<EndCondition>& conditions) {
        return conditions.size() == 1 && conditions[0].kind == EndCondition::Kind::Handle;
    };
    if (isHandle(ends.start))
        problem.cuts.push_back({0, {}, ends.start[0].value});
    for (const auto& [site, joint] : joints)
        problem.cuts.push_back({site, joint.before, joint.after});
    if (isHandle(ends.end))
        problem.cuts.push_back({problem.spanCount(), ends.end[0].value, {}});
    return fit(std::move(problem));
}

Fitted fitCurve(Sites& sites, const Settings& settings, const Metric& metric, Notes& notes)
{
    if (findsOwnParameters(settings.method))
        return fitWhole(sites, settings, notes);
    Breaks t = sites.parameters.empty() ? parametrize(sites, settings, metric)
                                        : Breaks::fromValues(std::move(sites.parameters));
    Fitted fitted;
    if (influenceOf(settings.method) != Influence::LocalCubic)
        fitted.sites = t;
    fitted.spline = sites.bulges.empty() ? fitRun(std::move(t), std::move(sites.points), sites.joints, settings,
                                                  endsOf(settings), notes, &fitted.smoothing)
                                         : fitBetweenLinesAndArcs(std::move(t), sites, settings, notes);
    return fitted;
}

std::unique_ptr<Spline<double>> fitFunction(std::span<const double> x, std::span<const double> y,
                                            const Settings& settings, std::vector<std::string>* notes)
{
    if (x.size() != y.size())
        throw Error("A function needs as many values of y as of x.");
    const auto isSound = [=](std::size_t i) { return std::abs(y[i]) <= largestCoordinate; };
    const bool areSound = holdsForAll(y.size(), isSound) && risesStrictly(x);
    for (std::size_t i = 0; i < y.size() && !areSound; ++i) {
        if (!isSound(i))
            throw Error("y at point " + std::to_string(i + 1) + " is not a number, or is past the limit of 1e100.");
        if (i > 0 && !(x[i] > x[i - 1]))
            throw Error("x must increase strictly, but does not at point " + std::to_string(i + 1) + ".");
    }
    Notes unwanted;
    noteIdleConditions(settings, notes ? *notes : unwanted);
    return fit(functionProblemFrom(Breaks::fromValues({x.begin(), x.end()}), {y.begin(), y.end()}, settings,
                                   endsOf(settings), notes ? *notes : unwanted));
}

} // namespace batten
