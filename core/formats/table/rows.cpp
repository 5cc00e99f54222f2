#include "formats/table/rows.h"

#include "formats/text/numbers.h"

#include <algorithm>
#include <array>

namespace batten {
namespace {

/// Cells past this many in a row are not looked at, so that one endless line costs no memory.
constexpr std::size_t widestRow = 16384;

bool endsLine(char c)
{
    return c == '\n' || c == '\r';
}

/// Spaces, and the control bytes that instruments and old systems leave.
bool isPadding(char c)
{
    return static_cast<unsigned char>(c) <= ' ';
}

std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && isPadding(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isPadding(text.back()))
        text.remove_suffix(1);
    if (text.starts_with("\xef\xbb\xbf")) // Left in the middle of files that were joined.
        text.remove_prefix(3);
    return text;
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

} // namespace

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
        if (row.cells.size() < widestRow)
            row.cells.push_back(trimmed(m_text.substr(from, closing.value_or(at) - from)));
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
    row.isComment = false;
    if (m_dialect.bracketed)
        return nextBracketed(row);
    if (m_at >= m_text.size())
        return false;

    std::size_t first = m_at;
    while (first < m_text.size() && m_text[first] == ' ')
        ++first;
    const std::size_t mark = commentMarkLength(m_text.substr(first));
    row.isComment = mark > 0;
    row.line = m_line;
    const std::size_t end = split(first + mark, m_text.size(), row);
    row.text = trimmed(m_text.substr(first + mark, end - first - mark));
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
            row.text = trimmed(m_text.substr(*inside, at - *inside));
            for (std::size_t from = *inside; from < at;) // Indented JSON has a number on each line.
                from = split(from, at, row) + 1;
            advanceTo(at + 1);
            return true;
        }
    }
    return false;
}

std::optional<double> numberIn(std::string_view cell, const Dialect& dialect, bool* grouped)
{
    std::optional<SpelledNumber> number = readSpelledNumber(cell, dialect.decimalMark);
    if (const std::size_t comment = number ? std::string_view::npos : cell.find(" #");
        comment != std::string_view::npos)
        number = readSpelledNumber(trimmed(cell.substr(0, comment)), dialect.decimalMark);
    // Accountants write -3.5 as (3.5) or 3.5-. Without a decimal mark, "(1)" is more likely a label.
    const bool bracketed = cell.starts_with('(') && cell.ends_with(')');
    if (!number && (bracketed || cell.ends_with('-')) && cell.find(dialect.decimalMark) != std::string_view::npos) {
        const std::string_view digits = cell.substr(bracketed ? 1 : 0, cell.size() - (bracketed ? 2 : 1));
        if (digits.find(',') == std::string_view::npos || dialect.separator == ';' ||
            dialect.separator == '\t') // Else a pair.
            number = readSpelledNumber(std::string(1, '-').append(digits), dialect.decimalMark);
    }
    // Between commas, "5 100" is the end of one number and the start of the next.
    if (!number || (number->grouped && dialect.separator == ',' && dialect.decimalMark == '.' &&
                    cell.find(' ') != std::string_view::npos))
        return std::nullopt;
    if (grouped && number->grouped)
        *grouped = true;
    return number->value;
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
