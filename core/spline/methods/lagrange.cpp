// One polynomial through all points, in the barycentric form  p(t) = Σ wⱼ yⱼ/(t − tⱼ) / Σ wⱼ/(t − tⱼ).

#include "methods.h"

#include <batten/error.h>

namespace batten {
namespace {

template <Value V>
class Barycentric final : public Spline<V> {
public:
    explicit Barycentric(Problem<V> problem)
        : Spline<V>(std::move(problem.sites)), m_t(this->breaks().values()), m_weights(m_t.size())
    {
        // The products may leave the range of a double on their way, so their exponents are kept apart.
        std::vector<int> exponents(m_t.size());
        for (std::size_t j = 0; j < m_t.size(); ++j) {
            double product = 1;
            for (std::size_t i = 0; i < m_t.size(); ++i) {
                int exponent = 0;
                product = std::frexp(product * (i == j ? 1 : m_t[j] - m_t[i]), &exponent);
                exponents[j] -= exponent;
            }
            m_weights[j] = 1 / product;
        }
        const int largest = std::ranges::max(exponents);
        for (std::size_t j = 0; j < m_t.size(); ++j)
            m_weights[j] = std::ldexp(m_weights[j], exponents[j] - largest);
        m_nodal[0] = std::move(problem.values);
        for (std::size_t order = 1; order < m_nodal.size(); ++order)
            m_nodal[order] = differentiated(m_nodal[order - 1]);
    }

    /// An estimate of the Lebesgue constant: how many times an error in the points may be magnified.
    double magnification() const
    {
        double largest = 0;
        for (std::size_t span = 0; span < this->spanCount(); ++span) {
            double sum = 0;
            double sumOfSizes = 0;
            for (std::size_t j = 0; j < m_t.size(); ++j) {
                const double term = m_weights[j] / offset({span, 0.5}, j);
                sum += term;
                sumOfSizes += std::abs(term);
            }
            largest = std::max(largest, sumOfSizes / std::abs(sum));
        }
        return largest;
    }

    std::optional<int> degree() const override { return static_cast<int>(this->spanCount()); }
    int continuity(std::size_t breakIndex) const override
    {
        return breakIndex % this->spanCount() == 0 ? 0 : static_cast<int>(this->spanCount());
    }

    V derivative(Place place, int order) const override
    {
        const auto wanted = static_cast<std::size_t>(order);
        if (wanted > this->spanCount())
            return V{};
        if (wanted < m_nodal.size())
            return through(m_nodal[wanted], place);
        std::vector<V> values = m_nodal.back();
        for (std::size_t reached = m_nodal.size(); reached <= wanted; ++reached)
            values = differentiated(values);
        return through(values, place);
    }

private:
    double offset(Place place, std::size_t j) const
    {
        const bool fromEnd = place.u > 0.5;
        return m_t[place.span + (fromEnd ? 1 : 0)] - m_t[j] +
               (fromEnd ? place.u - 1 : place.u) * this->breaks().step(place.span);
    }

    V through(std::span<const V> values, Place place) const
    {
        const V origin = values[place.span];
        V numerator{};
        double denominator = 0;
        for (std::size_t j = 0; j < m_t.size(); ++j) {
            const double term = m_weights[j] / offset(place, j);
            if (!std::isfinite(term))
                return values[j];
            numerator += (values[j] - origin) * term;
            denominator += term;
        }
        return origin + numerator / denominator;
    }

    /// The derivative, at the sites, of the polynomial with these values there.
    std::vector<V> differentiated(std::span<const V> values) const
    {
        std::vector<V> slopes(values.size());
        for (std::size_t i = 0; i < values.size(); ++i) {
            for (std::size_t j = 0; j < values.size(); ++j) {
                if (j != i)
                    slopes[i] += (values[j] - values[i]) * (m_weights[j] / m_weights[i] / (m_t[i] - m_t[j]));
            }
        }
        return slopes;
    }

    std::vector<double> m_t;
    std::vector<double> m_weights;
    std::array<std::vector<V>, 3> m_nodal; ///< The values and first two derivatives at the sites.
};

} // namespace

template <Value V>
SplinePointer<V> fitLagrange(Problem<V> problem)
{
    problem.requireDenseLimit("lagrange");
    const std::string count = std::to_string(problem.values.size());
    auto spline = std::make_unique<Barycentric<V>>(std::move(problem));
    if (!(spline->magnification() < 1e10))
        throw Error("One polynomial through these " + count +
                    " points is past the limit of conditioning: it would "
                    "magnify rounding ten billion times. Use fewer points, or a spline such as cubic.");
    return spline;
}

template SplinePointer<double> fitLagrange(Problem<double>);
template SplinePointer<Vec2> fitLagrange(Problem<Vec2>);

} // namespace batten
