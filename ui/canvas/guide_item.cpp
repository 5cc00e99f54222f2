#include "ui/canvas/guide_item.h"

namespace batten {

Box GuideItem::modelBounds() const
{
    const Box bounds = solved().looseBounds();
    if (showsComb())
        return camera().grown(bounds,
                              camera().scale() * longestTooth(stretched(bounds, camera().stretch()), view().combScale));
    return showsResiduals() ? bounds : Box{};
}

void GuideItem::draw(CanvasPainter& painter, const QRectF& exposed) const
{
    if (showsComb())
        drawComb(painter, exposed);
    if (showsResiduals())
        drawResiduals(painter, exposed);
}

void GuideItem::drawComb(CanvasPainter& painter, const QRectF& exposed) const
{
    const std::vector<Tooth> teeth =
        combOf(*solved().curve(), *solved().path(), solved().spanTree(), camera().visible(40),
               {9 / camera().scale(), view().combScale, camera().stretch(),
                isGraph(spec().settings) && workspace().document().unit() == Unit::None});
    {
        LinePainter lines(painter, camera(), exposed, mixed(colors().background, color(), 0.35), 1);
        for (const Tooth& tooth : teeth)
            lines.add(tooth.root, tooth.tip);
    }
    LinePainter outline(painter, camera(), exposed, mixed(colors().background, color(), 0.75), 1);
    for (std::size_t i = 1; i < teeth.size(); ++i) {
        if (teeth[i].followsLast)
            outline.add(teeth[i - 1].tip, teeth[i].tip);
    }
}

void GuideItem::drawResiduals(CanvasPainter& painter, const QRectF& exposed) const
{
    const Curve& curve = *solved().curve();
    const std::vector<Vec2>& points = spec().points;
    LinePainter lines(painter, camera(), exposed,
                      mixed(colors().background, colors().warning, points.size() > 100 ? 0.35 : 1), 1);
    for (std::size_t i = 0; i < points.size(); i += points.size() / 3000 + 1)
        lines.add(points[i], curve(curve.parameterOf(i)));
}

} // namespace batten
