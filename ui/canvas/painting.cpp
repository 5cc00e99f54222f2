#include "ui/canvas/painting.h"

#include <QPixmapCache>

namespace batten {
namespace {

void drawShape(QPainter& painter, MarkerShape shape, double r)
{
    switch (shape) {
    case MarkerShape::Circle:
        painter.drawEllipse(QPointF(), r, r);
        break;
    case MarkerShape::Square:
        painter.drawRect(QRectF(-r, -r, 2 * r, 2 * r));
        break;
    case MarkerShape::Diamond:
        r *= 1.3;
        painter.drawPolygon(QPolygonF{{{0, -r}, {r, 0}, {0, r}, {-r, 0}}});
        break;
    case MarkerShape::Plus:
        painter.drawLine(QPointF(-r, 0), QPointF(r, 0));
        painter.drawLine(QPointF(0, -r), QPointF(0, r));
        break;
    case MarkerShape::Triangle:
        painter.drawPolygon(QPolygonF{{{0, -1.1 * r}, {r, 0.65 * r}, {-r, 0.65 * r}}});
        break;
    case MarkerShape::Cross:
        painter.drawLine(QPointF(-r, -r), QPointF(r, r));
        painter.drawLine(QPointF(-r, r), QPointF(r, -r));
        break;
    }
}

} // namespace

LinePainter::LinePainter(CanvasPainter& painter, const Camera& camera, const QRectF& exposed, const QColor& color,
                         double width)
    : m_stroke(painter.surface().beginStroke(painter.surface().pixelsOf(exposed), color.rgb(), width)),
      m_camera(camera), m_view(camera.toModel(exposed, width + 2))
{
}

void LinePainter::add(Vec2 from, Vec2 to)
{
    if (m_view.contains(from) && m_view.contains(to)) {
        m_stroke.addSegment(m_camera.toScreen(from), m_camera.toScreen(to));
    } else if (const auto clipped = clipSegment(from, to, m_view)) {
        // Rounding on a segment vastly longer than the view may leave its cut ends anywhere.
        const auto inView = [this](Vec2 p) {
            return m_camera.toScreen(
                {std::clamp(p.x, m_view.min.x, m_view.max.x), std::clamp(p.y, m_view.min.y, m_view.max.y)});
        };
        if (isFinite(clipped->first) && isFinite(clipped->second))
            m_stroke.addSegment(inView(clipped->first), inView(clipped->second));
    }
}

void LinePainter::add(PathView path, const SpanTree& tree)
{
    tree.flatten(
        path, m_view, 0.25 / m_camera.scale(), [this](Vec2 from, Vec2 to) { add(from, to); }, m_camera.stretch());
}

void LinePainter::add(PathView path, std::size_t span)
{
    flatten(
        path, span, m_view, 0.25 / m_camera.scale(), [this](Vec2 from, Vec2 to) { add(from, to); }, m_camera.stretch());
}

void LinePainter::add(const Spline<Vec2>& spline, const SpanPart& part)
{
    addBetween(spline, part, spline.value({part.span, part.from}), spline.value({part.span, part.to}), 0);
}

void LinePainter::addBetween(const Spline<Vec2>& spline, const SpanPart& part, Vec2 from, Vec2 to, int depth)
{
    const double u = (part.from + part.to) / 2;
    const Vec2 middle = spline.value({part.span, u});
    const double reach = m_camera.pixelsBetween(from, middle) + m_camera.pixelsBetween(middle, to);
    if (!m_camera.reach(2 * reach).touches(m_view, middle))
        return;
    // The middle of an S lies on its chord, so a long part is always divided twice.
    const double stray =
        depth < 2 ? reach / 8 : distanceToSegment({}, m_camera.inPixels(from - middle), m_camera.inPixels(to - middle));
    if (stray < 0.25 || depth == 40) {
        add(from, to);
        return;
    }
    addBetween(spline, {part.span, part.from, u}, from, middle, depth + 1);
    addBetween(spline, {part.span, u, part.to}, middle, to, depth + 1);
}

void LinePainter::addPolyline(std::span<const Vec2> vertices)
{
    for (std::size_t i = 1; i < vertices.size(); ++i)
        add(vertices[i - 1], vertices[i]);
}

Marker::Marker(const QPainter& painter, MarkerShape shape, double radius, const QColor& edge, const QColor& fill)
{
    const double ratio = painter.device()->devicePixelRatio();
    const QString key =
        QString::asprintf("marker %d %g %g %x %x", static_cast<int>(shape), radius, ratio, edge.rgba(), fill.rgba());
    if (QPixmapCache::find(key, &m_sprite))
        return;
    const int side = static_cast<int>((1.3 * radius + 2) * ratio) * 2 + 1;
    m_sprite = QPixmap(side, side);
    m_sprite.setDevicePixelRatio(ratio);
    m_sprite.fill(Qt::transparent);
    QPainter sprite(&m_sprite);
    sprite.setRenderHint(QPainter::Antialiasing);
    sprite.translate(QPointF(side, side) / ratio / 2);
    sprite.setPen(QPen(edge,
                       shape == MarkerShape::Cross ? 2
                       : radius < 3                ? 1
                                                   : 1.4,
                       Qt::SolidLine, Qt::RoundCap, Qt::MiterJoin));
    sprite.setBrush(fill);
    drawShape(sprite, shape, radius);
    sprite.end();
    QPixmapCache::insert(key, m_sprite);
}

void Marker::stamp(QPainter& painter, const Camera& camera, Vec2 position) const
{
    const QPointF center = camera.toScreen(position);
    if (!camera.viewport().adjusted(-20, -20, 20, 20).contains(center))
        return;
    const double ratio = m_sprite.devicePixelRatio();
    const auto corner = [&](double pixel) { return std::round(pixel * ratio - m_sprite.width() / 2.0) / ratio; };
    painter.drawPixmap(QPointF(corner(center.x()), corner(center.y())), m_sprite);
}

QRectF paintLabel(QPainter& painter, const Camera& camera, const CanvasColors& colors, QPointF anchor,
                  const QString& text)
{
    QRectF plate(anchor + QPointF(14, 14), painter.fontMetrics().size(0, text) + QSize(14, 8));
    const QRectF room = camera.viewport().adjusted(4, 4, -4, -4);
    plate.moveRight(std::min(plate.right(), room.right()));
    plate.moveBottom(std::min(plate.bottom(), room.bottom()));
    plate.moveTopLeft({std::max(plate.left(), room.left()), std::max(plate.top(), room.top())});
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colors.axis);
    painter.setBrush(withAlpha(colors.background, 235));
    painter.drawRoundedRect(plate, 4, 4);
    painter.setPen(colors.ink);
    painter.drawText(plate.adjusted(7, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, text);
    return plate;
}

} // namespace batten
