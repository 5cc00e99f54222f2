#include "ui/widgets/number_field.h"

#include "document/document.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/theme.h"

#include <batten/curve_spec.h>

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>

namespace batten {

NumberField::NumberField(const QString& name, QString symbol, QWidget* parent)
    : TextField(parent), m_symbol(std::move(symbol))
{
    setAccessibleName(name);
    if (!m_symbol.isEmpty())
        setTextMargins(fontMetrics().horizontalAdvance(u'M') + 5, 0, 0, 0);
    connect(this, &QLineEdit::textEdited, this, &NumberField::takeText);
}

void NumberField::setValue(std::optional<double> value)
{
    if (m_editing)
        return;
    m_value = value;
    QString shown = value ? shownNumber(*value) : QString();
    // Fewer digits are better than a cut-off end, which may be the exponent.
    const int room = width() - textMargins().left() - 8;
    for (int digits = 5; digits > 2 && shown.size() > 9 && fontMetrics().horizontalAdvance(shown) > room; --digits)
        shown = shownNumber(*value, digits);
    if (shown != text()) {
        setText(shown);
        setCursorPosition(0);
        if (hasFocus()) // Or typing would add digits to the new number.
            selectAll();
    }
}

void NumberField::takeWholeNumbers(double lowest, double highest)
{
    setAccepted([=](double value) { return value >= lowest && value <= highest && value == std::floor(value); });
    setStep(1);
}

void NumberField::setGreyed(bool greyed)
{
    if (std::exchange(m_greyed, greyed) != greyed)
        updateLook();
}

void NumberField::refuse(const QString& why)
{
    m_wrong = true;
    m_refusal = why;
    updateLook();
}

void NumberField::endEdit()
{
    finish(true);
    if (hasFocus())
        selectAll();
}

void NumberField::stopEditing()
{
    if (!std::exchange(m_editing, false))
        return;
    m_wrong = false;
    updateLook();
    setValue(m_value);
}

QSize NumberField::sizeHint() const
{
    return {fontMetrics().horizontalAdvance("-0.000000") + textMargins().left() + 10,
            QLineEdit::sizeHint().height() + 2};
}

void NumberField::takeText()
{
    if (!std::exchange(m_editing, true)) {
        m_valueBeforeEdit = m_value;
        emit editStarted();
        m_editing = true; // Even if that ended another edit.
    }
    const std::optional<double> typed = typedValue(text(), m_quantity());
    const bool blank = text().trimmed().isEmpty() && !placeholderText().isEmpty();
    m_wrong = !blank && !(typed && std::abs(*typed) <= largestCoordinate && m_accepts(*typed));
    m_refusal =
        (typed ? tr("%1: '%2' is out of range.") : tr("%1: '%2' is not a number, or has a unit that does not fit."))
            .arg(accessibleName(), text());
    updateLook();
    if (!m_wrong) {
        m_value = typed;
        emit edited();
    }
}

void NumberField::finish(bool keep)
{
    if (!m_editing)
        return;
    if (keep && m_wrong)
        emit refused(m_refusal);
    keep = keep && !m_wrong;
    if (!keep)
        m_value = m_valueBeforeEdit;
    stopEditing();
    if (keep)
        emit committed();
    else
        emit cancelled();
}

void NumberField::updateLook()
{
    QPalette own;
    if (m_wrong || (m_greyed && !m_editing)) {
        const CanvasColors colors(QApplication::palette());
        own.setColor(QPalette::Text, m_wrong ? colors.warning : colors.muted);
    }
    setPalette(own);
}

bool NumberField::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) // The document's history covers it.
            return false;
        if (m_editing && key->key() == Qt::Key_Escape) {
            event->accept();
            return true;
        }
    } else if (event->type() == QEvent::Resize) {
        setValue(m_value);
    } else if (event->type() == QEvent::PaletteChange && m_greyed && !m_editing &&
               palette().text().color() != CanvasColors(QApplication::palette()).muted) {
        updateLook();
    }
    return TextField::event(event);
}

void NumberField::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Escape && m_editing) {
        finish(false);
    } else if ((key == Qt::Key_Up || key == Qt::Key_Down) && m_value && !m_wrong) {
        const double size = std::abs(*m_value);
        const double step = m_step.value_or(size >= 10  ? 1
                                            : size == 0 ? 0.1
                                                        : std::pow(10.0, std::floor(std::log10(size)) - 1));
        const double factor = event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
        const double next = *m_value + (key == Qt::Key_Up ? step : -step) * factor;
        if (m_accepts(next)) {
            setText(shownNumber(next, 12));
            takeText();
        }
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        if (m_wrong) { // It stays marked, to be corrected.
            emit refused(m_refusal);
            return;
        }
        endEdit();
        QLineEdit::keyPressEvent(event);
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void NumberField::focusInEvent(QFocusEvent* event)
{
    m_isFirstClick = event->reason() == Qt::MouseFocusReason;
    QLineEdit::focusInEvent(event);
}

void NumberField::mouseReleaseEvent(QMouseEvent* event)
{
    QLineEdit::mouseReleaseEvent(event);
    if (std::exchange(m_isFirstClick, false) && !hasSelectedText()) // Or typing would add digits to the old number.
        selectAll();
}

void NumberField::focusOutEvent(QFocusEvent* event)
{
    if (event->reason() != Qt::PopupFocusReason)
        finish(true);
    QLineEdit::focusOutEvent(event);
}

void NumberField::paintEvent(QPaintEvent* event)
{
    QLineEdit::paintEvent(event);
    QPainter painter(this);
    painter.setPen(palette().placeholderText().color());
    painter.drawText(QRect(3, 0, textMargins().left() - 2, height()), Qt::AlignCenter, m_symbol);
}

NumberField* takingLengths(NumberField* field, const Document& document)
{
    field->setQuantity([&document] { return Quantity::length(document.unit()); });
    return field;
}

NumberField* makeAngleField(const QString& name)
{
    auto* field = new NumberField(name, "∠");
    field->setQuantity(Quantity::angle);
    return field;
}

} // namespace batten
