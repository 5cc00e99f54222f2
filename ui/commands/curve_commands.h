#pragma once

// Commands on the selected curves. Each is one undo step, and leaves locked and hidden curves alone.

#include "ui/workspace.h"

#include <batten/editing.h>

namespace batten {

/// What a transformation acts on: the selected points if there are several, else the selected curves.
Box transformedBounds(const Workspace& workspace);
/// Returns what the user should know of it, if anything.
QString transformSelection(Edit& edit, const Selection& selection, const Affine& map);
void mirrorSelection(Workspace& workspace, Qt::Orientation direction);

void setMethod(Workspace& workspace, Method method);
void reverseCurves(Workspace& workspace);
/// Opens them if the current one is closed, and else closes them.
void toggleClosed(Workspace& workspace);
void splitAtSelectedPoints(Workspace& workspace);
void duplicateCurves(Workspace& workspace, Vec2 offset);

/// Flips Appearance::visible or Appearance::locked, as the current curve has it.
void toggleFlag(Workspace& workspace, bool Appearance::*flag, const QString& title);
/// One place up or down among the other curves of their layer.
void restackCurves(Workspace& workspace, bool up);

/// With `convert`, everything keeps its real size; without, its numbers.
void changeUnit(Workspace& workspace, Unit unit, const Axes& axes, bool convert);

} // namespace batten
