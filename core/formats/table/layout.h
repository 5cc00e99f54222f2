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

/// What the numbers of a column are like.
struct ColumnTraits {
    bool isNumeric = false;
    bool varies = false;  ///< Within one curve.
    bool isWhole = false; ///< All are whole numbers without a unit.
    bool counts = false;  ///< Most are one more than the one above.
};

/// Where the numbers are in a table, as far as a sample of its lines shows.
struct TableLayout {
    Dialect dialect;
    std::vector<ColumnSet> curves;
    std::vector<ColumnTraits> columns;
    std::size_t width = 0; ///< The usual number of cells in a row.
    QStringList headers;   ///< None if no line names the columns.
    std::size_t headerLine = 0;
    std::size_t firstNumbersLine = 0;
    bool alongRows = false; ///< The text was transposed, so its lines are the file's columns.
    bool isSheet = false;
    /// That of the header of x, or else of the first number that has one.
    std::optional<Unit> likeliestUnit;
    bool hasUnitsOnNumbers = false;
    QStringList notes;

    bool isNumeric(std::size_t column) const { return column < columns.size() && columns[column].isNumeric; }
    /// "line 3", or what else the file's user would call it.
    QString nameOfLine(std::size_t line) const;
    /// "column 2", likewise.
    QString nameOfColumn(std::size_t column) const;
    /// The sentence of a refusal that quotes `cell`.
    QString quoteUnread(const Row& row, std::string_view cell) const;
};

/// UTF-8 text with a point on each row, and how to read it.
struct Table {
    QByteArray text;
    TableLayout layout;
    QString title{}; ///< One that is no longer in the text.
};

/// Throws Error if the text holds no table, or lacks a column that `options` names.
Table openTable(const QByteArray& utf8, const TableOptions& options);

} // namespace batten
