#include "formats/table/rows.h"

#include "document/text.h"
#include "formats/text/numbers.h"

#include <algorithm>
#include <array>

namespace batten {
namespace {

bool endsLine(char c)
{
    return c == '\n' || c == '\r';
}

bool isPadding(char c)
{
    return static_cast<unsigned char>(c) <= ' ';
}

std::size_t commentMarkLength(std::string_view line)
{
    if (line.starts_with("//"))
        return 2;
    if (line.starts_with('%') || line.starts_with('!'))
        return 1;
    if (!line.starts_with('#'))
        return 0;
    return isMissingValue(line.substr(0, line.substr(0, 10).find_first_of(",;\t \r\n"))) ? 0 : 1;
}

bool isPlainNumberSign(char c)
{
    return c == ' ' || c == '\t' || (c >= '+' && c <= '9' && c != '/') || c == 'e' || c == 'E';
}

/// Whether words with one space between them are a single length, such as `7 3/8`, `6 mm` or `2' 6"`.
bool isOneLength(std::string_view words, char decimalMark)
{
    const std::optional<SpelledLength> length = readSpelledLength(words, decimalMark);
    if (!length || length->grouped || words.find('\t') != std::string_view::npos)
        return false;
    const std::string_view last = words.substr(words.rfind(' ') + 1);
    return !std::ranges::all_of(last, isPlainNumberSign); // In `2' 6`, the 6 may be the next column.
}

/// In `10 20 cm` the unit may be that of both numbers, or a label; it must not stretch only the second.
bool endsInColumnOfUnits(const Row& before, std::string_view words, const Dialect& dialect)
{
    const auto isBare = [&](std::string_view cell) {
        const std::optional<SpelledLength> number = numberIn(cell, dialect);
        return number && number->millimetres == 0 && number->value != 0;
    };
    const std::size_t space = words.rfind(' ');
    return before.cells.size() > 1 && isBare(before.cells[before.cells.size() - 2]) &&
           static_cast<signed char>(words[space + 1]) >= 'A' && isBare(words.substr(0, space));
}

/// Puts together again the lengths that were cut at their spaces, unless that would leave no two numbers.
void joinLengths(Row& row, const Dialect& dialect)
{
    if (std::ranges::all_of(row.text, isPlainNumberSign))
        return;
    constexpr std::size_t mostWords = 5; // 2 ft 7 3/8 in
    Row joined;
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        joined.cells.push_back(row.cells[i]);
        if (row.cells[i].empty() || row.cells[i][0] > '9')
            continue;
        for (std::size_t last = std::min(i + mostWords, row.cells.size()) - 1; last > i; --last) {
            const std::string_view words(row.cells[i].begin(), row.cells[last].end());
            if (isOneLength(words, dialect.decimalMark) &&
                !(last + 1 == row.cells.size() && endsInColumnOfUnits(joined, words, dialect))) {
                joined.cells.back() = words;
                i = last;
                break;
            }
        }
    }
    if (joined.cells.size() < row.cells.size() && (numbersIn(joined, dialect) > 1 || numbersIn(row, dialect) < 2))
        row.cells = std::move(joined.cells);
}

} // namespace

