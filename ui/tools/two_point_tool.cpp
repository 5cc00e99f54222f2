#include "ui/tools/two_point_tool.h"

#include "ui/widgets/number_text.h"

#include <QKeyEvent>

namespace batten {

void TwoPointTool::leave()
{
    m_line.reset();
    m_snapper.clear();
    refresh();
}

void TwoPointTool::press(const PointerEvent& event)
{
    if (m_line && !m_line->complete) {
        complete();
        return;
    }
    const Vec2 start = m_snapper.resolve(event, event.position);
    m_line = Line{start, start};
    m_press = event;
    refresh();
}

void TwoPointTool::move(const PointerEvent& event)
{
    if (m_line && !m_line->complete) {
        m_line->to = m_snapper.resolve(event, event.position, m_line->from);
        refresh();
    } else {
        m_snapper.resolve(event, event.position);
    }
}

void TwoPointTool::release(const PointerEvent& event)
{
    if (const std::optional<PointerEvent> press = std::exchange(m_press, std::nullopt);
        press && event.isAwayFrom(*press))
        complete();
}

void TwoPointTool::complete()
{
    if (!m_line || m_line->to == m_line->from)
        return;
    m_line->complete = true;
    m_snapper.clear();
    refresh();
    completed(Line(*m_line));
}

bool TwoPointTool::wantsKey(const QKeyEvent& event) const
{
    return event.key() == Qt::Key_Escape;
}

void TwoPointTool::key(const QKeyEvent& /*event*/)
{
    if (m_line)
        leave();
    else
        emit finished();
}

void TwoPointTool::paint(CanvasPainter& painter, const QRectF& exposed) const
{
    if (m_line) {
        LinePainter(painter, camera(), exposed, colors().warning, 1.5).add(m_line->from, m_line->to);
        const Marker end(painter, MarkerShape::Circle, 3, colors().warning, colors().background);
        end.stamp(painter, camera(), m_line->from);
        end.stamp(painter, camera(), m_line->to);
    }
    m_snapper.paint(painter);
}

QString MeasureTool::hint() const
{
    if (!line())
        return tr("Click two places, or drag between them, to measure");
    const Vec2 way = line()->to - line()->from;
    if (document().unit() == Unit::None) {
        const Vec2 values = document().axes().valuesAt(line()->to) - document().axes().valuesAt(line()->from);
        return tr("Δx %1 · Δy %2 · slope as drawn %3")
            .arg(shownNumber(values.x), shownNumber(values.y), way.x == 0 ? "∞" : shownNumber(way.y / way.x));
    }
    return tr("Distance %1 · Δx %2 · Δy %3 · angle %4°")
        .arg(shownLength(norm(way), document().unit()), shownNumber(way.x), shownNumber(way.y),
             shownNumber(degreesOf(way), 5));
}

void MeasureTool::paint(CanvasPainter& painter, const QRectF& exposed) const
{
    TwoPointTool::paint(painter, exposed);
    if (!line() || line()->to == line()->from)
        return;
    const Vec2 way = line()->to - line()->from;
    paintLabel(painter, camera(), colors(), camera().toScreen(line()->from + way / 2) - QPointF(0, 40),
               document().unit() == Unit::None
                   ? hint()
                   : shownLength(norm(way), document().unit()) + "  ∠ " + shownNumber(degreesOf(way), 4) + u'°');
}

} // namespace batten
