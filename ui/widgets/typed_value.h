#pragma once

#include "document/units.h"

#include <QString>

#include <optional>

namespace batten {

/// What a number stands for, and so which units may be typed with it.
struct Quantity {
    enum class Kind { Plain, Length, Angle };

    Kind kind = Kind::Plain;
    Unit unit{}; ///< Of a Length. An angle is in degrees.

    static Quantity length(Unit unit) { return {Kind::Length, unit}; }
    static Quantity angle() { return {Kind::Angle}; }
};

/// What the user typed: a number, or arithmetic with fractions and units such as `15.9-3`, `3/8in` or `2' 7 3/8"`.
/// A number without a unit is in that of `quantity`, as is the result. Nothing if any part of the text has no meaning.
std::optional<double> typedValue(const QString& text, Quantity quantity = {});

} // namespace batten
