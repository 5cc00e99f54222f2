#pragma once

#include <batten/vec2.h>

#include <QString>

#include <optional>

namespace batten {

/// Reads `x,y`, `@dx,dy`, `@length<angle` or `length<angle`, as CAD programs do; `@` is relative to `last`.
/// With a semicolon between the numbers, they may have decimal commas.
std::optional<Vec2> readTypedPosition(const QString& text, Vec2 last);

} // namespace batten
