#include "document/parts.h"

#include "document/text.h"

#include <batten/measures.h>

#include <QCoreApplication>

#include <set>

namespace batten {
namespace {

struct PartTexts {
    Q_DECLARE_TR_FUNCTIONS(PartTexts)
};

bool isExported(const DrawnCurve& curve, const Layers& layers)
{
    const Look look = layers.lookOf(curve.appearance);
    return look.visible && !look.construction;
}

/// In the drawing's units.
std::optional<double> layerKerfOf(const DrawnCurve& curve, const Drawing& drawing)
{
    const Layer* layer = drawing.layers.find(curve.appearance.layer);
    return layer && layer->kerf ? std::optional(*layer->kerf * conversionFactor(Unit::Millimetre, drawing.unit))
                                : std::nullopt;
}

/// Whether the curve has a part in the region.
bool isMaterial(const DrawnCurve& curve, const Drawing& drawing)
{
    return isExported(curve, drawing.layers) && layerKerfOf(curve, drawing) != 0;
}

std::vector<CurveSpec> specsOf(std::span<const DrawnCurve> curves)
{
    std::vector<CurveSpec> specs(curves.size());
    std::ranges::transform(curves, specs.begin(), &DrawnCurve::spec);
    return specs;
}

std::set<CurveId> idsOfHoles(const Drawing& drawing)
{
    const std::vector<bool> holes = holesIn(drawing);
    std::set<CurveId> ids;
    for (std::size_t i = 0; i < holes.size(); ++i) {
        if (holes[i])
            ids.insert(drawing.curves[i].id);
    }
    return ids;
}

QString textOf(Flaw::Kind kind)
{
    switch (kind) {
    case Flaw::Kind::Open:
        return PartTexts::tr("%1: It is open at %2, so it stays as drawn.");
    case Flaw::Kind::Crossing:
        return PartTexts::tr("%1: Lines cross at %2. Outlines that cross are cut as one.");
    case Flaw::Kind::Doubled:
        return PartTexts::tr("%1: A line is doubled from %2. Outlines that share an edge are cut as one.");
    case Flaw::Kind::NearlyDoubled:
        return PartTexts::tr("%1: It nearly doubles the outline round it, from %2, and so is cut as a hole in that.");
    case Flaw::Kind::Vanishes:
        return PartTexts::tr("%1: The hole at %2 vanishes, as it is no wider than the kerf.");
    case Flaw::Kind::Narrow:
        break;
    }
    return PartTexts::tr("%1: The gap or notch at %2 is narrower than the kerf, and is not cut to its end.");
}

/// The ends of the open curves, to tell where a chain of them really is open.
class OpenEnds {
public:
    OpenEnds(std::span<const DrawnCurve> curves, double gap) : m_gap(gap)
    {
        for (const DrawnCurve& curve : curves) {
            if (!isOutline(curve.spec) && !curve.spec.points.empty())
                m_ends.insert(m_ends.end(), {curve.spec.points.front(), curve.spec.points.back()});
        }
        std::ranges::sort(m_ends, {}, &Vec2::x);
    }

    Remark remarkOn(const DrawnCurve& curve, Vec2 end) const
    {
        for (const Vec2 place : {end, curve.spec.points.front()}) {
            if (isLoose(place) || distance(end, curve.spec.points.front()) <= m_gap)
                return {textOf(Flaw::Kind::Open).arg(curve.appearance.name, placeText(place)), place};
        }
        return {PartTexts::tr("%1: It is open, and makes no outline with those that it meets, so it stays as drawn.")
                    .arg(curve.appearance.name)};
    }

private:
    bool isLoose(Vec2 place) const
    {
        const auto first = std::ranges::lower_bound(m_ends, place.x - m_gap, {}, &Vec2::x);
        const auto last = std::ranges::upper_bound(m_ends, place.x + m_gap, {}, &Vec2::x);
        return std::count_if(first, last, [&](Vec2 other) { return distance(other, place) <= m_gap; }) < 2;
    }

