#pragma once

// What a project file can hold. Edits, readers and the writer all keep to it, so whatever is saved opens again.
// Each of these throws Error.

#include "document/drawing.h"

namespace batten {

void requireWithinLimit(std::span<const Vec2> points);
void requireSavable(const CurveSpec& spec);
void requireSavable(const Appearance& appearance);
void requireSavable(const Backdrop& backdrop);
/// The Error names the curve.
void requireSavable(const Drawing& drawing);

} // namespace batten
