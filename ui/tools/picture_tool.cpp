#include "ui/tools/picture_tool.h"

#include "formats/picture/picture.h"

#include <QKeyEvent>

namespace batten {

QString PictureTool::hint() const
{
    const QString prompt = prompts().value(std::ssize(m_places));
    if (prompt.isEmpty())
        return {};
    return (m_places.empty() ? tr("%1 · Esc stops") : tr("%1 · Backspace goes back · Esc stops")).arg(prompt);
}

void PictureTool::leave()
{
    m_places.clear();
    cursorLeft();
}

void PictureTool::cursorLeft()
{
    m_next.reset();
    refresh();
}

double PictureTool::reachInPicture() const
{
    return std::clamp(6 / norm(camera().inPixels(document().backdrop().value_or(Backdrop()).pixel)), 4.0, 60.0);
}

void PictureTool::move(const PointerEvent& event)
{
    const std::optional<Backdrop>& backdrop = document().backdrop();
    if (!backdrop || picture().isNull())
        return;
    const Vec2 place = backdrop->placement().inverse().linear(event.position - backdrop->origin);
    m_next = event.control() ? place : aimedAt(place, reachInPicture());
    refresh();
}

void PictureTool::press(const PointerEvent& event)
{
    move(event);
    const std::optional<Backdrop> backdrop = document().backdrop();
    if (!m_next || !backdrop)
        return;
    m_places.push_back(*m_next);
    refresh();
    if (std::ssize(m_places) < prompts().size())
        return;
    m_next.reset();
    if (completed(std::vector(m_places), *backdrop))
        emit finished();
    else if (!m_places.empty())
        m_places.pop_back();
    refresh();
}

bool PictureTool::wantsKey(const QKeyEvent& event) const
{
    return event.key() == Qt::Key_Escape || event.key() == Qt::Key_Backspace;
}

void PictureTool::key(const QKeyEvent& event)
{
    if (event.key() == Qt::Key_Escape)
        emit finished();
    else if (!m_places.empty())
        m_places.pop_back();
    refresh();
}

void PictureTool::paint(CanvasPainter& painter, const QRectF& /*exposed*/) const
{
    const Affine placement = document().backdrop().value_or(Backdrop()).placement();
    const Marker mark(painter, MarkerShape::Plus, 8, colors().warning, Qt::transparent);
    for (std::size_t i = 0; i < m_places.size(); ++i) {
        mark.stamp(painter, camera(), placement(m_places[i]));
        const auto isNear = [&](Vec2 other) {
            return camera().pixelsBetween(placement(other), placement(m_places[i])) < 25;
        };
        const QPointF aside(0, std::ranges::any_of(std::span(m_places).first(i), isNear) ? -52 : 0);
        paintLabel(painter, camera(), colors(), camera().toScreen(placement(m_places[i])) + aside,
                   QString::number(i + 1));
    }
    if (m_next)
        paintMagnifier(painter, placement(*m_next));
}

void PictureTool::paintMagnifier(CanvasPainter& painter, Vec2 position) const
{
    constexpr double radius = 64;
    const QPointF at = camera().toScreen(position);
    const auto aside = [](double place, double room) {
        return place + (place + 2 * radius + 24 < room ? 1 : -1) * (radius + 20);
    };
    const QPointF middle(aside(at.x(), camera().viewport().width()),
                         camera().viewport().height() -
                             aside(camera().viewport().height() - at.y(), camera().viewport().height()));
    const QRectF glass(middle - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    Camera lens = camera();
    lens.zoom(6, at);
    lens.pan(middle - at);

    painter.save();
    painter.setClipRect(glass, Qt::IntersectClip);
    painter.fillRect(glass, colors().background);
    view().canvasScene().backdrop().paint(painter, lens, glass, 1);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colors().warning, 1));
    for (const QPointF way : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
        painter.drawLine(middle + 3 * way, middle + radius * way);
    painter.setPen(QPen(colors().accent, 3));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(glass);
    painter.restore();
}

bool ColorPickTool::completed(std::span<const Vec2> places, const Backdrop& /*backdrop*/)
{
    emit picked(markColorNear(picture(), places[0], reachInPicture() / 2));
    return true;
}

} // namespace batten
