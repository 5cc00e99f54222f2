#pragma once

#include <QImage>

namespace batten {

/// Decodes an image file, upright as its EXIF data says. Throws Error.
QImage decodePicture(const QByteArray& file);

} // namespace batten
