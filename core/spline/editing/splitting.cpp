#include "internal.h"

#include <batten/cutting.h>
#include <batten/measures.h>

namespace batten {
namespace {

/// A `cubic` through the same points with the same derivatives there.
CurveSpec pinnedAtPoints(CurveSpec spec, const Curve& curve)
{
    const std::size_t spans = curve.sites().spanCount();
    const auto handleOf = [&](std::size_t span, double u) {
        return curve.spline().derivative(placeWithin(curve, {span, u}), 1) *
               ((1 - 2 * u) * curve.sites().step(span) / 3);
    };
    spec.settings.method = Method::Cubic;
    spec.joints.clear();
    for (std::size_t site = spec.settings.closed ? 0 : 1; site < spans; ++site) {
        const Vec2 before = handleOf((site + spans - 1) % spans, 1);
        const Vec2 after = handleOf(site, 0);
        spec.joints[curve.pointOf(site)] = {areOpposite(before, after) ? Joint::Kind::Tangent : Joint::Kind::Corner,
                                            before, after};
    }
    spec.settings.start = spec.settings.end = {};
    if (!spec.settings.closed) {
        spec.settings.start = {EndCondition::handle(handleOf(0, 0))};
        spec.settings.end = {EndCondition::handle(handleOf(spans - 1, 1))};
    }
    return spec;
}

/// Places on the pieces that are not where the `whole` has them. The first piece starts at its span `first`.
std::vector<Vec2> placesOffCourse(std::span<const CurveSpec> pieces, const Curve& whole, std::size_t first)
{
    const double rounding = 1e-9 * boundsOf(whole.spline()).size();
    std::vector<Vec2> places;
    for (const CurveSpec& piece : pieces) {
        const Curve curve(piece);
        for (std::size_t span = 0; span < curve.sites().spanCount(); ++span, ++first) {
            for (const double u : {0.2, 0.5, 0.8}) {
                const Vec2 place = curve(curve.sites().parameterAt({span, u}));
                if (distance(place, whole(whole.sites().parameterAt({first % whole.sites().spanCount(), u}))) >
                    rounding)
                    places.push_back(place);
            }
        }
    }
    return places;
}

} // namespace

Split splitKeepingShape(const CurveSpec& spec, std::span<const std::size_t> points)
{
    const Curve whole(spec);
    const std::size_t first = isLoop(spec.settings) && !points.empty() ? whole.siteOf(points[0]) : 0;
    if (!approximatedPoints(spec).empty()) { // Its points are measurements, which no other curve would keep.
        Split split{splitAt(spec, points)};
        const std::vector<Vec2> strays = placesOffCourse(split.pieces, whole, first);
        split.moved = strays.empty() ? 0 : largestDistance(whole.spline(), strays);
        return split;
    }
    for (const bool pins : {false, true}) {
        try {
            Split split{splitAt(pins ? pinnedAtPoints(spec, whole) : spec, points)};
            if (placesOffCourse(split.pieces, whole, first).empty())
                return split;
        } catch (const Error&) {
            // A piece has no solution this way, so the next way is tried.
        }
    }
    std::vector<double> cuts;
    for (const std::size_t point : points)
        cuts.push_back(whole.parameterOf(point));
    std::ranges::sort(cuts);
    return {cutAt(spec, cuts)};
}

} // namespace batten
