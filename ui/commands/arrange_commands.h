#pragma once

// Commands that line up and repeat the selection. They act on whole curves, unless only some points of one are
// selected.

#include "ui/workspace.h"

namespace batten {

/// A coordinate, and a share of the way across a box along it: 0 for the left or bottom, 0.5 for the middle.
struct Alignment {
    double Vec2::*axis = &Vec2::x;
    double share = 0;
};

/// Brings that side of each to that side of the box round them all.
void alignSelection(Workspace& workspace, Alignment alignment);

/// Spaces the centres evenly between the outermost two.
void distributeSelection(Workspace& workspace, double Vec2::*axis);

// Where the copies go, without the original, which counts as the first of `count`.

std::vector<Affine> placesInRows(std::size_t count, Vec2 step, std::size_t rows, Vec2 rowStep);
/// Spread over `degrees`, or evenly round if that is a whole turn. Copies that do not turn follow `anchor`.
std::vector<Affine> placesRound(std::size_t count, Vec2 center, double degrees, Vec2 anchor, bool turns);
/// From the place on `guide` nearest to `anchor`: round a loop, or else to the farther end.
std::vector<Affine> placesAlong(std::size_t count, const SolvedCurve& guide, Vec2 anchor, bool turns);

/// Adds a copy of each of `curves` under each map, and returns the copies. Throws Error past the limit of points.
std::vector<CurveId> addCopies(Edit& edit, std::span<const CurveId> curves, std::span<const Affine> maps);

} // namespace batten
