#pragma once

// Commands on the selected points; with none selected, most act on the selected curves.

#include "document/handles.h"
#include "document/turn_keeper.h"
#include "ui/canvas/camera.h"
#include "ui/workspace.h"

namespace batten {

/// Previews moving the selection by the way from `from` to `to`. A point that is at `from` lands exactly on `to`.
void previewMove(Workspace& workspace, const Gesture& gesture, Vec2 from, Vec2 to);
/// Previews one move of a drag, in which no curve flips. Only a loop that has lost its solution is let go.
void previewKeepingTurns(Workspace& workspace, const Gesture& gesture, std::vector<TurnKeeper> keepers,
                         const Document::Recipe& recipe);
Gesture gestureOfMove(const Selection& selection);

/// Adds a point into the span within `reach` of `position`; else to the current curve, at its nearer end if it has
/// ends; else as a new curve.
void addPoint(Workspace& workspace, Vec2 position, Reach reach);

/// Midway along the span after the last selected point; or, after the curve's end, straight on.
void insertPointAfterSelection(Workspace& workspace);

/// Moves the selected points of the current curve one place in its order.
void shiftSelectedPoints(Workspace& workspace, bool later);

/// A curve that loses all its points goes too.
void deleteSelection(Workspace& workspace);

/// All points of the selected curves if any point is selected, else all curves.
void selectAll(Workspace& workspace);

/// Selects the point after (`step` 1) or before (-1) the selected one.
void selectNeighbour(Workspace& workspace, int step);

void setKindOfSelection(Workspace& workspace, PointKind kind);

/// Puts a loop into a `spiro` at the selected points, or takes it out.
void reverseSelectedTurns(Workspace& workspace);

} // namespace batten
