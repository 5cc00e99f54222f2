#include "parametrization.h"

#include "../algebra/vectorised.h"

#include <array>
#include <numbers>

namespace batten {
namespace {

/// In the order of the enumeration.
constexpr std::array<ParametrizationInfo, 7> parametrizationTable{{
    {Parametrization::Uniform, "uniform", "Uniform",
     "Every span takes the same time. Uneven points make it overshoot or loop."},
    {Parametrization::Chordal, "chordal", "Chordal",
     "Time follows distance. Round and full, and what most CAD programs use."},
    {Parametrization::Centripetal, "centripetal", "Centripetal",
     "Time follows the square root of distance. It stays close to the points."},
    {Parametrization::Foley, "foley", "Foley",
     "Distance, with more time at sharp turns. It depends on the direction of travel."},
    {Parametrization::FoleyNielson, "foley-nielson", "Foley–Nielson",
     "Foley's idea, in a form that stretching, shearing and reversing leave unchanged."},
    {Parametrization::Given, "given", "Given t", "Each point carries its own time t."},
    {Parametrization::X, "x", "Function y(x)", "t is x: the graph of a function. x must increase from point to point."},
}};

std::vector<double> foleySteps(std::span<const Vec2> points, bool loop, bool nielson, const Metric& metric)
{
    const std::size_t n = points.size() - 1;
    const auto chord = [&](std::size_t span) { return metric(points[span % n + 1] - points[span % n]); };
    const auto turnAt = [&](std::size_t site) {
        if (!loop && site % n == 0)
            return 0.0;
        const Vec2 before = chord(site + n - 1);
        const Vec2 after = chord(site);
        return std::min(std::abs(std::atan2(cross(before, after), dot(before, after))), std::numbers::pi / 2);
    };

    std::vector<double> steps(n);
    double firstTurn = turnAt(0);
    double previous = norm(chord(n - 1));
    double length = norm(chord(0));
    for (std::size_t span = 0; span < n; ++span) {
        const double secondTurn = turnAt(span + 1);
        const double next = norm(chord(span + 1));
        steps[span] = length * (1 + 1.5 * firstTurn * previous / (previous + length) +
                                1.5 * secondTurn * (nielson ? next : length) / (length + next));
        firstTurn = secondTurn;
        previous = length;
        length = next;
    }
    return steps;
}

} // namespace

std::span<const ParametrizationInfo> parametrizations()
{
    return parametrizationTable;
}

const ParametrizationInfo& infoOf(Parametrization parametrization)
{
    return parametrizationTable.at(static_cast<std::size_t>(parametrization));
}

bool isGraph(const Settings& settings)
{
    return settings.parametrization == Parametrization::X && infoOf(settings.method).takesParametrization;
}

Metric nielsonMetric(std::span<const Vec2> points)
{
    // Offsets from the first point, in units of the size, neither cancel nor overflow.
    const double size = Box::around(points).size();
    const auto count = static_cast<double>(points.size());
    Vec2 mean;
    for (const Vec2 point : points)
        mean += (point - points[0]) / size / count;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (const Vec2 point : points) {
        const Vec2 offset = (point - points[0]) / size - mean;
        xx += offset.x * offset.x / count;
        xy += offset.x * offset.y / count;
        yy += offset.y * offset.y / count;
    }
    const double determinant = xx * yy - xy * xy;
    if (!(determinant > 1e-12 * (xx + yy) * (xx + yy)))
        return {};
    // The inverse of the Cholesky factor of C.
    const double across = 1 / (size * std::sqrt(determinant / xx));
    return {1 / (size * std::sqrt(xx)), -xy / xx * across, across};
}

std::vector<double> stepsBetween(std::span<const Vec2> points, bool loop, Parametrization kind, const Metric& metric)
{
    if (kind == Parametrization::Foley || kind == Parametrization::FoleyNielson)
        return foleySteps(points, loop, kind == Parametrization::FoleyNielson, metric);
    const std::size_t count = points.size() - 1;
    if (kind == Parametrization::Uniform)
        return tabulate(count, [](std::size_t /*span*/) { return 1.0; });
    const auto chordOf = [points](std::size_t span) { return distance(points[span], points[span + 1]); };
    if (kind == Parametrization::Centripetal)
        return tabulate(count, [=](std::size_t span) { return std::sqrt(chordOf(span)); });
    return tabulate(count, chordOf);
}

} // namespace batten
