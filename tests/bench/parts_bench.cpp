// Joining many loose lines, and the kerf of a sheet with many holes; each with all that the programs do around it.

#include "document/parts.h"
#include "tests/bench/workloads.h"
#include "ui/commands/part_commands.h"
#include "ui/window/main_window.h"

#include <batten/fitting.h>
#include <batten/shapes.h>

namespace batten::bench {
namespace {

/// The sides of squares, in any order and direction, and a little off.
Drawing looseLines(std::size_t count)
{
    test::Random random(1);
    Drawing drawing;
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t row = i / 800;
        const Vec2 center = Vec2{static_cast<double>(i / 4 % 200), static_cast<double>(row)} * 10;
        const Vec2 out = directionAt(90 * static_cast<double>(i % 4)) * 4;
        const Vec2 along = leftOf(out) * (random.flip() ? 1 : -1);
        drawing.curves.push_back({{}, {{center + out - along + random.vector(1e-3), center + out + along}}});
        std::swap(drawing.curves.back(), drawing.curves[random.below(i + 1)]);
    }
    return drawing;
}

Drawing sheetOf(std::size_t count, bool hasSplines)
{
    test::Random random(2);
    Drawing drawing{
        .curves = {{{}, curveOfShape(Rectangle{{-10, -10}, {1010, 20 + static_cast<double>(count) / 10}})}}};
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t row = i / 100;
        const Vec2 center = Vec2{static_cast<double>(i % 100), static_cast<double>(row)} * 10;
        CurveSpec spline{.settings = {.closed = true}};
        for (int degrees = 0; degrees < 360; degrees += 45)
            spline.points.push_back(center + directionAt(degrees) * random.between(2, 4));
        drawing.curves.push_back({{}, hasSplines ? spline : curveOfShape(Circle{center, 3})});
    }
    return drawing;
}

void measureWork(benchmark::State& state, const Drawing& source, const std::function<std::size_t(Drawing&)>& work)
{
    while (state.KeepRunning()) {
        state.PauseTiming();
        Drawing drawing = source;
        resetPeakMemory();
        state.ResumeTiming();
        state.counters["loops"] = static_cast<double>(work(drawing));
        state.counters["MiB"] = peakMemory();
    }
}

void joinLines(benchmark::State& state)
{
    measureWork(state, looseLines(sizeOf(state)), [](Drawing& drawing) { return joinCurves(drawing, 0.01).loops; });
}

/// From Select All to the finished paint.
void joinInEditor(benchmark::State& state)
{
    MainWindow window;
    Workspace& workspace = window.workspace();
    window.file().adopt(SolvedDrawing(looseLines(sizeOf(state))), {});
    window.show();
    QCoreApplication::processEvents();
    while (state.KeepRunning()) {
        workspace.selection().selectCurves(workspace.document().curveIds());
        joinSelection(workspace, &window);
        QCoreApplication::processEvents();
    }
    state.counters["loops"] = static_cast<double>(workspace.document().curveIds().size());
}

void kerfOfSheet(benchmark::State& state, bool hasSplines)
{
    measureWork(state, sheetOf(sizeOf(state), hasSplines), [](Drawing& drawing) {
        return withKerf(std::move(drawing), 0.2, [](double /*gap*/) { return QString(); }).drawing.curves.size();
    });
}

void offsetOfLoop(benchmark::State& state, double distance)
{
    CurveSpec loop{.settings = {.closed = true}};
    for (std::size_t i = 0; i < sizeOf(state); ++i) {
        const double degrees = evenlySpaced(0, 360, i, sizeOf(state) + 1);
        loop.points.push_back(directionAt(degrees) * (400 + 20 * directionAt(7 * degrees).x));
    }
    while (state.KeepRunning())
        state.counters["points"] = static_cast<double>(offsetWithArcs(loop, distance).at(0).points.size());
}

BENCHMARK_CAPTURE(offsetOfLoop, , 3.0)->Name("parts/offset")->Arg(100'000)->Unit(benchmark::kMillisecond);
BENCHMARK(joinLines)->Name("parts/join")->Arg(10'000)->Arg(100'000)->Unit(benchmark::kMillisecond);
BENCHMARK(joinInEditor)
    ->Name("parts/join-in-editor")
    ->Arg(8000)
    ->Arg(100'000)
    ->Iterations(1)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(kerfOfSheet, , false)
    ->Name("parts/kerf/circles")
    ->Arg(1000)
    ->Arg(10'000)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(kerfOfSheet, , true)
    ->Name("parts/kerf/splines")
    ->Arg(1000)
    ->Arg(10'000)
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace batten::bench
