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

/// Empties the loops whose boxes show that they neither lie in another nor hold one.
void dropUnnested(std::vector<Chain>& loops)
{
    std::vector<Box> boxes(loops.size());
    std::ranges::transform(loops, boxes.begin(), &Chain::bounds);
    const BoxIndex index(loops.size(), [&](std::size_t i) { return boxes[i].isEmpty() ? Box{{}, {}} : boxes[i]; });
    std::vector<bool> mayNest(loops.size());
    for (std::size_t i = 0; i < loops.size(); ++i) {
        std::size_t larger = 0;
        index.forEachIn(boxes[i], [&](std::size_t other) {
            const Box room = boxes[other].grown(1e-6 * boxes[other].size());
            larger += boxes[other].size() > 1.000001 * boxes[i].size() ? 1 : 0;
            if (other != i && room.contains(boxes[i].min) && room.contains(boxes[i].max))
                mayNest[i] = mayNest[other] = true;
        });
        if (larger > 150)
            throw ErrorAt("More loops than the limit of 150 lie over each other.", boxes[i].center());
    }
    for (std::size_t i = 0; i < loops.size(); ++i) {
        if (!mayNest[i])
            loops[i] = {};
    }
}

} // namespace

std::vector<std::size_t> depthsAmong(std::span<const CurveSpec> curves, const Progress& progress)
{
    std::vector<std::size_t> depths(curves.size());
    if (std::ranges::count_if(curves, isLoop, &CurveSpec::settings) < 2)
        return depths;
    std::vector<Chain> loops = loopsAmong(curves, stageOf(progress, 0, 0.2));
    dropUnnested(loops);
    const Edges edges(loops, stageOf(progress, 0.2, 0.3));
    const Arrangement arrangement(edges, {reachWithin(edges.bounds())}, stageOf(progress, 0.3, 0.8));
    const Nesting nesting(arrangement, curves.size(), stageOf(progress, 0.8, 1));
    for (std::size_t i = 0; i < depths.size(); ++i)
        depths[i] = nesting.depthOf(i);
    return depths;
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
