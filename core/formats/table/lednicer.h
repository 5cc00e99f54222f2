#pragma once

#include <batten/vec2.h>

#include <optional>
#include <vector>

namespace batten {

/// If `rows` are an airfoil in Lednicer layout (two counts, then both surfaces from the nose), its outline: the upper
/// surface reversed, then the lower. `gaps` are the indices of the rows that follow a blank line.
std::optional<std::vector<Vec2>> lednicerOutline(std::span<const Vec2> rows, std::span<const std::size_t> gaps);

} // namespace batten
