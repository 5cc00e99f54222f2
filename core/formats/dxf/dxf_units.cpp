#include "formats/dxf/dxf_units.h"

#include "document/text.h"
#include "formats/dxf/dxf.h"

namespace batten {

void DxfUnits::read(const DxfRecord& section)
{
    const auto valueOf = [&](std::string_view name) {
        const auto variable = std::ranges::find(section.groups, name, &DxfGroup::value);
        return section.groups.end() - variable > 1 ? std::optional(std::next(variable)->integer()) : std::nullopt;
    };
    code = valueOf("$INSUNITS").value_or(code);
    if (const std::optional<int> measurement = valueOf("$MEASUREMENT"))
        isMetric = *measurement != 0;
}

double DxfUnits::settle(const ReadOptions& options, ReadResult& result) const
{
    // Millimetres to a unit, by $INSUNITS. The last four are the US survey foot, inch, yard and mile.
    constexpr double surveyFoot = 1'200'000.0 / 3937;
    constexpr std::array sizes{0.0,
                               25.4,
                               304.8,
                               1609344.0,
                               1.0,
                               10.0,
                               1000.0,
                               1e6,
                               25.4e-6,
                               0.0254,
                               914.4,
                               1e-7,
                               1e-6,
                               1e-3,
                               100.0,
                               1e4,
                               1e5,
                               1e12,
                               1.495978707e14,
                               9.4607304725808e18,
                               3.0856775814913673e19,
                               surveyFoot,
                               surveyFoot / 12,
                               surveyFoot * 3,
                               surveyFoot * 5280};
    if (const auto* const own = std::ranges::find(dxfUnitCodes, code); own != dxfUnitCodes.end()) {
        result.drawing.unit = static_cast<Unit>(own - dxfUnitCodes.begin());
        return 1;
    }
    if (code > 0 && code < std::ssize(sizes)) {
        result.notes.append(DxfScanner::tr("Batten does not have the file's units, so they were converted to mm."));
        return sizes[static_cast<std::size_t>(code)];
    }
    result.statesUnit = false;
    const bool isUsualMetric = options.usualUnit != Unit::Inch && options.usualUnit != Unit::Pixel;
    const bool differs = isMetric && *isMetric != isUsualMetric;
    const Unit hinted = isMetric.value_or(true) ? Unit::Millimetre : Unit::Inch;
    result.drawing.unit = options.unit.value_or(differs ? hinted : options.usualUnit);
    if (!options.unit) {
        const QString sentence =
            !differs ? DxfScanner::tr("The file does not state its units, so they were taken as %1.")
            : hinted == Unit::Inch
                ? DxfScanner::tr("The file does not state its units, but calls itself imperial, so they were taken as "
                                 "inches. Set the units to change that.")
                : DxfScanner::tr("The file does not state its units, but calls itself metric, so they were taken as "
                                 "mm. Set the units to change that.");
        result.notes.append(differs ? sentence : sentence.arg(toQString(infoOf(result.drawing.unit).name)));
    }
    return 1;
}

} // namespace batten
