// Ends are paired in rounds of a growing radius, so that the nearest go first and short pieces find their neighbours.

#include <batten/cutting.h>

#include "chain.h"

#include "../geometry/box_index.h"
#include "../measures/sampling.h"

namespace batten {
namespace {

bool liesOn(const Chain& chain, const Chain& other, double tolerance)
{
    const ChainIndex index(other);
    return std::ranges::all_of(chain.links, [&](const Link& link) {
        return std::ranges::all_of(std::array{0.0, 0.3, 0.7},
                                   [&](double u) { return index.nearest(link.leg.at(u), tolerance).has_value(); });
    });
}

/// Empties the chains that repeat an earlier one, in either direction, and lists them.
std::vector<std::size_t> dropDuplicates(std::vector<Chain>& chains, double weld, const Progress& progress)
{
    std::vector<Box> boxes(chains.size());
    std::vector<Vec2> centers(chains.size());
    for (std::size_t i = 0; i < chains.size(); ++i) {
        boxes[i] = chains[i].bounds();
        centers[i] = boxes[i].center();
    }
    const BoxIndex index = BoxIndex::ofPoints(centers);
    std::vector<std::size_t> duplicates;
    forEachIndex(chains.size(), progress, [&](std::size_t i) {
        const double tolerance = std::min(weld, 1e-6 * boxes[i].size()) + 1e-15 * norm(centers[i]);
        const auto dropIfSame = [&](std::size_t later) {
            if (later > i && !chains[later].links.empty() &&
                distance(boxes[i].min, boxes[later].min) <= 2 * tolerance &&
                liesOn(chains[later], chains[i], tolerance) && liesOn(chains[i], chains[later], tolerance)) {
                chains[later] = {};
                duplicates.push_back(later);
            }
        };
        if (!chains[i].links.empty())
            index.forEachNear(centers[i], 2 * tolerance, dropIfSame);
    });
    std::ranges::sort(duplicates);
    return duplicates;
}

/// Pairs the ends of open chains. Ends 2i and 2i + 1 are the start and the end of the i-th of those.
class EndPairing {
public:
    struct End {
        std::size_t chain = 0;
        std::size_t far = 0; ///< The other end of all that it has been joined to so far,
        double length = 0;   ///< and the length of that.
        std::optional<std::size_t> mate{};
        bool isAtBranch = false;

        bool isFree() const { return !mate && !isAtBranch; }
    };

    explicit EndPairing(std::span<const Chain> chains)
    {
        for (std::size_t i = 0; i < chains.size(); ++i) {
            if (chains[i].closed || chains[i].links.empty())
                continue;
            for (const Side side : {Side::Start, Side::End}) {
                m_ends.push_back({i, m_ends.size() ^ 1U, chains[i].length()});
                m_points.push_back(chains[i].endAt(side));
            }
        }
        m_index = BoxIndex::ofPoints(m_points);
    }

    const std::vector<End>& ends() const { return m_ends; }
    Vec2 pointOf(std::size_t end) const { return m_points[end]; }
    const std::vector<Vec2>& branches() const { return m_branches; }

    void pairWithin(double gap, double weld, const Progress& progress)
    {
        std::vector<double> radii{gap};
        while (radii.back() > std::min(gap, weld) / 300 && radii.size() < 24)
            radii.push_back(radii.back() / 4);
        radii.push_back(radii.back() / 1e4);
        std::vector<double> clearance(m_ends.size(), HUGE_VAL); // No round with a smaller radius concerns that end.
        forEachIndex(m_ends.size(), stageOf(progress, 0, 0.4), [&](std::size_t end) {
            const auto wayTo = [&](std::size_t other) {
                return other == end ? HUGE_VAL : distance(m_points[end], m_points[other]);
            };
            clearance[end] = wayTo(m_index.nearest(m_points[end], gap, wayTo).value_or(end));
        });
        const Progress ofRounds = stageOf(progress, 0.4, 1);
        for (std::size_t round = 0; round < radii.size(); ++round) {
            const double radius = radii[radii.size() - 1 - round];
            forEachIndex(m_ends.size(), partOf(ofRounds, round, radii.size()), [&](std::size_t end) {
                if (clearance[end] <= radius)
                    pairAt(end, radius);
            });
        }
        for (std::size_t end = 0; end < m_ends.size(); ++end) {
            const End& own = m_ends[end];
            if (own.isFree() && m_ends[own.far].isFree() && canClose(end) && chordOf(end) <= gap)
                pair(end, own.far);
        }
        for (std::size_t end = 0; end < m_ends.size(); ++end)
            partAtThirdEnd(end, gap);
    }

    std::vector<LooseEnd> looseEnds() const
    {
        std::vector<std::size_t> free;
        std::vector<Vec2> points;
        for (std::size_t end = 0; end < m_ends.size(); ++end) {
            if (m_ends[end].isFree()) {
                free.push_back(end);
                points.push_back(m_points[end]);
            }
        }
        const BoxIndex index = BoxIndex::ofPoints(points);
        std::vector<LooseEnd> loose;
        for (const std::size_t end : free) {
            const auto nearest = index.nearest(m_points[end], std::numeric_limits<double>::max(), [&](std::size_t i) {
                return free[i] == end || (free[i] == m_ends[end].far && !canClose(end))
                           ? HUGE_VAL
                           : distance(points[i], m_points[end]);
            });
            loose.push_back(
                {m_ends[end].chain, m_points[end], nearest ? std::optional(points[*nearest]) : std::nullopt});
        }
        return loose;
    }

private:
    double chordOf(std::size_t end) const { return distance(m_points[end], m_points[m_ends[end].far]); }
    /// A straight chain would enclose nothing.
    bool canClose(std::size_t end) const { return m_ends[end].length > 1.001 * chordOf(end); }