    std::vector<Vec2> m_ends;
    double m_gap;
};

/// Every open curve and lost hole is named, but only the first few flaws of the other kinds.
void addRemarks(std::span<const Flaw> flaws, std::span<const DrawnCurve> curves, Unit unit, Remarks& remarks)
{
    const OpenEnds ends(curves, weldingGap(unit));
    constexpr std::size_t most = 20;
    std::map<Flaw::Kind, std::size_t> counts;
    std::size_t unnamed = 0;
    for (const auto& [kind, curve, position] : flaws) {
        if (kind == Flaw::Kind::Open)
            remarks.push_back(ends.remarkOn(curves[curve], position));
        else if (kind == Flaw::Kind::Vanishes || ++counts[kind] <= most)
            remarks.push_back({textOf(kind).arg(curves[curve].appearance.name, placeText(position)), position});
        else
            ++unnamed;
    }
    if (unnamed > 0)
        remarks.push_back({PartTexts::tr("There are %1 more such places.").arg(unnamed)});
}

/// A file that is written layer by layer cuts the holes first only if their layers come first.
Layers inOrderOfCutting(const Drawing& drawing)
{
    std::unordered_map<LayerId, std::size_t> lastUse;
    for (std::size_t i = 0; i < drawing.curves.size(); ++i)
        lastUse[drawing.curves[i].appearance.layer] = i;
    std::vector<Layer> layers = drawing.layers.all();
    std::ranges::stable_sort(layers, {}, [&](const Layer& layer) { return lastUse[layer.id]; });
    for (Layer& layer : layers) // It must not be allowed for twice.
        layer.kerf = layer.kerf == 0 ? layer.kerf : std::nullopt;
    return Layers(std::move(layers));
}

/// Whether a loop would come after one round it if the drawing were written layer by layer. The loops are the curves
/// from `first` on.
bool layersSpoilOrder(const Drawing& drawing, std::size_t first)
{
    if (drawing.layers.all().size() < 2)
        return false;
    std::vector<std::pair<const Layer*, Box>> later;
    const Layer* lowest = nullptr;
    for (std::size_t i = drawing.curves.size(); i-- > first;) {
        const Layer* layer = drawing.layers.find(drawing.curves[i].appearance.layer); // Their addresses are in order.
        if (!layer)
            continue;
        const Box box = boundsOf(Curve(drawing.curves[i].spec).spline());
        const auto comesTooEarly = [&](const auto& outer) {
            return outer.first < layer && outer.second.contains(box.min) && outer.second.contains(box.max);
        };
        if (lowest && lowest < layer && std::ranges::any_of(later, comesTooEarly))
            return true;
        lowest = lowest ? std::min(lowest, layer) : layer;
        later.emplace_back(layer, box);
    }
    return false;
}

} // namespace

Drawing takeMaterial(Drawing& drawing)
{
    Drawing taken{.unit = drawing.unit, .layers = drawing.layers};
    for (DrawnCurve& curve : std::exchange(drawing.curves, {}))
        (isMaterial(curve, drawing) ? taken : drawing).curves.push_back(std::move(curve));
    return taken;
}

std::vector<bool> holesIn(const Drawing& drawing, const Progress& progress)
{
    std::vector<CurveSpec> loops(drawing.curves.size());
    for (std::size_t i = 0; i < loops.size() && loops.size() > 1; ++i) {
        const DrawnCurve& curve = drawing.curves[i];
        if (isOutline(curve.spec) && isMaterial(curve, drawing))
            loops[i] = curve.spec;
    }
    std::vector<bool> holes;
    for (const std::size_t depth : depthsAmong(loops, progress))
        holes.push_back(depth % 2 == 1);
    return holes;
}

Remarks remarksOnLoneHoles(const Drawing& part, const Drawing& whole)
{
    Remarks remarks;
    try {
        const std::set<CurveId> own = idsOfHoles(part);
        const std::set<CurveId> all = idsOfHoles(whole);
        for (const DrawnCurve& curve : part.curves) {
            if (all.contains(curve.id) && !own.contains(curve.id))
                remarks.push_back(
                    {PartTexts::tr("%1: It is a hole in the drawing, but without its outline it grows as a part.")
                         .arg(curve.appearance.name),
                     curve.spec.points.front()});
        }
    } catch (const Error&) {
        // What is wrong with the rest of the drawing does not concern the part.
    }
    return remarks;
}

std::size_t gatherHolesOfFirst(Drawing& drawing, const Progress& progress)
{
    std::vector<DrawnCurve>& curves = drawing.curves;
    const Box first = boundsOf(Curve(curves[0].spec).spline());
    const Box room = first.grown(1e-6 * first.size());
    std::vector<CurveSpec> inside(curves.size());
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const Box own = Box::around(curves[i].spec.points);
        if (i == 0 || (room.contains(own.min) && room.contains(own.max)))
            inside[i] = curves[i].spec;
    }
    const std::vector<std::size_t> depths = depthsAmong(inside, progress);
    std::vector<DrawnCurve> own;
    std::vector<DrawnCurve> others;
    for (std::size_t i = 0; i < curves.size(); ++i)
        (i == 0 || depths[i] > depths[0] ? own : others).push_back(std::move(curves[i]));
    const std::size_t count = own.size();
    std::ranges::move(others, std::back_inserter(own));
    curves = std::move(own);
    return count;
}

