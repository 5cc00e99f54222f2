#include "ui/canvas/ruler.h"

#include "ui/canvas/grid.h"
#include "ui/widgets/number_text.h"

#include <QPaintEvent>
#include <QPainter>

namespace batten {

Ruler::Ruler(const Camera& camera, Qt::Orientation axis, QWidget* parent)
    : QWidget(parent), m_camera(camera), m_axis(axis)
{
    setAccessibleName(axis == Qt::Horizontal ? tr("Ruler of x") : tr("Ruler of y"));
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

void Ruler::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const CanvasColors colors(palette());
    const bool horizontal = m_axis == Qt::Horizontal;
    const double depth = horizontal ? height() : width();
    painter.fillRect(horizontal ? QRect(0, height() - 1, width(), 1) : QRect(width() - 1, 0, 1, height()),
                     palette().mid());
    painter.setPen(colors.muted);

    // Long labels go only on every second or fourth line.
    const double step = m_camera.majorGridStep();
    const Box view = m_camera.visible(0);
    const double largest = horizontal ? std::max(-view.min.x, view.max.x) : std::max(-view.min.y, view.max.y);
    const double labelWidth = fontMetrics().horizontalAdvance(fixedNumber(-largest, m_camera.gridStep())) + 10;
    const double every = std::exp2(std::ceil(std::log2(std::max(labelWidth / (step * m_camera.scale()), 1.0))));

    for (const GridLine& line : gridLines(m_camera, m_axis)) {
        fillHairline(painter, m_axis, line.pixel, line.major ? depth * 0.35 : depth - 4, depth, colors.axis);
        const bool fits = horizontal ? line.pixel >= 0 && line.pixel + labelWidth < width()
                                     : line.pixel >= labelWidth && line.pixel < height();
        if (!line.major || !fits || std::fmod(std::round(line.value / step), every) != 0)
            continue;
        painter.save();
        painter.translate(horizontal ? QPointF(line.pixel, 0) : QPointF(0, line.pixel));
        painter.rotate(horizontal ? 0 : -90);
        painter.drawText(QPointF(4, fontMetrics().ascent() + 2), fixedNumber(line.value, m_camera.gridStep()));
        painter.restore();
    }
    painter.fillRect(markRect(), colors.accent);
}

} // namespace batten
