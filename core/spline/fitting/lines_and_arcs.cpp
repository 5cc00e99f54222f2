#include <batten/fitting.h>

#include "arc_search.h"
#include "stretches.h"

#include "../chains/chain.h"
#include "../measures/sampling.h"

#include <batten/shapes.h>

#include <numbers>

namespace batten {
namespace {

double turnBetweenLegs(const Leg& before, const Leg& after)
{
    return std::abs(turnFrom(before.direction(1), after.direction(0)));
}

/// Files round their handles.
bool areTangent(const Leg& before, const Leg& after)
{
    return turnBetweenLegs(before, after) < 2e-3;
}

class ArcFitter {
public:
    explicit ArcFitter(double tolerance) : m_tolerance(tolerance) {}

    /// Whether two legs are to be fitted as one: a smooth spline, or short lines that stand for one.
    bool belongTogether(const Leg& before, const Leg& after) const
    {
        if (!before.isLine() || !after.isLine())
            return !before.arc() && !after.arc() && areTangent(before, after);
        const double turn = turnBetweenLegs(before, after);
        return turn < 0.4 && turn * std::min(before.length(), after.length()) < 8 * m_tolerance;
    }

    /// `before` and `after` are the legs round them, if any.
    std::vector<Arc> fit(std::span<const Leg> legs, const Leg* before, const Leg* after, const Progress& progress) const
    {
        std::vector<Arc> own;
        for (const Leg& leg : legs.front().arc() ? legs : legs.first(0))
            own.push_back(*leg.arc());
        if (own.size() == 1)
            return own;

        std::vector<Gate> gates{{legs.front().from(), legs.front().direction(0)}};
        for (std::size_t i = 0; i < legs.size(); ++i) {
            if (legs[i].isLine())
                addGatesOfLine(legs[i - (i > 0 ? 1 : 0)], legs[i], legs[std::min(i + 1, legs.size() - 1)], gates);
            else
                addGates(legs[i], 0, gates);
            if (gates.size() > 20'000'000)
                throw Error("That tolerance needs more than the limit of 20 million samples. Choose a larger one.");
        }
        const bool holdsStart = before && areTangent(*before, legs.front());
        const bool holdsEnd = after && areTangent(legs.back(), *after);
        if (holdsStart && before->arc())
            gates.front().direction = before->direction(1);
        if (holdsEnd)
            gates.back().direction = after->direction(0);
        std::vector<Arc> arcs = arcsThrough(gates, holdsStart, holdsEnd, m_tolerance, progress);
        return !own.empty() && own.size() <= arcs.size() ? own : arcs;
    }

private:
    void addGates(const Leg& leg, int depth, std::vector<Gate>& gates) const
    {
        const bool bends = leg.sag() > gateSag * m_tolerance || distance(leg.direction(0), leg.direction(1)) > 0.1;
        if (depth < 24 && (bends || (depth < 3 && leg.length() > m_tolerance))) {
            addGates(leg.part(0, 0.5), depth + 1, gates);
            addGates(leg.part(0.5, 1), depth + 1, gates);
        } else if (leg.to() != gates.back().point) {
            gates.push_back({leg.to(), leg.direction(1), Arc::through(leg.from(), leg.at(0.5), leg.to()).curvature()});
        }
    }

    /// Enough of them that an arc which turns as the lines do cannot bulge out in between.
    void addGatesOfLine(const Leg& before, const Leg& line, const Leg& after, std::vector<Gate>& gates) const
    {
        const double turn = std::max(turnBetweenLegs(before, line), turnBetweenLegs(line, after));
        const auto count =
            static_cast<std::size_t>(std::min(std::sqrt(turn * line.length() / (8 * gateSag * m_tolerance)), 100.0)) +
            1;
        for (std::size_t i = 1; i <= count; ++i)
            gates.push_back({line.at(fractionOf(i, count)),
                             normalized(line.direction(0) + (i < count ? line : after).direction(0))});
    }

    double m_tolerance;
};

/// The circle that a loop follows to within `tolerance`, if there is one.
std::optional<Circle> circleAlong(const Chain& loop, double tolerance)
{
    const Box bounds = loop.bounds();
    const Circle circle{bounds.center(), (bounds.extent().x + bounds.extent().y) / 4};
    const auto isOnCircle = [&](const Link& link) {
        bool isOn = !link.leg.isLine() || link.leg.length() < 0.4 * circle.radius;
        for (std::size_t i = 0; i < 32 && isOn; ++i)
            isOn = std::abs(distance(link.leg.at(fractionOf(i, 32)), circle.center) - circle.radius) <= 0.9 * tolerance;
        return isOn;
    };
    const double turns = std::abs(loop.area()) / (std::numbers::pi * circle.radius * circle.radius);
    return turns > 0.9 && turns < 1.1 && std::ranges::all_of(loop.links, isOnCircle) ? std::optional(circle)
                                                                                     : std::nullopt;
}

} // namespace

CurveSpec toLinesAndArcs(const CurveSpec& spec, double tolerance, const Progress& progress)
{
    requirePositive(tolerance, "tolerance");
    const Curve curve(spec);
    const Chain chain = chainOf(spec, curve, tolerance / 50);
    if (tolerance < std::max(1e-9 * chain.hull().size(), 1e-12 * norm(chain.hull().center())))
        throw Error("That tolerance is below the limit of what the curve's size and digits allow.");
    tolerance *= PathView::of(curve.spline()) ? 1 : 0.98;
    const bool isRoundAlready =
        std::ranges::all_of(chain.links, [](const Link& link) { return link.leg.arc() && !link.leg.isLine(); });
    if (const std::optional<Circle> circle =
            chain.closed && !isRoundAlready ? circleAlong(chain, tolerance) : std::nullopt)
        return specOf(chain.area() > 0 ? chainOf(curveOfShape(*circle)) : reversed(chainOf(curveOfShape(*circle))));

    const ArcFitter fitter(tolerance);
    std::vector<Leg> legs = legsWithoutCusps(chain);
    if (chain.closed &&
        fitter.belongTogether(legs.back(), legs.front())) { // It had better start where it must have a joint.
        const auto last =
            std::ranges::adjacent_find(legs, [&](const Leg& a, const Leg& b) { return !fitter.belongTogether(a, b); });
        std::rotate(legs.begin(), last == legs.end() ? last : last + 1, legs.end());
    }
    Chain result;
    for (std::size_t first = 0, end = 1; first < legs.size(); first = end++) {
        while (end < legs.size() && fitter.belongTogether(legs[end - 1], legs[end]))
            ++end;
        const Leg* before = first > 0 || chain.closed ? &legs[(first + legs.size() - 1) % legs.size()] : nullptr;
        const Leg* after = end < legs.size() || chain.closed ? &legs[end % legs.size()] : nullptr;
        for (const Arc& arc :
             fitter.fit(std::span(legs).subspan(first, end - first), before, after,
                        stageOf(progress, fractionOf(first, legs.size()), fractionOf(end, legs.size())))) {
            if (arc.from != arc.to)
                result.links.push_back({arc});
        }
    }
    result.closed = chain.closed;
    return specOf(result);
}

} // namespace batten
