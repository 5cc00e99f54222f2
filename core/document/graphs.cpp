#include "document/graphs.h"

#include <batten/fitting.h>

#include <numbers>

namespace batten {
namespace {

/// A cubic through some of `samples`, which misses none by more than `tolerance` each way. Halving the spans that miss
/// keeps its points evenly graded, where taking the worst places may crowd them.
CurveSpec functionWithin(std::span<const Vec2> samples, Vec2 tolerance, bool isPeriodic = false,
                         const Progress& progress = {})
{
    const std::vector<EndCondition> ends(isPeriodic ? 0 : 1, EndCondition::notAKnot());
    CurveSpec graph{.settings = {.parametrization = Parametrization::X, .closed = isPeriodic}};
    for (std::vector<std::size_t> taken{0, samples.size() - 1}; graph.points.size() < taken.size();) {
        report(progress, static_cast<double>(taken.size()) / static_cast<double>(samples.size()));
        graph.points.resize(taken.size());
        std::ranges::transform(taken, graph.points.begin(), [&](std::size_t i) { return samples[i]; });
        graph.settings.start = graph.settings.end = taken.size() > 3 ? ends : std::vector<EndCondition>();
        const Curve function(graph);
        std::vector<double> misses(taken.size() - 1); // Across the curve, in tolerances.
        for (std::size_t i = 0, span = 0; i + 1 < samples.size(); span += ++i == taken[span + 1] ? 1U : 0U) {
            const double allowed = std::hypot(tolerance.y, function(samples[i].x, 1).y * tolerance.x);
            misses[span] = std::max(misses[span], std::abs(function(samples[i].x).y - samples[i].y) / allowed);
        }
        const double least = std::max(std::ranges::max(misses) / 4, 1.0); // Lesser misses may only be echoes.
        for (std::size_t span = 0; span < misses.size(); ++span) {
            if (misses[span] > least && taken[span + 1] > taken[span] + 1)
                taken.push_back((taken[span] + taken[span + 1]) / 2);
        }
        std::ranges::sort(taken);
    }
    return graph;
}

} // namespace

double withinPeriod(const Curve& curve, double t)
{
    const double from = curve.sites().front();
    const double period = curve.sites().back() - from;
    return t >= from && t <= from + period ? t : t - period * std::floor((t - from) / period);
}

GraphValue valueOfGraph(const Curve& curve, bool isPeriodic, const Axes& axes, double x)
{
    const double u = isPeriodic ? withinPeriod(curve, axes.x.coordinateOf(x)) : axes.x.coordinateOf(x);
    const double rounding = 1e-12 * (curve.sites().back() - curve.sites().front());
    GraphValue value{axes.y.valueAt(curve(u).y), curve(u, 1).y, curve(u, 2).y,
                     u < curve.sites().front() - rounding || u > curve.sites().back() + rounding};
    // What is only the rounding of the span's own values is 0.
    const std::size_t span = curve.sites().locate(u).span;
    const double step = curve.sites().step(span);
    const double dust = 4e-15 * (std::abs(curve(curve.sites()[span]).y) + std::abs(curve(curve.sites()[span + 1]).y));
    value.y = !axes.y.isLogarithmic && std::abs(value.y) < dust / 10 ? 0 : value.y;
    value.slope = std::abs(value.slope) * step < dust ? 0 : value.slope;
    value.second = std::abs(value.second) * step * step < dust ? 0 : value.second;
    if (axes.x.isLogarithmic) {
        const double rate = 1 / (x * std::numbers::ln10);
        value.second = (value.second * rate - value.slope / x) * rate;
        value.slope *= rate;
    }
    if (axes.y.isLogarithmic) {
        const double rate = value.y * std::numbers::ln10;
        value.second = (value.second + std::numbers::ln10 * value.slope * value.slope) * rate;
        value.slope *= rate;
    }
    return value;
}

GraphMeasures measureGraph(const Curve& curve, const Axes& axes, std::span<const Vec2> approximated,
                           const Progress& progress)
{
    GraphMeasures measures = measureGraph(curve, approximated, progress);
    if (axes.areLinear())
        return measures;
    if (axes.y.isLogarithmic)
        measures.zeros.clear();
    for (double& zero : measures.zeros)
        zero = axes.x.valueAt(zero);
    const auto density = [&](double u) {
        return axes.y.valueAt(curve(u).y) * (axes.x.isLogarithmic ? axes.x.valueAt(u) * std::numbers::ln10 : 1);
    };
    const Breaks& u = curve.sites();
    const std::size_t steps = 2 * (2000 / u.spanCount()) + 16; // Of Simpson's rule, in each span.
    measures.integral = 0;
    for (std::size_t span = 0; span < u.spanCount(); ++span) {
        double sum = 0;
        for (std::size_t i = 0; i <= steps; ++i)
            sum += (i % steps == 0 ? 1
                    : i % 2 == 1   ? 4
                                   : 2) *
                   density(evenlySpaced(u[span], u[span + 1], i, steps + 1));
        measures.integral += sum * u.step(span) / static_cast<double>(3 * steps);
    }
    return measures;
}

Disorder disorderOf(std::span<const Vec2> points)
{
    if (!std::ranges::is_sorted(points, {}, &Vec2::x))
        return Disorder::Unsorted;
    const auto clash = [](Vec2 a, Vec2 b) {
        return a.x == b.x && a.y != b.y;
    }; // The solver merges those that are the same.
    return std::ranges::adjacent_find(points, clash) == points.end() ? Disorder::None : Disorder::RepeatedX;
}

CurveSpec asFunction(const CurveSpec& spec, Vec2 tolerance)
{
    const Curve curve(spec);
    const std::size_t count = std::min<std::size_t>(40 * curve.sites().spanCount() + 200, 4000);
    std::vector<Vec2> samples(count);
    for (std::size_t i = 0; i < count; ++i)
        samples[i] = curve(evenlySpaced(curve.sites().front(), curve.sites().back(), i, count));
    if (spec.settings.closed || disorderOf(samples) != Disorder::None)
        return spec;
    const CurveSpec graph = functionWithin(samples, tolerance);
    return graph.points.size() > 400 ? spec : graph;
}

CurveSpec simplifiedIn(Unit unit, const CurveSpec& spec, double tolerance, const Progress& progress)
{
    if (unit != Unit::None || !isGraph(spec.settings))
        return simplify(spec, tolerance, progress);
    if (!(tolerance > 0))
        throw Error("The tolerance must be positive.");
    const Curve curve(spec);
    const std::size_t parts = 2 + 2000 / curve.sites().spanCount();
    std::vector<Vec2> samples{curve.spline().value({0, 0})};
    for (std::size_t i = 0; i < parts * curve.sites().spanCount(); ++i)
        samples.push_back(curve(curve.sites().parameterAt({i / parts, evenlySpaced(0, 1, i % parts + 1, parts + 1)})));
    const CurveSpec graph = functionWithin(samples, {0, tolerance}, spec.settings.closed, progress);
    return graph.points.size() < spec.points.size() ? graph : spec;
}

Drawing onAxes(Drawing drawing, const Axes& axes)
{
    const Axes old = std::exchange(drawing.axes, axes);
    if (old.x.isLogarithmic == axes.x.isLogarithmic && old.y.isLogarithmic == axes.y.isLogarithmic)
        return drawing;
    for (DrawnCurve& curve : drawing.curves) {
        const Settings& settings = curve.spec.settings;
        CurveSpec plain{.settings = {.method = settings.method,
                                     .parametrization = settings.parametrization,
                                     .closed = settings.closed,
                                     .degree = settings.degree},
                        .parameters = curve.spec.parameters};
        for (const Vec2 place : curve.spec.points)
            plain.points.push_back(axes.placeOf(old.valuesAt(place)));
        for (const auto& [point, joint] : curve.spec.joints) {
            if (joint.kind == Joint::Kind::Corner)
                plain.joints[point] = {};
        }
        curve.spec = std::move(plain);
        curve.relations = {};
    }
    return drawing;
}

} // namespace batten
