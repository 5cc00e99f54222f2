#pragma once

// Joining the curves of a drawing. Only those of one layer are joined, and hidden ones are left alone.

#include "document/drawing.h"
#include "document/remarks.h"

#include <batten/cutting.h>

namespace batten {

/// Ends that are this near meet: 0.01 mm.
double weldingGap(Unit unit);

struct JoinReport {
    std::size_t parts = 0;  ///< The curves that went into
    std::size_t chains = 0; ///< so many new ones,
    std::size_t loops = 0;  ///< of which so many are closed.
    Remarks remarks{};      ///< On duplicates and branches.
    std::vector<Vec2> branches{};
    std::vector<LooseEnd> looseEnds{};

    /// What was joined, as a sentence; empty if nothing was.
    QString summary() const;
    /// The loose end that is nearest to another. Null if none has another.
    const LooseEnd* narrowestGap() const;
};

/// A new curve has the place, the id and the appearance of the first of its parts.
JoinReport joinCurves(Drawing& drawing, double gap, const Progress& progress = {});

/// What the editor does to another program's file. It is more careful: colours are kept apart, as they may stand for
/// operations; the curves of a table only close on themselves; and a tiny drawing keeps its gaps.
Remarks joinImported(Drawing& drawing, bool isTable, const Progress& progress = {});

/// A round number that is a little more than the gap from a loose end to its nearest.
double gapToClose(const LooseEnd& end);

/// Says how the user can close a gap of up to that width.
using JoinAdvice = QString (*)(double gap);

/// Joins what meets into loops, and leaves the rest. Throws Error, naming the narrowest gap, if there is no outline
/// then.
Remarks joinIntoOutlines(Drawing& drawing, JoinAdvice advice, const Progress& progress = {});

} // namespace batten
