#include "ui/canvas/ruler.h"

#include "ui/canvas/grid.h"
#include "ui/widgets/number_text.h"

#include <QPaintEvent>
#include <QPainter>

namespace batten {
namespace {

/// Makes those of `lines`, which are `fine` apart, major that are `step` apart, or the next round number that they
/// meet.
void markEvery(double step, double fine, std::span<GridLine> lines)
{
    const double stride = std::abs(step / fine - 2.5) < 0.01 ? 5 : std::max(std::round(step / fine), 1.0);
    for (GridLine& line : lines)
        line.major = std::fmod(std::round(line.value / fine), stride) == 0;
}

} // namespace

Ruler::Ruler(CanvasView& canvas, Qt::Orientation axis, QWidget* parent)
    : QWidget(parent), m_canvas(canvas), m_camera(canvas.camera()), m_axis(axis)
{
    setAccessibleName(axis == Qt::Horizontal ? tr("Ruler of x") : tr("Ruler of y"));
    setToolTip(tr("The wheel zooms along this axis alone."));
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.85);
    setFont(small);
    const int thickness = fontMetrics().height() + 8;
    if (axis == Qt::Horizontal)
        setFixedHeight(thickness);
    else
        setFixedWidth(thickness);
}

void Ruler::setMark(std::optional<Vec2> position)
{
    update(markRect());
    m_mark = position;
    update(markRect());
}

QRect Ruler::markRect() const
{
    if (!m_mark || !m_camera.visible(0).contains(*m_mark))
        return {};
    const QPoint at = m_camera.toScreen(*m_mark).toPoint();
    return m_axis == Qt::Horizontal ? QRect(at.x(), 0, 1, height()) : QRect(0, at.y(), width(), 1);
}

void Ruler::wheelEvent(QWheelEvent* event)
{
    m_canvas.zoomAlong(m_axis, std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
}

void Ruler::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const CanvasColors colors(palette());
    const bool horizontal = m_axis == Qt::Horizontal;
    const double depth = horizontal ? height() : width();
    painter.fillRect(horizontal ? QRect(0, height() - 1, width(), 1) : QRect(width() - 1, 0, 1, height()),
                     palette().mid());
    painter.setPen(colors.muted);

    const Axes& axes = m_canvas.workspace().document().axes();
    const GraphAxis& own = horizontal ? axes.x : axes.y;
    const double fine = horizontal ? m_camera.gridStep().x : m_camera.gridStep().y;
    const auto textAt = [&](double value) {
        return own.isLogarithmic ? shownNumber(own.valueAt(value), 10) : fixedNumber(value, fine);
    };

    // Long labels go only on every second or fourth line.
    const Box view = m_camera.visible(0);
    const double largest = horizontal ? std::max(-view.min.x, view.max.x) : std::max(-view.min.y, view.max.y);
    const double labelWidth = fontMetrics().horizontalAdvance(own.isLogarithmic ? "0.000" : textAt(-largest)) + 10;
    const Vec2 apart = 5 * m_camera.inPixels(m_camera.gridStep());
    const double every = std::exp2(std::ceil(std::log2(std::max(labelWidth / (horizontal ? apart.x : apart.y), 1.0))));

    // The name of a graph's axis stands at its far end.
    const QString name = fontMetrics().elidedText(own.name, Qt::ElideMiddle, std::max(width(), height()) / 3);
    const double nameWidth = name.isEmpty() ? 0 : fontMetrics().horizontalAdvance(name) + 10;
    const auto write = [&](double pixel, const QString& text) {
        painter.save();
        painter.translate(horizontal ? QPointF(pixel, 0) : QPointF(0, pixel));
        painter.rotate(horizontal ? 0 : -90);
        painter.drawText(QPointF(4, fontMetrics().ascent() + 2), text);
        painter.restore();
    };
    std::vector<GridLine> lines = gridLines(m_camera, axes, m_axis);
    const bool isDense = m_canvas.workspace().document().unit() == Unit::None && !own.isLogarithmic;
    if (isDense) // A graph is read from its rulers, so they have as many labels as fit.
        markEvery(m_camera.roundStep(std::max(labelWidth, 50.0)).*(horizontal ? &Vec2::x : &Vec2::y), fine, lines);
    for (const GridLine& line : lines) {
        const double room = horizontal ? width() - nameWidth - line.pixel : line.pixel - nameWidth;
        fillHairline(painter, m_axis, line.pixel, line.major && room > 0 ? depth * 0.35 : depth - 4, depth,
                     colors.axis);
        if (line.major && room > labelWidth &&
            (own.isLogarithmic || isDense || std::fmod(std::round(line.value / (5 * fine)), every) == 0))
            write(line.pixel, textAt(line.value));
    }
    painter.setPen(colors.ink);
    write(horizontal ? width() - nameWidth : nameWidth, name);
    painter.fillRect(markRect(), colors.accent);
}

} // namespace batten
