#include "formats/figure/figure.h"

#include <batten/forms.h>
#include <batten/measures.h>
#include <batten/renumbering.h>
#include <batten/spans.h>

#include <QCoreApplication>

namespace batten {
namespace {

void addPolygon(const ControlPolygon& polygon, Figure::Marks& marks)
{
    for (std::size_t i = 0; i < polygon.vertices.size(); ++i) {
        if (i > 0)
            marks.lines.emplace_back(polygon.vertices[i - 1], polygon.vertices[i]);
        if (!polygon.isOnCurve(i))
            marks.rings.push_back(polygon.vertices[i]);
    }
}

void addComb(const Curve& curve, const Path& path, double scale, Figure::Marks& marks)
{
    const SpanTree tree(path);
    const Box bounds = tree.boxes().bounds();
    const std::vector<Tooth> teeth = combOf(curve, path, tree, bounds, {bounds.size() / 120, scale});
    for (std::size_t i = 0; i < teeth.size(); ++i) {
        marks.lines.emplace_back(teeth[i].root, teeth[i].tip);
        if (teeth[i].followsLast)
            marks.lines.emplace_back(teeth[i - 1].tip, teeth[i].tip);
    }
}

std::optional<Circle> circleIn(const CurveSpec& spec)
{
    const std::optional<Shape> shape = hasArcs(spec) ? shapeOf(spec) : std::nullopt;
    return shape && std::holds_alternative<Circle>(*shape) ? std::optional(std::get<Circle>(*shape)) : std::nullopt;
}

/// A line for each stroke, in its colour. The width of the text is a guess, as the reader's font is not known.
void addLegend(Figure& figure)
{
    const double size = figure.textSize = figure.page.size() / 45;
    Vec2 start = figure.page.min + Vec2{0.5 * size, -0.5 * size};
    for (const Figure::Stroke& stroke : figure.strokes) {
        start.y -= 1.4 * size;
        const QString text = "— " + stroke.appearance.name;
        figure.labels.push_back({text, start, stroke.color});
        figure.page.add(start + Vec2{0.65 * size * static_cast<double>(text.size()), -0.7 * size});
    }
}

void putOnPage(Figure& figure, const Box& page, QStringList& notes)
{
    figure.page = page;
    figure.hasOwnPage = true;
    const Box room = page.grown(1e-6 * page.size());
    if (!room.contains(figure.curveBounds.min) || !room.contains(figure.curveBounds.max))
        notes.append(QCoreApplication::translate(
            "Export", "The drawing reaches beyond its page, where some programs will not show it."));
}

} // namespace

Figure makeFigure(const Drawing& drawing, const WriteOptions& options, QStringList& notes, double widestDefault)
{
    std::vector<Layer> layers = drawing.layers.all();
    std::erase_if(layers, [](const Layer& layer) { return layer.construction; });
    Figure figure{.unit = drawing.unit, .layers = Layers(std::move(layers))};
    figure.strokes.reserve(drawing.curves.size());
    forEachExported(drawing, notes, [&](const ExportedCurve& exported) {
        const auto& [source, curve] = exported;
        const Appearance& appearance = source->appearance;
        const QColor color = drawing.layers.lookOf(appearance).color;
        figure.strokes.push_back({appearance, color, 0, curve.isLoop(),
                                  toCompactPath(curve.spline(), options.tolerance), circleIn(source->spec)});
        if (infoOf(source->spec.settings.method).isSteered)
            figure.strokes.back().steered = std::make_shared<const CurveSpec>(source->spec);
        const Path& path = figure.strokes.back().path;
        figure.curveBounds.add(boundsOf(path));

        Figure::Marks marks{color};
        if (options.showsPolygons) {
            for (const ControlPolygon& polygon :
                 figure.strokes.back().steered
                     ? controlLegs(source->spec, allIndices(source->spec))
                     : controlPolygons(curve, options.polygonKind, {0, curve.spline().spanCount()}))
                addPolygon(polygon, marks);
        }
        if (options.showsComb)
            addComb(curve, path, options.combScale, marks);
        if (options.showsPoints)
            marks.dots = source->spec.points;
        for (const auto& [from, to] : marks.lines)
            figure.page.add(Box::around(std::array{from, to}));
        figure.page.add(Box::around(marks.dots));
        if (!marks.lines.empty() || !marks.dots.empty())
            figure.marks.push_back(std::move(marks));
    });

    const double millimetre = conversionFactor(Unit::Millimetre, drawing.unit);
    const double size = figure.curveBounds.size();
    const double usualWidth = std::min(size / 500, widestDefault * millimetre);
    double widest = 0;
    for (Figure::Stroke& stroke : figure.strokes) {
        const std::optional<double> width = stroke.appearance.width;
        widest = std::max(widest, stroke.width = width ? *width * millimetre : usualWidth);
    }
    const double markWidth = figure.marks.empty() ? usualWidth : std::max(usualWidth, widest);
    figure.lineWidth = markWidth / 2.5;
    figure.dotRadius = 2 * markWidth;
    figure.ringRadius = 1.3 * markWidth;
    figure.page.add(figure.curveBounds);
    figure.page = figure.page.grown(widest / 2 + 1.5 * figure.dotRadius);
    if (options.showsLegend)
        addLegend(figure);
    if (options.keepsPage && drawing.page)
        putOnPage(figure, *drawing.page, notes);
    return figure;
}

} // namespace batten
