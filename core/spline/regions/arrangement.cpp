#include "arrangement.h"

#include "../algebra/scalar.h"
#include "../measures/sampling.h"

namespace batten {
namespace {

/// Whether an edge and the next go on the same way in x or in y, and so meet only where they join.
bool goOn(const Leg& before, const Leg& after, double reach)
{
    const Vec2 first = before.to() - before.from();
    const Vec2 second = after.to() - after.from();
    const auto agree = [reach](double a, double b) { return std::min(a, b) > reach || std::max(a, b) < -reach; };
    return agree(first.x, second.x) || agree(first.y, second.y);
}

} // namespace

double reachWithin(const Box& bounds)
{
    return 2e-8 * bounds.size() + 1e-14 * norm(bounds.center());
}

Arrangement::Arrangement(const Edges& edges, const Options& options, const Progress& progress)
    : m_edges(edges), m_reach(options.reach), m_isBuried(edges.size())
{
    cutIntoRuns(findStations(findContacts(options, stageOf(progress, 0, 0.7)), stageOf(progress, 0.7, 1)));
    findTwins();
}

std::vector<Vec2> Arrangement::findContacts(const Options& options, const Progress& progress)
{
    const auto isBuried = [&](std::size_t edge) {
        std::optional<bool>& known = m_isBuried[edge];
        if (!known)
            known = options.isBuried && options.isBuried(m_edges[edge]);
        return *known;
    };
    std::vector<Vec2> contacts;
    const auto meet = [&](std::size_t first, std::size_t second) {
        const Leg& a = m_edges[first].leg;
        const Leg& b = m_edges[second].leg;
        const bool leads = m_edges.follows(first, second);
        const bool isLed = m_edges.follows(second, first);
        if (((leads || isLed) && goOn(a, b, m_reach)) || isBuried(first) || isBuried(second))
            return;
        const std::vector<Vec2> found = contactsOf(a, b, m_reach);
        const auto isJoint = [&](Vec2 p) { return (leads && p == a.to()) || (isLed && p == a.from()); };
        if (!std::ranges::all_of(found, isJoint))
            contacts.insert(contacts.end(), found.begin(), found.end());
    };
    const std::size_t count = m_edges.firstOf(std::min(options.subjects, m_edges.chainCount()));
    forEachIndex(count, progress, [&](std::size_t edge) {
        // An edge with much round it is worth the question before the search.
        if (m_isBuried[edge].value_or(edge > 0 && m_isBuried[edge - 1].value_or(false) && isBuried(edge)))
            return;
        m_edges.index().forEachIn(boxOfEnds(m_edges[edge].leg).grown(m_reach), [&](std::size_t other) {
            if (other > edge)
                meet(edge, other);
        });
        if (contacts.size() > 8 * meetingLimit)
            throw Error("The curves meet in more than the limit of 2 million places.");
    });
    for (std::size_t chain = 0; chain < m_edges.chainCount(); ++chain) {
        if (m_edges.firstOf(chain) < m_edges.firstOf(chain + 1))
            contacts.insert(contacts.end(), {m_edges[m_edges.firstOf(chain)].leg.from(),
                                             m_edges[m_edges.firstOf(chain + 1) - 1].leg.to()});
    }
    return contacts;
}

std::vector<Arrangement::Station> Arrangement::findStations(std::vector<Vec2> contacts, const Progress& progress)
{
    std::ranges::sort(contacts, {}, [](Vec2 p) { return std::pair(p.x, p.y); });
    contacts.erase(std::unique(contacts.begin(), contacts.end()), contacts.end());
    if (contacts.size() > meetingLimit + 2 * m_edges.chainCount())
        throw Error("The curves meet in more than the limit of 2 million places.");
    const BoxIndex index = BoxIndex::ofPoints(contacts);
    constexpr std::size_t none = std::numeric_limits<std::size_t>::max();
    std::vector<std::size_t> vertexOf(contacts.size(), none);
    std::vector<Station> stations;
    forEachIndex(contacts.size(), progress, [&](std::size_t contact) {
        const Vec2 point = contacts[contact];
        if (vertexOf[contact] == none) {
            index.forEachNear(point, 4 * m_reach, [&](std::size_t other) {
                vertexOf[other] = std::min(vertexOf[other], m_vertices.size());
            });
            m_vertices.push_back(point);
        }
        // Whatever else passes there is cut too, so that twins have the same ends.
        m_edges.index().forEachNear(point, 1.1 * m_reach, [&](std::size_t edge) {
            const Leg& leg = m_edges[edge].leg;
            if (m_isBuried[edge].value_or(false) && point != leg.from() && point != leg.to())
                return;
            if (const double u = leg.nearestTo(point); distance(leg.at(u), point) <= 1.1 * m_reach)
                stations.push_back({edge, u, vertexOf[contact]});
        });
    });
    std::ranges::sort(stations, {}, [](const Station& s) { return std::tuple(s.edge, s.u, s.vertex); });
    return stations;
}

void Arrangement::cutIntoRuns(std::span<const Station> stations)
{
    for (std::size_t i = 1; i < stations.size(); ++i) {
        Run run{m_edges[stations[i].edge].chain, stations[i - 1], stations[i]};
        if (m_edges[run.from.edge].chain != run.chain)
            continue;
        Box box;
        for (std::size_t edge = run.from.edge; edge <= run.to.edge; ++edge) {
            box.add(boxOfEnds(partOf(run, edge)));
            run.isBuried = run.isBuried || m_isBuried[edge].value_or(false);
        }
        run.twin = run.nextTwin = run.next = m_runs.size();
        if (run.from.vertex != run.to.vertex || box.size() > 16 * m_reach)
            m_runs.push_back(run);
    }
    for (std::size_t i = 0, first = 0; i < m_runs.size(); ++i) {
        const std::size_t chain = m_runs[i].chain;
        first = m_runs[first].chain == chain ? first : i;
        if (i + 1 < m_runs.size() && m_runs[i + 1].chain == chain)
            m_runs[i].next = i + 1;
        else if (m_edges.follows(m_edges.firstOf(chain + 1) - 1, m_edges.firstOf(chain)))
            m_runs[i].next = first;
    }
}

void Arrangement::findTwins()
{
    const auto endsOf = [this](std::size_t run) -> std::pair<std::size_t, std::size_t> {
        return std::minmax(m_runs[run].from.vertex, m_runs[run].to.vertex);
    };
    std::vector<std::size_t> order(m_runs.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::erase_if(order, [this](std::size_t run) { return m_runs[run].isBuried; });
    std::ranges::stable_sort(order, {}, endsOf);
    for (std::size_t i = 0, first = 0; i < order.size(); ++i) {
        first = endsOf(order[first]) == endsOf(order[i]) ? first : i;
        Run& run = m_runs[order[i]];
        for (std::size_t j = first; j < i && run.twin == order[i]; ++j) {
            if (Run& earlier = m_runs[order[j]];
                liesOn(m_runs[order[i]], earlier) && liesOn(earlier, m_runs[order[i]])) {
                run.twin = earlier.twin;
                run.nextTwin = std::exchange(earlier.nextTwin, order[i]);
            }
        }
    }
}

Leg Arrangement::partOf(const Run& run, std::size_t edge) const
{
    return m_edges[edge].leg.part(edge == run.from.edge ? run.from.u : 0, edge == run.to.edge ? run.to.u : 1);
}

bool Arrangement::liesOn(const Run& run, const Run& other) const
{
    const auto isOnOther = [&](Vec2 point) {
        // Near a vertex, either may be the longer by the width of that.
        bool isNear = distance(point, m_vertices[run.from.vertex]) < 6 * m_reach ||
                      distance(point, m_vertices[run.to.vertex]) < 6 * m_reach;
        for (std::size_t edge = other.from.edge; edge <= other.to.edge && !isNear; ++edge)
            isNear = boxOfEnds(m_edges[edge].leg).distanceTo(point) <= 2 * m_reach &&
                     m_edges[edge].leg.distanceTo(point) <= 2 * m_reach;
        return isNear;
    };
    for (std::size_t edge = run.from.edge; edge <= run.to.edge; ++edge) {
        if (const Leg part = partOf(run, edge); !isOnOther(part.at(0.3)) || !isOnOther(part.at(0.6)))
            return false;
    }
    return true;
}

std::vector<Edges::Winding> Arrangement::windingsBeside(std::size_t run) const
{
    const Run& own = m_runs[run];
    std::size_t longest = own.from.edge;
    double length = 0;
    for (std::size_t edge = own.from.edge; edge <= own.to.edge; ++edge) {
        if (const double found = boxOfEnds(partOf(own, edge)).size(); found > length) {
            length = found;
            longest = edge;
        }
    }
    const double u = ((longest == own.from.edge ? own.from.u : 0) + (longest == own.to.edge ? own.to.u : 1)) / 2;
    const auto passesThrough = [&](std::size_t edge, double miss) {
        for (std::size_t twin = own.nextTwin; twin != run && miss < 12 * m_reach; twin = m_runs[twin].nextTwin) {
            if (edge >= m_runs[twin].from.edge && edge <= m_runs[twin].to.edge)
                return true;
        }
        return edge == longest;
    };
    const Leg& leg = m_edges[longest].leg;
    return m_edges.windingsAt(leg.at(u), leg.direction(u), 12 * m_reach, passesThrough);
}

std::vector<double> Arrangement::anglesOf(std::span<const Arm> arms) const
{
    std::vector<Leg> starts;
    double radius = HUGE_VAL;
    for (const auto& [index, side] : arms) {
        const Run& run = m_runs[index];
        const bool isStart = side == Side::Start;
        std::size_t edge = run.at(side).edge;
        while (edge != (isStart ? run.to : run.from).edge && boxOfEnds(partOf(run, edge)).size() < 16 * m_reach)
            edge = isStart ? edge + 1 : edge - 1;
        starts.push_back(isStart ? partOf(run, edge) : partOf(run, edge).reversed());
        radius = std::min(radius, boxOfEnds(starts.back()).size() / 2);
    }
    const Vec2 vertex = m_vertices[m_runs[arms[0].run].at(arms[0].side).vertex];
    std::vector<double> angles;
    for (const Leg& leg : starts) {
        const auto beyond = [&](double u) { return distance(leg.at(u), vertex) - radius; };
        angles.push_back(turnFrom({1, 0}, leg.at(beyond(0) * beyond(1) < 0 ? findRoot(beyond, 0, 1) : 1) - vertex));
    }
    return angles;
}

} // namespace batten
