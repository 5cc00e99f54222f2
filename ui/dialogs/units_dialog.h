#pragma once

#include "ui/workspace.h"

class QWidget;

namespace batten {

/// Asks for the document's new units, and whether to convert the numbers or keep them.
void askForUnits(Workspace& workspace, QWidget* parent);

} // namespace batten
