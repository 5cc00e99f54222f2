#pragma once

#include <batten/ends.h>

namespace batten {

/// One span that the pen adds to an end of a curve.
struct PenStep {
    Vec2 position{};
    /// Of a line or an arc, in the direction of drawing. Without one, the span is free.
    std::optional<double> bulge{};
    /// Whether the span starts at a corner, if the user has said. Otherwise a free span has one where it turns sharply
    /// from or into a line or an arc.
    std::optional<bool> startsAtCorner{};
    bool closes = false; ///< It leads to the other end, which `position` is.
};

/// The curve with `step` added at `side`. The first step of an empty curve is just its point.
CurveSpec withStep(CurveSpec spec, Side side, const PenStep& step);

} // namespace batten
