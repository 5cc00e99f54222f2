#include "graph.h"

#include "../algebra/vectorised.h"

#include <batten/cubic_spline.h>

namespace batten {
namespace {

class Graph final : public Spline<Vec2> {
public:
    explicit Graph(SplinePointer<double> function) : Spline(function->breaks()), m_function(std::move(function)) {}

    std::optional<int> degree() const override
    {
        const std::optional<int> ofFunction = m_function->degree();
        return ofFunction ? std::optional(std::max(*ofFunction, 1)) : std::nullopt;
    }

    int continuity(std::size_t breakIndex) const override { return m_function->continuity(breakIndex); }

    Vec2 derivative(Place place, int order) const override
    {
        const double x = order == 0 ? breaks().parameterAt(place) : order == 1 ? 1 : 0;
        return {x, m_function->derivative(place, order)};
    }

private:
    SplinePointer<double> m_function;
};

SplinePointer<Vec2> cubicGraphOf(const CubicSpline<double>& function, std::vector<Vec2> points)
{
    const Breaks& x = function.breaks();
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i].y = function.points()[i];
    if (function.degree() == 1)
        return std::make_unique<CubicPath>(x, std::move(points));
    auto handles = tabulate(x.spanCount(), [steps = x.steps(), ofY = function.handles()](std::size_t i) {
        return Handles<Vec2>{{steps[i] / 3, ofY[i].leaving}, {-steps[i] / 3, ofY[i].arriving}};
    });
    const int usual = function.continuity(1);
    auto graph = std::make_unique<CubicPath>(x, std::move(points), std::move(handles), usual);
    for (std::size_t i = 0, last = x.spanCount(); i <= last; ++i) {
        if (function.continuity(i) != usual || i == 0 || i == last)
            graph->setContinuity(i, function.continuity(i));
    }
    return graph;
}

} // namespace

SplinePointer<Vec2> graphOf(SplinePointer<double> function, std::vector<Vec2> points)
{
    if (const auto* cubic = dynamic_cast<const CubicSpline<double>*>(function.get()))
        return cubicGraphOf(*cubic, std::move(points));
    return std::make_unique<Graph>(std::move(function));
}

bool wrapsFunction(const Spline<Vec2>& spline)
{
    return dynamic_cast<const Graph*>(&spline) != nullptr;
}

} // namespace batten
