#include "ui/tools/dragging_tool.h"

#include "ui/commands/point_commands.h"

#include <QKeyEvent>

namespace batten {
namespace {

std::optional<Vec2> directionOfKey(int key)
{
    if (key == Qt::Key_Left || key == Qt::Key_Right)
        return Vec2{key == Qt::Key_Right ? 1.0 : -1.0, 0};
    if (key == Qt::Key_Up || key == Qt::Key_Down)
        return Vec2{0, key == Qt::Key_Up ? 1.0 : -1.0};
    return std::nullopt;
}

} // namespace

DraggingTool::DraggingTool(CanvasView& view) : Tool(view), m_snapper(view)
{
    m_snapper.ignoreSelection(true);
    connect(&document(), &Document::previewEnded, this, [this] {
        m_nudge.reset();
        if (m_drag && !m_moving)
            endDrag();
    });
}

void DraggingTool::leave()
{
    cancel();
}

void DraggingTool::press(const PointerEvent& event)
{
    document().commitPreview();
    if (pressed(event))
        m_press = event;
}

void DraggingTool::move(const PointerEvent& event)
{
    if (!m_press) {
        hover(event);
        return;
    }
    if (!m_drag && event.isAwayFrom(*m_press)) {
        m_drag = startDrag(*m_press);
        refresh();
    }
    if (m_drag) {
        m_moving = true;
        m_drag->move(event);
        m_moving = false;
    }
}

void DraggingTool::release(const PointerEvent& event)
{
    if (m_drag)
        m_drag->finish();
    else if (m_press)
        clicked(*m_press);
    endDrag();
    document().commitPreview();
    hover(event);
}

bool DraggingTool::rightClick(const PointerEvent& /*event*/)
{
    const bool idle = !m_press;
    cancel();
    return idle;
}

bool DraggingTool::wantsKey(const QKeyEvent& event) const
{
    // While the button is down, no shortcut may change what is being dragged.
    return m_press || event.key() == Qt::Key_Escape ||
           (directionOfKey(event.key()) && !event.modifiers().testFlag(Qt::ControlModifier));
}

void DraggingTool::key(const QKeyEvent& event)
{
    if (event.key() == Qt::Key_Escape && m_press)
        cancel();
    else if (event.key() == Qt::Key_Escape)
        escape();
    else if (!m_press)
        nudge(event);
}

void DraggingTool::nudge(const QKeyEvent& event)
{
    const Vec2 step = workspace().view().snapsToGrid ? camera().gridStep() : camera().roundStep(1);
    const double factor = event.modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
    // A key that is held down makes one undo step, for as long as it moves the same points.
    const bool goesOn = m_nudge && m_nudge->curves == selection().curves() && m_nudge->points == selection().points();
    Nudge next = goesOn ? *m_nudge : Nudge{gestureOfMove(selection()), selection().curves(), selection().points()};
    next.total += Affine::scaling(step.x, step.y)(directionOfKey(event.key()).value_or(Vec2{})) * factor;
    previewMove(workspace(), next.gesture, {}, next.total);
    m_nudge = std::move(next);
}

void DraggingTool::keyReleased()
{
    if (m_nudge)
        document().commitPreview();
}

void DraggingTool::paint(CanvasPainter& painter, const QRectF& /*exposed*/) const
{
    if (m_drag)
        m_drag->paint(painter);
    m_snapper.paint(painter);
}

void DraggingTool::endDrag()
{
    m_press.reset();
    m_snapper.clear();
    if (std::exchange(m_drag, nullptr)) // A mere click has painted nothing of its own.
        refresh();
}

void DraggingTool::cancel()
{
    const bool wasDragging = isDragging();
    endDrag();
    if (wasDragging)
        document().cancelPreview();
}

} // namespace batten
