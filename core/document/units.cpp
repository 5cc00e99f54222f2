#include "document/units.h"

#include <QtGlobal>

#include <array>

namespace batten {
namespace {

/// In the order of the enumeration.
constexpr std::array<UnitInfo, 5> unitTable{{
    {Unit::Millimetre, "mm", QT_TRANSLATE_NOOP("Unit", "Millimetres"), 1},
    {Unit::Centimetre, "cm", QT_TRANSLATE_NOOP("Unit", "Centimetres"), 10},
    {Unit::Metre, "m", QT_TRANSLATE_NOOP("Unit", "Metres"), 1000},
    {Unit::Inch, "in", QT_TRANSLATE_NOOP("Unit", "Inches"), 25.4},
    {Unit::Pixel, "px", QT_TRANSLATE_NOOP("Unit", "Pixels (96 to the inch)"), 25.4 / 96},
}};

} // namespace

std::span<const UnitInfo> units()
{
    return unitTable;
}

const UnitInfo& infoOf(Unit unit)
{
    return unitTable.at(static_cast<std::size_t>(unit));
}

} // namespace batten
