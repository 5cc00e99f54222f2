#include "stretches.h"

#include <batten/measures.h>

namespace batten {
namespace {

double degreesBetween(Vec2 a, Vec2 b)
{
    return std::abs(degreesOf({dot(a, b), cross(a, b)}));
}

/// A corner turns by as much between near points as between far ones; an arc turns by twice as much over twice the way.
std::vector<std::size_t> sharpTurns(const Curve& polyline, double tolerance)
{
    const CubicPath& path = *polyline.cubic();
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
        const Vec2 point = path.points()[site];
        const auto turnOver = [&](double way) {
            return degreesBetween(point - pointAt(lengths[site] - way), pointAt(lengths[site] + way) - point);
        };
        const double shorterEdge =
            std::min(lengths[site + 1] - lengths[site], distance(point, path.points()[(site + n - 1) % n]));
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

} // namespace

void requirePositive(double value, const std::string& what)
{
    if (!(value > 0 && value <= largestCoordinate))
        throw Error("The " + what + " must be more than 0, and within the limit of 1e100.");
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
        const std::size_t site = curve.sites().locate(spline.breaks()[i]).span;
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

CurveSpec fitStretches(std::vector<Stretch> stretches, bool closed, double strayLimit, const Progress& progress)
{
    double total = 0;
    for (const Stretch& stretch : stretches)
        total += static_cast<double>(stretch.samples.size());

    CurveSpec spec{.settings = {.parametrization = Parametrization::Given, .closed = closed}};
    double done = 0;
    double t = 0;
    std::optional<Vec2> arriving;
    for (Stretch& stretch : stretches) {
        const bool isLast = &stretch == &stretches.back();
        const Vec2 start = stretch.samples.front().point;
        const Vec2 end = stretch.samples.back().point;
        const double share = static_cast<double>(stretch.samples.size()) / total;
        const Draft draft = fitStretch(std::move(stretch), strayLimit, stageOf(progress, done, done + share));
        done += share;

        const DraftEvaluator evaluator(draft);
        const std::size_t n = draft.spanCount();
        const Vec2 startVelocity = evaluator.at(draft.from()).velocity;
        const Vec2 endVelocity = evaluator.at(draft.to()).velocity;
        if (!draft.cyclic && (closed || arriving))
            spec.joints[spec.points.size()] = {Joint::Kind::Corner, arriving,
                                               startVelocity * (draft.knots[4] - draft.from()) / 3};
        else if (!closed)
            spec.settings.start = {EndCondition::derivative(1, startVelocity)};
        for (std::size_t i = 0; i < n; ++i) {
            spec.points.push_back(i == 0 && !draft.cyclic ? start : evaluator.at(draft.knots[i + 3]).position);
            spec.parameters.push_back(t + draft.knots[i + 3] - draft.from());
        }
        t += draft.to() - draft.from();
        arriving = endVelocity * (draft.knots[n + 2] - draft.to()) / 3;
        if (isLast && !closed) {
            spec.points.push_back(end);
            spec.parameters.push_back(t);
            spec.settings.end = {EndCondition::derivative(1, endVelocity)};
        }
    }
    if (closed)
        spec.settings.closingStep = t - spec.parameters.back();
    if (closed && !spec.joints.empty())
        spec.joints[0].before = arriving;
    return spec;
}

} // namespace batten
