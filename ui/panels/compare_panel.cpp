#include "ui/panels/compare_panel.h"

#include "formats/files.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/progress.h"
#include "ui/widgets/tables.h"

#include <batten/editing.h>

#include <QCheckBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace batten {

ComparePanel::ComparePanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace),
      m_table(makeResultTable(tr("Comparison"), {tr("Parametrization"), tr("Length"), tr("Peak curvature"),
                                                 tr("Inflections"), tr("Loops")})),
      m_toggle(new QCheckBox(tr("Compare on the canvas"))), m_hint(makeHint()),
      m_export(new QPushButton(tr("Export Overlay…")))
{
    auto* side = new QVBoxLayout;
    side->setContentsMargins(4, 8, 8, 8);
    side->addWidget(m_toggle);
    side->addWidget(m_hint);
    side->addStretch();
    side->addWidget(m_export);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_table, 1);
    layout->addLayout(side);

    connect(m_toggle, &QCheckBox::clicked, this,
            [this](bool on) { m_workspace.setOption(&ViewOptions::compares, on); });
    connect(m_table, &QTableWidget::cellClicked, this, &ComparePanel::adopt);
    connect(m_table, &QTableWidget::cellActivated, this, &ComparePanel::adopt);
    connect(m_export, &QPushButton::clicked, this, &ComparePanel::exportOverlay);
    connect(&workspace.analysis(), &Analysis::alternativesChanged, this, &ComparePanel::refresh);
    connect(&workspace, &Workspace::viewChanged, this, &ComparePanel::refresh);
    refresh();
}

void ComparePanel::refresh()
{
    const std::vector<Alternative>& alternatives = m_workspace.analysis().alternatives();
    const std::optional<CurveId> id = m_workspace.selection().current();
    QList<QStringList> rows;
    for (const auto& [curve, color, solved, measures, isOffScale] : alternatives) {
        rows.append({isOffScale ? tr("%1 (off the scale)").arg(curve.appearance.name) : curve.appearance.name,
                     shownLength(measures.length, m_workspace.document().unit()),
                     shownNumber(std::abs(measures.tightestBend.curvature), 4),
                     QString::number(measures.inflections.size()), QString::number(measures.selfIntersections.size())});
    }
    setRows(*m_table, rows, 1);
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const DrawnCurve& curve = alternatives[static_cast<std::size_t>(row)].curve;
        m_table->item(row, 0)->setIcon(swatchIcon(alternatives[static_cast<std::size_t>(row)].color));
        if (id && m_workspace.document().spec(*id).settings.parametrization == curve.spec.settings.parametrization)
            m_table->selectRow(row);
    }
    const bool on = m_workspace.view().compares;
    m_toggle->setChecked(on);
    m_export->setEnabled(!alternatives.empty());
    m_hint->setText(!on                    ? tr("Draws the current curve under every parametrization.")
                    : alternatives.empty() ? tr("Select a curve whose method takes a parametrization.")
                                           : tr("Click a row to adopt it."));
}

void ComparePanel::adopt(int row)
{
    const std::optional<CurveId> id = m_workspace.selection().current();
    if (!id || !m_workspace.document().isEditable(*id))
        return;
    const Parametrization chosen =
        m_workspace.analysis().alternatives().at(static_cast<std::size_t>(row)).curve.spec.settings.parametrization;
    m_workspace.edit(tr("Change Parametrization"),
                     [&](Edit& edit) { edit.setSpec(*id, withParametrization(edit.document().spec(*id), chosen)); });
}

void ComparePanel::exportOverlay()
{
    Drawing overlay{.unit = m_workspace.document().unit()};
    for (const Alternative& alternative : m_workspace.analysis().alternatives()) {
        if (!alternative.isOffScale)
            overlay.curves.push_back(alternative.curve);
    }
    const Format& svg = formatToWrite(".svg");
    const QString path = askFileToSave(this, tr("Export Overlay"), FilePurpose::Export, svg, tr("parametrizations"));
    if (path.isEmpty())
        return;
    runReporting(this, tr("Exporting…"), tr("Nothing was exported."), [&](const Progress& progress) {
        writeFile(path, svg, overlay,
                  {.showsPoints = m_workspace.view().points, .showsLegend = true, .progress = progress});
    });
}

} // namespace batten
