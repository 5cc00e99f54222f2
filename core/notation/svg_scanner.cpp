#include "notation/svg_scanner.h"

#include "notation/numbers.h"
#include "notation/spelling.h"

#include <batten/curve_spec.h>
#include <batten/error.h>

namespace batten {

char SvgScanner::peek()
{
    while (m_at < m_text.size() && (static_cast<unsigned char>(m_text[m_at]) <= ' ' || m_text[m_at] == ','))
        ++m_at;
    return m_at < m_text.size() ? m_text[m_at] : '\0';
}

bool SvgScanner::atNumber()
{
    const char c = peek();
    return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+';
}

char SvgScanner::takeOneOf(std::string_view choices, std::string_view what)
{
    const char c = peek();
    if (choices.find(c) == std::string_view::npos)
        expected(what);
    ++m_at;
    return c;
}

std::optional<double> SvgScanner::takeNumber()
{
    if (!atNumber())
        return std::nullopt;
    std::string_view rest = std::string_view(m_text).substr(m_at + (m_text[m_at] == '+' ? 1 : 0));
    const std::optional<double> value = takeLeadingNumber(rest);
    if (!value || std::abs(*value) > largestCoordinate)
        return std::nullopt;
    m_at = m_text.size() - rest.size();
    return value;
}

double SvgScanner::number()
{
    const std::optional<double> value = takeNumber();
    if (!value)
        expected(atNumber() ? "a number within the limit of 1e100" : "a number");
    return *value;
}

std::string SvgScanner::word()
{
    peek();
    const std::size_t from = m_at;
    const auto belongs = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '%'; };
    while (m_at < m_text.size() && belongs(m_text[m_at]))
        ++m_at;
    return asName(std::string_view(m_text).substr(from, m_at - from));
}

void SvgScanner::expected(std::string_view what) const
{
    std::string found;
    for (const char c : m_text.substr(m_at, 12)) {
        const auto code = static_cast<unsigned char>(c);
        if (code >= 0x80) // Two bytes in UTF-8.
            found += static_cast<char>(0xc0 | code >> 6U);
        found += static_cast<char>(code >= 0x80 ? code & 0xbfU : code);
    }
    throw Error("expected " + std::string(what) + " at character " + std::to_string(m_at + 1) + ", but found " +
                (found.empty() ? "the end" : '\'' + found + '\'') + '.');
}

} // namespace batten
