#include "stretches.h"

#include <batten/measures.h>
#include <batten/spans.h>

namespace batten {
namespace {

double degreesBetween(Vec2 a, Vec2 b)
{
    return std::abs(degreesOf({dot(a, b), cross(a, b)}));
}

/// A corner turns by as much between near points as between far ones; an arc turns by twice as much over twice the way.
std::vector<std::size_t> sharpTurns(const Curve& polyline, double tolerance)
{
    const Spline<Vec2>& path = polyline.spline();
    const std::size_t n = path.spanCount();
    const ArcLength arc(path);
    const double arm = std::min(4 * tolerance, arc.total() / 8);
    std::vector<double> lengths(n + 1, arc.total());
    for (std::size_t site = 0; site < n; ++site)
        lengths[site] = arc.at({site, 0});
    const auto pointAt = [&](double length) {
        length = polyline.isLoop() ? length - arc.total() * std::floor(length / arc.total())
                                   : std::clamp(length, 0.0, arc.total());
        const auto span = static_cast<std::size_t>(std::upper_bound(lengths.begin() + 1, lengths.end() - 1, length) -
                                                   lengths.begin() - 1);
        return path.value({span, (length - lengths[span]) / (lengths[span + 1] - lengths[span])});
    };

    std::vector<std::size_t> corners;
    double sharpest = 0;
    for (std::size_t site = polyline.isLoop() ? 0 : 1; site < n; ++site) {
        const Vec2 point = path.value({site, 0});
        const auto turnOver = [&](double way) {
            return degreesBetween(point - pointAt(lengths[site] - way), pointAt(lengths[site] + way) - point);
        };
        const double shorterEdge =
            std::min(lengths[site + 1] - lengths[site], distance(point, path.value({(site + n - 1) % n, 0})));
        const double turn = turnOver(arm);
        const bool nearEnd = !polyline.isLoop() && std::min(lengths[site], arc.total() - lengths[site]) < arm;
        if (nearEnd || turn < (shorterEdge >= 2 * arm ? 25 : 45) || turn < 0.7 * turnOver(2 * arm))
            continue;
        if (corners.empty() || lengths[site] - lengths[corners.back()] > arm)
            corners.push_back(site);
        else if (turn > sharpest)
            corners.back() = site;
        sharpest = corners.back() == site ? turn : sharpest;
    }
    return corners;
}

/// Puts stretches together, one after the other.
class Assembly {
public:
    explicit Assembly(bool closed) : m_spec{.settings = {.parametrization = Parametrization::Given, .closed = closed}}
    {
    }

    void add(const Arc& arc)
    {
        startStretch({});
        m_spec.bulges[m_spec.points.size()] = arc.bulge;
        addPoint(arc.from, m_t);
        m_t += arc.length();
        m_arrival = {};
    }

    void fit(Stretch stretch, double strayLimit, const Progress& progress)
    {
        const Vec2 start = stretch.samples.front().point;
        const bool leavesSmoothly = stretch.startDirection.has_value();
        const bool arrivesSmoothly = stretch.endDirection.has_value();
        const Draft draft = fitStretch(std::move(stretch), strayLimit, progress);
        const DraftEvaluator evaluator(draft);
        const std::size_t n = draft.spanCount();
        const Vec2 startVelocity = evaluator.at(draft.from()).velocity;
        m_endVelocity = evaluator.at(draft.to()).velocity;
        if (!m_spec.settings.closed && m_spec.points.empty())
            m_spec.settings.start = {EndCondition::derivative(1, startVelocity)};
        m_isCyclic = draft.cyclic;
        startStretch({startVelocity * (draft.knots[4] - draft.from()) / 3, leavesSmoothly});
        for (std::size_t i = 0; i < n; ++i)
            addPoint(i == 0 && !draft.cyclic ? start : evaluator.at(draft.knots[i + 3]).position,
                     m_t + draft.knots[i + 3] - draft.from());
        m_t += draft.to() - draft.from();
        m_arrival = {m_endVelocity * (draft.knots[n + 2] - draft.to()) / 3, arrivesSmoothly};
    }

    CurveSpec finish(Vec2 end)
    {
        if (m_spec.settings.closed) {
            m_spec.settings.closingStep = m_t - m_spec.parameters.back();
            if (!m_isCyclic)
                join(0, m_firstDeparture);
        } else {
            addPoint(end, m_t);
            if (m_arrival.handle)
                m_spec.settings.end = {EndCondition::derivative(1, m_endVelocity)};
        }
        if (!hasFreeSpans(m_spec)) { // Nothing depends on t, so there is no need to burden the points with it.
            m_spec.settings = {.closed = m_spec.settings.closed};
            m_spec.parameters = {};
        }
        return std::move(m_spec);
    }

private:
    /// How a stretch starts or ends. A line or an arc has no handle.
    struct Tip {
        std::optional<Vec2> handle{};
        bool isSmooth = false;
    };

