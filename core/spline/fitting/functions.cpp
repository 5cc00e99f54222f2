#include <batten/functions.h>

namespace batten {
namespace {

/// A cubic through some of `samples`, which misses none by more than `tolerance` each way. Halving the spans that miss
/// keeps its points evenly graded, where taking the worst places may crowd them.
CurveSpec functionWithin(std::span<const Vec2> samples, Vec2 tolerance, bool isPeriodic = false,
                         const Progress& progress = {})
{
    const std::vector<EndCondition> ends(isPeriodic ? 0 : 1, EndCondition::notAKnot());
    CurveSpec graph{.settings = {.parametrization = Parametrization::X, .closed = isPeriodic}};
    for (std::vector<std::size_t> taken{0, samples.size() - 1}; graph.points.size() < taken.size();) {
        report(progress, static_cast<double>(taken.size()) / static_cast<double>(samples.size()));
        graph.points.resize(taken.size());
        std::ranges::transform(taken, graph.points.begin(), [&](std::size_t i) { return samples[i]; });
        graph.settings.start = graph.settings.end = taken.size() > 3 ? ends : std::vector<EndCondition>();
        const Curve function(graph);
        std::vector<double> misses(taken.size() - 1); // Across the curve, in tolerances.
        for (std::size_t i = 0, span = 0; i + 1 < samples.size(); span += ++i == taken[span + 1] ? 1U : 0U) {
            const double allowed = std::hypot(tolerance.y, function(samples[i].x, 1).y * tolerance.x);
            misses[span] = std::max(misses[span], std::abs(function(samples[i].x).y - samples[i].y) / allowed);
        }
        const double least = std::max(std::ranges::max(misses) / 4, 1.0); // Lesser misses may only be echoes.
        for (std::size_t span = 0; span < misses.size(); ++span) {
            if (misses[span] > least && taken[span + 1] > taken[span] + 1)
                taken.push_back((taken[span] + taken[span + 1]) / 2);
        }
        std::ranges::sort(taken);
    }
    return graph;
}

} // namespace

double withinPeriod(const Curve& curve, double t)
{
    const double from = curve.sites().front();
    const double period = curve.sites().back() - from;
    return t >= from && t <= from + period ? t : t - period * std::floor((t - from) / period);
}

double toleranceForY(const Spline<Vec2>& spline)
{
    const std::size_t count = spline.spanCount() < 20 ? 500 : 2;
    Box box;
    for (std::size_t i = 0; i < spline.spanCount() * count; ++i)
        box.add(spline.value({i / count, evenlySpaced(0, 1, i % count, count + 1)}));
    return std::max(1e-6 * box.extent().y, 1e-13 * (std::abs(box.min.y) + std::abs(box.max.y)));
}

Disorder disorderOf(std::span<const Vec2> points)
{
    if (!std::ranges::is_sorted(points, {}, &Vec2::x))
        return Disorder::Unsorted;
    const auto clash = [](Vec2 a, Vec2 b) {
        return a.x == b.x && a.y != b.y;
    }; // The solver merges those that are the same.
    return std::ranges::adjacent_find(points, clash) == points.end() ? Disorder::None : Disorder::RepeatedX;
}

CurveSpec asFunction(const CurveSpec& spec, Vec2 tolerance)
{
    const Curve curve(spec);
    const std::size_t count = std::min<std::size_t>(40 * curve.sites().spanCount() + 200, 4000);
    std::vector<Vec2> samples(count);
    for (std::size_t i = 0; i < count; ++i)
        samples[i] = curve(evenlySpaced(curve.sites().front(), curve.sites().back(), i, count));
    if (spec.settings.closed || disorderOf(samples) != Disorder::None)
        return spec;
    const CurveSpec graph = functionWithin(samples, tolerance);
    return graph.points.size() > 400 ? spec : graph;
}

std::optional<CurveSpec> simplifyFunction(const Curve& curve, bool isPeriodic, double tolerance,
                                          const Progress& progress)
{
    if (!(tolerance > 0))
        throw Error("The tolerance must be positive.");
    const Breaks& x = curve.sites();
    const std::size_t spans = x.spanCount();
    const auto sampleAt = [&](std::size_t i, std::size_t parts) {
        return curve(i == parts * spans ? x.back()
                                        : x.parameterAt({i / parts, evenlySpaced(0, 1, i % parts, parts + 1)}));
    };
    // Near a kink it may take every sample and still miss between them. Then it needs finer ones.
    const std::size_t first = 2 + 2000 / spans;
    for (std::size_t parts = first; parts == first || parts * spans <= 2'000'000; parts *= 4) {
        std::vector<Vec2> samples(parts * spans + 1);
        for (std::size_t i = 0; i < samples.size(); ++i)
            samples[i] = sampleAt(i, parts);
        CurveSpec graph = functionWithin(samples, {0, 0.97 * tolerance}, isPeriodic, progress);
        if (graph.points.size() > spans)
            break;
        const Curve simple(graph);
        bool holds = true;
        for (std::size_t i = 0; holds && i < 4 * parts * spans; ++i) {
            const Vec2 sample = sampleAt(i, 4 * parts);
            holds = std::abs(simple(sample.x).y - sample.y) <= tolerance;
        }
        if (holds)
            return graph;
    }
    return std::nullopt;
}

} // namespace batten
