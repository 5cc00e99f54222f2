#pragma once

// Which columns of a table hold x, y and t.

#include "formats/table/layout.h"

namespace batten {

/// Sets the curves and the headers of a layout whose columns have been surveyed. `above` are the rows over the data.
/// Throws Error if it lacks a column that `options` asks for.
void chooseColumns(std::span<const Row> above, const TableOptions& options, TableLayout& layout);

/// The columns that `row` names as those of the coordinates, if it does.
std::vector<ColumnSet> columnsNamedIn(const Row& row, const TableLayout& layout);

/// How surely a header names the axis x, y, z or t: 3 for `x` or `X (mm)`, 2 for `x_m`, `x1` or `Easting`, 1 for
/// `pos_x`, else 0.
int surenessOfAxis(const QString& header, QChar axis);

/// The unit of length that ends a header, in lower case, if one does.
QString unitInHeader(const TableLayout& layout, std::size_t column);

} // namespace batten
