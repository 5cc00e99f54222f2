#pragma once

#include "ui/window/window_parts.h"

#include <QString>

namespace batten {

/// Adds the curves of a file to the document, without a question.
void importFile(const WindowParts& parts, const QString& path);
/// Asks for a file, and shows how it is read before adding its curves.
void importWithPreview(const WindowParts& parts);

void exportDrawing(const WindowParts& parts);
/// At 1:1, in tiles if need be.
void printDrawing(const WindowParts& parts);

} // namespace batten
