#include "tests/bench/workloads.h"

#include <batten/curve.h>
#include <batten/turns.h>

extern "C" {
#include <spiroentrypoints.h>
}

namespace batten::bench {
namespace {

/// Only the solve, without the Béziers that libspiro makes of it. Returns whether it found a curve.
bool solveWithLibspiro(const CurveSpec& spec)
{
    std::vector<spiro_cp> points;
    for (const Vec2 point : spec.points)
        points.push_back({point.x, point.y, SPIRO_G2});
    if (!spec.settings.closed) {
        points.front().ty = SPIRO_OPEN_CONTOUR;
        points.back().ty = SPIRO_END_OPEN_CONTOUR;
    }
    spiro_seg* segments = run_spiro(points.data(), static_cast<int>(points.size()));
    const bool found = segments != nullptr;
    free_spiro(segments);
    return found;
}

CurveSpec gentleCurve(std::size_t count, Method method)
{
    return {test::Random(1).walk(count, 35), {.method = method}};
}

void solveGentle(benchmark::State& state, Method method)
{
    const CurveSpec spec = gentleCurve(sizeOf(state), method);
    while (state.KeepRunning()) {
        if (!Curve(spec).unsolvedSpans().empty())
            state.SkipWithError("It gave up");
    }
}

void solveGentleWithLibspiro(benchmark::State& state)
{
    const CurveSpec spec = gentleCurve(sizeOf(state), Method::Spiro);
    while (state.KeepRunning()) {
        if (!solveWithLibspiro(spec))
            state.SkipWithError("It gave up");
    }
}

/// How many of 2,000 sets of 8 points in a square each solver gives up on.
void countFailures(benchmark::State& state, bool closed)
{
    while (state.KeepRunning()) {
        test::Random random(1);
        state.counters = {{"batten", 0}, {"batten_without_loops", 0}, {"libspiro", 0}};
        for (int set = 0; set < 2000; ++set) {
            CurveSpec spec{std::vector<Vec2>(8), {.method = Method::Spiro, .closed = closed}};
            std::ranges::generate(spec.points, [&] { return random.vector(250) + Vec2{250, 250}; });
            state.counters["batten"] += Curve(withLoopsWhereNeeded(spec)).unsolvedSpans().empty() ? 0 : 1;
            state.counters["batten_without_loops"] += Curve(spec).unsolvedSpans().empty() ? 0 : 1;
            state.counters["libspiro"] += solveWithLibspiro(spec) ? 0 : 1;
        }
    }
}

BENCHMARK_CAPTURE(solveGentle, spiro, Method::Spiro)
    ->Name("strips/solve/spiro")
    ->Arg(1000)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(solveGentle, elastica, Method::Elastica)
    ->Name("strips/solve/elastica")
    ->Arg(1000)
    ->Unit(benchmark::kMillisecond);
BENCHMARK(solveGentleWithLibspiro)->Name("strips/solve/libspiro")->Arg(1000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(countFailures, open, false)
    ->Name("strips/given-up/open")
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(countFailures, closed, true)
    ->Name("strips/given-up/closed")
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace batten::bench
