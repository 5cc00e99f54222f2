#include "edges.h"

#include "../algebra/scalar.h"
#include "../measures/sampling.h"

namespace batten {

Edges::Edges(std::span<const Chain> chains, const Progress& progress)
{
    std::vector<Box> chainBoxes(chains.size());
    for (std::size_t chain = 0; chain < chains.size(); ++chain) {
        m_firsts.push_back(m_edges.size());
        m_isLoop.push_back(chains[chain].closed);
        forEachIndex(chains[chain].links.size(), partOf(progress, chain, chains.size()), [&](std::size_t link) {
            const Leg& leg = chains[chain].links[link].leg;
            std::vector<double> ends = leg.turningPlaces();
            ends.push_back(1);
            double first = 0;
            for (const double last : ends) {
                if (const Leg part = leg.part(first, last); part.from() != part.to()) {
                    m_edges.push_back({part, chain, link, first, last});
                    chainBoxes[chain].add(boxOfEnds(part));
                }
                first = last;
            }
        });
    }
    m_firsts.push_back(m_edges.size());
    const auto boxOfEdge = [this](std::size_t edge) { return boxOfEnds(m_edges[edge].leg); };
    m_inOrder = BoxTree(m_edges.size(), boxOfEdge);
    m_index = BoxIndex(m_edges.size(), boxOfEdge);
    m_chainIndex = BoxIndex(chains.size(), [&](std::size_t chain) {
        return chainBoxes[chain].isEmpty() ? Box{{}, {}} : chainBoxes[chain];
    });
}

bool Edges::follows(std::size_t earlier, std::size_t later) const
{
    const std::size_t chain = m_edges[earlier].chain;
    return earlier + 1 < m_firsts[chain + 1] ? later == earlier + 1 : m_isLoop[chain] && later == m_firsts[chain];
}

std::vector<Edges::Winding> Edges::windingsAt(Vec2 point, Vec2 direction, double reach,
                                              const PassesThrough& passesThrough) const
{
    // A ray goes out along the axis that is most nearly square to the direction.
    const bool isLevel = std::abs(direction.y) >= std::abs(direction.x);
    const auto along = isLevel ? &Vec2::x : &Vec2::y;
    const auto across = isLevel ? &Vec2::y : &Vec2::x;
    const bool goesLeft = cross(direction, isLevel ? Vec2{1, 0} : Vec2{0, 1}) > 0;
    Box ray{point, point};
    ray.min.*along -= reach;
    ray.max.*along = HUGE_VAL;

    int ahead = 0;
    int here = 0;
    const auto count = [&](std::size_t edge) {
        const Leg& leg = m_edges[edge].leg;
        const bool rises = leg.to().*across > point.*across;
        if ((leg.from().*across > point.*across) == rises || !boxOfEnds(leg).overlaps(ray))
            return;
        double miss = boxOfEnds(leg).min.*along - point.*along;
        if (miss <= reach)
            miss = leg.at(findRoot([&](double u) { return leg.at(u).*across - point.*across; }, 0, 1)).*along -
                   point.*along;
        if (passesThrough(edge, std::abs(miss)))
            here += rises == isLevel ? 1 : -1;
        else if (miss > 0)
            ahead += rises == isLevel ? 1 : -1;
    };

    std::vector<Winding> windings;
    m_chainIndex.forEachNear(point, reach, [&](std::size_t chain) {
        if (!m_isLoop[chain])
            return;
        const std::size_t first = m_firsts[chain];
        const std::size_t end = m_firsts[chain + 1];
        ahead = here = 0;
        m_inOrder.walk(
            [&](BoxTree::Node node) {
                return node.first < end && node.end > first && m_inOrder.box(node).overlaps(ray);
            },
            [&](std::size_t edge) {
                if (edge >= first && edge < end)
                    count(edge);
            });
        if (ahead != 0 || here != 0)
            windings.push_back({chain, ahead + (goesLeft ? 0 : here), ahead + (goesLeft ? here : 0)});
    });
    std::ranges::sort(windings, {}, &Winding::chain);
    return windings;
}

bool Edges::enclose(Vec2 point) const
{
    return !windingsAt(point, {0, 1}, 0, [](std::size_t /*edge*/, double /*miss*/) { return false; }).empty();
}

} // namespace batten
