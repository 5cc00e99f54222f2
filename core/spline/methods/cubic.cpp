// The C² cubic by the three-moment equations. With mᵢ a sixth of the second derivative at site i, and sᵢ the slope
// of chord i, each inner site gives
//
//     hᵢ₋₁ mᵢ₋₁ + 2 (hᵢ₋₁ + hᵢ) mᵢ + hᵢ mᵢ₊₁ = sᵢ − sᵢ₋₁
//
// This is the plain algorithm. The middle of a long run goes to the same one in vector lanes, in cubic_lanes.cpp.

#include "../algebra/tridiagonal.h"
#include "cubic_lanes.h"
#include "methods.h"

#include <batten/cubic_spline.h>
#include <batten/error.h>

namespace batten {
namespace {

constexpr int notAKnot = 0;

/// Consecutive spans that form one system, seen from the start or, `Backward`, from the end.
template <Value V, bool Backward = false>
struct Run {
    std::span<const double> steps;
    std::span<const V> values;

    std::size_t spanCount() const { return steps.size(); }
    std::size_t indexOf(std::size_t span) const { return Backward ? steps.size() - 1 - span : span; }
    double step(std::size_t span) const { return steps[indexOf(span)]; }
    V chord(std::size_t span) const
    {
        const V* ends = &values[indexOf(span)];
        return Backward ? ends[0] - ends[1] : ends[1] - ends[0];
    }
    V slope(std::size_t span) const { return chord(span) / step(span); }
    Run part(std::size_t first, std::size_t count) const
    {
        return {steps.subspan(first, count), values.subspan(first, count + 1)};
    }

    TridiagonalRow<V> rowBetween(std::size_t before, std::size_t after) const
    {
        return {step(before), 2 * (step(before) + step(after)), step(after), slope(after) - slope(before)};
    }

    Handles<V> handles(std::size_t span, V fromMoment, V toMoment) const
    {
        const auto [first, second] = handlesFromMoments(chord(span), step(span), fromMoment, toMoment);
        return Backward ? Handles<V>{second, first} : Handles<V>{first, second};
    }
};

void requireTame(bool isTame)
{
    if (!isTame)
        throw Error("The curve grows past the limit of numbers. Use smaller derivatives, or more even steps.");
}

/// What is not finite anywhere in a system has found its way to both its ends.
template <Value V>
void requireTame(std::span<const Handles<V>> handles)
{
    requireTame(norm(handles.front().leaving) + norm(handles.back().arriving) < 1e150);
}

/// The Thomas algorithm from one end of a run. Two sweeps meet in the middle: each step waits for a division in the
/// step before, and the processor can work on both waits at once. Until a span gets its handles, they hold what the
/// elimination left of its row.
template <Value V, bool Backward>
class Sweep {
public:
    Sweep(const Run<V>& run, GivenDerivative<V> given, std::span<Handles<V>> out)
        : m_run{run.steps, run.values}, m_out(out), m_site(given.order == notAKnot ? 1 : 0), m_first(m_site),
          m_slope(m_run.slope(m_site))
    {
        const TridiagonalRow<V> row =
            firstRow(given.order, Backward && given.order % 2 == 1 ? -given.value : given.value);
        upper = row.upper / row.diagonal;
        moment = row.right / row.diagonal;
        m_eliminated = m_run.step(m_site) * upper;
    }

    /// The row of the site that has been reached is m + upper · (the next m) = moment.
    double upper = 0;
    V moment{};
    V inner{}; ///< On the way back, the moment of the site just left.

    std::size_t site() const { return m_site; }
    bool isBack() const { return m_site == m_first; }

    void advance()
    {
        Handles<V>& kept = m_out[m_run.indexOf(m_site)];
        kept = {moment, V{upper}};
        const double before = m_run.step(m_site);
        const double after = m_run.step(++m_site);
        const V lastSlope = std::exchange(m_slope, m_run.slope(m_site));
        const double inverse = 1 / (2 * (before + after) - m_eliminated);
        upper = after * inverse;
        m_eliminated = after * after * inverse; // One multiplication sooner than from `upper`.
        moment = (m_slope - lastSlope - before * moment) * inverse;
    }

    /// Once `moment` is the site's own: substitutes back by one span, and gives that its handles.
    void retreat()
    {
        Handles<V>& kept = m_out[m_run.indexOf(--m_site)];
        inner = std::exchange(moment, kept.leaving - scalarIn(kept.arriving) * moment);
        kept = m_run.handles(m_site, moment, inner);
    }

    void finish()
    {
        while (!isBack())
            retreat();
        if (m_first == 0)
            return;
        // The moment that not-a-knot eliminated, from whichever of its two equations does not magnify rounding.
        const TridiagonalRow<V> row = m_run.rowBetween(0, 1);
        const V outer = row.lower > row.upper ? (row.right - row.diagonal * moment - row.upper * inner) / row.lower
                                              : moment + (moment - inner) * (row.lower / row.upper);
        m_out[m_run.indexOf(0)] = m_run.handles(0, outer, moment);
    }

private:
    static double scalarIn(double value) { return value; }
    static double scalarIn(Vec2 value) { return value.x; }

