#pragma once

#include "formats/format.h"

namespace batten {

bool isDxf(QByteArrayView head);
/// In the file's own units, or in millimetres if Batten has no such unit.
ReadResult readDxf(const QByteArray& utf8, const ReadOptions& options);
QStringList writeDxf(const Drawing& drawing, const WriteOptions& options, QIODevice& device);

/// The name under which an entity's extended data holds its curve's name, as layers cannot hold every character.
inline constexpr std::string_view dxfApplication = "BATTEN";

/// The first seven of AutoCAD's indexed colours, from index 1. The last is white on black, and black on paper.
inline constexpr std::array<QRgb, 7> dxfColors{0xe02020, 0xc8b400, 0x14a030, 0x10a8c0, 0x2050e0, 0xc830c8, 0x000000};

/// The values of $INSUNITS, by Unit. DXF has no pixels.
inline constexpr std::array<int, 4> dxfUnitCodes{4, 5, 6, 1};

} // namespace batten
