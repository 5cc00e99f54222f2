#pragma once

#include <cstdint>

namespace batten {

/// Names a curve through any reordering, removal and undo, and in its project file. `CurveId{}` is that of a
/// curve which has been in no document or project yet.
enum class CurveId : std::uint32_t {};

} // namespace batten
