#pragma once

#include "formats/text/lengths.h"

#include <QByteArray>

#include <optional>
#include <string_view>
#include <vector>

namespace batten {

/// What Batten writes before the name of a curve, and takes off again.
inline constexpr std::string_view titlePrefix = "Curve: ";

/// How the text of a table is cut into cells, and how its numbers are spelled.
struct Dialect {
    enum class Rows {
        Lines,
        Brackets, ///< What stands in brackets, as in `[(1, 2), (3, 4)]`.
        Keys,     ///< As in `X=1 Y=2`. The cells are x, y, z and t, in whatever order they came.
    };

    char separator = ','; ///< A space stands for any run of spaces and tabs.
    char decimalMark = '.';
    Rows rows = Rows::Lines;
};

/// Cells past this many in a row are not looked at, so that one endless line costs no memory.
inline constexpr std::size_t widestRow = 16384;

/// A line of a table. Its views are into the text that it was read from.
struct Row {
    std::size_t line = 0;
    std::string_view text;
    std::vector<std::string_view> cells; ///< Trimmed and unquoted, without the empty ones at the end.
    bool isComment = false;              ///< Its cells are then those after the mark.
    bool isAside = false;                ///< Its keys are those of a centre or a direction, not of a point.
    std::string_view leftOut{};          ///< Words after the value of a key.

    bool isBlank() const { return cells.empty() && !isComment; }
    std::string_view cell(std::size_t column) const { return column < cells.size() ? cells[column] : ""; }
};

/// Cuts UTF-8 text into rows, whatever its line ends.
class RowReader {
public:
    RowReader(std::string_view text, const Dialect& dialect, std::size_t widest = widestRow)
        : m_text(text), m_dialect(dialect), m_widest(widest)
    {
    }

    /// Fills `row`, or returns false at the end.
    bool next(Row& row);
    double fractionRead() const { return static_cast<double>(m_at) / static_cast<double>(m_text.size() + 1); }

private:
    bool nextBracketed(Row& row);
    bool nextKeyed(Row& row);
    /// Adds the cells from `at` up to a line end or `limit`, and returns where they end.
    std::size_t split(std::size_t at, std::size_t limit, Row& row) const;
    std::optional<std::size_t> closingQuote(std::size_t opening, std::size_t limit) const;
    bool separates(char c) const { return c == m_dialect.separator || (m_dialect.separator == ' ' && c == '\t'); }
    void advanceTo(std::size_t position);

    std::string_view m_text;
    Dialect m_dialect;
    std::size_t m_widest;
    std::size_t m_at = 0;
    std::size_t m_line = 1;
};

inline std::string_view viewOf(const QByteArray& text)
{
    return {text.constData(), static_cast<std::size_t>(text.size())};
}

/// Without spaces, and the control bytes that instruments and old systems leave.
std::string_view trimmedCell(std::string_view text);

/// The number in a cell, which may have a `# comment` after it.
std::optional<SpelledLength> numberIn(std::string_view cell, const Dialect& dialect);
std::size_t numbersIn(const Row& row, const Dialect& dialect);

/// Enough of a cell to quote in a message.
QString excerptOf(std::string_view cell);

/// Appends to a line of cells between tabs, with nothing that would end the cell or start a quotation.
void appendCell(QByteArray& line, std::string_view cell);

/// Whether a cell stands for a number that is missing or failed: NaN, n/a, #DIV/0! and the like.
bool isMissingValue(std::string_view cell);

} // namespace batten
