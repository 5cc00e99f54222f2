#include "ui/dialogs/import_dialog.h"

#include "document/text.h"
#include "formats/text/decoding.h"
#include "ui/dialogs/import_preview.h"
#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/tables.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace batten {
namespace {

constexpr std::string_view separators = ",;\t |"; // In the order of their combo box, as are the marks.
constexpr std::string_view decimalMarks = ".,";

/// Item 0 of a combo box leaves the choice to detection.
std::optional<char> chosenOf(std::string_view choices, const QComboBox* combo)
{
    return combo->currentIndex() > 0 ? std::optional(choices[static_cast<std::size_t>(combo->currentIndex() - 1)])
                                     : std::nullopt;
}

void showDetected(QComboBox* combo, std::size_t choice)
{
    combo->setItemText(0, ImportDialog::tr("%1 (detected)").arg(combo->itemText(static_cast<int>(choice) + 1)));
}

/// Keeps the choice, if that column is still there.
void listColumns(QComboBox* combo, const TableLayout& layout)
{
    const auto count = static_cast<int>(layout.columns.size());
    while (combo->count() > count + 1)
        combo->removeItem(combo->count() - 1);
    for (int column = 1; column <= count; ++column) {
        if (column == combo->count())
            combo->addItem({}, column);
        const QString plain =
            (layout.alongRows ? ImportDialog::tr("Row %1") : ImportDialog::tr("Column %1")).arg(column);
        combo->setItemText(column, layout.headers.value(column - 1).isEmpty() ? plain : layout.headers[column - 1]);
    }
}

} // namespace

ImportDialog::ImportDialog(QByteArray bytes, const QString& path, Unit unit, QWidget* parent)
    : QDialog(parent), m_bytes(std::move(bytes)), m_path(path), m_usualUnit(unit),
      m_table(makeResultTable(tr("Table"), {})), m_picture(new FigurePreview), m_summary(makeHeading(tr("Reading…"))),
      m_message(makeText()), m_job([this] { return prepare(); })
{
    setWindowTitle(tr("Import %1").arg(QFileInfo(path).fileName()));
    QDialogButtonBox* buttons = makeOkCancel(*this);
    m_import = buttons->button(QDialogButtonBox::Ok);
    m_import->setText(tr("Import"));
    m_summary->setObjectName("importSummary");
    m_message->setObjectName("importMessage");
    m_table->verticalHeader()->show();
    m_table->horizontalHeader()->setMinimumSectionSize(80);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);

    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(14);
    layout->addWidget(makeScrolling(makeForm(), 40), 0, 0, 2, 1);
    for (QWidget* row : std::initializer_list<QWidget*>{m_sheet, m_pixelsPerInch, m_keepsControl})
        m_form->showRow(row, false);
    layout->addWidget(m_table, 0, 1);
    layout->addWidget(m_picture, 1, 1);
    layout->addWidget(m_summary, 2, 0, 1, 2);
    layout->addWidget(m_message, 3, 0, 1, 2);
    layout->addWidget(buttons, 4, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    resizeWithinScreen(*this, {860, 560});

    connect(&m_job, &CatchUp::busyChanged, this,
            [this] { m_import->setEnabled(!m_job.isBusy() && !m_result.drawing.curves.empty()); });
    connect(&m_job, &CatchUp::progressed, this,
            [this](double done) { m_summary->setText(tr("Reading… %1%").arg(qRound(100 * done))); });
    connect(&m_job, &CatchUp::failed, this, [this](const QString& message) { showMessage(*m_message, message, true); });
    m_job.restart();
}

QComboBox* ImportDialog::addChoice(const QString& name, const QStringList& items, const QString& tip)
{
    QComboBox* combo = makeCombo(name, tip);
    combo->addItems(QStringList(tr("Detect")) + items);
    m_form->addRow(name, combo);
    connect(combo, &QComboBox::activated, &m_job, &CatchUp::restart);
    return combo;
}

