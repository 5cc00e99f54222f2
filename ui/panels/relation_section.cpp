#include "ui/panels/relation_section.h"

#include "ui/widgets/forms.h"
#include "ui/widgets/number_text.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace batten {
namespace {

QString textOfAxis(const MirrorLine& axis)
{
    if (axis.direction.x == 0 || axis.direction.y == 0)
        return axis.direction.x == 0 ? "x = " + shownNumber(axis.through.x) : "y = " + shownNumber(axis.through.y);
    return RelationSection::tr("A line at %1°").arg(shownNumber(std::fmod(degreesOf(axis.direction) + 180, 180), 4));
}

} // namespace

RelationSection::RelationSection(Workspace& workspace, QWidget* parent)
    : Section(workspace, {}, parent), m_subject(makeText()), m_distance(makeLengthField(tr("Offset distance"))),
      m_mitres(new QCheckBox(tr("Mitred corners")))
{
    auto* release = new QPushButton(tr("Release"));
    release->setToolTip(tr("Leaves an ordinary curve of the same shape."));
    release->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_subject->setObjectName("relationSubject");
    m_subject->setWordWrap(false);
    m_subject->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_subjectRow = makeRow({m_subject, release});
    m_distance->setAccepted(isNotZero);
    m_distance->setToolTip(tr("Outward, or to the left of an open curve. A negative one goes to the other side."));
    addRow({}, m_subjectRow);
    addRow(tr("Distance"), m_distance);
    addRow({}, m_mitres);
    addNoteRow("relationProblem");

    connect(release, &QPushButton::clicked, this, [this] {
        this->workspace().edit(tr("Release"), [this](Edit& edit) {
            edit.setRelations(id(), {.ends = edit.document().relations(id()).ends});
        });
    });
    bind(m_distance, tr("Change Offset"), [this](Edit& edit) {
        changeOffset(edit, [this](LiveOffset& offset) { offset.distance = m_distance->number(); });
    });
    connect(m_mitres, &QCheckBox::clicked, this, [this](bool mitres) {
        this->workspace().edit(tr("Change Offset"), [&](Edit& edit) {
            changeOffset(edit, [&](LiveOffset& offset) { offset.mitres = mitres; });
        });
    });
}

void RelationSection::changeOffset(Edit& edit, const std::function<void(LiveOffset&)>& change) const
{
    Relations relations = edit.document().relations(id());
    if (relations.offset)
        change(*relations.offset);
    edit.setRelations(id(), std::move(relations));
}

bool RelationSection::refresh()
{
    const Document& document = workspace().document();
    const auto& [symmetry, symmetryProblem, ends, offset] = document.relations(id());
    if (symmetry) {
        setTitle(tr("Symmetric"));
        m_subject->setText(textOfAxis(symmetry->axis));
    } else if (offset) {
        setTitle(tr("Live offset"));
        m_subject->setText(document.appearance(offset->source).name);
        m_distance->setValue(offset->distance);
        m_mitres->setChecked(offset->mitres);
    }
    setRowLabel(m_subjectRow, symmetry ? tr("About") : tr("Of"));
    showRow(m_distance, offset.has_value());
    showRow(m_mitres, offset.has_value());
    showNote(offset ? offset->problem : symmetryProblem, true);
    return symmetry || offset;
}

} // namespace batten
