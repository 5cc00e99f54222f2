#include "ui/canvas/stroke_item.h"

namespace batten {

double StrokeItem::width() const
{
    const std::optional<double> millimetres = appearance().width;
    const double pixels = conversionFactor(Unit::Millimetre, workspace().document().unit()) * camera().scale();
    return millimetres ? std::clamp(*millimetres * pixels, 1.0, 40.0) : 2;
}

void StrokeItem::draw(CanvasPainter& painter, const QRectF& exposed) const
{
    const CubicPath* path = solved().path();
    if (!path) {
        drawChords(painter, exposed);
        return;
    }
    if (isChosen() && workspace().document().curveIds().size() > 1) {
        const QColor halo = mixed(colors().background, color(), 0.2);
        LinePainter(painter, camera(), exposed, halo, width() + 4).add(*path, solved().spanTree());
    }
    LinePainter(painter, camera(), exposed, color(), width()).add(*path, solved().spanTree());
}

void StrokeItem::drawChords(CanvasPainter& painter, const QRectF& exposed) const
{
    LinePainter lines(painter, camera(), exposed, mixed(colors().background, colors().warning, 0.6), 1);
    const std::vector<Vec2>& points = spec().points;
    const std::size_t stride = points.size() / 20'000 + 1;
    for (std::size_t i = 0; i + 1 < points.size(); i += stride)
        lines.add(points[i], points[std::min(i + stride, points.size() - 1)]);
}

} // namespace batten
