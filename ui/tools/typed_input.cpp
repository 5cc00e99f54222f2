#include "ui/tools/typed_input.h"

#include "ui/widgets/typed_value.h"

#include <QKeyEvent>
#include <QLocale>
#include <QRegularExpression>

namespace batten {
namespace {

bool erases(const QKeyEvent& event)
{
    return event.key() == Qt::Key_Backspace || event.key() == Qt::Key_Delete || event.matches(QKeySequence::Undo);
}

QStringList listedParts(const QString& text, bool hasDecimalCommas = false)
{
    static const QRegularExpression byComma("(?<![peE])[xX]|[,×]");
    static const QRegularExpression bySemicolon("(?<![peE])[xX]|[;×]");
    return text.chopped(text.endsWith(u';') ? 1 : 0)
        .split(hasDecimalCommas || text.contains(u';') ? bySemicolon : byComma);
}

} // namespace

bool TypedInput::wants(const QKeyEvent& event) const
{
    if (!isEmpty() && (erases(event) || event.key() == Qt::Key_Escape))
        return true;
    const bool isShortcut =
        event.modifiers().testFlag(Qt::ControlModifier) && !event.modifiers().testFlag(Qt::AltModifier);
    if (isShortcut || event.text().size() != 1 || !event.text().front().isPrint())
        return false;
    return !isEmpty() || QStringView(u"0123456789@-.(").contains(event.text());
}

void TypedInput::take(const QKeyEvent& event)
{
    if (event.key() == Qt::Key_Escape)
        m_text.clear();
    else if (erases(event))
        m_text.chop(1);
    else
        m_text += event.text();
}

std::vector<double> TypedInput::valuesOf(const QStringList& parts, bool endsInAngle) const
{
    std::vector<double> values;
    for (const QString& part : parts) {
        const bool isAngle = endsInAngle && !values.empty();
        const std::optional<double> value =
            typedValue(part, isAngle ? Quantity::angle() : Quantity::length(m_view.workspace().document().unit()));
        if (!value)
            return {};
        values.push_back(*value);
    }
    return values;
}

std::optional<Vec2> TypedInput::position(Vec2 last) const
{
    const bool relative = m_text.startsWith(u'@');
    const bool polar = m_text.contains(u'<');
    const QString numbers = m_text.mid(relative ? 1 : 0);
    const std::vector<double> values = valuesOf(polar ? numbers.split(u'<') : listedParts(numbers), polar);
    if (values.size() != 2)
        return std::nullopt;
    const Axes& axes = m_view.workspace().document().axes();
    if (!relative && !polar) {
        const bool hasPlace = (values[0] > 0 || !axes.x.isLogarithmic) && (values[1] > 0 || !axes.y.isLogarithmic);
        return hasPlace ? std::optional(axes.placeOf({values[0], values[1]})) : std::nullopt;
    }
    const Vec2 value = polar ? directionAt(values[1]) * values[0] : Vec2{values[0], values[1]};
    return relative ? last + value : value;
}

std::vector<double> TypedInput::lengths() const
{
    return isRelativeOrPolar() ? std::vector<double>() : valuesOf(listedParts(m_text), false);
}

std::vector<double> TypedInput::lengthsWithDecimalCommas() const
{
    return QLocale().decimalPoint() == u',' ? valuesOf(listedParts(m_text, true), false) : std::vector<double>();
}

void TypedInput::paint(CanvasPainter& painter, Vec2 beside) const
{
    paintLabel(painter, m_view.camera(), m_view.colors(), m_view.camera().toScreen(beside), m_text + u'▏');
}

} // namespace batten
