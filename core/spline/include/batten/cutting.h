#pragma once

// Cutting curves and putting them together. What is kept has exactly the shape that it had: lines and arcs stay so, and
// the points of a spline stay smooth. It is a `cubic`, or `linear` if it has only lines. Only a method that is no chain
// of cubics, such as a quintic, moves: by a millionth of its size.
//
// Curves that are nearer than 2e-8 of the size of them all count as touching. Lone points take no part. All of these
// throw Error if a curve cannot be solved.

#include <batten/ends.h>
#include <batten/progress.h>

namespace batten {

/// Where two curves meet, or two parts of one.
struct Meeting {
    enum class Kind {
        Crossing,
        Touch,  ///< They are tangent, or one ends or turns back there.
        Shared, ///< They run together. Such a stretch is parted where a loop starts.
    };
    struct OnCurve {
        std::size_t curve = 0;
        double t = 0;
        double lastT = 0; ///< Where a shared stretch ends; else the same as `t`.
    };
    Kind kind = Kind::Crossing;
    Vec2 position;
    OnCurve first;
    OnCurve second;
};

/// In the order of the first curve of each, and along that. Throws Error past 2 million.
std::vector<Meeting> meetingsOf(std::span<const CurveSpec> curves, const Progress& progress = {});

/// For each of the first `count` curves, each t between its ends at which it meets any of the curves, in order.
std::vector<std::vector<double>> cutsAmong(std::span<const CurveSpec> curves, std::size_t count,
                                           const Progress& progress = {});

/// The open curve from one t to another. On a loop it may go on round the start.
CurveSpec partBetween(const CurveSpec& spec, double from, double to);

/// The curves into which `cuts`, which are in order, divide a curve. One cut opens a loop.
std::vector<CurveSpec> cutAt(const CurveSpec& spec, std::span<const double> cuts);

struct Split {
    std::vector<CurveSpec> pieces;
    double moved = 0; ///< About how far they are from the curve. Only a method that does not interpolate moves.
};

/// As splitAt(), but where the pieces would change their shape under the curve's own method, they are a `cubic` that
/// keeps it: through the same points, if that can be.
Split splitKeepingShape(const CurveSpec& spec, std::span<const std::size_t> points);

struct Trimmed {
    std::vector<CurveSpec> kept; ///< None if nothing cuts the curve.
    CurveSpec lost;
};

/// Takes out the piece round `t`, as far as the nearest of `cuts` or end on either side.
Trimmed trimmed(const CurveSpec& spec, std::span<const double> cuts, double t);

/// Lengthens an open curve until it meets itself or one of the `others`: an arc along its circle, and all else in a
/// straight line. Nothing if there is nothing in the way.
std::optional<CurveSpec> extended(const CurveSpec& spec, Side side, std::span<const CurveSpec> others);

struct JoinedCurve {
    CurveSpec spec;
    /// The given curves that it is made of, in order. It runs the way of the one that was given first.
    std::vector<std::size_t> parts;
};

/// An end that is left open.
struct LooseEnd {
    std::size_t curve = 0; ///< Among the given curves.
    Vec2 position;
    /// The nearest other one that it could be joined to.
    std::optional<Vec2> nearest;
};

struct Joining {
    /// Only the curves that are new, in the order of their first parts.
    std::vector<JoinedCurve> curves;
    /// The given curves that repeat an earlier one, and are to be dropped.
    std::vector<std::size_t> duplicates;
    /// Where three or more ends meet, none of which is joined.
    std::vector<Vec2> branches;
    /// Without those at branches.
    std::vector<LooseEnd> looseEnds;
};

/// Chains the curves whose ends are within `gap`, the nearest first, and closes each chain that returns. Ends within
/// `weld` become one point; a wider gap gets a line.
Joining joinEnds(std::span<const CurveSpec> curves, double gap, double weld, const Progress& progress = {});

/// A point at which the direction jumps by more than half a degree.
struct Corner {
    std::size_t point = 0;
    Vec2 position;
    double degrees = 0; ///< How far the curve turns there, anticlockwise.
};

enum class CornerCut {
    Fillet,  ///< A tangent arc, whose radius is the size.
    Chamfer, ///< A line, whose ends are that far from the corner.
    Dogbone, ///< Room for a round bit of that radius to reach the corner.
};

struct CutCorners {
    CurveSpec spec;
    std::size_t count = 0;      ///< Of the corners that were cut.
    std::vector<Corner> noRoom; ///< They stay: their sides are too short, or the cut would cross the curve.
};

/// Cuts the corners that `wanted` chooses, or all if that is empty.
CutCorners withCornersCut(const CurveSpec& spec, CornerCut cut, double size,
                          const std::function<bool(const Corner&)>& wanted = {}, const Progress& progress = {});

} // namespace batten
