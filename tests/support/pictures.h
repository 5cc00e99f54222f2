#pragma once

// Pictures of known shapes.

#include "tests/support/random.h"

#include <batten/curve.h>

#include <QImage>
#include <QPainter>
#include <QPainterPath>

namespace batten::test {

inline QPainterPath painterPathOf(const CurveSpec& spec)
{
    const Curve curve(spec);
    QPolygonF points;
    for (std::size_t i = 0; i < 100 * curve.sites().spanCount(); ++i) {
        const Vec2 point = curve(curve.sites().parameterAt({i / 100, static_cast<double>(i % 100) / 100}));
        points.append({point.x, point.y});
    }
    points.append({curve(curve.sites().back()).x, curve(curve.sites().back()).y});
    QPainterPath path;
    path.addPolygon(points);
    return path;
}

/// `draw` gets a painter whose y is up from the lower left corner.
inline QImage pictureOf(QSize size, const QColor& paper, const std::function<void(QPainter&)>& draw)
{
    QImage image(size, QImage::Format_RGB32);
    image.fill(paper);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform({1, 0, 0, -1, 0, static_cast<double>(size.height())});
    draw(painter);
    return image;
}

inline void fillRegion(QPainter& painter, const std::vector<CurveSpec>& loops, const QColor& color)
{
    QPainterPath region;
    for (const CurveSpec& loop : loops)
        region.addPath(painterPathOf(loop));
    painter.save(); // In perspective, a painter forgets the fill rule.
    region = painter.transform().map(region);
    painter.resetTransform();
    painter.fillPath(region, color);
    painter.restore();
}

/// With noise, half as much light on the left as on the right, and a soft shadow.
inline QImage photographed(QImage image, double noise)
{
    Random random(7);
    for (int y = 0; y < image.height(); ++y) {
        auto* row = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < image.width(); ++x) {
            const Vec2 place{x / static_cast<double>(image.width()), y / static_cast<double>(image.height())};
            const double light =
                (0.5 + 0.5 * place.x) * (1 - 0.2 * std::exp(-30 * dot(place - Vec2{0.8, 0.2}, place - Vec2{0.8, 0.2})));
            const double grain = noise * (random.between(-1, 1) + random.between(-1, 1) + random.between(-1, 1));
            const int shade = std::clamp(qRound(qGray(row[x]) * light + grain), 0, 255);
            row[x] = qRgb(shade, shade, shade);
        }
    }
    return image;
}

} // namespace batten::test
