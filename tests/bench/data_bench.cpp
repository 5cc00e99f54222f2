// Smoothing measurements, and tracing a photo from the bytes of its file.

#include "formats/files.h"
#include "tests/bench/workloads.h"
#include "tests/support/pictures.h"

#include <batten/shapes.h>

#include <QBuffer>

namespace batten::bench {
namespace {

void smooth(benchmark::State& state, std::optional<double> lambda)
{
    test::Random random(1);
    CurveSpec spec{
        .settings = {.method = Method::Smoothing, .parametrization = Parametrization::X, .smoothing = lambda}};
    for (double x = 0; spec.points.size() < sizeOf(state);
         x += random.between(1, 19) / static_cast<double>(sizeOf(state)))
        spec.points.push_back({x, std::sin(x) + random.between(-0.2, 0.2)});
    while (state.KeepRunning())
        state.counters["error_at_5"] = std::abs(Curve(spec)(5).y - std::sin(5));
}

void tracePhoto(benchmark::State& state)
{
    std::vector part{
        CurveSpec{{{800, 2000}, {1600, 3400}, {3000, 2720}, {4400, 3200}, {5400, 2000}, {4400, 800}, {1600, 600}},
                  {.closed = true}}};
    for (const double x : {1600, 2400, 3200, 4000})
        part.push_back(curveOfShape(Circle{{x, 1800}, 200}));
    QBuffer file;
    test::photographed(test::pictureOf({6000, 4000}, QColor(235, 235, 235),
                                       [&](QPainter& painter) { test::fillRegion(painter, part, QColor(40, 40, 40)); }),
                       6)
        .save(&file, "JPEG", 90);
    const ReadOptions options{.picture = PictureOptions()};
    while (state.KeepRunning()) {
        if (readDrawing(file.data(), {}, options).drawing.curves.size() != part.size())
            state.SkipWithError("It found other curves");
    }
}

BENCHMARK_CAPTURE(smooth, validated, std::nullopt)->Arg(2000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(smooth, given, 1.0)->Arg(2000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
BENCHMARK(tracePhoto)->Name("trace/24-megapixels")->Unit(benchmark::kMillisecond)->Iterations(3);

} // namespace
} // namespace batten::bench
