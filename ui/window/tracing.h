#pragma once

#include "ui/window/window_parts.h"

namespace batten {

/// Asks for a picture, and puts it under the drawing so that it fills the view. Returns whether it did.
bool placePicture(const WindowParts& parts);

} // namespace batten
