#include "formats/dxf/dxf_groups.h"

#include "document/drawing.h"
#include "document/text.h"
#include "formats/dxf/dxf.h"
#include "formats/text/numbers.h"

#include <charconv>

namespace batten {

double DxfGroup::number() const
{
    for (const char decimalMark : {'.', ','}) { // Some programs write in their user's locale.
        const std::optional<SpelledNumber> read = readSpelledNumber(value, decimalMark);
        if (read && !read->grouped && std::abs(read->value) <= largestCoordinate)
            return read->value;
    }
    fail(DxfScanner::tr("Line %1: '%2' is not a number within the limit of 1e100.")
             .arg(line)
             .arg(toQString(value.substr(0, 40))));
}

int DxfGroup::integer() const
{
    if (std::abs(number()) > 2e9)
        fail(DxfScanner::tr("Line %1: %2 is past the limit of a whole number.")
                 .arg(line)
                 .arg(toQString(value.substr(0, 40))));
    return static_cast<int>(number());
}

const DxfGroup* DxfRecord::find(int code) const
{
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return found == groups.end() ? nullptr : &*found;
}

QString DxfRecord::text(int code) const
{
    return find(code) ? unescapedFromDxf(toQString(find(code)->value)) : QString();
}

std::vector<double> DxfRecord::numbers(int code) const
{
    std::vector<double> found;
    for (const DxfGroup& group : groups) {
        if (group.code == code)
            found.push_back(group.number());
    }
    return found;
}

std::vector<Vec2> DxfRecord::points(int code) const
{
    const std::vector<double> xs = numbers(code);
    const std::vector<double> ys = numbers(code + 10);
    if (xs.size() != ys.size())
        fail(DxfScanner::tr("One of its points lacks its x or its y."));
    std::vector<Vec2> found(xs.size());
    std::ranges::transform(xs, ys, found.begin(), [](double x, double y) { return Vec2{x, y}; });
    return found;
}

std::span<const DxfGroup> DxfRecord::ownData() const
{
    const auto start = std::ranges::find_if(
        groups, [](const DxfGroup& group) { return group.code == 1001 && group.value == dxfApplication; });
    if (start == groups.end())
        return {};
    return {start + 1, std::ranges::find(start + 1, groups.end(), 1001, &DxfGroup::code)};
}

QString DxfRecord::ownName() const
{
    QString name;
    for (const DxfGroup& group : ownData())
        name += group.code == 1000 ? unescapedFromDxf(toQString(group.value)) : QString();
    return name;
}

std::string_view DxfScanner::nextLine()
{
    const std::size_t end = std::min(m_text.find_first_of("\r\n", m_at), m_text.size());
    const QByteArrayView line = QByteArrayView(m_text.data() + m_at, m_text.data() + end).trimmed();
    const std::string_view rest = m_text.substr(end);
    m_at = std::min(end + (rest.starts_with("\r\r\n") ? 3 : rest.starts_with("\r\n") ? 2 : 1), m_text.size());
    ++m_line;
    return {line.data(), static_cast<std::size_t>(line.size())};
}

void DxfScanner::advance()
{
    m_ahead.reset();
    std::string_view code;
    while (code.empty() && m_at < m_text.size())
        code = nextLine();
    if (code.empty())
        return;
    DxfGroup group;
    const auto [end, error] = std::from_chars(code.data(), code.data() + code.size(), group.code);
    if (error != std::errc() || end != code.data() + code.size())
        fail(
            tr("The DXF is damaged at line %1: '%2' is no group code.").arg(m_line).arg(toQString(code.substr(0, 40))));
    group.value = nextLine();
    group.line = m_line;
    m_ahead = group;
}

bool DxfScanner::next(DxfRecord& record)
{
    while (m_ahead && m_ahead->code != 0)
        advance();
    if (!m_ahead || m_ahead->value == "EOF")
        return false;
    record.type = m_ahead->value;
    record.line = m_ahead->line;
    record.groups.clear();
    for (advance(); m_ahead && m_ahead->code != 0; advance()) {
        record.groups.push_back(*m_ahead);
        requireWithinPointLimit(record.groups.size() / 16); // No point takes as many groups as that.
    }
    return true;
}

QString escapedForDxf(const QString& text)
{
    QString escaped;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QChar c = text[i];
        const bool wouldBeTrimmed = c == u' ' && (i == 0 || i + 1 == text.size());
        const bool plain = c >= u' ' && c <= u'~' && c != u'\\' && c != u'^' && c != u'%' && !wouldBeTrimmed;
        escaped += plain ? QString(c) : QString::asprintf("\\U+%04X", c.unicode());
    }
    return escaped;
}

QString unescapedFromDxf(const QString& text)
{
    QString plain;
    for (qsizetype i = 0; i < text.size(); ++i) {
        bool escaped = i + 7 <= text.size() && QStringView(text).sliced(i).startsWith(u"\\U+");
        const char16_t unit = escaped ? QStringView(text).sliced(i + 3, 4).toUShort(&escaped, 16) : 0;
        plain += escaped ? QChar(unit) : text[i];
        i += escaped ? 6 : 0;
    }
    return plain;
}

} // namespace batten
