#include "ui/tools/scale_picture_tool.h"

#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_field.h"

#include <batten/editing.h>

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>

namespace batten {

QString ScalePictureTool::hint() const
{
    return line() ? tr("Click the second place")
                  : tr("Click two places on the picture whose real distance you know · Esc skips this");
}

void ScalePictureTool::completed(const Line& marked)
{
    const Vec2 way = marked.to - marked.from;
    QDialog dialog(view().window());
    dialog.setWindowTitle(tr("Scale Picture"));
    auto* length = takingLengths(new NumberField(tr("Real distance")), document());
    length->setAccepted(isPositive);
    length->setValue(norm(way));
    length->selectAll();
    auto* angle = makeAngleField(tr("Real angle"));
    angle->allowBlank(tr("Do not turn"));
    angle->setToolTip(tr("Turns the picture until the line has this angle, in degrees: 0 makes it level."));
    auto* form = new Form(&dialog);
    form->addRow(tr("Real distance"), makeRow({length, makeHint(symbolOf(document().unit()))}));
    form->addRow(tr("Angle"), angle);
    form->addRow(makeOkCancel(dialog));
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 40);

    if (dialog.exec() == QDialog::Accepted && document().backdrop()) {
        const double factor = length->number() / norm(way);
        const double turn = angle->value() ? angle->number() - degreesOf(way) : 0;
        Backdrop backdrop = transformed(*document().backdrop(),
                                        (Affine::rotation(turn) * Affine::scaling(factor, factor)).about(marked.from));
        backdrop.locked = true; // It is ready to be traced.
        workspace().edit(tr("Scale Picture"), [&](Edit& edit) { edit.setBackdrop(backdrop); });
        view().fitAll();
    }
    emit finished();
}

} // namespace batten