Remarks combineLoops(Drawing& drawing, std::size_t split, Combination combination, const Progress& progress)
{
    const std::vector<CurveSpec> specs = specsOf(drawing.curves);
    std::vector<Outline> outlines =
        combined(std::span(specs).first(split), std::span(specs).subspan(split), combination, progress);
    if (outlines.empty())
        fail(combination == Combination::Intersection ? PartTexts::tr("Nothing is left: the shapes do not overlap.")
                                                      : PartTexts::tr("Nothing is left of the shape."));
    Remarks remarks;
    std::vector<DrawnCurve> result;
    auto outline = outlines.begin();
    for (std::size_t i = 0; i < specs.size(); ++i) {
        DrawnCurve& source = drawing.curves[i];
        for (; outline != outlines.end() && outline->source == i; ++outline)
            result.push_back({source.appearance, std::move(outline->spec), std::exchange(source.id, {})});
        if (!isOutline(specs[i]) && !specs[i].points.empty()) {
            const Vec2 end = specs[i].points.back();
            remarks.push_back({PartTexts::tr("%1: It is open at %2, so it takes no part.")
                                   .arg(source.appearance.name, placeText(end)),
                               end});
            result.push_back(std::move(source));
        }
    }
    drawing.curves = std::move(result);
    return remarks;
}

bool hasKerf(const Drawing& drawing, std::optional<double> kerf)
{
    return kerf ? *kerf > 0 : std::ranges::any_of(drawing.curves, [&](const DrawnCurve& curve) {
        return layerKerfOf(curve, drawing) > 0 && isExported(curve, drawing.layers);
    });
}

KerfedDrawing withKerf(Drawing drawing, std::optional<double> kerf, JoinAdvice advice, const Progress& progress)
{
    Drawing material = takeMaterial(drawing);
    KerfedDrawing result{{}, {}, joinIntoOutlines(material, advice, stageOf(progress, 0, 0.2))};
    result.drawn = specsOf(material.curves);
    std::vector<double> widths;
    for (const DrawnCurve& curve : material.curves)
        widths.push_back(layerKerfOf(curve, drawing).value_or(kerf.value_or(0)));
    CuttingPlan plan = planCut(result.drawn, widths, stageOf(progress, 0.2, 1));
    addRemarks(plan.flaws, material.curves, material.unit, result.remarks);

    std::erase_if(result.drawn, [](const CurveSpec& spec) { return !isOutline(spec); });
    for (const DrawnCurve& curve : material.curves) {
        if (!isOutline(curve.spec))
            drawing.curves.push_back(curve);
    }
    for (Outline& outline : plan.outlines) {
        DrawnCurve& source = material.curves[outline.source];
        drawing.curves.push_back({source.appearance, std::move(outline.spec), std::exchange(source.id, {})});
    }
    drawing.layers = inOrderOfCutting(drawing);
    drawing.lastKerf.reset();
    if (layersSpoilOrder(drawing, drawing.curves.size() - plan.outlines.size()))
        result.remarks.push_back({PartTexts::tr(
            "An SVG is written layer by layer, so it would have an outline before what lies in it. A DXF does not.")});
    result.drawing = std::move(drawing);
    return result;
}

} // namespace batten
