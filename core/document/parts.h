#pragma once

// The region of a drawing: what its closed curves enclose, less their holes. Curves that are hidden or for construction
// take no part.

#include "document/joining.h"

#include <batten/regions.h>

namespace batten {

/// Takes the curves that have a part in the region out of `drawing`, in a drawing with the same layers and units.
Drawing takeMaterial(Drawing& drawing);

/// For each curve, whether it is a hole.
std::vector<bool> holesIn(const Drawing& drawing, const Progress& progress = {});

/// On the holes of `whole` that are none in `part`, which is some of its curves under the same ids.
Remarks remarksOnLoneHoles(const Drawing& part, const Drawing& whole);

/// Moves the loops that lie in the first curve to just after it, and returns how many they are with that.
std::size_t gatherHolesOfFirst(Drawing& drawing, const Progress& progress = {});

/// Puts the outlines of the combination in place of the loops of `drawing`: those before `split`, and the rest. The
/// first outline along each loop keeps its id. Open curves stay, with a remark. Throws Error if nothing is left.
Remarks combineLoops(Drawing& drawing, std::size_t split, Combination combination, const Progress& progress = {});

/// Whether a kerf, or without one that of some layer, would change what is exported.
bool hasKerf(const Drawing& drawing, std::optional<double> kerf);

struct KerfedDrawing {
    /// What is to be cut. What stays as drawn comes first, and then each hole before its outline.
    Drawing drawing;
    /// The loops as drawn, after joining.
    std::vector<CurveSpec> drawn;
    Remarks remarks;
};

/// Allows for the kerf of each curve's layer, or else for `kerf`. Throws Error if there is no outline.
KerfedDrawing withKerf(Drawing drawing, std::optional<double> kerf, JoinAdvice advice, const Progress& progress = {});

} // namespace batten
