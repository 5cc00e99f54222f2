// Every form is reached through the blossom: the symmetric function of `degree` arguments, affine in each, that equals
// the polynomial where they are all the same. Bézier points and de Boor points are its values at knots.

#include "basis.h"

#include <batten/error.h>

namespace batten {
namespace {

/// The coefficients of the span in powers of t − t(place).
template <Value V>
Local<V> taylorAt(const Spline<V>& spline, std::size_t degree, Place place)
{
    Local<V> coefficients{};
    double factorial = 1;
    for (std::size_t power = 0; power <= degree; ++power) {
        coefficients[power] = spline.derivative(place, static_cast<int>(power)) / factorial;
        factorial *= static_cast<double>(power + 1);
    }
    return coefficients;
}

/// The blossom of the polynomial with these Taylor coefficients, at the arguments `offsetAt(0)` to `offsetAt(degree -
/// 1)`.
template <Value V, class OffsetAt>
V blossom(Local<V> taylor, std::size_t degree, OffsetAt offsetAt)
{
    for (std::size_t remaining = degree; remaining > 0; --remaining) { // Fixing an argument lowers the degree by one.
        const double offset = offsetAt(degree - remaining);
        for (std::size_t power = 0; power < remaining; ++power) {
            const auto share = [&](std::size_t count) {
                return static_cast<double>(count) / static_cast<double>(remaining);
            };
            taylor[power] = taylor[power] * share(remaining - power) + taylor[power + 1] * (offset * share(power + 1));
        }
    }
    return taylor[0];
}

template <Value V>
std::vector<int> continuityOf(const Spline<V>& spline)
{
    std::vector<int> continuity(spline.spanCount() + 1);
    for (std::size_t i = 0; i < continuity.size(); ++i)
        continuity[i] = spline.continuity(i);
    return continuity;
}

template <Value V>
void appendTaylor(std::vector<V>& coefficients, const Spline<V>& spline, std::size_t degree, std::size_t span)
{
    std::copy_n(taylorAt(spline, degree, {span, 0}).begin(), degree + 1, std::back_inserter(coefficients));
}

} // namespace

std::size_t formDegree(std::optional<int> degree)
{
    if (!degree)
        throw Error("This spline is not made of polynomials, so it has no such form.");
    if (*degree < 0 || *degree > highestFormDegree)
        throw Error("The degree " + std::to_string(*degree) + " is outside this form's limits of 0 to 15.");
    return static_cast<std::size_t>(*degree);
}

template <Value V>
PiecewisePolynomial<V> toPiecewisePolynomial(const Spline<V>& spline)
{
    const std::size_t degree = formDegree(spline.degree());
    std::vector<V> coefficients;
    coefficients.reserve(spline.spanCount() * (degree + 1));
    for (std::size_t span = 0; span < spline.spanCount(); ++span)
        appendTaylor(coefficients, spline, degree, span);
    return {spline.breaks(), static_cast<int>(degree), std::move(coefficients), continuityOf(spline)};
}

PiecewisePolynomial<Vec2> stretchOf(const Spline<Vec2>& spline, std::size_t first, std::size_t count)
{
    const std::size_t degree = formDegree(spline.degree());
    std::vector<double> steps;
    std::vector<Vec2> coefficients;
    std::vector<int> continuity;
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t span = (first + i) % spline.spanCount();
        steps.push_back(spline.breaks().step(span));
        appendTaylor(coefficients, spline, degree, span);
        continuity.push_back(i == 0 ? 0 : spline.continuity(span));
    }
    continuity.push_back(0);
    return {Breaks::fromSteps(std::move(steps)), static_cast<int>(degree), std::move(coefficients),
            std::move(continuity)};
}

template <Value V>
BezierSpline<V> toBezier(const Spline<V>& spline)
{
    const std::size_t degree = formDegree(spline.degree());
    std::vector<V> points;
    points.reserve(spline.spanCount() * (degree + 1));
    for (std::size_t span = 0; span < spline.spanCount(); ++span) {
        const Local<V> taylor = taylorAt(spline, degree, {span, 0.5});
        const double half = spline.breaks().step(span) / 2;
        for (std::size_t j = 0; j <= degree; ++j) {
            points.push_back(j == 0 || j == degree
                                 ? spline.value({span, j == 0 ? 0.0 : 1.0})
                                 : blossom(taylor, degree, [&](std::size_t k) { return k < j ? half : -half; }));
        }
    }
    return {spline.breaks(), static_cast<int>(degree), std::move(points), continuityOf(spline)};
}

template <Value V>
BSpline<V> toBSpline(const Spline<V>& spline)
{
    const std::size_t degree = formDegree(spline.degree());
    const std::size_t n = spline.spanCount();
    const std::vector<double> t = spline.breaks().values();
    std::vector<std::size_t> breakOfKnot;
    for (std::size_t i = 0; i <= n; ++i) {
        const int smooth = i == 0 || i == n ? -1 : std::min(spline.continuity(i), static_cast<int>(degree));
        breakOfKnot.insert(breakOfKnot.end(), static_cast<std::size_t>(static_cast<int>(degree) - smooth), i);
    }
    std::vector<double> knots(breakOfKnot.size());
    std::ranges::transform(breakOfKnot, knots.begin(), [&](std::size_t i) { return t[i]; });

    std::vector<V> coefficients(knots.size() - degree - 1);
    for (std::size_t j = 0; j < coefficients.size(); ++j) {
        // Any span under the B-spline gives the same point; the longest does so with the least rounding.
        const auto under =
            spline.breaks().steps().subspan(breakOfKnot[j], breakOfKnot[j + degree + 1] - breakOfKnot[j]);
        const std::size_t span =
            breakOfKnot[j] + static_cast<std::size_t>(std::ranges::max_element(under) - under.begin());
        const double half = spline.breaks().step(span) / 2;
        coefficients[j] = blossom(taylorAt(spline, degree, {span, 0.5}), degree,
                                  [&](std::size_t k) { return knots[j + 1 + k] - t[span] - half; });
    }
    if (degree > 0) {
        coefficients.front() = spline.value({0, 0});
        coefficients.back() = spline.value({n - 1, 1});
    }
    return {static_cast<int>(degree), std::move(knots), std::move(coefficients), t.front(), t.back(), false};
}

template PiecewisePolynomial<double> toPiecewisePolynomial(const Spline<double>&);
template PiecewisePolynomial<Vec2> toPiecewisePolynomial(const Spline<Vec2>&);
template BezierSpline<double> toBezier(const Spline<double>&);
template BezierSpline<Vec2> toBezier(const Spline<Vec2>&);
template BSpline<double> toBSpline(const Spline<double>&);
template BSpline<Vec2> toBSpline(const Spline<Vec2>&);

} // namespace batten
