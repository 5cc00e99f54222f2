#pragma once

#include "formats/figure/figure.h"

#include <QImage>

class QPainter;

namespace batten {

/// Paints the part of the figure in `view`, whose top left goes to the painter's origin, with `scale` of the painter's
/// units to one of the figure's. Curves stay curves, unless it is for `pixels`. Labels need a QGuiApplication.
void paintFigure(QPainter& painter, const Figure& figure, const Box& view, double scale, bool pixels,
                 const Progress& progress = {});

/// The figure's page on white, at `scale` pixels to a unit. Throws Error past the limit of 100 million pixels.
QImage renderFigure(const Figure& figure, double scale, const Progress& progress = {});

QStringList writePdf(const Drawing& drawing, const WriteOptions& options, QIODevice& device);
QStringList writePng(const Drawing& drawing, const WriteOptions& options, QIODevice& device);

/// The widest that a stroke without a width of its own is on paper, in millimetres.
inline constexpr double widestOnPaper = 0.35;

} // namespace batten
