#pragma once

#include "formats/figure/figure.h"

#include <QPageRanges>

class QPagedPaintDevice;

namespace batten {

/// How a figure at 1:1 is spread over sheets. Neighbours overlap, and both show the alignment marks between them.
struct Tiling {
    static constexpr double overlap = 12; ///< Millimetres.

    /// `room` is what a sheet has for the drawing, in millimetres. Throws Error past the limit of 200 sheets.
    Tiling(const Figure& figure, Vec2 room);

    int count() const { return rows * columns; }
    /// What a sheet shows, in the figure's units. Rows count from the top.
    Box tile(int row, int column) const;

    int rows = 1;
    int columns = 1;
    Vec2 size;
    Vec2 stride;
    Vec2 topLeft;
};

/// Prints the figure at 1:1 on as many sheets as it needs, each with a scale bar and its place in the whole. If
/// `sheets` names any, counting from 1, then only those.
void printTiled(QPagedPaintDevice& device, const Figure& figure, const QString& title, const QPageRanges& sheets = {});

} // namespace batten
