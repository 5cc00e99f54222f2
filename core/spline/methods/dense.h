#pragma once

// How values of one or two dimensions become rows of an Eigen matrix, and back.

#include <batten/vec2.h>

#include <Eigen/Core>

namespace batten {

template <Value V>
inline constexpr int dimensionsOf = std::same_as<V, double> ? 1 : 2;

inline Eigen::Matrix<double, 1, 1> asRow(double value)
{
    return Eigen::Matrix<double, 1, 1>(value);
}
inline Eigen::RowVector2d asRow(Vec2 value)
{
    return {value.x, value.y};
}

template <Value V>
V valueInRow(const Eigen::MatrixXd& matrix, Eigen::Index row)
{
    if constexpr (std::same_as<V, double>)
        return matrix(row, 0);
    else
        return {matrix(row, 0), matrix(row, 1)};
}

} // namespace batten
