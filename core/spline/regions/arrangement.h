#pragma once

// Chains, cut into *runs* at the *vertices* where they meet.
//
// Nothing is moved to make it. Places within a small *reach* of each other are only named as one vertex, and runs that
// stay within it as twins. What lies beside a run is then found on the true curves, at a place where nothing else is
// near, so that no decision rests on another.

#include "edges.h"

namespace batten {

/// More places than this at which curves meet are refused.
inline constexpr std::size_t meetingLimit = 2'000'000;

/// The reach for these curves: above their rounding, and that of the files they may have come from.
double reachWithin(const Box& bounds);

class Arrangement {
public:
    struct Options {
        double reach = 0;
        /// Only the meetings of so many chains, from the first, are sought.
        std::size_t subjects = std::numeric_limits<std::size_t>::max();
        /// Whether an edge is known to be of no interest. It then cuts no others. May be empty.
        std::function<bool(const Edge&)> isBuried{};
    };

    /// Where a chain passes a vertex.
    struct Station {
        std::size_t edge = 0;
        double u = 0;
        std::size_t vertex = 0;
    };

    struct Run {
        std::size_t chain = 0;
        Station from;
        Station to;
        std::size_t next = 0;     ///< On its chain, round the seam of a loop; itself at an open end.
        std::size_t twin = 0;     ///< The first of the runs that lie on each other: often itself.
        std::size_t nextTwin = 0; ///< They form a ring.
        bool isBuried = false;

        const Station& at(Side side) const { return side == Side::Start ? from : to; }
    };

    /// One end of a run.
    struct Arm {
        std::size_t run = 0;
        Side side = Side::Start;
    };

    /// `edges` must outlive it. Throws Error past the meetingLimit.
    Arrangement(const Edges& edges, const Options& options, const Progress& progress);

    const Edges& edges() const { return m_edges; }
    /// In the order of the chains, and along each.
    const std::vector<Run>& runs() const { return m_runs; }
    const std::vector<Vec2>& vertices() const { return m_vertices; }
    Place placeOf(const Station& station) const { return m_edges[station.edge].placeAt(station.u); }

    std::vector<Edges::Winding> windingsBeside(std::size_t run) const;
    /// The angles in which some arms leave their vertex. Arms that are tangent there are told apart by how they bend.
    std::vector<double> anglesOf(std::span<const Arm> arms) const;

private:
    std::vector<Vec2> findContacts(const Options& options, const Progress& progress);
    std::vector<Station> findStations(std::vector<Vec2> contacts, const Progress& progress);
    void cutIntoRuns(std::span<const Station> stations);
    void findTwins();
    /// The part of one of its edges that a run takes.
    Leg partOf(const Run& run, std::size_t edge) const;
    bool liesOn(const Run& run, const Run& other) const;

    const Edges& m_edges;
    double m_reach;
    std::vector<std::optional<bool>> m_isBuried; ///< For the edges of which that was asked.
    std::vector<Vec2> m_vertices;
    std::vector<Run> m_runs;
};

} // namespace batten
