// The C² cubic by the three-moment equations. With mᵢ a sixth of the second derivative at site i, and sᵢ the slope
// of chord i, each inner site gives
//
//     hᵢ₋₁ mᵢ₋₁ + 2 (hᵢ₋₁ + hᵢ) mᵢ + hᵢ mᵢ₊₁ = sᵢ − sᵢ₋₁

#include "../algebra/tridiagonal.h"
#include "methods.h"

#include <batten/cubic_spline.h>
#include <batten/error.h>

namespace batten {
namespace {

constexpr int notAKnot = 0;

/// Consecutive spans that form one system.
template <Value V>
struct Run {
    std::span<const double> steps;
    std::span<const V> values;

    std::size_t spanCount() const { return steps.size(); }
    V slope(std::size_t span) const { return (values[span + 1] - values[span]) / steps[span]; }

    TridiagonalRow<V> rowBetween(std::size_t before, std::size_t after) const
    {
        return {steps[before], 2 * (steps[before] + steps[after]), steps[after], slope(after) - slope(before)};
    }

    Handles<V> handles(std::size_t span, V fromMoment, V toMoment) const
    {
        const V chord = values[span + 1] - values[span];
        const double square = steps[span] * steps[span];
        return {(chord - square * (2.0 * fromMoment + toMoment)) / 3.0,
                (-chord - square * (fromMoment + 2.0 * toMoment)) / 3.0};
    }
};

template <Value V>
TridiagonalRow<V> mirrored(TridiagonalRow<V> row)
{
    std::swap(row.lower, row.upper);
    return row;
}

/// The row for a derivative given at the start (`sign` 1) or, once mirrored, at the end (`sign` -1).
template <Value V>
TridiagonalRow<V> endRow(GivenDerivative<V> given, double step, V slope, double sign)
{
    switch (given.order) {
    case 1:
        return {0, 2 * step, step, sign * (slope - given.value)};
    case 2:
        return {0, 1, 0, given.value / 6.0};
    default:
        return {0, 1, -1, given.value * (-sign * step / 6)};
    }
}

/// The row of the site next to a not-a-knot start, with the end's moment eliminated.
template <Value V>
TridiagonalRow<V> withoutEndMoment(TridiagonalRow<V> row)
{
    const double outer = row.lower;
    const double inner = row.upper;
    return {0, outer + 2 * inner, inner - outer, row.right * (inner / (outer + inner))};
}

/// The eliminated moment, from whichever of its two equations does not magnify rounding.
template <Value V>
V endMoment(TridiagonalRow<V> row, V next, V afterNext)
{
    if (row.lower > row.upper)
        return (row.right - row.diagonal * next - row.upper * afterNext) / row.lower;
    return next + (next - afterNext) * (row.lower / row.upper);
}

template <Value V>
std::vector<V> openMoments(const Run<V>& run, GivenDerivative<V> start, GivenDerivative<V> end)
{
    const std::size_t n = run.spanCount();
    const bool dropsFirst = start.order == notAKnot;
    const bool dropsLast = end.order == notAKnot;
    const std::size_t first = dropsFirst ? 1 : 0;
    const std::size_t last = dropsLast ? n - 1 : n;
    const auto firstRow =
        dropsFirst ? withoutEndMoment(run.rowBetween(0, 1)) : endRow(start, run.steps[0], run.slope(0), 1);
    const auto lastRow = mirrored(dropsLast ? withoutEndMoment(mirrored(run.rowBetween(n - 2, n - 1)))
                                            : endRow(end, run.steps[n - 1], run.slope(n - 1), -1));

    std::vector<V> moments = solveTridiagonal<V>(last - first + 1, [&](std::size_t row) {
        const std::size_t site = first + row;
        return site == first ? firstRow : site == last ? lastRow : run.rowBetween(site - 1, site);
    });
    if (dropsFirst)
        moments.insert(moments.begin(), endMoment(run.rowBetween(0, 1), moments[0], moments[1]));
    if (dropsLast)
        moments.push_back(endMoment(mirrored(run.rowBetween(n - 2, n - 1)), moments[n - 1], moments[n - 2]));
    return moments;
}

template <Value V>
void solveRun(const Run<V>& run, GivenDerivative<V> start, GivenDerivative<V> end, std::span<Handles<V>> out)
{
    const std::size_t n = run.spanCount();
    if (n == 1) { // No knot to drop: such an end follows the chord, as in SciPy.
        if (start.order == 3 && end.order == 3)
            throw Error("One span cannot take a third derivative at both ends. Add a point, or change a condition.");
        for (GivenDerivative<V>* side : {&start, &end}) {
            if (side->order == notAKnot)
                *side = {1, run.slope(0)};
        }
    } else if (n == 2 && start.order == notAKnot && end.order == notAKnot) { // One knot for two ends: a parabola.
        start = end = {3, V{}};
    }
    const std::vector<V> moments = openMoments(run, start, end);
    for (std::size_t span = 0; span < n; ++span)
        out[span] = run.handles(span, moments[span], moments[span + 1]);
    if (start.order == 1)
        out.front().leaving = start.value * run.steps.front() / 3.0;
    if (end.order == 1)
        out.back().arriving = end.value * -run.steps.back() / 3.0;
}

/// Solves each stretch of `whole` between cuts on its own.
template <Value V>
void solveRuns(const Run<V>& whole, GivenDerivative<V> start, GivenDerivative<V> end, std::span<const Cut<V>> cuts,
               std::span<Handles<V>> out)
{
    const auto conditionFrom = [](const std::optional<V>& handle, double step) {
        return handle ? GivenDerivative<V>{1, 3.0 * *handle / step} : GivenDerivative<V>{2, V{}};
    };
    std::size_t from = 0;
    const auto solveUpTo = [&](std::size_t to, GivenDerivative<V> condition) {
        const std::size_t count = to - from;
        if (count > 0)
            solveRun<V>({whole.steps.subspan(from, count), whole.values.subspan(from, count + 1)}, start, condition,
                        out.subspan(from, count));
        from = to;
    };
    for (const Cut<V>& cut : cuts) {
        if (cut.site > 0)
            solveUpTo(cut.site, conditionFrom(cut.before, -whole.steps[cut.site - 1]));
        if (cut.site < whole.spanCount())
            start = conditionFrom(cut.after, whole.steps[cut.site]);
    }
    solveUpTo(whole.spanCount(), end);
}

template <Value V>
void solveSmoothLoop(const Run<V>& loop, std::span<Handles<V>> out)
{
    const std::size_t n = loop.spanCount();
    if (n == 1)
        return; // A periodic function with one value is constant.
    const std::vector<V> moments = solveCyclicTridiagonal<V>(
        n, [&](std::size_t site) { return loop.rowBetween(site == 0 ? n - 1 : site - 1, site); });
    for (std::size_t span = 0; span < n; ++span)
        out[span] = loop.handles(span, moments[span], moments[span + 1 == n ? 0 : span + 1]);
}

/// A loop with a cut is an open curve that starts and ends there.
template <Value V>
void solveCutLoop(const Run<V>& loop, std::vector<Cut<V>> cuts, std::span<Handles<V>> out)
{
    const std::size_t n = loop.spanCount();
    const std::size_t shift = cuts.front().site;
    std::vector<double> steps(n);
    std::vector<V> values(n + 1);
    for (std::size_t i = 0; i < n; ++i) {
        steps[i] = loop.steps[(i + shift) % n];
        values[i] = loop.values[(i + shift) % n];
    }
    values[n] = values[0];
    for (Cut<V>& cut : cuts)
        cut.site -= shift;
    cuts.push_back({n, cuts.front().before, {}});
    solveRuns<V>({steps, values}, {}, {}, cuts, out);
    std::rotate(out.begin(), out.end() - static_cast<std::ptrdiff_t>(shift), out.end());
}

template <Value V>
GivenDerivative<V> onlyCondition(const End<V>& end, const std::string& side)
{
    if (end.derivatives.size() + (end.natural ? 1 : 0) > 1)
        throw Error("A cubic takes one condition at each end, but the " + side +
                    " has more. Remove the others, or use the method bspline.");
    if (end.natural)
        return {2, V{}};
    if (end.derivatives.empty())
        return {notAKnot, V{}};
    if (end.derivatives[0].order > 3)
        throw Error("A cubic has no derivative above the third, so the condition at its " + side + " cannot be met.");
    return end.derivatives[0];
}

} // namespace

template <Value V>
SplinePointer<V> fitCubic(Problem<V> problem)
{
    const std::size_t n = problem.spanCount();
    const Run<V> whole{problem.sites.steps(), problem.values};
    std::vector<Handles<V>> handles(n);
    if (!problem.periodic) {
        const auto start = onlyCondition(problem.start, "start");
        const auto end = onlyCondition(problem.end, "end");
        if (n <= 2 && start.order == notAKnot && end.order == notAKnot && problem.cuts.empty())
            problem.noteLoweredDegree(static_cast<int>(n));
        solveRuns<V>(whole, start, end, problem.cuts, handles);
    } else if (problem.cuts.empty()) {
        solveSmoothLoop<V>(whole, handles);
    } else {
        solveCutLoop<V>(whole, problem.cuts, handles);
    }

    for (const Cut<V>& cut : problem.cuts) { // Given handles come back to the last bit.
        if (cut.before)
            handles[(cut.site + n - 1) % n].arriving = *cut.before;
        if (cut.after)
            handles[cut.site].leaving = *cut.after;
    }
    for (const Handles<V>& pair : handles) {
        if (!(norm(pair.leaving) + norm(pair.arriving) < 1e150))
            throw Error("The curve grows past the limit of numbers. Use smaller derivatives, or more even steps.");
    }

    auto spline =
        std::make_unique<CubicSpline<V>>(std::move(problem.sites), std::move(problem.values), std::move(handles), 2);
    spline->setContinuity(0, problem.periodic ? 2 : 0);
    for (const Cut<V>& cut : problem.cuts)
        spline->setContinuity(cut.site, 0);
    spline->setContinuity(n, spline->continuity(0));
    return spline;
}

template SplinePointer<double> fitCubic(Problem<double>);
template SplinePointer<Vec2> fitCubic(Problem<Vec2>);

} // namespace batten
