// The measures that are integrals or extremes over the whole curve.

#include <batten/measures.h>

#include "../algebra/scalar.h"
#include "sampling.h"

#include <batten/forms.h>
#include <batten/span_tree.h>

namespace batten {
namespace {

/// Adds up many terms without the rounding growing with their number (Neumaier).
class Sum {
public:
    void add(double term)
    {
        const double next = m_sum + term;
        m_lost += std::abs(m_sum) >= std::abs(term) ? (m_sum - next) + term : (term - next) + m_sum;
        m_sum = next;
    }
    double value() const { return m_sum + m_lost; }

private:
    double m_sum = 0;
    double m_lost = 0;
};

/// ∫ f dt, for an f that is a polynomial of degree at most 11 wherever the spline is one of at most `exactUpTo`.
template <class F>
double integralOver(const Spline<Vec2>& spline, int exactUpTo, const Progress& progress, F f)
{
    const std::size_t usualParts =
        degreeBesideArcs(spline).value_or(exactUpTo + 1) <= exactUpTo ? 1 : samplesPerSpan(spline) / 4;
    Sum sum;
    forEachIndex(spline.spanCount(), progress, [&](std::size_t span) {
        const std::size_t parts =
            spline.bulge(span) == 0 ? usualParts : 16; // On so short an arc, the rule errs below rounding.
        const auto inSpan = [&](double u) { return f(Place{span, u}); };
        for (std::size_t part = 0; part < parts; ++part)
            sum.add(gaussRule(inSpan, fractionOf(part, parts), fractionOf(part + 1, parts)) *
                    spline.breaks().step(span));
    });
    return sum.value();
}

} // namespace

double lengthOf(const Spline<Vec2>& spline, std::size_t span, double from, double to)
{
    if (const double bulge = spline.bulge(span); bulge != 0)
        return Arc{spline.value({span, 0}), spline.value({span, 1}), bulge}.length() * (to - from);
    if (const std::optional<PathView> view = PathView::of(spline)) {
        const CubicPath* path = &view->cubics();
        const Vec2 chord = path->points()[span + 1] - path->points()[span];
        const Bezier bezier{{}, path->handles()[span].leaving, chord + path->handles()[span].arriving, chord};
        return integrate([&](double u) { return norm(bezier.velocity(u)); }, from, to, 1e-12);
    }
    if (const auto* strip = dynamic_cast<const Strip*>(&spline); strip && strip->isBent(span))
        return spline.breaks().step(span) * (to - from);
    // Other forms carry more rounding, which dividing the span further would only chase.
    const auto speed = [&](double u) { return norm(spline.derivative({span, u}, 1)); };
    return integrate(speed, from, to, 1e-9) * spline.breaks().step(span);
}

double lengthOf(const Spline<Vec2>& spline, const Progress& progress)
{
    return ArcLength(spline, progress).total();
}

namespace {

Box boundsOf(const Spline<Vec2>& spline, const Progress& progress)
{
    Box box;
    const std::optional<PathView> path = PathView::of(spline);
    const std::size_t count = samplesPerSpan(spline);
    forEachIndex(spline.spanCount(), progress, [&](std::size_t span) {
        if (path) {
            path->visit(span, [&](const auto& piece) { box.add(piece.tightBounds()); });
            return;
        }
        box.add(spline.value({span, 0}));
        box.add(spline.value({span, 1}));
        Vec2 velocity = spline.derivative({span, 0}, 1);
        for (std::size_t i = 1; i <= count; ++i) {
            const Vec2 before = std::exchange(velocity, spline.derivative({span, fractionOf(i, count)}, 1));
            for (const auto axis : {&Vec2::x, &Vec2::y}) {
                const auto rate = [&](double u) { return spline.derivative({span, u}, 1).*axis; };
                if ((before.*axis < 0) != (velocity.*axis < 0))
                    box.add(spline.value({span, findRoot(rate, fractionOf(i - 1, count), fractionOf(i, count))}));
            }
        }
    });
    return box;
}

} // namespace

Box boundsOf(const Spline<Vec2>& spline)
{
    return boundsOf(spline, {});
}

double areaOf(const Spline<Vec2>& spline, const Progress& progress)
{
    const Vec2 origin = spline.value({0, 0});
    return integralOver(spline, 6, progress,
                        [&](Place at) { return cross(spline.value(at) - origin, spline.derivative(at, 1)) / 2; });
}

double bendingEnergyOf(const Spline<Vec2>& spline, const Progress& progress)
{
    return integralOver(spline, 7, progress, [&](Place at) {
        const Vec2 second = spline.derivative(at, 2);
        return dot(second, second);
    });
}

double largestDistance(const Spline<Vec2>& spline, std::span<const Vec2> points, const Progress& progress)
{
    const Path path = toPath(spline);
    const SpanTree tree(path);
    double largest = 0;
    forEachIndex(points.size(), progress, [&](std::size_t i) {
        const NearestPoint nearest = tree.nearest(path, points[i], HUGE_VAL).value_or(NearestPoint{});
        // The path finds the place; the spline itself gives the distance.
        const double away = distance(points[i], spline(path.breaks().parameterAt(nearest.place)));
        largest = std::isnan(away) ? HUGE_VAL : std::max(largest, away);
    });
    return largest;
}

Measures measure(const Curve& curve, std::span<const Vec2> approximated, const Progress& progress)
{
    const Spline<Vec2>& spline = curve.spline();
    Measures measures;
    measures.length = lengthOf(spline, stageOf(progress, 0, 0.2));
    measures.bounds = boundsOf(spline, stageOf(progress, 0.2, 0.2));
    if (curve.isLoop())
        measures.area = std::abs(areaOf(spline, stageOf(progress, 0.2, 0.3)));
    measures.bendingEnergy = bendingEnergyOf(spline, stageOf(progress, 0.3, 0.32));
    measures.fairness = fairnessOf(curve, stageOf(progress, 0.32, 0.5));
    measures.tightestBend = tightestBendOf(spline, stageOf(progress, 0.5, 0.6));
    measures.inflections = inflectionsOf(curve, stageOf(progress, 0.6, 0.7));
    measures.selfIntersections = selfIntersectionsOf(curve, stageOf(progress, 0.7, 0.9));
    if (!approximated.empty())
        measures.largestDistance = largestDistance(spline, approximated, stageOf(progress, 0.9, 1));
    return measures;
}

ArcLength::ArcLength(const Spline<Vec2>& spline, const Progress& progress)
    : m_spline(&spline), m_before(spline.spanCount() + 1)
{
    Sum sum;
    forEachIndex(spline.spanCount(), progress, [&](std::size_t span) {
        sum.add(lengthOf(spline, span));
        m_before[span + 1] = sum.value();
    });
}

Place ArcLength::placeAt(double length) const
{
    if (length <= 0 || length >= total())
        return length <= 0 ? Place{0, 0} : Place{m_spline->spanCount() - 1, 1};
    const auto span = static_cast<std::size_t>(std::ranges::upper_bound(m_before, length) - m_before.begin()) - 1;
    const double wanted = length - m_before[span];
    return {span,
            std::clamp(findRoot([&](double u) { return lengthOf(*m_spline, span, 0, u) - wanted; }, 0, 1), 0.0, 1.0)};
}

} // namespace batten
