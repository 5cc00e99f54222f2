#include "ui/dialogs/import_dialog.h"

#include "formats/files.h"
#include "formats/table/layout.h"
#include "formats/text/decoding.h"
#include "ui/dialogs/figure_preview.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/tables.h"

#include <batten/editing.h>

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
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

} // namespace

struct ImportDialog::Choices {
    ReadOptions reading;
    Unit usualUnit{};
    double scale = 1;
    bool closed = false;
    bool sorted = false;
    bool joins = true;
};

/// All that a choice of options gives. It is made off the UI thread.
struct ImportDialog::Preview {
    Preview(const QByteArray& bytes, const QString& path, Choices choices, const Progress& progress)
    {
        try {
            choices.reading.progress = progress;
            surveyTable(bytes, path, choices);
            result = readDrawing(bytes, path, choices.reading);
            reshape(choices);
            readable = true;
            QStringList solverNotes;
            Figure figure = makeFigure(result.drawing, {.showsPoints = points <= 300}, solverNotes);
            result.notes += solverNotes;
            size = figure.curveBounds.extent();
            width = size.x / std::abs(choices.scale);
            sheet = std::make_shared<const FigurePreview::Sheet>(
                FigurePreview::Sheet{std::move(figure), {}, result.places});
        } catch (const Error& error) {
            failure = messageOf(error);
        }
    }

    void surveyTable(const QByteArray& bytes, const QString& path, Choices& choices)
    {
        const DecodedText text = decodeText(bytes, choices.reading.encoding);
        encoding = text.encoding;
        isTable = &formatToRead(text.utf8, path) == &tableFormat();
        const std::string_view view(text.utf8.constData(), static_cast<std::size_t>(text.utf8.size()));
        const TableOptions& options = choices.reading.table;
        const auto takeCells = [&](const Dialect& dialect) {
            cells.clear();
            RowReader reader(view, dialect);
            for (Row row; cells.size() < 200 && reader.next(row);) {
                QStringList& line = cells.emplace_back(QString::number(row.line));
                std::ranges::transform(std::span(row.cells).first(std::min<std::size_t>(row.cells.size(), 40)),
                                       std::back_inserter(line), toQString);
            }
        };
        if (isTable) {
            takeCells({options.separator.value_or(',')}); // Something to look at, should no layout be found.
            layout = detectLayout(view, options);
            takeCells(layout->dialect);
        }
        if (!choices.reading.unit)
            choices.reading.unit = layout && layout->headerUnit ? layout->headerUnit : choices.usualUnit;
    }

    void reshape(const Choices& choices)
    {
        for (DrawnCurve& curve : result.drawing.curves) {
            CurveSpec& spec = curve.spec;
            if (isTable) {
                spec.settings.parametrization =
                    spec.parameters.empty() ? spec.settings.parametrization : Parametrization::Given;
            }
            if (choices.sorted)
                spec = sortedByX(spec);
            if (isTable)
                spec = withClosed(std::move(spec), choices.closed);
        }
        result.drawing = scaledBy(std::move(result.drawing), choices.scale);
        if (choices.joins)
            joinWhatMeets(result, choices.reading.progress);
        for (const DrawnCurve& curve : result.drawing.curves)
            points += curve.spec.points.size();
    }

