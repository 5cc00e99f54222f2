#include <batten/fitting.h>

#include "../measures/sampling.h"
#include "stretches.h"

#include <batten/forms.h>
#include <batten/measures.h>
#include <batten/span_tree.h>
#include <batten/spans.h>

namespace batten {
namespace {

// In tolerances. The samples between the points follow the old curve to `sag`, and the fit keeps within `stray` of
// their polyline, which leaves some room below 2 for what lies between the places that are checked.
constexpr double sag = 0.15;
constexpr double guardReach = 1.55;
constexpr double stray = 1.7;

class Sampler {
public:
    Sampler(const Curve& curve, double tolerance, bool passesPoints)
        : m_curve(curve), m_sites(curve.sites().values()), m_tolerance(tolerance),
          m_pointReach((passesPoints ? 0.9995 : guardReach) * tolerance),
          m_longestGap(boundsOf(curve.spline()).size() / 50)
    {
    }

    Stretch stretchOf(SpanRange range, bool cyclic) const
    {
        const std::size_t n = m_sites.size() - 1;
        Stretch stretch{{{m_curve(m_sites[range.first]), m_pointReach}}, cyclic};
        for (std::size_t i = range.first; i < range.first + range.count; ++i) {
            const double to = m_sites[i % n + 1];
            const Vec2 end = m_curve(to);
            addBetween(stretch, m_sites[i % n], to, end, 0);
            stretch.samples.push_back({end, m_pointReach});
        }
        return stretch;
    }

private:
    void addBetween(Stretch& stretch, double from, double to, Vec2 end, int depth) const
    {
        const Vec2 start = stretch.samples.back().point;
        const auto isOff = [&](double u) {
            return distanceToSegment(m_curve(std::lerp(from, to, u)), start, end) > 0.8 * sag * m_tolerance;
        };
        if (depth == 24 || !(distance(start, end) > m_longestGap || isOff(0.5) || isOff(0.2) || isOff(0.8)))
            return;
        if (stretch.samples.size() > 20'000'000)
            throw Error("That tolerance needs more than the limit of 20 million samples. Choose a larger one.");
        const Vec2 middle = m_curve((from + to) / 2);
        addBetween(stretch, from, (from + to) / 2, middle, depth + 1);
        stretch.samples.push_back({middle, guardReach * m_tolerance});
        addBetween(stretch, (from + to) / 2, to, end, depth + 1);
    }

    const Curve& m_curve;
    std::vector<double> m_sites;
    double m_tolerance;
    double m_pointReach;
    double m_longestGap;
};

/// Checks the promise on the finished curve, by true distances.
bool keepsTolerance(const Curve& fit, const Curve& old, std::span<const Vec2> points, double tolerance)
{
    const Path path = toPath(fit.spline());
    const SpanTree tree(path);
    const Path oldPath = toPath(old.spline(), tolerance / 100);
    const SpanTree oldTree(oldPath);
    bool kept =
        std::ranges::all_of(points, [&](Vec2 point) { return tree.nearest(path, point, tolerance).has_value(); });
    const std::size_t checks = 16 + 2 * oldPath.spanCount() / path.spanCount();
    for (std::size_t i = 0; kept && i < checks * path.spanCount(); ++i)
        kept = oldTree.nearest(oldPath, path.value({i / checks, fractionOf(i % checks, checks)}), 1.95 * tolerance)
                   .has_value();
    return kept;
}

/// The span that leaves `site`, if it has a bulge. Those of a straight method have none, and are there to be fitted.
std::optional<Arc> ownLineOrArc(const CurveSpec& spec, const Curve& curve, std::size_t site)
{
    const std::size_t span = spanAt(spec, curve, curve.sites().parameterAt({site, 0.5}));
    return spec.bulges.contains(span) ? lineOrArcOf(spec, span) : std::nullopt;
}

CurveSpec fitWithin(const CurveSpec& spec, const Curve& curve, double tolerance, const Progress& progress)
{
    const Box bounds = boundsOf(curve.spline());
    requireReachable(tolerance, bounds);
    const std::span<const Vec2> points =
        infoOf(spec.settings.method).interpolates ? spec.points : std::span<const Vec2>();
    const std::vector<std::size_t> corners = cornersOf(spec, curve, tolerance);
    const std::vector<std::size_t> cuts = withEndsOfLinesAndArcs(corners, spec, curve);
    for (const double caution : {1.0, 0.8, 0.4}) {
        const double working = caution * std::min(tolerance, bounds.size() / 8); // A loop must not shrink to a point.
        const Sampler sampler(curve, working, !points.empty());
        std::vector<Stretch> stretches;
        for (const SpanRange range : rangesBetween(cuts, curve)) {
            if (const std::optional<Arc> arc = ownLineOrArc(spec, curve, range.first)) {
                stretches.push_back({.samples = {{arc->from}, {arc->to}}, .bulge = arc->bulge});
                continue;
            }
            Stretch& stretch = stretches.emplace_back(sampler.stretchOf(range, curve.isLoop() && cuts.empty()));
            const std::size_t n = curve.sites().spanCount();
            const std::size_t end = (range.first + range.count) % n;
            const auto isSmooth = [&](std::size_t site) {
                return (site > 0 || curve.isLoop()) && !std::ranges::binary_search(corners, site);
            };
            if (const auto before =
                    isSmooth(range.first) ? ownLineOrArc(spec, curve, (range.first + n - 1) % n) : std::nullopt)
                stretch.startDirection = before->direction(1);
            if (const auto after = isSmooth(end) ? ownLineOrArc(spec, curve, end) : std::nullopt)
                stretch.endDirection = after->direction(0);
        }
        CurveSpec result =
            fitStretches(std::move(stretches), curve.isLoop(), stray * working, stageOf(progress, 0, 0.97));
        if (keepsTolerance(Curve(result), curve, points, tolerance))
            return result;
    }
    throw Error("No fit was found within that tolerance. Choose a larger one.");
}

} // namespace

CurveSpec simplify(const CurveSpec& spec, double tolerance, const Progress& progress)
{
    const Curve curve(spec);
    CurveSpec result = fitWithin(spec, curve, tolerance, progress);
    const MethodInfo& method = infoOf(spec.settings.method);
    const bool isWorthKeeping = heedsHandles(method) || method.isStraight;
    return isWorthKeeping && result.points.size() >= spec.points.size() ? spec : result;
}

CurveSpec fitStroke(std::span<const Vec2> stroke, double tolerance, const Progress& progress)
{
    const bool returns = stroke.size() > 3 && stroke.front() == stroke.back();
    const CurveSpec polyline{{stroke.begin(), stroke.end()}, {.method = Method::Linear, .closed = returns}};
    return fitWithin(polyline, Curve(polyline), tolerance, progress);
}

} // namespace batten
