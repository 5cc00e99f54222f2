#pragma once

#include "ui/canvas/picking.h"

namespace batten {

enum class SnapKind {
    Nothing,
    Angle,
    Grid,
    Point,
    Curve,
    Crossing,
    Center,
    Quadrant,
    Midpoint,
    Tangent,
    Perpendicular,
    Axis
};

struct SnapTarget {
    SnapKind kind = SnapKind::Nothing;
    Vec2 position;
};

/// The nearest place within `reach` of `position` that the shapes of the curves single out, of the kinds that the
/// view's options allow. Tangents and perpendiculars are those from `origin`.
std::optional<SnapTarget> nearestSnapTarget(const Workspace& workspace, const Camera& camera, const CurveFilter& filter,
                                            Vec2 position, Reach reach, std::optional<Vec2> origin);

} // namespace batten