Form* ImportDialog::makeForm()
{
    m_form = new Form;
    m_form->setHorizontalSpacing(8);
    m_sheet = makeCombo(tr("Sheet"), tr("The sheet of the workbook that holds the points."));
    m_form->addRow(tr("Sheet"), m_sheet);
    m_encoding =
        addChoice(tr("Encoding"), commonEncodings(), tr("How the file stores its letters. It affects only names."));
    m_separator = addChoice(tr("Separator"), {tr("Comma"), tr("Semicolon"), tr("Tab"), tr("Spaces"), tr("Bar")},
                            tr("What stands between the cells of a row."));
    m_decimalMark = addChoice(tr("Decimal mark"), {tr("Point: 1.5"), tr("Comma: 1,5")},
                              tr("What stands before the fraction of a number."));
    m_direction = addChoice(tr("Each point is"), {tr("A row"), tr("A column")},
                            tr("Whether the points stand one below the other, or side by side."));
    m_columns = {addChoice(tr("x from"), {}, tr("The column that holds x.")),
                 addChoice(tr("y from"), {}, tr("The column that holds y.")),
                 addChoice(tr("t from"), {}, tr("A column that says when the curve passes each point."))};
    m_columns[2]->setItemText(0, tr("None"));

    for (const QComboBox* combo : {m_sheet, m_direction}) {
        connect(combo, &QComboBox::activated, this, [this] { // The columns are then other ones.
            for (QComboBox* column : m_columns)
                column->setCurrentIndex(0);
            m_job.restart();
        });
    }

    m_pixelsPerInch = new NumberField(tr("px per inch"));
    m_pixelsPerInch->setAccepted(isPositive);
    m_pixelsPerInch->setToolTip(tr("Illustrator draws 72 px to the inch, Inkscape before 0.92 drew 90, and most other "
                                   "programs draw 96."));
    m_form->addRow(tr("px per inch"), m_pixelsPerInch);
    onValueChange(m_pixelsPerInch, this, [this] {
        m_pixelsChosen = true;
        m_job.restart();
    });
    m_unit = makeUnitCombo(tr("Import units"));
    m_unit->setToolTip(tr("What the numbers mean, after scaling."));
    m_scale = new NumberField(tr("Import scale"), "×");
    m_scale->setValue(1);
    m_scale->setAccepted(isPositive);
    m_scale->setToolTip(tr("A factor on all coordinates."));
    m_scaledWidth = new NumberField(tr("Import width"), "↔");
    m_scaledWidth->setAccepted(isPositive);
    m_scaledWidth->setQuantity([this] { return Quantity::length(static_cast<Unit>(m_unit->currentIndex())); });
    m_scaledWidth->setToolTip(tr("Scales the curves to this width, such as an airfoil's chord."));
    m_closed = new QCheckBox(tr("Close an open curve"));
    m_closed->setToolTip(tr("Joins the last point smoothly to the first, unless they are the same."));
    m_joins = new QCheckBox(tr("Join ends that meet"));
    m_joins->setToolTip(tr("Makes outlines of loose pieces, and closes a curve that ends where it starts."));
    m_joins->setChecked(true);
    m_keepsControl = new QCheckBox(tr("Keep control points"));
    m_keepsControl->setToolTip(tr(
        "Splines with even knots stay B-splines, steered by their own control points. Otherwise they become Béziers."));
    m_sorted = new QCheckBox(tr("Sort the points by x"));
    m_sorted->setToolTip(tr("For measurements of a function that were taken out of order."));
    m_form->addRow(tr("Units"), m_unit);
    m_form->addRow(tr("Scale"), m_scale);
    m_form->addRow(tr("Width or chord"), m_scaledWidth);
    m_form->addRow(QString(), m_joins);
    m_form->addRow(QString(), m_keepsControl);
    m_form->addRow(QString(), m_closed);
    m_form->addRow(QString(), m_sorted);

    connect(m_unit, &QComboBox::activated, this, [this] {
        m_unitChosen = true;
        m_job.restart();
    });
    onValueChange(m_scale, this, [this] { m_job.restart(); });
    onValueChange(m_scaledWidth, this, [this] {
        m_scale->setValue(m_scaledWidth->number() / m_width);
        m_job.restart();
    });
    for (const QCheckBox* box : {m_joins, m_keepsControl, m_closed, m_sorted})
        connect(box, &QCheckBox::clicked, &m_job, &CatchUp::restart);
    return m_form;
}

ImportChoices ImportDialog::choices() const
{
    ReadOptions reading{m_encoding->currentIndex() > 0 ? m_encoding->currentText() : QString(),
                        {chosenOf(separators, m_separator), chosenOf(decimalMarks, m_decimalMark)}};
    if (m_direction->currentIndex() > 0)
        reading.table.alongRows = m_direction->currentIndex() == 2;
    if (std::ranges::any_of(m_columns, [](const QComboBox* combo) { return combo->currentIndex() > 0; })) {
        reading.table.alongRows = reading.table.alongRows.value_or(m_direction->itemData(0).toBool());
        for (const QComboBox* combo : m_columns) {
            if (combo->currentData().isValid())
                reading.table.columns.append(combo->currentData().toString());
        }
    }
    if (m_unitChosen)
        reading.unit = static_cast<Unit>(m_unit->currentIndex());
    reading.usualUnit = m_usualUnit;
    reading.keepsControlPoints = m_keepsControl->isChecked();
    reading.sheet = m_sheet->currentText();
    if (m_pixelsChosen)
        reading.pixelsPerInch = m_pixelsPerInch->value();
    return {reading, m_scale->number(), m_closed->isChecked(), m_sorted->isChecked(), m_joins->isChecked()};
}

CatchUp::Work ImportDialog::prepare()
{
    return [this, bytes = m_bytes, path = m_path, chosen = choices()](const Progress& progress) {
        return
            [this, preview = std::make_shared<ImportPreview>(bytes, path, chosen, progress)] { showPreview(*preview); };
    };
}

