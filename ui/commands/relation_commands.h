#pragma once

// Commands that have one curve follow another, or one side of a curve its other side.

#include "ui/canvas/camera.h"
#include "ui/workspace.h"

namespace batten {

/// Ends within `reach` of the axis are put on it.
void makeSelectionSymmetric(Workspace& workspace, const MirrorLine& axis, double reach);
/// Plain copies, which do not follow their originals.
void addMirroredCopies(Workspace& workspace, const MirrorLine& axis);
/// The selected curves keep their shapes, and follow nothing any more.
void releaseSelection(Workspace& workspace);

struct CurveEnd {
    CurveId curve{};
    Side side = Side::Start;
};

/// The one selected point, if it is an end that could be matched.
std::optional<CurveEnd> selectedEnd(const Workspace& workspace);
/// Where `end` is matched, or else the nearest place within `reach` of it on another curve.
std::optional<Anchor> anchorFor(const Document& document, CurveEnd end, Reach reach);
/// Without a `continuity`, the end is released.
void matchEnd(Workspace& workspace, CurveEnd end, const Anchor& anchor, std::optional<Continuity> continuity);

/// If the end's method cannot meet its match, the title of a command that gives it one that can.
QString offerFor(const Document& document, CurveEnd end);
void takeOffer(Workspace& workspace, CurveEnd end);

/// The curve that addBlend() would add.
DrawnCurve blendOf(const Document& document, const std::array<Anchor, 2>& anchors, Continuity continuity);
void addBlend(Workspace& workspace, const std::array<Anchor, 2>& anchors, Continuity continuity);

} // namespace batten
