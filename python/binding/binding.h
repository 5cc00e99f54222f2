#pragma once

// The private module batten._core, whose interface is in _core.pyi. The package round it has the names that people use.

#include "python/binding/arrays.h"
#include "python/binding/interpreter.h"

#include <batten/curve.h>

namespace batten::python {

/// A curve with what defines it. It never changes, and Python gets only copies of its parts: so no reference into it
/// can dangle, and any thread may read it.
struct Solved {
    /// Of a curve that came as a spline, an editable one of that shape.
    CurveSpec spec;
    Curve curve;

    std::size_t size() const { return std::max(spec.points.size(), curve.spline().spanCount()); }
    bool isGraph() const { return batten::isGraph(spec.settings); }
    /// Whether it starts again where its t ends.
    bool repeats() const { return isGraph() ? spec.settings.closed : curve.isLoop(); }
    /// On the spline, for any finite t.
    Place placeAt(double t) const;
};

using Handle = std::shared_ptr<Solved>;
using SolvedClass = py::class_<Solved, Handle>;

Handle solve(CurveSpec spec);

/// Binds a method that returns `work(solved, arguments..., progress)`, as patiently() does. It is quick on a small
/// curve.
template <class... Arguments, class Work>
void defineBounded(SolvedClass& type, const char* name, Work work)
{
    type.def(name, [work](const Handle& self, const Arguments&... arguments) {
        return patiently(self->size(), [=](const Progress& progress) { return work(*self, arguments..., progress); });
    });
}

void bindCurves(py::module_& module, SolvedClass& type);
void bindMeasures(py::module_& module, SolvedClass& type);
void bindNotations(py::module_& module, SolvedClass& type);
void bindOperations(py::module_& module, SolvedClass& type);

} // namespace batten::python
