#pragma once

#include "document/units.h"
#include "formats/table/rows.h"
#include "formats/table/table_options.h"

namespace batten {

/// The columns of one curve, from 0.
struct ColumnSet {
    std::size_t x = 0;
    std::size_t y = 1;
    std::optional<std::size_t> t{};
    QString name{};
};

/// Where the numbers are in a table, as far as a sample of its lines shows.
struct TableLayout {
    Dialect dialect;
    std::vector<ColumnSet> curves;
    std::vector<bool> numeric; ///< For each column, whether it holds numbers.
    std::size_t width = 0;     ///< The usual number of cells in a row.
    bool numbered = false;     ///< Whether the first column counts the rows, from 0 or 1.
    QStringList headers;       ///< None if no line names the columns.
    std::size_t headerLine = 0;
    std::size_t firstNumbersLine = 0;
    std::optional<Unit> headerUnit;
    QStringList notes;
};

/// Throws Error if the text holds no table, or lacks a column that `options` names.
TableLayout detectLayout(std::string_view text, const TableOptions& options);

/// The x and y columns that `row` names, if it does.
std::vector<ColumnSet> columnsNamedIn(const Row& row, const TableLayout& layout);

} // namespace batten
