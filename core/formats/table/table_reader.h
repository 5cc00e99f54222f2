#pragma once

#include "formats/format.h"

namespace batten {

/// Reads points from text in rows and columns, airfoil files included. docs/formats.md has the rules.
ReadResult readTable(const QByteArray& utf8, const ReadOptions& options);

} // namespace batten
