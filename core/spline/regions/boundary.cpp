#include "boundary.h"

#include <numbers>

namespace batten {
namespace {

/// A run in the direction that has the region on its left.
struct Stride {
    std::size_t run = 0;
    bool isReversed = false;

    Arrangement::Arm tail() const { return {run, isReversed ? Side::End : Side::Start}; }
    Arrangement::Arm head() const { return {run, isReversed ? Side::Start : Side::End}; }
};

class CircuitTracer {
public:
    CircuitTracer(const Arrangement& arrangement, std::span<const Hand> hands)
        : m_arrangement(arrangement), m_runs(arrangement.runs()), m_leaving(arrangement.vertices().size()),
          m_depthAt(arrangement.vertices().size())
    {
        for (std::size_t run = 0; run < hands.size(); ++run) {
            if (const Stride stride{run, hands[run] == Hand::Right}; hands[run] != Hand::Neither) {
                m_leaving[vertexAt(stride.tail())].push_back(stride);
                m_starts.push_back(vertexAt(stride.tail()));
            }
        }
    }

    /// Returns where it came to a dead end, if it did.
    std::optional<Vec2> trace(std::vector<Circuit>& circuits)
    {
        for (std::size_t vertex : m_starts) {
            std::vector<Stride> path;
            std::optional<Stride> last;
            while (!m_leaving[vertex].empty() && (!last || !path.empty())) {
                m_depthAt[vertex] = path.size();
                last = path.emplace_back(takeFrom(vertex, last));
                vertex = vertexAt(last->head());
                if (const std::optional<std::size_t> depth = m_depthAt[vertex]) {
                    const std::vector<Stride> loop(path.begin() + static_cast<std::ptrdiff_t>(*depth), path.end());
                    for (const Stride& stride : loop)
                        m_depthAt[vertexAt(stride.tail())].reset();
                    path.resize(*depth);
                    circuits.push_back(circuitOf(loop));
                }
            }
            if (!path.empty())
                return m_arrangement.vertices()[vertex];
        }
        return std::nullopt;
    }

private:
    std::size_t vertexAt(Arrangement::Arm arm) const { return m_runs[arm.run].at(arm.side).vertex; }

    /// Of several ways on, that which turns most to the left keeps to the same piece of the region.
    Stride takeFrom(std::size_t vertex, std::optional<Stride> arrival)
    {
        std::vector<Stride>& ways = m_leaving[vertex];
        auto best = ways.begin();
        if (ways.size() > 1 && arrival) {
            std::vector<Arrangement::Arm> arms(ways.size());
            std::ranges::transform(ways, arms.begin(), &Stride::tail);
            arms.push_back(arrival->head());
            const std::vector<double> angles = m_arrangement.anglesOf(arms);
            const auto clockwise = [&](double angle) {
                return angles.back() - angle + (angles.back() > angle ? 0 : 2 * std::numbers::pi);
            };
            best += std::ranges::min_element(angles.begin(), angles.end() - 1, {}, clockwise) - angles.begin();
        }
        const Stride taken = *best;
        ways.erase(best);
        return taken;
    }

    bool leadsTo(const Stride& before, const Stride& after) const
    {
        return before.isReversed == after.isReversed &&
               (before.isReversed ? m_runs[after.run].next == before.run : m_runs[before.run].next == after.run);
    }

    /// Where twins give a choice, it stays on the chain that it is on.
    void preferSameChain(std::vector<Stride>& loop) const
    {
        const auto single =
            std::ranges::find_if(loop, [this](const Stride& s) { return m_runs[s.run].nextTwin == s.run; });
        const auto start = static_cast<std::size_t>(single - loop.begin());
        for (std::size_t i = start + 1; i < start + loop.size(); ++i) {
            const Stride& before = loop[(i - 1) % loop.size()];
            Stride& stride = loop[i % loop.size()];
            for (std::size_t twin = m_runs[stride.run].nextTwin; twin != stride.run && !leadsTo(before, stride);
                 twin = m_runs[twin].nextTwin) {
                if (m_runs[twin].chain != m_runs[stride.run].chain && leadsTo(before, {twin, before.isReversed}))
                    stride = {twin, before.isReversed};
            }
        }
    }

    Circuit circuitOf(std::vector<Stride> loop) const
    {
        preferSameChain(loop);
        std::size_t cut = 0;
        while (cut < loop.size() && leadsTo(loop[(cut + loop.size() - 1) % loop.size()], loop[cut]))
            ++cut;
        Circuit circuit{{}, cut == loop.size()};
        std::rotate(loop.begin(), loop.begin() + static_cast<std::ptrdiff_t>(cut), loop.end());
        for (std::size_t i = 0; i < loop.size(); ++i) {
            const Arrangement::Run& run = m_runs[loop[i].run];
            const Portion own{run.chain, m_arrangement.placeOf(run.from), m_arrangement.placeOf(run.to),
                              loop[i].isReversed};
            if (i == 0 || !leadsTo(loop[i - 1], loop[i]))
                circuit.portions.push_back(own);
            else if (own.isReversed)
                circuit.portions.back().from = own.from;
            else
                circuit.portions.back().to = own.to;
        }
        return circuit;
    }

    const Arrangement& m_arrangement;
    const std::vector<Arrangement::Run>& m_runs;
    std::vector<std::vector<Stride>> m_leaving; ///< For each vertex, those that are not taken yet.
    std::vector<std::size_t> m_starts;
    std::vector<std::optional<std::size_t>> m_depthAt; ///< For each vertex, where in the path it is left.
};

} // namespace

std::vector<Circuit> circuitsOf(const Edges& edges, Arrangement::Options options, const Judge& judge,
                                const Progress& progress)
{
    const double usual = options.reach;
    std::optional<Vec2> trouble;
    for (const double factor : {1.0, 0.13, 7.7, 0.011, 29.0}) {
        options.reach = usual * factor;
        const Arrangement arrangement(edges, options, stageOf(progress, 0, 0.6));
        std::vector<Circuit> circuits;
        trouble = CircuitTracer(arrangement, judge(arrangement, stageOf(progress, 0.6, 1))).trace(circuits);
        if (!trouble)
            return circuits;
    }
    throw ErrorAt("The curves are too tangled to tell inside from outside. Move or simplify one of them.",
                  trouble.value_or(Vec2{}));
}

Chain chainOf(const Circuit& circuit, std::span<const Chain> chains, double reach)
{
    if (const Portion& all = circuit.portions.front(); circuit.isWhole)
        return all.isReversed ? reversed(chains[all.chain]) : chains[all.chain];
    Chain chain;
    for (const Portion& portion : circuit.portions) {
        const Chain& source = chains[portion.chain];
        // partOf() would take a stretch of no length for the whole way round.
        Chain part = portion.from == portion.to ? Chain() : partOf(source, portion.from, portion.to);
        if (!part.links.empty())
            append(chain, portion.isReversed ? reversed(std::move(part)) : std::move(part), reach);
    }
    if (!chain.links.empty())
        closeUp(chain, reach);
    return chain;
}

} // namespace batten
