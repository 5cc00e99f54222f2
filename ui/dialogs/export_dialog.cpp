#include "ui/dialogs/export_dialog.h"

#include "ui/dialogs/figure_preview.h"
#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/number_text.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>

namespace batten {
namespace {

constexpr const char* formatKey = "export/format";
constexpr int formColumns = 44;

/// A choice suits a machine rather than a drawing, so it is remembered with the user's settings.
QString keyOf(const FormatOption& option)
{
    return QString("export/") + option.title;
}

QString formatText(const char* source)
{
    return source ? QCoreApplication::translate("Format", source) : QString();
}

} // namespace

ExportDialog::ExportDialog(const Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_picture(new FigurePreview), m_size(makeHeading(" ")),
      m_warningCount(makeHeading(" ")), m_warnings(new QListWidget), m_message(makeText()),
      m_job([this] { return prepare(); })
{
    setWindowTitle(tr("Export"));
    QDialogButtonBox* buttons = makeOkCancel(*this);
    m_export = buttons->button(QDialogButtonBox::Ok);
    m_export->setText(tr("Export…"));
    m_size->setObjectName("exportSize");
    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(14);
    auto* left = new QVBoxLayout;
    left->addLayout(makeForm());
    left->addSpacing(8);
    left->addWidget(m_warningCount);
    left->addWidget(m_warnings, 1);
    left->addStretch();
    layout->addWidget(makeScrolling(left, formColumns + 2), 0, 0, 3, 1);
    m_form->showRow(m_kerf->parentWidget(), m_workspace.document().unit() != Unit::None);
    layout->addWidget(m_picture, 0, 1);
    layout->addWidget(m_size, 1, 1);
    layout->addWidget(m_message, 2, 1);
    layout->addWidget(buttons, 3, 0, 1, 2);
    layout->setRowStretch(0, 1);
    layout->setColumnStretch(1, 1);
    resizeWithinScreen(*this, {820, 500});

    m_message->setObjectName("exportMessage");
    m_warnings->setAccessibleName(tr("Warnings"));
    m_warnings->setToolTip(tr("Click a warning to see its place."));
    m_warnings->setWordWrap(true);
    m_warnings->setSpacing(2);
    m_warnings->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_warnings->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_warnings->setIconSize({16, 16});
    showRemarks({});
    connect(m_warnings, &QListWidget::currentRowChanged, this, &ExportDialog::goToRemark);
    connect(m_warnings, &QListWidget::clicked, this, [this](const QModelIndex& index) { goToRemark(index.row()); });
    connect(&m_job, &CatchUp::progressed, this,
            [this](double done) { m_size->setText(tr("Working… %1%").arg(qRound(100 * done))); });
    connect(&m_job, &CatchUp::failed, this, [this](const QString& message) {
        showMessage(*m_message, message, true);
        m_picture->setSheet({});
        showRemarks({});
        m_size->setText(" ");
        m_export->setEnabled(false);
    });
    showRows();
}

ExportDialog::Row ExportDialog::addRow(const FormatOption& option, const FormatOption::Switch& control)
{
    auto* box = new QCheckBox(formatText(option.title));
    box->setChecked(control.isOnAtFirst);
    m_form->addRow(formatText(control.group), box);
    connect(box, &QCheckBox::clicked, this, &ExportDialog::refresh);
    return {&option, box, [box, control](WriteOptions& options) { options.*control.flag = box->isChecked(); }};
}

ExportDialog::Row ExportDialog::addRow(const FormatOption& option, const FormatOption::Choice& control)
{
    QComboBox* combo = makeCombo(formatText(option.title));
    for (const char* item : control.items)
        combo->addItem(formatText(item));
    combo->setCurrentIndex(std::clamp(QSettings().value(keyOf(option)).toInt(), 0, combo->count() - 1));
    m_form->addRow(formatText(option.title), combo);
    connect(this, &QDialog::accepted, combo,
            [combo, &option] { QSettings().setValue(keyOf(option), combo->currentIndex()); });
    connect(combo, &QComboBox::activated, this, &ExportDialog::refresh);
    return {&option, combo, [combo, control](WriteOptions& options) { control.set(options, combo->currentIndex()); }};
}

ExportDialog::Row ExportDialog::addRow(const FormatOption& option, const FormatOption::Number& control)
{
    auto* field = new NumberField(formatText(option.title));
    field->setAccepted(isPositive);
    if (control.kind == FormatOption::Number::Kind::Count)
        field->takeWholeNumbers(2, sampleLimit);
    else if (control.kind == FormatOption::Number::Kind::Length)
        takingLengths(field, m_workspace.document());
    m_form->addRow(formatText(option.title), field);
    return {&option, field, [field, control](WriteOptions& options) {
                if (field->value())
                    control.set(options, field->number());
            }};
}

void ExportDialog::showRows()
{
    const Drawing bare = m_workspace.document().drawing({});
    for (const Row& row : m_rows)
        m_form->removeRow(row.widget);
    m_rows.clear();
    for (const FormatOption* option : format().options()) {
        if (option->appliesTo && !option->appliesTo(bare))
            continue;
        m_rows.push_back(std::visit([&](const auto& control) { return addRow(*option, control); }, option->control));
        m_rows.back().widget->setToolTip(formatText(option->tip));
        setTabOrder(m_rows.size() > 1 ? m_rows[m_rows.size() - 2].widget : m_kerf, m_rows.back().widget);
    }
    refresh();
}

Form* ExportDialog::makeForm()
{
    m_form = new Form;
    m_form->setHorizontalSpacing(8);
    m_format = makeCombo(tr("Format"));
    for (const Format& format : formats()) {
        if (format.options)
            m_format->addItem(formatText(format.title), toQString(format.name));
    }
    m_format->setCurrentIndex(std::max(m_format->findData(QSettings().value(formatKey)), 0));
    m_scope = makeCombo(tr("Curves to export"), tr("Hidden curves are left out either way."));
    m_scope->addItem(tr("Everything"));
    if (m_workspace.selection().current())
        m_scope->addItem(tr("The selection"));
    m_form->addRow(tr("Format"), m_format);
    m_form->addRow(tr("Curves"), m_scope);
    m_kerf = takingLengths(new NumberField(tr("Kerf")), m_workspace.document());
    m_kerf->setToolTip(tr("The width of the cut. In the file, outlines grow and holes shrink by half of it."));
    m_kerf->setAccepted(isNotNegative);
    const std::vector<Layer>& layers = m_workspace.document().layers().all();
    m_kerf->allowBlank(std::ranges::any_of(layers, [](const Layer& layer) { return layer.kerf > 0; })
                           ? tr("Only that of the layers")
                           : tr("None"));
    if (const std::optional<double> last = m_workspace.document().lastKerf())
        m_kerf->setValue(*last / infoOf(m_workspace.document().unit()).millimetres);
    m_form->addRow(tr("Kerf"), makeRow({m_kerf, makeHint(symbolOf(m_workspace.document().unit()))}));
    if (m_workspace.document().unit() == Unit::None)
        m_kerf->setValue({});
    onValueChange(m_kerf, this, [this] { refresh(); });
    connect(m_format, &QComboBox::currentIndexChanged, this, &ExportDialog::showRows);
    connect(m_scope, &QComboBox::activated, this, &ExportDialog::refresh);
    return m_form;
}

const Format& ExportDialog::format() const
{
    return formatToWrite(u'.' + m_format->currentData().toString());
}

ExportRequest ExportDialog::request() const
{
    const Document& document = m_workspace.document();
    if (m_scope->currentIndex() == 0)
        return {document.drawing(), m_kerf->value(), options()};

    std::vector<CurveId> ids = document.curveIds();
    std::erase_if(ids, [&](CurveId id) { return !m_workspace.selection().contains(id); });
    return {document.drawing(ids), m_kerf->value(), options(), document.drawing()};
}

WriteOptions ExportDialog::options() const
{
    WriteOptions chosen{.polygonKind = m_workspace.view().polygonKind(), .combScale = m_workspace.view().combScale};
    for (const Row& row : m_rows)
        row.apply(chosen);
    return chosen;
}

void ExportDialog::accept()
{
    QSettings().setValue(formatKey, m_format->currentData());
    QDialog::accept();
}

void ExportDialog::refresh()
{
    for (const Row& row : m_rows) {
        if (const auto* number = std::get_if<FormatOption::Number>(&row.option->control))
            static_cast<NumberField*>(row.widget)->allowBlank(formatText(number->blankMeans(options())));
    }
    m_export->setEnabled(true);
    m_job.restart();
}

CatchUp::Work ExportDialog::prepare()
{
    return [this, wanted = request()](const Progress& progress) {
        return [this, preview = std::make_shared<const ExportRequest::Preview>(wanted.preview(progress))] {
            showPreview(preview);
        };
    };
}

void ExportDialog::showPreview(const std::shared_ptr<const ExportRequest::Preview>& preview)
{
    const Figure& figure = preview->sheet.figure;
    const auto sizeText = [&](Vec2 size) { return shownNumber(size.x) + " × " + shownLength(size.y, figure.unit); };
    m_picture->setSheet({preview, &preview->sheet});
    m_size->setText(
        preview->drawnSize
            ? tr("Part: %1 · Cut line: %2").arg(sizeText(*preview->drawnSize), sizeText(figure.curveBounds.extent()))
            : tr("Real size: %1").arg(sizeText(figure.curveBounds.extent())));
    if (m_workspace.document().unit() == Unit::None)
        m_size->setText(tr("SVG, PDF and PNG get this figure, and the others the numbers"));
    showMessage(*m_message,
                preview->drawnSize ? tr("The material is shaded. Zoom in with the wheel to see the cut beside it.")
                                   : QString(),
                false);
    showRemarks(preview->remarks);
}

void ExportDialog::showRemarks(const Remarks& remarks)
{
    m_warningCount->setText(tr("To look at: %1").arg(remarks.size()));
    m_warningCount->setVisible(!remarks.empty());
    m_remarks = remarks;
    m_remarks.resize(std::min<std::size_t>(m_remarks.size(), 500));
    m_warnings->clear();
    // Qt's own estimate leaves the icon out, and so cuts off a line that only just wraps.
    const QRect room(0, 0, fontMetrics().averageCharWidth() * formColumns - 60, 0);
    for (const Remark& remark : m_remarks)
        (new QListWidgetItem(remark.position ? themedIcon("warning") : QIcon(), remark.text, m_warnings))
            ->setSizeHint(fontMetrics().boundingRect(room, Qt::TextWordWrap, remark.text).size() + QSize(0, 4));
    m_warnings->setVisible(!m_remarks.empty());
}

void ExportDialog::goToRemark(int row)
{
    const std::optional<Vec2> place = row < 0 ? std::nullopt : m_remarks[static_cast<std::size_t>(row)].position;
    if (!place)
        return;
    const double kerf = m_kerf->value().value_or(0);
    const Box view = Box{*place, *place}.grown(kerf > 0 ? 15 * kerf : 300 * weldingGap(m_workspace.document().unit()));
    m_picture->look(view);
    emit placeChosen(view);
}

} // namespace batten
