#pragma once

#include "../methods/problem.h"
#include "sites.h"

#include <batten/path.h>

namespace batten {

/// Free spans of a curve, fitted on their own.
struct FittedRun {
    std::size_t first = 0; ///< The site where it starts. On a closed curve it may go on past the seam.
    Breaks sites;          ///< The run's own t at each of its sites.
    SplinePointer<Vec2> spline;
};

/// One spline of runs of any form, and of the lines and arcs of `sites` between them. It has the parameters `t`, and
/// a break at each site as well as at those of the runs.
SplinePointer<Vec2> patchworkOf(const Breaks& t, const Sites& sites, std::vector<FittedRun> runs);

} // namespace batten
