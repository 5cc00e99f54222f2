#pragma once

// Shows what follows what, and how smoothly curves meet.

#include "ui/canvas/curve_item.h"

namespace batten {

/// As a centre line of dashes and dots, for as long as it passes `along`.
void paintAxis(CanvasPainter& painter, const Camera& camera, const QRectF& exposed, const QColor& color,
               const MirrorLine& axis, const Box& along);

/// The mirror lines, which go under the curves.
void paintAxes(CanvasPainter& painter, const SceneState& state, const QRectF& exposed);
/// A ring on each matched end, and a tie from each live offset to its source; amber where a relation is not met.
void paintLinks(CanvasPainter& painter, const SceneState& state, const QRectF& exposed);

/// Where an end meets another curve, or all but does.
struct Join {
    Vec2 position;
    Mismatch mismatch;
    std::optional<Continuity> continuity;
};

/// The matched ends in view, and the ends that are within a few pixels of another.
std::vector<Join> joinsInView(const Document& document, const Camera& camera);
QString textOf(const Join& join, Unit unit);
/// G⁰, G¹ or G².
QString symbolOf(Continuity continuity);
void paintJoins(CanvasPainter& painter, const SceneState& state);

} // namespace batten
