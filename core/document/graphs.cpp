#include "document/graphs.h"

#include <batten/fitting.h>

#include <numbers>

namespace batten {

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

CurveSpec simplifiedIn(Unit unit, const CurveSpec& spec, double tolerance, const Progress& progress)
{
    if (unit != Unit::None || !isGraph(spec.settings))
        return simplify(spec, tolerance, progress);
    return simplifyFunction(Curve(spec), spec.settings.closed, tolerance, progress).value_or(spec);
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
