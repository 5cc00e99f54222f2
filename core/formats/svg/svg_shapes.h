#pragma once

#include "formats/svg/svg_syntax.h"
#include "formats/svg/svg_tree.h"

namespace batten {

/// The attributes `x` and `y` as lengths across and down the viewport, or those of `otherwise`. Throws Error.
Vec2 pairIn(const SvgElement& element, const char* x, const char* y, const Viewport& viewport, Vec2 otherwise = {});

/// Throws Error if it has one that is empty or malformed.
std::optional<Box> viewBoxOf(const SvgElement& element);

/// Adds the outline of a path or a basic shape, in its own coordinates; any other element has none. After an Error,
/// `path` has what came before the mistake.
void addOutline(const SvgElement& element, const Viewport& viewport, PathBuilder& path);

} // namespace batten
