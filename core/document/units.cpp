#include "document/units.h"

#include "document/text.h"

#include <array>

namespace batten {
namespace {

/// In the order of the enumeration.
constexpr std::array<UnitInfo, 6> unitTable{{
    {Unit::Millimetre, "mm", QT_TRANSLATE_NOOP("Unit", "Millimetres"), 1},
    {Unit::Centimetre, "cm", QT_TRANSLATE_NOOP("Unit", "Centimetres"), 10},
    {Unit::Metre, "m", QT_TRANSLATE_NOOP("Unit", "Metres"), 1000},
    {Unit::Inch, "in", QT_TRANSLATE_NOOP("Unit", "Inches"), 25.4},
    {Unit::Pixel, "px", QT_TRANSLATE_NOOP("Unit", "Pixels (96 to the inch)"), 25.4 / 96},
    {Unit::None, "none", QT_TRANSLATE_NOOP("Unit", "None (a graph)"), 1},
}};

} // namespace

std::span<const UnitInfo> units()
{
    return unitTable;
}

QString symbolOf(Unit unit)
{
    return unit == Unit::None ? QString() : toQString(infoOf(unit).name);
}

const UnitInfo& infoOf(Unit unit)
{
    return unitTable.at(static_cast<std::size_t>(unit));
}

} // namespace batten
