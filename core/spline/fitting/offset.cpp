// The raw offset follows each span at a distance, and each corner on an arc. Where it is nearer than that to some other
// part of the curve, it is cut away; the cuts are found by bisection, and are just the places where the raw offset
// crosses itself. What is left is joined up at those places, and fitted.

#include <batten/fitting.h>

#include "../measures/sampling.h"
#include "chains.h"
#include "stretches.h"

#include <batten/forms.h>
#include <batten/measures.h>
#include <batten/span_tree.h>

namespace batten {
namespace {

class Tracer {
public:
    Tracer(const Curve& curve, double distance, double tolerance)
        : m_spline(curve.spline()), m_loop(curve.isLoop()), m_path(toCubicPath(m_spline, 1e-3 * tolerance)),
          m_tree(m_path), m_size(Box::around(m_path.points()).size()), m_distance(distance), m_tolerance(tolerance),
          m_clearance(std::abs(distance) - (curve.cubic() ? 1e-4 : 3e-3) * tolerance),
          // Another part's offset that reaches across between two samples does so by less than the tolerance.
          m_longestStep(std::sqrt(2 * std::abs(distance) * tolerance))
    {
        if (lengthOf(m_spline) / m_longestStep > 1e7)
            throw Error(
                "That offset needs more than the limit of 10 million samples. Choose a larger distance or tolerance.");
    }

    /// The unbroken parts of the offset, in order.
    std::vector<Polyline> trace(const Progress& progress)
    {
        const std::size_t n = m_spline.spanCount();
        for (std::size_t span = 0; span < n; ++span) {
            report(progress, fractionOf(span, n));
            const bool standsAlone = isLongAndStraight(span);
            breakIf(standsAlone);
            follow(
                [&](double u) {
                    return m_spline.value({span, u}) + leftOf(directionOf(m_spline, {span, u})) * m_distance;
                },
                samplesPerSpan(m_spline) / 4);
            if (span + 1 == n && !m_loop)
                break;
            breakIf(standsAlone);
            const Vec2 before = directionOf(m_spline, {span, 1});
            const Vec2 after = directionOf(m_spline, {(span + 1) % n, 0});
            double turn = degreesOf({dot(before, after), cross(before, after)});
            turn = std::abs(turn) > 180 - 1e-6 ? std::copysign(180, -m_distance) : turn;
            if (distance(before, after) * std::abs(m_distance) > 1e-3 * m_tolerance)
                follow(
                    [&](double u) {
                        return m_spline.value({span, 1}) +
                               leftOf(directionAt(degreesOf(before) + u * turn)) * m_distance;
                    },
                    2);
        }
        return std::move(m_parts);
    }

    /// A part that is shorter than this may be missed.
    double longestStep() const { return m_longestStep; }

    /// Where a loop's offset starts, if it goes smoothly through there.
    std::optional<Vec2> seam() const
    {
        if (!m_loop || isLongAndStraight(0) || isLongAndStraight(m_spline.spanCount() - 1))
            return std::nullopt;
        return m_spline.value({0, 0}) + leftOf(directionOf(m_spline, {0, 0})) * m_distance;
    }

    /// Whether the loop goes round `point`.
    bool encloses(Vec2 point) const
    {
        double degrees = 0;
        for (std::size_t span = 0; span < m_path.spanCount(); ++span)
            degrees += sweepOf(Bezier::of(m_path, span), point, 0);
        return std::abs(degrees) > 180;
    }

private:
    using Piece = std::function<Vec2(double)>;

    static double sweepOf(const Bezier& bezier, Vec2 point, int depth)
    {
        if (depth < 40 && bezier.hull().contains(point)) {
            const auto [first, second] = bezier.splitAt(0.5);
            return sweepOf(first, point, depth + 1) + sweepOf(second, point, depth + 1);
        }
        return degreesOf({dot(bezier.p0 - point, bezier.p3 - point), cross(bezier.p0 - point, bezier.p3 - point)});
    }

    /// Such a span is fitted on its own, so that its offset is straight too.
    bool isLongAndStraight(std::size_t span) const
    {
        if (m_path.spanCount() != m_spline.spanCount())
            return false;
        const Bezier bezier = Bezier::of(m_path, span);
        const double length = distance(bezier.p0, bezier.p3);
        return length > m_size / 50 && bezier.sag() <= 1e-12 * length;
    }

    void breakIf(bool wanted)
    {
        if (wanted && m_clear)
            m_parts.push_back({m_parts.back().back()});
    }

    bool isClear(Vec2 point) const { return !m_tree.nearest(m_path, point, m_clearance); }

    void follow(const Piece& piece, std::size_t parts)
    {
        if (m_parts.empty() && isClear(piece(0))) {
            m_parts.push_back({piece(0)});
            m_clear = true;
        }
        for (std::size_t i = 0; i < parts; ++i)
            follow(piece, fractionOf(i, parts), fractionOf(i + 1, parts), 0);
    }

