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
#include <QDir>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>
#include <QTimer>

namespace batten {

namespace {

constexpr int overlayColumn = 6; ///< Of the table of methods.

} // namespace

ComparePanel::ComparePanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace),
      m_parametrizations(makeResultTable(tr("Comparison"), {tr("Parametrization"), tr("Length"), tr("Peak curvature"),
                                                            tr("Inflections"), tr("Loops")})),
      m_methods(makeResultTable(tr("Comparison of methods"), {tr("Method"), tr("Length"), "∫κ² ds", "∫κ′² ds",
                                                              tr("Peak κ"), tr("Inflections"), tr("Draw")})),
      m_subject(makeCombo(tr("What to compare"))), m_toggle(new QCheckBox(tr("Compare on the canvas"))),
      m_hint(makeHint()), m_export(new QPushButton(tr("Export Overlay…")))
{
    m_subject->addItems({tr("Parametrizations"), tr("Methods")});
    for (const int column : {0, 3, 5, overlayColumn})
        m_methods->horizontalHeader()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
    m_methods->horizontalHeaderItem(2)->setToolTip(tr("The energy that a strip bent to this shape stores."));
    m_methods->horizontalHeaderItem(3)->setToolTip(
        tr("How unevenly the curvature changes, and at how many points it jumps."));
    m_methods->horizontalHeaderItem(overlayColumn)->setToolTip(tr("Which methods the canvas and the export show."));
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(4, 6, 8, 6);
    column->addWidget(m_subject);
    column->addWidget(m_toggle);
    column->addWidget(m_hint);
    column->addStretch();
    column->addWidget(m_export);
    side->setFixedWidth(m_toggle->sizeHint().width() + 16);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (QTableWidget* table : {m_parametrizations, m_methods}) {
        layout->addWidget(table, 1);
        connect(table, &QTableWidget::cellClicked, this, &ComparePanel::adopt);
        connect(table, &QTableWidget::cellActivated, this, &ComparePanel::adopt);
    }
    layout->addWidget(side);

    connect(m_subject, &QComboBox::activated, this, &ComparePanel::chooseWork);
    connect(m_methods, &QTableWidget::itemChanged, this, &ComparePanel::tick);
    connect(m_toggle, &QCheckBox::clicked, this,
            [this](bool on) { m_workspace.setOption(&ViewOptions::compares, on); });
    connect(m_export, &QPushButton::clicked, this, &ComparePanel::exportOverlay);
    connect(&workspace.analysis(), &Analysis::alternativesChanged, this, &ComparePanel::refresh);
    connect(&workspace, &Workspace::viewChanged, this, &ComparePanel::chooseWork);
    connect(&workspace.analysis(), &Analysis::curveChanged, this, [this] {
        if (!isOfMethods() && (isVisible() || m_workspace.view().compares))
            chooseWork();
    });
    refresh();
}

bool ComparePanel::isOfMethods() const
{
    return m_subject->currentIndex() == 1;
}

void ComparePanel::chooseWork()
{
    const std::optional<CurveId> id = m_workspace.selection().current();
    const bool hasParametrization = !id || !m_workspace.document().contains(*id) ||
                                    infoOf(m_workspace.document().spec(*id).settings.method).takesParametrization;
    offerItem(*m_subject, 0, hasParametrization);
    if (!hasParametrization && (isVisible() || m_workspace.view().compares))
        m_subject->setCurrentIndex(1);
    using Comparing = Analysis::Comparing;
    const Comparing subject = isOfMethods() ? Comparing::Methods : Comparing::Parametrizations;
    m_workspace.analysis().setComparing(isVisible() || m_workspace.view().compares ? subject : Comparing::Nothing);
    refresh();
}

QStringList ComparePanel::rowOf(const Alternative& alternative) const
{
    const auto& [curve, color, solved, measures, isOffScale] = alternative;
    const QString name = isOffScale                                     ? tr("%1 (off the scale)")
                         : isOfMethods() && !solved.remarks().isEmpty() ? "%1 *"
                                                                        : "%1";
    const QString length = shownLength(measures.length, m_workspace.document().unit());
    const QString peak = shownNumber(std::abs(measures.tightestBend.curvature), 4);
    const QString inflections = QString::number(measures.inflections.size());
    if (isOfMethods() && infoOf(curve.spec.settings.method).isStraight) // It bends only at its corners.
        return {name.arg(curve.appearance.name), length, "–", "–", "–", "–"};
    if (isOfMethods())
        return {name.arg(curve.appearance.name), length, shownNumber(measures.fairness.elasticEnergy, 4),
                shownVariation(measures),        peak,   inflections};
    return {name.arg(curve.appearance.name), length, peak, inflections,
            QString::number(measures.selfIntersections.size())};
}

