#include "internal.h"

#include <batten/path.h>

namespace batten {
namespace {

/// How far from `from` to `to` a detour through `position` is, as a share that leaves both sides some room.
double shareOfWay(Vec2 from, Vec2 position, Vec2 to)
{
    const double before = distance(position, from);
    return before > 0 ? std::clamp(before / (before + distance(position, to)), 0.01, 0.99) : 0.5;
}

/// Makes the step that closes a loop take up what the points' values of t, which spanned `range`, have gained or lost.
void keepPeriod(CurveSpec& spec, double range)
{
    std::optional<double>& step = spec.settings.closingStep;
    if (step && isLoop(spec.settings) && !spec.parameters.empty())
        *step += range - (spec.parameters.back() - spec.parameters.front());
}

double parameterFor(const CurveSpec& spec, std::size_t index, Vec2 position)
{
    const std::vector<double>& t = spec.parameters;
    const std::size_t count = t.size();
    if (index > 0 && index < count)
        return t[index - 1] +
               shareOfWay(spec.points[index - 1], position, spec.points[index]) * (t[index] - t[index - 1]);
    if (const std::optional<double> step = spec.settings.closingStep; step && isLoop(spec.settings)) {
        const double share = shareOfWay(spec.points.back(), position, spec.points.front());
        return index == 0 ? t.front() - (1 - share) * *step : t.back() + share * *step;
    }
    // Past an end, go on at the speed of the end span.
    const std::size_t end = index == 0 ? 0 : count - 1;
    double step = 1;
    if (count > 1) {
        const std::size_t inner = index == 0 ? 1 : count - 2;
        const double ratio = distance(position, spec.points[end]) / distance(spec.points[end], spec.points[inner]);
        step = std::abs(t[end] - t[inner]) * (std::isfinite(ratio) && ratio > 0 ? ratio : 1);
    }
    return index == 0 ? t[end] - step : t[end] + step;
}

/// Where the handle of `point` that points along the curve (or back) is kept, if it is given.
Vec2* givenHandle(CurveSpec& spec, std::size_t point, bool onward)
{
    const Side side = onward ? Side::Start : Side::End;
    if (!spec.settings.closed && point == pointAtEnd(spec, side))
        return endsInHandle(spec.settings, side) ? &conditionsAt(spec.settings, side).front().value : nullptr;
    const auto joint = spec.joints.find(point);
    if (joint == spec.joints.end())
        return nullptr;
    std::optional<Vec2>& handle = onward ? joint->second.after : joint->second.before;
    return handle ? &*handle : nullptr;
}

/// Shortens the given handles of the span from point `from` to point `to`, for a split at `place`. If both are given,
/// returns the joint that keeps the span's shape.
std::optional<Joint> splitHandles(CurveSpec& spec, const Curve& curve, Place place, std::size_t from, std::size_t to)
{
    const std::optional<PathView> path = PathView::of(curve.spline());
    if (!infoOf(spec.settings.method).takesHandles || !path)
        return std::nullopt;
    Vec2* leaving = givenHandle(spec, from, true);
    Vec2* arriving = givenHandle(spec, to, false);
    if (leaving)
        *leaving *= place.u;
    if (arriving)
        *arriving *= 1 - place.u;
    if (!leaving || !arriving)
        return std::nullopt;
    const auto [first, second] = Bezier::of(path->cubics(), place.span).splitAt(place.u);
    return Joint{Joint::Kind::Tangent, first.p2 - first.p3, second.p1 - second.p0};
}

/// `part` has the points `kept` of `whole`. Where it has a new end, that takes over the point's handle.
CurveSpec withNewEnds(CurveSpec part, const CurveSpec& whole, std::span<const std::size_t> kept)
{
    if (part.settings.closed || kept.empty())
        return part;
    for (const Side side : {Side::Start, Side::End}) {
        if (!whole.settings.closed && (side == Side::Start ? kept.front() : kept.back()) == pointAtEnd(whole, side))
            continue;
        if (endsInHandle(part.settings, side))
            conditionsAt(part.settings, side).clear();
        moveHandleToEnd(part, side);
        part.joints.erase(pointAtEnd(part, side));
    }
    return part;
}

/// The one arc that the spans from point `first` on to point `last` form, if they do.
std::optional<Arc> arcAcross(const CurveSpec& spec, std::size_t first, std::size_t last)
{
    double sweep = 0;
    double length = 0;
    for (std::size_t span = first; span != last; span = (span + 1) % spec.points.size()) {
        const std::optional<Arc> arc = lineOrArcOf(spec, span);
        if (!arc || arc->isLine() || (span != first && SpansAround(spec, span).formCorner()))
            return std::nullopt;
        sweep += arc->sweep();
        length += arc->length();
    }
    const Arc whole{spec.points[first], spec.points[last], std::tan(sweep / 4)};
    const bool fits = std::abs(whole.bulge) <= largestBulge && std::abs(whole.length() - length) < 1e-9 * length;
    return fits ? std::optional(whole) : std::nullopt;
}

/// How far the chord from one place of a span to another has swung from the direction at the first, in degrees.
double swingOf(const Spline<Vec2>& spline, std::size_t span, double from, double to)
{
    constexpr std::size_t steps = 32;
    Vec2 last = spline.derivative({span, from}, 1) * (to - from);
    double swing = 0;
    for (std::size_t i = 1; i <= steps; ++i) {
        const Vec2 chord = spline.value({span, evenlySpaced(from, to, i, steps + 1)}) - spline.value({span, from});
        swing += degreesOf({dot(last, chord), cross(last, chord)});
        last = chord;
    }
    return swing;
}

/// The point at `index` was put on `curve` at `place`. Has it and its neighbours turn as the curve does.
void keepTurnsAround(CurveSpec& spec, std::size_t index, const Curve& curve, Place place)
{
    const Spline<Vec2>& spline = curve.spline();
    const auto [span, u] = place;
    const std::size_t n = spline.spanCount();
    const std::size_t count = spec.points.size();
    const bool hasBefore = curve.isLoop() || span > 0;
    const bool hasAfter = curve.isLoop() || span + 1 < n;
    const std::array turns{swingOf(spline, span, 0, u) - (hasBefore ? swingOf(spline, (span + n - 1) % n, 1, 0) : 0),
                           swingOf(spline, span, u, 1) - swingOf(spline, span, u, 0),
                           (hasAfter ? swingOf(spline, (span + 1) % n, 0, 1) : 0) - swingOf(spline, span, 1, u)};
    for (std::size_t i = 0; i < turns.size(); ++i) {
        const std::size_t point = (index + i - 1) % count;
        const bool isSmooth = !spec.joints.contains(point) && !spec.bulges.contains(point) &&
                              !spec.bulges.contains((point + count - 1) % count);
        if (std::abs(turns[i]) > 180 && isSmooth)
            spec.turns[point] = turns[i];
    }
}

} // namespace

CurveSpec withPointInserted(CurveSpec spec, std::size_t index, Vec2 position)
{
    const std::size_t count = spec.points.size();
    CurveSpec added{{position}};
    if (!spec.parameters.empty())
        added.parameters = {parameterFor(spec, index, position)};
    if (!isLoop(spec.settings) && count > 0 && (index == 0 || index == count)) {
        const Side side = index == 0 ? Side::Start : Side::End;
        const std::optional<Arc> endSpan = fixedEndSpan(spec, side);
        if (!spec.settings.closed)
            moveHandleToJoint(spec, side);
        spec.bulges.erase(count - 1);
        if (endSpan && endSpan->isLine())
            (side == Side::Start ? added.bulges[0] : spec.bulges[count - 1]) = 0;
    } else if (const auto divided = count > 0 ? spec.bulges.find((index + count - 1) % count) : spec.bulges.end();
               divided != spec.bulges.end()) {
        added.bulges[0] = divided->second = std::tan(std::atan(divided->second) / 2);
    }
    for (const std::size_t neighbour : {index + count - 1, index}) {
        if (count > 0 &&
            (isLoop(spec.settings) || (index > 0 && index < count) || (neighbour == index) == (index == 0)))
            spec.turns.erase(neighbour % count);
    }
    const double range = spec.parameters.empty() ? 0 : spec.parameters.back() - spec.parameters.front();
    exchangePoints(spec, index, 0, added);
    keepPeriod(spec, range);
    return spec;
}

CurveSpec withPointOnCurve(CurveSpec spec, const Curve& curve, double t, std::size_t& index)
{
    const Place place = curve.sites().locate(t);
    const std::size_t span = spanAt(spec, curve, t);
    const std::size_t next = curve.pointOf(place.span + 1);
    const std::optional<Arc> arc = spec.bulges.contains(span) ? lineOrArcOf(spec, span) : std::nullopt;
    const std::optional<Joint> joint = arc ? std::nullopt : splitHandles(spec, curve, place, span, next);

    const bool isOnPolygon = !arc && infoOf(spec.settings.method).isSteered;
    const Vec2 position =
        isOnPolygon ? spec.points[span] + (spec.points[next] - spec.points[span]) * place.u : curve(t);

    index = span + 1;
    spec = withPointInserted(std::move(spec), index, position);
    if (joint)
        spec.joints[index] = *joint;
    if (arc) {
        spec.bulges[span] = arc->part(0, place.u).bulge;
        spec.bulges[index] = arc->part(place.u, 1).bulge;
    }
    if (infoOf(spec.settings.method).takesTurns)
        keepTurnsAround(spec, index, curve, place);
    if (spec.settings.parametrization == Parametrization::Given && !spec.parameters.empty()) {
        spec.parameters[index] = t;
        if (next == 0)
            spec.settings.closingStep = curve.sites().back() - t;
    }
    return spec;
}

CurveSpec withoutPoints(const CurveSpec& spec, std::span<const std::size_t> indices)
{
    std::vector<std::size_t> kept;
    std::ranges::set_difference(allIndices(spec), indices, std::back_inserter(kept));
    CurveSpec rest = withPointsInOrder(spec, kept);
    for (auto& [span, bulge] : rest.bulges) {
        const std::size_t next = kept[(span + 1) % kept.size()];
        if (const auto arc =
                next == (kept[span] + 1) % spec.points.size() ? std::nullopt : arcAcross(spec, kept[span], next))
            bulge = arc->bulge;
    }
    if (!spec.parameters.empty())
        keepPeriod(rest, spec.parameters.back() - spec.parameters.front());
    return withNewEnds(std::move(rest), spec, kept);
}

CurveSpec withOnlyPoints(const CurveSpec& spec, std::span<const std::size_t> indices)
{
    if (indices.empty() || indices.size() == spec.points.size())
        return withPointsInOrder(spec, indices);
    CurveSpec part = openPartOf(spec, indices);
    if (spec.settings.closed || indices.front() > 0)
        part.settings.start.clear();
    if (spec.settings.closed || indices.back() + 1 < spec.points.size())
        part.settings.end.clear();
    return withNewEnds(std::move(part), spec, indices);
}

CurveSpec withPointsShifted(const CurveSpec& spec, std::vector<std::size_t>& indices, bool later)
{
    if (indices.empty() || (later ? indices.back() + 1 == spec.points.size() : indices.front() == 0))
        return spec;
    std::vector<std::size_t> order = allIndices(spec);
    for (std::size_t k = 0; k < indices.size(); ++k) {
        std::size_t& index = indices[later ? indices.size() - 1 - k : k];
        const std::size_t old = std::exchange(index, later ? index + 1 : index - 1);
        std::swap(order[old], order[index]);
    }
    CurveSpec result = withPointsInOrder(spec, order);
    result.parameters = spec.parameters;
    return result;
}

CurveSpec sortedByX(const CurveSpec& spec)
{
    std::vector<std::size_t> order = allIndices(spec);
    std::ranges::stable_sort(order, {}, [&](std::size_t index) { return spec.points[index].x; });
    return withPointsInOrder(spec, order);
}

CurveSpec withRepeatedXAveraged(const CurveSpec& spec)
{
    CurveSpec sorted = sortedByX(spec);
    std::vector<Vec2>& points = sorted.points;
    std::vector<std::size_t> firsts;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (firsts.empty() || points[i].x != points[firsts.back()].x)
            firsts.push_back(i);
        double& mean = points[firsts.back()].y;
        mean += (points[i].y - mean) / static_cast<double>(i - firsts.back() + 1);
    }
    return withPointsInOrder(sorted, firsts);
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
