#pragma once

#include <batten/curve_spec.h>

#include <string>

namespace batten {

/// Which points were merged into a neighbour, and how near the others came to it.
struct Merging {
    std::vector<std::size_t> dropped; ///< In order.
    std::size_t siteCount = 0;
    std::size_t firstRepeat = 0; ///< The points from here on repeat the first point of a loop.
    Vec2 widestGap;              ///< In x and in y, from a dropped point to the one that it joined.
    double shortestChord = 0;
    double longestChord = 0;
    double longestOpenChord = 0; ///< Without the one that closes a loop.
    Box bounds;

    /// Points this near count as one.
    double threshold() const { return 1e-12 * bounds.size(); }
    std::size_t pointCount() const { return siteCount + dropped.size(); }
    std::size_t siteOf(std::size_t point) const;
    std::size_t pointOf(std::size_t site) const;
};

/// The distinct points of a spec, with all that belongs to them.
struct Sites {
    std::vector<Vec2> points;       ///< A loop's first comes again at the end.
    std::vector<double> parameters; ///< One for each of `points` if they are given or are x; else none.
    Joints joints;                  ///< Only those that have an effect.
    Bulges bulges;                  ///< Likewise, by the site that they leave.
    Merging merging;
    Turns turns{}; ///< Likewise.
};

/// Checks the points of `spec`, and merges neighbours that coincide. Throws Error.
Sites chooseSites(const CurveSpec& spec, std::vector<std::string>& notes);

} // namespace batten
