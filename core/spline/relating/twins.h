#pragma once

// What the functions of symmetry.h share.

#include <batten/symmetry.h>

namespace batten {

/// Places this near count as the same.
double roundingOf(const CurveSpec& spec);

/// The symmetry that the points of `spec` have about `axis`, trying `likeliest` first for the twin of the first.
std::optional<Symmetry> symmetryAbout(const CurveSpec& spec, const MirrorLine& axis, std::size_t likeliest);

/// Makes each pair of twins agree, with all that hangs on them. What differs from `before`, which is null or has the
/// same twins, wins; between equals, the earlier does, except that positions meet midway.
CurveSpec withTwinsAlike(CurveSpec spec, const Symmetry& symmetry, const CurveSpec* before);

/// How a half meets the axis at one of its ends.
struct AxisCrossing {
    enum class Kind { None, Point, Span };

    Kind kind = Kind::None;
    std::optional<double> bulge{}; ///< Of a Span, as are the next.
    std::optional<double> step{};
};

/// `half` is open, and crosses at one end at least. The whole runs the same way.
SymmetricCurve unfolded(CurveSpec half, const MirrorLine& axis, const AxisCrossing& atStart, const AxisCrossing& atEnd);

/// The open curve through `points`, which may run round the seam of a loop, with their steps in t.
CurveSpec halfOf(const CurveSpec& spec, std::span<const std::size_t> points);

/// The step in t of each span, if the points carry values of t.
std::vector<double> givenSteps(const CurveSpec& spec);
void setGivenSteps(CurveSpec& spec, std::span<const double> steps);

} // namespace batten
