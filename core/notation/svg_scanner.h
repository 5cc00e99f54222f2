#pragma once

#include <batten/vec2.h>

#include <optional>
#include <string>

namespace batten {

/// Takes the numbers, flags and words out of an SVG attribute. Where it finds another thing than is asked for, it
/// throws an Error that names the position.
class SvgScanner {
public:
    /// `text` is Latin-1.
    explicit SvgScanner(std::string text) : m_text(std::move(text)) {}

    /// The next character after spaces and commas, or 0 at the end.
    char peek();
    bool atNumber();
    char takeOneOf(std::string_view choices, std::string_view what);
    /// Nothing, and no step forward, unless it is within the limit of coordinates.
    std::optional<double> takeNumber();
    double number();
    Vec2 pair() { return {number(), number()}; }
    /// It may touch the next number.
    bool flag() { return takeOneOf("01", "0 or 1") == '1'; }
    /// In small letters.
    std::string word();

    [[noreturn]] void expected(std::string_view what) const;

private:
    std::string m_text;
    std::size_t m_at = 0;
};

} // namespace batten
