// b + Σ bᵢ exp(−(t − tᵢ)²/2σ²), with Σ bᵢ = 0.

#include "dense.h"
#include "methods.h"

#include <batten/error.h>

#include <Eigen/LU>

namespace batten {
namespace {

template <Value V>
class GaussianSum final : public Spline<V> {
public:
    GaussianSum(Breaks sites, double width, V constant, std::vector<V> weights)
        : Spline<V>(std::move(sites)), m_t(this->breaks().values()), m_width(width), m_constant(constant),
          m_weights(std::move(weights))
    {
    }

    std::optional<int> degree() const override { return std::nullopt; }
    int continuity(std::size_t breakIndex) const override { return breakIndex % this->spanCount() == 0 ? 0 : 100; }

    V derivative(Place place, int order) const override
    {
        const double past = place.u * this->breaks().step(place.span);
        const double t = m_t[place.span] + past;
        const double reach = 12 * m_width; // Beyond it a bump is below 1e-31.
        V sum{};
        for (auto i = static_cast<std::size_t>(std::ranges::lower_bound(m_t, t - reach) - m_t.begin());
             i < m_t.size() && m_t[i] <= t + reach; ++i) {
            const double z = (m_t[place.span] - m_t[i] + past) / m_width;
            double previous = 0;
            double bump = std::exp(-z * z / 2);
            for (int k = 0; k < order; ++k) // Hermite's recurrence.
                previous = std::exchange(bump, -(z * bump + k * previous / m_width) / m_width);
            sum += m_weights[i] * bump;
        }
        return order == 0 ? m_constant + sum : sum;
    }

private:
    std::vector<double> m_t;
    double m_width;
    V m_constant;
    std::vector<V> m_weights;
};

} // namespace

template <Value V>
SplinePointer<V> fitGaussian(Problem<V> problem)
{
    problem.requireDenseLimit("gaussian");

    const std::vector<double> sites = problem.sites.values();
    const Eigen::Index n = std::ssize(sites);
    const Eigen::Map<const Eigen::ArrayXd> t(sites.data(), n);
    const double width = problem.settings->sigma * (sites.back() - sites.front()) / static_cast<double>(n - 1);

    Eigen::MatrixXd matrix = Eigen::MatrixXd::Ones(n + 1, n + 1);
    Eigen::MatrixXd right = Eigen::MatrixXd::Zero(n + 1, dimensionsOf<V>);
    matrix(n, n) = 0;
    for (Eigen::Index i = 0; i < n; ++i) {
        matrix.col(i).head(n) =
            ((t - t[i]) / width).unaryExpr([](double z) { return std::abs(z) > 12 ? 0 : std::exp(-z * z / 2); });
        right.row(i) = asRow(problem.values[static_cast<std::size_t>(i)] - problem.values[0]);
    }
    const Eigen::MatrixXd solution = matrix.partialPivLu().solve(right);
    // Weights that dwarf the curve cancel each other, and take its digits with them.
    if (!solution.allFinite() || solution.cwiseAbs().maxCoeff() > 1e9 * right.cwiseAbs().maxCoeff())
        throw Error("Gaussians this wide are hopelessly ill-conditioned on these points. Lower sigma, or choose a "
                    "parametrization with more even steps.");

    std::vector<V> weights;
    for (Eigen::Index i = 0; i < n; ++i)
        weights.push_back(valueInRow<V>(solution, i));
    return std::make_unique<GaussianSum<V>>(std::move(problem.sites), width,
                                            problem.values[0] + valueInRow<V>(solution, n), std::move(weights));
}

template SplinePointer<double> fitGaussian(Problem<double>);
template SplinePointer<Vec2> fitGaussian(Problem<Vec2>);

} // namespace batten
