// Interpolating B-splines by collocation: a row for each point and each derivative condition.

#include "../algebra/banded.h"
#include "../forms/basis.h"
#include "methods.h"

#include <batten/error.h>

namespace batten {
namespace {

template <Value V>
struct Collocation {
    double t = 0;
    int order = 0;
    V value{};
};

/// Solves for `rows.size()` unknowns. On a loop, B-spline j and B-spline j + size share theirs.
template <Value V>
std::vector<V> collocate(std::span<const double> knots, std::size_t degree, std::span<const Collocation<V>> rows,
                         bool periodic)
{
    const std::size_t size = rows.size();
    // Numbering a loop from both sides of its seam at once turns the cyclic band into a plain one, twice as wide.
    const auto placeOf = [&](std::size_t i) { return !periodic ? i : 2 * i < size ? 2 * i : 2 * (size - i) - 1; };
    const auto unknownOf = [&](std::size_t j) {
        return periodic ? placeOf((j + degree * size - degree / 2) % size) : j;
    };

    std::vector<std::size_t> intervals(size);
    std::size_t below = 0;
    std::size_t above = 0;
    for (std::size_t i = 0, interval = degree; i < size; ++i) {
        while (interval + degree + 2 < knots.size() && knots[interval + 1] <= rows[i].t)
            ++interval;
        intervals[i] = interval;
        for (std::size_t j = interval - degree; j <= interval; ++j) {
            below = std::max(below, placeOf(i) - std::min(unknownOf(j), placeOf(i)));
            above = std::max(above, unknownOf(j) - std::min(unknownOf(j), placeOf(i)));
        }
    }

    BandedMatrix matrix(size, below, above);
    const V origin = rows[0].value;
    std::vector<V> solution(size);
    std::vector<double> probe(size); // Alternating signs are what such a matrix magnifies most.
    for (std::size_t i = 0; i < size; ++i) {
        const Local<double> weights = basisOn(knots, degree, intervals[i], rows[i].t, rows[i].order);
        const double scale =
            rows[i].order == 0 ? 1 : norm(std::ranges::max(weights, {}, [](double w) { return norm(w); }));
        for (std::size_t j = 0; j <= degree; ++j)
            matrix(placeOf(i), unknownOf(intervals[i] - degree + j)) += weights[j] / scale;
        solution[placeOf(i)] = (rows[i].order == 0 ? rows[i].value - origin : rows[i].value) / scale;
        probe[placeOf(i)] = i % 2 == 0 ? 1 : -1;
    }
    const bool regular = matrix.factor();
    if (regular) {
        matrix.solve<V>(solution);
        matrix.solve<double>(probe);
    }
    if (!regular || !std::ranges::all_of(probe, [](double gain) { return norm(gain) < 1e11; }) ||
        !std::ranges::all_of(solution, [](V value) { return norm(value) < 1e150; }))
        throw Error("This B-spline is singular or hopelessly ill-conditioned. Share the conditions more evenly between "
                    "the ends, lower the degree, or choose a parametrization with more even steps.");

    std::vector<V> coefficients(knots.size() - degree - 1);
    for (std::size_t j = 0; j < coefficients.size(); ++j)
        coefficients[j] = origin + solution[unknownOf(j)];
    return coefficients;
}

std::vector<double> midpointsOf(std::span<const double> t)
{
    std::vector<double> midpoints(t.size() - 1);
    for (std::size_t i = 0; i < midpoints.size(); ++i)
        midpoints[i] = (t[i] + t[i + 1]) / 2;
    return midpoints;
}

template <Value V>
SplinePointer<V> fitPeriodic(const Problem<V>& problem)
{
    const std::vector<double> t = problem.sites.values();
    const std::size_t n = problem.spanCount();
    const auto degree = static_cast<std::size_t>(problem.degree);
    const std::vector<double> inner = degree % 2 == 1 ? t : midpointsOf(t);
    // At midpoints, the knots need one more span before the first point.
    const std::size_t lead = degree + 1 - degree % 2;
    std::vector<double> knots(lead + n + degree + 1);
    for (std::size_t i = 0; i < knots.size(); ++i) {
        const std::size_t index = i + lead * n - lead;
        const std::size_t turn = index / n;
        const double turns = static_cast<double>(turn) - static_cast<double>(lead);
        knots[i] = degree % 2 == 1 && i == lead + n ? t.back() : inner[index % n] + turns * (t.back() - t.front());
    }
    std::vector<Collocation<V>> rows(n);
    for (std::size_t i = 0; i < n; ++i)
        rows[i] = {t[i], 0, problem.values[i]};
    std::vector<V> coefficients = collocate<V>(knots, degree, rows, true);
    return std::make_unique<BSpline<V>>(problem.degree, std::move(knots), std::move(coefficients), t.front(), t.back(),
                                        true);
}

template <Value V>
std::vector<GivenDerivative<V>> conditionsOf(const End<V>& end, int degree)
{
    std::vector<GivenDerivative<V>> conditions = end.derivatives;
    for (int order = (degree + 1) / 2; end.natural && order < degree; ++order)
        conditions.push_back({order, V{}});
    std::ranges::sort(conditions, {}, &GivenDerivative<V>::order);
    return conditions;
}

template <Value V>
void checkConditions(const Problem<V>& problem)
{
    const int degree = problem.degree;
    std::size_t count = 0;
    for (const auto& conditions : {conditionsOf(problem.start, degree), conditionsOf(problem.end, degree)}) {
        count += conditions.size();
        if (std::ranges::adjacent_find(conditions, {}, &GivenDerivative<V>::order) != conditions.end())
            throw Error("Two conditions at one end give the same derivative. Remove one of them.");
        if (!conditions.empty() && conditions.back().order > degree)
            throw Error("A condition gives derivative " + std::to_string(conditions.back().order) +
                        ", which a B-spline of degree " + std::to_string(degree) + " does not have.");
    }
    if (count >= static_cast<std::size_t>(degree))
        throw Error("A B-spline of degree " + std::to_string(degree) + " takes at most " + std::to_string(degree - 1) +
                    " end conditions, but has " + std::to_string(count) + ". Remove some, or raise the degree.");
}

/// The highest degree, up to the one asked for, that the points and conditions determine.
template <Value V>
int feasibleDegree(const Problem<V>& problem)
{
    const auto points = static_cast<int>(std::min<std::size_t>(problem.values.size(), 100));
    const auto given = static_cast<int>(problem.start.derivatives.size() + problem.end.derivatives.size());
    if (problem.start.natural && problem.end.natural && given == 0) // Of degree 2m − 1 it needs m points.
        return std::min(problem.degree, 2 * points - 1);
    int degree = problem.degree;
    while (points + std::ssize(conditionsOf(problem.start, degree)) + std::ssize(conditionsOf(problem.end, degree)) <=
           degree)
        --degree;
    return degree;
}

std::vector<double> openKnots(std::span<const double> t, std::size_t degree, std::size_t atStart, std::size_t atEnd)
{
    std::vector<double> knots(degree + 1, t.front());
    const std::size_t count = t.size() + atStart + atEnd - degree - 1;
    if (degree % 2 == 0 && atStart + atEnd == 0) {
        for (std::size_t i = degree / 2; i < degree / 2 + count; ++i)
            knots.push_back((t[i] + t[i + 1]) / 2);
    } else {
        const std::size_t givenAtStart = atStart;
        while (atStart + atEnd < degree - 1) // A dropped knot stands in for each missing condition.
            ++(atEnd < atStart ? atEnd : atStart);
        std::ranges::copy(t.subspan(1 + atStart - givenAtStart, count), std::back_inserter(knots));
    }
    knots.insert(knots.end(), degree + 1, t.back());
    return knots;
}

} // namespace

template <Value V>
SplinePointer<V> fitBSpline(Problem<V> problem)
{
    if (problem.periodic)
        return fitPeriodic(problem);
    checkConditions(problem);
    if (const int feasible = feasibleDegree(problem); feasible < problem.degree) {
        problem.noteLoweredDegree(problem.degree = feasible);
        checkConditions(problem);
    }

    const std::vector<double> t = problem.sites.values();
    const auto start = conditionsOf(problem.start, problem.degree);
    const auto end = conditionsOf(problem.end, problem.degree);
    std::vector<Collocation<V>> rows{{t.front(), 0, problem.values.front()}};
    for (const auto& [order, value] : start)
        rows.push_back({t.front(), order, value});
    for (std::size_t i = 1; i + 1 < t.size(); ++i)
        rows.push_back({t[i], 0, problem.values[i]});
    for (auto condition = end.rbegin(); condition != end.rend(); ++condition)
        rows.push_back({t.back(), condition->order, condition->value});
    rows.push_back({t.back(), 0, problem.values.back()});

    const auto degree = static_cast<std::size_t>(problem.degree);
    std::vector<double> knots = openKnots(t, degree, start.size(), end.size());
    std::vector<V> coefficients = collocate<V>(knots, degree, rows, false);
    coefficients.front() = problem.values.front();
    coefficients.back() = problem.values.back();
    return std::make_unique<BSpline<V>>(problem.degree, std::move(knots), std::move(coefficients), t.front(), t.back(),
                                        false);
}

template <Value V>
SplinePointer<V> fitQuadraticCardinal(Problem<V> problem)
{
    problem.degree = 2; // Its sites are such that the midpoints between them fall on the whole numbers.
    return fitBSpline(std::move(problem));
}

template SplinePointer<double> fitBSpline(Problem<double>);
template SplinePointer<Vec2> fitBSpline(Problem<Vec2>);
template SplinePointer<double> fitQuadraticCardinal(Problem<double>);
template SplinePointer<Vec2> fitQuadraticCardinal(Problem<Vec2>);

} // namespace batten
