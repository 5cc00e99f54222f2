#pragma once

#include "formats/format.h"

namespace batten {

QStringList writeSvg(const Drawing& drawing, const WriteOptions& options, QIODevice& device);

} // namespace batten
