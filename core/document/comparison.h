#pragma once

#include "document/drawing.h"
#include "document/solved_curve.h"

#include <batten/measures.h>

namespace batten {

/// A curve as it would be under one parametrization, or by one method.
struct Alternative {
    DrawnCurve curve; ///< Named and coloured after that.
    QColor color;
    SolvedCurve solved;
    Measures measures;
    bool isOffScale = false; ///< It swings so far that it would dwarf the others, so an overlay leaves it out.
};

/// The curve under each parametrization that its points allow. The colours are Okabe and Ito's, which people with
/// any common colour blindness can tell apart.
std::vector<Alternative> compareParametrizations(const CurveSpec& spec, const Progress& progress = {});

/// The curve by each method that can solve it, those for drawing first. A graph stays one. Crossings are not sought.
std::vector<Alternative> compareMethods(const CurveSpec& spec, const Progress& progress = {});

} // namespace batten
