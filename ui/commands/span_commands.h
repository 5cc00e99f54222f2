#pragma once

// Commands on the selected span; or, if points are selected, on the spans between them.

#include "ui/workspace.h"

#include <batten/spans.h>

namespace batten {

/// A lone point stands for the span that leaves it.
std::vector<std::size_t> selectedSpans(const Workspace& workspace, CurveId id);

void setKindOfSpans(Workspace& workspace, SpanKind kind);

/// Selects the span after (`step` 1) or before (-1) the selected span or point.
void selectNeighbouringSpan(Workspace& workspace, int step);

} // namespace batten
