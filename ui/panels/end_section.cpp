#include "ui/panels/end_section.h"

#include "ui/panels/geometric_end_editor.h"
#include "ui/panels/match_editor.h"
#include "ui/widgets/forms.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace batten {

EndSection::EndSection(Workspace& workspace, Side side, QWidget* parent)
    : Section(workspace, side == Side::Start ? tr("Start") : tr("End"), parent), m_side(side),
      m_match(new MatchEditor(workspace, side)), m_geometric(new GeometricEndEditor(workspace, side)),
      m_list(new QVBoxLayout(new QWidget)), m_add(new QPushButton(tr("Add Condition"))), m_left(makeHint()),
      m_addRow(makeRow({m_add, m_left}))
{
    m_list->setContentsMargins({});
    addRow(m_match);
    addRow(m_list->parentWidget());
    m_add->setAccessibleName(side == Side::Start ? tr("Add start condition") : tr("Add end condition"));
    m_add->setToolTip(tr("Fixes one more derivative at this end. The two ends share degree − 1 conditions."));
    m_left->setObjectName("conditionsLeft");
    m_left->setWordWrap(false);
    addRow({}, m_addRow);
    connect(m_add, &QPushButton::clicked, this, &EndSection::addCondition);
    m_list->addWidget(m_geometric);
    m_list->addWidget(m_editors.emplace_back(new ConditionEditor(workspace, side, 0)));
}

void EndSection::addCondition()
{
    editSettings(tr("Add End Condition"), [this](Settings& settings) {
        const int order = lowestFreeOrder(settings, m_side);
        std::vector<EndCondition>& conditions = conditionsAt(settings, m_side);
        std::erase(conditions, EndCondition::notAKnot());
        conditions.push_back(EndCondition::derivative(order, curve() ? derivativeAt(*curve(), m_side, order) : Vec2{}));
    });
}

bool EndSection::refresh()
{
    const Settings& settings = spec().settings;
    while (m_editors.size() < conditionsAt(settings, m_side).size())
        m_list->addWidget(m_editors.emplace_back(new ConditionEditor(workspace(), m_side, m_editors.size())));
    for (ConditionEditor* editor : m_editors)
        editor->present(id());
    m_geometric->present(id());
    const int left = conditionsLeft(settings);
    m_left->setText(left < 0 ? tr("%1 too many").arg(-left) : tr("%1 left").arg(left));
    m_add->setEnabled(left > 0);
    const std::optional<EndMatch>& match = workspace().document().relations(id()).matchAt(m_side);
    const bool isOwn = heedsConditions(spec(), m_side) && (!match || match->continuity == Continuity::Position);
    showRow(m_list->parentWidget(), isOwn);
    showRow(m_addRow, isOwn && infoOf(settings.method).ends == EndRule::Shared);
    const bool hasMatch = m_match->present(id());
    showRow(m_match, hasMatch);
    return isOwn || hasMatch;
}

} // namespace batten
