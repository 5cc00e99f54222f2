#include <batten/breaks.h>

#include "../algebra/vectorised.h"

#include <batten/error.h>

#include <algorithm>
#include <cmath>
#include <string>

namespace batten {
namespace {

bool isStep(double step)
{
    return step > 0 && step < HUGE_VAL;
}

void requirePositive(std::span<const double> steps)
{
    if (steps.empty())
        throw Error("A spline needs at least two values of t.");
    const auto bad = std::ranges::find_if_not(steps, isStep);
    if (bad != steps.end())
        throw Error("t must increase strictly, but does not at point " + std::to_string(bad - steps.begin() + 2) + ".");
}

bool areEven(std::span<const double> steps, double step)
{
    return std::ranges::all_of(steps, [step](double other) { return std::abs(other - step) <= 1e-9 * step; });
}

/// The last index at which `base` plus the value is at most `t`, or 0. It has no branch to mispredict.
inline std::size_t lastAtMost(const double* sorted, std::size_t count, double base, double t)
{
    std::size_t index = 0;
    for (; count > 1; count -= count / 2)
        index = base + sorted[index + count / 2] <= t ? index + count / 2 : index;
    return index;
}

} // namespace

Breaks Breaks::fromSteps(std::vector<double> steps)
{
    return fromStepsAfter(0, std::move(steps));
}

Breaks Breaks::fromStepsAfter(double start, std::vector<double> steps)
{
    Breaks breaks;
    breaks.m_steps = std::move(steps);
    breaks.m_offsets.reserve(breaks.spanCount() + 1);
    breaks.m_base = start;
    bool arePositive = true;
    for (std::size_t first = 0; first <= breaks.spanCount(); first += 16 * blockSize) { // Each part while it is cached.
        const std::size_t end = std::min(first + 16 * blockSize, breaks.spanCount());
        breaks.m_offsets.resize(end + 1);
        const double* part = breaks.m_steps.data() + first;
        arePositive = arePositive && holdsForAll(end - first, [part](std::size_t i) { return part[i] > 0; });
        breaks.sumBlocks(first, end);
    }
    breaks.indexBlocks(0);
    if (!arePositive || !(breaks.back() > start && breaks.back() < HUGE_VAL))
        requirePositive(breaks.m_steps);
    breaks.m_even = areEven(breaks.m_steps, breaks.m_steps[0]);
    return breaks;
}

Breaks Breaks::fromValues(std::vector<double> values)
{
    Breaks breaks;
    const std::vector<double>& steps = breaks.m_steps = tabulate(
        std::max<std::size_t>(values.size(), 1) - 1, [t = values.data()](std::size_t i) { return t[i + 1] - t[i]; });
    if (steps.empty() || !risesStrictly(values) || !isStep(values.back() - values.front()))
        requirePositive(steps);
    breaks.m_even = areEven(steps, steps[0]);
    breaks.m_offsets = std::move(values);
    breaks.m_holdsValues = true;
    breaks.indexBlocks(0);
    return breaks;
}

void Breaks::sumBlocks(std::size_t firstSpan, std::size_t endSpan)
{
    const auto sumUp = [](const double* steps, std::size_t count, double* offsets) {
        double sum = 0;
#pragma GCC unroll 32
        for (std::size_t i = 0; i < count; ++i)
            offsets[i + 1] = sum += steps[i];
    };
    for (std::size_t first = firstSpan - firstSpan % blockSize; first < endSpan; first += blockSize) {
        if (spanCount() - first >= blockSize) // The offset after its last step is the next block's, and stays 0.
            sumUp(&m_steps[first], blockSize - 1, &m_offsets[first]);
        else
            sumUp(&m_steps[first], spanCount() - first, &m_offsets[first]);
    }
}

void Breaks::indexBlocks(std::size_t firstSpan)
{
    const std::size_t count = spanCount() / blockSize + 1;
    if (count == 1)
        return;
    m_blockStarts.resize(count);
    m_blockStarts[0] = m_holdsValues ? m_offsets[0] : m_base;
    for (std::size_t block = firstSpan / blockSize + 1; block < count; ++block) {
        const std::size_t before = block * blockSize - 1;
        m_blockStarts[block] =
            m_holdsValues ? m_offsets[before + 1] : m_blockStarts[block - 1] + (m_offsets[before] + m_steps[before]);
    }
    m_blockStarts[firstSpan / blockSize] = (*this)[firstSpan - firstSpan % blockSize];

    m_buckets.assign(count + 2, 0);
    m_bucketsPerUnit = static_cast<double>(count) / (back() - front());
    for (std::size_t block = 0; block < count; ++block)
        m_buckets[bucketOf(m_blockStarts[block]) + 1] = static_cast<std::uint32_t>(block);
    for (std::size_t i = 1; i < m_buckets.size(); ++i)
        m_buckets[i] = std::max(m_buckets[i], m_buckets[i - 1]);
}

std::vector<double> Breaks::values() const
{
    std::vector<double> result(m_offsets.size());
    for (std::size_t i = 0; i < result.size(); ++i)
        result[i] = (*this)[i];
    return result;
}

inline std::size_t Breaks::bucketOf(double t) const
{
    const double bucket = (t - m_blockStarts[0]) * m_bucketsPerUnit;
    return bucket > 0 ? static_cast<std::uint32_t>(std::min(bucket, static_cast<double>(std::ssize(m_blockStarts))))
                      : 0;
}

inline std::size_t Breaks::blockOf(double t) const
{
    if (m_buckets.empty())
        return 0;
    const std::uint32_t* bucket = &m_buckets[bucketOf(t)];
    const std::size_t block = bucket[0] + lastAtMost(&m_blockStarts[bucket[0]], bucket[1] - bucket[0] + 1, 0, t);
    return std::min(block, (spanCount() - 1) / blockSize);
}

inline std::size_t Breaks::spanOf(double t, std::size_t block) const
{
    const std::size_t first = block * blockSize;
    const std::size_t left = spanCount() - first;
    return first + (left >= blockSize ? lastAtMost(&m_offsets[first], blockSize, baseOf(block), t)
                                      : lastAtMost(&m_offsets[first], left, baseOf(block), t));
}

inline Place Breaks::placeIn(std::size_t span, double t) const
{
    if (span + 1 == spanCount() && t == back())
        return {span, 1};
    return {span, (t - (*this)[span]) / m_steps[span]};
}

Place Breaks::locate(double t) const
{
    // Most t lie in the span of the one before, or in the next. It is only a guess, so all splines can share it.
    thread_local std::size_t guess = 0;
    if (const std::size_t span = guess; span + 1 < spanCount()) {
        const double start = (*this)[span];
        const double end = (*this)[span + 1];
        if (t < end && t >= start)
            return {span, (t - start) / m_steps[span]};
        if (t >= end && t < (*this)[span + 2])
            return {guess = span + 1, (t - end) / m_steps[span + 1]};
    }
    return placeIn(guess = spanOf(t, blockOf(t)), t);
}

void Breaks::locateMany(std::span<const double> t, std::span<Place> places) const
{
    // In rounds, each of which asks for what the next will read, so that the waits for memory overlap.
    for (std::size_t i = 0; i < t.size(); ++i) {
        places[i].span = blockOf(t[i]);
        for (std::size_t part = 0; part < blockSize; part += 8)
            __builtin_prefetch(&m_offsets[std::min(places[i].span * blockSize + part + 4, spanCount())]);
    }
    for (std::size_t i = 0; i < t.size(); ++i) {
        places[i].span = spanOf(t[i], places[i].span);
        __builtin_prefetch(&m_steps[places[i].span]);
    }
    for (std::size_t i = 0; i < t.size(); ++i)
        places[i] = placeIn(places[i].span, t[i]);
}

double Breaks::parameterAt(Place place) const
{
    return place.u == 1 ? (*this)[place.span + 1] : (*this)[place.span] + place.u * m_steps[place.span];
}

void Breaks::replace(std::size_t first, const Breaks& source, std::size_t sourceFirst, std::size_t count)
{
    if (m_holdsValues && !source.m_holdsValues)
        *this = fromStepsAfter(front(), m_steps);
    const auto newSteps = source.steps().subspan(sourceFirst, count);
    m_even = m_even && areEven(newSteps, m_steps[0]);
    std::ranges::copy(newSteps, &m_steps[first]);
    if (m_holdsValues)
        std::copy_n(&source.m_offsets[sourceFirst], count + 1, &m_offsets[first]);
    else
        sumBlocks(first, first + count);
    indexBlocks(first);
}

void Breaks::replaceRound(std::size_t first, const Breaks& source, std::size_t sourceFirst, std::size_t count)
{
    const std::size_t beforeSeam = std::min(count, spanCount() - first);
    replace(first, source, sourceFirst, beforeSeam);
    if (beforeSeam < count)
        replace(0, source, sourceFirst + beforeSeam, count - beforeSeam);
}

} // namespace batten
