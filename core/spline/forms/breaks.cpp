#include <batten/breaks.h>

#include <batten/error.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>

namespace batten {
namespace {

void requirePositive(std::span<const double> steps)
{
    if (steps.empty())
        throw Error("A spline needs at least two values of t.");
    const auto bad = std::ranges::find_if(steps, [](double step) { return !(step > 0 && step < HUGE_VAL); });
    if (bad != steps.end())
        throw Error("t must increase strictly, but does not at point " + std::to_string(bad - steps.begin() + 2) + ".");
}

bool areEven(std::span<const double> steps, double step)
{
    return std::ranges::all_of(steps, [step](double other) { return std::abs(other - step) <= 1e-9 * step; });
}

/// The last index whose value is at most `t`, or 0.
std::size_t lastAtMost(std::span<const double> sorted, double t)
{
    return static_cast<std::size_t>(std::upper_bound(sorted.begin() + 1, sorted.end(), t) - sorted.begin() - 1);
}

} // namespace

Breaks Breaks::fromSteps(std::vector<double> steps)
{
    Breaks breaks;
    breaks.m_steps = std::move(steps);
    breaks.m_blockSums.resize((breaks.spanCount() + blockSize - 1) / blockSize);
    breaks.m_blockStarts.resize(breaks.m_blockSums.size() + 1);
    if (!breaks.sumBlocks(0, breaks.spanCount()) || !(breaks.back() > 0 && breaks.back() < HUGE_VAL))
        requirePositive(breaks.m_steps);
    breaks.m_even = areEven(breaks.m_steps, breaks.m_steps[0]);
    return breaks;
}

Breaks Breaks::fromValues(std::vector<double> values)
{
    Breaks breaks;
    breaks.m_steps.reserve(values.size());
    for (std::size_t i = 1; i < values.size(); ++i)
        breaks.m_steps.push_back(values[i] - values[i - 1]);
    requirePositive(breaks.m_steps);
    breaks.m_even = areEven(breaks.m_steps, breaks.m_steps[0]);
    breaks.m_values = std::move(values);
    return breaks;
}

bool Breaks::sumBlocks(std::size_t firstSpan, std::size_t endSpan)
{
    bool positive = true;
    for (std::size_t block = firstSpan / blockSize; block * blockSize < endSpan; ++block) {
        const auto part = steps().subspan(block * blockSize, std::min(blockSize, spanCount() - block * blockSize));
        double sum = 0;
        double least = 1;
        for (const double step : part) {
            sum += step;
            least = std::min(least, step);
        }
        m_blockSums[block] = sum;
        positive = positive && least > 0;
    }
    for (std::size_t block = firstSpan / blockSize; block < m_blockSums.size(); ++block)
        m_blockStarts[block + 1] = m_blockStarts[block] + m_blockSums[block];
    return positive;
}

double Breaks::operator[](std::size_t index) const
{
    if (!m_values.empty())
        return m_values[index];
    const auto part = steps().subspan(index - index % blockSize, index % blockSize);
    return m_blockStarts[index / blockSize] + std::accumulate(part.begin(), part.end(), 0.0);
}

std::vector<double> Breaks::values() const
{
    if (!m_values.empty())
        return m_values;
    std::vector<double> result(spanCount() + 1);
    double inBlock = 0;
    for (std::size_t i = 0; i < spanCount(); ++i) {
        inBlock = (i % blockSize == 0 ? 0 : inBlock) + m_steps[i];
        result[i + 1] = m_blockStarts[i / blockSize] + inBlock;
    }
    return result;
}

std::size_t Breaks::spanOf(double t) const
{
    const std::size_t last = spanCount() - 1;
    if (m_even) {
        const double guess = std::min((t - front()) / m_steps[0], static_cast<double>(last));
        std::size_t span = guess > 0 ? static_cast<std::size_t>(guess) : 0;
        while (span > 0 && t < (*this)[span])
            --span;
        while (span < last && t >= (*this)[span + 1])
            ++span;
        return span;
    }
    if (!m_values.empty())
        return std::min(lastAtMost(m_values, t), last);

    const std::size_t block = std::min(lastAtMost(m_blockStarts, t), last / blockSize);
    std::size_t span = block * blockSize;
    for (double inBlock = m_steps[span]; span < last && m_blockStarts[block] + inBlock <= t;)
        inBlock += m_steps[++span];
    return span;
}

Place Breaks::locate(double t) const
{
    const std::size_t span = spanOf(t);
    if (span + 1 == spanCount() && t == back())
        return {span, 1};
    return {span, (t - (*this)[span]) / m_steps[span]};
}

double Breaks::parameterAt(Place place) const
{
    return place.u == 1 ? (*this)[place.span + 1] : (*this)[place.span] + place.u * m_steps[place.span];
}

void Breaks::replace(std::size_t first, const Breaks& source, std::size_t sourceFirst, std::size_t count)
{
    const auto newSteps = source.steps().subspan(sourceFirst, count);
    m_even = m_even && areEven(newSteps, m_steps[0]);
    std::ranges::copy(newSteps, &m_steps[first]);
    if (m_values.empty())
        sumBlocks(first, first + count);
    else
        std::copy_n(&source.m_values[sourceFirst], count + 1, &m_values[first]);
}

} // namespace batten