std::string_view trimmedCell(std::string_view text)
{
    while (!text.empty() && isPadding(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isPadding(text.back()))
        text.remove_suffix(1);
    if (text.starts_with("\xef\xbb\xbf")) // Left in the middle of files that were joined.
        text.remove_prefix(3);
    return text;
}

void RowReader::advanceTo(std::size_t position)
{
    for (; m_at < position; ++m_at) {
        if (m_text[m_at] == '\r' || (m_text[m_at] == '\n' && (m_at == 0 || m_text[m_at - 1] != '\r')))
            ++m_line;
    }
}

std::optional<std::size_t> RowReader::closingQuote(std::size_t opening, std::size_t limit) const
{
    // A lone quote in a title must not swallow the data, so a cell ends soon, and just before a separator.
    limit = std::min(limit, opening + 4096);
    int lineEnds = 0;
    for (std::size_t at = opening + 1; at < limit && lineEnds <= 6; ++at) {
        lineEnds += endsLine(m_text[at]) ? 1 : 0;
        if (m_text[at] != '"')
            continue;
        std::size_t after = at + 1;
        if (after < limit && m_text[after] == '"') {
            ++at;
            continue;
        }
        while (after < limit && m_text[after] == ' ' && !separates(' '))
            ++after;
        return after == limit || separates(m_text[after]) || endsLine(m_text[after]) ? std::optional(at) : std::nullopt;
    }
    return std::nullopt;
}

std::size_t RowReader::split(std::size_t at, std::size_t limit, Row& row) const
{
    const bool bySpace = m_dialect.separator == ' ';
    const char separator = m_dialect.separator;
    const char alternative = bySpace ? '\t' : separator;
    for (;; ++at) {
        while (at < limit && (m_text[at] == ' ' || (bySpace && m_text[at] == '\t')))
            ++at;
        std::size_t from = at;
        const auto closing = at < limit && m_text[at] == '"' && !row.isComment ? closingQuote(at, limit) : std::nullopt;
        if (closing) {
            ++from;
            at = *closing;
        }
        while (at < limit && m_text[at] != separator && m_text[at] != alternative && !endsLine(m_text[at]))
            ++at;
        if (row.cells.size() < m_widest)
            row.cells.push_back(trimmedCell(m_text.substr(from, closing.value_or(at) - from)));
        if (at == limit || endsLine(m_text[at]))
            break;
    }
    while (!row.cells.empty() && row.cells.back().empty())
        row.cells.pop_back();
    return at;
}

bool RowReader::next(Row& row)
{
    row.cells.clear();
    row.isComment = row.isAside = false;
    row.leftOut = {};
    if (m_dialect.rows != Dialect::Rows::Lines)
        return m_dialect.rows == Dialect::Rows::Keys ? nextKeyed(row) : nextBracketed(row);
    if (m_at >= m_text.size())
        return false;

    std::size_t first = m_at;
    while (first < m_text.size() && m_text[first] == ' ')
        ++first;
    const std::size_t mark = commentMarkLength(m_text.substr(first));
    row.isComment = mark > 0;
    row.line = m_line;
    const std::size_t end = split(first + mark, m_text.size(), row);
    row.text = trimmedCell(m_text.substr(first + mark, end - first - mark));
    if (m_dialect.separator == ' ' && !row.isComment)
        joinLengths(row, m_dialect);
    if (m_text.substr(first, end - first).find('"') != std::string_view::npos)
        advanceTo(end); // A quoted cell may hold line ends.
    m_at = end + (m_text.substr(end).starts_with("\r\n") ? 2 : 1);
    ++m_line;
    return true;
}

bool RowReader::nextBracketed(Row& row)
{
    std::optional<std::size_t> inside;
    for (std::size_t at = m_at; at < m_text.size(); ++at) {
        const char c = m_text[at];
        if (c == '(' || c == '[' || c == '{') {
            inside = at + 1;
        } else if (inside && (c == ')' || c == ']' || c == '}')) {
            advanceTo(*inside);
            row.line = m_line;
            row.text = trimmedCell(m_text.substr(*inside, at - *inside));
            for (std::size_t from = *inside; from < at;) // Indented JSON has a number on each line.
                from = split(from, at, row) + 1;
            if (m_dialect.separator == ' ')
                joinLengths(row, m_dialect);
            advanceTo(at + 1);
            return true;
        }
    }
    return false;
}

std::optional<SpelledLength> numberIn(std::string_view cell, const Dialect& dialect)
{
    std::optional<SpelledLength> number = readSpelledLength(cell, dialect.decimalMark);
    if (const std::size_t comment = number ? std::string_view::npos : cell.find(" #");
        comment != std::string_view::npos)
        number = readSpelledLength(trimmedCell(cell.substr(0, comment)), dialect.decimalMark);
    // Accountants write -3.5 as (3.5) or 3.5-. Without a decimal mark, "(1)" is more likely a label.
    const bool bracketed = cell.starts_with('(') && cell.ends_with(')');
    if (!number && (bracketed || cell.ends_with('-')) && cell.find(dialect.decimalMark) != std::string_view::npos) {
        const std::string_view digits = cell.substr(bracketed ? 1 : 0, cell.size() - (bracketed ? 2 : 1));
        if (digits.find(',') == std::string_view::npos || dialect.separator == ';' ||
            dialect.separator == '\t') // Else a pair.
            number = readSpelledLength(std::string(1, '-').append(digits), dialect.decimalMark);
    }
    // Between commas, "5 100" is the end of one number and the start of the next.
    if (number && number->grouped && dialect.separator == ',' && dialect.decimalMark == '.' &&
        cell.find(' ') < cell.find_last_of("0123456789"))
        return std::nullopt;
    return number;
}

std::size_t numbersIn(const Row& row, const Dialect& dialect)
{
    const auto isNumber = [&](std::string_view cell) { return numberIn(cell, dialect).has_value(); };
    return row.isComment || row.isAside ? 0 : static_cast<std::size_t>(std::ranges::count_if(row.cells, isNumber));
}

QString excerptOf(std::string_view cell)
{
    const QString shown = toQString(cell.substr(0, 200)).simplified();
    return shown.size() > 40 ? shown.left(39) + u'…' : shown;
}

void appendCell(QByteArray& line, std::string_view cell)
{
    if (cell.starts_with('"')) {
        line += "“";
        cell.remove_prefix(1);
    }
    std::ranges::replace_copy_if(cell, std::back_inserter(line), isPadding, ' ');
}

bool isMissingValue(std::string_view cell)
{
    constexpr std::array<std::string_view, 17> words{"nan",   "inf",    "infinity", "n/a",    "na",    "null",
                                                     "none",  "?",      "-",        "#n/a",   "#num!", "#value!",
                                                     "#ref!", "#name?", "#div/0!",  "#null!", "∞"};
    if (cell.size() > 1 && (cell.starts_with('-') || cell.starts_with('+')))
        cell.remove_prefix(1);
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; };
    return std::ranges::any_of(words, [&](std::string_view word) { return std::ranges::equal(cell, word, {}, lower); });
}

} // namespace batten
