#include "edges.h"

#include "../algebra/scalar.h"
#include "../measures/sampling.h"

namespace batten {
namespace {

/// Goes out from a point along +x or +y.
struct Ray {
    Vec2 start;
    bool isLevel;
    double reach;
    double Vec2::*along = isLevel ? &Vec2::x : &Vec2::y;
    double Vec2::*across = isLevel ? &Vec2::y : &Vec2::x;
    Box box{start, start}; ///< It starts `reach` behind.

    Ray(Vec2 point, bool level, double behind) : start(point), isLevel(level), reach(behind)
    {
        box.min.*along -= reach;
        box.max.*along = HUGE_VAL;
    }

    /// 1 if an edge that it meets goes anticlockwise round its start, and else -1.
    int senseOf(const Leg& edge) const { return (edge.to().*across > start.*across) == isLevel ? 1 : -1; }

    /// How far along it meets an edge, if it does; past `reach`, only roughly.
    std::optional<double> wayTo(const Leg& edge) const
    {
        const auto heightAt = [&](double u) { return edge.at(u).*across - start.*across; };
        if ((edge.from().*across > start.*across) == (edge.to().*across > start.*across) ||
            !boxOfEnds(edge).overlaps(box))
            return std::nullopt;
        const double least = boxOfEnds(edge).min.*along - start.*along;
        return least > reach ? least : edge.at(findRoot(heightAt, 0, 1)).*along - start.*along;
    }
};

} // namespace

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
    const Ray ray(point, std::abs(direction.y) >= std::abs(direction.x), reach);
    const bool goesLeft = cross(direction, ray.isLevel ? Vec2{1, 0} : Vec2{0, 1}) > 0;
    int ahead = 0;
    int here = 0;
    const auto count = [&](std::size_t edge) {
        const std::optional<double> miss = ray.wayTo(m_edges[edge].leg);
        if (miss && passesThrough(edge, std::abs(*miss)))
            here += ray.senseOf(m_edges[edge].leg);
        else if (miss > 0)
            ahead += ray.senseOf(m_edges[edge].leg);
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
                return node.first < end && node.end > first && m_inOrder.box(node).overlaps(ray.box);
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
