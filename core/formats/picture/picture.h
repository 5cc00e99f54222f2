#pragma once

#include "formats/format.h"

#include <QImage>

namespace batten {

/// Whether the bytes begin as those of a picture in pixels do.
bool isPicture(const QByteArray& file);

/// Upright, in a format that paints quickly. Throws Error, also for a file that is cut short.
QImage decodePicture(const QByteArray& file);

/// What is transparent counts as white. With a `color`, that is black, and all that is not on the way to it is white.
Shades shadesOf(const QImage& picture, std::optional<QColor> color = {});

/// The colour within `reach` pixels of `place` that stands out most from the picture's background.
QColor markColorNear(const QImage& picture, Vec2 place, double reach);
/// The middle of the upright and of the level line, such as a tick and its axis, that pass within `reach` pixels of
/// `place`. Without such a line, that coordinate stays.
Vec2 middleOfLinesNear(const QImage& picture, Vec2 place, double reach);

struct SquaredPicture {
    QByteArray file;
    double pixel = 0; ///< Its size on the sheet.
};

/// The sheet between `corners`, seen from straight above. They go anticlockwise from its lower left one.
SquaredPicture squaredUp(const QImage& picture, const std::array<Vec2, 4>& corners, Vec2 sheetSize);

/// Traces it. Its lower left corner is the origin.
ReadResult readPicture(const QByteArray& file, const ReadOptions& options);

} // namespace batten
