// The raw offset follows each span at a distance, and each corner on an arc. Where it is nearer than that to some other
// part of the curve, it is cut away; the cuts are found by bisection, and are just the places where the raw offset
// crosses itself. What is left is joined up at those places; its lines and arcs are kept, and the rest is fitted.

#include <batten/fitting.h>

#include "../measures/sampling.h"
#include "chains.h"
#include "offset_legs.h"
#include "stretches.h"

#include <batten/forms.h>
#include <batten/measures.h>
#include <batten/span_tree.h>
#include <batten/spans.h>

#include <deque>
#include <numbers>

namespace batten {
namespace {

class Tracer {
public:
    Tracer(const Curve& curve, double distance, double tolerance)
        : m_spline(curve.spline()), m_loop(curve.isLoop()), m_path(toPath(m_spline, 1e-3 * tolerance)), m_tree(m_path),
          m_distance(distance), m_tolerance(tolerance),
          m_clearance(std::abs(distance) - (PathView::of(m_spline) ? 1e-4 : 3e-3) * tolerance),
          // Another part's offset that reaches across between two samples does so by less than the tolerance.
          m_longestStep(std::sqrt(2 * std::abs(distance) * tolerance))
    {
        if (lengthOf(m_spline) / m_longestStep > 1e7)
            throw Error(
                "That offset needs more than the limit of 10 million samples. Choose a larger distance or tolerance.");
    }

    /// The unbroken parts of the offset, in order. Their marks refer to the tracer.
    std::vector<Polyline> trace(const Progress& progress)
    {
        const std::size_t n = m_spline.spanCount();
        for (std::size_t span = 0; span < n; ++span) {
            report(progress, fractionOf(span, n));
            if (const std::optional<Arc> arc = lineOrArcOf(m_spline, span))
                followExactly({beside({span, 0}), beside({span, 1}), arc->bulge});
            else
                follow([&](double u) { return Mark{beside({span, u})}; }, samplesPerSpan(m_spline) / 4);
            if (span + 1 < n || m_loop)
                roundCorner(span, (span + 1) % n);
        }
        return std::move(m_parts);
    }

    /// How far the two sides of a slight corner may run past each other before they are seen to be cut.
    double overrun() const { return 3 * std::sqrt(2 * std::abs(m_distance) * (std::abs(m_distance) - m_clearance)); }

    /// A part that is shorter than this may be missed.
    double longestStep() const { return m_longestStep; }

    /// Where a loop's offset starts.
    std::optional<Vec2> seam() const { return m_loop ? std::optional(beside({0, 0})) : std::nullopt; }

    /// Whether the loop goes round `point`.
    bool encloses(Vec2 point) const
    {
        double degrees = 0;
        for (std::size_t span = 0; span < m_path.spanCount(); ++span)
            degrees += PathView(m_path).visit(span, [point](const auto& piece) { return sweepOf(piece, point, 0); });
        return std::abs(degrees) > 180;
    }

private:
    using Piece = std::function<Mark(double)>;

    template <class Span>
    static double sweepOf(const Span& span, Vec2 point, int depth)
    {
        if (depth < 40 && span.hull().contains(point)) {
            const auto [first, second] = span.splitAt(0.5);
            return sweepOf(first, point, depth + 1) + sweepOf(second, point, depth + 1);
        }
        const Vec2 from = span.at(0) - point;
        const Vec2 to = span.at(1) - point;
        return degreesOf({dot(from, to), cross(from, to)});
    }

    Vec2 directionAlong(Place place) const
    {
        const std::optional<Arc> arc = place.u == 0 || place.u == 1 ? lineOrArcOf(m_spline, place.span) : std::nullopt;
        return arc ? arc->direction(place.u) : directionOf(m_spline, place);
    }

    Vec2 beside(Place place) const { return m_spline.value(place) + leftOf(directionAlong(place)) * m_distance; }

    void roundCorner(std::size_t span, std::size_t next)
    {
        const Vec2 before = directionAlong({span, 1});
        const Vec2 after = directionAlong({next, 0});
        double turn = std::atan2(cross(before, after), dot(before, after));
        turn = std::abs(turn) > std::numbers::pi - 1e-8 ? std::copysign(std::numbers::pi, -m_distance) : turn;
        const double length = std::abs(turn * m_distance);
        if (length <= 1e-3 * m_tolerance)
            return;
        const Arc arc{beside({span, 1}), beside({next, 0}), std::tan(turn / 4)};
        const bool isInner = turn * m_distance > 0;
        // A kink that the tolerance hides is left to the fit, if there is one beside it.
        if (!isInner && (length > m_tolerance || (lineOrArcOf(m_spline, span) && lineOrArcOf(m_spline, next))))
            followExactly(arc);
        else
            follow([&](double u) { return Mark{.point = arc.at(u), .isIdle = isInner}; }, 2);
    }

