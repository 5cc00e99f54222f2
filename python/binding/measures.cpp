#include "python/binding/binding.h"

#include <batten/graph_measures.h>
#include <batten/measures.h>

namespace batten::python {
namespace {

/// Between t and the distance along a curve, which it keeps alive.
struct Ruler {
    Handle solved;
    ArcLength arc;

    Ruler(Handle curve, const Progress& progress) : solved(std::move(curve)), arc(solved->curve.spline(), progress) {}

    double lengthAt(double t) const
    {
        Place place = solved->placeAt(t);
        place.u = std::clamp(place.u, 0.0, 1.0);
        return arc.at(place);
    }

    double parameterAt(double length) const
    {
        const double laps = solved->repeats() && length != arc.total() ? std::floor(length / arc.total()) : 0;
        return solved->curve.spline().breaks().parameterAt(arc.placeAt(length - laps * arc.total()));
    }
};

template <class F>
py::object eachOf(const py::handle& inputs, F f)
{
    return rowsFor(inputs, 1, [&](std::span<double> batch, std::span<double> rows) {
        std::ranges::transform(batch, rows.begin(), f);
    });
}

/// Binds a measure that the library takes of a spline.
void defineOfSpline(SolvedClass& type, const char* name, double (*measure)(const Spline<Vec2>&, const Progress&))
{
    defineBounded(type, name, [measure](const Solved& self, const Progress& progress) {
        return measure(self.curve.spline(), progress);
    });
}

void bindRuler(py::module_& module, SolvedClass& type)
{
    py::class_<Ruler, std::shared_ptr<Ruler>>(module, "Ruler", py::module_local(), py::is_final())
        .def("total", [](const Ruler& self) { return self.arc.total(); })
        .def("length_at", [](const Ruler& self,
                             const py::handle& t) { return eachOf(t, [&](double at) { return self.lengthAt(at); }); })
        .def("t_at", [](const Ruler& self, const py::handle& lengths) {
            return eachOf(lengths, [&](double length) { return self.parameterAt(length); });
        });
    type.def("ruler", [](const Handle& self) {
        return patiently(self->size(),
                         [self](const Progress& progress) { return std::make_shared<Ruler>(self, progress); });
    });
}

void bindMeasuresOfGraphs(SolvedClass& type)
{
    defineBounded<double, double>(type, "integral",
                                  [](const Solved& self, double from, double to, const Progress& /*progress*/) {
                                      return integralOf(self.curve, from, to);
                                  });
    defineBounded(type, "graph_measures", [](const Solved& self, const Progress& progress) {
        GraphMeasures found = measureGraph(self.curve, approximatedPoints(self.spec), progress);
        return std::tuple(std::move(found.zeros), std::move(found.minima), std::move(found.maxima),
                          found.rmsResidual.value_or(0));
    });
}

} // namespace

void bindMeasures(py::module_& module, SolvedClass& type)
{
    bindRuler(module, type);
    bindMeasuresOfGraphs(type);
    defineOfSpline(type, "area", areaOf);
    defineOfSpline(type, "bending_energy", bendingEnergyOf);
    type.def("curvature", [](const Solved& self, const py::handle& t) {
        return eachOf(t, [&](double at) { return curvatureAt(self.curve.spline(), self.placeAt(at)); });
    });
    defineBounded(type, "bounds", [](const Solved& self, const Progress& /*progress*/) {
        const Box box = boundsOf(self.curve.spline());
        return std::tuple(box.min.x, box.min.y, box.max.x, box.max.y);
    });
    defineBounded(type, "tightest_bend", [](const Solved& self, const Progress& progress) {
        const Bend bend = tightestBendOf(self.curve.spline(), progress);
        return std::pair(bend.spot.t, bend.curvature);
    });
    defineBounded(type, "fairness", [](const Solved& self, const Progress& progress) {
        const Fairness fairness = fairnessOf(self.curve, progress);
        return std::tuple(fairness.elasticEnergy, fairness.curvatureVariation, fairness.curvatureJumps);
    });
    defineBounded(type, "inflections", [](const Solved& self, const Progress& progress) {
        std::vector<double> t;
        for (const Spot& spot : inflectionsOf(self.curve, progress))
            t.push_back(spot.t);
        return t;
    });
    defineBounded(type, "self_intersections", [](const Solved& self, const Progress& progress) {
        std::vector<std::pair<double, double>> t;
        for (const Crossing& crossing : selfIntersectionsOf(self.curve, progress))
            t.emplace_back(crossing.spot.t, crossing.laterT);
        const bool isCutShort = t.size() >= crossingLimit;
        return std::pair(std::move(t), isCutShort);
    });
    defineBounded(type, "max_distance", [](const Solved& self, const Progress& progress) {
        const std::span<const Vec2> points = approximatedPoints(self.spec);
        return points.empty() ? 0 : largestDistance(self.curve.spline(), points, progress);
    });
}

} // namespace batten::python
