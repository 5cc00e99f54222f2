#pragma once

#include <array>
#include <cmath>
#include <cstddef>

namespace batten {

/// Calls `found` with each root of a·u² + b·u + c that lies strictly between 0 and 1.
template <class Found>
void forUnitRoots(double a, double b, double c, Found found)
{
    const double discriminant = b * b - 4 * a * c;
    if (discriminant < 0)
        return;
    const double q = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
    for (const double root : {q / a, c / q}) { // Dividing by zero gives no value that passes the test.
        if (root > 0 && root < 1)
            found(root);
    }
}

/// Where `f` changes sign between `low` and `high`, at which its signs must differ. By the Illinois method.
template <class F>
double findRoot(F f, double low, double high)
{
    double atLow = f(low);
    double atHigh = f(high);
    const double tolerance = 1e-15 * (std::abs(low) + std::abs(high));
    for (int round = 0; round < 100 && atHigh != 0 && atHigh != atLow && std::abs(high - low) > tolerance; ++round) {
        const double next = high - atHigh * (high - low) / (atHigh - atLow);
        const double atNext = f(next);
        if ((atNext < 0) != (atHigh < 0)) {
            low = high;
            atLow = atHigh;
        } else {
            atLow /= 2;
        }
        high = next;
        atHigh = atNext;
    }
    return high;
}

/// Where `f`, which has one peak between `low` and `high`, is largest. By golden section, to 1e-9 of the interval.
template <class F>
double findPeak(F f, double low, double high)
{
    constexpr double ratio = 0.6180339887498949;
    double left = high - ratio * (high - low);
    double right = low + ratio * (high - low);
    double atLeft = f(left);
    double atRight = f(right);
    for (int round = 0; round < 44; ++round) {
        if (atLeft > atRight) {
            high = right;
            right = left;
            atRight = atLeft;
            atLeft = f(left = high - ratio * (high - low));
        } else {
            low = left;
            left = right;
            atLeft = atRight;
            atRight = f(right = low + ratio * (high - low));
        }
    }
    return (low + high) / 2;
}

/// The six-point Gauss–Legendre rule, exact up to degree 11.
template <class F>
auto gaussRule(F& f, double low, double high)
{
    constexpr std::array nodes{0.2386191860831969086, 0.6612093864662645137, 0.9324695142031520278};
    constexpr std::array weights{0.4679139345726910474, 0.3607615730481386076, 0.1713244923791703450};
    const double middle = (low + high) / 2;
    const double half = (high - low) / 2;
    decltype(f(low)) sum{};
    for (std::size_t i = 0; i < nodes.size(); ++i)
        sum += weights[i] * (f(middle - half * nodes[i]) + f(middle + half * nodes[i]));
    return sum * half;
}

/// Halves the interval until that changes the `estimate` of the integral by less than `tolerance`.
template <class F>
double refineIntegral(F& f, double low, double high, double estimate, double tolerance, int depth)
{
    const double middle = (low + high) / 2;
    const double left = gaussRule(f, low, middle);
    const double right = gaussRule(f, middle, high);
    if (depth == 0 || !(std::abs(left + right - estimate) > tolerance))
        return left + right;
    return refineIntegral(f, low, middle, left, tolerance, depth - 1) +
           refineIntegral(f, middle, high, right, tolerance, depth - 1);
}

/// The integral of a positive `f`. The error is usually a hundred times below the relative `tolerance`.
template <class F>
double integrate(F f, double low, double high, double tolerance)
{
    const double estimate = gaussRule(f, low, high);
    return refineIntegral(f, low, high, estimate, tolerance * estimate, 16);
}

} // namespace batten
