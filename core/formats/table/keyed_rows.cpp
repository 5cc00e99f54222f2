// Rows such as `at point X=1 Y=2 Z=0`, as CAD programs list them, or `{"x": 1, "y": 2}`. A point may be spread over
// several lines, and a line may hold several points: one ends where a key comes again.

#include "formats/table/rows.h"

#include "document/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace batten {
namespace {

/// A word before `=` or `:`.
struct Key {
    std::size_t start = 0;
    std::size_t value = 0;             ///< Where its value starts.
    std::optional<std::size_t> cell{}; ///< If it names a coordinate.
};

bool isWordSign(char c)
{
    return QChar::isLetterOrNumber(static_cast<unsigned char>(c)) || c == '_';
}

std::optional<std::size_t> cellOfKey(std::string_view word)
{
    using Name = std::pair<const char*, std::size_t>;
    constexpr std::array<Name, 8> names{
        {{"x", 0}, {"y", 1}, {"z", 2}, {"t", 3}, {"east", 0}, {"north", 1}, {"easting", 0}, {"northing", 1}}};
    word = word.substr(0, word.find_last_not_of("0123456789") + 1); // As in x1=0 y1=0.
    const auto* const found = std::ranges::find_if(
        names, [&](const Name& name) { return qstrnicmp(word.data(), std::ssize(word), name.first) == 0; });
    return found == names.end() ? std::nullopt : std::optional(found->second);
}

/// The first key in `text` from `from`, if one comes before the line ends. Else one that starts at the line's end.
Key nextKey(std::string_view text, std::size_t from)
{
    std::size_t at = from;
    for (; at < text.size() && text[at] != '\n' && text[at] != '\r'; ++at) {
        if (text[at] != '=' && text[at] != ':')
            continue;
        std::size_t end = at;
        while (end > from && (text[end - 1] == ' ' || text[end - 1] == '"' || text[end - 1] == '\''))
            --end;
        std::size_t start = end;
        while (start > from && isWordSign(text[start - 1]))
            --start;
        while (start < end && text[start] <= '9') // As in X=1Y=2.
            ++start;
        if (start == end)
            continue;
        const bool quoted = start > from && text[start - 1] == text[end] && text[end] != ' ';
        return {start - (quoted ? 1 : 0), at + 1, cellOfKey(text.substr(start, end - start))};
    }
    return {at, at};
}

/// Without the punctuation that stands between it and the next key.
std::string_view valueIn(std::string_view text)
{
    text = trimmedCell(text.substr(0, text.find_last_not_of(" \t,;|()[]{}/>") + 1));
    const bool quoted = text.size() > 1 && text.starts_with('"') && text.ends_with('"');
    return quoted ? text.substr(1, text.size() - 2) : text;
}

/// Parts a number from the words after it, unless those are its unit or start with a digit.
std::pair<std::string_view, std::string_view> numberAndRest(std::string_view value, const Dialect& dialect)
{
    for (std::size_t end = value.size(); end > 0 && end != std::string_view::npos && value.size() < 200;
         end = value.find_last_of(" \t;|)]}", end - 1)) {
        const std::string_view number = valueIn(value.substr(0, end));
        const std::string_view rest =
            value.substr(std::min(value.find_first_not_of(" \t,;|()[]{}", end), value.size()));
        if (numberIn(number, dialect) && (rest.empty() || rest[0] > '9' || rest[0] == '#'))
            return {number, rest};
    }
    return {value.empty() ? "?" : value, {}};
}

/// Heeds the words that a line starts with.
void takeLead(std::string_view words, Row& row)
{
    static const QRegularExpression pattern(
        "cent(er|re|roid)|delta|tangent|normal|extrusion|axis|bounding|bulge|radius|angle|width|"
        "perimeter|length|area",
        QRegularExpression::CaseInsensitiveOption);
    row.isComment = words.starts_with('#') || words.starts_with("//");
    row.isAside = words.size() > 3 && pattern.match(toQString(words.substr(0, 200))).hasMatch();
}

} // namespace

bool RowReader::nextKeyed(Row& row)
{
    std::size_t at = m_at;
    std::size_t from = m_at;
    std::size_t lineStart = m_at;
    while (at < m_text.size()) {
        const Key key = nextKey(m_text, at);
        if (key.start == key.value) { // The end of a line.
            const std::string_view line = trimmedCell(m_text.substr(lineStart, key.start - lineStart));
            const bool goesOn = line.ends_with(',') || (!row.cell(0).empty() && row.cell(1).empty());
            if (!row.cells.empty() && (!goesOn || (!row.cell(0).empty() && !row.cell(1).empty())))
                break;
            if (row.cells.empty() && at == lineStart && std::ranges::any_of(line, isWordSign) &&
                (at == 0 || m_text[at - 1] <= '\r')) {
                row.cells = {line}; // A line without keys: a title, or a point that lacks them.
                takeLead(line, row);
                from = lineStart;
                at = key.start;
                break;
            }
            at = lineStart = key.start + 1;
            continue;
        }
        if (key.cell && !row.cell(*key.cell).empty())
            break;
        at = key.cell ? nextKey(m_text, key.value).start : key.value;
        if (!key.cell)
            continue;
        if (row.cells.empty()) {
            from = key.start;
            takeLead(trimmedCell(m_text.substr(lineStart, from - lineStart)), row);
        }
        row.cells.resize(std::max(row.cells.size(), *key.cell + 1));
        const auto [number, rest] = numberAndRest(valueIn(m_text.substr(key.value, at - key.value)), m_dialect);
        row.cells[*key.cell] = number;
        row.leftOut = row.leftOut.empty() ? rest : row.leftOut;
    }
    at = std::min(at, m_text.size());
    advanceTo(from);
    row.line = m_line;
    row.text = trimmedCell(m_text.substr(from, at - from));
    advanceTo(at);
    return !row.cells.empty();
}

} // namespace batten
