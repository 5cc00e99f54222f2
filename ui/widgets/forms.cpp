#include "ui/widgets/forms.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QColorDialog>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QListView>
#include <QPainter>
#include <QScreen>
#include <QScrollArea>
#include <QSlider>
#include <QStandardItemModel>
#include <QToolButton>
#include <QWheelEvent>

namespace batten {
namespace {

/// In a panel that scrolls, the wheel must neither change a control that passes under the cursor, nor stop there.
template <class Control>
class PassingWheelOn final : public Control {
public:
    using Control::Control;

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

QWidget* makeScrolling(QLayout* form, int characters)
{
    auto* area = new QScrollArea;
    auto* content = new QWidget;
    form->setContentsMargins(0, 0, 2, 0);
    content->setLayout(form);
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFixedWidth(area->fontMetrics().averageCharWidth() * characters);
    return area;
}

void resizeWithinScreen(QWidget& dialog, QSize size)
{
    dialog.resize(size.boundedTo(dialog.screen()->availableSize() - QSize(4, 30)));
}

QSlider* makeSlider()
{
    return new PassingWheelOn<QSlider>(Qt::Horizontal);
}

QComboBox* makeCombo(const QString& name, const QString& tip)
{
    auto* combo = new PassingWheelOn<QComboBox>;
    combo->setAccessibleName(name);
    combo->setToolTip(tip);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    combo->setMinimumContentsLength(8);
    combo->setMaxVisibleItems(16);
    combo->setFocusPolicy(Qt::StrongFocus);
    return combo;
}

void offerItem(QComboBox& combo, int index, bool isOffered)
{
    if (auto* list = qobject_cast<QListView*>(combo.view()))
        list->setRowHidden(index, !isOffered);
    if (auto* model = qobject_cast<QStandardItemModel*>(combo.model()))
        model->item(index)->setEnabled(isOffered);
}

QComboBox* makeUnitCombo(const QString& name)
{
    QComboBox* combo = makeCombo(name);
    for (const UnitInfo& unit : units())
        combo->addItem(QCoreApplication::translate("Unit", unit.title));
    return combo;
}

QWidget* makeRow(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    for (QWidget* widget : widgets)
        layout->addWidget(widget, qobject_cast<QToolButton*>(widget) || qobject_cast<QLabel*>(widget) ? 0 : 1);
    row->setFocusProxy(*widgets.begin());
    return row;
}

QLabel* makeText(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* makeHint(const QString& text)
{
    QLabel* label = makeText(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* makeHeading(const QString& text)
{
    QLabel* label = makeText(text);
    label->setWordWrap(false);
    QFont font = label->font();
    font.setWeight(QFont::DemiBold);
    label->setFont(font);
    return label;
}

void showMessage(QLabel& label, const QString& text, bool isWarning)
{
    label.setText(text);
    label.setVisible(!text.isEmpty());
    if (text.isEmpty())
        return;
    QPalette own;
    own.setColor(QPalette::BrightText, CanvasColors(QApplication::palette()).warning);
    label.setPalette(own);
    label.setForegroundRole(isWarning ? QPalette::BrightText : QPalette::PlaceholderText);
}

void paintFloatingPlate(QWidget& widget)
{
    QPainter painter(&widget);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(widget.palette().highlight().color());
    painter.setBrush(widget.palette().window());
    painter.drawRoundedRect(QRectF(widget.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

QDialogButtonBox* makeOkCancel(QDialog& dialog)
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

void showColor(QAbstractButton& button, const QColor& color)
{
    if (button.text() == color.name())
        return;
    button.setText(color.name());
    button.setIcon(swatchIcon(color));
}

std::optional<QColor> askForColor(QAbstractButton& button, const QString& title)
{
    const QColor color = QColorDialog::getColor(QColor::fromString(button.text()), &button, title);
    return color.isValid() ? std::optional(QColor::fromRgb(color.rgb())) : std::nullopt;
}

QToolButton* makeIconButton(const QString& icon, const QString& name)
{
    auto* button = new QToolButton;
    button->setIcon(themedIcon(icon));
    button->setAutoRaise(true);
    button->setToolTip(name);
    button->setAccessibleName(name);
    return button;
}

} // namespace batten
