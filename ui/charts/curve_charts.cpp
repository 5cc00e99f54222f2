#include "ui/charts/curve_charts.h"

#include <QHBoxLayout>

namespace batten {

double roundingAt(const Spline<Vec2>& spline, std::size_t span)
{
    return 1e-13 * (norm(spline.value({span, 0})) + norm(spline.value({span, 1})));
}

CurveCharts::CurveCharts(Workspace& workspace) : m_workspace(workspace)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(1);
    connect(&workspace.analysis(), &Analysis::curveChanged, this, &CurveCharts::refresh);
    connect(&workspace.analysis(), &Analysis::probeChanged, this, &CurveCharts::followProbe);
    connect(&workspace.document(), &Document::unitChanged, this, &CurveCharts::refresh);
}

Chart* CurveCharts::addChart(const QString& name)
{
    Chart* chart = m_charts.emplace_back(new Chart(name));
    layout()->addWidget(chart);
    connect(chart, &Chart::hovered, this, [this](std::optional<double> x) {
        m_workspace.analysis().setProbe(x ? std::optional(tOf(*x)) : std::nullopt);
    });
    return chart;
}

void CurveCharts::refresh()
{
    if (!isVisible())
        return;
    if (const Curve* curve = m_workspace.analysis().curve()) {
        plot(*curve);
        return;
    }
    for (Chart* chart : m_charts)
        chart->showMessage(m_workspace.selection().current() ? tr("There is no curve yet.")
                                                             : tr("Select a curve to chart it."));
}

void CurveCharts::followProbe()
{
    const Curve* curve = m_workspace.analysis().curve();
    const std::optional<double> t = m_workspace.analysis().probe();
    for (std::size_t i = 0; i < m_charts.size(); ++i) {
        if (t && curve && isVisible())
            m_charts[i]->setCursorAt(xOf(*t), readout(*curve, *t, i));
        else
            m_charts[i]->setCursorAt({});
    }
}

void CurveCharts::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

} // namespace batten
