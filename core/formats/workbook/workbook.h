#pragma once

#include "formats/source.h"

namespace batten {

/// The sheet of an .xlsx or .ods that `options` names, or else the first that has points, as a table. Throws Error.
Source openWorkbook(QByteArray bytes, const ReadOptions& options);

} // namespace batten
