#pragma once

#include <span>
#include <string_view>

namespace batten {

enum class Unit { Millimetre, Centimetre, Metre, Inch, Pixel };

struct UnitInfo {
    Unit id;
    std::string_view name; ///< The symbol, as spelled on the command line and in files.
    const char* title;     ///< Untranslated; its context is "Unit".
    double millimetres;
};

std::span<const UnitInfo> units();
const UnitInfo& infoOf(Unit unit);

/// What to multiply by to turn a length in `from` into one in `to`.
inline double conversionFactor(Unit from, Unit to)
{
    return infoOf(from).millimetres / infoOf(to).millimetres;
}

} // namespace batten
