#pragma once

#include <QString>

#include <optional>
#include <string_view>

namespace batten {

struct SpelledLength {
    double value = 0;
    double millimetres = 0; ///< The size of its unit, or 0 if it has none. Feet are given as inches.
    bool grouped = false;   ///< It had thousands separators.
};

/// Reads what readSpelledNumber() does, and also a fraction (`3/8`, `7 3/8`, `7-3/8`, `7⅜`), either with a unit after
/// it, feet and inches (`2' 7 3/8"`), and a boat builder's feet-inches-eighths (`2-1-2+`, where + adds a sixteenth).
/// Nothing unless all of `text` has a meaning.
std::optional<SpelledLength> readSpelledLength(std::string_view text, char decimalMark);

/// The size of a unit of length, by its name or symbol in lower case; or 0 if it is none.
double millimetresIn(std::string_view unit);

/// In lower case, with one spelling for each sign that keyboards and word processors have several of.
QString withPlainSigns(QString text);

/// Drops the last digit, which after a conversion is rounding: 3/8 in is 9.525 mm, not 9.524999999999999.
double withoutRounding(double value);

} // namespace batten
