#include "ui/panels/point_section.h"

#include "ui/commands/point_commands.h"
#include "ui/widgets/forms.h"

namespace batten {

PointSection::PointSection(Workspace& workspace, QWidget* parent)
    : Section(workspace, tr("Point"), parent), m_x(makeLengthField(tr("Point x"), "x")),
      m_y(makeLengthField(tr("Point y"), "y")), m_t(new NumberField(tr("Point t"), "t")),
      m_kind(makeCombo(tr("Kind of point"), tr("A smooth point is solved. A tangent point keeps the handles that you "
                                               "give it. At a corner the curve may turn sharply.")))
{
    addCoordinates();
    m_kind->addItems({tr("Smooth"), tr("Tangent"), tr("Corner")});
    m_kind->setPlaceholderText(tr("Mixed"));
    addRow(tr("Kind"), m_kind);
    connect(m_kind, &QComboBox::activated, this,
            [this](int index) { setKindOfSelection(this->workspace(), static_cast<PointKind>(index)); });
    m_handles = {addHandle(HandleSide::Before, tr("Handle in")), addHandle(HandleSide::After, tr("Handle out"))};
}

void PointSection::addCoordinates()
{
    m_positionRow = makeRow({m_x, m_y});
    m_positionRow->setToolTip(tr("Where the point is, in the document's units."));
    m_t->setToolTip(tr("When the curve passes this point. It must increase from point to point."));
    addRow(tr("Position"), m_positionRow);
    addRow(tr("Time"), m_t);
    for (NumberField* field : {m_x, m_y}) {
        bind(field, tr("Move Point"), [this](Edit& edit) {
            edit.movePoints(id(), {m_point}, {edit.document().axes().placeOf({m_x->number(), m_y->number()})});
        });
    }
    bind(m_t, tr("Change t"), [this](Edit& edit) {
        CurveSpec changed = spec();
        changed.parameters[m_point] = m_t->number();
        edit.setSpec(id(), changed);
    });
}

PointSection::HandleRow PointSection::addHandle(HandleSide side, const QString& label)
{
    HandleRow row{side, makeAngleField(tr("%1 angle").arg(label)), makeLengthField(tr("%1 length").arg(label), "↔")};
    row.length->setAccepted(isNotNegative);
    row.row = makeRow({row.angle, row.length});
    row.row->setToolTip(tr("The Bézier handle's angle, in degrees anticlockwise from +x, and its length. Grey values "
                           "are solved; type one to fix the handle."));
    addRow(label, row.row);
    for (NumberField* field : {row.angle, row.length}) {
        connect(field, &NumberField::editStarted, this, [this, side] {
            m_setter.emplace(workspace().document(), id(), HandleId{m_point, side});
        });
        bind(field, tr("Change Handle"), [this, row](Edit& edit) {
            if (m_setter)
                m_setter->set(edit, directionAt(row.angle->number()) * row.length->number(), false);
        });
    }
    return row;
}

void PointSection::refreshHandle(const HandleRow& row, bool applies)
{
    const HandleId handle{m_point, row.side};
    const std::optional<Vec2> offset = applies && curve() ? solvedHandle(spec(), *curve(), handle) : std::nullopt;
    const bool typing = row.angle->isEditing() || row.length->isEditing();
    showRow(row.row, offset || typing);
    if (!offset)
        return;
    row.length->setVisible(infoOf(spec().settings.method).takesHandles);
    if (!typing) { // A length of 0, passed on the way to 0.5, must not wipe out the angle.
        row.angle->setValue(degreesOf(*offset));
        row.length->setValue(norm(*offset));
    }
    for (NumberField* field : {row.angle, row.length})
        field->setGreyed(!isGiven(spec(), *curve(), handle));
}

bool PointSection::refresh()
{
    const std::span<const std::size_t> points = workspace().selection().pointsOf(id());
    if (points.empty())
        return false;
    m_point = points[0];
    const bool single = points.size() == 1;
    setTitle(single ? tr("Point %1 of %2").arg(m_point + 1).arg(spec().points.size())
                    : tr("%1 points").arg(points.size()));

    const bool hasTime = spec().settings.parametrization == Parametrization::Given && !spec().parameters.empty() &&
                         infoOf(spec().settings.method).takesParametrization;
    const Vec2 values = workspace().document().axes().valuesAt(spec().points[m_point]);
    m_x->setValue(values.x);
    m_y->setValue(values.y);
    m_t->setValue(hasTime ? spec().parameters[m_point] : 0);
    showRow(m_positionRow, single);
    showRow(m_t, single && hasTime);

    const std::optional<PointKind> kind = commonKind(spec(), points);
    offerItem(*m_kind, static_cast<int>(PointKind::Tangent), takesTangents(spec()));
    m_kind->setCurrentIndex(kind ? static_cast<int>(*kind) : -1);
    showRow(m_kind, std::ranges::any_of(points, [&](std::size_t point) { return takesJoint(spec(), point); }));
    for (const HandleRow& row : m_handles)
        refreshHandle(row, single);
    return true;
}

} // namespace batten
