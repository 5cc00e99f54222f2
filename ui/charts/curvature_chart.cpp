#include "document/text.h"
#include "ui/charts/axis.h"
#include "ui/charts/curve_charts.h"
#include "ui/widgets/number_text.h"

#include <QCoreApplication>

namespace batten {
namespace {

struct CurvatureProfile {
    QPolygonF curvature; ///< Against arc length.
    QPolygonF lengths;   ///< Arc length against t.
};

CurvatureProfile profileOf(const Spline<Vec2>& spline, const Progress& progress)
{
    const std::size_t spans = spline.spanCount();
    const std::size_t steps = 1200 / spans + 2;
    const std::size_t stride = spans / 1000 + 1;
    CurvatureProfile profile;
    QPolygonF batch;
    double length = 0;
    for (std::size_t span = 0; span < spans; ++span) {
        // A straight span must not show its rounding at full height.
        const double chord = distance(spline.value({span, 0}), spline.value({span, 0.5}));
        const double rounding = roundingAt(spline, span);
        for (std::size_t i = 0; i <= steps; ++i) {
            const double u = evenlySpaced(0, 1, i, steps + 1);
            length += i == 0 ? 0 : lengthOf(spline, span, evenlySpaced(0, 1, i - 1, steps + 1), u);
            const double curvature = curvatureAt(spline, {span, u});
            batch.append({length, std::abs(curvature) * chord * chord < rounding ? 0 : curvature});
            if (span % stride == 0 || span + 1 == spans)
                profile.lengths.append({spline.breaks().parameterAt({span, u}), length});
        }
        if (span % stride == 0 || span + 1 == spans) {
            profile.curvature += stride == 1 ? batch : thinned(batch, 1);
            batch.clear();
        }
        if (span % 64 == 0)
            report(progress, 0);
    }
    return profile;
}

/// Reads one coordinate off a rising polyline, given the other.
double readOff(const QPolygonF& line, double value, qreal (QPointF::*given)() const, qreal (QPointF::*wanted)() const)
{
    if (line.size() < 2)
        return 0;
    const auto after = std::ranges::upper_bound(line.begin() + 1, line.end() - 1, value, {}, given);
    const QPointF from = *(after - 1);
    const double run = (*after.*given)() - (from.*given)();
    const double share = run > 0 ? std::clamp((value - (from.*given)()) / run, 0.0, 1.0) : 0;
    return std::lerp((from.*wanted)(), (*after.*wanted)(), share);
}

class CurvatureChart final : public CurveCharts {
    Q_DECLARE_TR_FUNCTIONS(CurvatureChart)

public:
    explicit CurvatureChart(Workspace& workspace)
        : CurveCharts(workspace), m_chart(addChart(tr("Curvature chart"))), m_job([this] { return prepare(); })
    {
        connect(&workspace.analysis(), &Analysis::snapshotsRecalled, &m_job, &CatchUp::interrupt);
    }

private:
    void plot(const Curve& /*curve*/) override
    {
        if (workspace().analysis().snapshot())
            m_job.request();
        else
            m_job.restart();
    }

    CatchUp::Work prepare()
    {
        const std::optional<Curve> copy = workspace().analysis().snapshot();
        if (!copy)
            return {};
        return [this, curve = *copy](const Progress& progress) {
            return [this, profile = profileOf(curve.spline(), progress)] {
                if (!workspace().analysis().curve())
                    return;
                m_lengths = profile.lengths;
                const QString unit = symbolOf(workspace().document().unit());
                m_chart->setCaption(unit.isEmpty() ? tr("Curvature against arc length")
                                                   : tr("Curvature (1/%1) against arc length (%1)").arg(unit));
                Box range{{}, {}}; // Zero is always in view: it tells how far a bend is from an inflection.
                for (const QPointF point : profile.curvature)
                    range.add(Vec2{0, std::isfinite(point.y()) ? point.y() : 0});
                m_chart->setSeries({{{}, seriesColor(0), profile.curvature}}, std::pair(range.min.y, range.max.y));
                followProbe(); // Until now it was placed by the lengths of the curve before.
            };
        };
    }

    double xOf(double t) const override { return readOff(m_lengths, t, &QPointF::x, &QPointF::y); }
    double tOf(double x) const override { return readOff(m_lengths, x, &QPointF::y, &QPointF::x); }

    QString readout(const Curve& curve, double t, std::size_t /*chart*/) const override
    {
        const Unit unit = workspace().document().unit();
        const double curvature = curvatureAt(curve.spline(), curve.spline().breaks().locate(t));
        return tr("At %1: curvature %2, radius %3")
            .arg(shownLength(xOf(t), unit), shownNumber(curvature, 4),
                 curvature == 0 ? "∞" : shownLength(1 / std::abs(curvature), unit));
    }

    Chart* m_chart;
    QPolygonF m_lengths;
    CatchUp m_job;
};

} // namespace

QWidget* makeCurvatureChart(Workspace& workspace)
{
    return new CurvatureChart(workspace);
}

} // namespace batten
