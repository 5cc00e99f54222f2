#pragma once

// The small languages inside SVG's attributes. Each reader throws an Error that names the position of a mistake.

#include "document/drawing.h"
#include "notation/path_builder.h"

#include <QStringView>

namespace batten {

/// What relative lengths refer to, in user units.
struct Viewport {
    Vec2 size{}; ///< Of the nearest <svg> or <symbol>, for percentages.
    Vec2 page{}; ///< Of the whole drawing, for `vw` and `vh`.
    double perInch = 96;
};

/// Keeps what came before a mistake.
void readPointList(QStringView text, PathBuilder& path);
Affine readTransformList(QStringView text);
std::vector<double> readNumberList(QStringView text);

/// In user units, or nothing if it is no length. A percentage is one of `whole`.
std::optional<double> lengthFrom(QStringView text, double whole, const Viewport& viewport);
/// The same, with an Error in place of nothing.
double readLength(QStringView text, double whole, const Viewport& viewport);

/// The map that fits `viewBox` into a viewport of `size` at the origin, as `preserveAspectRatio` says.
Affine fitViewBox(const Box& viewBox, Vec2 size, const QString& preserveAspectRatio);

} // namespace batten
