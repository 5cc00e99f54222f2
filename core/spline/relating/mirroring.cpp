// Making a curve symmetric.

#include "twins.h"

#include "../editing/internal.h"

#include <batten/measures.h>

namespace batten {
namespace {

/// The longest run of points that are on one side of the axis or within `reach` of it, and not all on it.
std::vector<std::size_t> longestRunOnOneSide(const CurveSpec& spec, const MirrorLine& axis, double reach)
{
    const std::size_t count = spec.points.size();
    const auto sideAt = [&](std::size_t i) {
        const double side = axis.sideOf(spec.points[i % count]);
        return std::abs(side) <= reach ? 0 : side > 0 ? 1 : -1;
    };
    const bool loop = isLoop(spec.settings);
    std::size_t best = 0;
    std::size_t longest = 0;
    for (std::size_t first = 0; first < count; ++first) {
        if (sideAt(first) == 0 || ((first > 0 || loop) && sideAt(first + count - 1) == sideAt(first)))
            continue;
        std::size_t length = 1;
        while ((loop || first + length < count) && sideAt(first + length) == sideAt(first))
            ++length;
        if (length > longest) {
            best = first;
            longest = length;
        }
    }
    std::vector<std::size_t> run;
    if (longest > 0 && (best > 0 || loop) && sideAt(best + count - 1) == 0)
        run.push_back((best + count - 1) % count);
    for (std::size_t i = best; i < best + longest; ++i)
        run.push_back(i % count);
    if (longest > 0 && (loop || best + longest < count) && sideAt(best + longest) == 0 && run.size() < count)
        run.push_back((best + longest) % count);
    return run;
}

/// Where an arc needs points for them to show its sides: at each crossing, and in the middle of a part between two.
/// From the last to the first.
std::vector<double> fractionsToCut(const Arc& arc, const MirrorLine& axis, double reach)
{
    std::vector<double> cuts{0, 1};
    const double height = std::abs(axis.sideOf(arc.center()));
    for (const double way : {-1.0, 1.0}) {
        const double along = way * std::sqrt(std::max((arc.radius() - height) * (arc.radius() + height), 0.0));
        const Vec2 crossing = axis.footOf(arc.center()) + axis.direction * along;
        const double u = arc.fractionAt(crossing);
        if (arc.radius() - height > reach && u > 0 && u < 1 &&
            std::min(distance(crossing, arc.from), distance(crossing, arc.to)) > reach)
            cuts.push_back(u);
    }
    std::ranges::sort(cuts);
    const auto isOnAxis = [&](double u) { return std::abs(axis.sideOf(arc.at(u))) <= reach; };
    for (std::size_t i = 0, count = cuts.size(); i + 1 < count; ++i) {
        const double middle = (cuts[i] + cuts[i + 1]) / 2;
        if (isOnAxis(cuts[i]) && isOnAxis(cuts[i + 1]) && !isOnAxis(middle))
            cuts.push_back(middle);
    }
    std::erase_if(cuts, [](double u) { return u == 0 || u == 1; });
    std::ranges::sort(cuts, std::greater());
    return cuts;
}

/// The same shape. An arc, unlike a free span, may have most of its length across the axis from both its ends.
CurveSpec withArcsCutAt(const CurveSpec& spec, const MirrorLine& axis, double reach)
{
    CurveSpec cut = spec;
    for (auto entry = spec.bulges.rbegin(); entry != spec.bulges.rend(); ++entry) {
        const std::size_t span = entry->first;
        const std::optional<Arc> arc = lineOrArcOf(spec, span);
        if (!arc || arc->isLine())
            continue;
        double last = 1;
        for (const double u : fractionsToCut(*arc, axis, reach)) {
            cut = withPointInserted(std::move(cut), span + 1, arc->at(u));
            cut.bulges[span] = arc->part(0, u).bulge;
            cut.bulges[span + 1] = arc->part(u, std::exchange(last, u)).bulge;
        }
    }
    return cut;
}

} // namespace

MirrorLine MirrorLine::between(Vec2 from, Vec2 to)
{
    if (!isWithinLimit(from) || !isWithinLimit(to) || normalized(to - from) == Vec2{})
        throw Error("A mirror line needs two different points, within the limit of 1e100.");
    return {from, normalized(to - from)};
}

Affine MirrorLine::reflection() const
{
    const MirrorLine parallel{{}, direction};
    return {parallel.imageOf({1, 0}), parallel.imageOf({0, 1}), imageOf({})};
}

SymmetricCurve mirrored(const CurveSpec& half, const MirrorLine& axis, std::optional<double> reach)
{
    using Kind = AxisCrossing::Kind;
    const bool graph = isGraph(half.settings);
    if (half.points.empty())
        throw Error("A curve needs a point to be mirrored.");
    if (graph && axis.direction.x != 0)
        throw Error("The graph of a function can only be symmetric about an upright line. Choose another "
                    "parametrization first.");
    const double near = reach.value_or(roundingOf(half));
    const auto crossingAt = [&](Side side, bool mustCross) {
        const std::optional<Arc> beside = half.points.size() > 1 ? fixedEndSpan(half, side) : std::nullopt;
        if (std::abs(axis.sideOf(half.points[pointAtEnd(half, side)])) <= near)
            return AxisCrossing{Kind::Point};
        return mustCross ? AxisCrossing{Kind::Span, beside ? std::optional(0.0) : std::nullopt} : AxisCrossing();
    };
    const bool startIsNearer = std::abs(axis.sideOf(half.points.front())) <= std::abs(axis.sideOf(half.points.back()));
    const bool closes = isLoop(half.settings);
    const AxisCrossing atStart = crossingAt(Side::Start, closes || startIsNearer);
    const AxisCrossing atEnd =
        half.points.size() == 1 ? AxisCrossing() : crossingAt(Side::End, closes || !startIsNearer);
    if (half.points.size() == 2 && atStart.kind == Kind::Point && atEnd.kind == Kind::Point && !hasArcs(half))
        throw Error("The curve lies along the mirror line. Give it a point off that line.");
    if (graph && atStart.kind != Kind::None && atEnd.kind != Kind::None)
        throw Error("The graph of a function cannot have both ends on the mirror line.");
    CurveSpec open = half;
    open.settings.closed = graph && half.settings.closed;
    return unfolded(std::move(open), axis, atStart, atEnd);
}

SymmetricCurve madeSymmetric(const CurveSpec& spec, const MirrorLine& axis, double reach)
{
    if (const std::optional<Symmetry> symmetry = spec.points.size() > 2 ? symmetryAbout(spec, axis, 0) : std::nullopt)
        return {withTwinsAlike(spec, *symmetry, nullptr), *symmetry};
    const auto reaches = [&](double way) {
        return std::ranges::any_of(spec.points, [&](Vec2 point) { return way * axis.sideOf(point) > reach; });
    };
    if (!isLoop(spec.settings) && !(reaches(1) && reaches(-1)))
        return mirrored(spec, axis, reach);
    const CurveSpec cut = withArcsCutAt(spec, axis, std::max(reach, roundingOf(spec)));
    const std::vector<std::size_t> run = longestRunOnOneSide(cut, axis, reach);
    if (run.empty() || (run.size() == cut.points.size() && std::abs(axis.sideOf(cut.points[run.back()])) > reach))
        throw Error("The closed curve does not cross the mirror line. Open it, or make a mirrored copy.");
    CurveSpec half = halfOf(cut, run);
    half.settings.closed = spec.settings.closed;
    return mirrored(half, axis, reach);
}

bool haveSamePoints(const CurveSpec& a, const CurveSpec& b)
{
    return std::ranges::equal(a.points, b.points,
                              [rounding = roundingOf(a)](Vec2 p, Vec2 q) { return distance(p, q) <= rounding; });
}

bool hasSymmetricShape(const CurveSpec& spec, const Curve& curve, const Symmetry& symmetry)
{
    const Breaks& sites = curve.sites();
    const double period = sites.back() - sites.front();
    const double sum =
        sites.front() + (isLoop(spec.settings) ? curve.parameterOf(symmetry.twinOf(spec, 0)) : sites.back());
    constexpr std::size_t count = 14;
    std::array<Vec2, count> places{};
    double miss = 0;
    for (std::size_t i = 0; i < count; ++i) {
        // Near the ends too, where a method that is not symmetric mostly shows it.
        const std::size_t span = i < 2 ? std::min(i, sites.spanCount() - 1) : (i - 2) * sites.spanCount() / (count - 2);
        const double t = sites.parameterAt({span, 0.1 + 0.06 * static_cast<double>(i)});
        places[i] = curve(t);
        miss = std::max(
            miss, distance(symmetry.axis.imageOf(places[i]), curve(sum - t + (sum - t < sites.front() ? period : 0))));
    }
    const Box bounds = Box::around(places);
    return miss <= 1e-9 * bounds.size() + 1e-13 * norm(bounds.center());
}

} // namespace batten
