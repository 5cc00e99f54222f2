#pragma once

#include "ui/canvas/detail.h"

namespace batten {

/// How near, in pixels, the cursor must come to a thing to grab it.
inline constexpr double grabRadius = 7;

/// What is under the cursor.
struct Hit {
    enum class Kind { Handle, Point, Curve, ArcMiddle, Center };

    Kind kind = Kind::Curve;
    CurveId curve{};
    Vec2 position;
    HandleId handle{};    ///< Of a Handle; of a Point, only its `point`.
    double t = 0;         ///< Of a Curve.
    std::size_t span = 0; ///< Of a Curve or an ArcMiddle.
};

using CurveFilter = std::function<bool(CurveId)>;

/// The nearest point within `reach` of `position`, of a curve that `filter` passes. `skips` rules out single points.
std::optional<Hit> nearestPoint(const Document& document, Vec2 position, Reach reach, const CurveFilter& filter,
                                const std::function<bool(CurveId, std::size_t)>& skips = {});

/// The nearest place on a curve that `filter` passes.
std::optional<Hit> nearestOnCurve(const Document& document, Vec2 position, Reach reach, const CurveFilter& filter);

/// The nearest handle, grip or point, else a curve; never of one that is hidden or locked. Points that are too
/// dense to be shown can be picked once their curve is selected.
std::optional<Hit> pick(const Workspace& workspace, const Camera& camera, Vec2 position);

/// Whether the marker of a point has room to be shown.
bool hasMarker(const Document& document, const Camera& camera, CurveId id, std::size_t point);

/// The points inside `box`, of curves that are neither hidden nor locked.
Selection::Points pointsIn(const Document& document, const Box& box);

} // namespace batten
