#pragma once

// The small languages inside SVG's attributes. Each reader throws an Error that names the position of a mistake.

#include "formats/paths/path_builder.h"

#include <QStringView>

namespace batten {

void readPathData(QStringView text, PathBuilder& path);
Affine readTransformList(QStringView text);
std::vector<double> readNumberList(QStringView text);

/// In user units, of which there are 96 to the inch. A percentage is one of `whole`.
double readLength(QStringView text, double whole);

/// The map that fits `viewBox` into a viewport of `size` at the origin, as `preserveAspectRatio` says.
Affine fitViewBox(const Box& viewBox, Vec2 size, const QString& preserveAspectRatio);

} // namespace batten
