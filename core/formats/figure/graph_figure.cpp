#include "formats/figure/figure.h"

#include "document/converted_path.h"

#include <batten/forms.h>
#include <batten/measures.h>

#include <QCoreApplication>

namespace batten {
namespace {

// In millimetres.
constexpr Vec2 plotSize{130, 85};
constexpr double letterSize = 3.2;
constexpr double letterWidth = 0.62 * letterSize; ///< A guess, as the reader's font is not known.

const QColor textColor(0x20, 0x20, 0x20);

/// Values that are `step` apart come out with the same decimals.
QString tickLabel(const GraphAxis& axis, double coordinate, double step)
{
    const double value = axis.valueAt(coordinate);
    const int decimals = std::max(static_cast<int>(std::ceil(-std::log10(step) - 1e-6)), 0);
    const bool isPlain = !axis.isLogarithmic && decimals <= 5 && step < 1e6;
    return QString::number(value, isPlain ? 'f' : 'g', isPlain ? decimals : 13).replace(u'-', u'−');
}

double stepAmong(std::span<const double> ticks)
{
    return ticks.size() > 1 ? ticks[1] - ticks[0] : 1;
}

double widthOfText(const QString& text)
{
    return letterWidth * static_cast<double>(text.size());
}

void addAxes(Figure& figure, const Axes& axes, const Box& shown, const Affine& map)
{
    Figure::Marks grid{QColor(0xb8, 0xb8, 0xb8)};
    Figure::Marks frame{Qt::black};
    const std::vector<double> xs = ticksWithin(shown.min.x, shown.max.x, 7, axes.x.isLogarithmic);
    for (const double x : xs) {
        const Vec2 foot{map({x, 0}).x, 0};
        grid.lines.emplace_back(foot, foot + Vec2{0, plotSize.y});
        frame.lines.emplace_back(foot, foot - Vec2{0, 1.2});
        figure.labels.push_back({tickLabel(axes.x, x, stepAmong(xs)), foot - Vec2{0, 4.8}, textColor, 0.5});
        figure.page.add(foot + Vec2{widthOfText(figure.labels.back().text) / 2, 0});
    }
    double widest = 0;
    const std::vector<double> ys = ticksWithin(shown.min.y, shown.max.y, 8, axes.y.isLogarithmic);
    for (const double y : ys) {
        const Vec2 foot{0, map({0, y}).y};
        grid.lines.emplace_back(foot, foot + Vec2{plotSize.x, 0});
        frame.lines.emplace_back(foot, foot - Vec2{1.2, 0});
        figure.labels.push_back(
            {tickLabel(axes.y, y, stepAmong(ys)), foot - Vec2{2.2, 0.35 * letterSize}, textColor, 1});
        widest = std::max(widest, widthOfText(figure.labels.back().text));
    }
    const std::array corners{Vec2{}, Vec2{plotSize.x, 0}, plotSize, Vec2{0, plotSize.y}};
    for (std::size_t i = 0; i < corners.size(); ++i)
        frame.lines.emplace_back(corners[i], corners[(i + 1) % corners.size()]);
    figure.underlay = {std::move(grid), std::move(frame)};
    figure.labels.push_back({axes.nameOfX(), {plotSize.x / 2, -10.5}, textColor, 0.5});
    figure.labels.push_back({axes.nameOfY(), {-widest - 5, plotSize.y / 2}, textColor, 0.5, true});
    figure.page.add(Vec2{-widest - 5 - letterSize, -11.5});
}

/// In rows above the plot, where it hides nothing.
void addKey(Figure& figure)
{
    std::vector<std::pair<double, int>> places; // With their rows.
    std::pair next(0.0, 0);
    for (const Figure::Stroke& stroke : figure.strokes) {
        const double width = widthOfText(stroke.appearance.name) + 3 * letterWidth + 4;
        places.push_back(next.first > 0 && next.first + width > plotSize.x ? std::pair(0.0, next.second + 1) : next);
        next = {places.back().first + width, places.back().second};
    }
    for (std::size_t i = 0; i < places.size(); ++i) {
        const Vec2 place{places[i].first, plotSize.y + 3 + 1.5 * letterSize * (next.second - places[i].second)};
        figure.labels.push_back({"— " + figure.strokes[i].appearance.name, place, figure.strokes[i].color});
        figure.page.add(place + Vec2{widthOfText(figure.labels.back().text), letterSize});
    }
}

Path mappedPath(const CubicPath& path, const Affine& map)
{
    std::vector<Vec2> points(path.points().size());
    std::ranges::transform(path.points(), points.begin(), map);
    std::vector<Handles<Vec2>> handles;
    for (const auto& [leaving, arriving] : path.handles())
        handles.push_back({map.linear(leaving), map.linear(arriving)});
    return Path(CubicPath(path.breaks(), std::move(points), std::move(handles), 0), {});
}

/// With a margin, also where it has no width or no height.
Box withMargin(const Box& box)
{
    const auto marginOf = [](double extent, double middle) {
        return extent > 1e-12 * std::abs(middle) ? 0.04 * extent : middle == 0 ? 1 : 0.1 * std::abs(middle);
    };
    const Vec2 margin{marginOf(box.extent().x, box.center().x), marginOf(box.extent().y, box.center().y)};
    return {box.min - margin, box.max + margin};
}

} // namespace

Figure makeGraphFigure(const Drawing& drawing, const WriteOptions& options, QStringList& notes)
{
    constexpr std::size_t mostDots = 20'000;
    const std::vector<ExportedCurve> curves = solveForExport(drawing, notes);
    const auto dotsOf = [&](const CurveSpec& spec) {
        return options.showsPoints ? std::span(spec.points) : approximatedPoints(spec);
    };
    Box all;
    for (const auto& [source, curve] : curves) {
        all.add(boundsOf(curve.spline()));
        all.add(Box::around(dotsOf(source->spec)));
    }
    const Box shown = withMargin(all);
    const Affine map =
        Affine::scaling(plotSize.x / shown.extent().x, plotSize.y / shown.extent().y) * Affine::translation(-shown.min);

    Figure figure{.textSize = letterSize, .lineWidth = 0.2, .dotRadius = 0.4, .curveBounds = {{}, plotSize}};
    for (const auto& [source, curve] : curves) {
        const QColor color = drawing.layers.lookOf(source->appearance).color;
        figure.strokes.push_back({{source->appearance.name},
                                  color,
                                  source->appearance.width.value_or(0.45),
                                  curve.isLoop(),
                                  mappedPath(toCubicPath(curve.spline(), 10 * toleranceForY(curve.spline())), map)});
        const std::span<const Vec2> dots = dotsOf(source->spec);
        Figure::Marks marks{Figure::Marks{color}.paleColor()};
        for (std::size_t i = 0; i < dots.size(); i += dots.size() / mostDots + 1)
            marks.dots.push_back(map(dots[i]));
        if (marks.dots.size() < dots.size())
            notes.append(QCoreApplication::translate("Export", "%1: The figure shows %2 of its points.")
                             .arg(source->appearance.name)
                             .arg(marks.dots.size()));
        if (!dots.empty())
            figure.marks.push_back(std::move(marks));
    }
    figure.page = figure.curveBounds;
    addAxes(figure, drawing.axes, shown, map);
    std::ranges::move(std::exchange(figure.marks, {}),
                      std::back_inserter(figure.underlay)); // Data must not hide its curve.
    addKey(figure);
    figure.page = figure.page.grown(3);
    return figure;
}

} // namespace batten
