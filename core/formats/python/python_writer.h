#pragma once

#include "formats/format.h"

namespace batten {

/// A module that needs no package, with each curve in the pp-form that SciPy's PPoly takes.
QStringList writePython(const Drawing& drawing, const WriteOptions& options, QIODevice& device);

} // namespace batten
