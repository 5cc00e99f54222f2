#include "ui/panels/quality_section.h"

#include "ui/widgets/forms.h"
#include "ui/widgets/number_text.h"

#include <QLabel>
#include <QSlider>

namespace batten {

QualitySection::QualitySection(Workspace& workspace, QWidget* parent)
    : Section(workspace, tr("Quality"), parent), m_combScale(makeSlider()),
      m_allowed(makeLengthField(tr("Smallest radius"), "R"))
{
    m_combScale->setAccessibleName(tr("Comb scale"));
    m_combScale->setToolTip(tr("How long the teeth of the curvature comb are."));
    m_combScale->setRange(-40, 40);
    addRow(tr("Comb"), m_combScale);
    m_length = addMeasure(tr("Length"), "length", tr("The length along the curve."));
    m_size = addMeasure(tr("Size"), "size", tr("The width and height of the smallest box that holds the curve."));
    m_area =
        addMeasure(tr("Area"), "area", tr("The area inside the curve. Loops that run the other way count against it."));
    m_radius = addMeasure(tr("Min radius"), "radius", tr("The radius of the tightest bend. Corners do not count."));
    m_allowed->setToolTip(tr("The smallest radius that the plank, pipe or cutter allows. Tighter stretches show red, "
                             "and Fair works toward it."));
    m_allowed->allowBlank(tr("No limit"));
    m_allowed->setAccepted(isPositive);
    addRow(tr("Bend limit"), m_allowed);
    bind(m_allowed, tr("Change Smallest Radius"), [this](Edit& edit) { setSmallestRadius(edit); });
    m_curvature = addMeasure(tr("Peak κ"), "curvature", tr("The largest curvature, and where it is."));
    m_curvature->setWordWrap(true);
    m_inflections =
        addMeasure(tr("Inflections"), "inflections", tr("How often the curve changes between turning left and right."));
    m_crossings = addMeasure(tr("Crossings"), "crossings", tr("How often the curve crosses itself."));
    m_energy =
        addMeasure(tr("Energy"), "energy", tr("The bending energy: the integral of the squared second derivative."));
    m_elastic = addMeasure("∫κ² ds", "elastic", tr("The energy that a strip bent to this shape stores."));
    m_variation = addMeasure("∫κ′² ds", "variation",
                             tr("How unevenly the curvature changes, and at how many points it jumps. 0 on a circle."));
    m_distance = addMeasure(tr("Distance"), "distance", tr("How far the farthest point is from the curve."));

    connect(m_combScale, &QSlider::valueChanged, this,
            [this](int value) { this->workspace().setOption(&ViewOptions::combScale, std::exp2(value / 10.0)); });
    connect(&workspace, &Workspace::viewChanged, this, &QualitySection::showMeasures);
    connect(&workspace.document(), &Document::unitChanged, this, &QualitySection::showMeasures);
    connect(&workspace.analysis(), &Analysis::measuresChanged, this, &QualitySection::showMeasures);
    showMeasures();
}

void QualitySection::setSmallestRadius(Edit& edit) const
{
    const double millimetres = m_allowed->number() * infoOf(edit.document().unit()).millimetres;
    for (const CurveId selected : workspace().selection().editableCurves()) {
        Appearance appearance = edit.document().appearance(selected);
        appearance.smallestRadius = m_allowed->value() ? std::optional(millimetres) : std::nullopt;
        edit.setAppearance(selected, std::move(appearance));
    }
}

bool QualitySection::refresh()
{
    const Document& document = workspace().document();
    m_allowed->setValue(smallestRadiusIn(document.unit(), document.appearance(id())));
    return curve() && !(document.unit() == Unit::None && isGraph(spec().settings));
}

void QualitySection::showMeasures()
{
    const Analysis& analysis = workspace().analysis();
    const Measures measures = analysis.measures().value_or(Measures{});
    const Unit unit = workspace().document().unit();
    const auto show = [&](QLabel* label, const QString& text) {
        label->setText(analysis.measures() ? text : "…");
        label->setForegroundRole(analysis.isStale() ? QPalette::PlaceholderText : QPalette::WindowText);
    };
    const std::optional<double> radius = measures.smallestRadius();
    const std::size_t crossings = measures.selfIntersections.size();
    show(m_length, shownLength(measures.length, unit));
    show(m_size, shownNumber(measures.bounds.extent().x) + " × " + shownLength(measures.bounds.extent().y, unit));
    show(m_area, shownLength(measures.area.value_or(0), unit) + (unit == Unit::None ? "" : "²"));
    show(m_radius, radius ? shownLength(*radius, unit) : tr("None: no span bends"));
    show(m_curvature, radius ? tr("%1 at %2")
                                   .arg(shownNumber(1 / *radius, 4),
                                        shownPoint(measures.tightestBend.spot.position).replace(u' ', QChar::Nbsp))
                             : "0");
    show(m_inflections, QString::number(measures.inflections.size()));
    show(m_crossings, crossings == crossingLimit ? tr("A million or more") : QString::number(crossings));
    show(m_energy, shownNumber(radius || measures.bendingEnergy > 1e-20 ? measures.bendingEnergy : 0));
    show(m_elastic, shownNumber(measures.fairness.elasticEnergy, 4));
    show(m_variation, shownVariation(measures));
    show(m_distance, shownLength(measures.largestDistance.value_or(0), unit));
    showRow(m_area, measures.area.has_value());
    showRow(m_distance, measures.largestDistance.has_value());
    showRow(m_combScale, workspace().view().comb);
    const QSignalBlocker quiet(m_combScale);
    m_combScale->setValue(qRound(10 * std::log2(workspace().view().combScale)));
}

} // namespace batten
