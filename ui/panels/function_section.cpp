#include "ui/panels/function_section.h"

#include "ui/widgets/number_text.h"

#include <QLabel>

namespace batten {

FunctionSection::FunctionSection(Workspace& workspace, QWidget* parent)
    : Section(workspace, tr("Function"), parent), m_x(makeLengthField(tr("Value at x"), "x"))
{
    m_x->allowBlank(tr("Type one"));
    m_x->setToolTip(tr("Gives y and its derivatives there. The Values tab takes a whole list."));
    addRow(tr("Value at"), m_x);
    m_y = addMeasure("y", "valueY", tr("The value at that x."));
    m_slope = addMeasure(tr("Slope"), "valueSlope", tr("dy/dx at that x."));
    m_second = addMeasure(tr("d²y/dx²"), "valueSecond", tr("The second derivative at that x."));
    m_integral = addMeasure("∫y dx", "integral", tr("The integral from the first point to the last."));
    m_highest = addMeasure(tr("Highest"), "highest", tr("The largest y, and where it is."));
    m_lowest = addMeasure(tr("Lowest"), "lowest", tr("The smallest y, and where it is."));
    m_extrema = addMeasure(tr("Extrema"), "extrema", tr("How often the curve turns. The Values tab lists where."));
    m_zeros = addMeasure(tr("Zeros"), "zeros", tr("The x at which y is 0. The Values tab lists them all."));
    m_residual =
        addMeasure(tr("Residual"), "residual",
                   tr("How far the points are above or below the curve: the root of the mean square, and the most."));
    onValueChange(m_x, this, [this] { showValue(); });
    connect(&workspace.analysis(), &Analysis::measuresChanged, this, &FunctionSection::showMeasures);
    showMeasures();
}

bool FunctionSection::refresh()
{
    if (!curve() || !isGraph(spec().settings))
        return false;
    showValue();
    return true;
}

void FunctionSection::showValue()
{
    const Axes& axes = workspace().document().axes();
    const bool hasValue = m_x->value() && curve() && (m_x->number() > 0 || !axes.x.isLogarithmic);
    const GraphValue value =
        hasValue ? valueOfGraph(*curve(), spec().settings.closed, axes, m_x->number()) : GraphValue();
    m_y->setText(value.isBeyond ? tr("%1 (extrapolated)").arg(shownNumber(value.y)) : shownNumber(value.y, 9));
    m_slope->setText(shownNumber(value.slope));
    m_second->setText(shownNumber(value.second));
    for (QLabel* label : {m_y, m_slope, m_second})
        showRow(label, hasValue);
}

void FunctionSection::showMeasures()
{
    const Analysis& analysis = workspace().analysis();
    static const GraphMeasures none;
    const GraphMeasures& measures = analysis.graphMeasures() ? *analysis.graphMeasures() : none;
    const Axes& axes = workspace().document().axes();
    const auto show = [&](QLabel* label, const QString& text) {
        label->setText(analysis.graphMeasures() ? text : "…");
        label->setForegroundRole(analysis.isStale() ? QPalette::PlaceholderText : QPalette::WindowText);
    };
    const auto textAt = [&](Vec2 place) {
        return tr("%1 at x %2").arg(shownNumber(axes.y.valueAt(place.y), 5), shownNumber(axes.x.valueAt(place.x), 5));
    };
    QStringList zeros;
    for (const double zero : std::span(measures.zeros).first(std::min<std::size_t>(measures.zeros.size(), 3)))
        zeros.append(shownNumber(zero, 4));
    show(m_integral, shownNumber(measures.integral, 7));
    show(m_highest, textAt(measures.highest));
    show(m_lowest, textAt(measures.lowest));
    show(m_extrema, tr("Maxima: %1 · minima: %2").arg(measures.maxima.size()).arg(measures.minima.size()));
    show(m_zeros, zeros.isEmpty()             ? tr("None")
                  : measures.zeros.size() > 3 ? tr("%1 of them").arg(measures.zeros.size())
                                              : tr("At x %1").arg(zeros.join("; ")));
    show(m_residual,
         (axes.y.isLogarithmic ? tr("%1 rms in log y") : tr("%1 rms"))
                 .arg(shownNumber(measures.rmsResidual.value_or(0), 3)) +
             (axes.y.isLogarithmic ? QString()
                                   : tr(" · %1 most").arg(shownNumber(measures.largestResidual.value_or(0), 3))));
    showRow(m_residual, measures.rmsResidual.has_value());
}

} // namespace batten
