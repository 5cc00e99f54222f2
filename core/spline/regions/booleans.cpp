#include <batten/regions.h>

#include "nesting.h"

namespace batten {
namespace {

std::vector<Chain> loopsAmong(std::span<const CurveSpec> curves, const Progress& progress)
{
    std::vector<Chain> chains = chainsOf(curves, progress);
    for (Chain& chain : chains) {
        if (!chain.closed)
            chain = {};
    }
    return chains;
}

} // namespace

std::vector<bool> holesAmong(std::span<const CurveSpec> curves, const Progress& progress)
{
    std::vector<bool> holes(curves.size());
    if (std::ranges::count_if(curves, isLoop, &CurveSpec::settings) < 2)
        return holes;
    const Edges edges(loopsAmong(curves, stageOf(progress, 0, 0.2)), stageOf(progress, 0.2, 0.3));
    const Arrangement arrangement(edges, {reachWithin(edges.bounds())}, stageOf(progress, 0.3, 0.8));
    const Nesting nesting(arrangement, curves.size(), stageOf(progress, 0.8, 1));
    for (std::size_t i = 0; i < holes.size(); ++i)
        holes[i] = nesting.depthOf(i) % 2 == 1;
    return holes;
}

std::vector<Outline> combined(std::span<const CurveSpec> first, std::span<const CurveSpec> second,
                              Combination combination, const Progress& progress)
{
    std::vector<Chain> chains = loopsAmong(first, stageOf(progress, 0, 0.05));
    std::ranges::move(loopsAmong(second, stageOf(progress, 0.05, 0.1)), std::back_inserter(chains));
    const auto holds = [combination](bool isInFirst, bool isInSecond) {
        return combination == Combination::Union
                   ? isInFirst || isInSecond
                   : isInFirst && isInSecond == (combination == Combination::Intersection);
    };
    std::vector<Outline> outlines;
    for (Rim& rim : rimsOf(chains, first.size(), holds, {}, stageOf(progress, 0.1, 1))) {
        const CurveSpec& source = rim.source < first.size() ? first[rim.source] : second[rim.source - first.size()];
        outlines.push_back({rim.isWhole ? source : specOf(rim.isReversed ? reversed(std::move(rim.chain)) : rim.chain),
                            rim.source, rim.isHole});
    }
    return outlines;
}

} // namespace batten
