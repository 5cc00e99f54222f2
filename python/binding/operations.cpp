// Curves from curves.

#include "python/binding/binding.h"

#include <batten/control.h>
#include <batten/cutting.h>
#include <batten/editing.h>
#include <batten/fitting.h>
#include <batten/functions.h>
#include <batten/regions.h>
#include <batten/symmetry.h>

namespace batten::python {
namespace {

using CurveList = std::vector<Handle>;
using Indices = std::vector<std::size_t>;

std::vector<CurveSpec> specsOf(const CurveList& curves)
{
    std::vector<CurveSpec> specs;
    for (const Handle& solved : curves) {
        if (!solved)
            throw Error("None is no curve.");
        specs.push_back(solved->spec);
    }
    return specs;
}

/// Binds a method that returns `work(solved, arguments..., progress)`, as patiently() does.
template <class... Arguments, class Work>
void defineUnbounded(SolvedClass& type, const char* name, Work work)
{
    type.def(name, [work](const Handle& self, const Arguments&... arguments) {
        return patiently(unbounded, [=](const Progress& progress) { return work(*self, arguments..., progress); });
    });
}

/// `work(specs, progress)`, as patiently() does it.
template <class Work>
auto workOn(const CurveList& curves, Work work)
{
    return patiently(unbounded,
                     [work, specs = specsOf(curves)](const Progress& progress) { return work(specs, progress); });
}

template <class Made, class SpecOf = std::identity>
CurveList solveEach(std::vector<Made> made, const Progress& progress, SpecOf specOf = {})
{
    CurveList curves;
    for (Made& one : made) {
        progress(1);
        curves.push_back(solve(std::move(std::invoke(specOf, one))));
    }
    return curves;
}

/// Binds an operation of the library that takes a spec and one number.
template <class Number>
void defineFitting(SolvedClass& type, const char* name, CurveSpec (*make)(const CurveSpec&, Number, const Progress&))
{
    defineUnbounded<Number>(type, name, [make](const Solved& self, Number number, const Progress& progress) {
        return solve(make(self.spec, number, progress));
    });
}

std::pair<Handle, std::vector<std::string>> faired(const Solved& solved, double tolerance, const Indices& only,
                                                   std::optional<double> smallestRadius, bool onlyEases,
                                                   const Progress& progress)
{
    if (!std::ranges::is_sorted(only) || (!only.empty() && only.back() >= solved.spec.points.size()))
        throw Error("The curve has no such points.");
    Faired result = fairCurve(solved.spec, tolerance, {only, smallestRadius, onlyEases}, progress);
    return {solve(std::move(result.spec)), std::move(result.notes)};
}

/// With the corners that had no room.
std::pair<Handle, std::vector<Vec2>> filleted(const Solved& solved, double radius, const Progress& progress)
{
    CutCorners cut = withCornersCut(solved.spec, CornerCut::Fillet, radius, {}, progress);
    std::vector<Vec2> left(cut.noRoom.size());
    std::ranges::transform(cut.noRoom, left.begin(), &Corner::position);
    return {solve(std::move(cut.spec)), std::move(left)};
}

Handle mirroredAbout(const Solved& solved, Vec2 from, Vec2 to, const Progress& /*progress*/)
{
    const CurveSpec& spec = solved.spec;
    const MirrorLine axis = MirrorLine::between(from, to);
    return solve(isLoop(spec.settings) ? madeSymmetric(spec, axis, 1e-9 * Box::around(spec.points).size()).spec
                                       : mirrored(spec, axis).spec);
}

/// What `edit` makes of the curve, whose span `i` should then have its middle at `middleOf(i)`. A method that would
/// draw another shape through the new points gives way to cubics.
template <class Edit, class MiddleOf>
Handle keepingShape(const Solved& solved, Edit edit, MiddleOf middleOf)
{
    Handle edited = solve(edit(solved.spec));
    const Spline<Vec2>& spline = edited->curve.spline();
    const Box box = Box::around(edited->spec.points);
    bool isKept = spline.spanCount() == solved.curve.spline().spanCount();
    for (std::size_t span = 0; isKept && span < spline.spanCount(); ++span)
        isKept = distance(spline.value({span, 0.5}), middleOf(span)) <= 1e-9 * box.size() + 1e-13 * norm(box.center());
    return isKept ? edited : solve(edit(withFrozenParameters(editableCurveOf(solved.curve))));
}

Handle reversedCurve(const Solved& solved, const Progress& /*progress*/)
{
    const Spline<Vec2>& old = solved.curve.spline();
    const std::size_t count = old.spanCount();
    const std::size_t first = 2 * count - (solved.curve.isLoop() ? 2 : 1); // A loop starts at what was its last point.
    return keepingShape(
        solved, [](const CurveSpec& spec) { return reversed(spec); },
        [&](std::size_t span) {
            return old.value({(first - span) % count, 0.5});
        });
}

Handle transformedCurve(const Solved& solved, Vec2 xAxis, Vec2 yAxis, Vec2 offset, const Progress& /*progress*/)
{
    const Affine map{xAxis, yAxis, offset};
    return keepingShape(
        solved, [&](const CurveSpec& spec) { return transformed(spec, map); },
        [&](std::size_t span) {
            return map(solved.curve.spline().value({span, 0.5}));
        });
}

/// The first `split` curves with the rest.
CurveList combinedCurves(const CurveList& curves, std::size_t split, Combination combination)
{
    return workOn(curves, [=](std::span<const CurveSpec> specs, const Progress& progress) {
        const std::size_t count = std::min(split, specs.size());
        return solveEach(combined(specs.first(count), specs.subspan(count), combination, progress), progress,
                         &Outline::spec);
    });
}

auto kerfed(const CurveList& curves, double width)
{
    return workOn(curves, [width](std::span<const CurveSpec> specs, const Progress& progress) {
        CuttingPlan plan = planCut(specs, std::vector(specs.size(), width), progress);
        std::vector<std::tuple<Flaw::Kind, std::size_t, Vec2>> flaws;
        for (const Flaw& flaw : plan.flaws)
            flaws.emplace_back(flaw.kind, flaw.curve, flaw.position);
        return std::pair(solveEach(std::move(plan.outlines), progress, &Outline::spec), std::move(flaws));
    });
}

/// The new curves, each with the indices of its parts; those that repeat another; and where three ends meet.
auto joinedCurves(const CurveList& curves, double gap)
{
    return workOn(curves, [gap](std::span<const CurveSpec> specs, const Progress& progress) {
        Joining joining = joinEnds(specs, gap, gap, progress);
        std::vector<Indices> parts(joining.curves.size());
        std::ranges::transform(joining.curves, parts.begin(), &JoinedCurve::parts);
        return std::tuple(solveEach(std::move(joining.curves), progress, &JoinedCurve::spec), std::move(parts),
                          std::move(joining.duplicates), std::move(joining.branches));
    });
}

void bindWorkOnMany(py::module_& module)
{
    py::enum_<Combination>(module, "Combination", py::module_local())
        .value("UNION", Combination::Union)
        .value("DIFFERENCE", Combination::Difference)
        .value("INTERSECTION", Combination::Intersection);
    py::enum_<Flaw::Kind>(module, "Flaw", py::module_local())
        .value("OPEN", Flaw::Kind::Open)
        .value("CROSSING", Flaw::Kind::Crossing)
        .value("DOUBLED", Flaw::Kind::Doubled)
        .value("NEARLY_DOUBLED", Flaw::Kind::NearlyDoubled)
        .value("VANISHES", Flaw::Kind::Vanishes)
        .value("NARROW", Flaw::Kind::Narrow);
    module.def("combine", combinedCurves);
    module.def("kerf", kerfed);
    module.def("join", joinedCurves);
    module.def("depths", [](const CurveList& curves) { return workOn(curves, depthsAmong); });
}

} // namespace

void bindOperations(py::module_& module, SolvedClass& type)
{
    bindWorkOnMany(module);
    defineFitting(type, "simplify", simplify);
    defineFitting(type, "resample_to_count", resampleToCount);
    defineFitting(type, "resample_to_spacing", resampleToSpacing);
    defineFitting(type, "to_arcs", toLinesAndArcs);
    defineUnbounded<double, Indices, std::optional<double>, bool>(type, "fair", faired);
    defineUnbounded<double>(
        type, "simplify_function", [](const Solved& self, double tolerance, const Progress& progress) {
            std::optional<CurveSpec> simple = simplifyFunction(self.curve, self.repeats(), tolerance, progress);
            return simple ? solve(std::move(*simple)) : nullptr;
        });
    defineUnbounded<double>(type, "fillet", filleted);
    defineUnbounded<Vec2, Vec2>(type, "mirror", mirroredAbout);
    defineUnbounded<double, int>(type, "to_control",
                                 [](const Solved& self, double tolerance, int degree, const Progress& progress) {
                                     return solve(toControlCurve(self.spec, tolerance, degree, progress));
                                 });
    defineUnbounded<double, std::optional<double>, bool>(
        type, "offset",
        [](const Solved& self, double distance, std::optional<double> tolerance, bool mitres,
           const Progress& progress) {
            return solveEach(offsetWithArcs(self.spec, distance, {tolerance, mitres}, progress), progress);
        });
    defineBounded(type, "reverse", reversedCurve);
    defineBounded<Vec2, Vec2, Vec2>(type, "transform", transformedCurve);
}

} // namespace batten::python
