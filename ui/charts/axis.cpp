#include "ui/charts/axis.h"

#include "document/axes.h"
#include "ui/widgets/number_text.h"

#include <batten/bezier.h>

namespace batten {
Axis::Axis(double low, double high, int most, bool logarithmic) : from(low), to(high)
{
    if (!(low <= high))
        from = to = 0;
    if (const double size = std::max(std::abs(from), std::abs(to)); to - from <= 1e-10 * size) {
        from -= size > 0 ? size / 2 : 1;
        to += size > 0 ? size / 2 : 1;
    }
    const std::vector<double> values = ticksWithin(from, to, most, logarithmic);
    for (const double value : values) {
        ticks.emplace_back(value, !logarithmic
                                      ? fixedNumber(value, values.size() > 1 ? values[1] - values[0] : to - from)
                                  : to - from < 2 ? shownNumber(std::pow(10.0, value))
                                                  : QString("1e%1").arg(value));
    }
}

std::vector<QRectF> spacedOut(std::vector<QRectF> labels, double width)
{
    double free = 0;
    for (QRectF& label : labels) {
        label.moveLeft(std::max(std::min(label.left(), width - label.width() - 1), 1.0));
        if (label.left() < free)
            label = {};
        else
            free = label.right() + 6;
    }
    return labels;
}

QPolygonF thinned(const QPolygonF& points, qsizetype columns)
{
    if (points.size() <= 2 * columns + 2)
        return points;
    QPolygonF result(QList<QPointF>{points.front()});
    for (qsizetype column = 0; column < columns; ++column) {
        const auto [low, high] = std::minmax_element(points.begin() + points.size() * column / columns,
                                                     points.begin() + points.size() * (column + 1) / columns,
                                                     [](QPointF a, QPointF b) { return a.y() < b.y(); });
        result << *std::min(low, high) << *std::max(low, high);
    }
    result << points.back();
    return result;
}

QPolygonF straightened(const QPolygonF& points, QSizeF tolerance)
{
    const auto at = [&](qsizetype i) {
        return Vec2{points[i].x() / tolerance.width(), points[i].y() / tolerance.height()};
    };
    QPolygonF result;
    for (qsizetype kept = 0, next = 0; kept < points.size(); kept = std::max(next - 1, kept + 1)) {
        result.append(points[kept]);
        bool straight = true;
        for (next = kept + 1; straight && next < std::min(points.size(), kept + 64); next += straight ? 1 : 0) {
            for (qsizetype i = kept + 1; straight && i < next; ++i)
                straight = distanceToSegment(at(i), at(kept), at(next)) <= 1;
        }
    }
    return result;
}

} // namespace batten
