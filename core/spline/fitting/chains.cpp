#include "chains.h"

#include <batten/box_tree.h>

#include <utility>

namespace batten {
namespace {

Box boxOf(const Polyline& part)
{
    Box bounds;
    for (const Mark& mark : part)
        bounds.add(mark.point);
    return bounds;
}

double sizeOf(const Chain& chain)
{
    Box bounds;
    for (const Polyline& part : chain.parts)
        bounds.add(boxOf(part));
    return bounds.size();
}

/// For each open chain, the one that starts nearest to its end and is not taken. Marks those in `follows`.
std::vector<std::optional<std::size_t>> successorsOf(std::span<const Chain> chains, double gap,
                                                     std::vector<bool>& follows)
{
    const auto startOf = [&](std::size_t i) { return chains[i].parts.front().front().point; };
    const BoxTree starts(chains.size(), [&](std::size_t i) { return Box{startOf(i), startOf(i)}; });
    std::vector<std::optional<std::size_t>> next(chains.size());
    for (std::size_t i = 0; i < chains.size(); ++i) {
        const Vec2 end = chains[i].parts.back().back().point;
        const std::optional<std::size_t> found = starts.nearest(end, gap, [&](std::size_t j) {
            return follows[j] || (j == i && sizeOf(chains[i]) < 4 * gap) ? HUGE_VAL : distance(end, startOf(j));
        });
        if (found)
            follows[*found] = true;
        next[i] = found;
    }
    return next;
}

std::vector<Chain> linked(std::vector<Chain> chains, double gap)
{
    std::vector<Chain> result;
    std::vector<Chain> open;
    for (Chain& chain : chains)
        (chain.closed ? result : open).push_back(std::move(chain));
    std::vector<bool> follows(open.size());
    const std::vector<std::optional<std::size_t>> next = successorsOf(open, gap, follows);
    for (const bool loops : {false, true}) { // What is left when the open chains have been followed is loops.
        for (std::size_t first = 0; first < open.size(); ++first) {
            if (open[first].parts.empty() || follows[first] != loops)
                continue;
            Chain& chain = result.emplace_back(Chain{{}, loops});
            for (std::optional<std::size_t> i = first; i && !open[*i].parts.empty(); i = next[*i]) {
                for (Polyline& part : std::exchange(open[*i].parts, {}))
                    chain.parts.push_back(std::move(part));
            }
        }
    }
    return result;
}

} // namespace

std::vector<Chain> chainsOf(std::vector<Polyline> parts, double gap, double widerGap)
{
    std::vector<Chain> chains;
    for (Polyline& part : parts) {
        if (boxOf(part).size() > gap / 2)
            chains.emplace_back().parts.push_back(std::move(part));
    }
    return linked(linked(std::move(chains), gap), std::max(gap, widerGap));
}

std::vector<Chain> closedUp(std::vector<Chain> chains, double gap, double widestGap)
{
    while (gap < widestGap) {
        gap = std::min(2 * gap, widestGap);
        chains = linked(std::move(chains), gap);
    }
    std::erase_if(chains, [&](const Chain& chain) { return !chain.closed && sizeOf(chain) < 4 * widestGap; });
    return chains;
}

} // namespace batten