    void follow(const Piece& piece, double from, double to, int depth)
    {
        const Vec2 start = piece(from);
        const Vec2 end = piece(to);
        const double middle = (from + to) / 2;
        if (depth < 40 && (distance(start, end) > m_longestStep ||
                           distanceToSegment(piece(middle), start, end) > 0.15 * m_tolerance)) {
            follow(piece, from, middle, depth + 1);
            follow(piece, middle, to, depth + 1);
            return;
        }
        const bool wasClear = std::exchange(m_clear, isClear(end));
        if (m_clear != wasClear) {
            const Vec2 edge = wasClear ? edgeBetween(piece, from, to) : edgeBetween(piece, to, from);
            (wasClear ? m_parts.back() : m_parts.emplace_back()).push_back(edge);
        }
        if (m_clear)
            m_parts.back().push_back(end);
    }

    Vec2 edgeBetween(const Piece& piece, double clear, double covered) const
    {
        for (int round = 0; round < 30; ++round)
            (isClear(piece((clear + covered) / 2)) ? clear : covered) = (clear + covered) / 2;
        return piece(clear);
    }

    const Spline<Vec2>& m_spline;
    bool m_loop;
    CubicPath m_path;
    SpanTree m_tree;
    double m_size;
    double m_distance;
    double m_tolerance;
    double m_clearance;
    double m_longestStep;
    std::vector<Polyline> m_parts;
    bool m_clear = false;
};

/// Where a loop crosses itself, its outside changes hands. The offsets to both hands together still form loops.
std::vector<Chain> loopsOfBothSides(std::vector<Polyline> parts, Tracer otherSide, bool outside, double tolerance,
                                    const Progress& progress)
{
    for (const Polyline& part : otherSide.trace(progress))
        parts.emplace_back(part.rbegin(), part.rend());
    std::vector<Chain> loops =
        closedUp(chainsOf(std::move(parts), tolerance / 2), tolerance, 2 * otherSide.longestStep());
    if (!std::ranges::all_of(loops, &Chain::closed))
        throw Error(
            "The offset of this closed curve would not close. Fair or simplify the curve, or change the tolerance.");
    std::erase_if(loops, [&](const Chain& loop) {
        report(progress, 1);
        return otherSide.encloses(loop.parts[0][0]) == outside;
    });
    return loops;
}

/// A corner is where the offset was cut. The seam of a loop is none, unless it was cut there as well.
std::vector<Stretch> stretchesOf(const Chain& chain, std::optional<Vec2> seam, double tolerance)
{
    std::vector<Polyline> parts = chain.parts;
    const bool startsAtSeam = chain.closed && parts[0].front() == seam;
    if (startsAtSeam && parts.size() > 1) {
        parts.back().insert(parts.back().end(), parts[0].begin(), parts[0].end());
        parts.erase(parts.begin());
    }
    std::vector<Stretch> stretches;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (chain.closed || i + 1 < parts.size()) {
            const Vec2 next = parts[(i + 1) % parts.size()].front();
            if (distance(parts[i].back(), next) <= tolerance / 2)
                parts[i].pop_back();
            parts[i].push_back(next);
        }
        Stretch& stretch = stretches.emplace_back(Stretch{{}, startsAtSeam && chain.parts.size() == 1});
        for (const Vec2 point : parts[i])
            stretch.samples.push_back({point, 0.6 * tolerance});
    }
    return stretches;
}

} // namespace

std::vector<CurveSpec> offset(const CurveSpec& spec, double distance, std::optional<double> tolerance,
                              const Progress& progress)
{
    requirePositive(std::abs(distance), "size of the offset");
    const Curve curve(spec);
    const Box bounds = boundsOf(curve.spline()).grown(std::abs(distance));
    const double within = std::min(tolerance.value_or(1e-5 * bounds.size()), std::abs(distance) / 20);
    requirePositive(within, "tolerance");
    if (within < std::max(1e-9 * bounds.size(), 1e-12 * norm(bounds.center())))
        throw Error("That offset or its tolerance is below the limit of what the curve's size and digits allow.");
    const double toLeft = curve.isLoop() && areaOf(curve.spline()) > 0 ? -distance : distance;

    Tracer tracer(curve, toLeft, within);
    const std::vector<Polyline> parts = tracer.trace(stageOf(progress, 0, 0.2));
    std::vector<Chain> chains = chainsOf(parts, within / 2);
    if (curve.isLoop() && !std::ranges::all_of(chains, &Chain::closed))
        chains =
            loopsOfBothSides(parts, Tracer(curve, -toLeft, within), distance > 0, within, stageOf(progress, 0.2, 0.3));
    if (chains.empty())
        throw Error("Nothing is left at that distance: the curve is too narrow. Choose a smaller offset.");
    std::vector<CurveSpec> curves;
    curves.reserve(chains.size());
    for (const Chain& chain : chains) {
        curves.push_back(fitStretches(stretchesOf(chain, tracer.seam(), within), chain.closed, 0.75 * within,
                                      partOf(stageOf(progress, 0.3, 1), curves.size(), chains.size())));
    }
    return curves;
}

} // namespace batten
