#pragma once

#include <batten/vec2.h>

#include <cstddef>
#include <span>
#include <vector>

namespace batten {

/// A place on a spline: a span, and how far along it, from 0 to 1.
struct Place {
    std::size_t span = 0;
    double u = 0;

    friend bool operator==(const Place&, const Place&) = default;
};

/// The strictly increasing values of t that divide a spline into spans.
///
/// It stores the steps, and a running total only for each block of them. So changing a few steps does not rewrite
/// all later values, and a short step keeps its digits however large t has grown.
class Breaks {
public:
    Breaks() = default;
    /// From t = 0. Throws Error unless there is a step, and all are positive and finite.
    static Breaks fromSteps(std::vector<double> steps);
    /// Keeps the values exactly. Throws Error unless there are two, and they increase strictly.
    static Breaks fromValues(std::vector<double> values);

    std::size_t spanCount() const { return m_steps.size(); }
    double step(std::size_t span) const { return m_steps[span]; }
    std::span<const double> steps() const { return m_steps; }
    /// For an index from 0 to spanCount().
    double operator[](std::size_t index) const;
    double front() const { return (*this)[0]; }
    double back() const { return (*this)[spanCount()]; }
    std::vector<double> values() const;
    /// Whether the steps are all the same: the cardinal case.
    bool isEven() const { return m_even; }

    /// O(1) in the cardinal case, else O(log n). A break belongs to the span that it starts. Beyond either end, the
    /// end span is extended.
    Place locate(double t) const;
    double parameterAt(Place place) const;

private:
    template <Value V>
    friend class CubicSpline;
    friend class Curve;
    friend class Strip;

    static constexpr std::size_t blockSize = 32;

    /// Overwrites `count` steps from `first` with those of `source` from `sourceFirst`. Both must have been made the
    /// same way, from steps or from values.
    void replace(std::size_t first, const Breaks& source, std::size_t sourceFirst, std::size_t count);

    /// Returns whether no step of those blocks is zero or less.
    bool sumBlocks(std::size_t firstSpan, std::size_t endSpan);
    std::size_t spanOf(double t) const;

    std::vector<double> m_steps;
    std::vector<double> m_values; ///< Only when made from values; the blocks are then unused.
    std::vector<double> m_blockSums;
    std::vector<double> m_blockStarts;
    bool m_even = false;
};

} // namespace batten