void ImportDialog::showReading(const ImportPreview& preview)
{
    const Source& source = preview.source;
    const bool isWorkbook = !source.sheets.isEmpty();
    if (m_sheet->count() == 0) {
        m_sheet->addItems(source.sheets);
        m_sheet->setCurrentIndex(static_cast<int>(source.sheet));
    }
    m_form->showRow(m_sheet, m_sheet->count() > 0);
    if (m_encoding->currentIndex() == 0 && !source.encoding.isEmpty())
        m_encoding->setItemText(0, tr("%1 (detected)").arg(source.encoding));
    m_form->showRow(m_encoding, !isWorkbook);
    m_form->showRow(m_separator, preview.isTable() && !isWorkbook);
    for (QWidget* row : std::initializer_list<QWidget*>{m_decimalMark, m_direction, m_columns[0], m_columns[1],
                                                        m_columns[2], m_closed, m_sorted})
        m_form->showRow(row, preview.isTable());
    if (preview.result.hasControlPoints)
        m_form->showRow(m_keepsControl, true);
    if (preview.result.pixelsPerInch) {
        m_pixelsPerInch->setValue(preview.result.pixelsPerInch);
        m_form->showRow(m_pixelsPerInch, true);
    }
}

void ImportDialog::showPreview(ImportPreview& preview)
{
    showReading(preview);
    m_result = preview.isReadable ? std::move(preview.result) : ReadResult();
    const Unit unit = m_result.drawing.unit;
    m_table->setVisible(preview.isTable());
    showTable(preview);
    if (preview.isReadable) {
        m_unit->setCurrentIndex(static_cast<int>(unit));
        m_unit->setEnabled(!m_result.statesUnit);
        m_width = preview.width;
        m_scaledWidth->setValue(m_width * m_scale->number());
    }
    m_scaledWidth->setEnabled(m_width > 0 && preview.isReadable);
    m_picture->setSheet(preview.sheet);
    m_form->showRow(m_joins, m_result.format != &projectFormat());

    const std::size_t count = m_result.drawing.curves.size();
    const QString points = QLocale().toString(static_cast<qulonglong>(preview.points));
    const QString size = shownNumber(preview.size.x) + " × " + shownLength(preview.size.y, unit);
    m_summary->setText(count == 0   ? tr("Nothing to import")
                       : count == 1 ? tr("One curve of %1 points, %2").arg(points, size)
                                    : tr("%1 curves with %2 points, %3").arg(count).arg(points, size));
    showMessage(*m_message, preview.failure.isEmpty() ? m_result.notes.mid(0, 4).join(u'\n') : preview.failure,
                !preview.failure.isEmpty());
}

void ImportDialog::showTable(const ImportPreview& preview)
{
    QStringList lines;
    QList<QStringList> rows;
    int width = 0;
    for (const QStringList& row : preview.cells) {
        lines.append(row[0]);
        rows.append(row.mid(1));
        width = std::max(width, static_cast<int>(row.size()) - 1);
    }
    const TableLayout layout = preview.layout.value_or(TableLayout());
    width = preview.layout ? std::min(width, static_cast<int>(layout.columns.size())) : width;
    QStringList titles;
    for (int column = 0; column < width; ++column)
        titles.append(QString::number(column + 1));
    for (QStringList& row : rows) { // A title that was cut at its spaces is put together again.
        if (row.size() > width && width > 0)
            row[width - 1] = row.mid(width - 1).join(u' ');
    }
    m_table->setColumnCount(width);
    setRows(*m_table, rows);
    m_table->setVerticalHeaderLabels(lines);
    if (!preview.layout) {
        m_table->setHorizontalHeaderLabels(titles);
        for (QComboBox* combo : {m_direction, m_columns[0], m_columns[1]})
            combo->setItemText(0, tr("Detect"));
        return;
    }

    const auto showIfDetected = [](QComboBox* combo, std::size_t choice) {
        if (combo->currentIndex() == 0)
            showDetected(combo, choice);
    };
    if (!layout.alongRows && layout.dialect.rows != Dialect::Rows::Keys)
        showIfDetected(m_separator, separators.find(layout.dialect.separator));
    if (!layout.isSheet)
        showIfDetected(m_decimalMark, decimalMarks.find(layout.dialect.decimalMark));
    showIfDetected(m_direction, layout.alongRows ? 1 : 0);
    if (m_direction->currentIndex() == 0)
        m_direction->setItemData(0, layout.alongRows);
    for (std::size_t axis = 0; axis < m_columns.size(); ++axis) {
        QComboBox* combo = m_columns[axis];
        listColumns(combo, layout);
        for (const ColumnSet& set : layout.curves) {
            const std::optional<std::size_t> column =
                std::array<std::optional<std::size_t>, 3>{set.x, set.y, set.t}[axis];
            if (column && static_cast<int>(*column) < width)
                titles[static_cast<qsizetype>(*column)] += QString(" → ") + "xyt"[axis];
        }
        if (const std::size_t first = axis == 0 ? layout.curves[0].x : layout.curves[0].y;
            axis < 2 && combo->currentIndex() == 0) {
            showDetected(combo, first);
            combo->setItemData(0, static_cast<int>(first) + 1);
        }
    }
    m_table->setHorizontalHeaderLabels(titles);
}

} // namespace batten
