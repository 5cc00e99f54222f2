#pragma once

// The handles that a user can see and set: those of the points of a cubic or a fair curve, and one for each end that
// takes a derivative.

#include "document/document.h"

#include <batten/editing.h>

namespace batten {

enum class HandleSide { Before, After };

struct HandleId {
    std::size_t point = 0;
    HandleSide side = HandleSide::After;

    friend bool operator==(const HandleId&, const HandleId&) = default;
};

enum class PointKind { Smooth, Tangent, Corner };

/// The end that `point` is, if the curve is open and it is one.
std::optional<Side> endAt(const CurveSpec& spec, const Curve& curve, std::size_t point);

/// Whether `point` can be made a tangent point or a corner. Between two lines or arcs, those decide.
bool takesJoint(const CurveSpec& spec, std::size_t point);
/// Whether such points can be tangent points, and not only corners.
bool takesTangents(const CurveSpec& spec);
PointKind kindOf(const CurveSpec& spec, std::size_t point);
/// The kind that all of `points`, which are sorted, share.
std::optional<PointKind> commonKind(const CurveSpec& spec, std::span<const std::size_t> points);

/// The handle as solved, relative to its point; nothing if the point has none on that side.
std::optional<Vec2> solvedHandle(const CurveSpec& spec, const Curve& curve, HandleId handle);

/// Whether the user has set the handle, rather than the solver.
bool isGiven(const CurveSpec& spec, const Curve& curve, HandleId handle);

/// Sets one handle again and again, as a drag or a field does, always from the state in which it found the curve.
class HandleSetter {
public:
    /// The curve must be solved, and have the handle.
    HandleSetter(const Document& document, CurveId curve, HandleId handle);

    /// An end handle sets the first derivative, or the fullness of a matched end. An inner one makes a tangent point,
    /// whose other handle turns with it; but a corner stays one, and `asCorner` makes one. Next to a line or an arc,
    /// only a corner's handle turns.
    void set(Edit& edit, Vec2 offset, bool asCorner) const;

private:
    CurveId m_curve;
    HandleId m_handle;
    std::optional<Side> m_end;
    double m_step = 1;
    Vec2 m_own;
    std::optional<Vec2> m_opposite;
};

/// Changes the kind of the points that can take it. Tangent points start from the solved handles; corners keep those
/// that were given, and are otherwise natural.
void setPointKind(Edit& edit, CurveId curve, std::span<const std::size_t> points, PointKind kind);

} // namespace batten
