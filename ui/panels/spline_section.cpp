#include "ui/panels/spline_section.h"

#include "document/curve_edits.h"
#include "document/end_handles.h"
#include "ui/widgets/forms.h"

#include <QCheckBox>
#include <QLabel>

namespace batten {

SplineSection::SplineSection(Workspace& workspace, QWidget* parent)
    : Section(workspace, {}, parent), m_method(filledFrom(makeCombo(tr("Method")), methods())),
      m_parametrization(filledFrom(makeCombo(tr("Parametrization")), parametrizations())),
      m_closed(new QCheckBox(tr("Closed"))), m_message(makeText())
{
    addRow(tr("Method"), m_method);
    addRow(tr("Parameter"), m_parametrization);
    m_degree = addOption(tr("Degree"), tr("The highest power of t. Higher is smoother, but swings more."),
                         [](Settings& settings, double value) { settings.degree = static_cast<int>(value); });
    m_sigma = addOption(tr("Width σ"), tr("How wide each bump is, in mean steps between the points."),
                        [](Settings& settings, double value) { settings.sigma = value; });
    m_ridge = addOption(tr("Ridge"), tr("A penalty on large coefficients, which calms a high degree."),
                        [](Settings& settings, double value) { settings.ridge = value; });
    m_degree->setStep(1);
    m_degree->setAccepted([this](double value) {
        const MethodInfo& method = infoOf(spec().settings.method);
        return value == std::floor(value) && value >= method.lowestDegree && value <= method.highestDegree;
    });
    m_sigma->setAccepted(isPositive);
    m_ridge->setAccepted(isNotNegative);
    m_closed->setAccessibleName(tr("Closed"));
    m_closed->setToolTip(tr("Joins the last point back to the first. A function becomes periodic."));
    addRow({}, m_closed);
    m_message->setObjectName("solverMessage");
    addRow(m_message);

    connect(m_method, &QComboBox::activated, this, [this](int index) {
        this->workspace().edit(tr("Change Method"),
                               [&](Edit& edit) { edit.setSpec(id(), withMethod(spec(), static_cast<Method>(index))); });
    });
    connect(m_parametrization, &QComboBox::activated, this, [this](int index) {
        this->workspace().edit(tr("Change Parametrization"), [&](Edit& edit) {
            edit.setSpec(id(), withParametrization(spec(), static_cast<Parametrization>(index)));
        });
    });
    connect(m_closed, &QCheckBox::clicked, this, [this](bool closed) {
        this->workspace().edit(closed ? tr("Close Curve") : tr("Open Curve"),
                               [&](Edit& edit) { edit.setSpec(id(), withClosed(spec(), closed)); });
    });
}

NumberField* SplineSection::addOption(const QString& label, const QString& tip,
                                      const std::function<void(Settings&, double)>& set)
{
    auto* field = new NumberField(label);
    field->setToolTip(tip);
    addRow(label, field);
    bind(field, tr("Change %1").arg(label), [this, field, set](Edit& edit) {
        Settings settings = spec().settings;
        set(settings, field->number());
        edit.setSettings(id(), std::move(settings));
    });
    return field;
}

bool SplineSection::refresh()
{
    const Settings& settings = spec().settings;
    const MethodInfo& method = infoOf(settings.method);
    m_method->setCurrentIndex(static_cast<int>(settings.method));
    m_parametrization->setCurrentIndex(static_cast<int>(settings.parametrization));
    m_degree->setValue(settings.degree);
    m_sigma->setValue(settings.sigma);
    m_ridge->setValue(settings.ridge);
    m_closed->setChecked(settings.closed);
    m_closed->setText(isGraph(settings) ? tr("Periodic") : tr("Closed"));
    showRow(m_parametrization, method.takesParametrization);
    showRow(m_degree, method.highestDegree > 0);
    showRow(m_sigma, method.takesSigma);
    showRow(m_ridge, method.takesRidge);

    showMessage(*m_message, workspace().document().solved(id()).remarks().join(u'\n'), !curve());
    showRow(m_message, !m_message->text().isEmpty());
    return true;
}

} // namespace batten
