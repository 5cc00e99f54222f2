#include "formats/write_options.h"

#include <array>

namespace batten {
namespace {

using Number = FormatOption::Number;

bool hasUnits(const Drawing& drawing)
{
    return drawing.unit != Unit::None;
}

constexpr FormatOption pointsOption{
    QT_TRANSLATE_NOOP("Format", "Points"), nullptr,
    FormatOption::Switch{&WriteOptions::showsPoints, QT_TRANSLATE_NOOP("Format", "Also show")}};
constexpr FormatOption polygonsOption{QT_TRANSLATE_NOOP("Format", "Control polygons"), nullptr,
                                      FormatOption::Switch{&WriteOptions::showsPolygons}, hasUnits};
constexpr FormatOption combOption{QT_TRANSLATE_NOOP("Format", "Curvature comb"), nullptr,
                                  FormatOption::Switch{&WriteOptions::showsComb}, hasUnits};

constexpr FormatOption pageOption{
    QT_TRANSLATE_NOOP("Format", "Keep the original page"),
    QT_TRANSLATE_NOOP("Format", "The page of the SVG that was imported, with everything in its place on it. Otherwise "
                                "the page fits the drawing."),
    FormatOption::Switch{&WriteOptions::keepsPage, QT_TRANSLATE_NOOP("Format", "Page"), true},
    [](const Drawing& drawing) { return drawing.page && hasUnits(drawing); }};

constexpr std::array entityKinds{QT_TRANSLATE_NOOP("Format", "Exact (R2000)"),
                                 QT_TRANSLATE_NOOP("Format", "Lines and arcs (R2000)"),
                                 QT_TRANSLATE_NOOP("Format", "Polylines (R12)")};
constexpr FormatOption entitiesOption{
    QT_TRANSLATE_NOOP("Format", "DXF entities"),
    QT_TRANSLATE_NOOP("Format", "Lines, arcs and splines are exact. Many cutters run best on lines and arcs, and some "
                                "older ones read only polylines."),
    FormatOption::Choice{
        entityKinds, [](WriteOptions& options, int item) { options.dxfEntities = static_cast<DxfEntities>(item); }}};

constexpr FormatOption toleranceOption{
    QT_TRANSLATE_NOOP("Format", "Tolerance"),
    QT_TRANSLATE_NOOP("Format", "How far a curve that the format cannot hold exactly may move."),
    Number{Number::Kind::Length, [](WriteOptions& options, double value) { options.tolerance = value; },
           [](const WriteOptions& options) {
               return options.dxfEntities != DxfEntities::Exact
                          ? QT_TRANSLATE_NOOP("Format", "0.01 mm")
                          : QT_TRANSLATE_NOOP("Format", "A millionth of the size");
           }},
    hasUnits};

constexpr FormatOption resolutionOption{
    QT_TRANSLATE_NOOP("Format", "Dots per inch"),
    QT_TRANSLATE_NOOP("Format", "The resolution of the picture at its real size."),
    Number{Number::Kind::Plain, [](WriteOptions& options, double value) { options.dotsPerInch = value; },
           [](const WriteOptions&) { return QT_TRANSLATE_NOOP("Format", "Enough for 2,000 pixels"); }}};

constexpr FormatOption samplesOption{
    QT_TRANSLATE_NOOP("Format", "Samples"),
    QT_TRANSLATE_NOOP("Format", "How many rows to write for each curve, evenly spaced in t."),
    Number{Number::Kind::Count,
           [](WriteOptions& options, double value) { options.sampling.count = static_cast<std::size_t>(value); },
           [](const WriteOptions&) { return "200"; }}};

constexpr FormatOption spacingOption{
    QT_TRANSLATE_NOOP("Format", "Or spacing"),
    QT_TRANSLATE_NOOP("Format", "Writes a row at each such distance along the curve instead, and one at its end."),
    Number{Number::Kind::Length, [](WriteOptions& options, double value) { options.sampling.spacing = value; },
           [](const WriteOptions&) { return QT_TRANSLATE_NOOP("Format", "None"); }},
    hasUnits};

template <const FormatOption&... Options>
constexpr std::array optionList{&Options...};

} // namespace

FormatOptions svgOptions()
{
    return optionList<pageOption, pointsOption, polygonsOption, combOption, toleranceOption>;
}

FormatOptions dxfOptions()
{
    return optionList<entitiesOption, toleranceOption>;
}

FormatOptions pdfOptions()
{
    return optionList<pointsOption, polygonsOption, combOption, toleranceOption>;
}

FormatOptions pngOptions()
{
    return optionList<pointsOption, polygonsOption, combOption, resolutionOption>;
}

FormatOptions pythonOptions()
{
    return optionList<toleranceOption>;
}

FormatOptions tableOptions()
{
    return optionList<samplesOption, spacingOption>;
}

} // namespace batten
