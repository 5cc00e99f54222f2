#include "ui/charts/chart.h"

#include "ui/charts/axis.h"
#include "ui/widgets/theme.h"

#include <batten/vec2.h>

#include <QChartView>
#include <QLineSeries>
#include <QMouseEvent>
#include <QValueAxis>

namespace batten {

/// Qt Charts draws the series, scaled to the unit square: its own axes compare ranges fuzzily, and so fail on curves
/// that are tiny or far away. The ticks, legend and cursor are painted round them.
class Chart::View final : public QChartView {
public:
    View(Chart& owner, bool isLogarithmic) : QChartView(&owner), logarithmic(isLogarithmic), m_owner(owner)
    {
        setFrameShape(NoFrame);
        setRenderHint(QPainter::Antialiasing);
        setFocusPolicy(Qt::NoFocus);
        setInteractive(false);
        setAcceptDrops(false);
        viewport()->setMouseTracking(true);
        chart()->legend()->hide();
        chart()->setBackgroundVisible(false);
        for (const Qt::Alignment side : {Qt::AlignBottom, Qt::AlignLeft}) {
            auto* axis = new QValueAxis;
            axis->setRange(0, 1);
            axis->hide();
            chart()->addAxis(axis, side);
        }
        QFont small = font();
        small.setPointSizeF(small.pointSizeF() * 0.9);
        setFont(small);
    }

    void plot(const std::vector<Series>& all, std::optional<std::pair<double, double>> yRange)
    {
        std::vector<QPolygonF> lines;
        Vec2 low{HUGE_VAL, HUGE_VAL};
        Vec2 high = -low;
        m_right.reset();
        for (const Series& series : all) {
            lines.push_back(thinned(drawable(series.points), std::max(width(), 100)));
            if (const QRectF range = lines.back().boundingRect(); series.hasOwnScale) {
                m_right.emplace(Axis(range.top() - 0.06 * range.height(), range.bottom() + 0.06 * range.height(),
                                     height() / 32, false),
                                series.color);
                continue;
            }
            for (const QPointF point : lines.back()) {
                low = {std::min(low.x, point.x()), std::min(low.y, point.y())};
                high = {std::max(high.x, point.x()), std::max(high.y, point.y())};
            }
        }
        std::tie(low.y, high.y) = yRange.value_or(std::pair(low.y, high.y));
        const Vec2 margin = low.x <= high.x ? Vec2{logarithmic ? high.x - low.x : 0, high.y - low.y} * 0.06 : Vec2{};
        m_x = Axis(low.x - margin.x, high.x + margin.x, width() / 80, logarithmic);
        m_y = Axis(low.y - margin.y, high.y + margin.y, height() / 32, logarithmic);
        layOut();

        while (chart()->series().size() > std::ssize(all))
            delete chart()->series().last();
        for (std::size_t i = 0; i < all.size(); ++i) {
            const Axis& y = all[i].hasOwnScale && m_right ? m_right->first : m_y;
            for (QPointF& point : lines[i])
                point = {m_x.shareOf(point.x()), std::clamp(y.shareOf(point.y()), -20.0, 20.0)};
            show(lineAt(static_cast<qsizetype>(i)), all[i], lines[i]);
        }
        viewport()->update();
    }

    void refreshCursor(std::optional<double> x)
    {
        viewport()->update(0, 0, width(), static_cast<int>(m_plot.top()));
        if (x && m_x.shareOf(*x) >= 0 && m_x.shareOf(*x) <= 1)
            viewport()->update(static_cast<int>(pixelOf(*x)) - 2, 0, 5, height());
    }

