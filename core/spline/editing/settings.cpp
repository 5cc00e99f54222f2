#include "internal.h"

#include "../methods/methods.h"
#include "../solving/solve.h"

#include <batten/turns.h>

namespace batten {
namespace {

/// Gives each point the t that `spec` has there now, or its index if the spec has no parametrization.
void freezeParameters(const CurveSpec& spec, CurveSpec& result)
{
    const std::size_t count = spec.points.size();
    result.parameters.resize(count);
    try {
        Notes notes;
        const Sites sites = chooseSites(spec, notes);
        const std::vector<double> t = findsOwnParameters(spec.settings.method)
                                          ? Curve(spec).sites().values()
                                          : parametrize(sites, spec.settings, metricFor(sites, spec.settings)).values();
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

} // namespace

std::optional<Breaks> siteParameters(const CurveSpec& spec)
{
    try {
        if (findsOwnParameters(spec.settings.method))
            return Curve(spec).sites();
        Notes notes;
        const Sites sites = chooseSites(spec, notes);
        return parametrize(sites, spec.settings, metricFor(sites, spec.settings));
    } catch (const Error&) {
        return std::nullopt;
    }
}

void restateForGraph(Settings& settings)
{
    for (const Side side : {Side::Start, Side::End}) {
        for (EndCondition& condition : conditionsAt(settings, side)) {
            const Vec2 value = condition.value;
            if (isDerivative(condition) && (condition.order > 1 || value.x > 0))
                condition =
                    EndCondition::derivative(condition.order, condition.order > 1 ? value.y : value.y / value.x);
        }
    }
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
        for (EndCondition& condition : conditionsAt(settings, side)) {
            for (int order = 0; order < condition.order && t && oldT; ++order) // The power alone might overflow.
                condition.value *= stepOf(*oldT) / stepOf(*t);
            if (!isFinite(condition.value))
                throw Error("A derivative at an end of the curve would be past the limit of numbers. Remove that end "
                            "condition first.");
        }
    }
}

CurveSpec withParametrization(const CurveSpec& spec, Parametrization parametrization)
{
    if (parametrization == Parametrization::Given && spec.parameters.empty() && isGraph(spec.settings))
        return withFrozenParameters(spec);
    if (parametrization == Parametrization::X && hasArcs(spec))
        return withParametrization(withArcsAsCubics(spec), parametrization);
    CurveSpec result = spec;
    result.settings.parametrization = parametrization;
    if (parametrization == Parametrization::Given && spec.parameters.empty())
        freezeParameters(spec, result);
    rescaleDerivatives(result, spec);
    rescaleSmoothing(result, spec);
    return result;
}

void rescaleSmoothing(CurveSpec& spec, const CurveSpec& old)
{
    std::optional<double>& lambda = spec.settings.smoothing;
    const std::optional<Breaks> t = lambda ? siteParameters(spec) : std::nullopt;
    const std::optional<Breaks> before = t ? siteParameters(old) : std::nullopt;
    if (lambda && t && before)
        lambda = std::min(*lambda * std::pow((t->back() - t->front()) / (before->back() - before->front()), 3), 1e300);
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
    restateForGraph(result.settings);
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
            if (endsInHandle(spec.settings, side) && !spec.settings.closed)
                conditionsAt(result.settings, side)[0].value = handleAt(curve, side);
            else if (spec.settings.closed || std::ranges::any_of(conditionsAt(spec.settings, side), isAngle))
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
    const bool isNew = std::exchange(settings.method, method) != method;
    for (const MethodOption& option : info.options)
        option.set(settings, std::clamp(option.get(settings), option.lowest, option.highest));
    for (const Side side : {Side::Start, Side::End}) {
        std::vector<EndCondition>& conditions = conditionsAt(settings, side);
        if (info.ends == EndRule::OneEach || info.ends == EndRule::Geometric) {
            std::erase_if(conditions, [](const EndCondition& condition) { return condition.order > 3; });
            conditions.resize(std::min<std::size_t>(conditions.size(), 1));
        }
    }
    return isNew ? withLoopsWhereNeeded(std::move(spec)) : spec;
}

} // namespace batten
