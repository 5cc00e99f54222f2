#include "internal.h"

namespace batten {

namespace {

void mapHandles(Joint& joint, const Affine& map)
{
    for (std::optional<Vec2>* handle : {&joint.before, &joint.after}) {
        if (*handle)
            *handle = map.linear(**handle);
    }
}

void mapConditions(std::vector<EndCondition>& conditions, const Affine& map)
{
    const bool keepsAngles = map.xAxis.y == 0 && map.xAxis.x >= 0 && map.yAxis == leftOf(map.xAxis);
    for (EndCondition& condition : conditions) {
        condition.value = map.linear(condition.value);
        if (condition.kind == EndCondition::Kind::Angle && !keepsAngles)
            condition.degrees = degreesOf(map.linear(directionAt(condition.degrees)));
        if (condition.bend != 0 && map.determinant() != 0) // Exact unless the map stretches one way more.
            condition.bend /= std::copysign(std::sqrt(std::abs(map.determinant())), map.determinant());
    }
}

bool onlyMoves(const Affine& map)
{
    return map.xAxis == Vec2{1, 0} && map.yAxis == Vec2{0, 1};
}

} // namespace

CurveSpec transformed(const CurveSpec& spec, const Affine& map)
{
    if (map == Affine())
        return spec;
    if (!map.isSimilarity() && hasArcs(spec))
        return transformed(withArcsAsCubics(spec), map);
    const bool staysGraph = map.xAxis.x > 0 && map.yAxis.x == 0;
    CurveSpec result = isGraph(spec.settings) && !staysGraph ? withFrozenParameters(spec) : spec;
    for (Vec2& point : result.points)
        point = map(point);
    if (onlyMoves(map))
        return result;

    for (auto& [point, joint] : result.joints)
        mapHandles(joint, map);
    for (auto& [span, bulge] : result.bulges)
        bulge = map.determinant() < 0 ? 0 - bulge : bulge;
    for (auto& [point, turn] : result.turns)
        turn = map.determinant() < 0 ? -turn : turn;
    if (isGraph(result.settings))
        restateForGraph(result.settings);
    mapConditions(result.settings.start, map);
    mapConditions(result.settings.end, map);
    rescaleDerivatives(result, spec);
    rescaleSmoothing(result, spec);
    if (isGraph(result.settings))
        restateForGraph(result.settings);
    return result;
}

CurveSpec transformed(const CurveSpec& spec, std::span<const std::size_t> indices, const Affine& map)
{
    if (indices.size() == spec.points.size())
        return transformed(spec, map);
    CurveSpec result = spec;
    for (const std::size_t index : indices) {
        result.points[index] = map(spec.points[index]);
        if (const auto joint = result.joints.find(index); joint != result.joints.end())
            mapHandles(joint->second, map);
        const auto bulge = result.bulges.find(index);
        if (bulge != result.bulges.end() && map.determinant() < 0 &&
            std::ranges::binary_search(indices, (index + 1) % spec.points.size()))
            bulge->second = 0 - bulge->second;
    }
    if (indices.empty() || onlyMoves(map) || isGraph(spec.settings))
        return result;
    rescaleDerivatives(result, spec);
    for (const Side side : {Side::Start, Side::End}) {
        if (side == Side::Start ? indices.front() == 0 : indices.back() + 1 == spec.points.size())
            mapConditions(conditionsAt(result.settings, side), map);
        else
            conditionsAt(result.settings, side) = conditionsAt(spec.settings, side);
    }
    return result;
}

} // namespace batten
