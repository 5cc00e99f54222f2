#include "methods.h"

#include <batten/error.h>

#include <array>

namespace batten {
namespace {

struct MethodRow {
    MethodInfo info;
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
              fitCubic,
              fitCubic},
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
