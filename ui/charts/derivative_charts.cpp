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
                                           addChart(tr("Second derivative chart"))}
    {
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
                const double rounding =
                    roundingAt(spline, place.span) / std::pow(spline.breaks().step(place.span), order);
                x.points.append({t, std::abs(value.x) < rounding ? 0 : value.x});
                y.points.append({t, std::abs(value.y) < rounding ? 0 : value.y});
            }
            m_charts[order]->setSeries({x, y});
        }
    }

    QString readout(const Curve& curve, double t, std::size_t chart) const override
    {
        const Vec2 value = curve(t, static_cast<int>(chart));
        return tr("t %1   x%2 %3   y%2 %4")
            .arg(shownNumber(t, 4), primes(chart), shownNumber(value.x, 4), shownNumber(value.y, 4));
    }

    std::array<Chart*, 3> m_charts;
};

} // namespace

QWidget* makeDerivativeCharts(Workspace& workspace)
{
    return new DerivativeCharts(workspace);
}

} // namespace batten
