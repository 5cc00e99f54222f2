#pragma once

#include <QStringList>

#include <optional>

namespace batten {

/// What to take as given when reading a table. The rest is detected.
struct TableOptions {
    std::optional<char> separator{}; ///< A space stands for any run of spaces and tabs.
    std::optional<char> decimalMark{};
    /// Those of x, y and perhaps t, each by its header or by its number from 1.
    QStringList columns{};
    /// Looks for a column of t even if `columns` names none.
    bool needsParameters = false;
    /// Whether x fills one row and y another. `columns` then names rows.
    std::optional<bool> alongRows{};
    /// The text stands for a sheet of a workbook, so notes speak of rows rather than lines.
    bool isSheet = false;
};

} // namespace batten