    QString encoding;
    bool isTable = false;
    std::optional<TableLayout> layout;
    QList<QStringList> cells; ///< Each row after the number of its line.
    ReadResult result;
    bool readable = false;
    QString failure;
    std::size_t points = 0;
    double width = 0; ///< Before scaling.
    Vec2 size;
    std::shared_ptr<const FigurePreview::Sheet> sheet;
};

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
    layout->addLayout(makeForm(), 0, 0, 2, 1);
    layout->addWidget(m_table, 0, 1);
    layout->addWidget(m_picture, 1, 1);
    layout->addWidget(m_summary, 2, 0, 1, 2);
    layout->addWidget(m_message, 3, 0, 1, 2);
    layout->addWidget(buttons, 4, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setColumnMinimumWidth(0, fontMetrics().averageCharWidth() * 38);
    resize(860, 560);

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

QFormLayout* ImportDialog::makeForm()
{
    m_form = new QFormLayout;
    m_form->setHorizontalSpacing(8);
    m_encoding =
        addChoice(tr("Encoding"), commonEncodings(), tr("How the file stores its letters. It affects only names."));
    m_separator = addChoice(tr("Separator"), {tr("Comma"), tr("Semicolon"), tr("Tab"), tr("Spaces"), tr("Bar")},
                            tr("What stands between the cells of a row."));
    m_decimalMark = addChoice(tr("Decimal mark"), {tr("Point: 1.5"), tr("Comma: 1,5")},
                              tr("What stands before the fraction of a number."));
    m_columns = {addChoice(tr("x from"), {}, tr("The column that holds x.")),
                 addChoice(tr("y from"), {}, tr("The column that holds y.")),
                 addChoice(tr("t from"), {}, tr("A column that says when the curve passes each point."))};
    m_columns[2]->setItemText(0, tr("None"));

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
    m_closed = new QCheckBox(tr("Close the curve"));
    m_closed->setToolTip(tr("Joins the last point smoothly to the first, unless they are the same."));
    m_joins = new QCheckBox(tr("Join ends that meet"));
    m_joins->setToolTip(tr("Makes outlines of loose pieces, and closes a curve that ends where it starts."));
    m_joins->setChecked(true);
    m_sorted = new QCheckBox(tr("Sort the points by x"));
    m_sorted->setToolTip(tr("For measurements of a function that were taken out of order."));
    m_form->addRow(tr("Units"), m_unit);
    m_form->addRow(tr("Scale"), m_scale);
    m_form->addRow(tr("Width or chord"), m_scaledWidth);
    m_form->addRow(QString(), m_joins);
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
    for (const QCheckBox* box : {m_joins, m_closed, m_sorted})
        connect(box, &QCheckBox::clicked, &m_job, &CatchUp::restart);
    return m_form;
}

ImportDialog::Choices ImportDialog::choices() const
{
    ReadOptions reading{m_encoding->currentIndex() > 0 ? m_encoding->currentText() : QString(),
                        {chosenOf(separators, m_separator), chosenOf(decimalMarks, m_decimalMark)}};
    if (std::ranges::any_of(m_columns, [](const QComboBox* combo) { return combo->currentIndex() > 0; })) {
        for (const QComboBox* combo : m_columns) {
            if (combo->currentData().isValid())
                reading.table.columns.append(combo->currentData().toString());
        }
    }
    if (m_unitChosen)
        reading.unit = static_cast<Unit>(m_unit->currentIndex());
    return {
        reading, m_usualUnit, m_scale->number(), m_closed->isChecked(), m_sorted->isChecked(), m_joins->isChecked()};
}

CatchUp::Work ImportDialog::prepare()
{
    return [this, bytes = m_bytes, path = m_path, chosen = choices()](const Progress& progress) {
        return [this, preview = std::make_shared<Preview>(bytes, path, chosen, progress)] { showPreview(*preview); };
    };
}

void ImportDialog::showPreview(Preview& preview)
{
    m_result = preview.readable ? std::move(preview.result) : ReadResult();
    const Unit unit = m_result.drawing.unit;
    if (m_encoding->currentIndex() == 0 && !preview.encoding.isEmpty())
        m_encoding->setItemText(0, tr("%1 (detected)").arg(preview.encoding));
    for (QWidget* row : std::initializer_list<QWidget*>{m_separator, m_decimalMark, m_columns[0], m_columns[1],
                                                        m_columns[2], m_closed, m_sorted})
        m_form->setRowVisible(row, preview.isTable);
    m_table->setVisible(preview.isTable);
    showTable(preview);
    if (preview.readable) {
        m_unit->setCurrentIndex(static_cast<int>(unit));
        m_unit->setEnabled(!m_result.statesUnit);
        m_width = preview.width;
        m_scaledWidth->setValue(m_width * m_scale->number());
    }
    m_scaledWidth->setEnabled(m_width > 0);
    m_picture->setSheet(preview.sheet);
    m_form->setRowVisible(m_joins, m_result.format != &projectFormat());

    const std::size_t count = m_result.drawing.curves.size();
    const QString points = QLocale().toString(static_cast<qulonglong>(preview.points));
    const QString size = shownNumber(preview.size.x) + " × " + shownLength(preview.size.y, unit);
    m_summary->setText(count == 0   ? tr("Nothing to import")
                       : count == 1 ? tr("One curve of %1 points, %2").arg(points, size)
                                    : tr("%1 curves with %2 points, %3").arg(count).arg(points, size));
    showMessage(*m_message, preview.failure.isEmpty() ? m_result.notes.mid(0, 4).join(u'\n') : preview.failure,
                !preview.failure.isEmpty());
}

void ImportDialog::showTable(const Preview& preview)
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
    width = preview.layout ? std::min(width, static_cast<int>(layout.numeric.size())) : width;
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
        return;
    }

    const auto showIfDetected = [](QComboBox* combo, std::size_t choice) {
        if (combo->currentIndex() == 0)
            showDetected(combo, choice);
    };
    showIfDetected(m_separator, separators.find(layout.dialect.separator));
    showIfDetected(m_decimalMark, decimalMarks.find(layout.dialect.decimalMark));
    for (std::size_t axis = 0; axis < m_columns.size(); ++axis) {
        QComboBox* combo = m_columns[axis];
        while (combo->count() > static_cast<int>(layout.numeric.size()) + 1)
            combo->removeItem(combo->count() - 1);
        for (int column = combo->count(); column <= static_cast<int>(layout.numeric.size()); ++column)
            combo->addItem(layout.headers.value(column - 1).isEmpty() ? tr("Column %1").arg(column)
                                                                      : layout.headers[column - 1],
                           column);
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
