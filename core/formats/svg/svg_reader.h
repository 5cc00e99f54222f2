#pragma once

#include "formats/format.h"

namespace batten {

bool isSvg(QByteArrayView head);
/// In millimetres, with y up from the bottom of the page; or, if Batten wrote the file, back in place.
ReadResult readSvg(const QByteArray& utf8, const ReadOptions& options);

} // namespace batten
