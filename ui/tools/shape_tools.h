#pragma once

#include "ui/canvas/tool.h"

namespace batten {

// Each belongs to `view`.
Tool* makeCircleTool(CanvasView& view);
Tool* makeRectangleTool(CanvasView& view);
Tool* makeSlotTool(CanvasView& view);
Tool* makeEllipseTool(CanvasView& view);
Tool* makePolygonTool(CanvasView& view);

} // namespace batten
