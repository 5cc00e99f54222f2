#pragma once

// Commands that make parts of the selected curves. Each is one undo step, and selects what it makes. If one takes long,
// it shows its progress over `window` and can be cancelled.

#include "document/parts.h"
#include "ui/workspace.h"

namespace batten {

/// The editor's JoinAdvice.
QString joinAdvice(double gap);

/// The selected curves that can be edited, in the order in which they were selected.
Drawing selectedDrawing(const Workspace& workspace);

/// Puts the curves of `made` in place of `old`: under the same id if they have one, and else on top. Returns their ids.
/// With `mirrorsEdits`, what was done to one side of a symmetric curve is done to the other.
std::vector<CurveId> replaceCurves(Edit& edit, std::span<const CurveId> old, const Drawing& made,
                                   bool mirrorsEdits = false);

std::vector<CurveId> idsOf(const Drawing& drawing);

/// Where ends are left open or meet in a branch, to be flagged.
std::vector<Vec2> placesLeftBy(const JoinReport& report);

/// Joins the ends that meet. Two selected ends are joined however far apart they are.
void joinSelection(Workspace& workspace, QWidget* window);

/// A difference or an intersection is that of the curve which was selected first with all the others.
void combineSelection(Workspace& workspace, Combination combination, QWidget* window);

/// The visible curves other than `ids` that come near those, or with `everywhere` all.
std::vector<CurveSpec> curvesAround(const Document& document, std::span<const CurveId> ids, bool everywhere = false);

/// Puts the pieces in place of a curve, and returns their ids.
std::vector<CurveId> replaceByPieces(Edit& edit, CurveId id, std::span<const CurveSpec> pieces);

/// Cuts the selected curves wherever they meet a visible one.
void splitAtCrossings(Workspace& workspace, QWidget* window);

} // namespace batten
