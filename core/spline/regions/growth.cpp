// The raw offsets wind round just the places that are covered, so the true offset is those of their runs that have a
// winding number on the left and none on the right.

#include "growth.h"

#include "../measures/sampling.h"

namespace batten {
namespace {

/// Whether all of `leg` is within `reach` of one point or another of a chain.
bool isWithin(const Leg& leg, const ChainIndex& chain, double reach, int halvings)
{
    const std::optional<NearestPoint> foot = chain.nearest(leg.at(0.5), reach);
    if (!foot)
        return false;
    const auto isNear = [&](Vec2 point) { return distance(point, foot->position) < reach; };
    const auto [a, b, c, d] = leg.toBezier();
    const Vec2 farthest =
        leg.arc() && !leg.isLine() ? leg.at(leg.nearestTo(2 * leg.arc()->center() - foot->position)) : a;
    if (isNear(a) && isNear(d) && (leg.arc() ? isNear(farthest) : isNear(b) && isNear(c)))
        return true;
    return halvings > 0 && isWithin(leg.part(0, 0.5), chain, reach, halvings - 1) &&
           isWithin(leg.part(0.5, 1), chain, reach, halvings - 1);
}

std::vector<Hand> handsByWinding(const Arrangement& arrangement, const Progress& progress)
{
    std::vector<Hand> hands(arrangement.runs().size());
    forEachIndex(hands.size(), progress, [&](std::size_t run) {
        if (arrangement.runs()[run].isBuried || arrangement.runs()[run].twin != run)
            return;
        int left = 0;
        int right = 0;
        for (const Edges::Winding& winding : arrangement.windingsBeside(run)) {
            left += winding.left;
            right += winding.right;
        }
        hands[run] = handOf(left > 0, right > 0);
    });
    return hands;
}

} // namespace

Growth::Growth(std::span<const Chain> chains, std::span<const OffsetStyle> styles, const Progress& progress)
{
    const Progress ofRaws = stageOf(progress, 0, 0.4);
    for (std::size_t i = 0; i < chains.size(); ++i) {
        m_raws.push_back(rawOffsetOf(chains[i], styles[i], partOf(ofRaws, i, chains.size())));
        m_rawLoops.push_back(std::move(m_raws.back().loop));
        m_reach = std::min(m_reach, styles[i].tolerance / 100);
    }
    const Edges edges(m_rawLoops, stageOf(progress, 0.4, 0.45));
    m_reach = std::min(m_reach + 1e-14 * norm(edges.bounds().center()), reachWithin(edges.bounds()));

    // Where a curve is rough, its raw offset crosses itself all over; but nearly all of that is plainly covered.
    std::vector<std::optional<ChainIndex>> indexes(chains.size());
    const auto isBuried = [&](const Edge& edge) {
        std::optional<ChainIndex>& index = indexes[edge.chain];
        const OffsetStyle& style = styles[edge.chain];
        return m_raws[edge.chain].isBuried[edge.link] ||
               isWithin(edge.leg, index ? *index : index.emplace(chains[edge.chain]),
                        style.distance - 3 * style.tolerance, 2);
    };
    for (Circuit& circuit :
         circuitsOf(edges, {.reach = m_reach, .isBuried = isBuried}, handsByWinding, stageOf(progress, 0.45, 1))) {
        Chain chain = chainOf(circuit, m_rawLoops, m_reach);
        // A sliver that is thinner than the tolerance may be no more than the error of the fit.
        if (chain.links.size() > 1 &&
            std::abs(chain.area()) > styles[circuit.portions[0].chain].tolerance * chain.length() / 4)
            m_loops.push_back({std::move(circuit), std::move(chain)});
    }
}

} // namespace batten
