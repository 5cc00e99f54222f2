#pragma once

#include "document/axes.h"
#include "ui/canvas/camera.h"
#include "ui/widgets/theme.h"

#include <vector>

class QPainter;

namespace batten {

/// A line of the grid, or a tick of a ruler.
struct GridLine {
    double value = 0;
    double pixel = 0;
    bool major = false;
};

/// The visible lines across the x axis (Qt::Horizontal) or the y axis.
std::vector<GridLine> gridLines(const Camera& camera, const Axes& axes, Qt::Orientation axis);

void paintGrid(QPainter& painter, const Camera& camera, const Axes& axes, const CanvasColors& colors);

/// Fills a line one device pixel thick across `axis` at `pixel`, from `from` to `to`.
void fillHairline(QPainter& painter, Qt::Orientation axis, double pixel, double from, double to, const QColor& color);

} // namespace batten
