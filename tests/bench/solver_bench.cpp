#include "tests/bench/workloads.h"

#include <batten/curve.h>

#include <gsl/gsl_spline.h>

namespace batten::bench {
namespace {

enum class Kind { Open, Closed, Graph };

CurveSpec unevenCurve(std::size_t count, Kind kind = Kind::Open)
{
    CurveSpec spec{test::Random(1).walk(count),
                   {.parametrization = kind == Kind::Graph ? Parametrization::X : Parametrization::Chordal,
                    .closed = kind == Kind::Closed}};
    test::Random random(2);
    for (std::size_t i = 1; i < count && kind == Kind::Graph; ++i)
        spec.points[i].x = spec.points[i - 1].x + random.between(3, 30);
    return spec;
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

    explicit GslCurve(const Points& points, const gsl_interp_type* type = gsl_interp_cspline)
        : m_points(points), m_type(type), m_t(points.x.size())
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
        Interpolant spline(gsl_interp_alloc(m_type, m_t.size()), gsl_interp_free);
        gsl_interp_init(spline.get(), m_t.data(), values.data(), m_t.size());
        return spline;
    }

    const Points& m_points;
    const gsl_interp_type* m_type;
    std::vector<double> m_t;
    Interpolant m_x{nullptr, gsl_interp_free};
    Interpolant m_y{nullptr, gsl_interp_free};
};

struct Evaluation {
    std::size_t points = 0;
    std::size_t samples = 0;
    bool isShuffled = false;

    std::vector<double> places(double end) const
    {
        std::vector<double> t(samples);
        for (std::size_t i = 0; i < t.size(); ++i)
            t[i] = evenlySpaced(0, 0.999999 * end, i, t.size());
        test::Random random(3);
        for (std::size_t i = t.size(); isShuffled && i > 1; --i)
            std::swap(t[i - 1], t[random.below(i)]);
        return t;
    }
};

/// The first solve is not timed, as it has to fetch the memory that the others use again.
void timeSolves(benchmark::State& state, const std::function<double()>& solve)
{
    const WarmHeap heap;
    solve();
    while (state.KeepRunning())
        benchmark::DoNotOptimize(solve());
}

void solveWithBatten(benchmark::State& state, Kind kind)
{
    timeSolves(state, [spec = unevenCurve(sizeOf(state), kind)] { return Curve(spec)(1).x; });
}

void solveWithGsl(benchmark::State& state, Kind kind)
{
    std::vector<Vec2> all = unevenCurve(sizeOf(state)).points;
    all.resize(all.size() + (kind == Kind::Closed ? 1 : 0), Vec2(all[0]));
    const GslCurve::Points points(all);
    gsl_interp_accel cache{};
    timeSolves(state, [&] {
        return GslCurve(points, kind == Kind::Closed ? gsl_interp_cspline_periodic : gsl_interp_cspline).at(1, cache).x;
    });
}

void solveFunctionWithBatten(benchmark::State& state)
{
    const GslCurve::Points points(unevenCurve(sizeOf(state), Kind::Graph).points);
    timeSolves(state, [&] { return (*fitFunction(points.x, points.y))(1); });
}

void solveFunctionWithGsl(benchmark::State& state)
{
    const GslCurve::Points points(unevenCurve(sizeOf(state), Kind::Graph).points);
    timeSolves(state, [&] {
        gsl_interp* spline = gsl_interp_alloc(gsl_interp_cspline, points.x.size());
        const int status = gsl_interp_init(spline, points.x.data(), points.y.data(), points.x.size());
        gsl_interp_free(spline);
        return status;
    });
}

void evaluateWithBatten(benchmark::State& state, Evaluation work, bool inOneCall)
{
    const Curve curve(unevenCurve(work.points));
    const std::vector<double> t = work.places(curve.sites().back());
    std::vector<Vec2> values(t.size());
    while (state.KeepRunning()) {
        if (inOneCall)
            curve.spline().evaluate(t, values, 0);
        else
            std::ranges::transform(t, values.begin(), [&](double at) { return curve(at); });
        benchmark::DoNotOptimize(values.data());
    }
}

/// It has no call for many t.
void evaluateWithGsl(benchmark::State& state, Evaluation work)
{
    const CurveSpec spec = unevenCurve(work.points);
    const GslCurve::Points points(spec.points);
    const GslCurve curve(points);
    const std::vector<double> t = work.places(curve.end());
    std::vector<Vec2> values(t.size());
    gsl_interp_accel cache{};
    while (state.KeepRunning()) {
        std::ranges::transform(t, values.begin(), [&](double at) { return curve.at(at, cache); });
        benchmark::DoNotOptimize(values.data());
    }
    if (distance(values[t.size() / 3], Curve(spec)(t[t.size() / 3])) > 1e-5)
        state.SkipWithError("GSL and Batten do not solve the same curve");
}

bool registerSolverBenchmarks()
{
    const auto add = [](const std::string& name, auto... arguments) {
        return benchmark::RegisterBenchmark(name.c_str(), arguments...)->Unit(benchmark::kMillisecond);
    };
    add("solve/batten", solveWithBatten, Kind::Open)->Arg(1000)->Arg(100'000)->Arg(1'000'000);
    add("solve/gsl", solveWithGsl, Kind::Open)->Arg(1000)->Arg(100'000)->Arg(1'000'000);
    for (benchmark::internal::Benchmark* other :
         {add("solve/closed/batten", solveWithBatten, Kind::Closed),
          add("solve/closed/gsl", solveWithGsl, Kind::Closed), add("solve/function/batten", solveFunctionWithBatten),
          add("solve/function/gsl", solveFunctionWithGsl), add("solve/graph/batten", solveWithBatten, Kind::Graph)})
        other->Arg(100'000)->Arg(1'000'000);
    for (const auto& [name, work] : {std::pair{std::string("evaluate"), Evaluation{100'000, 4'000'000}},
                                     {"evaluate/sorted", {1'000'000, 2'000'000}},
                                     {"evaluate/shuffled", {1'000'000, 2'000'000, true}}}) {
        add(name + "/batten", evaluateWithBatten, work, true);
        add(name + "/one-at-a-time", evaluateWithBatten, work, false);
        add(name + "/gsl", evaluateWithGsl, work);
    }
    return true;
}

const bool solverBenchmarksRegistered = registerSolverBenchmarks();

} // namespace
} // namespace batten::bench
