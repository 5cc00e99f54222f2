#pragma once

// Operations that make one curve from another. Each gives an ordinary CurveSpec, and throws Error if the curve cannot
// be solved or an argument is out of range.

#include <batten/curve_spec.h>
#include <batten/progress.h>

#include <string>

namespace batten {

/// A C² cubic with as few spans as can be found, such that each point of `spec` is within `tolerance` of it, and it
/// is nowhere more than twice that from the old curve. Lines, arcs, corners, closure and end points are kept; of a
/// `linear` curve's corners, only the sharp ones. If no span can be saved, the result is `spec`. Of a method that does
/// not interpolate, only the curve counts.
CurveSpec simplify(const CurveSpec& spec, double tolerance, const Progress& progress = {});

/// The same for the path of a hand: always a cubic, with a corner at each sharp turn.
CurveSpec fitStroke(std::span<const Vec2> stroke, double tolerance, const Progress& progress = {});

/// Moves each point by at most `tolerance`, to make the curvature as even as it can. Lines, arcs, ends, corners and
/// tangent points stay. If `only` lists points, all others stay too. If nothing fairer is found, the result is `spec`.
CurveSpec fair(const CurveSpec& spec, double tolerance, std::span<const std::size_t> only = {},
               const Progress& progress = {});

struct FairOptions {
    std::span<const std::size_t> only{}; ///< If it lists points, all others stay.
    /// Bends that are tighter than this are opened as far as the tolerance allows.
    std::optional<double> smallestRadius{};
    bool onlyEases = false; ///< It does no more than that, and moves only the points near those bends.
};

struct Faired {
    CurveSpec spec;
    /// Which stretches were left as they were, or why all was.
    std::vector<std::string> notes{};
};

/// The same, with notes.
Faired fairCurve(const CurveSpec& spec, double tolerance, const FairOptions& options = {},
                 const Progress& progress = {});

/// A curve through `count` points that are evenly spaced along the old one, from each corner to the next.
CurveSpec resampleToCount(const CurveSpec& spec, std::size_t count, const Progress& progress = {});
/// The same with as many points as bring their spacing nearest to `spacing`.
CurveSpec resampleToSpacing(const CurveSpec& spec, double spacing, const Progress& progress = {});

/// As few lines and arcs as can be found within `tolerance`, tangent to each other wherever the curve is smooth. Its
/// own lines and arcs stay, except for runs of short lines that stand for a smooth curve.
CurveSpec toLinesAndArcs(const CurveSpec& spec, double tolerance, const Progress& progress = {});

struct OffsetOptions {
    /// By default 1e-5 of the curve's size, and never more than a twentieth of the distance.
    std::optional<double> tolerance{};
    /// Outer corners stay sharp, up to ten times the distance from the curve. Otherwise they are rounded by arcs.
    bool mitres = false;
};

/// The curves at `distance` from this one: outside a loop, or to the left of an open curve; or the other side, if it
/// is negative. Lines give lines and arcs give arcs, exactly, and free spans gain no inflections. All that would come
/// nearer than `distance` is cut away, so there may be several.
std::vector<CurveSpec> offsetWithArcs(const CurveSpec& spec, double distance, const OffsetOptions& options = {},
                                      const Progress& progress = {});
/// The same with cubics for the arcs, to 4e-7 of their radius, so that each result has a Curve::cubic().
std::vector<CurveSpec> offset(const CurveSpec& spec, double distance, std::optional<double> tolerance = {},
                              const Progress& progress = {});

} // namespace batten
