// Every method, measure, reader and writer at N points and at ten times as many.

#include "formats/files.h"
#include "tests/bench/workloads.h"

#include <batten/measures.h>

#include <QBuffer>
#include <QElapsedTimer>

namespace batten::bench {
namespace {

constexpr std::size_t fewPoints = 20'000;

/// Prepares the work for that many points.
using Workload = std::function<std::function<void()>(std::size_t points)>;

struct Cost {
    double milliseconds = HUGE_VAL;
    double mebibytes = 0;
};

/// The best of a few runs. Each starts with no memory to reuse, so that both sizes pay for their pages alike.
Cost costOf(const std::function<void()>& work)
{
    Cost cost;
    for (int run = 0; run < 5; ++run) {
        resetPeakMemory();
        const double before = residentMemory();
        QElapsedTimer timer;
        timer.start();
        work();
        cost = {std::min(cost.milliseconds, static_cast<double>(timer.nsecsElapsed()) / 1e6),
                std::max(cost.mebibytes, peakMemory() - before)};
    }
    return cost;
}

void compareSizes(benchmark::State& state, const Workload& workload)
{
    while (state.KeepRunning()) {
        const Cost few = costOf(workload(fewPoints));
        const Cost many = costOf(workload(10 * fewPoints));
        state.SetIterationTime(many.milliseconds / 1000);
        state.counters["time_x"] = many.milliseconds / few.milliseconds;
        state.counters["MiB"] = many.mebibytes;
        state.counters["memory_x"] = many.mebibytes / std::max(few.mebibytes, 0.25); // Less cannot be told from noise.
    }
}

void addScaling(const std::string& name, const Workload& workload)
{
    benchmark::RegisterBenchmark(("scaling/" + name).c_str(), compareSizes, workload)
        ->Iterations(1)
        ->UseManualTime()
        ->Unit(benchmark::kMillisecond);
}

/// A wandering line that drifts to the right, so that its crossings grow only in step with its length.
Drawing driftingWalk(std::size_t count)
{
    std::vector<Vec2> points = test::Random(1).walk(count);
    for (std::size_t i = 0; i < count; ++i)
        points[i].x += 4 * static_cast<double>(i);
    return {.curves = {{{}, {points}}}};
}

QByteArray writtenAs(const Format& format, const Drawing& drawing)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    format.write(drawing, {.sampling = {.count = drawing.curves[0].spec.points.size()}}, buffer);
    return buffer.data();
}

void addMethod(const std::string& name, const Settings& settings)
{
    addScaling("method/" + name, [settings](std::size_t count) {
        return [spec = CurveSpec{test::Random(1).walk(count), settings}] { benchmark::DoNotOptimize(Curve(spec)); };
    });
}

template <class Measure>
void addMeasure(const std::string& name, Measure measure)
{
    addScaling("measure/" + name, [measure](std::size_t count) {
        return
            [measure, curve = Curve(driftingWalk(count).curves[0].spec)] { benchmark::DoNotOptimize(measure(curve)); };
    });
}

bool registerScalingBenchmarks()
{
    for (const MethodInfo& method : methods()) {
        if (method.id != Method::Lagrange && method.id != Method::Gaussian) // They stop at 1,000 points.
            addMethod(std::string(method.name), {.method = method.id});
    }
    addMethod("cubic-closed", {.closed = true});
    addMethod("bspline-9-closed", {.method = Method::BSpline, .closed = true, .degree = 9});

    addMeasure("length", [](const Curve& curve) { return lengthOf(curve.spline()); });
    addMeasure("bounds", [](const Curve& curve) { return boundsOf(curve.spline()); });
    addMeasure("area", [](const Curve& curve) { return areaOf(curve.spline()); });
    addMeasure("energy", [](const Curve& curve) { return bendingEnergyOf(curve.spline()); });
    addMeasure("tightest-bend", [](const Curve& curve) { return tightestBendOf(curve.spline()); });
    addMeasure("inflections", [](const Curve& curve) { return inflectionsOf(curve); });
    addMeasure("self-intersections", [](const Curve& curve) { return selfIntersectionsOf(curve); });
    addMeasure("distance", [](const Curve& curve) { return largestDistance(curve.spline(), curve.cubic()->points()); });

    for (const Format& format : formats()) {
        const double scale = format.name == "pdf" ? 1e-3 : 1; // To fit a page.
        addScaling("write/" + std::string(format.name), [&format, scale](std::size_t count) {
            Drawing drawing = driftingWalk(count);
            std::ranges::for_each(drawing.curves[0].spec.points, [scale](Vec2& point) { point *= scale; });
            return [&format, drawing] { benchmark::DoNotOptimize(writtenAs(format, drawing)); };
        });
        if (format.read) {
            addScaling("read/" + std::string(format.name), [&format](std::size_t count) {
                return [bytes = writtenAs(format, driftingWalk(count))] {
                    benchmark::DoNotOptimize(readDrawing(bytes, {}));
                };
            });
        }
    }
    return true;
}

const bool scalingBenchmarksRegistered = registerScalingBenchmarks();

} // namespace
} // namespace batten::bench
