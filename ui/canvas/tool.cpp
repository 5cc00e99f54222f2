#include "ui/canvas/tool.h"

namespace batten {

void Tool::refresh()
{
    m_view.viewport()->update();
    emit hintChanged();
}

void Tool::refreshAround(Vec2 position) const
{
    m_view.viewport()->update(camera().toScreen(Box{position, position}, 16).toAlignedRect());
}

} // namespace batten
