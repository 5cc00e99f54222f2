#pragma once

#include <batten/forms.h>

namespace batten {

/// One value for each of the B-splines, or coefficients, that act on a span.
template <class V>
using Local = std::array<V, highestFormDegree + 1>;

/// The derivatives of that order, at t, of the B-splines `interval - degree` to `interval`. These are all that are
/// not zero from knots[interval] to knots[interval + 1], which must differ.
Local<double> basisOn(std::span<const double> knots, std::size_t degree, std::size_t interval, double t, int order);

/// The degree of a spline that can be converted between forms. Throws Error for any other.
std::size_t formDegree(std::optional<int> degree);

/// Knots at whole numbers from 0, for `count` coefficients.
inline std::vector<double> clampedKnots(std::size_t count, std::size_t degree)
{
    std::vector<double> knots(count + degree + 1);
    for (std::size_t i = 0; i < knots.size(); ++i)
        knots[i] = static_cast<double>(std::clamp(i, degree, count) - degree);
    return knots;
}

} // namespace batten
