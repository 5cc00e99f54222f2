#include "document/drawing.h"

#include "document/graphs.h"
#include "document/text.h"

#include <batten/editing.h>

#include <QCoreApplication>

#include <array>
#include <unordered_set>

namespace batten {

Backdrop transformed(Backdrop backdrop, const Affine& map)
{
    const Affine placed = map * backdrop.placement();
    backdrop.origin = placed.offset;
    backdrop.pixel = placed.xAxis;
    backdrop.pixelUp = placed.isSimilarity() && placed.determinant() > 0 ? std::nullopt : std::optional(placed.yAxis);
    return backdrop;
}

DrawnCurve transformed(DrawnCurve curve, const Affine& map)
{
    curve.spec = transformed(curve.spec, map);
    if (std::optional<Symmetry>& symmetry = curve.relations.symmetry) {
        symmetry->axis = {map(symmetry->axis.through), normalized(map.linear(symmetry->axis.direction))};
    }
    if (std::optional<LiveOffset>& offset = curve.relations.offset) {
        const double scale = norm(map.xAxis);
        offset->distance *= map.determinant() < 0 && !isLoop(curve.spec.settings) ? -scale : scale;
        offset->tolerance = offset->tolerance ? std::optional(*offset->tolerance * scale) : std::nullopt;
    }
    return curve;
}

void dropLooseRelations(std::span<DrawnCurve> curves)
{
    if (std::ranges::all_of(curves, &Relations::isEmpty, &DrawnCurve::relations))
        return;
    std::unordered_set<CurveId> ids;
    for (const DrawnCurve& curve : curves)
        ids.insert(curve.id);
    for (DrawnCurve& curve : curves)
        curve.relations.renameSources([&](CurveId id) { return ids.contains(id) ? std::optional(id) : std::nullopt; });
}

Drawing scaledBy(Drawing drawing, double factor)
{
    if (factor == 1)
        return drawing;
    if (!drawing.axes.areLinear())
        throw Error("A graph with a logarithmic axis cannot be scaled.");
    const Affine map = Affine::scaling(factor, factor);
    for (DrawnCurve& curve : drawing.curves)
        curve = transformed(std::move(curve), map);
    if (drawing.backdrop)
        drawing.backdrop = transformed(*drawing.backdrop, map);
    if (drawing.page)
        drawing.page = Box::around(std::array{map(drawing.page->min), map(drawing.page->max)});
    return drawing;
}

std::vector<CurveId> lastingIds(const Drawing& drawing)
{
    const auto isUsable = [](CurveId id) { return id < CurveId{500'000'000}; }; // Files hold twice as many.
    std::uint32_t last = 0;
    for (const DrawnCurve& curve : drawing.curves)
        last = isUsable(curve.id) ? std::max(last, static_cast<std::uint32_t>(curve.id)) : last;
    std::vector<CurveId> ids;
    std::unordered_set<CurveId> taken{CurveId{}};
    for (const DrawnCurve& curve : drawing.curves)
        ids.push_back(isUsable(curve.id) && taken.insert(curve.id).second ? curve.id : CurveId{++last});
    return ids;
}

void dropEmptyLayers(Drawing& drawing)
{
    std::unordered_set<LayerId> used;
    for (const DrawnCurve& curve : drawing.curves)
        used.insert(curve.appearance.layer);
    std::vector<Layer> layers = drawing.layers.all();
    std::erase_if(layers, [&](const Layer& layer) { return !used.contains(layer.id); });
    drawing.layers = Layers(std::move(layers));
}

Drawing convertedTo(Drawing drawing, Unit unit, const Axes& axes)
{
    drawing = onAxes(std::move(drawing), unit == Unit::None ? axes : Axes());
    const double factor = conversionFactor(std::exchange(drawing.unit, unit), unit);
    return scaledBy(std::move(drawing), factor);
}

void requireWithinPointLimit(std::size_t count)
{
    if (count > pointLimit)
        throw PointLimitError(
            QCoreApplication::translate("Drawing", "That is past the limit of 5 million points in a document.")
                .toStdString());
}

} // namespace batten
