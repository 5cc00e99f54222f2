#include <batten/control.h>

#include "../methods/methods.h"
#include "control_fit.h"
#include "stretches.h"

#include <batten/measures.h>
#include <batten/spans.h>

namespace batten {

CurveSpec toControlCurve(const CurveSpec& spec, double tolerance, int degree, const Progress& progress)
{
    const Curve curve(spec);
    requireReachable(tolerance, boundsOf(curve.spline()));
    CurveSpec result{.settings = {.method = Method::Control, .closed = curve.isLoop(), .degree = degree}};
    requireOptionsWithinLimits(result.settings);
    const std::vector<std::size_t> cuts = withEndsOfLinesAndArcs(cornersOf(spec, curve, tolerance), spec, curve);
    const std::vector<SpanRange> ranges = rangesBetween(cuts, curve);
    const bool periodic = curve.isLoop() && cuts.empty();
    const double working =
        std::min(tolerance, boundsOf(curve.spline()).size() / 8); // A loop must not shrink to a point.
    for (std::size_t i = 0; i < ranges.size(); ++i) {
        // Each run keeps its own directions, so where it is tangent to a line it needs no help to be.
        if (!periodic && (i > 0 || curve.isLoop()))
            result.joints[result.points.size()] = {};
        const std::size_t span = spanAt(spec, curve, curve.sites().parameterAt({ranges[i].first, 0.5}));
        std::vector<Vec2> points;
        if (const std::optional<Arc> arc = ranges[i].count == 1 ? lineOrArcOf(spec, span) : std::nullopt) {
            result.bulges[result.points.size()] = arc->bulge;
            points = {arc->from, arc->to};
        } else {
            points = fewestControlPoints({curve, ranges[i], periodic, static_cast<std::size_t>(degree), working},
                                         partOf(progress, i, ranges.size()));
        }
        const bool isLast = periodic || (i + 1 == ranges.size() && !curve.isLoop());
        result.points.insert(result.points.end(), points.begin(), points.end() - (isLast ? 0 : 1));
    }
    const bool isAlready = spec.settings.method == Method::Control && spec.settings.degree == degree;
    return isAlready && spec.points.size() <= result.points.size() ? spec : result;
}

} // namespace batten
