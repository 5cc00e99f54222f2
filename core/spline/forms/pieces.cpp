#include "basis.h"

#include <batten/error.h>

namespace batten {

template <Value V>
Pieces<V>::Pieces(Breaks breaks, int degree, std::vector<V> coefficients, std::vector<int> continuity)
    : Spline<V>(std::move(breaks)), m_degree(degree), m_coefficients(std::move(coefficients)),
      m_continuity(std::move(continuity))
{
    const std::size_t spans = this->spanCount();
    if (degree < 0 || spans == 0 || m_coefficients.size() != spans * (static_cast<std::size_t>(degree) + 1) ||
        (!m_continuity.empty() && m_continuity.size() != spans + 1))
        throw Error("A spline needs degree + 1 coefficients for each span, and a continuity for each break or none.");
}

template <Value V>
V PiecewisePolynomial<V>::derivative(Place place, int order) const
{
    const std::span<const V> c = this->coefficients(place.span);
    const double offset = place.u * this->breaks().step(place.span);
    V sum{};
    for (auto power = static_cast<int>(c.size()); power-- > order;) {
        double factor = 1;
        for (int k = 0; k < order; ++k)
            factor *= power - k;
        sum = sum * offset + c[static_cast<std::size_t>(power)] * factor;
    }
    return sum;
}

template <Value V>
V BezierSpline<V>::derivative(Place place, int order) const
{
    const std::size_t degree = formDegree(this->degree());
    if (static_cast<std::size_t>(order) > degree)
        return V{};
    Local<V> points{};
    std::ranges::copy(this->coefficients(place.span), points.begin());
    for (std::size_t count = degree; count > 0; --count) { // Differences first, then de Casteljau's rounds.
        const bool differentiates = count + static_cast<std::size_t>(order) > degree;
        const double rate = static_cast<double>(count) / this->breaks().step(place.span);
        for (std::size_t j = 0; j < count; ++j)
            points[j] = differentiates ? (points[j + 1] - points[j]) * rate
                                       : points[j] * (1 - place.u) + points[j + 1] * place.u;
    }
    return points[0];
}

template class Pieces<double>;
template class Pieces<Vec2>;
template class PiecewisePolynomial<double>;
template class PiecewisePolynomial<Vec2>;
template class BezierSpline<double>;
template class BezierSpline<Vec2>;

} // namespace batten
