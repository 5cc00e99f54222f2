#include "ui/dialogs/units_dialog.h"

#include "ui/commands/curve_commands.h"
#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_text.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QRadioButton>

namespace batten {
namespace {

struct UnitsDialog {
    Q_DECLARE_TR_FUNCTIONS(UnitsDialog)
};

} // namespace

void askForUnits(Workspace& workspace, QWidget* parent)
{
    const Unit old = workspace.document().unit();
    QDialog dialog(parent);
    dialog.setWindowTitle(UnitsDialog::tr("Document Units"));
    QComboBox* combo = makeUnitCombo(UnitsDialog::tr("Units"));
    combo->setCurrentIndex(static_cast<int>(old));
    auto* convert = new QRadioButton(UnitsDialog::tr("Convert the numbers, and keep the real size"));
    auto* keep = new QRadioButton(UnitsDialog::tr("Keep the numbers, and change the real size"));
    convert->setChecked(true);
    QLabel* example = makeHint();
    const auto chosen = [combo] { return static_cast<Unit>(combo->currentIndex()); };
    Axes axes = workspace.document().axes();
    auto* form = new Form(&dialog);
    form->addRow(UnitsDialog::tr("Units"), combo);
    const auto addName = [&](const QString& title, QString& name) {
        auto* field = new QLineEdit(name);
        field->setAccessibleName(title);
        field->setMaxLength(100);
        QObject::connect(field, &QLineEdit::textChanged, &dialog,
                         [&name](const QString& text) { name = text.simplified(); });
        form->addRow(title, field);
        return field;
    };
    const std::array<QWidget*, 2> names{addName(UnitsDialog::tr("Name of x"), axes.x.name),
                                        addName(UnitsDialog::tr("Name of y"), axes.y.name)};
    for (QWidget* row : std::initializer_list<QWidget*>{convert, keep, example, makeOkCancel(dialog)})
        form->addRow(row);
    const auto isLength = [&] { return old != Unit::None && chosen() != Unit::None; };
    const auto explain = [&] {
        for (QWidget* row : names)
            form->showRow(row, chosen() == Unit::None);
        for (QWidget* row : {convert, keep})
            form->showRow(row, isLength());
        const double factor = convert->isChecked() ? conversionFactor(old, chosen()) : 1;
        example->setText(
            UnitsDialog::tr("%1 becomes %2.").arg(shownLength(100, old), shownLength(100 * factor, chosen())));
    };
    QObject::connect(combo, &QComboBox::currentIndexChanged, &dialog, explain);
    QObject::connect(convert, &QRadioButton::toggled, &dialog, explain);
    explain();

    form->setSizeConstraint(QLayout::SetFixedSize);
    example->setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 46);
    if (dialog.exec() == QDialog::Accepted)
        changeUnit(workspace, chosen(), axes, convert->isChecked() || !isLength());
}

} // namespace batten
