#include "box_program.h"

#include <Eigen/SparseCholesky>

namespace batten {

Eigen::ArrayXd minimiseInBox(const Eigen::SparseMatrix<double>& hessian, const Eigen::ArrayXd& gradient,
                             const Progress& progress)
{
    using Sparse = Eigen::SparseMatrix<double>;
    using Eigen::ArrayXd;
    const Eigen::Index n = gradient.size();
    ArrayXd x = ArrayXd::Zero(n);
    ArrayXd low = ArrayXd::Constant(n, gradient.abs().maxCoeff() + 1e-12); // The multipliers of the two bounds.
    ArrayXd high = low;
    Eigen::SimplicialLDLT<Sparse, Eigen::Lower, Eigen::NaturalOrdering<int>> solver;
    solver.analyzePattern(hessian);
    constexpr int rounds = 50;
    for (int round = 0; round < rounds; ++round) {
        report(progress, static_cast<double>(round) / rounds);
        const ArrayXd above = 1 + x;
        const ArrayXd below = 1 - x;
        const double barrier = 0.1 * (low * above + high * below).mean();
        Sparse system = hessian;
        system.diagonal().array() += low / above + high / below;
        solver.factorize(system);
        const Eigen::VectorXd right = (barrier / above - barrier / below - gradient).matrix() - hessian * x.matrix();
        const ArrayXd step = Eigen::VectorXd(solver.solve(right));
        if (!step.allFinite() || barrier < 1e-17)
            break;
        const ArrayXd lowStep = (barrier - low * step) / above - low;
        const ArrayXd highStep = (barrier + high * step) / below - high;
        const auto shareFor = [](double fastestLoss) { return 1 / std::max(fastestLoss / 0.99, 1.0); };
        x += step * shareFor(std::max((-step / above).maxCoeff(), (step / below).maxCoeff()));
        const double share = shareFor(std::max((-lowStep / low).maxCoeff(), (-highStep / high).maxCoeff()));
        low += lowStep * share;
        high += highStep * share;
    }
    return x;
}

} // namespace batten
