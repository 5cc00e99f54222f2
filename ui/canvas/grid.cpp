#include "ui/canvas/grid.h"

#include <QPainter>

namespace batten {

std::vector<GridLine> gridLines(const Camera& camera, Qt::Orientation axis)
{
    const bool alongX = axis == Qt::Horizontal;
    const Box view = camera.visible(0);
    const double step = camera.gridStep();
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

void paintGrid(QPainter& painter, const Camera& camera, const CanvasColors& colors)
{
    for (const bool major : {false, true}) {
        for (const Qt::Orientation axis : {Qt::Horizontal, Qt::Vertical}) {
            const double length = axis == Qt::Horizontal ? camera.viewport().height() : camera.viewport().width();
            for (const GridLine& line : gridLines(camera, axis)) {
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
