#include "ui/dialogs/transform_dialog.h"

#include "ui/commands/curve_commands.h"
#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_field.h"

#include <QCheckBox>

namespace batten {

TransformDialog::TransformDialog(Workspace& workspace, QWidget* parent)
    : PreviewDialog(workspace, tr("Transform"), parent), m_bounds(transformedBounds(workspace)),
      m_scale(addPair(tr("Scale"), tr("A factor along each axis. A negative one mirrors."), {1, 1})),
      m_size(addPair(tr("Size"), tr("The width and height to scale to, in the document's units."), m_bounds.extent())),
      m_proportional(new QCheckBox(tr("Keep proportions"))), m_angle(makeAngleField(tr("Rotate"))),
      m_pivot(makeCombo(tr("About"), tr("What stays in place when scaling and turning.")))
{
    m_proportional->setChecked(true);
    m_angle->setValue(0);
    m_angle->setStep(1);
    m_angle->setToolTip(tr("In degrees, anticlockwise."));
    m_pivot->addItems({tr("The origin"), tr("The centre"), tr("The lower left corner")});
    m_pivot->setCurrentIndex(1);
    form().addRow(QString(), m_proportional);
    form().addRow(tr("Rotate"), m_angle);
    form().addRow(tr("About"), m_pivot);
    m_move = addPair(tr("Move"), tr("How far to move, in the document's units."), {});

    for (const std::size_t axis : {0U, 1U}) {
        const double extent = axis == 0 ? m_bounds.extent().x : m_bounds.extent().y;
        takingLengths(m_size[axis], workspace.document());
        takingLengths(m_move[axis], workspace.document());
        m_scale[axis]->setAccepted(isNotZero);
        m_size[axis]->setAccepted(isPositive);
        m_size[axis]->setEnabled(extent > 0);
        onValueChange(m_scale[axis], this, [this, axis] { setFactor(axis, m_scale[axis]->number()); });
        onValueChange(m_size[axis], this, [this, axis, extent] {
            setFactor(axis, std::copysign(m_size[axis]->number() / extent, m_scale[axis]->number()));
        });
        onValueChange(m_move[axis], this, [this] { refresh(); });
    }
    onValueChange(m_angle, this, [this] { refresh(); });
    connect(m_pivot, &QComboBox::activated, this, &TransformDialog::refresh);
    refresh();
}

TransformDialog::Pair TransformDialog::addPair(const QString& label, const QString& tip, Vec2 value)
{
    const Pair fields{new NumberField(label + " x", "x"), new NumberField(label + " y", "y")};
    fields[0]->setValue(value.x);
    fields[1]->setValue(value.y);
    QWidget* row = makeRow({fields[0], fields[1]});
    row->setToolTip(tip);
    form().addRow(label, row);
    return fields;
}

void TransformDialog::setFactor(std::size_t axis, double factor)
{
    m_scale[axis]->setValue(factor);
    if (m_proportional->isChecked())
        m_scale[1 - axis]->setValue(std::copysign(factor, m_scale[1 - axis]->number()));
    m_size[0]->setValue(m_bounds.extent().x * std::abs(m_scale[0]->number()));
    m_size[1]->setValue(m_bounds.extent().y * std::abs(m_scale[1]->number()));
    refresh();
}

void TransformDialog::refresh()
{
    const std::array pivots{Vec2{}, m_bounds.center(), m_bounds.min};
    const Affine turn =
        Affine::rotation(m_angle->number()) * Affine::scaling(m_scale[0]->number(), m_scale[1]->number());
    const Affine map = Affine::translation({m_move[0]->number(), m_move[1]->number()}) *
                       turn.about(pivots.at(static_cast<std::size_t>(m_pivot->currentIndex())));
    QString note;
    if (preview([&](Edit& edit) { note = transformSelection(edit, workspace().selection(), map); }))
        showStatus(note.isEmpty() ? tr("The selection is scaled, then turned, then moved.") : note, true);
}

} // namespace batten