    bool logarithmic;
    QString caption;
    QString readout;
    QString message;

protected:
    void drawBackground(QPainter* painter, const QRectF& exposed) override
    {
        const CanvasColors colors(palette());
        painter->fillRect(exposed, colors.background);
        painter->save();
        painter->resetTransform();
        painter->setRenderHint(QPainter::Antialiasing, false);
        painter->setFont(font());
        painter->setPen(colors.muted);
        if (message.isEmpty()) {
            drawTicks(*painter, colors);
            drawHeader(*painter, colors);
        } else {
            painter->drawText(rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, message);
        }
        painter->restore();
    }

    void mouseMoveEvent(QMouseEvent* event) override
    {
        const double share = (event->position().x() - m_plot.left()) / m_plot.width();
        const bool inside = message.isEmpty() && share >= -0.02 && share <= 1.02;
        emit m_owner.hovered(inside ? std::optional(std::lerp(m_x.from, m_x.to, std::clamp(share, 0.0, 1.0)))
                                    : std::nullopt);
    }

    void leaveEvent(QEvent* /*event*/) override { emit m_owner.hovered(std::nullopt); }

private:
    QPolygonF drawable(const QPolygonF& points) const
    {
        QPolygonF result;
        result.reserve(points.size());
        for (QPointF point : points) {
            point = logarithmic ? QPointF(std::log10(point.x()), std::log10(point.y())) : point;
            if (std::abs(point.x()) < 1e300 && std::abs(point.y()) < 1e300)
                result.append(point);
        }
        return result;
    }

    double pixelOf(double x) const { return m_plot.left() + m_x.shareOf(x) * m_plot.width(); }

    void layOut()
    {
        const int line = fontMetrics().height();
        const auto widthOfLabels = [this](const Axis& axis) {
            int widest = fontMetrics().horizontalAdvance("-0.00");
            for (const auto& [value, label] : axis.ticks)
                widest = std::max(widest, fontMetrics().horizontalAdvance(label));
            return widest;
        };
        const QRectF area = QRectF(rect()).adjusted(widthOfLabels(m_y) + 12, line + 8,
                                                    m_right ? -widthOfLabels(m_right->first) - 10 : -14, -line - 6);
        if (area != m_plot && area.isValid())
            chart()->setPlotArea(m_plot = area);
    }

    QLineSeries& lineAt(qsizetype index)
    {
        if (index == chart()->series().size()) {
            auto* line = new QLineSeries;
            chart()->addSeries(line);
            for (QAbstractAxis* axis : chart()->axes())
                line->attachAxis(axis);
        }
        return *static_cast<QLineSeries*>(chart()->series()[index]);
    }

    void show(QLineSeries& line, const Series& series, const QPolygonF& points) const
    {
        using Style = Series::Style;
        const bool dots = series.style == Style::Dots || series.style == Style::LineAndDots;
        const Qt::PenStyle dashes = series.style == Style::Dots     ? Qt::NoPen
                                    : series.style == Style::Dashes ? Qt::DashLine
                                                                    : Qt::SolidLine;
        const QPolygonF shown = dots ? points : straightened(points, {0.2 / m_plot.width(), 0.2 / m_plot.height()});
        const bool busy = shown.size() > 120; // Only the thinnest pen is quick.
        QPen pen(CanvasColors(palette()).visible(series.color), busy ? 1 : 1.5, dashes);
        pen.setCosmetic(busy);
        if (pen != line.pen())
            line.setPen(pen);
        line.setPointsVisible(dots);
        line.setMarkerSize(3);
        line.replace(shown);
    }

