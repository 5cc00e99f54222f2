#include "banded.h"

namespace batten {

bool BandedMatrix::factor()
{
    BandedMatrix& a = *this;
    for (std::size_t j = 0; j < m_size; ++j) {
        std::size_t pivot = j;
        for (std::size_t i = j + 1; i < endOf(j, m_below); ++i)
            pivot = std::abs(a(i, j)) > std::abs(a(pivot, j)) ? i : pivot;
        if (a(pivot, j) == 0)
            return false;
        m_pivots[j] = pivot;
        for (std::size_t column = j; pivot != j && column < endOf(j, m_above); ++column)
            std::swap(a(j, column), a(pivot, column));
        for (std::size_t i = j + 1; i < endOf(j, m_below); ++i) {
            // Fill-in round a loop dies away, and arithmetic on subnormal numbers is very slow.
            const double multiplier = a(i, j) = std::abs(a(i, j)) < 1e-100 ? 0 : a(i, j) / a(j, j);
            for (std::size_t column = j + 1; multiplier != 0 && column < endOf(j, m_above); ++column)
                a(i, column) -= multiplier * a(j, column);
        }
    }
    return true;
}

} // namespace batten
