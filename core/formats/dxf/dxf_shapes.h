#pragma once

#include "document/drawing.h"
#include "formats/dxf/dxf_groups.h"
#include "notation/path_builder.h"

#include <variant>

namespace batten {

/// An entity's geometry, in the coordinates of its block: an outline, a curve by its fit points or its control points,
/// or a POINT.
struct DxfShape {
    std::variant<Subpath, CurveSpec, Vec2> geometry;
    Affine plane{}; ///< From the entity's own coordinates, seen from above.

    std::size_t pointCount() const;
    /// Of anything but a POINT. Nothing if it has no length.
    std::optional<CurveSpec> placed(const Affine& map) const;
};

/// Nothing for a type that is not read, or an entity with nothing to draw. A POLYLINE must have had the groups of
/// its vertices added. Throws Error.
std::optional<DxfShape> shapeOf(const DxfRecord& entity);

/// A SPLINE as a `control` curve, if it has the knots of one. Throws Error.
std::optional<CurveSpec> controlCurveIn(const DxfRecord& entity);

/// The object coordinate system that the entity's extrusion direction sets, seen from above.
Affine planeOf(const DxfRecord& entity);

} // namespace batten
