// A loop lies in another if the other encloses all the places just inside its runs.

#include "nesting.h"

#include "../measures/sampling.h"

namespace batten {

Nesting::Nesting(const Arrangement& arrangement, std::size_t split, const Progress& progress)
    : m_split(split), m_sides(arrangement.runs().size()), m_containers(arrangement.edges().chainCount()),
      m_depths(m_containers.size())
{
    const std::vector<Arrangement::Run>& runs = arrangement.runs();
    forEachIndex(m_sides.size(), progress, [&](std::size_t run) {
        if (runs[run].twin != run)
            return;
        for (const Edges::Winding& winding : arrangement.windingsBeside(run)) {
            if (winding.left != 0)
                m_sides[run][0].push_back(winding.chain);
            if (winding.right != 0)
                m_sides[run][1].push_back(winding.chain);
        }
        for (std::size_t twin = run, count = 0; twin != run || count == 0; twin = runs[twin].nextTwin, ++count) {
            for (const Loops& side : m_sides[run])
                narrowContainers(runs[twin].chain, side);
        }
    });

    std::vector<std::size_t> outermostFirst(m_depths.size());
    std::iota(outermostFirst.begin(), outermostFirst.end(), std::size_t{0});
    std::ranges::stable_sort(outermostFirst, {}, [this](std::size_t chain) { return m_containers[chain].size(); });
    for (const std::size_t chain : outermostFirst) {
        for (const std::size_t outer : m_containers[chain]) {
            if (liesIn(chain, outer))
                m_depths[chain] = std::max(m_depths[chain], m_depths[outer] + 1);
        }
    }
    for (std::array<Loops, 2>& sides : m_sides) { // So that the hole which decides is found at once.
        for (Loops& side : sides)
            std::ranges::sort(side, std::greater(), [this](std::size_t chain) { return m_depths[chain]; });
    }
}

void Nesting::narrowContainers(std::size_t chain, const Loops& side)
{
    if (!std::ranges::binary_search(side, chain))
        return;
    Loops& containers = m_containers[chain]; // A loop is among its own, so they are never none again.
    if (containers.empty())
        containers = side;
    std::erase_if(containers, [&](std::size_t other) { return !std::ranges::binary_search(side, other); });
}

bool Nesting::liesIn(std::size_t inner, std::size_t outer) const
{
    return isInGroup(inner, outer >= m_split) && std::ranges::binary_search(m_containers[inner], outer) &&
           !std::ranges::binary_search(m_containers[outer], inner);
}

bool Nesting::isMaterial(const Loops& enclosing, bool second) const
{
    return std::ranges::any_of(enclosing, [&](std::size_t outline) {
        const auto isItsHole = [&](std::size_t hole) { return m_depths[hole] % 2 == 1 && liesIn(hole, outline); };
        return isInGroup(outline, second) && m_depths[outline] % 2 == 0 && std::ranges::none_of(enclosing, isItsHole);
    });
}

std::vector<Hand> Nesting::handsOf(const std::function<bool(bool, bool)>& holds) const
{
    const auto isHeld = [&](const Loops& side) { return holds(isMaterial(side, false), isMaterial(side, true)); };
    std::vector<Hand> hands(m_sides.size());
    std::ranges::transform(m_sides, hands.begin(),
                           [&](const auto& sides) { return handOf(isHeld(sides[0]), isHeld(sides[1])); });
    return hands;
}

std::vector<Rim> rimsOf(std::span<const Chain> chains, std::size_t split, const std::function<bool(bool, bool)>& holds,
                        const std::function<void(const Arrangement&)>& inspect, const Progress& progress)
{
    const Edges edges(chains, stageOf(progress, 0, 0.1));
    const double reach = reachWithin(edges.bounds());
    std::optional<Nesting> nesting;
    const Judge judge = [&](const Arrangement& arrangement, const Progress& ofJudging) {
        if (inspect)
            inspect(arrangement);
        return nesting.emplace(arrangement, split, ofJudging).handsOf(holds);
    };
    std::vector<Rim> rims;
    for (const Circuit& circuit : circuitsOf(edges, {reach}, judge, stageOf(progress, 0.1, 1))) {
        Chain chain = chainOf(circuit, chains, reach);
        const double area = chain.links.size() < 2 ? 0 : chain.area();
        if (std::abs(area) <= reach * chain.length() / 2)
            continue;
        const Portion first = std::ranges::min(circuit.portions, {}, &Portion::chain);
        const std::size_t depth = nesting ? nesting->depthOf(first.chain) : 0;
        rims.push_back({std::move(chain), first.chain, circuit.isWhole, first.isReversed, area < 0,
                        depth + ((depth % 2 == 1) == (area < 0) ? 0 : 1)});
    }
    std::ranges::stable_sort(rims, {}, &Rim::source);
    return rims;
}

} // namespace batten
