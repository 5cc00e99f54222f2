#include "document/transforms.h"

#include "document/curve_edits.h"

namespace batten {
namespace {

/// The graph as an ordinary curve with the same t. A periodic one takes the slope of its seam to both ends.
CurveSpec asPlaneCurve(const CurveSpec& graph)
{
    CurveSpec spec = graph;
    spec.settings.parametrization = Parametrization::Given;
    spec.settings.closed = false;
    spec.parameters.resize(spec.points.size());
    std::ranges::transform(spec.points, spec.parameters.begin(), &Vec2::x);
    try {
        const Curve curve(graph);
        const auto isAngle = [](const EndCondition& c) { return c.kind == EndCondition::Kind::Angle; };
        for (const Side side : {Side::Start, Side::End}) {
            if (graph.settings.closed || std::ranges::any_of(conditionsAt(graph.settings, side), isAngle))
                spec.settings = withEndDerivative(spec.settings, side, derivativeAt(curve, side, 1));
        }
    } catch (const Error&) {
        // It has no shape to keep.
    }
    return spec;
}

} // namespace

CurveSpec transformed(const CurveSpec& spec, const Affine& map)
{
    const bool staysGraph = map.xAxis.x > 0 && map.yAxis.x == 0;
    CurveSpec result = isGraph(spec.settings) && !staysGraph ? asPlaneCurve(spec) : spec;
    for (Vec2& point : result.points)
        point = map(point);
    if (map.xAxis == Vec2{1, 0} && map.yAxis == Vec2{0, 1})
        return result;

    for (auto& [point, joint] : result.joints) {
        for (std::optional<Vec2>* handle : {&joint.before, &joint.after}) {
            if (*handle)
                *handle = map.linear(**handle);
        }
    }
    for (const Side side : {Side::Start, Side::End}) {
        for (EndCondition& condition : conditionsAt(result.settings, side)) {
            condition.value = map.linear(condition.value);
            if (condition.kind == EndCondition::Kind::Angle &&
                (map.xAxis.y != 0 || map.yAxis != leftOf(map.xAxis) || map.xAxis.x < 0))
                condition.degrees = degreesOf(map.linear(directionAt(condition.degrees)));
        }
    }
    rescaleDerivatives(result, spec);
    return result;
}

} // namespace batten
