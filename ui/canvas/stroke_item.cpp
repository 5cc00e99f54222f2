#include "ui/canvas/stroke_item.h"

namespace batten {

double StrokeItem::width() const
{
    const std::optional<double> millimetres = appearance().width;
    const double pixels = conversionFactor(Unit::Millimetre, workspace().document().unit()) * camera().scale();
    if (look().construction)
        return 1;
    return millimetres ? std::clamp(*millimetres * pixels, 1.0, 40.0) : 2;
}

void StrokeItem::draw(CanvasPainter& painter, const QRectF& exposed) const
{
    const std::optional<PathView> path = solved().path();
    if (!path) {
        drawChords(painter, exposed);
        return;
    }
    if (isChosen() && workspace().document().curveIds().size() > 1) {
        const QColor halo = mixed(colors().background, color(), 0.2);
        LinePainter(painter, camera(), exposed, halo, width() + 4).add(*path, solved().spanTree());
    }
    if (const std::optional<std::size_t> span = workspace().selection().span();
        span && workspace().selection().current() == id())
        drawSelectedSpan(painter, exposed, *span);
    LinePainter(painter, camera(), exposed, color(), width()).add(*path, solved().spanTree());
}

void StrokeItem::drawSelectedSpan(CanvasPainter& painter, const QRectF& exposed, std::size_t span) const
{
    const Curve& curve = *solved().curve();
    const std::size_t site = curve.siteOf(span);
    if (site == curve.siteOf((span + 1) % spec().points.size()))
        return;
    LinePainter lines(painter, camera(), exposed, mixed(colors().background, color(), 0.45), width() + 6);
    if (const std::optional<PathView> path = PathView::of(curve.spline())) {
        lines.add(*path, site);
        return;
    }
    std::array<Vec2, 100> samples;
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] = curve(curve.sites().parameterAt({site, evenlySpaced(0, 1, i, samples.size())}));
    lines.addPolyline(samples);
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
