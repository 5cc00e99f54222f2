#pragma once

#include <batten/spline.h>

#include <functional>

namespace batten {

/// Norms of e = s − f over some values of x, which reach from a to b.
struct ErrorNorms {
    double max = 0;
    double l1 = 0; ///< (b − a) · mean |e|
    double l2 = 0; ///< √((b − a) · mean e²)
};

ErrorNorms errorNorms(const Spline<double>& spline, const std::function<double(double)>& function,
                      std::span<const double> x);

/// The p for which the error went like hᵖ between two step sizes. Nothing if they do not tell.
std::optional<double> observedOrder(double firstError, double firstStep, double secondError, double secondStep);

} // namespace batten