    TridiagonalRow<V> firstRow(int order, V value) const
    {
        const double step = m_run.step(0);
        if (order == notAKnot) { // The row of the second site, with the end's moment eliminated.
            const double inner = m_run.step(1);
            return {0, step + 2 * inner, inner - step, m_run.rowBetween(0, 1).right * (inner / (step + inner))};
        }
        if (order == 1)
            return {0, 2 * step, step, m_run.slope(0) - value};
        return order == 2 ? TridiagonalRow<V>{0, 1, 0, value / 6.0} : TridiagonalRow<V>{0, 1, -1, value * (-step / 6)};
    }

    Run<V, Backward> m_run;
    std::span<Handles<V>> m_out;
    std::size_t m_site;
    std::size_t m_first;
    V m_slope;
    double m_eliminated = 0; ///< What the next row's diagonal loses.
};

template <Value V>
void solveShortRun(const Run<V>& run, GivenDerivative<V> start, GivenDerivative<V> end, std::span<Handles<V>> out)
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

    Sweep<V, false> ahead(run, start, out);
    Sweep<V, true> back(run, end, out);
    while (ahead.site() + back.site() + 2 < n) {
        ahead.advance();
        back.advance();
    }
    if (ahead.site() + back.site() + 1 < n)
        ahead.advance();

    ahead.moment = (ahead.moment - ahead.upper * back.moment) / (1 - ahead.upper * back.upper);
    back.moment -= back.upper * ahead.moment;
    out[ahead.site()] = run.handles(ahead.site(), ahead.moment, back.moment);
    ahead.inner = back.moment;
    back.inner = ahead.moment;
    while (!back.isBack()) {
        ahead.retreat();
        back.retreat();
    }
    ahead.finish();
    back.finish();

    requireTame<V>(out);
    if (start.order == 1)
        out.front().leaving = start.value * run.steps.front() / 3.0;
    if (end.order == 1)
        out.back().arriving = end.value * -run.steps.back() / 3.0;
}

/// The spans next to an end, with enough after them that a false other end does not reach back.
constexpr std::size_t endWindow = 2 * reachOfCubic;

/// Appends the handles of the run. Room for them is not cleared first, as that takes a good part of a long solve.
template <Value V>
void solveRun(const Run<V>& run, GivenDerivative<V> start, GivenDerivative<V> end, std::vector<Handles<V>>& out)
{
    const std::size_t n = run.spanCount();
    if (n < fewestForLanes) {
        out.resize(out.size() + n);
        solveShortRun(run, start, end, std::span(out).last(n));
        return;
    }
    const GivenDerivative<V> natural{2, V{}};
    std::array<Handles<V>, endWindow> window;
    solveShortRun<V>(run.part(0, endWindow), start, natural, window);
    out.insert(out.end(), window.begin(), window.begin() + reachOfCubic);
    requireTame(solveInLanes(run.steps, run.values, out));
    solveShortRun<V>(run.part(n - endWindow, endWindow), natural, end, window);
    out.insert(out.end(), window.end() - reachOfCubic, window.end());
}

/// Solves each stretch of `whole` between cuts on its own.
template <Value V>
void solveRuns(const Run<V>& whole, GivenDerivative<V> start, GivenDerivative<V> end, std::span<const Cut<V>> cuts,
               std::vector<Handles<V>>& out)
{
    const auto conditionFrom = [](const std::optional<V>& handle, double step) {
        return handle ? GivenDerivative<V>{1, 3.0 * *handle / step} : GivenDerivative<V>{2, V{}};
    };
    std::size_t from = 0;
    const auto solveUpTo = [&](std::size_t to, GivenDerivative<V> condition) {
        const std::size_t count = to - from;
        if (count > 0)
            solveRun<V>(whole.part(from, count), start, condition, out);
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

/// Only the spans round the seam know that it is a loop, and they are solved as a short open run across it.
template <Value V>
void solveLongLoop(const Run<V>& loop, std::vector<Handles<V>>& out)
{
    const std::size_t n = loop.spanCount();
    std::vector<double> steps(2 * endWindow);
    std::vector<V> values(2 * endWindow + 1, loop.values[endWindow]);
    for (std::size_t i = 0; i < steps.size(); ++i) {
        steps[i] = loop.steps[(n - endWindow + i) % n];
        values[i] = loop.values[(n - endWindow + i) % n];
    }
    std::vector<Handles<V>> seam(steps.size());
    solveShortRun<V>({steps, values}, {2, V{}}, {2, V{}}, seam);
    const auto middle = seam.begin() + endWindow;
    out.insert(out.end(), middle, middle + reachOfCubic);
    requireTame(solveInLanes(loop.steps, loop.values, out));
    out.insert(out.end(), middle - reachOfCubic, middle);
}

template <Value V>
void solveSmoothLoop(const Run<V>& loop, std::vector<Handles<V>>& out)
{
    const std::size_t n = loop.spanCount();
    if (n >= fewestForLanes)
        return solveLongLoop(loop, out);
    out.resize(n);
    if (n == 1)
        return; // A periodic function with one value is constant.
    const std::vector<V> moments = solveCyclicTridiagonal<V>(
        n, [&](std::size_t site) { return loop.rowBetween(site == 0 ? n - 1 : site - 1, site); });
    for (std::size_t span = 0; span < n; ++span)
        out[span] = loop.handles(span, moments[span], moments[span + 1 == n ? 0 : span + 1]);
    requireTame<V>(out);
}

/// A loop with a cut is an open curve that starts and ends there.
template <Value V>
void solveCutLoop(const Run<V>& loop, std::vector<Cut<V>> cuts, std::vector<Handles<V>>& out)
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
    std::vector<Handles<V>> handles;
    handles.reserve(n);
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
