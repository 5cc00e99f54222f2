#include "document/comparison.h"

#include "document/text.h"

#include <batten/editing.h>
#include <batten/spans.h>

namespace batten {
namespace {

constexpr std::array<QRgb, 7> okabeIto{0xd55e00, 0x009e73, 0x0072b2, 0xe69f00, 0xcc79a7, 0x56b4e9, 0x777777};

void markOffScale(std::vector<Alternative>& alternatives)
{
    std::vector<double> sizes;
    sizes.reserve(alternatives.size());
    for (const Alternative& alternative : alternatives)
        sizes.push_back(alternative.measures.bounds.size());
    std::ranges::sort(sizes);
    for (Alternative& alternative : alternatives)
        alternative.isOffScale = alternative.measures.bounds.size() > 1.5 * sizes[(sizes.size() - 1) / 2];
}

/// Those that let a point be a corner, and so are for drawing, come first.
std::vector<MethodInfo> methodsInOrder()
{
    std::vector<MethodInfo> infos(methods().begin(), methods().end());
    std::ranges::stable_sort(infos, {},
                             [](const MethodInfo& info) { return std::pair(!heedsHandles(info), !info.takesJoints); });
    return infos;
}

} // namespace

std::vector<Alternative> compareParametrizations(const CurveSpec& spec, const Progress& progress)
{
    std::vector<Alternative> alternatives;
    for (const ParametrizationInfo& info : parametrizations()) {
        if (info.id == Parametrization::Given && spec.parameters.empty())
            continue;
        const auto index = static_cast<std::size_t>(info.id);
        if (info.id == Parametrization::X && hasArcs(spec))
            continue;
        const QColor color = QColor::fromRgb(okabeIto[index]);
        Alternative next{{{toQString(info.title), color}, withParametrization(spec, info.id)}, color, {}, {}};
        next.solved = SolvedCurve(next.curve.spec);
        if (!next.solved.curve())
            continue;
        next.measures = measure(*next.solved.curve(), {}, partOf(progress, index, okabeIto.size()));
        alternatives.push_back(std::move(next));
    }
    markOffScale(alternatives);
    return alternatives;
}

std::vector<Alternative> compareMethods(const CurveSpec& spec, const Progress& progress)
{
    const std::vector<MethodInfo> infos = methodsInOrder();
    std::vector<Alternative> alternatives;
    for (std::size_t index = 0; index < infos.size(); ++index) {
        const Progress part = partOf(progress, index, infos.size());
        report(part, 0);
        const std::size_t round = index / okabeIto.size();
        const QColor color =
            QColor::fromRgb(okabeIto[index % okabeIto.size()]).darker(100 + 60 * static_cast<int>(round));
        Alternative next{{{toQString(infos[index].title), color}, withMethod(spec, infos[index].id)}, color, {}, {}};
        if (isGraph(spec.settings) && !isGraph(next.curve.spec.settings))
            continue;
        next.solved = SolvedCurve(next.curve.spec);
        const Curve* curve = next.solved.curve();
        if (!curve)
            continue;
        next.measures.length = lengthOf(curve->spline(), partOf(part, 0, 4));
        next.measures.bounds = next.solved.tightBounds();
        next.measures.fairness = fairnessOf(*curve, partOf(part, 1, 4));
        next.measures.tightestBend = tightestBendOf(curve->spline(), partOf(part, 2, 4));
        next.measures.inflections = inflectionsOf(*curve, partOf(part, 3, 4));
        alternatives.push_back(std::move(next));
    }
    markOffScale(alternatives);
    return alternatives;
}

} // namespace batten
