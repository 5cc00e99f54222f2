#include "ui/charts/curve_charts.h"
#include "ui/widgets/number_text.h"

#include <QCoreApplication>

namespace batten {
namespace {

/// Both sides of every break, so that jumps show, if the spans are few; else evenly chosen spans.
std::vector<Place> placesToPlot(const Spline<Vec2>& spline, std::size_t budget)
{
    const std::size_t spans = spline.spanCount();
    std::vector<Place> places;
    if (2 * spans > budget) {
        for (std::size_t i = 0; i < budget; ++i)
            places.push_back({i * spans / budget, 0});
        places.push_back({spans - 1, 1});
        return places;
    }
    for (std::size_t span = 0; span < spans; ++span) {
        for (std::size_t i = 0; i < budget / spans; ++i)
            places.push_back({span, evenlySpaced(0, 1, i, budget / spans)});
    }
    return places;
}

class DerivativeCharts final : public CurveCharts {
    Q_DECLARE_TR_FUNCTIONS(DerivativeCharts)

public:
    explicit DerivativeCharts(Workspace& workspace)
        : CurveCharts(workspace), m_charts{addChart(tr("Position chart")), addChart(tr("First derivative chart")),
                                           addChart(tr("Second derivative chart"))},
          m_residuals(addChart(tr("Residual chart")))
    {
        m_residuals->hide();
    }

private:
    static QString primes(std::size_t order) { return order == 0 ? "" : order == 1 ? "′" : "″"; }

    void plot(const Curve& curve) override
    {
        const Spline<Vec2>& spline = curve.spline();
        const std::vector<Place> places = placesToPlot(spline, static_cast<std::size_t>(std::max(width() / 3, 300)));
        for (std::size_t order = 0; order < m_charts.size(); ++order) {
            Series x{"x" + primes(order) + "(t)", seriesColor(0), {}};
            Series y{"y" + primes(order) + "(t)", seriesColor(1), {}};
            for (const Place place : places) {
                const double t = spline.breaks().parameterAt(place);
                const Vec2 value = spline.derivative(place, static_cast<int>(order));
                // A straight span must not show its rounding at full height.
                const double size = ofGraph() ? 1e-13 * (std::abs(spline.value({place.span, 0}).y) +
                                                         std::abs(spline.value({place.span, 1}).y))
                                              : roundingAt(spline, place.span);
                const double rounding = size / std::pow(spline.breaks().step(place.span), order);
                x.points.append({t, std::abs(value.x) < rounding ? 0 : value.x});
                y.points.append({t, std::abs(value.y) < rounding ? 0 : value.y});
            }
            const QRectF xs = x.points.boundingRect();
            const QRectF ys = y.points.boundingRect();
            const double both = std::max(xs.bottom(), ys.bottom()) - std::min(xs.top(), ys.top());
            y.hasOwnScale = !ofGraph() && ys.height() > 0 &&
                            both > 6 * (xs.height() > 0 ? std::min(xs.height(), ys.height()) : ys.height());
            y.name = ofGraph() ? titleOfGraph(order) : y.name;
            m_charts[order]->setSeries(ofGraph() ? std::vector{y} : std::vector{x, y});
        }
        plotResiduals(curve);
    }

    const CurveSpec* spec() const
    {
        const std::optional<CurveId> id = workspace().selection().current();
        return id && workspace().document().contains(*id) ? &workspace().document().spec(*id) : nullptr;
    }
    bool ofGraph() const { return spec() && isGraph(spec()->settings); }

    /// Charts show coordinates, so that the slope on two logarithmic axes is the exponent.
    QString titleOfGraph(std::size_t order) const
    {
        const Axes& axes = workspace().document().axes();
        const QString y = axes.y.isLogarithmic ? tr("log y") : "y";
        const QString own = QStringList{y, tr("Slope of %1").arg(y),
                                        tr("Second derivative of %1").arg(y)}[static_cast<qsizetype>(order)];
        return axes.x.isLogarithmic ? tr("%1 by log x").arg(own) : own;
    }

    void plotResiduals(const Curve& curve)
    {
        const std::span<const Vec2> points = spec() ? approximatedPoints(*spec()) : std::span<const Vec2>();
        m_residuals->setVisible(!points.empty());
        Series series{tr("Residuals"), seriesColor(2), {}, Series::Style::Dots};
        for (std::size_t i = 0; i < points.size(); i += points.size() / 600 + 1) {
            const double t = curve.parameterOf(i);
            series.points.append(
                {t, ofGraph() ? points[i].y - curve(t).y : cross(normalized(curve(t, 1)), points[i] - curve(t))});
        }
        m_residuals->setSeries({series});
    }

    QString readout(const Curve& curve, double t, std::size_t chart) const override
    {
        if (chart == m_charts.size())
            return {};
        const Vec2 value = curve(t, static_cast<int>(chart));
        if (ofGraph())
            return QString("x %1   %2 %3")
                .arg(shownNumber(workspace().document().axes().x.valueAt(t), 4), titleOfGraph(chart),
                     shownNumber(value.y, 4));
        return tr("t %1   x%2 %3   y%2 %4")
            .arg(shownNumber(t, 4), primes(chart), shownNumber(value.x, 4), shownNumber(value.y, 4));
    }

    std::array<Chart*, 3> m_charts;
    Chart* m_residuals;
};

} // namespace

QWidget* makeDerivativeCharts(Workspace& workspace)
{
    return new DerivativeCharts(workspace);
}

} // namespace batten
