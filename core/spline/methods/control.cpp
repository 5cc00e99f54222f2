// A B-spline whose de Boor points are the points, on knots at whole numbers. Each point's t is its Greville abscissa:
// the mean of the knots under its basis function, which is about where it pulls hardest.

#include "methods.h"

#include "../forms/basis.h"
#include "../solving/runs.h"

#include <batten/control.h>
#include <batten/ends.h>

#include <numeric>
#include <set>

namespace batten {
namespace {

Fitted periodicControl(std::span<const Vec2> points, int degree)
{
    const auto k = static_cast<std::size_t>(degree);
    const std::size_t n = points.size();
    // At an even degree the points lie midway between knots, so the loop starts there.
    const double start = k % 2 == 0 ? 0.5 : 0;
    std::vector<Vec2> coefficients(n + k + (k + 1) % 2);
    for (std::size_t j = 0; j < coefficients.size(); ++j)
        coefficients[j] = points[(j + n * k - k / 2) % n];
    std::vector<double> knots(coefficients.size() + k + 1);
    std::iota(knots.begin(), knots.end(), -static_cast<double>(degree));
    std::vector<double> sites(n + 1);
    std::iota(sites.begin(), sites.end(), start);
    return {std::make_unique<BSpline<Vec2>>(degree, std::move(knots), std::move(coefficients), sites.front(),
                                            sites.back(), true),
            Breaks::fromValues(sites)};
}

class ControlRuns {
public:
    ControlRuns(const Sites& sites, const Settings& settings)
        : m_sites(sites), m_settings(settings), m_count(sites.points.size() - 1)
    {
    }

    /// The sites at which the curve is clamped.
    std::set<std::size_t> cuts() const
    {
        std::set<std::size_t> found;
        if (!m_settings.closed)
            found.insert(0);
        for (const auto& [site, joint] : m_sites.joints) {
            if (joint.kind == Joint::Kind::Corner)
                found.insert(site);
        }
        for (const auto& [span, bulge] : m_sites.bulges)
            found.insert({span, (span + 1) % m_count});
        return found;
    }

    /// Where the run or the line or arc that starts at `cut` ends.
    std::size_t endAfter(const std::set<std::size_t>& cuts, std::size_t cut) const
    {
        const auto next = cuts.upper_bound(cut);
        return next == cuts.end() ? *cuts.begin() + m_count : *next;
    }

    /// The free spans from `first` up to `end`, which may lie past the seam.
    FittedRun runOf(std::size_t first, std::size_t end) const
    {
        const std::optional<Vec2> second = tangentPoint(Side::Start, first);
        const std::optional<Vec2> secondLast = tangentPoint(Side::End, end);
        std::vector<Vec2> points;
        for (std::size_t site = first; site <= end; ++site)
            points.push_back(pointAt(site));
        if (second)
            points.insert(points.begin() + 1, *second);
        if (secondLast)
            points.insert(points.end() - 1, *secondLast);

        const std::size_t k = std::min(static_cast<std::size_t>(m_settings.degree), points.size() - 1);
        const std::vector<double> knots = clampedKnots(points.size(), k);
        std::vector<double> t;
        for (std::size_t j = 0; j < points.size(); ++j) {
            const auto under = std::span(knots).subspan(j + 1, k);
            if (!(second && j == 1) && !(secondLast && j + 2 == points.size()))
                t.push_back(std::accumulate(under.begin(), under.end(), 0.0) / static_cast<double>(k));
        }
        return {first, Breaks::fromValues(std::move(t)),
                std::make_unique<BSpline<Vec2>>(static_cast<int>(k), knots, points)};
    }

private:
    Vec2 pointAt(std::size_t site) const { return m_sites.points[site > m_count ? site - m_count : site]; }

    /// The control point, never shown, that makes a run tangent to the line or arc that it meets at `site`.
    std::optional<Vec2> tangentPoint(Side side, std::size_t site) const
    {
        const bool isOuter = !m_settings.closed && (site == 0 || site == m_count);
        const auto fixed = m_sites.bulges.find((side == Side::Start ? site + m_count - 1 : site) % m_count);
        const auto joint = m_sites.joints.find(site % m_count);
        const bool isCorner = joint != m_sites.joints.end() && joint->second.kind == Joint::Kind::Corner;
        if (isOuter || isCorner || fixed == m_sites.bulges.end() || m_settings.degree == 1)
            return std::nullopt;
        const Arc arc{m_sites.points[fixed->first], m_sites.points[fixed->first + 1], fixed->second};
        const double reach = distance(pointAt(site), pointAt(side == Side::Start ? site + 1 : site - 1)) / 3;
        return pointAt(site) + (side == Side::Start ? arc.direction(1) : -arc.direction(0)) * reach;
    }

