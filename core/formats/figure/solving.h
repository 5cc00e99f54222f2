#pragma once

#include "formats/format.h"

#include <batten/curve.h>

namespace batten {

/// Solves `curve`, adding its notes to `notes`. Both they and an Error name the curve.
Curve solveNamed(const DrawnCurve& curve, QStringList& notes);

/// Notes it if `curve`, which is that of `drawn`, bends more tightly than it may.
void noteTightBend(const DrawnCurve& drawn, const Curve& curve, Unit unit, QStringList& notes);

struct ExportedCurve {
    const DrawnCurve* source = nullptr;
    Curve curve;
};

/// The visible curves of `drawing`, each solved afresh so that a file never depends on the order of edits. Hidden
/// curves, those for construction and lone points are left out with a note. Throws Error if a curve cannot be solved,
/// or none is left.
std::vector<ExportedCurve> solveForExport(const Drawing& drawing, QStringList& notes);
/// The same, one after the other.
void forEachExported(const Drawing& drawing, QStringList& notes, const std::function<void(const ExportedCurve&)>& take);

} // namespace batten
