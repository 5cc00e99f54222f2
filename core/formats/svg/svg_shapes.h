#pragma once

#include "formats/paths/path_builder.h"
#include "formats/svg/svg_tree.h"

namespace batten {

/// The attribute as a length, or `otherwise`. A percentage is one of `whole`.
double lengthIn(const SvgElement& element, const QString& attribute, double whole, double otherwise = 0);

/// The outline of a path or a basic shape, in its own coordinates; nothing for any other element.
std::optional<std::vector<Subpath>> outlineOf(const SvgElement& element, Vec2 viewport);

} // namespace batten
