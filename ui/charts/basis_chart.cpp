#include "document/guides.h"
#include "ui/charts/curve_charts.h"
#include "ui/widgets/number_text.h"

#include <batten/forms.h>

#include <QCoreApplication>

namespace batten {
namespace {

class BasisChart final : public CurveCharts {
    Q_DECLARE_TR_FUNCTIONS(BasisChart)

public:
    explicit BasisChart(Workspace& workspace) : CurveCharts(workspace), m_chart(addChart(tr("Basis chart")))
    {
        connect(&workspace.selection(), &Selection::changed, this, &BasisChart::refresh);
    }

private:
    /// All spans, or those round the selected point if they are many.
    SpanRange spansToShow(const Curve& curve) const
    {
        const Breaks& breaks = curve.spline().breaks();
        const std::size_t count = std::min<std::size_t>(breaks.spanCount(), 24);
        const std::size_t middle =
            breaks.locate(curve.parameterOf(workspace().selection().onlyPoint().value_or(0))).span;
        return {std::min(middle - std::min(middle, count / 2), breaks.spanCount() - count), count};
    }

    void plot(const Curve& curve) override
    {
        m_knots.clear();
        if (!hasForms(curve)) {
            m_chart->showMessage(
                tr("This curve has no B-spline form: it is no polynomial, or its degree is above 15."));
            return;
        }
        const Breaks& breaks = curve.spline().breaks();
        const SpanRange spans = spansToShow(curve);
        const double from = breaks[spans.first];
        const double to = breaks[spans.first + spans.count];
        m_degree = curve.spline().degree().value_or(0);
        m_knots = knotsAround(curve, spans);

        std::vector<Series> series;
        for (std::size_t i = 0; i < functionCount(); ++i) {
            const double low = std::max(m_knots[i], from);
            const double high = std::min(m_knots[i + static_cast<std::size_t>(m_degree) + 1], to);
            if (high - low <= 1e-9 * (to - from))
                continue;
            Series& function = series.emplace_back(Series{{}, seriesColor(series.size()), {}});
            std::vector<double> at{m_knots[i + 1]}; // The peak of a hat function.
            for (std::size_t step = 0; step < 60; ++step)
                at.push_back(evenlySpaced(low, high, step, 60));
            std::ranges::sort(at);
            for (const double t : at)
                function.points.append(
                    {std::clamp(t, low, high), basisFunction(m_knots, m_degree, i, std::clamp(t, low, high))});
        }
        const QString caption = tr("B-splines of degree %1 against t").arg(m_degree);
        m_chart->setCaption(spans.count == breaks.spanCount()
                                ? caption
                                : tr("%1, on spans %2 to %3; select a point to see others")
                                      .arg(caption)
                                      .arg(spans.first + 1)
                                      .arg(spans.first + spans.count));
        m_chart->setSeries(std::move(series), std::pair(0.0, 1.0));
    }

    std::size_t functionCount() const
    {
        return m_knots.empty() ? 0 : m_knots.size() - static_cast<std::size_t>(m_degree) - 1;
    }

    QString readout(const Curve& /*curve*/, double t, std::size_t /*chart*/) const override
    {
        QStringList weights;
        for (std::size_t i = 0; i < functionCount(); ++i) {
            if (const double weight = basisFunction(m_knots, m_degree, i, t); weight > 0)
                weights.append(fixedNumber(weight, 0.001));
        }
        return weights.isEmpty()
                   ? QString()
                   : tr("At t = %1 the de Boor points weigh %2").arg(shownNumber(t, 4), weights.join(" + "));
    }

    Chart* m_chart;
    std::vector<double> m_knots;
    int m_degree = 0;
};

} // namespace

QWidget* makeBasisChart(Workspace& workspace)
{
    return new BasisChart(workspace);
}

} // namespace batten
