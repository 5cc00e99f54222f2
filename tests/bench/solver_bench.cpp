#include "tests/bench/workloads.h"

#include <batten/curve.h>

#include <gsl/gsl_spline.h>

namespace batten::bench {
namespace {

constexpr std::size_t sampleCount = 4'000'000;

CurveSpec unevenCurve(std::size_t count)
{
    return {test::Random(1).walk(count), {.parametrization = Parametrization::Chordal}};
}

/// The same curve from GSL. It is handed x and y as separate arrays already, and gsl_interp copies none of them.
class GslCurve {
public:
    struct Points {
        explicit Points(std::span<const Vec2> points)
        {
            std::ranges::transform(points, std::back_inserter(x), &Vec2::x);
            std::ranges::transform(points, std::back_inserter(y), &Vec2::y);
        }

        std::vector<double> x;
        std::vector<double> y;
    };

    explicit GslCurve(const Points& points) : m_points(points), m_t(points.x.size())
    {
        for (std::size_t i = 1; i < m_t.size(); ++i)
            m_t[i] = m_t[i - 1] + distance({points.x[i], points.y[i]}, {points.x[i - 1], points.y[i - 1]});
        m_x = through(points.x);
        m_y = through(points.y);
    }

    Vec2 at(double t, gsl_interp_accel& cache) const
    {
        return {gsl_interp_eval(m_x.get(), m_t.data(), m_points.x.data(), t, &cache),
                gsl_interp_eval(m_y.get(), m_t.data(), m_points.y.data(), t, &cache)};
    }
    double end() const { return m_t.back(); }

private:
    using Interpolant = std::unique_ptr<gsl_interp, decltype(&gsl_interp_free)>;

    Interpolant through(const std::vector<double>& values) const
    {
        Interpolant spline(gsl_interp_alloc(gsl_interp_cspline, m_t.size()), gsl_interp_free);
        gsl_interp_init(spline.get(), m_t.data(), values.data(), m_t.size());
        return spline;
    }

    const Points& m_points;
    std::vector<double> m_t;
    Interpolant m_x{nullptr, gsl_interp_free};
    Interpolant m_y{nullptr, gsl_interp_free};
};

std::vector<double> sortedSamples(double end)
{
    std::vector<double> t(sampleCount);
    for (std::size_t i = 0; i < t.size(); ++i)
        t[i] = evenlySpaced(0, end, i, t.size());
    return t;
}

void solveWithBatten(benchmark::State& state)
{
    const WarmHeap heap;
    const CurveSpec spec = unevenCurve(sizeOf(state));
    while (state.KeepRunning())
        benchmark::DoNotOptimize(Curve(spec)(1));
}

void solveWithGsl(benchmark::State& state)
{
    const WarmHeap heap;
    const GslCurve::Points points(unevenCurve(sizeOf(state)).points);
    gsl_interp_accel cache{};
    while (state.KeepRunning())
        benchmark::DoNotOptimize(GslCurve(points).at(1, cache));
}

void evaluateWithBatten(benchmark::State& state)
{
    const Curve curve(unevenCurve(100'000));
    const std::vector<double> t = sortedSamples(curve.sites().back());
    std::vector<Vec2> values(t.size());
    while (state.KeepRunning()) {
        curve.spline().evaluate(t, values, 0);
        benchmark::DoNotOptimize(values.data());
    }
}

void evaluateWithGsl(benchmark::State& state)
{
    const CurveSpec spec = unevenCurve(100'000);
    const GslCurve::Points points(spec.points);
    const GslCurve curve(points);
    const std::vector<double> t = sortedSamples(curve.end());
    std::vector<Vec2> values(t.size());
    gsl_interp_accel cache{};
    while (state.KeepRunning()) {
        std::ranges::transform(t, values.begin(), [&](double at) { return curve.at(at, cache); });
        benchmark::DoNotOptimize(values.data());
    }
    if (distance(values[sampleCount / 3], Curve(spec)(t[sampleCount / 3])) > 1e-6)
        state.SkipWithError("GSL and Batten do not solve the same curve");
}

void threeSizes(benchmark::internal::Benchmark* benchmark)
{
    benchmark->Arg(1000)->Arg(100'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
}

BENCHMARK(solveWithBatten)->Name("solve/batten")->Apply(threeSizes);
BENCHMARK(solveWithGsl)->Name("solve/gsl")->Apply(threeSizes);
BENCHMARK(evaluateWithBatten)->Name("evaluate/batten")->Unit(benchmark::kMillisecond);
BENCHMARK(evaluateWithGsl)->Name("evaluate/gsl")->Unit(benchmark::kMillisecond);

} // namespace
} // namespace batten::bench
