#pragma once

#include "ui/canvas/tool.h"
#include "ui/tools/snap_targets.h"

#include <QCoreApplication>

namespace batten {

/// Turns the cursor into an exact position, and shows what it caught. Ctrl suspends snapping.
class Snapper {
    Q_DECLARE_TR_FUNCTIONS(Snapper)

public:
    explicit Snapper(CanvasView& view) : m_view(view) {}

    /// What is being dragged cannot be snapped to: the selected points and their curves, or the selected curves.
    void ignoreSelection(bool ignores) { m_ignoresSelection = ignores; }

    /// `wanted`, or the first there is near it of: a point, a SnapTarget, a mirror line, a place on a curve, a grid
    /// crossing. With Shift and an `origin`, it is held to the nearest direction from there that is a multiple of 15°.
    Vec2 resolve(const PointerEvent& event, Vec2 wanted, std::optional<Vec2> origin = {});
    bool hasCaught() const { return m_caught != SnapKind::Nothing; }
    void clear() { show(SnapKind::Nothing, {}); }
    /// `remark` goes in the same label as the name of what was caught.
    void paint(CanvasPainter& painter, const QString& remark = {}) const;

private:
    Vec2 show(SnapKind caught, Vec2 position);
    std::optional<Vec2> nearbyPoint(Vec2 wanted, Reach reach) const;
    std::optional<MirrorLine> nearbyAxis(Vec2 wanted, Reach reach) const;
    /// Whether a curve that is not selected is related to one that is.
    bool movesWithSelection(CurveId id) const;

    CanvasView& m_view;
    bool m_ignoresSelection = false;
    SnapKind m_caught = SnapKind::Nothing;
    Vec2 m_position;
    Vec2 m_origin;
};

} // namespace batten
