// The raw offset follows each span at a distance, and each corner on an arc. Where it is nearer than that to some other
// part of the curve, it is cut away; the cuts are found by bisection, and are just the places where the raw offset
// crosses itself. What is left is joined up at those places, and fitted.

#include <batten/fitting.h>

#include "../geometry/span_tree.h"
#include "../measures/sampling.h"
#include "stretches.h"

#include <batten/forms.h>
#include <batten/measures.h>

namespace batten {
namespace {

using Polyline = std::vector<Vec2>;

class Tracer {
public:
    Tracer(const Curve& curve, double distance, double tolerance)
        : m_spline(curve.spline()), m_loop(curve.isLoop()), m_path(toCubicPath(m_spline, 1e-3 * tolerance)),
          m_tree(m_path), m_distance(distance), m_tolerance(tolerance),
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
            follow(
                [&](double u) {
                    return m_spline.value({span, u}) + leftOf(directionOf(m_spline, {span, u})) * m_distance;
                },
                samplesPerSpan(m_spline) / 4);
            if (span + 1 == n && !m_loop)
                break;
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

private:
    using Piece = std::function<Vec2(double)>;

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
    double m_distance;
    double m_tolerance;
    double m_clearance;
    double m_longestStep;
    std::vector<Polyline> m_parts;
    bool m_clear = false;
};

struct Chain {
    std::vector<Polyline> parts;
    bool closed = false;
};

/// Joins each part to the one that starts where it ends.
std::vector<Chain> chainsOf(std::vector<Polyline> parts, double gap)
{
    std::erase_if(parts, [gap](const Polyline& part) { return Box::around(part).size() <= gap / 2; });
    const BoxTree starts(parts.size(), [&](std::size_t i) { return Box{parts[i].front(), parts[i].front()}; });
    std::vector<std::optional<std::size_t>> next(parts.size());
    std::vector<bool> follows(parts.size());
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const Vec2 end = parts[i].back();
        next[i] = starts.nearest(end, gap, [&](std::size_t j) {
            return follows[j] || (j == i && Box::around(parts[i]).size() < 4 * gap) ? HUGE_VAL
                                                                                    : distance(end, parts[j].front());
        });
        if (next[i])
            follows[*next[i]] = true;
    }

    std::vector<Chain> chains;
    for (const bool loops : {false, true}) { // What is left when the open chains have been followed is loops.
        for (std::size_t first = 0; first < parts.size(); ++first) {
            if (parts[first].empty() || follows[first] != loops)
                continue;
            Chain& chain = chains.emplace_back(Chain{{}, loops});
            for (std::optional<std::size_t> i = first; i && !parts[*i].empty(); i = next[*i])
                chain.parts.push_back(std::exchange(parts[*i], {}));
        }
    }
    return chains;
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
        if (chain.closed || i + 1 < parts.size())
            parts[i].back() = parts[(i + 1) % parts.size()].front();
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

    const Vec2 start = curve.spline().value({0, 0}) + leftOf(directionOf(curve.spline(), {0, 0})) * toLeft;
    const std::vector<Chain> chains =
        chainsOf(Tracer(curve, toLeft, within).trace(stageOf(progress, 0, 0.3)), within / 2);
    if (chains.empty())
        throw Error("Nothing is left at that distance: the curve is too narrow. Choose a smaller offset.");
    std::vector<CurveSpec> curves;
    for (const Chain& chain : chains) {
        curves.push_back(fitStretches(stretchesOf(chain, curve.isLoop() ? std::optional(start) : std::nullopt, within),
                                      chain.closed, 0.75 * within,
                                      partOf(stageOf(progress, 0.3, 1), curves.size(), chains.size())));
    }
    return curves;
}

} // namespace batten
