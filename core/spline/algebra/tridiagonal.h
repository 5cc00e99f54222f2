#pragma once

#include <cstddef>
#include <vector>

namespace batten {

/// lower·x[i-1] + diagonal·x[i] + upper·x[i+1] = right
template <class V>
struct TridiagonalRow {
    double lower = 0;
    double diagonal = 1;
    double upper = 0;
    V right{};
};

/// The Thomas algorithm on the rows `rowAt(0)` to `rowAt(count - 1)`. It does not pivot, so the system must be
/// diagonally dominant. The first row's `lower` and the last row's `upper` are ignored.
template <class V, class RowAt>
std::vector<V> solveTridiagonal(std::size_t count, RowAt rowAt)
{
    std::vector<V> x(count);
    std::vector<double> upper(count);
    double lastUpper = 0;
    V lastRight{};
    for (std::size_t i = 0; i < count; ++i) {
        const TridiagonalRow<V> row = rowAt(i);
        const double inverse = 1 / (row.diagonal - row.lower * lastUpper);
        upper[i] = lastUpper = row.upper * inverse;
        x[i] = lastRight = (row.right - row.lower * lastRight) * inverse;
    }
    for (std::size_t i = count - 1; i-- > 0;)
        x[i] -= upper[i] * x[i + 1];
    return x;
}

/// The same for at least two rows that wrap round: the first row's `lower` multiplies the last unknown, and the
/// last row's `upper` the first.
template <class V, class RowAt>
std::vector<V> solveCyclicTridiagonal(std::size_t count, RowAt rowAt)
{
    // With the last unknown z moved to the right-hand side, the others are x + z·response.
    const std::size_t inner = count - 1;
    std::vector<V> x = solveTridiagonal<V>(inner, rowAt);
    const std::vector<double> response = solveTridiagonal<double>(inner, [&](std::size_t i) {
        const TridiagonalRow<V> row = rowAt(i);
        const double right = -(i == 0 ? row.lower : 0) - (i + 1 == inner ? row.upper : 0);
        return TridiagonalRow<double>{row.lower, row.diagonal, row.upper, right};
    });
    const TridiagonalRow<V> last = rowAt(inner);
    const V z = (last.right - last.lower * x.back() - last.upper * x.front()) /
                (last.diagonal + last.lower * response.back() + last.upper * response.front());
    for (std::size_t i = 0; i < inner; ++i)
        x[i] += response[i] * z;
    x.push_back(z);
    return x;
}

} // namespace batten
