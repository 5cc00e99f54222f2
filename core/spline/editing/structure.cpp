#include "internal.h"

#include <batten/path.h>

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
    if (infoOf(settings.method).ends == EndRule::Geometric)
        return {EndCondition::angle(degreesOf(curve.spline().derivative(place, 1)))};
    const int count = infoOf(settings.method).ends == EndRule::Shared ? (settings.degree - 1) / 2
                      : infoOf(settings.method).takesEnds             ? 1
                                                                      : 0;
    std::vector<EndCondition> conditions;
    for (int order = 1; order <= count; ++order)
        conditions.push_back(
            EndCondition::derivative(order, curve.spline().derivative(placeWithin(curve, place), order)));
    return conditions;
}

/// Makes `piece` end on `side` as the whole `curve` passes its `point`.
void keepShapeAtCut(CurveSpec& piece, Side side, const CurveSpec& whole, const Curve& curve, std::size_t point)
{
    const std::size_t spans = curve.sites().spanCount();
    const std::size_t site = curve.siteOf(point);
    const Place place = side == Side::Start ? Place{site % spans, 0} : Place{(site + spans - 1) % spans, 1};
    std::vector<EndCondition>& conditions = conditionsAt(piece.settings, side);
    if (!whole.settings.closed && point == pointAtEnd(whole, side)) {
        if (piece.points.size() == 2 &&
            std::ranges::count(conditions, EndCondition::notAKnot()) > 0) // It has no knot left.
            conditions = conditionsFor(whole, curve, place);
        return;
    }
    const auto joint = piece.joints.extract(pointAtEnd(piece, side));
    const std::optional<PathView> path = PathView::of(curve.spline());
    if (fixedEndSpan(piece, side)) {
        conditions.clear();
    } else if (joint && path && infoOf(whole.settings.method).takesHandles) {
        const Handles<Vec2> solved = path->cubics().handles()[place.span];
        conditions.clear();
        if (side == Side::Start ? joint.mapped().after : joint.mapped().before)
            conditions = {EndCondition::handle(side == Side::Start ? solved.leaving : solved.arriving)};
    } else {
        conditions = conditionsFor(whole, curve, place);
    }
}

/// The open curve from point `first` to point `last`, which on a loop may count on past the seam.
CurveSpec pieceOf(const CurveSpec& spec, const Curve& curve, std::size_t first, std::size_t last)
{
    const std::size_t count = spec.points.size();
    std::vector<std::size_t> indices;
    for (std::size_t i = first; i <= last; ++i)
        indices.push_back(i % count);
    CurveSpec piece = openPartOf(spec, indices);
    if (spec.settings.parametrization != Parametrization::Given)
        piece.parameters.clear();
    for (std::size_t i = count - first; i < piece.parameters.size(); ++i)
        piece.parameters[i] += curve.sites().back() - curve.sites().front();
    keepShapeAtCut(piece, Side::Start, spec, curve, indices.front());
    keepShapeAtCut(piece, Side::End, spec, curve, indices.back());
    return piece;
}

/// The handle at one end of a curve, unless that end is a line, an arc, or what a plain corner would be.
std::optional<Vec2> handleToKeep(const CurveSpec& spec, Side side)
{
    const std::vector<EndCondition>& conditions = conditionsAt(spec.settings, side);
    const bool cornerIsNatural = infoOf(spec.settings.method).ends != EndRule::Geometric;
    if (!heedsConditions(spec, side) || conditions.empty() ||
        (conditions[0] == EndCondition::natural() && cornerIsNatural))
        return std::nullopt;
    return endsInHandle(spec.settings, side) && !isGraph(spec.settings) ? conditions[0].value
                                                                        : handleAt(Curve(spec), side);
}

/// Lines and arcs take on the settings of the curve that they are to join, which do not affect them.
CurveSpec madeToJoin(CurveSpec spec, const CurveSpec& other)
{
    if (hasFreeSpans(spec) || spec.points.size() < 2 || spec.settings.method == other.settings.method ||
        !approximatedPoints(other).empty() || infoOf(other.settings.method).isStraight)
        return spec;
    spec = withLinesSpelledOut(std::move(spec));
    const Parametrization own = std::exchange(spec.settings, other.settings).parametrization;
    spec.settings.parametrization = own;
    spec.settings.start = spec.settings.end = {};
    return spec;
}

