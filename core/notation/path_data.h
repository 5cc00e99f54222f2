#pragma once

// SVG's path data, the language of its attribute `d`.

#include "notation/path_builder.h"

#include <batten/path.h>
#include <batten/progress.h>

#include <string_view>

namespace batten {

/// `text` is Latin-1. Throws an Error that names the position of a mistake, and keeps what came before it.
void readPathData(std::string_view text, PathBuilder& path);

struct PathDataStyle {
    /// The point at the top left of a page, on which y runs down. Without it, coordinates are written as they are.
    std::optional<Vec2> topLeft{};
    std::string_view separator = " "; ///< Between two segments.
};

/// Hands the text to `write` piece by piece, with every digit that a double needs.
void writePathData(const Path& path, bool closed, const PathDataStyle& style,
                   const std::function<void(std::string_view)>& write, const Progress& progress = {});

} // namespace batten
