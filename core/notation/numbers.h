#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace batten {

/// Appends the shortest text that reads back as exactly `value`, in any locale. Zero has no sign.
void appendNumber(std::string& text, double value);

struct SpelledNumber {
    double value = 0;
    bool grouped = false; ///< It had thousands separators.
};

/// Reads a finite number as people and programs spell it: `+1`, `.5`, `1.0D-3`, a Unicode minus, full-width digits,
/// and thousands set off in threes by the other mark, a space or an apostrophe. `text` is UTF-8, already trimmed.
std::optional<SpelledNumber> readSpelledNumber(std::string_view text, char decimalMark);

/// The same with a decimal point and no thousands separators, as on a command line. Spaces round it are ignored.
std::optional<double> readBareNumber(std::string_view text);

/// The finite number that `text` starts with, as C writes one, which is then taken off it.
std::optional<double> takeLeadingNumber(std::string_view& text, char decimalMark = '.');

/// UTF-8 `text` without the spaces round it, and with the ASCII that was meant by typographic and full-width
/// characters.
std::string toPlainAscii(std::string_view text);

} // namespace batten
