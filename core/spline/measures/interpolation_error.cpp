#include <batten/interpolation_error.h>

namespace batten {

ErrorNorms errorNorms(const Spline<double>& spline, const std::function<double(double)>& function,
                      std::span<const double> x)
{
    ErrorNorms norms;
    if (x.empty())
        return norms;
    for (const double at : x) {
        const double error = std::abs(spline(at) - function(at));
        norms.max = std::max(norms.max, error);
        norms.l1 += error;
        norms.l2 += error * error;
    }
    const auto [from, to] = std::ranges::minmax(x);
    const double weight = (to - from) / static_cast<double>(x.size());
    return {norms.max, norms.l1 * weight, std::sqrt(norms.l2 * weight)};
}

std::optional<double> observedOrder(double firstError, double firstStep, double secondError, double secondStep)
{
    const double order = std::log(firstError / secondError) / std::log(firstStep / secondStep);
    return std::isfinite(order) ? std::optional(order) : std::nullopt;
}

} // namespace batten
