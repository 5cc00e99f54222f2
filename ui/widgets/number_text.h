#pragma once

#include "document/units.h"

#include <batten/vec2.h>

#include <QString>

#include <optional>

namespace batten {

struct Measures;

/// For reading, in the user's locale: `digits` significant digits, and more for large numbers, so that map
/// coordinates keep their millimetres.
QString shownNumber(double value, int digits = 6);
/// Every digit, in the user's locale.
QString exactNumber(double value);
/// With as many decimals as tell apart numbers that are `resolution` apart.
QString fixedNumber(double value, double resolution);
QString shownLength(double value, Unit unit, int digits = 6);
QString shownPoint(Vec2 point);

/// A plain number that the user typed or pasted, with either a point or a comma as the decimal mark.
std::optional<double> typedNumber(const QString& text);

/// ∫κ′² ds, and how many jumps of the curvature it leaves out.
QString shownVariation(const Measures& measures);

} // namespace batten
