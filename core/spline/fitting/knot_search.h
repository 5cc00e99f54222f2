#pragma once

#include "draft.h"

#include <batten/progress.h>

#include <optional>

namespace batten {

/// A stretch without corners that is to become one C² spline.
struct Stretch {
    /// In order, and dense enough that the polyline through them stands for the shape. A loop repeats its first.
    std::vector<Sample> samples;
    bool cyclic = false;
    /// The unit directions in which an open stretch must start and end, if any.
    std::optional<Vec2> startDirection{};
    std::optional<Vec2> endDirection{};
    /// If it is a line or an arc. It then needs no fit, and has only its ends as samples.
    std::optional<double> bulge{};
};

/// A spline with few spans that passes within reach of each sample, starts and ends on those of an open stretch, and
/// keeps within `strayLimit` of their polyline. Its t is roughly arc length. Throws Error if it finds none.
Draft fitStretch(Stretch stretch, double strayLimit, const Progress& progress);

} // namespace batten
