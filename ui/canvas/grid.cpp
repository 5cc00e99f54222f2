#include "ui/canvas/grid.h"

#include <QPainter>

namespace batten {

namespace {

/// With fine lines at 2 to 9 times each power of ten, where they have room.
std::vector<GridLine> logarithmicLines(double from, double to, double pixels)
{
    std::vector<GridLine> lines;
    for (const double tick : ticksWithin(from, to, static_cast<int>(pixels / 50), true))
        lines.push_back({tick, 0, true});
    for (int i = 0; pixels > 90 * (to - from) && i < 9 * (to - from + 2); ++i) {
        const int decade = i / 9;
        lines.push_back({std::floor(from) + decade + std::log10(i % 9 + 1), 0, false});
    }
    return lines;
}

} // namespace

std::vector<GridLine> gridLines(const Camera& camera, const Axes& axes, Qt::Orientation axis)
{
    const bool alongX = axis == Qt::Horizontal;
    const Box view = camera.visible(0);
    if ((alongX ? axes.x : axes.y).isLogarithmic) {
        std::vector<GridLine> lines = alongX ? logarithmicLines(view.min.x, view.max.x, camera.viewport().width())
                                             : logarithmicLines(view.min.y, view.max.y, camera.viewport().height());
        for (GridLine& line : lines) {
            const QPointF pixel = camera.toScreen({line.value, line.value});
            line.pixel = std::clamp(alongX ? pixel.x() : pixel.y(), -1e4, 1e5);
        }
        return lines;
    }
    const double step = alongX ? camera.gridStep().x : camera.gridStep().y;
    const double first = std::ceil((alongX ? view.min.x : view.min.y) / step);
    const double count = std::min((alongX ? view.extent().x : view.extent().y) / step, 2000.0);
    std::vector<GridLine> lines;
    for (int i = 0; i <= static_cast<int>(count); ++i) {
        const double value = (first + i) * step;
        const QPointF pixel = camera.toScreen({value, value});
        lines.push_back({value, alongX ? pixel.x() : pixel.y(), std::fmod(first + i, 5) == 0});
    }
    return lines;
}

void paintGrid(QPainter& painter, const Camera& camera, const Axes& axes, const CanvasColors& colors)
{
    for (const bool major : {false, true}) {
        for (const Qt::Orientation axis : {Qt::Horizontal, Qt::Vertical}) {
            const double length = axis == Qt::Horizontal ? camera.viewport().height() : camera.viewport().width();
            for (const GridLine& line : gridLines(camera, axes, axis)) {
                if (line.major == major)
                    fillHairline(painter, axis, line.pixel, 0, length,
                                 line.value == 0 ? colors.axis
                                 : major         ? colors.majorGrid
                                                 : colors.minorGrid);
            }
        }
    }
}

void fillHairline(QPainter& painter, Qt::Orientation axis, double pixel, double from, double to, const QColor& color)
{
    const double ratio = painter.device()->devicePixelRatio();
    const double at = std::floor(pixel * ratio) / ratio;
    const double thickness = std::max(std::floor(ratio), 1.0) / ratio;
    painter.fillRect(axis == Qt::Horizontal ? QRectF(at, from, thickness, to - from)
                                            : QRectF(from, at, to - from, thickness),
                     color);
}

} // namespace batten
