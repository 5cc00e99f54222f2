#include "document/comparison.h"

#include "document/text.h"

#include <batten/editing.h>
#include <batten/spans.h>

namespace batten {

std::vector<Alternative> compareParametrizations(const CurveSpec& spec, const Progress& progress)
{
    constexpr std::array<QRgb, 7> colors{0xd55e00, 0x009e73, 0x0072b2, 0xe69f00, 0xcc79a7, 0x56b4e9, 0x777777};
    std::vector<Alternative> alternatives;
    for (const ParametrizationInfo& info : parametrizations()) {
        if (info.id == Parametrization::Given && spec.parameters.empty())
            continue;
        const auto index = static_cast<std::size_t>(info.id);
        if (info.id == Parametrization::X && hasArcs(spec))
            continue;
        const QColor color = QColor::fromRgb(colors[index]);
        Alternative next{{{toQString(info.title), color}, withParametrization(spec, info.id)}, color, {}, {}};
        next.solved = SolvedCurve(next.curve.spec);
        if (!next.solved.curve())
            continue;
        next.measures = measure(*next.solved.curve(), {}, partOf(progress, index, colors.size()));
        alternatives.push_back(std::move(next));
    }
    std::vector<double> sizes;
    for (const Alternative& alternative : alternatives)
        sizes.push_back(alternative.measures.bounds.size());
    std::ranges::sort(sizes);
    for (Alternative& alternative : alternatives)
        alternative.isOffScale = alternative.measures.bounds.size() > 1.5 * sizes[(sizes.size() - 1) / 2];
    return alternatives;
}

} // namespace batten