    void followExactly(const Arc& piece)
    {
        const Arc& arc = m_exactPieces.emplace_back(piece);
        follow([&arc](double u) { return Mark{arc.at(u), &arc, u}; }, 2);
    }

    bool isClear(Vec2 point) const { return !m_tree.nearest(m_path, point, m_clearance); }

    void follow(const Piece& piece, std::size_t parts)
    {
        if (m_parts.empty() && isClear(piece(0).point)) {
            m_parts.emplace_back();
            m_clear = true;
        }
        if (m_clear)
            m_parts.back().push_back(piece(0));
        for (std::size_t i = 0; i < parts; ++i)
            follow(piece, fractionOf(i, parts), fractionOf(i + 1, parts), 0);
    }

    void follow(const Piece& piece, double from, double to, int depth)
    {
        const Vec2 start = piece(from).point;
        const Mark end = piece(to);
        const double middle = (from + to) / 2;
        if (depth < 40 && (distance(start, end.point) > m_longestStep ||
                           distanceToSegment(piece(middle).point, start, end.point) > 0.15 * m_tolerance)) {
            follow(piece, from, middle, depth + 1);
            follow(piece, middle, to, depth + 1);
            return;
        }
        const bool wasClear = std::exchange(m_clear, isClear(end.point));
        if (m_clear != wasClear) {
            const Mark edge = wasClear ? edgeBetween(piece, from, to) : edgeBetween(piece, to, from);
            (wasClear ? m_parts.back() : m_parts.emplace_back()).push_back(edge);
        }
        if (m_clear)
            m_parts.back().push_back(end);
    }

    Mark edgeBetween(const Piece& piece, double clear, double covered) const
    {
        for (int round = 0; round < 30; ++round)
            (isClear(piece((clear + covered) / 2).point) ? clear : covered) = (clear + covered) / 2;
        return piece(clear);
    }

    const Spline<Vec2>& m_spline;
    bool m_loop;
    Path m_path;
    SpanTree m_tree;

    double m_distance;
    double m_tolerance;
    double m_clearance;
    double m_longestStep;
    std::deque<Arc> m_exactPieces;
    std::vector<Polyline> m_parts;
    bool m_clear = false;
};

/// Where a loop crosses itself, its outside changes hands. The offsets to both hands together still form loops.
std::vector<Chain> loopsOfBothSides(std::vector<Polyline> parts, Tracer& otherSide, bool outside, double tolerance,
                                    const Progress& progress)
{
    for (const Polyline& part : otherSide.trace(progress))
        parts.emplace_back(part.rbegin(), part.rend());
    std::vector<Chain> loops = closedUp(chainsOf(std::move(parts), tolerance / 2, otherSide.overrun()), tolerance,
                                        2 * otherSide.longestStep());
    if (!std::ranges::all_of(loops, &Chain::closed))
        throw Error(
            "The offset of this closed curve would not close. Fair or simplify the curve, or change the tolerance.");
    std::erase_if(loops, [&](const Chain& loop) {
        report(progress, 1);
        return otherSide.encloses(loop.parts[0][0].point) == outside;
    });
    return loops;
}

} // namespace

std::vector<CurveSpec> offsetWithArcs(const CurveSpec& spec, double distance, std::optional<double> tolerance,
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
    std::vector<Chain> chains = chainsOf(parts, within / 2, tracer.overrun());
    std::optional<Tracer> otherSide;
    if (curve.isLoop() && !std::ranges::all_of(chains, &Chain::closed))
        chains = loopsOfBothSides(parts, otherSide.emplace(curve, -toLeft, within), distance > 0, within,
                                  stageOf(progress, 0.2, 0.3));

    std::vector<CurveSpec> curves;
    curves.reserve(chains.size());
    for (const Chain& chain : chains) {
        std::vector<Stretch> stretches = stretchesOf(chain, tracer.seam(), within, 4 * tracer.longestStep());
        if (!stretches.empty())
            curves.push_back(fitStretches(std::move(stretches), chain.closed, 0.75 * within,
                                          partOf(stageOf(progress, 0.3, 1), curves.size(), chains.size())));
    }
    if (curves.empty())
        throw Error("Nothing is left at that distance: the curve is too narrow. Choose a smaller offset.");
    return curves;
}

std::vector<CurveSpec> offset(const CurveSpec& spec, double distance, std::optional<double> tolerance,
                              const Progress& progress)
{
    std::vector<CurveSpec> curves = offsetWithArcs(spec, distance, tolerance, progress);
    std::ranges::transform(curves, curves.begin(), withArcsAsCubics);
    return curves;
}

} // namespace batten
