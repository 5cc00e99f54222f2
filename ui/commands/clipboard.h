#pragma once

#include "formats/format.h"
#include "ui/workspace.h"

class QWidget;

namespace batten {

/// Copies the selected points, or else the selected curves: whole for Batten, as SVG for drawing programs, and as
/// columns for a spreadsheet.
void copySelection(const Workspace& workspace);

/// Reads curves, an SVG or a table from the clipboard, in the document's units. Reports why if it cannot.
std::optional<ReadResult> readClipboard(Workspace& workspace, QWidget* window, const TableOptions& options = {});

/// Adds what is on the clipboard as new curves, where they were. Returns whether it did.
bool pasteCurves(Workspace& workspace, QWidget* window);

} // namespace batten
