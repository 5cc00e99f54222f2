#pragma once

#include "ui/window/window_parts.h"

namespace batten {

/// Docks the panels round the canvas, and lists them in `viewMenu`.
void addPanels(const WindowParts& parts, QMenu* viewMenu);

} // namespace batten