    void addPoint(Vec2 point, double t)
    {
        m_spec.points.push_back(point);
        m_spec.parameters.push_back(t);
    }

    void startStretch(const Tip& departure)
    {
        if (m_spec.points.empty())
            m_firstDeparture = departure;
        else
            join(m_spec.points.size(), departure);
    }

    void join(std::size_t point, const Tip& departure)
    {
        const std::optional<Vec2> before = m_arrival.handle;
        const std::optional<Vec2> after = departure.handle;
        if (m_arrival.isSmooth || departure.isSmooth)
            m_spec.joints[point] = {Joint::Kind::Tangent, before.value_or(-after.value_or(Vec2{})),
                                    after.value_or(-before.value_or(Vec2{}))};
        else if (before || after)
            m_spec.joints[point] = {Joint::Kind::Corner, before, after};
    }

    CurveSpec m_spec;
    double m_t = 0;
    Tip m_firstDeparture;
    Tip m_arrival;
    Vec2 m_endVelocity;
    bool m_isCyclic = false;
};

} // namespace

void requirePositive(double value, const std::string& what)
{
    if (!(value > 0 && value <= largestCoordinate))
        throw Error("The " + what + " must be more than 0, and within the limit of 1e100.");
}

void requireReachable(double tolerance, const Box& bounds)
{
    requirePositive(tolerance, "tolerance");
    if (tolerance < std::max(1e-8 * bounds.size(), 1e-14 * norm(bounds.center())))
        throw Error(
            "That tolerance is below the limit of 1e-8 of the curve's size, or of the digits of its coordinates.");
}

Vec2 directionOf(const Spline<Vec2>& spline, Place place)
{
    const Vec2 velocity = spline.derivative(place, 1);
    const Vec2 nearby = spline.derivative({place.span, place.u + (place.u < 0.5 ? 1e-6 : -1e-6)}, 1);
    return normalized(norm(velocity) < 0.5 * norm(nearby) ? nearby : velocity);
}

std::vector<std::size_t> cornersOf(const CurveSpec& spec, const Curve& curve, double tolerance)
{
    if (infoOf(spec.settings.method).isStraight)
        return sharpTurns(curve, tolerance);
    std::vector<std::size_t> corners;
    const Spline<Vec2>& spline = curve.spline();
    const std::size_t n = spline.spanCount();
    for (std::size_t i = curve.isLoop() ? 0 : 1; i < n; ++i) {
        if (spline.continuity(i) > 0)
            continue;
        const std::size_t site = curve.sites().locate(spline.breaks().parameterAt({i, 1e-3})).span;
        const auto joint = spec.joints.find(curve.pointOf(site));
        const bool declared =
            infoOf(spec.settings.method).takesJoints && joint != spec.joints.end() && joint->second == Joint{};
        if (declared || degreesBetween(directionOf(spline, {(i + n - 1) % n, 1}), directionOf(spline, {i, 0})) > 0.5)
            corners.push_back(site);
    }
    return corners;
}

std::vector<SpanRange> rangesBetween(std::span<const std::size_t> corners, const Curve& curve)
{
    const std::size_t n = curve.sites().spanCount();
    std::vector<std::size_t> cuts(corners.begin(), corners.end());
    if (!curve.isLoop() || cuts.empty())
        cuts.insert(cuts.begin(), 0);
    cuts.push_back(cuts[0] + n);
    std::vector<SpanRange> ranges;
    for (std::size_t i = 1; i < cuts.size(); ++i)
        ranges.push_back({cuts[i - 1], cuts[i] - cuts[i - 1]});
    return ranges;
}

std::vector<std::size_t> withEndsOfLinesAndArcs(std::vector<std::size_t> sites, const CurveSpec& spec,
                                                const Curve& curve)
{
    const std::size_t n = curve.sites().spanCount();
    for (const auto& [span, bulge] : spec.bulges) {
        for (std::size_t point = span; span < spanCountOf(spec) && point <= span + 1; ++point) {
            if (const std::size_t site = curve.siteOf(point % spec.points.size());
                curve.isLoop() || (site > 0 && site < n))
                sites.push_back(site);
        }
    }
    std::ranges::sort(sites);
    sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
    return sites;
}

CurveSpec fitStretches(std::vector<Stretch> stretches, bool closed, double strayLimit, const Progress& progress)
{
    double total = 0;
    for (const Stretch& stretch : stretches)
        total += static_cast<double>(stretch.samples.size());
    Assembly assembly(closed);
    double done = 0;
    const Vec2 end = stretches.back().samples.back().point;
    for (Stretch& stretch : stretches) {
        const double share = static_cast<double>(stretch.samples.size()) / total;
        if (stretch.bulge)
            assembly.add({stretch.samples.front().point, stretch.samples.back().point, *stretch.bulge});
        else
            assembly.fit(std::move(stretch), strayLimit, stageOf(progress, done, done + share));
        done += share;
    }
    return assembly.finish(end);
}

} // namespace batten
