#include "document/transforms.h"

#include "document/curve_edits.h"

namespace batten {

namespace {

void mapHandles(Joint& joint, const Affine& map)
{
    for (std::optional<Vec2>* handle : {&joint.before, &joint.after}) {
        if (*handle)
            *handle = map.linear(**handle);
    }
}

} // namespace

CurveSpec transformed(const CurveSpec& spec, const Affine& map)
{
    if (map == Affine())
        return spec;
    const bool staysGraph = map.xAxis.x > 0 && map.yAxis.x == 0;
    CurveSpec result = isGraph(spec.settings) && !staysGraph ? withFrozenParameters(spec) : spec;
    for (Vec2& point : result.points)
        point = map(point);
    if (map.xAxis == Vec2{1, 0} && map.yAxis == Vec2{0, 1})
        return result;

    for (auto& [point, joint] : result.joints)
        mapHandles(joint, map);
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

CurveSpec transformed(CurveSpec spec, std::span<const std::size_t> indices, const Affine& map)
{
    if (indices.size() == spec.points.size())
        return transformed(spec, map);
    for (const std::size_t index : indices) {
        spec.points[index] = map(spec.points[index]);
        if (const auto joint = spec.joints.find(index); joint != spec.joints.end())
            mapHandles(joint->second, map);
    }
    return spec;
}

Drawing convertedTo(Drawing drawing, Unit unit)
{
    const double factor = conversionFactor(std::exchange(drawing.unit, unit), unit);
    for (DrawnCurve& curve : drawing.curves)
        curve.spec = transformed(curve.spec, Affine::scaling(factor, factor));
    return drawing;
}

} // namespace batten
