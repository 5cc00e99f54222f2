#pragma once

#include <batten/progress.h>

#include <Eigen/SparseCore>

namespace batten {

/// Minimises ½ xᵀHx + gᵀx with each x in [-1, 1], by a primal-dual interior-point method.
Eigen::ArrayXd minimiseInBox(const Eigen::SparseMatrix<double>& hessian, const Eigen::ArrayXd& gradient,
                             const Progress& progress);

} // namespace batten
