#pragma once

#include <QColor>
#include <QPolygonF>
#include <QWidget>

#include <optional>
#include <vector>

namespace batten {

struct Series {
    QString name; ///< For the legend; a series without one is left out of it.
    QColor color;
    QPolygonF points;
    enum class Style { Line, Dashes, Dots, LineAndDots } style = Style::Line;
    bool hasOwnScale = false; ///< On the right. One series may.
};

/// The colour of a chart's series number `index`, from Okabe and Ito's palette.
QColor seriesColor(std::size_t index);

/// A line chart with a cursor. This is the only class that knows of Qt Charts.
class Chart : public QWidget {
    Q_OBJECT

public:
    enum class Scale { Linear, Logarithmic };

    /// `name` is the accessible name.
    explicit Chart(const QString& name, Scale scale = Scale::Linear, QWidget* parent = nullptr);

    void setCaption(const QString& caption);
    /// Points that cannot be drawn are dropped, and long series thinned to about two points a pixel.
    /// With `yRange`, what lies outside it is cut off.
    void setSeries(std::vector<Series> series, std::optional<std::pair<double, double>> yRange = {});
    const std::vector<Series>& series() const { return m_series; }
    /// Clears the chart, and says why.
    void showMessage(const QString& message);

    /// Draws the cursor at `x`, with `text` at the top of the chart.
    void setCursorAt(std::optional<double> x, const QString& text = {});
    std::optional<double> cursorAt() const { return m_cursor; }

    QSize sizeHint() const override { return {320, 150}; }
    QSize minimumSizeHint() const override { return {90, 60}; }

signals:
    /// Nothing when the mouse has left the plot.
    void hovered(std::optional<double> x);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    class View;

    void redraw();

    View* m_view;
    std::vector<Series> m_series;
    std::optional<std::pair<double, double>> m_yRange;
    std::optional<double> m_cursor;
};

} // namespace batten
