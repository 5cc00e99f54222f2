// A libFuzzer target for the reader of the format BATTEN_FUZZED_FORMAT. It may refuse its input with an Error; but
// what it accepts must survive being saved and opened, and solving it must give no NaN.

#include "formats/files.h"
#include "tests/support/packing.h"

#include <batten/curve.h>

#include <QBuffer>

#include <cstdlib>

namespace {

using namespace batten;

void require(bool condition)
{
    if (!condition)
        std::abort();
}

QByteArray saved(const Drawing& drawing)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    projectFormat().write(drawing, {}, buffer);
    return buffer.data();
}

/// Hardly any change to a zip file leaves its checksums right, so the input of a workbook's target is its XML: of an
/// .xlsx, the parts with form feeds between them.
QByteArray fileFrom(const QByteArray& input)
{
    const QByteArray format = BATTEN_FUZZED_FORMAT;
    if (format == "binary-dxf")
        return QByteArray("AutoCAD Binary DXF\r\n\x1a\0", 22) + input;
    if (format == "ods")
        return test::zipped({{"content.xml", input}});
    if (format != "xlsx")
        return input;
    const QList<QByteArray> parts = input.split('\f');
    return test::zipped({{"xl/workbook.xml", parts.value(0)},
                         {"xl/_rels/workbook.xml.rels", parts.value(1)},
                         {"xl/a", parts.value(2)},
                         {"xl/b", parts.value(3)},
                         {"xl/c", parts.value(4)}});
}

std::optional<Drawing> readOrRefuse(const QByteArray& bytes)
{
    try {
        return readDrawing(fileFrom(bytes), "input." BATTEN_FUZZED_FORMAT).drawing;
    } catch (const Error&) {
        return std::nullopt;
    }
}

void solveOrRefuse(const CurveSpec& spec)
{
    try {
        const Curve curve(spec);
        require(isFinite(curve.spline().value({0, 0.5})));
    } catch (const Error&) {
        // A project may hold a curve that has no solution.
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    const std::optional<Drawing> drawing =
        readOrRefuse(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    if (!drawing || drawing->curves.size() > 1000)
        return 0;
    const QByteArray project = saved(*drawing);
    require(saved(readDrawing(project, {}).drawing) == project);
    for (const DrawnCurve& curve : drawing->curves)
        solveOrRefuse(curve.spec);
    return 0;
}
