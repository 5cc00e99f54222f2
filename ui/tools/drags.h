#pragma once

#include "ui/canvas/picking.h"
#include "ui/tools/snapper.h"

namespace batten {

/// What happens from a press to its release. A drag that edits does so by previews, which its tool commits or cancels.
class Drag {
public:
    virtual ~Drag() = default;

    virtual QString hint() const = 0;
    virtual void move(const PointerEvent& event) = 0;
    virtual void finish() {}
    virtual void paint(CanvasPainter& /*painter*/) const {}
};

/// Moves the selected points, or else the selected curves, so that `grabbed` follows the cursor.
std::unique_ptr<Drag> dragSelection(Workspace& workspace, Snapper& snapper, const PointerEvent& press, Vec2 grabbed);

std::unique_ptr<Drag> dragHandle(Workspace& workspace, Snapper& snapper, const PointerEvent& press, const Hit& hit);

/// Bends an arc through the cursor, between the same ends; or resizes the circle that it is part of.
std::unique_ptr<Drag> dragArc(CanvasView& view, Snapper& snapper, const PointerEvent& press, const Hit& hit);
std::unique_ptr<Drag> dragBackdrop(Workspace& workspace, const PointerEvent& press);

/// A rubber band that selects the points in it; with Shift, as well as those selected already.
std::unique_ptr<Drag> dragBand(CanvasView& view, const PointerEvent& press);

} // namespace batten
