#include "formats/figure/figure.h"

#include <batten/measures.h>

namespace batten {
namespace {

void addPolygons(const CubicPath& path, Figure::Marks& marks)
{
    for (std::size_t span = 0; span < path.spanCount(); ++span) {
        const auto [from, first, second, to] = path.controlPoints(span);
        marks.lines.insert(marks.lines.end(), {{from, first}, {first, second}, {second, to}});
        marks.rings.insert(marks.rings.end(), {first, second});
    }
}

} // namespace

Figure makeFigure(const Drawing& drawing, const WriteOptions& options, QStringList& notes, double widestDefault)
{
    Figure figure{.unit = drawing.unit};
    const std::vector<ExportedCurve> curves = solveForExport(drawing, notes);
    for (const auto& [source, curve] : curves) {
        const Appearance& appearance = source->appearance;
        figure.strokes.push_back({appearance.name, appearance.color, 0, curve.isLoop(), *curve.cubic()});
        const CubicPath& path = figure.strokes.back().path;
        figure.curveBounds.add(boundsOf(path));

        Figure::Marks marks{appearance.color};
        if (options.showsPolygons)
            addPolygons(path, marks);
        if (options.showsPoints)
            marks.dots = source->spec.points;
        for (const auto& [from, to] : marks.lines)
            figure.page.add(Box::around(std::array{from, to}));
        figure.page.add(Box::around(marks.dots));
        if (!marks.lines.empty() || !marks.dots.empty())
            figure.marks.push_back(std::move(marks));
    }

    const double millimetre = conversionFactor(Unit::Millimetre, drawing.unit);
    const double size = figure.curveBounds.size();
    const double usualWidth = std::min(size / 500, widestDefault * millimetre);
    figure.lineWidth = usualWidth / 2.5;
    figure.dotRadius = 2 * usualWidth;
    figure.ringRadius = 1.3 * usualWidth;
    double widest = 0;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const std::optional<double> width = curves[i].source->appearance.width;
        widest = std::max(widest, figure.strokes[i].width = width ? *width * millimetre : usualWidth);
    }
    figure.page.add(figure.curveBounds);
    figure.page = figure.page.grown(widest / 2 + 1.5 * figure.dotRadius);
    return figure;
}

} // namespace batten