    /// The free ends near one. Its own other end counts only if the chain comes back there, and is not merely short.
    std::vector<std::size_t> neighboursOf(std::size_t end, double radius) const
    {
        std::vector<std::size_t> found;
        m_index.forEachNear(m_points[end], radius, [&](std::size_t other) {
            if (other != end && m_ends[other].isFree() &&
                (other != m_ends[end].far || m_ends[end].length > 3 * chordOf(end)))
                found.push_back(other);
        });
        return found;
    }

    void pairAt(std::size_t end, double radius)
    {
        const std::vector<std::size_t> near =
            m_ends[end].isFree() ? neighboursOf(end, radius) : std::vector<std::size_t>();
        if (near.size() == 1 && neighboursOf(near[0], radius).size() == 1) {
            pair(end, near[0]);
        } else if (near.size() > 1) {
            m_branches.push_back(m_points[end]);
            m_ends[end].isAtBranch = true;
            for (const std::size_t other : near)
                m_ends[other].isAtBranch = true;
        }
    }

    void pair(std::size_t a, std::size_t b)
    {
        const End first = m_ends[a];
        const End second = m_ends[b];
        m_ends[first.far].far = second.far;
        m_ends[second.far].far = first.far;
        m_ends[first.far].length = m_ends[second.far].length = first.length + second.length;
        m_ends[a].mate = b;
        m_ends[b].mate = a;
    }

    /// If an end is left over near two that were nearer to each other, it is three that meet there.
    void partAtThirdEnd(std::size_t end, double gap)
    {
        const auto isLong = [&](std::size_t of) { return distance(m_points[of], m_points[of ^ 1U]) > 2 * gap; };
        if (!m_ends[end].isFree() || !isLong(end))
            return;
        m_index.forEachNear(m_points[end], gap, [&](std::size_t other) {
            if (const std::optional<std::size_t> mate = m_ends[other].mate) {
                if (!m_ends[end].isAtBranch)
                    m_branches.push_back(m_points[end]);
                for (const std::size_t each : {end, other, *mate}) {
                    m_ends[each].mate.reset();
                    m_ends[each].isAtBranch = true;
                }
            }
        });
    }

    std::vector<End> m_ends;
    std::vector<Vec2> m_points;
    BoxIndex m_index;
    std::vector<Vec2> m_branches;
};

void bridgeIfApart(Chain& chain, Vec2 next, double weld)
{
    if (!chain.links.empty() && distance(chain.endAt(Side::End), next) > weld)
        chain.links.push_back({Arc{chain.endAt(Side::End), next}});
}

/// Takes the chains that are joined to the one that starts at `start`, and makes them one that runs its way.
JoinedCurve takeJoined(std::size_t start, std::span<const EndPairing::End> ends, std::vector<Chain>& chains,
                       double weld)
{
    std::size_t first = start;
    bool closes = false;
    for (std::optional<std::size_t> mate; !closes && (mate = ends[first].mate); closes = first == start)
        first = *mate ^ 1U;
    JoinedCurve joined;
    Chain whole;
    for (std::optional<std::size_t> end = first; end && !chains[ends[*end].chain].links.empty();
         end = ends[*end ^ 1U].mate) {
        Chain part = std::exchange(chains[joined.parts.emplace_back(ends[*end].chain)], {});
        if (*end % 2 == 1)
            part = reversed(std::move(part));
        bridgeIfApart(whole, part.endAt(Side::Start), weld);
        append(whole, std::move(part));
    }
    if (closes) {
        bridgeIfApart(whole, whole.endAt(Side::Start), weld);
        if (whole.links.size() == 1) // A loop needs two points.
            whole.links = {{whole.links[0].leg.part(0, 0.5)}, {whole.links[0].leg.part(0.5, 1)}};
        closeUp(whole);
    }
    joined.spec = specOf(whole);
    return joined;
}

} // namespace

Joining joinEnds(std::span<const CurveSpec> curves, double gap, double weld, const Progress& progress)
{
    if (!(gap >= 0 && gap <= largestCoordinate && weld >= 0))
        throw Error("The gap to join must not be negative, and must be within the limit of 1e100.");
    std::vector<Chain> chains = chainsOf(curves, stageOf(progress, 0, 0.3));
    Joining joining;
    joining.duplicates = dropDuplicates(chains, weld, stageOf(progress, 0.3, 0.5));
    EndPairing pairing(chains);
    Box bounds;
    for (const CurveSpec& curve : curves)
        bounds.add(Box::around(curve.points));
    const double rounding = 1e-13 * (bounds.size() + norm(bounds.center())); // As in the ends of an arc from a file.
    pairing.pairWithin(std::max(gap, rounding), weld, stageOf(progress, 0.5, 0.9));
    const std::vector<EndPairing::End>& ends = pairing.ends();
    for (std::size_t start = 0; start < ends.size(); start += 2) {
        if (!chains[ends[start].chain].links.empty() && (ends[start].mate || ends[start + 1].mate))
            joining.curves.push_back(takeJoined(start, ends, chains, weld));
    }
    joining.branches = pairing.branches();
    joining.looseEnds = pairing.looseEnds();
    return joining;
}

} // namespace batten
