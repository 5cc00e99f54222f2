#pragma once

// Points that are measurements of a function y(x).

#include "formats/format.h"
#include "ui/workspace.h"

namespace batten {

inline bool isEmpty(const Document& document)
{
    return document.curveIds().empty() && !document.backdrop();
}

/// Makes functions of the curves of a table without units. If it `mayDropUnits`, a table is such a one also when its
/// headers or its ranges show that it is no drawing; a note then says so.
void noticeGraph(ReadResult& result, bool mayDropUnits);

/// Without units, new points that run to the right are a function.
CurveSpec asDrawnIn(Unit unit, CurveSpec spec);

void sortSelectionByX(Workspace& workspace);
void averageRepeatedX(Workspace& workspace);

} // namespace batten
