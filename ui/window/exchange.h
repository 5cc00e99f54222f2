#pragma once

#include "ui/window/window_parts.h"

#include <QString>

namespace batten {

/// Adds the curves of a file to the document.
void importFile(const WindowParts& parts, const QString& path);

void exportSvg(const WindowParts& parts);

} // namespace batten
