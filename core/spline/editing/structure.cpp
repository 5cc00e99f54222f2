
#include <batten/editing.h>

namespace batten {
namespace {

bool hasFoleySteps(const CurveSpec& spec)
{
    const Parametrization kind = spec.settings.parametrization;
    return infoOf(spec.settings.method).takesParametrization &&
           (kind == Parametrization::Foley || kind == Parametrization::FoleyNielson);
}

/// The conditions that make a piece end at `place` as the whole curve passes it.
std::vector<EndCondition> conditionsFor(const CurveSpec& spec, const Curve& curve, Place place)
{
    const Settings& settings = spec.settings;
    const int count = infoOf(settings.method).ends == EndRule::Shared ? (settings.degree - 1) / 2
                      : infoOf(settings.method).takesEnds             ? 1
                                                                      : 0;
    if (!curve.cubic())
        place = curve.spline().breaks().locate(curve.sites().parameterAt(place));
    std::vector<EndCondition> conditions;
    for (int order = 1; order <= count; ++order)
        conditions.push_back(EndCondition::derivative(order, curve.spline().derivative(place, order)));
    return conditions;
}

/// The open curve from point `first` to point `last`, which on a loop may count on past the seam.
CurveSpec pieceOf(const CurveSpec& spec, const Curve& curve, std::size_t first, std::size_t last)
{
    const std::size_t count = spec.points.size();
    CurveSpec piece{.settings = spec.settings};
    piece.settings.closed = false;
    piece.settings.closingStep.reset();
    const bool given = spec.settings.parametrization == Parametrization::Given;
    for (std::size_t i = first; i <= last; ++i) {
        if (const auto joint = spec.joints.find(i % count); joint != spec.joints.end() && i > first && i < last)
            piece.joints.emplace(i - first, joint->second);
        piece.points.push_back(spec.points[i % count]);
        if (given)
            piece.parameters.push_back(spec.parameters[i % count] +
                                       (i < count ? 0 : curve.sites().back() - curve.sites().front()));
    }

    const std::size_t spans = curve.sites().spanCount();
    const auto keepEnd = [&](Side side, std::size_t point, Place place, bool isOldEnd) {
        std::vector<EndCondition>& conditions = conditionsAt(piece.settings, side);
        const auto joint = spec.joints.find(point % count);
        const bool natural = !isOldEnd && infoOf(spec.settings.method).takesJoints && joint != spec.joints.end() &&
                             !(side == Side::Start ? joint->second.after : joint->second.before);
        const bool losesItsKnot = last - first == 1 && std::ranges::count(conditions, EndCondition::notAKnot()) > 0;
        if (natural)
            conditions.clear();
        else if (!isOldEnd || losesItsKnot)
            conditions = conditionsFor(spec, curve, place);
    };
    keepEnd(Side::Start, first, {curve.siteOf(first) % spans, 0}, first == 0 && !spec.settings.closed);
    keepEnd(Side::End, last, {(curve.siteOf(last % count) + spans - 1) % spans, 1},
            last + 1 == count && !spec.settings.closed);
    return piece;
}

/// The handle at one end of a cubic, unless that end is natural.
std::optional<Vec2> handleToKeep(const CurveSpec& spec, Side side)
{
    const std::vector<EndCondition>& conditions = conditionsAt(spec.settings, side);
    if (conditions.empty() || conditions[0] == EndCondition::natural() || spec.points.size() < 2)
        return std::nullopt;
    const Curve curve(spec);
    return derivativeAt(curve, side, 1) * signedEndStep(curve, side) / 3;
}

Joint jointBetween(const CurveSpec& first, const CurveSpec& second)
{
    Joint joint{Joint::Kind::Corner, handleToKeep(first, Side::End), handleToKeep(second, Side::Start)};
    if (joint.before && joint.after && norm(normalized(*joint.before) + normalized(*joint.after)) < 1e-9)
        joint.kind = Joint::Kind::Tangent;
    return joint;
}

/// A polyline as the cubic with the same shape, if that lets it join `other`.
CurveSpec madeToJoin(CurveSpec spec, const CurveSpec& other)
{
    if (!infoOf(spec.settings.method).isStraight || !infoOf(other.settings.method).takesHandles)
        return spec;
    spec.settings = {.parametrization = spec.settings.parametrization};
    spec.joints.clear();
    for (std::size_t point = 1; point + 1 < spec.points.size(); ++point)
        spec.joints.emplace_hint(spec.joints.end(), point, Joint{});
    return spec;
}

} // namespace

CurveSpec reversed(const CurveSpec& spec)
{
    const bool directed =
        isGraph(spec.settings) || (hasFoleySteps(spec) && spec.settings.parametrization == Parametrization::Foley);
    CurveSpec result = directed ? withFrozenParameters(spec) : spec;
    std::ranges::reverse(result.points);
    std::ranges::reverse(result.parameters);
    if (!result.parameters.empty()) {
        const double sum = result.parameters.front() + result.parameters.back();
        std::ranges::transform(result.parameters, result.parameters.begin(), [sum](double t) { return sum - t; });
    }
    const Joints joints = std::exchange(result.joints, {});
    for (const auto& [point, joint] : joints)
        result.joints[spec.points.size() - 1 - point] = {joint.kind, joint.after, joint.before};
    std::swap(result.settings.start, result.settings.end);
    for (const Side side : {Side::Start, Side::End}) {
        for (EndCondition& condition : conditionsAt(result.settings, side)) {
            condition.value *= condition.order % 2 == 1 ? -1 : 1;
            if (condition.kind == EndCondition::Kind::Angle)
                condition.degrees += condition.degrees > 0 ? -180 : 180;
        }
    }
    return result;
}

std::vector<CurveSpec> splitAt(const CurveSpec& spec, std::span<const std::size_t> points)
{
    const CurveSpec whole = hasFoleySteps(spec) ? withFrozenParameters(spec) : spec;
    const Curve curve(whole);
    std::vector<std::size_t> cuts(points.begin(), points.end());
    if (isLoop(whole.settings) && !cuts.empty()) {
        cuts.push_back(cuts[0] + whole.points.size());
    } else {
        cuts.insert(cuts.begin(), 0);
        cuts.push_back(whole.points.size() - 1);
    }
    std::vector<CurveSpec> pieces;
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        if (cuts[i] > cuts[i - 1])
            pieces.push_back(pieceOf(whole, curve, cuts[i - 1], cuts[i]));
    }
    return pieces;
}

