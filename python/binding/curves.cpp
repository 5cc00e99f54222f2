// Making curves, and their values.

#include "python/binding/binding.h"
#include "python/binding/definition.h"

#include <batten/functions.h>
#include <batten/shapes.h>
#include <batten/turns.h>

namespace batten::python {
namespace {

/// Such a curve is solved sooner than another thread would find its memory.
bool isPlainCubic(const CurveSpec& spec)
{
    return infoOf(spec.settings.method).takesHandles && spec.joints.empty() && spec.bulges.empty();
}

Handle solveDefinition(const py::dict& definition, bool addsLoops)
{
    CurveSpec spec = specFrom(definition);
    const std::size_t count = spec.points.size() / (isPlainCubic(spec) ? 10'000 : 1);
    return patiently(count, [spec = std::move(spec), addsLoops](const Progress& /*progress*/) mutable {
        return solve(addsLoops ? withLoopsWhereNeeded(std::move(spec)) : std::move(spec));
    });
}

/// The y alone of a plain cubic function that is not periodic, which is half the work of its graph. Null for any other.
std::shared_ptr<Spline<double>> solveValues(const py::dict& definitionWithoutPoints, const py::handle& x,
                                            const py::handle& y)
{
    const CurveSpec spec = specFrom(definitionWithoutPoints);
    const Doubles xs(x);
    const Doubles ys(y);
    const Unlocked interpreter;
    try {
        std::vector<std::string> notes;
        const bool isPlain = isPlainCubic(spec) && !spec.settings.closed;
        std::shared_ptr values = isPlain ? fitFunction(xs.numbers(), ys.numbers(), spec.settings, &notes) : nullptr;
        return notes.empty() ? values : nullptr;
    } catch (const Error&) {
        return nullptr; // Its graph may have a solution, or else says why not.
    }
}

py::object evaluateValues(const Spline<double>& function, const py::handle& x, int order)
{
    return rowsFor(
        x, 1, [&](std::span<double> batch, std::span<double> y) { function.evaluate(batch, y, std::max(order, 0)); });
}

/// Rows of x and y, or with `onlyY` of y.
py::object evaluate(const Solved& solved, const py::handle& t, int order, bool onlyY)
{
    if (order < 0)
        throw Error("The order of a derivative cannot be negative.");
    const Curve& curve = solved.curve;
    std::vector<Vec2> values;
    std::vector<double> within;
    return rowsFor(t, onlyY ? 1 : 2, [&](std::span<double> batch, std::span<double> rows) {
        within.resize(solved.repeats() ? batch.size() : 0);
        for (std::size_t i = 0; i < within.size(); ++i)
            within[i] = withinPeriod(curve, batch[i]);
        values.resize(onlyY ? batch.size() : 0);
        const std::span<Vec2> out =
            onlyY ? std::span(values) : std::span(reinterpret_cast<Vec2*>(rows.data()), batch.size());
        curve.spline().evaluate(within.empty() ? batch : std::span(within), out, order);
        if (onlyY) {
            std::ranges::transform(values, rows.begin(), &Vec2::y);
        } else if (solved.isGraph() && order == 0) { // Its x goes on where its y repeats.
            for (std::size_t i = 0; i < batch.size(); ++i)
                out[i].x = batch[i];
        }
    });
}

py::object parametersOfPoints(const Solved& solved)
{
    const Curve& curve = solved.curve;
    std::vector<double> t(solved.spec.points.size());
    for (std::size_t point = 0; point < t.size(); ++point) {
        const bool closesLoop = point > 0 && curve.parameterOf(point) < t[point - 1]; // It repeats the first.
        t[point] = closesLoop ? curve.sites().back() : curve.parameterOf(point);
    }
    return arrayOf(t);
}

} // namespace

Place Solved::placeAt(double t) const
{
    return curve.spline().breaks().locate(repeats() ? withinPeriod(curve, t) : t);
}

Handle solve(CurveSpec spec)
{
    Curve curve(spec);
    return std::make_shared<Solved>(Solved{std::move(spec), std::move(curve)});
}

void bindCurves(py::module_& module, SolvedClass& type)
{
    module.def("solve", solveDefinition);
    module.def("solve_values", solveValues);
    py::class_<Spline<double>, std::shared_ptr<Spline<double>>>(module, "Values", py::module_local(), py::is_final())
        .def("evaluate", evaluateValues);
    module.def("circle", [](Vec2 center, double radius) { return solve(curveOfShape(Circle{center, radius})); });
    module.def("rectangle", [](Vec2 corner, Vec2 size, double radius) {
        return solve(curveOfShape(Rectangle{corner, size, radius}));
    });

    type.def("evaluate", evaluate);
    type.def("definition", [](const Solved& self) { return definitionOf(self.spec); });
    type.def("points", [](const Solved& self) { return arrayOf(self.spec.points); });
    type.def("t", parametersOfPoints);
    type.def("breaks", [](const Solved& self) { return arrayOf(self.curve.spline().breaks().values()); });
    type.def("domain", [](const Solved& self) {
        return std::pair(self.curve.spline().breaks().front(), self.curve.spline().breaks().back());
    });
    type.def("method", [](const Solved& self) { return infoOf(self.spec.settings.method).name; });
    type.def("param", [](const Solved& self) { return infoOf(self.spec.settings.parametrization).name; });
    type.def("is_graph", &Solved::isGraph);
    type.def("repeats", &Solved::repeats);
    type.def("degree", [](const Solved& self) { return self.curve.spline().degree(); });
    type.def("smoothing", [](const Solved& self) { return self.curve.smoothing(); });
    type.def("notes", [](const Solved& self) { return self.curve.notes(); });
    type.def("unsolved_spans", [](const Solved& self) { return self.curve.unsolvedSpans(); });
}

} // namespace batten::python