    void drawTicks(QPainter& painter, const CanvasColors& colors) const
    {
        const double line = fontMetrics().height();
        std::vector<QRectF> places;
        for (const auto& [value, label] : m_x.ticks) {
            const double x = std::floor(pixelOf(value));
            painter.fillRect(QRectF(x, m_plot.top(), 1, m_plot.height()), colors.majorGrid);
            places.emplace_back(QPointF(), fontMetrics().size(0, label))
                .moveCenter({x, m_plot.bottom() + 3 + line / 2});
        }
        places = spacedOut(std::move(places), width());
        for (std::size_t i = 0; i < places.size(); ++i) {
            if (!places[i].isEmpty())
                painter.drawText(places[i], Qt::AlignCenter, m_x.ticks[i].second);
        }
        for (const auto& [value, label] : m_y.ticks) {
            const double y = std::floor(m_plot.bottom() - m_y.shareOf(value) * m_plot.height());
            painter.fillRect(QRectF(m_plot.left(), y, m_plot.width(), 1),
                             value == 0 && !logarithmic ? colors.axis : colors.majorGrid);
            painter.drawText(QRectF(0, y - line / 2, m_plot.left() - 5, line), Qt::AlignRight, label);
        }
        for (std::size_t i = 0; m_right && i < m_right->first.ticks.size(); ++i) {
            const auto& [value, label] = m_right->first.ticks[i];
            const double y = m_plot.bottom() - m_right->first.shareOf(value) * m_plot.height();
            painter.setPen(colors.visible(m_right->second));
            painter.drawText(QRectF(m_plot.right() + 5, y - line / 2, width(), line), Qt::AlignLeft, label);
        }
        if (const std::optional<double> x = m_owner.cursorAt(); x && m_x.shareOf(*x) >= 0 && m_x.shareOf(*x) <= 1)
            painter.fillRect(QRectF(std::floor(pixelOf(*x)), m_plot.top(), 1, m_plot.height()), colors.ink);
    }

    void drawHeader(QPainter& painter, const CanvasColors& colors) const
    {
        QRectF room(m_plot.left(), 3, m_plot.width(), fontMetrics().height());
        const auto write = [&](const QString& text, const QColor& color) {
            painter.setPen(color);
            if (fontMetrics().horizontalAdvance(text) <= room.width())
                painter.drawText(room, text);
            room.setLeft(room.left() + fontMetrics().horizontalAdvance(text) + 12);
        };
        if (!readout.isEmpty()) {
            write(fontMetrics().elidedText(readout, Qt::ElideRight, static_cast<int>(room.width())), colors.ink);
            return;
        }
        if (!caption.isEmpty())
            write(caption, colors.ink);
        for (const Series& series : m_owner.series()) {
            if (!series.name.isEmpty())
                write((series.style == Series::Style::Dashes ? "┅ " : "━ ") + series.name,
                      colors.visible(series.color));
        }
    }

    Chart& m_owner;
    Axis m_x;
    Axis m_y;
    std::optional<std::pair<Axis, QColor>> m_right;
    QRectF m_plot;
};

QColor seriesColor(std::size_t index)
{
    constexpr std::array<QRgb, 6> colors{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};
    return QColor::fromRgb(colors[index % colors.size()]);
}

Chart::Chart(const QString& name, Scale scale, QWidget* parent)
    : QWidget(parent), m_view(new View(*this, scale == Scale::Logarithmic))
{
    setAccessibleName(name);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void Chart::setCaption(const QString& caption)
{
    m_view->caption = caption;
}

void Chart::setSeries(std::vector<Series> series, std::optional<std::pair<double, double>> yRange)
{
    m_series = std::move(series);
    m_yRange = yRange;
    m_view->message.clear();
    redraw();
}

void Chart::showMessage(const QString& message)
{
    setSeries({});
    m_view->message = message;
}

void Chart::setCursorAt(std::optional<double> x, const QString& text)
{
    if (!x && !m_cursor)
        return;
    m_view->readout = text;
    m_view->refreshCursor(std::exchange(m_cursor, x));
    m_view->refreshCursor(x);
}

void Chart::redraw()
{
    m_view->plot(m_series, m_yRange);
}

void Chart::resizeEvent(QResizeEvent* /*event*/)
{
    m_view->setGeometry(rect());
    redraw();
}

void Chart::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) // The view gets the new palette after this.
        QMetaObject::invokeMethod(this, &Chart::redraw, Qt::QueuedConnection);
}

} // namespace batten