/// Gives `head` a span from its end to `point`, which leaves a given handle, a line or an arc there as it is.
CurveSpec bridgedTo(CurveSpec head, Vec2 point)
{
    const std::size_t last = head.points.size() - 1;
    head.joints.erase(last);
    if (fixedEndSpan(head, Side::End))
        head.joints[last] = {};
    head = withPointInserted(std::move(head), last + 1, point);
    head.bulges.erase(last);
    return head;
}

} // namespace

Place placeWithin(const Curve& curve, Place onSites)
{
    if (&curve.sites() == &curve.spline().breaks())
        return onSites;
    const Breaks& breaks = curve.spline().breaks();
    const double t = curve.sites().parameterAt(onSites);
    const std::size_t span = breaks.locate(t + (0.5 - onSites.u) * 1e-9 * curve.sites().step(onSites.span)).span;
    return {span, (t - breaks[span]) / breaks.step(span)};
}

std::optional<Joint> jointBetween(const CurveSpec& head, const CurveSpec& tail, Method method)
{
    const std::optional<Arc> before = fixedEndSpan(head, Side::End);
    const std::optional<Arc> after = fixedEndSpan(tail, Side::Start);
    if ((before && after) || !(before || after || infoOf(method).takesJoints))
        return std::nullopt;
    const Joint corner{Joint::Kind::Corner, handleToKeep(head, Side::End), handleToKeep(tail, Side::Start)};
    const Joint tangent{Joint::Kind::Tangent, before ? before->toBezier().p2 - before->to : corner.before,
                        after ? after->toBezier().p1 - after->from : corner.after};
    return areOpposite(tangent.before, tangent.after) ? tangent : corner;
}

CurveSpec reversed(const CurveSpec& spec)
{
    const bool directed =
        isGraph(spec.settings) || (hasFoleySteps(spec) && spec.settings.parametrization == Parametrization::Foley);
    CurveSpec result = withOrderReversed(directed ? withFrozenParameters(spec) : spec);
    if (!result.parameters.empty()) {
        const double sum = result.parameters.front() + result.parameters.back();
        std::ranges::transform(result.parameters, result.parameters.begin(), [sum](double t) { return sum - t; });
    }
    std::swap(result.settings.start, result.settings.end);
    for (const Side side : {Side::Start, Side::End}) {
        for (EndCondition& condition : conditionsAt(result.settings, side)) {
            condition.value *= condition.order % 2 == 1 ? -1 : 1;
            if (condition.kind == EndCondition::Kind::Angle)
                condition.degrees += condition.degrees > 0 ? -180 : 180;
            condition.bend = 0 - condition.bend;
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
    const CurveSpec other = madeToJoin(secondEnd == firstEnd ? reversed(second) : second, own);
    CurveSpec head = prepends ? other : own;
    CurveSpec tail = prepends ? own : other;
    const bool turnsBack = isGraph(head.settings) && tail.points.front().x < head.points.back().x;
    if (head.settings.parametrization != tail.settings.parametrization || hasFoleySteps(head) || turnsBack) {
        head = withFrozenParameters(head);
        tail = withFrozenParameters(tail);
    }
    if (head.parameters.empty() != tail.parameters.empty())
        head.parameters = tail.parameters = {};
    Settings settings = own.settings;
    settings.parametrization = head.settings.parametrization;
    settings.end = tail.settings.end;

    const bool meet = distance(head.points.back(), tail.points.front()) <= 1e-9 * Box::around(head.points).size();
    const bool startsFixed = fixedEndSpan(tail, Side::Start).has_value();
    std::optional<Joint> joint;
    if (meet)
        joint = jointBetween(head, tail, settings.method);
    else if (startsFixed || endsInHandle(tail.settings, Side::Start))
        joint = {.after = handleToKeep(tail, Side::Start)};
    const bool bridgeIsLine = !meet && startsFixed && fixedEndSpan(head, Side::End);
    if (!meet)
        head = bridgedTo(std::move(head), tail.points.front());
    settings.start = head.settings.start;

    // The tail takes the place of the head's last point, which it starts on.
    const std::size_t offset = head.points.size() - 1;
    tail.points.front() = head.points.back();
    const double start = tail.parameters.empty() ? 0 : tail.parameters.front();
    for (double& t : tail.parameters)
        t = head.parameters.back() + (t - start);
    tail.bulges.erase(tail.points.size() - 1);
    tail.joints.erase(0);
    tail.turns.erase(0);
    if (joint)
        tail.joints[0] = *joint;
    exchangePoints(head, offset, 1, tail);
    if (bridgeIsLine)
        head.bulges[offset - 1] = 0;
    head.settings = std::move(settings);
    return withMethod(std::move(head), own.settings.method);
}

} // namespace batten
