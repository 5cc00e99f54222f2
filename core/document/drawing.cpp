#include "document/drawing.h"

#include "document/text.h"

#include <batten/editing.h>

#include <QCoreApplication>

#include <array>

namespace batten {

QColor defaultColor(std::size_t index)
{
    constexpr std::array<QRgb, 6> palette{0x2a78d6, 0xd9622b, 0x12a07a, 0xb45cc0, 0xc8960c, 0xd6456b};
    return QColor::fromRgb(palette[index % palette.size()]);
}

Backdrop transformed(Backdrop backdrop, const Affine& map)
{
    backdrop.origin = map(backdrop.origin);
    backdrop.pixel = map.linear(backdrop.pixel);
    return backdrop;
}

Drawing convertedTo(Drawing drawing, Unit unit)
{
    const double factor = conversionFactor(std::exchange(drawing.unit, unit), unit);
    for (DrawnCurve& curve : drawing.curves)
        curve.spec = transformed(curve.spec, Affine::scaling(factor, factor));
    if (drawing.backdrop)
        drawing.backdrop = transformed(*drawing.backdrop, Affine::scaling(factor, factor));
    return drawing;
}

void requireWithinPointLimit(std::size_t count)
{
    if (count > pointLimit)
        fail(QCoreApplication::translate("Drawing", "That is past the limit of 5 million points in a document."));
}

} // namespace batten
