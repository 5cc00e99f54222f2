// Curves to and from other forms: polynomial pieces, B-splines and SVG's path data.

#include "python/binding/binding.h"

#include "notation/path_data.h"

#include <batten/editing.h>
#include <batten/forms.h>
#include <batten/functions.h>

namespace batten::python {
namespace {

/// Past this, powers of t lose more digits than cubics do.
constexpr int highestExactDegree = 9;

/// `convert(spline)`, or if the spline is no polynomial of a low degree, that of cubics near it.
template <class Convert>
auto converted(const Handle& solved, std::optional<double> tolerance, Convert convert)
{
    return patiently(tolerance ? unbounded : solved->size(), [=](const Progress& /*progress*/) {
        const Spline<Vec2>& spline = solved->curve.spline();
        if (spline.degree() && spline.degree() <= highestExactDegree)
            return convert(spline);
        return convert(toCubicPath(spline, tolerance));
    });
}

py::tuple piecesOf(const Handle& solved, std::optional<double> tolerance)
{
    const PiecewisePolynomial<Vec2> pieces = converted(solved, tolerance, toPiecewisePolynomial<Vec2>);
    const std::span<const Vec2> first = pieces.coefficients(0);
    return py::make_tuple(arrayOf(pieces.breaks().values()),
                          arrayOf({first.data(), first.size() * pieces.spanCount()}));
}

py::tuple bSplineOf(const Handle& solved, std::optional<double> tolerance)
{
    const BSpline<Vec2> spline = converted(solved, tolerance, toBSpline<Vec2>);
    return py::make_tuple(arrayOf(spline.knots()), arrayOf(spline.coefficients()), spline.degree());
}

/// The editable form of a periodic function, from that of one period. Its end handles are kept at the seam.
CurveSpec asPeriodic(CurveSpec spec, const Curve& curve)
{
    spec.settings.closed = true;
    spec.settings.start.clear();
    spec.settings.end.clear();
    spec.points.back().y = spec.points.front().y;
    if (curve.spline().continuity(0) < 2 || curve.spline().degree() > 3)
        spec.joints[0] = {Joint::Kind::Corner, handleAt(curve, Side::End), handleAt(curve, Side::Start)};
    return spec;
}

Handle curveOfPieces(const py::handle& breaks, const py::handle& coefficients, int degree, std::vector<int> continuity,
                     bool closed, bool isGraph)
{
    if (degree < 1 || degree > highestExactDegree)
        throw Error("The degree of the spline is " + std::to_string(degree) + ", but must be from 1 to 9.");
    const Curve curve =
        Curve::of(std::make_unique<PiecewisePolynomial<Vec2>>(Breaks::fromValues(numbersIn(breaks)), degree,
                                                              pointsIn(coefficients), std::move(continuity)),
                  closed && !isGraph);
    return patiently(curve.spline().spanCount(), [=](const Progress& /*progress*/) {
        CurveSpec spec =
            editableCurveOf(curve, isGraph, isGraph ? std::optional(toleranceForY(curve.spline())) : std::nullopt);
        return std::make_shared<Solved>(
            Solved{closed && isGraph ? asPeriodic(std::move(spec), curve) : std::move(spec), curve});
    });
}

std::vector<Handle> curvesOfPathData(const std::string& latin1)
{
    return patiently(latin1.size() / 8, [latin1](const Progress& progress) {
        PathBuilder builder([&](std::size_t /*count*/) { progress(0); });
        try {
            readPathData(latin1, builder);
        } catch (const Error& error) {
            throw Error(std::string("The path data is faulty: ") + error.what());
        }
        std::vector<Handle> curves;
        for (const Subpath& subpath : builder.take()) {
            progress(0);
            if (std::optional<CurveSpec> spec = curveOf(subpath, {}))
                curves.push_back(solve(std::move(*spec)));
        }
        return curves;
    });
}

std::string pathDataOf(const Handle& solved, std::optional<double> tolerance, std::optional<Vec2> topLeft)
{
    return patiently(tolerance ? unbounded : solved->size(), [=](const Progress& progress) {
        std::string text;
        const auto write = [&](std::string_view more) { text += more; };
        writePathData(toCompactPath(solved->curve.spline(), tolerance), solved->curve.isLoop(), {topLeft}, write,
                      progress);
        return text;
    });
}

} // namespace

void bindNotations(py::module_& module, SolvedClass& type)
{
    module.def("of_pieces", curveOfPieces);
    module.def("of_path_data", curvesOfPathData);
    type.def("pieces", piecesOf);
    type.def("bspline", bSplineOf);
    type.def("path_data", pathDataOf);
}

} // namespace batten::python
