#pragma once

#include "ui/widgets/text_field.h"
#include "ui/widgets/typed_value.h"

#include <functional>
#include <optional>

namespace batten {

class Document;

/// A field for one number, which may be typed as arithmetic and with units.
/// It shows the value rounded but holds it exactly, and reports only what the user types.
/// Enter or leaving the field ends an edit, Esc takes it back, and the arrow keys step.
class NumberField : public TextField {
    Q_OBJECT

public:
    /// `name` is the accessible name, and `symbol` a letter or two shown inside the field before the number.
    explicit NumberField(const QString& name, QString symbol = {}, QWidget* parent = nullptr);

    /// Nothing if the field is blank.
    std::optional<double> value() const { return m_value; }
    double number() const { return m_value.value_or(0); }
    /// Has no effect while the user is editing.
    void setValue(std::optional<double> value);
    /// Shows the value as one that was worked out rather than set.
    void setGreyed(bool greyed);
    /// Values that fail the test are marked as wrong, and not reported.
    void setAccepted(std::function<bool(double)> accepts) { m_accepts = std::move(accepts); }
    /// Accepts only these, and steps by 1.
    void takeWholeNumbers(double lowest, double highest);
    /// Asked at each key. Without it, the number is a plain one.
    void setQuantity(std::function<Quantity()> quantity) { m_quantity = std::move(quantity); }
    /// What an arrow key adds. Without it, about a hundredth of the value.
    void setStep(double step) { m_step = step; }
    /// Lets the user leave the field blank, which then shows `placeholder`.
    void allowBlank(const QString& placeholder) { setPlaceholderText(placeholder); }
    /// Marks the value that was just reported as wrong after all.
    void refuse(const QString& why);
    bool isEditing() const { return m_editing; }
    /// Ends the edit as Enter does, and leaves the text selected for the next.
    void endEdit();
    /// Ends the edit without a signal.
    void stopEditing();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    void editStarted();
    /// At each key that leaves a good value in the field.
    void edited();
    void committed();
    void cancelled();
    /// The user tried to end the edit on a wrong value.
    void refused(const QString& why);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void takeText();
    void finish(bool keep);
    void updateLook();

    QString m_symbol;
    QString m_refusal;
    std::optional<double> m_value;
    std::optional<double> m_valueBeforeEdit;
    std::optional<double> m_step;
    std::function<bool(double)> m_accepts = [](double) { return true; };
    std::function<Quantity()> m_quantity = [] { return Quantity(); };
    bool m_editing = false;
    bool m_isFirstClick = false;
    bool m_greyed = false;
    bool m_wrong = false;
};

/// Makes it a field for a length in the units of `document`, and returns it.
NumberField* takingLengths(NumberField* field, const Document& document);
NumberField* makeAngleField(const QString& name);

/// Calls `follow` whenever the user changes the field's value, or changes it back.
inline void onValueChange(const NumberField* field, QObject* context, const std::function<void()>& follow)
{
    QObject::connect(field, &NumberField::edited, context, follow);
    QObject::connect(field, &NumberField::cancelled, context, follow);
}

inline bool isPositive(double value)
{
    return value > 0;
}
inline bool isNotNegative(double value)
{
    return value >= 0;
}
inline bool isNotZero(double value)
{
    return value != 0;
}

} // namespace batten