CurveSpec joined(const CurveSpec& first, Side firstEnd, const CurveSpec& second, Side secondEnd)
{
    const bool prepends = firstEnd == Side::Start;
    const CurveSpec own = madeToJoin(first, second);
    const CurveSpec other = madeToJoin(secondEnd == firstEnd ? reversed(second) : second, first);
    CurveSpec head = prepends ? other : own;
    CurveSpec tail = prepends ? own : other;
    const bool turnsBack = isGraph(head.settings) && tail.points.front().x < head.points.back().x;
    if (head.settings.parametrization != tail.settings.parametrization || hasFoleySteps(head) || turnsBack) {
        head = withFrozenParameters(head);
        tail = withFrozenParameters(tail);
    }

    const bool meet = distance(head.points.back(), tail.points.front()) <= 1e-9 * Box::around(head.points).size();
    CurveSpec result = meet ? head : withPointInserted(head, head.points.size(), tail.points.front());
    const std::size_t offset = result.points.size() - 1;
    result.points.insert(result.points.end(), tail.points.begin() + 1, tail.points.end());
    if (tail.parameters.empty())
        result.parameters.clear();
    for (std::size_t i = 1; i < tail.parameters.size() && !result.parameters.empty(); ++i)
        result.parameters.push_back(result.parameters[offset] + (tail.parameters[i] - tail.parameters[0]));
    result.joints.erase(head.points.size() - 1);
    for (const auto& [point, joint] : tail.joints) {
        if (point > 0)
            result.joints[offset + point] = joint;
    }
    if (meet && infoOf(own.settings.method).takesJoints)
        result.joints[offset] = jointBetween(head, tail);
    if (!meet && endsAsPath(head, Side::End))
        result.joints[offset - 1] = {.before = handleToKeep(head, Side::End)};
    if (!meet && endsAsPath(tail, Side::Start))
        result.joints[offset] = {.after = handleToKeep(tail, Side::Start)};
    result.settings = own.settings;
    result.settings.parametrization = head.settings.parametrization;
    result.settings.start = head.settings.start;
    result.settings.end = tail.settings.end;
    return withMethod(std::move(result), own.settings.method);
}

CurveSpec withPointsShifted(CurveSpec spec, std::vector<std::size_t>& indices, bool later)
{
    if (indices.empty() || (later ? indices.back() + 1 == spec.points.size() : indices.front() == 0))
        return spec;
    for (std::size_t k = 0; k < indices.size(); ++k) {
        std::size_t& index = indices[later ? indices.size() - 1 - k : k];
        const std::size_t old = std::exchange(index, later ? index + 1 : index - 1);
        std::swap(spec.points[old], spec.points[index]);
        auto moved = spec.joints.extract(old);
        if (const auto displaced = spec.joints.extract(index))
            spec.joints.emplace(old, displaced.mapped());
        if (moved)
            spec.joints.emplace(index, moved.mapped());
    }
    return spec;
}

CurveSpec sortedByX(const CurveSpec& spec)
{
    std::vector<std::size_t> order = allIndices(spec);
    std::ranges::stable_sort(order, {}, [&](std::size_t index) { return spec.points[index].x; });
    return withPointsInOrder(spec, order);
}

CurveSpec withPointsOverwritten(CurveSpec spec, std::size_t first, std::span<const Vec2> points)
{
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (first + i < spec.points.size())
            spec.points[first + i] = points[i];
        else
            spec = withPointInserted(std::move(spec), first + i, points[i]);
    }
    return spec;
}

} // namespace batten
