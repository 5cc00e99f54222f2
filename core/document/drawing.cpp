#include "document/drawing.h"

#include "document/text.h"

#include <QCoreApplication>

#include <array>

namespace batten {

QColor defaultColor(std::size_t index)
{
    constexpr std::array<QRgb, 6> palette{0x2a78d6, 0xd9622b, 0x12a07a, 0xb45cc0, 0xc8960c, 0xd6456b};
    return QColor::fromRgb(palette[index % palette.size()]);
}

void requireWithinPointLimit(std::size_t count)
{
    if (count > pointLimit)
        fail(QCoreApplication::translate("Drawing", "That is past the limit of 5 million points in a document."));
}

} // namespace batten
