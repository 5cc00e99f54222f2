#include "basis.h"

#include <batten/error.h>

namespace batten {
namespace {

void checkKnots(std::span<const double> knots, std::size_t degree, std::size_t coefficientCount)
{
    if (coefficientCount <= degree || knots.size() != coefficientCount + degree + 1 || !std::ranges::is_sorted(knots))
        throw Error("A B-spline needs more coefficients than its degree, and degree + 1 more knots, in order.");
}

double knotOrNothing(std::span<const double> knots, std::size_t index)
{
    return index < knots.size() ? knots[index] : 0;
}

Breaks breaksOf(std::span<const double> knots, std::size_t degree, std::size_t coefficientCount, double from, double to)
{
    checkKnots(knots, degree, coefficientCount);
    if (!(from >= knots[degree] && to <= knots[coefficientCount]))
        throw Error("A B-spline cannot reach beyond its knots.");
    std::vector<double> values{from};
    for (const double knot : knots) {
        if (knot > values.back() && knot < to)
            values.push_back(knot);
    }
    values.push_back(to);
    return Breaks::fromValues(std::move(values));
}

} // namespace

Local<double> basisOn(std::span<const double> knots, std::size_t degree, std::size_t interval, double t, int order)
{
    // The Cox–de Boor recurrence raises the degree; its last `order` rounds are those of the derivative instead.
    Local<double> values{};
    if (static_cast<std::size_t>(order) > degree)
        return values;
    values[0] = 1;
    for (std::size_t level = 1; level <= degree; ++level) {
        const bool differentiates = level + static_cast<std::size_t>(order) > degree;
        double carried = 0;
        for (std::size_t j = 0; j < level; ++j) {
            const double left = knots[interval + j + 1 - level];
            const double right = knots[interval + j + 1];
            const double share = values[j] / (right - left);
            values[j] = carried + share * (differentiates ? -static_cast<double>(level) : right - t);
            carried = share * (differentiates ? static_cast<double>(level) : t - left);
        }
        values[level] = carried;
    }
    return values;
}

double basisFunction(std::span<const double> knots, int degree, std::size_t index, double t, int order)
{
    const std::size_t k = formDegree(degree);
    if (index + k + 2 > knots.size() || order < 0)
        throw Error("There is no such B-spline on these knots.");
    const std::span<const double> own = knots.subspan(index, k + 2);
    if (!(t >= own.front() && (t < own.back() || (t == knots.back() && t == own.back() && t > own.front()))))
        return 0;
    // It depends on its own knots alone, so any others may stand round them.
    std::array<double, 3 * highestFormDegree + 2> padded{};
    padded.fill(own.back());
    std::ranges::copy(own, std::fill_n(padded.begin(), k, own.front()));
    const auto next = t < own.back() ? std::ranges::upper_bound(own, t) : std::ranges::lower_bound(own, t);
    const auto piece = static_cast<std::size_t>(next - own.begin()) - 1;
    return basisOn(padded, k, k + piece, t, order)[k - piece];
}

template <Value V>
BSpline<V>::BSpline(int degree, const std::vector<double>& knots, const std::vector<V>& coefficients)
    : BSpline(degree, knots, coefficients, knotOrNothing(knots, formDegree(degree)),
              knotOrNothing(knots, coefficients.size()), false)
{
}

template <Value V>
BSpline<V>::BSpline(int degree, std::vector<double> knots, std::vector<V> coefficients, double from, double to,
                    bool periodic)
    : Spline<V>(breaksOf(knots, formDegree(degree), coefficients.size(), from, to)), m_degree(degree),
      m_periodic(periodic), m_knots(std::move(knots)), m_coefficients(std::move(coefficients)),
      m_intervals(this->spanCount())
{
    std::size_t interval = 0;
    for (std::size_t span = 0; span < m_intervals.size(); ++span) {
        while (m_knots[interval + 1] <= this->breaks()[span])
            ++interval;
        m_intervals[span] = interval;
    }
}

template <Value V>
BSpline<V> BSpline<V>::cardinal(int degree, double from, double spacing, const std::vector<V>& coefficients)
{
    std::vector<double> knots(coefficients.size() + formDegree(degree) + 1);
    for (std::size_t i = 0; i < knots.size(); ++i)
        knots[i] = from + (static_cast<double>(i) - degree) * spacing;
    return {degree, knots, coefficients};
}

template <Value V>
int BSpline<V>::continuity(std::size_t breakIndex) const
{
    const std::size_t span = breakIndex % m_intervals.size();
    if (span == 0 && !m_periodic)
        return 0;
    const auto before = std::span(m_knots).subspan(m_intervals[span] - static_cast<std::size_t>(m_degree),
                                                   static_cast<std::size_t>(m_degree) + 1);
    return m_degree - static_cast<int>(std::ranges::count(before, this->breaks()[span]));
}

template <Value V>
V BSpline<V>::derivative(Place place, int order) const
{
    const auto degree = static_cast<std::size_t>(m_degree);
    const std::size_t interval = m_intervals[place.span];
    const Local<double> weights = basisOn(m_knots, degree, interval, this->breaks().parameterAt(place), order);
    // The weights add up to 1, or to 0, so offsets from one coefficient serve, and keep their digits far from zero.
    const V* local = &m_coefficients[interval - degree];
    const V origin = local[place.u < 0.5 ? 0 : degree];
    V sum{};
    for (std::size_t j = 0; j <= degree; ++j)
        sum += weights[j] * (local[j] - origin);
    return order == 0 ? origin + sum : sum;
}

template class BSpline<double>;
template class BSpline<Vec2>;

} // namespace batten
