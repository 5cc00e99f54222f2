#pragma once

#include "ui/canvas/tool.h"

#include <QCoreApplication>

namespace batten {

/// Turns the cursor into an exact position, and shows what it caught. Ctrl suspends snapping.
class Snapper {
    Q_DECLARE_TR_FUNCTIONS(Snapper)

public:
    explicit Snapper(CanvasView& view) : m_view(view) {}

    /// What is being dragged cannot be snapped to: the selected points and their curves, or the selected curves.
    void ignoreSelection(bool ignores) { m_ignoresSelection = ignores; }

    /// `wanted`, or a point, a place on a curve or a grid crossing near it. With Shift and an `origin`, it is held
    /// to the nearest direction from there that is a multiple of 15°.
    Vec2 resolve(const PointerEvent& event, Vec2 wanted, std::optional<Vec2> origin = {});
    void clear() { show(Catch::Nothing, {}); }
    void paint(CanvasPainter& painter) const;

private:
    enum class Catch { Nothing, Grid, Point, Curve, Angle };

    Vec2 show(Catch caught, Vec2 position);
    std::optional<Vec2> nearbyPoint(Vec2 wanted, double reach) const;

    CanvasView& m_view;
    bool m_ignoresSelection = false;
    Catch m_caught = Catch::Nothing;
    Vec2 m_position;
    Vec2 m_origin;
};

} // namespace batten
