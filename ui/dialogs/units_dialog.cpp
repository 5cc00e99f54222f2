#include "ui/dialogs/units_dialog.h"

#include "ui/commands/curve_commands.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_text.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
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
    const auto explain = [&] {
        const double factor = convert->isChecked() ? conversionFactor(old, chosen()) : 1;
        example->setText(
            UnitsDialog::tr("%1 becomes %2.").arg(shownLength(100, old), shownLength(100 * factor, chosen())));
    };
    QObject::connect(combo, &QComboBox::currentIndexChanged, &dialog, explain);
    QObject::connect(convert, &QRadioButton::toggled, &dialog, explain);
    explain();

    auto* form = new QFormLayout(&dialog);
    form->addRow(UnitsDialog::tr("Units"), combo);
    for (QWidget* row : std::initializer_list<QWidget*>{convert, keep, example, makeOkCancel(dialog)})
        form->addRow(row);
    if (dialog.exec() == QDialog::Accepted)
        changeUnit(workspace, chosen(), convert->isChecked());
}

} // namespace batten
