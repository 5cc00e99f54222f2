#include "notation/numbers.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace batten {
namespace {

std::optional<double> readPlain(std::string_view text, char decimalMark = '.')
{
    const std::optional<double> value = takeLeadingNumber(text, decimalMark);
    return text.empty() ? value : std::nullopt;
}

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

/// The ASCII that was meant by a character, or 0.
char asciiFor(char32_t c)
{
    const auto isAmong = [c](std::u32string_view characters) {
        return characters.find(c) != std::u32string_view::npos;
    };
    if (isAmong(U"−–‒‐"))
        return '-';
    if (c == U'’')
        return '\'';
    if ((c >= 0x2000 && c <= 0x200a) || isAmong(U"\x85\xa0\u1680\u2028\u2029\u202f\u205f\u3000"))
        return ' ';
    return c >= U'！' && c <= U'～' ? static_cast<char>(c - U'！' + U'!') : '\0';
}

/// Takes the thousands separators out of the whole part of `text`, if they stand as they should.
bool ungroup(std::string& text, char decimalMark)
{
    const std::size_t first = text.starts_with('-') ? 1 : 0;
    std::size_t at = text.find_first_not_of("0123456789", first);
    if (at == std::string::npos || at == first || at > first + 3 || text[first] == '0')
        return false;
    const char separator = text[at];
    if (separator != (decimalMark == '.' ? ',' : '.') && separator != ' ' && separator != '\'')
        return false;
    std::string plain = text.substr(0, at);
    for (; at < text.size() && text[at] == separator; at += 4) {
        const std::string group = text.substr(at + 1, 3);
        if (group.size() < 3 || !std::ranges::all_of(group, isDigit))
            return false;
        plain += group;
    }
    if (at < text.size() && text[at] != decimalMark)
        return false;
    text = plain + text.substr(at);
    return true;
}

} // namespace

void appendNumber(std::string& text, double value)
{
    std::array<char, 32> digits{};
    const double size = std::abs(value);
    const auto format =
        size == 0 || (size >= 1e-5 && size < 1e15) ? std::chars_format::fixed : std::chars_format::scientific;
    text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value + 0.0, format).ptr);
}

std::optional<double> takeLeadingNumber(std::string_view& text, char decimalMark)
{
    double value = 0;
    const auto [end, error] = fast_float::from_chars_advanced(
        text.data(), text.data() + text.size(), value, fast_float::parse_options(fast_float::general, decimalMark));
    if (error == std::errc::invalid_argument || !std::isfinite(value)) // What is too small for a double is 0.
        return std::nullopt;
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    return value;
}

std::string toPlainAscii(std::string_view text)
{
    std::string plain;
    for (std::size_t i = 0; i < text.size();) {
        const char32_t lead = static_cast<unsigned char>(text[i]);
        const std::size_t length = lead >> 4U == 0xe ? 3 : lead >> 5U == 6 ? 2 : 1; // No longer one stands for any.
        char32_t c = length == 1 ? 0 : lead & (0x7fU >> length);
        for (std::size_t k = i + 1; k < i + length; ++k) {
            const char32_t next = k < text.size() ? static_cast<unsigned char>(text[k]) : 0U;
            c = next >> 6U == 2 && (c != 0 || k == i + 1) ? c << 6U | (next & 0x3fU) : 0;
        }
        const char meant = asciiFor(c);
        plain += meant != 0 ? meant : lead >= '\t' && lead <= '\r' ? ' ' : text[i];
        i += meant != 0 ? length : 1;
    }
    plain.erase(plain.find_last_not_of(' ') + 1);
    return plain.erase(0, plain.find_first_not_of(' '));
}

std::optional<SpelledNumber> readSpelledNumber(std::string_view text, char decimalMark)
{
    if (text.empty())
        return std::nullopt;
    if (const std::optional<double> value = readPlain(text, decimalMark))
        return SpelledNumber{*value, false};
    const auto isAscii = [](char c) { return static_cast<unsigned char>(c) < 0x80; };
    if (isAscii(text[0]) && text[0] > '9')
        return std::nullopt;

    std::string plain = std::ranges::all_of(text, isAscii) ? std::string(text) : toPlainAscii(text);
    if (plain.starts_with('+') && !plain.starts_with("+-"))
        plain.erase(0, 1);
    const bool grouped = ungroup(plain, decimalMark);
    for (char& c : plain) {
        if (c == decimalMark)
            c = '.';
        else if (c == '.')
            return std::nullopt;
        else if (c == 'D' || c == 'd')
            c = 'e';
    }
    const std::optional<double> value = readPlain(plain);
    return value ? std::optional(SpelledNumber{*value, grouped}) : std::nullopt;
}

std::optional<double> readBareNumber(std::string_view text)
{
    const std::optional<SpelledNumber> number = readSpelledNumber(toPlainAscii(text), '.');
    return number && !number->grouped ? std::optional(number->value) : std::nullopt;
}

} // namespace batten
