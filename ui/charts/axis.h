#pragma once

#include <QPolygonF>
#include <QString>

#include <vector>

namespace batten {

/// The range of a chart's axis and its round-numbered ticks. On a logarithmic axis, values are powers of ten.
struct Axis {
    Axis() = default;
    /// Holds `low` to `high`, with at most about `most` ticks. A range that is empty or only rounding is widened.
    Axis(double low, double high, int most, bool logarithmic);

    /// From 0 to 1 across the range.
    double shareOf(double value) const { return (value - from) / (to - from); }

    double from = 0;
    double to = 1;
    std::vector<std::pair<double, QString>> ticks;
};

/// Moves a row of labels to within `width`, and empties each that would run into the one before it.
std::vector<QRectF> spacedOut(std::vector<QRectF> labels, double width);

/// Keeps the lowest and the highest point of each of `columns` stretches, so that no peak is lost.
QPolygonF thinned(const QPolygonF& points, qsizetype columns);

/// Drops the points that lie within about `tolerance` of the line through those that are kept.
QPolygonF straightened(const QPolygonF& points, QSizeF tolerance);

} // namespace batten
