#pragma once

#include "ui/charts/chart.h"
#include "ui/workspace.h"

namespace batten {

/// Charts of the current curve. They follow it while they are visible, and share the probe with the canvas.
class CurveCharts : public QWidget {
    Q_OBJECT

protected:
    explicit CurveCharts(Workspace& workspace);

    Chart* addChart(const QString& name);
    Workspace& workspace() const { return m_workspace; }
    void refresh();
    void followProbe();
    void showEvent(QShowEvent* event) override;

    virtual void plot(const Curve& curve) = 0;
    /// Between the curve's t and the charts' x.
    virtual double xOf(double t) const { return t; }
    virtual double tOf(double x) const { return x; }
    /// What the chart with that index says at the cursor.
    virtual QString readout(const Curve& curve, double t, std::size_t chart) const = 0;

private:
    Workspace& m_workspace;
    std::vector<Chart*> m_charts;
};

/// Signed curvature against arc length.
/// How far rounding can move a difference between the places of one span: a few units in their last digit.
double roundingAt(const Spline<Vec2>& spline, std::size_t span);

QWidget* makeCurvatureChart(Workspace& workspace);
/// x(t) and y(t), and their first and second derivatives.
QWidget* makeDerivativeCharts(Workspace& workspace);
/// The B-splines that the curve is a sum of.
QWidget* makeBasisChart(Workspace& workspace);

} // namespace batten
