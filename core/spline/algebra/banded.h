#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

namespace batten {

/// A square matrix that is zero more than `below` places under its diagonal and `above` places over it, solved by
/// Gaussian elimination with partial pivoting in O(size · width²).
class BandedMatrix {
public:
    BandedMatrix(std::size_t size, std::size_t below, std::size_t above)
        : m_size(size), m_below(below), m_above(above + below), m_entries(size * (m_below + m_above + 1)),
          m_pivots(size)
    {
    }

    double& operator()(std::size_t row, std::size_t column) { return m_entries[indexOf(row, column)]; }
    double operator()(std::size_t row, std::size_t column) const { return m_entries[indexOf(row, column)]; }

    /// Replaces the matrix by its factors. Returns false if it is singular.
    bool factor();

    /// After factor(), replaces a right-hand side by the solution.
    template <class V>
    void solve(std::span<V> x) const
    {
        for (std::size_t j = 0; j < m_size; ++j) {
            std::swap(x[j], x[m_pivots[j]]);
            for (std::size_t i = j + 1; i < endOf(j, m_below); ++i)
                x[i] -= (*this)(i, j) * x[j];
        }
        for (std::size_t i = m_size; i-- > 0;) {
            for (std::size_t j = i + 1; j < endOf(i, m_above); ++j)
                x[i] -= (*this)(i, j) * x[j];
            x[i] = x[i] / (*this)(i, i);
        }
    }

private:
    std::size_t indexOf(std::size_t row, std::size_t column) const
    {
        return row * (m_below + m_above) + m_below + column;
    }
    std::size_t endOf(std::size_t index, std::size_t reach) const { return std::min(index + reach + 1, m_size); }

    std::size_t m_size;
    std::size_t m_below;
    std::size_t m_above; ///< With room for what the row exchanges bring in.
    std::vector<double> m_entries;
    std::vector<std::size_t> m_pivots;
};

} // namespace batten
