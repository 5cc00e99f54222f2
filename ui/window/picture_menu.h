#pragma once

#include "ui/window/window_parts.h"

namespace batten {

/// If the file is a picture, puts it under the drawing and starts to scale it. Returns whether it is one.
bool placeIfPicture(const WindowParts& parts, const QString& path);

} // namespace batten
