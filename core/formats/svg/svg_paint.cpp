#include "formats/svg/svg_paint.h"

#include "formats/text/numbers.h"

#include <QRegularExpression>

namespace batten {
namespace {

bool isZeroOpacity(QString text)
{
    return readNumber(text.remove(u'%')).value_or(1) <= 0;
}

bool paintsNothing(const QString& paint)
{
    static const QRegularExpression clear(
        R"(^(none|transparent|#[\da-f]{3}0|#[\da-f]{6}00|(rgb|hsl)a?\((([^,]*,){3}|[^/]*/)\s*(0+\.?0*|\.0+)%?\s*\))$)");
    return paint.contains(clear);
}

} // namespace

QColor colorFromSvg(const QString& text)
{
    static const QRegularExpression rgb(R"(^rgba?\(\s*([\d.]{1,9})(%?)[,\s]+([\d.]{1,9})%?[,\s]+([\d.]{1,9}))");
    const QRegularExpressionMatch match = rgb.match(text);
    const auto part = [&](int group) {
        return qRound(std::min(match.captured(group).toDouble() * (match.captured(2).isEmpty() ? 1 : 2.55), 255.0));
    };
    const QColor color = match.hasMatch()
                             ? QColor(part(1), part(3), part(4))
                             : QColor::fromString(text.startsWith(u'#') ? text.left(text.size() < 7 ? 4 : 7) : text);
    return color.isValid() && color.alpha() > 0 ? color : QColor();
}

QString keywordIn(const SvgElement& element, std::string_view property)
{
    const QString value = element.attributes.value(property).trimmed().toLower();
    return value == u"inherit" ? QString() : value;
}

void Paint::Brush::take(const QString& paint, const QString& opacity)
{
    if (!opacity.isEmpty())
        isTransparent = isZeroOpacity(opacity);
    if (paint.isEmpty())
        return;
    isNone = paintsNothing(paint);
    isCurrentColor = paint == "currentcolor";
    color = isNone ? QColor() : colorFromSvg(paint);
}

void Paint::inherit(const SvgElement& element, const Viewport& viewport)
{
    if (const QString visibility = keywordIn(element, "visibility"); !visibility.isEmpty())
        m_isVisible = visibility != "hidden" && visibility != "collapse";
    if (const QString color = keywordIn(element, "color");
        !color.isEmpty() && (paintsNothing(color) || colorFromSvg(color).isValid()))
        m_color = paintsNothing(color) ? QColor() : colorFromSvg(color);
    if (const QString opacity = keywordIn(element, "opacity"); !opacity.isEmpty() && isZeroOpacity(opacity))
        m_isTransparent = true; // Nothing inside it can show again.
    m_stroke.take(keywordIn(element, "stroke"), keywordIn(element, "stroke-opacity"));
    m_fill.take(keywordIn(element, "fill"), keywordIn(element, "fill-opacity"));
    if (const QString width = keywordIn(element, "stroke-width"); !width.isEmpty()) {
        m_strokeWidth = lengthFrom(width, 0, viewport).value_or(0);
        m_hasWidth = lengthFrom(width, 1, viewport) != 0;
    }
    m_hasArea = element.name != u"line";
}

} // namespace batten
