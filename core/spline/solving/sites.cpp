#include "sites.h"

#include "../algebra/vectorised.h"

#include <batten/arc.h>
#include <batten/ends.h>

#include <numeric>

namespace batten {
namespace {

std::string pointName(std::size_t index)
{
    return "point " + std::to_string(index + 1);
}

/// What a pass over the points finds. Each slot takes every eighth, so that they can all be filled at once.
struct Extremes {
    using Slots = std::array<double, 8>;

    Slots lowX{};
    Slots lowY{};
    Slots highX{};
    Slots highY{};
    Slots shortest{}; ///< Squared chords.
    Slots longest{};
    Slots total{}; ///< A NaN escapes the comparisons, but not a sum.

    explicit Extremes(Vec2 point)
    {
        lowX.fill(point.x);
        lowY.fill(point.y);
        highX = lowX;
        highY = lowY;
        shortest.fill(HUGE_VAL);
    }

    /// The `count` points after `points[0]`.
    void take(const Vec2* points, std::size_t count)
    {
#pragma GCC unroll 1
        for (std::size_t i = 0; i < count; ++i) {
            const Vec2 point = points[i + 1];
            const double square = dot(point - points[i], point - points[i]);
            lowX[i] = std::min(lowX[i], point.x);
            lowY[i] = std::min(lowY[i], point.y);
            highX[i] = std::max(highX[i], point.x);
            highY[i] = std::max(highY[i], point.y);
            shortest[i] = std::min(shortest[i], square);
            longest[i] = std::max(longest[i], square);
            total[i] += square;
        }
    }
};

/// Copies the points, and finds their bounds and their extreme chords, in one pass.
void survey(std::span<const Vec2> points, Sites& sites)
{
    Merging& merging = sites.merging;
    sites.points.reserve(points.size() + 1);
    const auto copyUpTo = [&](std::size_t end) {
        sites.points.insert(sites.points.end(), points.data() + sites.points.size(), points.data() + end);
    };
    Extremes found(points[0]);
    runVectorised([&](auto /*width*/) {
        constexpr std::size_t slots = Extremes::Slots().size();
        for (std::size_t first = 0; first + slots < points.size();) {
            const std::size_t end = std::min(first + 128 * slots, points.size() - slots);
            copyUpTo(end);
            Extremes own = found;
            for (; first < end; first += slots)
                own.take(&points[first], slots);
            found = own;
        }
    });
    copyUpTo(points.size());
    const std::size_t rest = (points.size() - 1) % found.total.size();
    found.take(&points[points.size() - 1 - rest], rest);
    const Box bounds{{std::ranges::min(found.lowX), std::ranges::min(found.lowY)},
                     {std::ranges::max(found.highX), std::ranges::max(found.highY)}};
    const double total = std::accumulate(found.total.begin(), found.total.end(), 0.0);
    if (std::isnan(total) || !isWithinLimit(bounds.min) || !isWithinLimit(bounds.max)) {
        const auto index = static_cast<std::size_t>(std::ranges::find_if_not(points, isWithinLimit) - points.begin());
        throw Error("A coordinate of " + pointName(index) + " is not a number, or is past the limit of 1e100.");
    }
    merging.bounds = bounds;
    merging.longestChord = merging.longestOpenChord = std::sqrt(std::ranges::max(found.longest));
    merging.shortestChord = std::sqrt(std::ranges::min(found.shortest));
}

/// How many points in a row may stay apart though they are the same as `point`. A repeated control point draws the
/// curve nearer, until it has a corner there; but a corner, a line or an arc is reached anyway.
int repeatsAllowedAt(const CurveSpec& spec, std::size_t point)
{
    if (!infoOf(spec.settings.method).isSteered)
        return 1;
    const std::size_t count = spec.points.size();
    for (std::size_t i = point - std::min<std::size_t>(point, 10); i < std::min(point + 10, count); ++i) {
        const bool isCut =
            spec.joints.contains(i) || spec.bulges.contains(i) || spec.bulges.contains((i + count - 1) % count);
        if (isCut && spec.points[i] == spec.points[point])
            return 1;
    }
    return std::max(spec.settings.degree, 1);
}

void mergeNeighbours(const CurveSpec& spec, Sites& sites)
{
    const std::span<const Vec2> points = spec.points;
    const bool loop = isLoop(spec.settings);
    Merging& merging = sites.merging;
    const double threshold = merging.threshold() * merging.threshold();
    double shortest = std::numeric_limits<double>::infinity();
    const auto joins = [&](Vec2 point, Vec2 kept) {
        const double gap = dot(point - kept, point - kept);
        // The axes of a graph may have any scales.
        const bool isSame = gap <= threshold && (!isGraph(spec.settings) ||
                                                 std::abs(point.x - kept.x) <= 1e-12 * merging.bounds.extent().x);
        if (!isSame)
            shortest = std::min(shortest, gap);
        else
            merging.widestGap = {std::max(merging.widestGap.x, std::abs(point.x - kept.x)),
                                 std::max(merging.widestGap.y, std::abs(point.y - kept.y))};
        return isSame;
    };

    std::size_t end = points.size();
    while (loop && end > 1 && joins(points[end - 1], points[0]))
        --end;
    merging.firstRepeat = end;
    const bool allApart = merging.shortestChord > 2 * merging.threshold();
    if (allApart)
        shortest = std::min(shortest, merging.shortestChord * merging.shortestChord);
    sites.points.resize(allApart ? end : 1);
    int inRow = 1;
    for (std::size_t i = sites.points.size(); i < points.size(); ++i) {
        inRow = i < end && joins(points[i], sites.points.back()) ? inRow + 1 : 1;
        if (i >= end || (inRow > 1 && inRow > repeatsAllowedAt(spec, i)))
            merging.dropped.push_back(i);
        else
            sites.points.push_back(points[i]);
    }
    merging.siteCount = sites.points.size();
    merging.shortestChord = std::sqrt(shortest);
    if (loop) {
        merging.longestChord = std::max(merging.longestChord, distance(sites.points.back(), points[0]));
        sites.points.push_back(points[0]);
    }
}

void noteMerging(const Merging& merging, std::size_t pointCount, std::vector<std::string>& notes)
{
    const std::size_t inner = merging.dropped.size() - (pointCount - merging.firstRepeat);
    if (inner == 1)
        notes.push_back("Merged " + pointName(merging.dropped[0]) + " with the one before, which it repeats.");
    else if (inner > 1)
        notes.push_back("Merged " + std::to_string(inner) + " points that repeat the one before; the first is " +
                        pointName(merging.dropped[0]) + ".");
    if (merging.firstRepeat < pointCount)
        notes.emplace_back("Merged the last point with the first, which it repeats.");
}

double closingParameter(const CurveSpec& spec, const Sites& sites)
{
    const std::vector<double>& t = sites.parameters;
    if (sites.merging.firstRepeat < spec.points.size())
        return spec.parameters[sites.merging.firstRepeat];
    if (spec.settings.closingStep)
        return t.back() + *spec.settings.closingStep;
    double length = 0;
    for (std::size_t i = 1; i < t.size(); ++i)
        length += distance(sites.points[i - 1], sites.points[i]);
    return t.back() + (t.back() - t.front()) * distance(sites.points[t.size() - 1], sites.points[0]) / length;
}

/// The first that is not above the one before it, or is past the limit; else their number.
std::size_t firstOutOfOrder(std::span<const double> t)
{
    const auto isSound = [t](std::size_t i) {
        return std::abs(t[i]) <= largestCoordinate && (i == 0 || t[i] > t[i - 1]);
    };
    std::size_t first = risesStrictly(t) && isSound(0) && isSound(t.size() - 1) ? t.size() : 0;
    while (first < t.size() && isSound(first))
        ++first;
    return first;
}

void takeParameters(const CurveSpec& spec, Sites& sites)
{
    const bool graph = isGraph(spec.settings);
    if (!graph && spec.parameters.size() != spec.points.size())
        throw Error("The parametrization 'given' needs a value of t for each point.");
    const std::string name = graph ? "x" : "t";
    std::vector<double>& t = sites.parameters;
    const std::size_t count = sites.merging.siteCount;
    if (graph)
        t = tabulate(count, [points = sites.points.data()](std::size_t site) { return points[site].x; });
    else
        t = tabulate(count, [&](std::size_t site) { return spec.parameters[sites.merging.pointOf(site)]; });
    if (const std::size_t site = firstOutOfOrder(t); site < count)
        throw Error(name + " must increase strictly from point to point, but does not at " +
                    pointName(sites.merging.pointOf(site)) +
                    (graph && site > 0 && t[site] == t[site - 1] ? ". Average the points with the same x"
                                                                 : ". Sort the points") +
                    ", or choose another parametrization.");
    if (isLoop(spec.settings))
        t.push_back(closingParameter(spec, sites));
}

void takeBulges(const CurveSpec& spec, Sites& sites)
{
    const std::size_t count = spec.points.size();
    for (const auto& [point, bulge] : spec.bulges) {
        if (point >= count)
            throw Error("There is a line or an arc from " + pointName(point) + ", but the curve has only " +
                        std::to_string(count) + " points.");
        if (!(std::abs(bulge) <= largestBulge))
            throw Error("The bulge of the arc from " + pointName(point) +
                        " is not a number, or is past the limit of 1e6.");
        const std::size_t site = sites.merging.siteOf(point);
        if ((point + 1 == count && !isLoop(spec.settings)) || site == sites.merging.siteOf((point + 1) % count) ||
            spec.points[point] == spec.points[(point + 1) % count])
            continue;
        if (bulge != 0 && isGraph(spec.settings))
            throw Error("The graph of a function has no arcs, but one leaves " + pointName(point) +
                        ". Make that span free, or choose another parametrization.");
        if (bulge != 0 || !infoOf(spec.settings.method).isStraight)
            sites.bulges.emplace_hint(sites.bulges.end(), site, bulge);
    }
}

void takeJoints(const CurveSpec& spec, Sites& sites)
{
    const Merging& merging = sites.merging;
    for (const auto& [point, joint] : spec.joints) {
        if (point >= spec.points.size())
            throw Error("There is a corner or tangent at " + pointName(point) + ", but the curve has only " +
                        std::to_string(spec.points.size()) + " points.");
        if (!isWithinLimit(joint.before.value_or(Vec2{})) || !isWithinLimit(joint.after.value_or(Vec2{})))
            throw Error("A handle of " + pointName(point) + " is not a number, or is past the limit of 1e100.");
        std::size_t site = merging.siteOf(point);
        const bool atLastSite = site + 1 == merging.siteCount;
        if (!spec.settings.closed && (site == 0 || atLastSite))
            continue;
        const bool wraps = point >= merging.firstRepeat || (atLastSite && isGraph(spec.settings));
        if (wraps)
            site = 0;
        // Of points that merge, the first decides how the curve arrives and the last how it leaves.
        const auto [entry, isNew] = sites.joints.try_emplace(site, joint);
        if (!isNew && wraps)
            entry->second.before = joint.before;
        else if (!isNew)
            entry->second.after = joint.after;
    }
}

void takeTurns(const CurveSpec& spec, Sites& sites)
{
    for (const auto& [point, turn] : spec.turns) {
        if (point >= spec.points.size() || !(std::abs(turn) <= largestTurn))
            throw Error("The turn at " + pointName(point) +
                        " has no such point, is not a number, or is past the limit of 3,600 degrees.");
        sites.turns[sites.merging.siteOf(point)] = turn;
    }
}

/// Other methods check theirs as they turn them into derivatives.
void requireFiniteConditions(const Settings& settings)
{
    for (const Side side : {Side::Start, Side::End}) {
        const bool isHeeded = usesEnds(settings) && infoOf(settings.method).ends == EndRule::Geometric;
        const EndCondition* condition = isHeeded ? heededCondition(settings, side) : nullptr;
        if (condition && !(isWithinLimit(condition->value) && isWithinLimit({condition->degrees, condition->bend})))
            throw Error(std::string("The condition at the ") + (side == Side::Start ? "start" : "end") +
                        " is not a number, or is past the limit of 1e100.");
    }
}

} // namespace

std::size_t Merging::siteOf(std::size_t point) const
{
    if (point >= firstRepeat)
        return 0;
    return point - static_cast<std::size_t>(std::ranges::upper_bound(dropped, point) - dropped.begin());
}

std::size_t Merging::pointOf(std::size_t site) const
{
    if (site >= siteCount)
        return 0;
    // dropped[k] - k sites come before the k-th dropped point.
    const auto after = std::partition_point(dropped.begin(), dropped.end(), [&](const std::size_t& point) {
        return point - static_cast<std::size_t>(&point - dropped.data()) <= site;
    });
    return site + static_cast<std::size_t>(after - dropped.begin());
}

Sites chooseSites(const CurveSpec& spec, std::vector<std::string>& notes)
{
    if (spec.points.size() < 2)
        throw Error("A curve needs at least two points.");
    const Settings& settings = spec.settings;
    Sites sites;
    survey(spec.points, sites);
    const MethodInfo& method = infoOf(settings.method);
    mergeNeighbours(spec, sites);
    if (sites.merging.siteCount < 2 || sites.merging.bounds.size() == 0)
        throw Error("A curve needs at least two different points, but these all coincide.");
    noteMerging(sites.merging, spec.points.size(), notes);

    const bool given = method.takesParametrization && settings.parametrization == Parametrization::Given;
    if (given || isGraph(settings))
        takeParameters(spec, sites);
    takeBulges(spec, sites);
    if (method.takesJoints || !sites.bulges.empty())
        takeJoints(spec, sites);
    if (method.takesTurns)
        takeTurns(spec, sites);
    requireFiniteConditions(settings);
    return sites;
}

} // namespace batten
