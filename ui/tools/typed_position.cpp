#include "ui/tools/typed_position.h"

#include "ui/widgets/number_text.h"

#include <QStringList>

namespace batten {

std::optional<Vec2> readTypedPosition(const QString& text, Vec2 last)
{
    const bool relative = text.startsWith(u'@');
    const bool polar = text.contains(u'<');
    const QStringList parts = text.mid(relative ? 1 : 0).split(polar ? u'<' : text.contains(u';') ? u';' : u',');
    const std::optional<double> first = typedNumber(parts.first());
    const std::optional<double> second = typedNumber(parts.last());
    if (parts.size() != 2 || !first || !second)
        return std::nullopt;
    const Vec2 value = polar ? directionAt(*second) * *first : Vec2{*first, *second};
    return relative ? last + value : value;
}

} // namespace batten
