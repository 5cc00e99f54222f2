#pragma once

#include "formats/table/table_options.h"

#include <string_view>

namespace batten {

/// A table whose points ran along its rows, turned so that each has a line. Tabs separate the cells.
struct Transposed {
    QByteArray text;
    char decimalMark = '.';
    QString title;
    QStringList notes;
};

/// Nothing unless `options` says that the points run along the rows, or rows are labelled x and y, or there are just
/// two or three long ones. Throws Error if the rows cannot be lined up.
std::optional<Transposed> transposedIfAlongRows(std::string_view text, const TableOptions& options);

} // namespace batten
