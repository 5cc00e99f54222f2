#include "ui/charts/axis.h"

#include "ui/canvas/camera.h"
#include "ui/widgets/number_text.h"

#include <batten/bezier.h>

namespace batten {
namespace {

decltype(Axis::ticks) ticksWithinDecades(double from, double to, int most)
{
    decltype(Axis::ticks) ticks;
    for (const double leading : {1.0, 2.0, 5.0}) {
        for (int power = -1; power <= 2; ++power) {
            const double value = std::floor(from) + power + std::log10(leading);
            if (value >= from && value <= to)
                ticks.emplace_back(value, shownNumber(std::pow(10.0, value), 2));
        }
    }
    std::ranges::sort(ticks);
    if (ticks.size() < 2) {
        ticks = Axis(std::pow(10.0, from), std::pow(10.0, to), std::min(most, 4), false).ticks;
        for (auto& [value, label] : ticks)
            value = std::log10(value);
    }
    return ticks;
}

} // namespace

Axis::Axis(double low, double high, int most, bool logarithmic) : from(low), to(high)
{
    if (!(low <= high))
        from = to = 0;
    if (const double size = std::max(std::abs(from), std::abs(to)); to - from <= 1e-10 * size) {
        from -= size > 0 ? size / 2 : 1;
        to += size > 0 ? size / 2 : 1;
    }
    if (logarithmic && to - from < 2) { // Too short for whole powers to be enough.
        ticks = ticksWithinDecades(from, to, most);
        return;
    }
    // One label gives no scale, so the step shrinks until there are two.
    for (int parts = std::max(most, 2); ticks.size() < 2 && parts < std::max(most, 2) + 12; ++parts) {
        const double step = roundNumberAbove((to - from) / parts);
        const double stride = logarithmic ? std::max(step, 1.0) : step;
        const double first = std::ceil(from / stride);
        ticks.clear();
        for (int i = 0; (first + i) * stride <= to; ++i) {
            const double value = (first + i) * stride;
            ticks.emplace_back(value, logarithmic ? QString("1e%1").arg(value + 0.0) : fixedNumber(value, stride));
        }
    }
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
