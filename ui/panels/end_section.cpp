#include "ui/panels/end_section.h"

namespace batten {

EndSection::EndSection(Workspace& workspace, Side side, QWidget* parent)
    : Section(workspace, side == Side::Start ? tr("Start") : tr("End"), parent), m_side(side),
      m_editor(new ConditionEditor(workspace, side, 0))
{
    addRow(m_editor);
}

bool EndSection::refresh()
{
    m_editor->present(id());
    return usesEnds(spec().settings) && spec().points.size() > 1;
}

} // namespace batten
