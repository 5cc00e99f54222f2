#pragma once

#include <QColor>

namespace batten {

/// AutoCAD's indexed colour from 1 to 255. Number 7 is white on a black screen, and black here, as on paper.
QColor colorOfIndex(int index);

/// The lowest number of the nearest indexed colour.
int indexOfColor(const QColor& color);

/// What to keep as a colorIndex: `index`, unless indexOfColor() would find it anyway.
inline int indexWorthKeeping(const QColor& color, int index)
{
    return index < 1 || index > 255 || index == indexOfColor(color) ? 0 : index;
}

} // namespace batten
