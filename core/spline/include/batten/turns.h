#pragma once

// Which way a `spiro` goes round its points. Sharp turns allow several solutions, which differ in that. The solver
// takes the short way wherever CurveSpec::turns names no other, so a spec has one curve, whatever came before it.

#include <batten/curve_spec.h>

namespace batten {

/// How far the curve turns round a point, in degrees anticlockwise: from the chord that arrives to the one that leaves.
/// At a line, an arc or an end, the direction that is given there stands in for a chord.
struct Turn {
    double shortWay = 0;
    double taken = 0; ///< The same, plus some whole turns.

    bool isLongWay() const { return std::abs(taken - shortWay) > 180; }
};

/// Nothing where there is no choice: at a free end, a plain corner or a repeated point, or with a method that takes no
/// turns.
std::optional<Turn> turnAt(const CurveSpec& spec, std::size_t point);

/// Makes each of `points` turn the short way if it did not, and else the long way round.
CurveSpec withTurnsReversed(CurveSpec spec, std::span<const std::size_t> points);

/// Starts from the short way at each point. Where that has no solution, it tries the long way at the sharpest points
/// nearby, which gives a loop. A curve with more than 200 such places is noise, and gets none.
CurveSpec withLoopsWhereNeeded(CurveSpec spec);

} // namespace batten
