#pragma once

#include "../solving/sites.h"
#include "bow.h"

#include <batten/curve.h>

namespace batten {

/// What holds at one end of a Course.
struct CourseEnd {
    enum class Kind { Own, Slant, Curvature };

    Kind kind = Kind::Own; ///< The method's own end, unless it is told otherwise.
    double value = 0;      ///< θ at the start and φ at the end, or κ.
};

/// Free spans that join smoothly, as lengths and angles alone. Its unknowns are θₖ, the angle from chord k to the
/// direction at site k. After the last chord of an open course, one more is thought to go straight on.
struct Course {
    std::vector<double> chords{};
    std::vector<double> turns{}; ///< ψₖ, from chord k − 1 to chord k, for each site. 0 at an open end.
    bool closed = false;
    CourseEnd start{};
    CourseEnd end{};
    std::size_t firstSite = 0; ///< Where it starts in its curve. On a loop it may go on past the seam.

    std::size_t siteAfter(std::size_t span) const { return span + 1 == turns.size() ? 0 : span + 1; }
    std::size_t spanBefore(std::size_t site) const { return site == 0 ? chords.size() - 1 : site - 1; }
    bool isEnd(std::size_t site) const { return !closed && (site == 0 || site == chords.size()); }
    Slants slantsOf(std::size_t span, std::span<const double> angles) const
    {
        return {angles[span], -turns[siteAfter(span)] - angles[siteAfter(span)]};
    }

    /// Some of its spans. Where that cuts it, the part starts at `outer.leaving` or ends at `outer.arriving`.
    Course part(SpanRange spans, Slants outer) const;
};

/// The free spans of a curve, cut at its ends, joints, lines and arcs.
std::vector<Course> coursesOf(const Sites& sites, const Settings& settings);

} // namespace batten
