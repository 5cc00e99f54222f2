// A run of smooth links is the C² cubic through its points, given its steps in t and the handles at its two ends. So
// only those handles are pinned, and the points in between stay free to be dragged.

#include "chain.h"

#include "../editing/internal.h"

namespace batten {
namespace {

/// The handle at one end of a cubic, unless a natural end would give just that.
std::optional<Vec2> handleUnlessNatural(const Leg& leg, Side side)
{
    if (leg.arc())
        return std::nullopt;
    const Bezier cubic = leg.toBezier();
    if (norm(cubic.acceleration(side == Side::Start ? 0 : 1)) < 1e-11 * leg.length())
        return std::nullopt;
    return side == Side::Start ? leavingHandle(cubic) : arrivingHandle(cubic);
}

std::optional<Joint> jointOfLinks(const Link& before, const Link& after)
{
    if (after.isSmooth || (before.leg.arc() && after.leg.arc()))
        return std::nullopt;
    const Joint tangent{Joint::Kind::Tangent, arrivingHandle(before.leg.toBezier()),
                        leavingHandle(after.leg.toBezier())};
    const bool meetsFixed = before.leg.arc() || after.leg.arc(); // Which would turn the handle to its own direction.
    if (!areOpposite(tangent.before, tangent.after, meetsFixed ? 1e-9 : 1e-6))
        return Joint{Joint::Kind::Corner, handleUnlessNatural(before.leg, Side::End),
                     handleUnlessNatural(after.leg, Side::Start)};
    const Leg& free = before.leg.arc() ? after.leg : before.leg;
    const double share =
        norm((before.leg.arc() ? tangent.after : tangent.before).value_or(Vec2{})) / distance(free.from(), free.to());
    return meetsFixed && std::abs(3 * share - 1) < 1e-12 ? std::nullopt : std::optional(tangent);
}

/// Whether the parametrization of the chain's source still gives its steps, wherever their ratio matters.
bool keepsParametrization(const Chain& chain)
{
    const Parametrization kind = chain.parametrization;
    const auto speedOf = [kind](const Link& link) {
        const Vec2 chord = link.leg.to() - link.leg.from();
        return (kind == Parametrization::X         ? chord.x
                : kind == Parametrization::Uniform ? 1
                : kind == Parametrization::Chordal ? norm(chord)
                                                   : std::sqrt(norm(chord))) /
               link.step;
    };
    if (kind == Parametrization::X)
        return !chain.closed && std::ranges::all_of(chain.links, [&](const Link& link) {
            return !link.leg.arc() && std::abs(speedOf(link) - 1) < 1e-9;
        });
    const Link* before = &chain.links.back();
    for (const Link& link : chain.links) {
        if (link.isSmooth && std::abs(speedOf(link) / speedOf(*before) - 1) > 1e-11)
            return false;
        before = &link;
    }
    return true;
}

/// Gives the points values of t. Runs from different curves are brought to one pace: t is about their length.
void giveParameters(const Chain& chain, CurveSpec& spec)
{
    const std::vector<Link>& links = chain.links;
    double t = 0;
    for (std::size_t first = 0, end = 0; first < links.size(); first = end) {
        double length = 0;
        double steps = 0;
        for (; end < links.size() && (end == first || links[end].isSmooth); ++end) {
            length += links[end].leg.length();
            steps += links[end].step;
        }
        for (std::size_t i = first; i < end; ++i) {
            spec.parameters.push_back(t);
            t += std::max(links[i].step * (links[0].isSmooth ? 1 : length / steps), 1e-13 * t);
        }
    }
    spec.settings.parametrization = Parametrization::Given;
    if (chain.closed)
        spec.settings.closingStep = t - spec.parameters.back();
    else
        spec.parameters.push_back(t);
}

} // namespace

CurveSpec specOf(const Chain& chain)
{
    const std::vector<Link>& links = chain.links;
    CurveSpec spec{.settings = {.closed = chain.closed}};
    spec.points.reserve(links.size() + 1);
    for (const Link& link : links)
        spec.points.push_back(link.leg.from());
    if (!chain.closed)
        spec.points.push_back(chain.endAt(Side::End));
    if (std::ranges::all_of(links, &Leg::isLine, &Link::leg)) {
        spec.settings.method = Method::Linear;
        return spec;
    }

    for (std::size_t i = 0; i < links.size(); ++i) {
        if (const Arc* arc = links[i].leg.arc())
            spec.bulges.emplace_hint(spec.bulges.end(), i, arc->bulge);
        const Link& before = links[(i + links.size() - 1) % links.size()];
        if (const std::optional<Joint> joint = i > 0 || chain.closed ? jointOfLinks(before, links[i]) : std::nullopt)
            spec.joints.emplace_hint(spec.joints.end(), i, *joint);
    }
    for (const Side side : {Side::Start, Side::End}) {
        const Leg& leg = (side == Side::Start ? links.front() : links.back()).leg;
        if (const std::optional<Vec2> handle = chain.closed ? std::nullopt : handleUnlessNatural(leg, side))
            conditionsAt(spec.settings, side) = {EndCondition::handle(*handle)};
    }

    constexpr std::array local{Parametrization::Uniform, Parametrization::Chordal, Parametrization::X};
    if (!keepsParametrization(chain)) {
        if (std::ranges::any_of(links, &Link::isSmooth))
            giveParameters(chain, spec);
    } else if (std::ranges::count(local, chain.parametrization) > 0) {
        spec.settings.parametrization = chain.parametrization;
    }
    return spec;
}

CurveSpec editableCurveOf(const Curve& curve, bool isGraph, std::optional<double> tolerance)
{
    CurveSpec spec = specOf(chainOf({}, curve, tolerance));
    if (isGraph) {
        spec.settings.parametrization = Parametrization::X;
        spec.parameters.clear();
    }
    return spec;
}

} // namespace batten
