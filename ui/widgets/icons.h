#pragma once

#include <QIcon>

namespace batten {

/// resources/icons/`name`.svg, sharp at any scale and in the text colour of the palette at the time it is drawn.
QIcon themedIcon(const QString& name);

/// The same in `color`.
QIcon tintedIcon(const QString& name, const QColor& color);

/// A small square of `color`.
QIcon swatchIcon(const QColor& color);

} // namespace batten
