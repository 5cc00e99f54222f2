#include "ui/panels/spline_section.h"

#include "ui/commands/graph_commands.h"
#include "ui/panels/smoothing_slider.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_text.h"

#include <batten/editing.h>
#include <batten/spans.h>

#include <QCheckBox>
#include <QPushButton>

namespace batten {

SplineSection::SplineSection(Workspace& workspace, QWidget* parent)
    : Section(workspace, {}, parent), m_method(filledFrom(makeCombo(tr("Method")), methods())),
      m_parametrization(filledFrom(makeCombo(tr("Parametrization")), parametrizations())),
      m_closed(new QCheckBox(tr("Closed"))), m_smoothing(new SmoothingSlider(workspace)), m_reorder(new QPushButton)
{
    m_method->setMaxVisibleItems(m_method->count());
    addRow(tr("Method"), m_method);
    addRow(tr("Parameter"), m_parametrization);
    for (const MethodOption& option : methodOptions())
        addOption(option);
    addRow(m_smoothing);
    m_closed->setAccessibleName(tr("Closed"));
    m_closed->setToolTip(tr("Joins the last point back to the first. A function becomes periodic."));
    addRow({}, m_closed);
    addNoteRow("solverMessage");
    addRow(m_reorder);
    connect(m_reorder, &QPushButton::clicked, this, [this] {
        (disorderOf(spec().points) == Disorder::Unsorted ? sortSelectionByX : averageRepeatedX)(this->workspace());
    });

    connect(m_method, &QComboBox::activated, this, [this](int index) {
        this->workspace().edit(tr("Change Method"),
                               [&](Edit& edit) { edit.setSpec(id(), withMethod(spec(), static_cast<Method>(index))); });
    });
    connect(m_parametrization, &QComboBox::activated, this, [this](int index) {
        const bool hadArcs = hasArcs(spec());
        this->workspace().edit(tr("Change Parametrization"), [&](Edit& edit) {
            edit.setSpec(id(), withParametrization(spec(), static_cast<Parametrization>(index)));
        });
        if (hadArcs && !hasArcs(spec()))
            this->workspace().notify({tr("The graph of a function has no arcs, so they were turned into cubics.")});
    });
    connect(m_closed, &QCheckBox::clicked, this, [this](bool closed) {
        this->workspace().edit(closed ? tr("Close Curve") : tr("Open Curve"),
                               [&](Edit& edit) { edit.setSpec(id(), withClosed(spec(), closed)); });
    });
}

void SplineSection::addOption(const MethodOption& option)
{
    OptionField* field = m_options.emplace_back(new OptionField(option));
    addRow(field->title(), field);
    bind(field, tr("Change %1").arg(field->title()), [this, field](Edit& edit) {
        Settings settings = spec().settings;
        field->applyTo(settings);
        edit.setSettings(id(), std::move(settings));
    });
}

bool SplineSection::refresh()
{
    const Settings& settings = spec().settings;
    const MethodInfo& method = infoOf(settings.method);
    m_method->setCurrentIndex(static_cast<int>(settings.method));
    m_parametrization->setCurrentIndex(static_cast<int>(settings.parametrization));
    m_closed->setChecked(settings.closed);
    m_closed->setText(isGraph(settings) ? tr("Periodic") : tr("Closed"));
    // Lines and arcs do not depend on the method; those of a straight one do.
    const bool shapes =
        hasFreeSpans(spec()) || spec().bulges.size() < std::max<std::size_t>(spanCountOf(spec()), 1) || !curve();
    showRow(m_method, shapes);
    showRow(m_parametrization, shapes && method.takesParametrization);
    for (OptionField* field : m_options) {
        showRow(field, field->present(settings) && shapes);
        if (const std::optional<double> chosen = curve() ? curve()->smoothing() : std::nullopt;
            chosen && !field->placeholderText().isEmpty())
            field->allowBlank(tr("Automatic: %1").arg(shownNumber(*chosen, 3)));
    }
    showRow(m_smoothing, m_smoothing->present(id()));
    const Disorder disorder = isGraph(settings) && !curve() ? disorderOf(spec().points) : Disorder::None;
    m_reorder->setText(disorder == Disorder::Unsorted ? tr("Sort by x") : tr("Average Repeated x"));
    showRow(m_reorder, disorder != Disorder::None);
    showNote(workspace().document().solved(id()).remarks().join(u'\n'), !curve());
    return true;
}

} // namespace batten
