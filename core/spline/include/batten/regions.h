#pragma once

// What closed curves enclose. An *outline* is a loop, and one that lies inside an odd number of others is a *hole*. The
// *region* is what the outlines enclose less their holes, whichever way each runs. Outlines that cross are united, and
// count as one round a hole. Open curves take no part.
//
// Curves that are nearer than 2e-8 of the size of them all count as touching. Where a result cannot be found, these
// throw ErrorAt.

#include <batten/curve_spec.h>
#include <batten/progress.h>

namespace batten {

/// For each curve, how deep it lies in others: 0 if in none, and odd for a hole. Throws Error if a loop lies over more
/// than 150 larger ones.
std::vector<std::size_t> depthsAmong(std::span<const CurveSpec> curves, const Progress& progress = {});

/// A loop of a result. No two of one result cross.
struct Outline {
    CurveSpec spec;
    /// The first of the given curves that it follows, and whose way round it runs.
    std::size_t source = 0;
    bool isHole = false;
};

enum class Combination { Union, Difference, Intersection };

/// Combines the regions of two sets of curves, which count on from the first to the second. A loop that is not cut
/// comes back as it was given. The rest keep their shape as partBetween() does.
std::vector<Outline> combined(std::span<const CurveSpec> first, std::span<const CurveSpec> second,
                              Combination combination, const Progress& progress = {});

/// Something to look at before a part is cut.
struct Flaw {
    enum class Kind {
        Open,          ///< The curve is open, so it has no side to allow for a kerf on.
        Crossing,      ///< It crosses another, or itself.
        Doubled,       ///< It runs along another, or itself.
        NearlyDoubled, ///< It lies just inside another all the way round, so it is a hole in that.
        Vanishes,      ///< It is a hole that is nowhere wider than the kerf.
        Narrow,        ///< A gap, a slit or a sharp notch is narrower than the kerf, and is not cut.
    };
    Kind kind = Kind::Open;
    std::size_t curve = 0;
    Vec2 position;
};

struct CuttingPlan {
    /// Where the middle of the cut runs: each hole before the outline round it.
    std::vector<Outline> outlines;
    std::vector<Flaw> flaws;
};

/// Grows the region by half the kerf, which has a width for each curve. Lines and arcs are exact, and all else
/// is within a two-hundredth of the width.
CuttingPlan planCut(std::span<const CurveSpec> curves, std::span<const double> widths, const Progress& progress = {});

} // namespace batten