void ComparePanel::refresh()
{
    const Analysis& analysis = m_workspace.analysis();
    const std::vector<Alternative>& alternatives = analysis.alternatives();
    const std::optional<CurveId> id = m_workspace.selection().current();
    QTableWidget& table = isOfMethods() ? *m_methods : *m_parametrizations;
    m_parametrizations->setVisible(!isOfMethods());
    m_methods->setVisible(isOfMethods());
    const QSignalBlocker quiet(table);
    QList<QStringList> rows;
    for (const Alternative& alternative : alternatives)
        rows.append(rowOf(alternative));
    setRows(table, rows, 1);
    table.setAutoScroll(false); // Or the list would jump to the current row at each tick.
    for (int row = 0; row < table.rowCount(); ++row) {
        const Alternative& alternative = alternatives[static_cast<std::size_t>(row)];
        const Settings& settings = alternative.curve.spec.settings;
        table.item(row, 0)->setIcon(swatchIcon(alternative.color));
        table.item(row, 0)->setToolTip(alternative.solved.remarks().join(u'\n'));
        if (isOfMethods())
            table.item(row, overlayColumn)
                ->setCheckState(analysis.isOverlaid(alternative) ? Qt::Checked : Qt::Unchecked);
        const Settings* own = id ? &m_workspace.document().spec(*id).settings : nullptr;
        if (own && own->parametrization == settings.parametrization && own->method == settings.method)
            table.selectRow(row);
    }
    table.setAutoScroll(true);
    m_toggle->setChecked(m_workspace.view().compares);
    m_export->setEnabled(!alternatives.empty());
    const bool hasNotes = std::ranges::any_of(rows, [](const QStringList& row) { return row[0].endsWith(u'*'); });
    m_hint->setText(alternatives.empty() ? tr("Select a curve.")
                    : hasNotes           ? tr("Click a row to adopt it. Point at a * for its note.")
                                         : tr("Click a row to adopt it."));
}

void ComparePanel::tick(const QTableWidgetItem* item)
{
    const Method method =
        m_workspace.analysis().alternatives().at(static_cast<std::size_t>(item->row())).curve.spec.settings.method;
    // Later, as this fills the table anew, and so deletes the item.
    QTimer::singleShot(0, this, [this, method, isTicked = item->checkState() == Qt::Checked] {
        m_workspace.analysis().setOverlaid(method, isTicked);
        m_workspace.setOption(&ViewOptions::compares, m_workspace.view().compares || isTicked);
    });
}

void ComparePanel::adopt(int row, int column)
{
    const std::optional<CurveId> id = m_workspace.selection().current();
    const std::vector<Alternative>& alternatives = m_workspace.analysis().alternatives();
    if (!id || !m_workspace.document().isEditable(*id) || column == overlayColumn ||
        std::cmp_greater_equal(row, alternatives.size()))
        return;
    const Settings chosen = alternatives[static_cast<std::size_t>(row)].curve.spec.settings;
    m_workspace.edit(isOfMethods() ? tr("Change Method") : tr("Change Parametrization"), [&](Edit& edit) {
        const CurveSpec& spec = edit.document().spec(*id);
        edit.setSpec(*id, isOfMethods() ? withMethod(spec, chosen.method)
                                        : withParametrization(spec, chosen.parametrization));
    });
}

void ComparePanel::exportOverlay()
{
    Drawing overlay{.unit = m_workspace.document().unit(), .axes = m_workspace.document().axes()};
    for (const Alternative& alternative : m_workspace.analysis().alternatives()) {
        if (m_workspace.analysis().isOverlaid(alternative))
            overlay.curves.push_back(alternative.curve);
    }
    const Format& svg = formatToWrite(".svg");
    const QString path = askFileToSave(this, tr("Export Overlay"), FilePurpose::Export, svg,
                                       isOfMethods() ? tr("methods") : tr("parametrizations"));
    if (path.isEmpty())
        return;
    const bool done = runReporting(this, tr("Exporting…"), tr("Nothing was exported."), [&](const Progress& progress) {
        const WriteOptions options{.showsPoints = m_workspace.view().points, .showsLegend = true, .progress = progress};
        writeFile(path, svg, overlay, options);
    });
    if (done)
        m_workspace.notify({tr("Exported %1").arg(QDir::toNativeSeparators(path))});
}

} // namespace batten
