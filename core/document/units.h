#pragma once

#include <QString>

#include <span>
#include <string_view>

namespace batten {

enum class Unit { Millimetre, Centimetre, Metre, Inch, Pixel, None };

struct UnitInfo {
    Unit id;
    std::string_view name; ///< As spelled on the command line and in files.
    const char* title;     ///< Untranslated; its context is "Unit".
    double millimetres;    ///< 1 for none.
};

std::span<const UnitInfo> units();
const UnitInfo& infoOf(Unit unit);

/// What stands after a length; empty for none.
QString symbolOf(Unit unit);

/// What to multiply by to turn a length in `from` into one in `to`. Plain numbers stay as they are.
inline double conversionFactor(Unit from, Unit to)
{
    return from == Unit::None || to == Unit::None ? 1 : infoOf(from).millimetres / infoOf(to).millimetres;
}

} // namespace batten
