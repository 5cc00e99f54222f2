#pragma once

// The parts that panels and dialogs are put together from.

#include "document/text.h"
#include "document/units.h"

#include <QComboBox>
#include <QCoreApplication>

#include <optional>

class QAbstractButton;
class QDialog;
class QDialogButtonBox;
class QLabel;
class QSlider;
class QToolButton;

namespace batten {

/// A form in a column `characters` wide, which scrolls where the screen is too low for it.
QWidget* makeScrolling(QLayout* form, int characters);
/// Gives a dialog that size, or what the screen has room for.
void resizeWithinScreen(QWidget& dialog, QSize size);

QSlider* makeSlider();
/// A combo box that does not grow with its longest item.
QComboBox* makeCombo(const QString& name, const QString& tip = {});

/// A title or a summary from one of the library's tables, in the user's language.
inline QString translatedFromLibrary(std::string_view text)
{
    return QCoreApplication::translate("Spline", std::string(text).c_str());
}

/// Fills `combo` from a table such as methods(); the index of an item is then the value of its id.
template <class Info>
QComboBox* filledFrom(QComboBox* combo, std::span<const Info> table)
{
    for (const Info& info : table) {
        combo->addItem(translatedFromLibrary(info.title));
        combo->setItemData(combo->count() - 1, translatedFromLibrary(info.summary), Qt::ToolTipRole);
    }
    QObject::connect(combo, &QComboBox::currentIndexChanged, combo,
                     [combo] { combo->setToolTip(combo->currentData(Qt::ToolTipRole).toString()); });
    combo->setToolTip(combo->currentData(Qt::ToolTipRole).toString());
    return combo;
}

/// Shows or hides an item, and leaves the indices of all as they are.
void offerItem(QComboBox& combo, int index, bool isOffered);

QComboBox* makeUnitCombo(const QString& name);

/// The widgets side by side, sharing the width.
QWidget* makeRow(std::initializer_list<QWidget*> widgets);

/// Plain text that wraps.
QLabel* makeText(const QString& text = {});
/// The same, in a quieter colour.
QLabel* makeHint(const QString& text = {});
QLabel* makeHeading(const QString& text);
/// Shows `text` in `label` as a warning or as a hint, or hides the label if there is none.
void showMessage(QLabel& label, const QString& text, bool isWarning);

/// The background of a widget that floats over the canvas.
void paintFloatingPlate(QWidget& widget);

/// Buttons that accept and reject `dialog`.
QDialogButtonBox* makeOkCancel(QDialog& dialog);

/// Makes `button` show a colour, with its code.
void showColor(QAbstractButton& button, const QColor& color);
/// Asks for one in place of that which `button` shows.
std::optional<QColor> askForColor(QAbstractButton& button, const QString& title);

QToolButton* makeIconButton(const QString& icon, const QString& name);

} // namespace batten
