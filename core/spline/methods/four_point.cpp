#include "methods.h"

#include <batten/forms.h>

namespace batten {

template <Value V>
SplinePointer<V> fitFourPoint(Problem<V> problem)
{
    const std::size_t n = problem.spanCount();
    if (n < 3)
        problem.noteLoweredDegree(static_cast<int>(n));
    const std::vector<double> t = problem.sites.values();
    std::vector<double> breaks{t.front()};
    std::vector<V> points;
    for (std::size_t first = 0; first < n; first += 3) {
        // Newton's form, from the divided differences that the group has.
        const std::size_t count = std::min<std::size_t>(3, n - first);
        std::array<double, 4> at{};
        std::array<V, 4> newton{};
        for (std::size_t j = 1; j <= count; ++j) {
            at[j] = at[j - 1] + problem.sites.step(first + j - 1);
            newton[j] = problem.slope(first + j - 1);
        }
        for (std::size_t level = 2; level <= count; ++level) {
            for (std::size_t j = count; j >= level; --j)
                newton[j] = (newton[j] - newton[j - 1]) / (at[j] - at[j - level]);
        }
        const auto handleAt = [&](double x) {
            const V slope = newton[1] + newton[2] * (2 * x - at[1]) +
                            newton[3] * ((x - at[1]) * (x - at[2]) + x * (2 * x - at[1] - at[2]));
            return slope * at[count] / 3.0;
        };
        const V from = problem.values[first];
        const V to = problem.values[first + count];
        points.insert(points.end(), {from, from + handleAt(0), to - handleAt(at[count]), to});
        breaks.push_back(t[first + count]);
    }
    return std::make_unique<BezierSpline<V>>(Breaks::fromValues(std::move(breaks)), 3, std::move(points));
}

template SplinePointer<double> fitFourPoint(Problem<double>);
template SplinePointer<Vec2> fitFourPoint(Problem<Vec2>);

} // namespace batten
