#pragma once

#include "formats/table/rows.h"
#include "formats/table/table_options.h"

#include <string>

namespace batten {

/// All of a short text; of a long one, the beginning and whole lines from throughout the rest.
std::string sampleOf(std::string_view text);

/// The dialect that makes the most rows of numbers out of `sample`. If the decimal mark could as well be the other,
/// a note says so.
Dialect detectDialect(std::string_view sample, const TableOptions& options, QStringList& notes);

} // namespace batten
