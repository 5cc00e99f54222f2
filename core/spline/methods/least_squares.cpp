// The polynomial Σ cⱼuʲ, with u = t mapped to [−1, 1], that minimises Σ|p(uᵢ) − Pᵢ|² + ridge · Σ_{j≥1}|cⱼ|².

#include "dense.h"
#include "methods.h"

#include <batten/error.h>
#include <batten/forms.h>

#include <Eigen/QR>

namespace batten {
namespace {

template <Value V>
class CenteredPolynomial final : public Spline<V> {
public:
    CenteredPolynomial(double from, double to, const std::vector<V>& coefficients)
        : Spline<V>(Breaks::fromValues({from, to})),
          m_inU(Breaks::fromSteps({1}), static_cast<int>(coefficients.size()) - 1, coefficients)
    {
    }

    std::optional<int> degree() const override { return m_inU.degree(); }
    int continuity(std::size_t /*breakIndex*/) const override { return 0; }
    V derivative(Place place, int order) const override
    {
        return m_inU.derivative({0, 2 * place.u - 1}, order) * std::pow(2 / this->breaks().step(0), order);
    }

private:
    PiecewisePolynomial<V> m_inU;
};

} // namespace

template <Value V>
SplinePointer<V> fitLeastSquares(Problem<V> problem)
{
    const double ridge = problem.settings->ridge;
    const std::vector<double> t = problem.sites.values();
    if (ridge == 0 && std::ssize(t) <= problem.degree)
        problem.noteLoweredDegree(problem.degree = static_cast<int>(problem.spanCount()));

    // The rows are folded into the triangle R a batch at a time, so memory does not grow with the points.
    constexpr Eigen::Index batch = 512;
    const Eigen::Index terms = problem.degree + 1;
    const Eigen::Index columns = terms + dimensionsOf<V>;
    Eigen::MatrixXd rows = Eigen::MatrixXd::Zero(columns + batch, columns);
    rows.diagonal().segment(1, terms - 1).setConstant(std::sqrt(ridge));
    Eigen::Index filled = columns;
    for (std::size_t i = 0; i < t.size(); ++i) {
        const double u = 2 * (t[i] - t.front()) / (t.back() - t.front()) - 1;
        rows(filled, 0) = 1;
        for (Eigen::Index j = 1; j < terms; ++j)
            rows(filled, j) = rows(filled, j - 1) * u;
        rows.row(filled).tail(dimensionsOf<V>) = asRow(problem.values[i] - problem.values[0]);
        if (++filled == rows.rows() || i + 1 == t.size()) {
            const Eigen::HouseholderQR<Eigen::MatrixXd> qr(rows.topRows(std::exchange(filled, columns)));
            rows.topRows(columns) = qr.matrixQR().topRows(columns).triangularView<Eigen::Upper>();
        }
    }

    const auto triangle = rows.topLeftCorner(terms, terms).triangularView<Eigen::Upper>();
    const Eigen::MatrixXd inverse = triangle.solve(Eigen::MatrixXd::Identity(terms, terms));
    if (!(inverse.norm() * std::abs(rows(0, 0)) < 1e12))
        throw Error("A polynomial of this degree is hopelessly ill-conditioned on these points. Lower the degree, or "
                    "add a ridge.");
    const Eigen::MatrixXd solution = triangle.solve(rows.topRightCorner(terms, dimensionsOf<V>));
    std::vector<V> coefficients;
    for (Eigen::Index j = 0; j < terms; ++j)
        coefficients.push_back(valueInRow<V>(solution, j));
    coefficients[0] += problem.values[0];
    return std::make_unique<CenteredPolynomial<V>>(t.front(), t.back(), coefficients);
}

template SplinePointer<double> fitLeastSquares(Problem<double>);
template SplinePointer<Vec2> fitLeastSquares(Problem<Vec2>);

} // namespace batten
