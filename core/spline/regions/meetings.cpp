#include "meetings.h"

#include <map>

namespace batten {
namespace {

/// A chain going through a vertex, or ending there.
struct Passage {
    std::size_t chain = 0;
    Arrangement::Station station;
    std::vector<Arrangement::Arm> arms;
};

class MeetingFinder {
public:
    MeetingFinder(const Arrangement& arrangement, std::span<const Chain> chains)
        : m_arrangement(arrangement), m_runs(arrangement.runs()), m_chains(chains), m_parameters(chains.size())
    {
    }

    std::vector<Meeting> findAll()
    {
        const std::vector<Passage> passages = findPassages();
        for (std::size_t i = 0; i < passages.size(); ++i) {
            for (std::size_t j = i + 1; j < passages.size() && passages[j].station.vertex == passages[i].station.vertex;
                 ++j)
                addPoint(passages[i], passages[j]);
        }
        addStretches();
        std::ranges::sort(m_found, {},
                          [](const Meeting& m) { return std::tuple(m.first.curve, m.first.t, m.second.curve); });
        return std::move(m_found);
    }

private:
    double parameterOf(std::size_t chain, const Arrangement::Station& station)
    {
        std::optional<ChainParameters>& known = m_parameters[chain];
        return (known ? *known : known.emplace(m_chains[chain])).at(m_arrangement.placeOf(station));
    }

    /// By vertex.
    std::vector<Passage> findPassages() const
    {
        std::vector<Passage> passages;
        for (std::size_t i = 0; i < m_runs.size(); ++i) {
            const Arrangement::Run& run = m_runs[i];
            const bool closed = m_chains[run.chain].closed;
            if (!closed && (i == 0 || m_runs[i - 1].chain != run.chain))
                passages.push_back({run.chain, run.from, {{i, Side::Start}}});
            if (closed || run.next != i)
                passages.push_back({run.chain, m_runs[run.next].from, {{i, Side::End}, {run.next, Side::Start}}});
            else
                passages.push_back({run.chain, run.to, {{i, Side::End}}});
        }
        std::ranges::sort(passages, {},
                          [](const Passage& p) { return std::tuple(p.station.vertex, p.station.edge, p.station.u); });
        return passages;
    }

    void addPoint(const Passage& a, const Passage& b)
    {
        std::vector<Arrangement::Arm> arms = a.arms;
        for (const Arrangement::Arm& arm : b.arms) {
            if (std::ranges::any_of(a.arms, [&](auto own) {
                    return m_runs[own.run].twin == m_runs[arm.run].twin && own.run != arm.run;
                }))
                return;
            arms.push_back(arm);
        }
        bool crosses = arms.size() == 4;
        if (crosses) {
            const std::vector<double> angles = m_arrangement.anglesOf(arms);
            const auto isBetween = [&](double angle) { return (angle > angles[0]) != (angle > angles[1]); };
            crosses = isBetween(angles[2]) != isBetween(angles[3]);
        }
        const double onA = parameterOf(a.chain, a.station);
        const double onB = parameterOf(b.chain, b.station);
        m_found.push_back({crosses ? Meeting::Kind::Crossing : Meeting::Kind::Touch,
                           m_arrangement.vertices()[a.station.vertex],
                           {a.chain, onA, onA},
                           {b.chain, onB, onB}});
    }

    void addStretches()
    {
        std::map<std::pair<std::size_t, std::size_t>, std::size_t> growing; // By the two runs that would go on with it.
        for (std::size_t i = 0; i < m_runs.size(); ++i) {
            const Arrangement::Run& run = m_runs[i];
            for (std::size_t j = run.nextTwin; j != i; j = m_runs[j].nextTwin) {
                if (j < i)
                    continue;
                const Arrangement::Run& twin = m_runs[j];
                const bool isOpposed = twin.from.vertex != run.from.vertex;
                const auto known = growing.extract({i, j});
                const std::size_t index = known ? known.mapped() : m_found.size();
                if (!known)
                    m_found.push_back({Meeting::Kind::Shared,
                                       m_arrangement.vertices()[run.from.vertex],
                                       {run.chain, parameterOf(run.chain, run.from)},
                                       {twin.chain, parameterOf(twin.chain, isOpposed ? twin.to : twin.from)}});
                m_found[index].first.lastT = parameterOf(run.chain, run.to);
                m_found[index].second.lastT = parameterOf(twin.chain, isOpposed ? twin.from : twin.to);
                if (run.next == i + 1 && (isOpposed ? m_runs[j - 1].next == j : twin.next == j + 1))
                    growing[{i + 1, isOpposed ? j - 1 : j + 1}] = index;
            }
        }
    }

    const Arrangement& m_arrangement;
    const std::vector<Arrangement::Run>& m_runs;
    std::span<const Chain> m_chains;
    std::vector<std::optional<ChainParameters>> m_parameters;
    std::vector<Meeting> m_found;
};

} // namespace

ChainParameters::ChainParameters(const Chain& chain) : m_start(chain.start)
{
    std::vector<double> steps(chain.links.size());
    std::ranges::transform(chain.links, steps.begin(), &Link::step);
    m_breaks = Breaks::fromSteps(std::move(steps));
}

Place ChainParameters::placeOf(double t) const
{
    const Place place = m_breaks.locate(t - m_start);
    return {place.span, std::clamp(place.u, 0.0, 1.0)};
}

std::vector<Meeting> meetingsIn(const Arrangement& arrangement, std::span<const Chain> chains)
{
    return MeetingFinder(arrangement, chains).findAll();
}

std::vector<Meeting> meetingsOf(std::span<const CurveSpec> curves, const Progress& progress)
{
    const std::vector<Chain> chains = chainsOf(curves, stageOf(progress, 0, 0.2));
    const Edges edges(chains, stageOf(progress, 0.2, 0.3));
    return meetingsIn(Arrangement(edges, {reachWithin(edges.bounds())}, stageOf(progress, 0.3, 1)), chains);
}

} // namespace batten
