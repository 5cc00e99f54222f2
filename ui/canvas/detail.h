#pragma once

// Which of a curve's points, spans and handles have room to be shown. Painting and picking both ask here, so what
// can be seen is what can be grabbed.

#include "document/handles.h"
#include "ui/canvas/camera.h"
#include "ui/workspace.h"

namespace batten {

/// The points in view whose markers would not overlap. None if they are thousands.
std::vector<std::size_t> shownPoints(const CurveSpec& spec, const SolvedCurve& solved, const Camera& camera);

/// The spans of the path in view that are long enough for a control polygon. None if they are thousands.
std::vector<std::size_t> shownSpans(const SolvedCurve& solved, const Camera& camera);

/// The lines and arcs in view that are long enough for a mark at their middle, as spans of the spec.
std::vector<std::size_t> shownLinesAndArcs(const CurveSpec& spec, const SolvedCurve& solved, const Camera& camera);

/// A place to take hold of that is no point: the middle of an arc, or else the centre of a shape.
struct ShownGrip {
    Vec2 position;
    std::optional<std::size_t> arc;
};

/// Only the current curve has any.
std::vector<ShownGrip> shownGrips(const Workspace& workspace, CurveId id, const Camera& camera);

struct ShownHandle {
    HandleId id;
    Vec2 anchor;
    Vec2 tip;
    bool given = false;
    bool atEnd = false;
};

/// The handles that can be dragged: those of a selected curve's ends and selected points, and with the control
/// polygons on, those of all its shown spans.
std::vector<ShownHandle> shownHandles(const Workspace& workspace, CurveId id, const Camera& camera);

} // namespace batten
