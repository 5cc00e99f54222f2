#include "ui/canvas/stroke_item.h"

namespace batten {

double strokeWidthOf(std::optional<double> millimetres, bool isConstruction, Unit unit, const Camera& camera)
{
    if (isConstruction || !millimetres)
        return isConstruction ? 1 : 2;
    const double pixels = unit == Unit::None ? 4 : conversionFactor(Unit::Millimetre, unit) * camera.scale();
    return std::clamp(*millimetres * pixels, 1.0, 40.0);
}

double StrokeItem::width() const
{
    return strokeWidthOf(appearance().width, look().construction, workspace().document().unit(), camera());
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
    drawUnsolved(painter, exposed);
    LinePainter(painter, camera(), exposed, color(), width()).add(*path, solved().spanTree());
    drawTight(painter, exposed);
}

void StrokeItem::drawUnsolved(CanvasPainter& painter, const QRectF& exposed) const
{
    const Curve& curve = *solved().curve();
    const std::vector<std::size_t>& spans = curve.unsolvedSpans();
    if (spans.empty())
        return;
    LinePainter lines(painter, camera(), exposed, mixed(colors().background, colors().caution, 0.75), width() + 8);
    forThoseInView(spans, std::identity(), [&](std::size_t span) { lines.add(curve.spline(), {span}); });
}

void StrokeItem::drawTight(CanvasPainter& painter, const QRectF& exposed) const
{
    if (solved().tightParts().empty())
        return;
    LinePainter lines(painter, camera(), exposed, colors().danger, width() + 3);
    forThoseInView(solved().tightParts(), &SpanPart::span,
                   [&](const SpanPart& part) { lines.add(solved().curve()->spline(), part); });
}

template <class Item, class SpanOf, class Draw>
void StrokeItem::forThoseInView(const std::vector<Item>& items, SpanOf spanOf, Draw draw) const
{
    const Box view = camera().visible(margin());
    const BoxTree& tree = solved().spanTree().boxes();
    std::size_t next = 0; // The first span of the spline that is yet to be drawn.
    const auto drawWithin = [&](std::size_t firstPiece, std::size_t lastPiece, bool onlyOne) {
        const std::size_t last = solved().placeOnCurve({lastPiece, 0.5}).span;
        auto item =
            std::ranges::lower_bound(items, std::max(next, solved().placeOnCurve({firstPiece, 0.5}).span), {}, spanOf);
        for (; item != items.end() && std::invoke(spanOf, *item) <= last; item = onlyOne ? items.end() : item + 1)
            draw(*item);
        next = last + 1;
    };
    tree.walk(
        [&](BoxTree::Node node) {
            const bool isSpeck = camera().pixelsAcross(tree.box(node)) < 4;
            if (tree.box(node).overlaps(view) && (isSpeck || tree.isLeaf(node)))
                drawWithin(node.first, node.end - 1, isSpeck);
            return tree.box(node).overlaps(view) && !isSpeck && !tree.isLeaf(node);
        },
        [](std::size_t /*piece*/) {});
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
