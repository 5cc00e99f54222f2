#include "methods.h"

#include <batten/error.h>

#include <array>

namespace batten {
namespace {

struct MethodRow {
    MethodInfo info;
    Influence influence = Influence::Local;
    SplinePointer<double> (*fitFunction)(Problem<double>) = nullptr;
    SplinePointer<Vec2> (*fitCurve)(Problem<Vec2>) = nullptr;
    bool takesDirections = false;
    Fitted (*fitWhole)(const Sites&, const Settings&, Notes&) = nullptr; ///< In place of the two above.
};

constexpr MethodOption degreeUpTo(int highest)
{
    return {.name = "degree",
            .symbol = "K",
            .title = "Degree",
            .summary = "The highest power of t. Higher is smoother, but swings more.",
            .lowest = 1,
            .highest = static_cast<double>(highest),
            .isWhole = true,
            .get = [](const Settings& settings) -> double { return settings.degree; },
            .set = [](Settings& settings, double value) { settings.degree = static_cast<int>(value); }};
}

constexpr std::array bsplineOptions{degreeUpTo(9)};

constexpr std::array gaussianOptions{
    MethodOption{.name = "sigma",
                 .symbol = "S",
                 .title = "Width σ",
                 .summary = "How wide each bump is, in mean steps between the points.",
                 .lowest = 0.01,
                 .highest = 1e6,
                 .get = [](const Settings& settings) { return settings.sigma; },
                 .set = [](Settings& settings, double value) { settings.sigma = value; }}};

constexpr std::array leastSquaresOptions{
    degreeUpTo(30), MethodOption{.name = "ridge",
                                 .symbol = "R",
                                 .title = "Ridge",
                                 .summary = "A penalty on large coefficients, which calms a high degree.",
                                 .highest = 1e100,
                                 .get = [](const Settings& settings) { return settings.ridge; },
                                 .set = [](Settings& settings, double value) { settings.ridge = value; }}};

constexpr std::array smoothingOptions{MethodOption{
    .name = "smoothing",
    .symbol = "LAMBDA",
    .title = "Weight λ",
    .summary = "The weight of the bending against the distances from the points. With 0 it interpolates.",
    .highest = std::numeric_limits<double>::max(),
    .get = [](const Settings& settings) { return settings.smoothing.value_or(std::nan("")); },
    .set = [](Settings& settings,
              double value) { settings.smoothing = std::isnan(value) ? std::nullopt : std::optional(value); },
    .unset = "by cross-validation"}};

/// In the order of the enumeration.
constexpr std::array methodTable{
    MethodRow{{.id = Method::Cubic,
               .name = "cubic",
               .title = "Cubic spline",
               .summary = "The classic smooth curve through the points, with handles and derivatives.",
               .takesJoints = true,
               .ends = EndRule::OneEach,
               .takesHandles = true},
              Influence::LocalCubic,
              fitCubic,
              fitCubic,
              true},
    MethodRow{{.id = Method::Linear,
               .name = "linear",
               .title = "Linear",
               .summary = "Straight lines from point to point.",
               .isStraight = true},
              Influence::LocalCubic,
              fitLinear,
              fitLinear},
    MethodRow{{.id = Method::BSpline,
               .name = "bspline",
               .title = "B-spline",
               .summary = "A spline of any degree, with your choice of derivatives at the ends.",
               .options = bsplineOptions,
               .ends = EndRule::Shared},
              Influence::Local,
              fitBSpline,
              fitBSpline},
    MethodRow{{.id = Method::QuadraticCardinal,
               .name = "quadratic-cardinal",
               .title = "Quadratic cardinal",
               .summary = "Parabolas on even knots, with the points midway between them.",
               .takesParametrization = false,
               .hasKnotsBetweenPoints = true},
              Influence::Local,
              fitQuadraticCardinal,
              fitQuadraticCardinal},
    MethodRow{{.id = Method::Lagrange,
               .name = "lagrange",
               .title = "Lagrange polynomial",
               .summary = "One polynomial through all points. With many, it swings wildly."},
              Influence::Global,
              fitLagrange,
              fitLagrange},
    MethodRow{{.id = Method::FourPoint,
               .name = "four-point",
               .title = "Four-point cubics",
               .summary = "One cubic through each four points, with a kink where two meet."},
              Influence::Local,
              fitFourPoint,
              fitFourPoint},
    MethodRow{{.id = Method::Gaussian,
               .name = "gaussian",
               .title = "Gaussian",
               .summary = "A sum of bell curves, one on each point.",
               .options = gaussianOptions},
              Influence::Global,
              fitGaussian,
              fitGaussian},
    MethodRow{{.id = Method::LeastSquares,
               .name = "least-squares",
               .title = "Least squares",
               .summary = "The polynomial that passes nearest to the points: for noisy data.",
               .interpolates = false,
               .options = leastSquaresOptions,
               .leavesGap = true},
              Influence::Global,
              fitLeastSquares,
              fitLeastSquares},
    MethodRow{{.id = Method::CatmullRom,
               .name = "catmull-rom",
               .title = "Catmull–Rom",
               .summary = "Each tangent comes from the two neighbours, so an edit stays local."},
              Influence::LocalCubic,
              fitCatmullRom,
              fitCatmullRom,
              true},
    MethodRow{{.id = Method::Pchip,
               .name = "pchip",
               .title = "PCHIP",
               .summary = "Never overshoots: x and y rise and fall only where the points do."},
              Influence::LocalCubic,
              fitPchip,
              fitPchip,
              true},
    MethodRow{{.id = Method::Akima,
               .name = "akima",
               .title = "Akima",
               .summary = "Keeps straight stretches straight, and is calm round an outlier."},
              Influence::LocalCubic,
              fitAkima,
              fitAkima,
              true},
    MethodRow{.info = {.id = Method::Hobby,
                       .name = "hobby",
                       .title = "Hobby",
                       .summary = "The round, relaxed curve of MetaPost and TikZ, with one Bézier for each span.",
                       .takesParametrization = false,
                       .takesJoints = true,
                       .ends = EndRule::Geometric,
                       .ownEnd = "The last span is nearly an arc."},
              .fitWhole = fitHobby},
    MethodRow{.info = {.id = Method::Spiro,
                       .name = "spiro",
                       .title = "Spiro",
                       .summary = "Euler spirals, as in type and roads: even curvature, and exact on circles.",
                       .takesParametrization = false,
                       .takesJoints = true,
                       .ends = EndRule::Geometric,
                       .takesCurvature = true,
                       .takesTurns = true,
                       .ownEnd = "The last span is an arc."},
              .fitWhole = fitSpiro},
    MethodRow{.info = {.id = Method::Elastica,
                       .name = "elastica",
                       .title = "Batten (elastica)",
                       .summary = "The shape of a real strip that is held at the points.",
                       .takesParametrization = false,
                       .takesJoints = true,
                       .ends = EndRule::Geometric,
                       .takesCurvature = true,
                       .ownEnd = "The strip runs out straight."},
              .fitWhole = fitElastica},
    MethodRow{.info = {.id = Method::Control,
                       .name = "control",
                       .title = "Control points",
                       .summary = "A B-spline that its points steer from aside, as in Rhino and AutoCAD.",
                       .takesParametrization = false,
                       .takesJoints = true,
                       .interpolates = false,
                       .options = bsplineOptions,
                       .isSteered = true},
              .fitWhole = fitControl},
    MethodRow{{.id = Method::Smoothing,
               .name = "smoothing",
               .title = "Smoothing spline",
               .summary = "A cubic that passes near noisy points, and finds out how near by itself.",
               .interpolates = false,
               .options = smoothingOptions},
              Influence::LocalCubic,
              fitSmoothing,
              fitSmoothing},
};

const MethodRow& rowOf(Method method)
{
    return methodTable.at(static_cast<std::size_t>(method));
}

/// The row's information, with what follows from it filled in.
constexpr MethodInfo completed(const MethodRow& row)
{
    MethodInfo info = row.info;
    info.takesEnds = info.ends != EndRule::None;
    info.fitsFunctions = info.ends != EndRule::Geometric && !info.isSteered;
    for (const MethodOption& option : info.options) {
        info.takesSigma |= option.name == "sigma";
        info.takesRidge |= option.name == "ridge";
        if (option.name == "degree") {
            info.lowestDegree = static_cast<int>(option.lowest);
            info.highestDegree = static_cast<int>(option.highest);
        }
    }
    return info;
}

} // namespace

std::span<const MethodInfo> methods()
{
    static constexpr auto infos = [] {
        std::array<MethodInfo, methodTable.size()> result{};
        std::ranges::transform(methodTable, result.begin(), completed);
        return result;
    }();
    return infos;
}

const MethodInfo& infoOf(Method method)
{
    return methods()[static_cast<std::size_t>(rowOf(method).info.id)];
}

bool takesDirections(Method method)
{
    return rowOf(method).takesDirections;
}

Influence influenceOf(Method method)
{
    return rowOf(method).influence;
}

bool findsOwnParameters(Method method)
{
    return rowOf(method).fitWhole != nullptr;
}

Fitted fitWhole(const Sites& sites, const Settings& settings, Notes& notes)
{
    requireOptionsWithinLimits(settings);
    return rowOf(settings.method).fitWhole(sites, settings, notes);
}

template <Value V>
SplinePointer<V> fit(Problem<V> problem)
{
    const MethodRow& row = rowOf(problem.settings->method);
    if (row.fitWhole)
        throw Error("The method " + std::string(row.info.name) +
                    " draws plane curves, and no function y(x). Choose another, such as cubic.");
    requireOptionsWithinLimits(*problem.settings);
    if constexpr (std::same_as<V, double>)
        return row.fitFunction(std::move(problem));
    else
        return row.fitCurve(std::move(problem));
}

template SplinePointer<double> fit(Problem<double>);
template SplinePointer<Vec2> fit(Problem<Vec2>);

} // namespace batten
