#include "methods.h"

#include <batten/error.h>

#include <array>

namespace batten {
namespace {

struct MethodRow {
    MethodInfo info;
    bool isLocalCubic;
    SplinePointer<double> (*fitFunction)(Problem<double>);
    SplinePointer<Vec2> (*fitCurve)(Problem<Vec2>);
};

/// In the order of the enumeration.
constexpr std::array methodTable{
    MethodRow{{.id = Method::Cubic,
               .name = "cubic",
               .title = "Cubic spline",
               .summary = "The smoothest curve through the points: what a bent strip of wood would do.",
               .takesEnds = true,
               .takesJoints = true},
              true,
              fitCubic,
              fitCubic},
    MethodRow{
        {.id = Method::Linear, .name = "linear", .title = "Linear", .summary = "Straight lines from point to point."},
        true,
        fitLinear,
        fitLinear},
    MethodRow{{.id = Method::BSpline,
               .name = "bspline",
               .title = "B-spline",
               .summary = "A spline of any degree, with your choice of derivatives at the ends.",
               .takesEnds = true,
               .lowestDegree = 1,
               .highestDegree = 9},
              false,
              fitBSpline,
              fitBSpline},
    MethodRow{{.id = Method::QuadraticCardinal,
               .name = "quadratic-cardinal",
               .title = "Quadratic cardinal",
               .summary = "Parabolas on even knots, with the points midway between them.",
               .takesParametrization = false},
              false,
              fitQuadraticCardinal,
              fitQuadraticCardinal},
    MethodRow{{.id = Method::Lagrange,
               .name = "lagrange",
               .title = "Lagrange polynomial",
               .summary = "One polynomial through all points. With many, it swings wildly."},
              false,
              fitLagrange,
              fitLagrange},
    MethodRow{{.id = Method::FourPoint,
               .name = "four-point",
               .title = "Four-point cubics",
               .summary = "One cubic through each four points, with a kink where two meet."},
              false,
              fitFourPoint,
              fitFourPoint},
    MethodRow{{.id = Method::Gaussian,
               .name = "gaussian",
               .title = "Gaussian",
               .summary = "A sum of bell curves, one on each point.",
               .takesSigma = true},
              false,
              fitGaussian,
              fitGaussian},
    MethodRow{{.id = Method::LeastSquares,
               .name = "least-squares",
               .title = "Least squares",
               .summary = "The polynomial that passes nearest to the points: for noisy data.",
               .takesRidge = true,
               .interpolates = false,
               .lowestDegree = 1,
               .highestDegree = 30},
              false,
              fitLeastSquares,
              fitLeastSquares},
    MethodRow{{.id = Method::CatmullRom,
               .name = "catmull-rom",
               .title = "Catmull–Rom",
               .summary = "Each tangent comes from the two neighbours, so an edit stays local."},
              true,
              fitCatmullRom,
              fitCatmullRom},
    MethodRow{{.id = Method::Pchip,
               .name = "pchip",
               .title = "PCHIP",
               .summary = "Never overshoots: x and y rise and fall only where the points do."},
              true,
              fitPchip,
              fitPchip},
    MethodRow{{.id = Method::Akima,
               .name = "akima",
               .title = "Akima",
               .summary = "Keeps straight stretches straight, and is calm round an outlier."},
              true,
              fitAkima,
              fitAkima},
};

const MethodRow& rowOf(Method method)
{
    return methodTable.at(static_cast<std::size_t>(method));
}

} // namespace

std::span<const MethodInfo> methods()
{
    static constexpr auto infos = [] {
        std::array<MethodInfo, methodTable.size()> result{};
        std::ranges::transform(methodTable, result.begin(), &MethodRow::info);
        return result;
    }();
    return infos;
}

const MethodInfo& infoOf(Method method)
{
    return rowOf(method).info;
}

bool isLocalCubic(Method method)
{
    return rowOf(method).isLocalCubic;
}

template <Value V>
SplinePointer<V> fit(Method method, Problem<V> problem)
{
    const MethodRow& row = rowOf(method);
    const MethodInfo& info = row.info;
    if (info.highestDegree > 0 && (problem.degree < info.lowestDegree || problem.degree > info.highestDegree))
        throw Error("The degree " + std::to_string(problem.degree) + " is outside the limits of " +
                    std::string(info.name) + ", which are " + std::to_string(info.lowestDegree) + " to " +
                    std::to_string(info.highestDegree) + ".");
    if constexpr (std::same_as<V, double>)
        return row.fitFunction(std::move(problem));
    else
        return row.fitCurve(std::move(problem));
}

template SplinePointer<double> fit(Method, Problem<double>);
template SplinePointer<Vec2> fit(Method, Problem<Vec2>);

} // namespace batten
