#include "document/graphs.h"

#include <numbers>
#include <set>

namespace batten {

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
    constexpr std::size_t steps = 4000; // Of Simpson's rule.
    const Breaks& u = curve.sites();
    double sum = 0;
    for (std::size_t i = 0; i <= steps; ++i)
        sum += (i % steps == 0 ? 1 : i % 2 == 1 ? 4 : 2) * density(evenlySpaced(u.front(), u.back(), i, steps + 1));
    measures.integral = sum * (u.back() - u.front()) / (3 * steps);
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
    std::set<std::size_t> taken{0, count - 1};
    for (;;) {
        CurveSpec graph{.settings = {.parametrization = Parametrization::X,
                                     .start = {EndCondition::notAKnot()},
                                     .end = {EndCondition::notAKnot()}}};
        for (const std::size_t i : taken)
            graph.points.push_back(samples[i]);
        const Curve function(graph);
        const auto missOf = [&](Vec2 sample) { // Across the curve, in tolerances.
            return std::abs(function(sample.x).y - sample.y) /
                   std::hypot(tolerance.y, function(sample.x, 1).y * tolerance.x);
        };
        const auto worst = std::ranges::max_element(samples, {}, missOf);
        if (missOf(*worst) <= 1)
            return graph;
        if (taken.size() > 400)
            return spec;
        // Halving the span that misses keeps the points evenly graded, where the worst place itself may crowd a point.
        const auto after = taken.upper_bound(static_cast<std::size_t>(worst - samples.begin()));
        if (after == taken.end() || !taken.insert((*std::prev(after) + *after) / 2).second)
            return graph;
    }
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
