#include "graph.h"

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

SplinePointer<Vec2> cubicGraphOf(const CubicSpline<double>& function)
{
    const Breaks& x = function.breaks();
    std::vector<Vec2> points(x.spanCount() + 1);
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i] = {x[i], function.points()[i]};
    if (function.degree() == 1)
        return std::make_unique<CubicPath>(x, std::move(points));
    std::vector<Handles<Vec2>> handles(x.spanCount());
    for (std::size_t i = 0; i < handles.size(); ++i)
        handles[i] = {{x.step(i) / 3, function.handles()[i].leaving}, {-x.step(i) / 3, function.handles()[i].arriving}};
    auto graph = std::make_unique<CubicPath>(x, std::move(points), std::move(handles), 0);
    for (std::size_t i = 0; i <= x.spanCount(); ++i)
        graph->setContinuity(i, function.continuity(i));
    return graph;
}

} // namespace

SplinePointer<Vec2> graphOf(SplinePointer<double> function)
{
    if (const auto* cubic = dynamic_cast<const CubicSpline<double>*>(function.get()))
        return cubicGraphOf(*cubic);
    return std::make_unique<Graph>(std::move(function));
}

} // namespace batten
