#pragma once

#include <batten/vec2.h>

#include <cstddef>
#include <cstdint>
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
/// It stores the steps, and running totals only within each block of them and of the blocks. So changing a few steps
/// does not rewrite all later values, and a short step keeps its digits however large t has grown.
class Breaks {
public:
    Breaks() = default;
    /// From t = 0. Throws Error unless there is a step, and all are positive and finite.
    static Breaks fromSteps(std::vector<double> steps);
    /// The same from t = `start`.
    static Breaks fromStepsAfter(double start, std::vector<double> steps);
    /// Keeps the values exactly. Throws Error unless there are two, and they increase strictly.
    static Breaks fromValues(std::vector<double> values);

    std::size_t spanCount() const { return m_steps.size(); }
    double step(std::size_t span) const { return m_steps[span]; }
    std::span<const double> steps() const { return m_steps; }
    /// For an index from 0 to spanCount().
    double operator[](std::size_t index) const { return baseOf(index / blockSize) + m_offsets[index]; }
    double front() const { return (*this)[0]; }
    double back() const { return (*this)[spanCount()]; }
    std::vector<double> values() const;
    /// Whether the steps are all the same: the cardinal case.
    bool isEven() const { return m_even; }

    /// O(1), unless the steps differ by orders of magnitude; then O(log n). A break belongs to the span that it starts.
    /// Beyond either end, the end span is extended.
    Place locate(double t) const;
    double parameterAt(Place place) const;

private:
    template <Value V>
    friend class CubicSpline;
    friend class Curve;
    friend class Path;
    friend class PatchedSpline;
    friend class Strip;

    static constexpr std::size_t blockSize = 32;

    /// Overwrites `count` steps from `first` with those of `source` from `sourceFirst`. If both were made from values,
    /// it takes those; else all later values move.
    void replace(std::size_t first, const Breaks& source, std::size_t sourceFirst, std::size_t count);
    /// The same, going on from the first step after the last.
    void replaceRound(std::size_t first, const Breaks& source, std::size_t sourceFirst, std::size_t count);

    void sumBlocks(std::size_t firstSpan, std::size_t endSpan);
    /// Makes the tables that find a block, from the offsets.
    void indexBlocks(std::size_t firstSpan);
    double baseOf(std::size_t block) const
    {
        return m_holdsValues || m_blockStarts.empty() ? m_base : m_blockStarts[block];
    }
    std::size_t bucketOf(double t) const;
    std::size_t blockOf(double t) const;
    std::size_t spanOf(double t, std::size_t block) const;
    Place placeIn(std::size_t span, double t) const;
    /// For t in no order.
    void locateMany(std::span<const double> t, std::span<Place> places) const;

    std::vector<double> m_steps;
    std::vector<double> m_offsets; ///< Of each break from the base of its block. With values, all bases are 0.
    // These two are empty if there is one block.
    std::vector<double> m_blockStarts;
    std::vector<std::uint32_t> m_buckets; ///< For even parts of t: the last block that starts in an earlier one.
    double m_bucketsPerUnit = 0;
    double m_base = 0;
    bool m_holdsValues = false;
    bool m_even = false;
};

} // namespace batten
