#pragma once

#include "formats/format.h"

namespace batten {

bool isDxf(QByteArrayView head);
bool isBinaryDxf(QByteArrayView head);
/// The same groups as a text DXF, whose lines are those that messages then name. Throws Error if it is cut short.
QByteArray binaryDxfAsText(QByteArrayView bytes);
/// In the file's own units, or in millimetres if Batten has no such unit.
ReadResult readDxf(const QByteArray& utf8, const ReadOptions& options);
QStringList writeDxf(const Drawing& drawing, const WriteOptions& options, QIODevice& device);

/// The name of the extended data that holds what DXF has no place for: a curve's name, and a layer's in full.
inline constexpr std::string_view dxfApplication = "BATTEN";
/// A group there says that an ARC, which in DXF always runs anticlockwise, was drawn the other way.
inline constexpr int dxfClockwiseCode = 1070;
/// A group there says that a SPLINE was drawn by its control points.
inline constexpr int dxfSteeredCode = 1071;

/// The values of $INSUNITS, by Unit. DXF has no pixels.
inline constexpr std::array<int, 4> dxfUnitCodes{4, 5, 6, 1};

} // namespace batten
