// The local methods. Each finds the slope at a point from the few chords round it, and joins the points by cubics.

#include "methods.h"

#include <batten/cubic_spline.h>

namespace batten {
namespace {

/// One coordinate of the chords round a site: -1 is the chord before it and 0 the chord after.
template <Value V>
struct Neighbourhood {
    const Problem<V>& problem;
    std::size_t site;
    double (*coordinate)(V);

    bool has(int offset) const
    {
        const auto span = static_cast<std::ptrdiff_t>(site) + offset;
        return problem.periodic || (span >= 0 && span < static_cast<std::ptrdiff_t>(problem.spanCount()));
    }
    std::size_t spanAt(int offset) const
    {
        return (site + 2 * problem.spanCount() + static_cast<std::size_t>(offset + 2) - 2) % problem.spanCount();
    }
    double step(int offset) const { return problem.sites.step(spanAt(offset)); }
    double slope(int offset) const { return coordinate(problem.chord(spanAt(offset))) / step(offset); }
    bool isEnd() const { return !has(-1) || !has(0); }
    /// At an end: the offsets of the end chord and of the one next to it.
    std::pair<int, int> inward() const { return has(0) ? std::pair{0, 1} : std::pair{-1, -2}; }
};

int signOf(double value)
{
    return value > 0 ? 1 : value < 0 ? -1 : 0;
}

template <class Around>
double catmullRomSlope(const Around& at)
{
    const auto parabola = [&](int a, int b) {
        return (at.step(b) * at.slope(a) + at.step(a) * at.slope(b)) / (at.step(a) + at.step(b));
    };
    if (!at.isEnd())
        return parabola(-1, 0);
    const auto [outer, inner] = at.inward();
    return (3 * at.slope(outer) - parabola(outer, inner)) / 2;
}

template <class Around>
double pchipSlope(const Around& at)
{
    if (!at.isEnd()) {
        const double before = 2 * at.step(0) + at.step(-1);
        const double after = at.step(0) + 2 * at.step(-1);
        const bool monotone = signOf(at.slope(-1)) * signOf(at.slope(0)) > 0;
        return monotone ? (before + after) / (before / at.slope(-1) + after / at.slope(0)) : 0;
    }
    const auto [outer, inner] = at.inward();
    const double chord = at.slope(outer);
    const double slope = chord + (chord - at.slope(inner)) * at.step(outer) / (at.step(outer) + at.step(inner));
    if (signOf(slope) != signOf(chord))
        return 0;
    return signOf(chord) != signOf(at.slope(inner)) && std::abs(slope) > 3 * std::abs(chord) ? 3 * chord : slope;
}

/// Past an end, the slopes go on in a straight line.
template <class Around>
double extendedSlope(const Around& at, int offset)
{
    const int inward = offset < 0 ? 1 : -1;
    return at.has(offset) ? at.slope(offset)
                          : 2 * extendedSlope(at, offset + inward) - extendedSlope(at, offset + 2 * inward);
}

template <class Around>
double akimaSlope(const Around& at)
{
    const std::array m{extendedSlope(at, -2), extendedSlope(at, -1), extendedSlope(at, 0), extendedSlope(at, 1)};
    const double before = std::abs(m[3] - m[2]);
    const double after = std::abs(m[1] - m[0]);
    if (before + after <= 1e-9 * std::abs(m[2] - m[1]) || before + after == 0) // Two straight stretches meet.
        return (m[1] + m[2]) / 2;
    return m[1] + (m[2] - m[1]) * (after / (before + after));
}

template <Value V, class Rule>
SplinePointer<V> fitHermite(Problem<V> problem, Rule rule)
{
    const std::size_t n = problem.spanCount();
    if (n == 1 && problem.start.derivatives.empty() && problem.end.derivatives.empty()) {
        problem.noteLoweredDegree(1);
        return fitLinear(std::move(problem));
    }
    std::vector<Handles<V>> handles(n);
    for (std::size_t site = 0; site <= n; ++site) {
        const auto slopeOf = [&](double (*coordinate)(V)) { return rule(Neighbourhood<V>{problem, site, coordinate}); };
        const auto& given = site == 0 ? problem.start.derivatives : problem.end.derivatives;
        V slope{};
        if (site % n == 0 && !given.empty())
            slope = given[0].value;
        else if (n == 1)
            slope = problem.slope(0);
        else if constexpr (std::same_as<V, double>)
            slope = slopeOf([](double v) { return v; });
        else
            slope = {slopeOf([](Vec2 v) { return v.x; }), slopeOf([](Vec2 v) { return v.y; })};
        if (site < n)
            handles[site].leaving = slope * problem.sites.step(site) / 3.0;
        if (site > 0)
            handles[site - 1].arriving = slope * -problem.sites.step(site - 1) / 3.0;
    }
    auto spline =
        std::make_unique<CubicSpline<V>>(std::move(problem.sites), std::move(problem.values), std::move(handles), 1);
    for (const std::size_t seam : {std::size_t{0}, n})
        spline->setContinuity(seam, problem.periodic ? 1 : 0);
    return spline;
}

} // namespace

template <Value V>
SplinePointer<V> fitLinear(Problem<V> problem)
{
    return std::make_unique<CubicSpline<V>>(std::move(problem.sites), std::move(problem.values));
}

template <Value V>
SplinePointer<V> fitCatmullRom(Problem<V> problem)
{
    return fitHermite(std::move(problem), catmullRomSlope<Neighbourhood<V>>);
}

template <Value V>
SplinePointer<V> fitPchip(Problem<V> problem)
{
    return fitHermite(std::move(problem), pchipSlope<Neighbourhood<V>>);
}

template <Value V>
SplinePointer<V> fitAkima(Problem<V> problem)
{
    return fitHermite(std::move(problem), akimaSlope<Neighbourhood<V>>);
}

template SplinePointer<double> fitLinear(Problem<double>);
template SplinePointer<Vec2> fitLinear(Problem<Vec2>);
template SplinePointer<double> fitCatmullRom(Problem<double>);
template SplinePointer<Vec2> fitCatmullRom(Problem<Vec2>);
template SplinePointer<double> fitPchip(Problem<double>);
template SplinePointer<Vec2> fitPchip(Problem<Vec2>);
template SplinePointer<double> fitAkima(Problem<double>);
template SplinePointer<Vec2> fitAkima(Problem<Vec2>);

} // namespace batten