    const Sites& m_sites;
    const Settings& m_settings;
    std::size_t m_count; ///< Of the spans between sites.
};

Fitted fitRuns(const Sites& sites, const Settings& settings, Notes& notes)
{
    const std::size_t n = sites.points.size() - 1;
    const ControlRuns control(sites, settings);
    const std::set<std::size_t> cuts = control.cuts();
    if (cuts.empty())
        return periodicControl(std::span(sites.points).first(n), settings.degree);

    std::vector<FittedRun> runs;
    std::vector<double> steps(n, 1);
    for (const std::size_t first : cuts) {
        if (sites.bulges.contains(first))
            continue;
        const FittedRun& run = runs.emplace_back(control.runOf(first, control.endAfter(cuts, first)));
        for (std::size_t i = 0; i < run.sites.spanCount(); ++i)
            steps[(first + i) % n] = run.sites.step(i);
    }
    if (cuts.size() == 1 && !settings.closed && !runs.empty()) {
        if (std::cmp_less(n, settings.degree))
            notes.push_back(noteOnLoweredDegree(n + 1, static_cast<int>(n)));
        return {std::move(runs[0].spline), std::move(runs[0].sites)};
    }
    const Breaks t = Breaks::fromSteps(std::move(steps));
    return {runs.empty() ? pathWithLinesAndArcs(t, sites, std::vector<Handles<Vec2>>(n), {})
                         : patchworkOf(t, sites, std::move(runs)),
            t};
}

/// A spline that is as smooth as its knots say, except where repeated points make it stop, and so let it turn.
class StoppingSpline final : public Spline<Vec2> {
public:
    StoppingSpline(SplinePointer<Vec2> inner, double slowest)
        : Spline(inner->breaks()), m_inner(std::move(inner)), m_slowest(slowest)
    {
    }

    bool stopsAt(std::size_t breakIndex) const
    {
        return norm(derivative({breakIndex % spanCount(), 0}, 1)) <= m_slowest;
    }

    std::optional<int> degree() const override { return m_inner->degree(); }
    int continuity(std::size_t breakIndex) const override
    {
        return stopsAt(breakIndex) ? 0 : m_inner->continuity(breakIndex);
    }
    double bulge(std::size_t span) const override { return m_inner->bulge(span); }
    Vec2 derivative(Place place, int order) const override { return m_inner->derivative(place, order); }

private:
    SplinePointer<Vec2> m_inner;
    double m_slowest;
};

} // namespace

Fitted fitControl(const Sites& sites, const Settings& settings, Notes& notes)
{
    Fitted fitted = fitRuns(sites, settings, notes);
    if (std::ranges::adjacent_find(sites.points) == sites.points.end() || !fitted.sites)
        return fitted;
    auto spline = std::make_unique<StoppingSpline>(std::move(fitted.spline), sites.merging.threshold());
    std::vector<double> t = fitted.sites->values();
    for (std::size_t i = 1; i < spline->spanCount(); ++i) { // Curves are cut at sites, so each stop must be one.
        const Place place = fitted.sites->locate(spline->breaks()[i]);
        const std::size_t site = std::max<std::size_t>(place.span + (place.u > 0.6 ? 1 : 0), 1);
        if (spline->stopsAt(i) && site + 1 < t.size() && spline->breaks()[i] > t[site - 1])
            t[site] = spline->breaks()[i];
    }
    return {std::move(spline), Breaks::fromValues(std::move(t))};
}

std::vector<ControlPiece> piecesOfControlCurve(const CurveSpec& spec)
{
    if (!infoOf(spec.settings.method).isSteered)
        throw Error("Only a curve of the method control has such pieces.");
    requireOptionsWithinLimits(spec.settings);
    Notes notes;
    const Sites sites = chooseSites(spec, notes);
    const ControlRuns control(sites, spec.settings);
    const std::set<std::size_t> cuts = control.cuts();
    std::vector<ControlPiece> pieces;
    if (cuts.empty()) {
        const std::size_t n = sites.points.size() - 1;
        std::vector<Vec2> points(n + static_cast<std::size_t>(spec.settings.degree));
        for (std::size_t j = 0; j < points.size(); ++j)
            points[j] = sites.points[j % n];
        pieces.emplace_back(BSpline<Vec2>::cardinal(spec.settings.degree, spec.settings.degree, 1, points));
    }
    for (const std::size_t first : cuts) {
        if (const auto fixed = sites.bulges.find(first); fixed != sites.bulges.end())
            pieces.emplace_back(Arc{sites.points[first], sites.points[first + 1], fixed->second});
        else
            pieces.emplace_back(
                dynamic_cast<const BSpline<Vec2>&>(*control.runOf(first, control.endAfter(cuts, first)).spline));
    }
    return pieces;
}

std::optional<CurveSpec> controlCurveOf(const BSpline<Vec2>& spline)
{
    const int degree = spline.degree().value_or(0);
    const auto k = static_cast<std::size_t>(degree);
    const std::span<const double> knots = spline.knots();
    const std::span<const Vec2> points = spline.coefficients();
    const std::size_t n = points.size() - k;
    const double range = knots[k + n] - knots[k];
    const auto hasKnots = [&](bool clamped) { // The first and the last have no effect.
        for (std::size_t i = 1; i + 1 < knots.size(); ++i) {
            const double place = static_cast<double>(clamped ? std::clamp(i, k, k + n) : i) - degree;
            if (std::abs((knots[i] - knots[k]) / range - place / static_cast<double>(n)) > 1e-9)
                return false;
        }
        return true;
    };
    const double rounding = 1e-12 * Box::around(points).size();
    const auto coincide = [&](Vec2 a, Vec2 b) { return distance(a, b) <= rounding; };
    CurveSpec spec{{points.begin(), points.end()}, {.method = Method::Control, .degree = degree}};
    if (degree < 1 || degree > infoOf(Method::Control).highestDegree)
        return std::nullopt;
    if (n > 2 && hasKnots(false) && std::ranges::equal(points.first(k), points.last(k), coincide) &&
        !coincide(points[0], points[n - 1])) {
        spec.points.resize(n);
        spec.settings.closed = true;
        return spec;
    }
    return hasKnots(true) ? std::optional(std::move(spec)) : std::nullopt;
}

} // namespace batten
