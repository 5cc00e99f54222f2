#include "ui/dialogs/export_dialog.h"

#include "ui/dialogs/figure_preview.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/number_text.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>

namespace batten {
namespace {

constexpr const char* formatKey = "export/format";

QString formatText(const char* source)
{
    return source ? QCoreApplication::translate("Format", source) : QString();
}

} // namespace

ExportDialog::ExportDialog(const Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_picture(new FigurePreview), m_size(makeHeading(" ")),
      m_message(makeText()), m_job([this] { return prepare(); })
{
    setWindowTitle(tr("Export"));
    QDialogButtonBox* buttons = makeOkCancel(*this);
    m_export = buttons->button(QDialogButtonBox::Ok);
    m_export->setText(tr("Export…"));
    m_size->setObjectName("exportSize");
    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(14);
    layout->addLayout(makeForm(), 0, 0);
    layout->addWidget(m_picture, 0, 1);
    layout->addWidget(m_size, 1, 1);
    layout->addWidget(m_message, 2, 0, 1, 2);
    layout->addWidget(buttons, 3, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setColumnMinimumWidth(0, fontMetrics().averageCharWidth() * 40);
    resize(760, 380);
    connect(&m_job, &CatchUp::failed, this, [this](const QString& message) {
        showMessage(*m_message, message, true);
        m_picture->setPicture({});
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
    m_form->addRow(formatText(option.title), combo);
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
        setTabOrder(m_rows.size() > 1 ? m_rows[m_rows.size() - 2].widget : m_scope, m_rows.back().widget);
    }
    refresh();
}

QFormLayout* ExportDialog::makeForm()
{
    m_form = new QFormLayout;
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
    connect(m_format, &QComboBox::currentIndexChanged, this, &ExportDialog::showRows);
    connect(m_scope, &QComboBox::activated, this, &ExportDialog::refresh);
    return m_form;
}

const Format& ExportDialog::format() const
{
    return formatToWrite(u'.' + m_format->currentData().toString());
}

Drawing ExportDialog::drawing() const
{
    if (m_scope->currentIndex() == 0)
        return m_workspace.document().drawing();
    std::vector<CurveId> ids = m_workspace.document().curveIds();
    std::erase_if(ids, [this](CurveId id) { return !m_workspace.selection().contains(id); });
    return m_workspace.document().drawing(ids);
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
    WriteOptions shown = options();
    shown.tolerance.reset();
    return [this, wanted = drawing(), shown, size = m_picture->pictureSize()](const Progress& /*progress*/) {
        QStringList notes;
        const Figure figure = makeFigure(wanted, shown, notes);
        const Vec2 extent = figure.curveBounds.extent();
        const QString text = tr("Real size: %1 × %2").arg(shownNumber(extent.x), shownLength(extent.y, figure.unit));
        return [this, notes, text, picture = FigurePreview::render(figure, size)] {
            m_picture->setPicture(picture);
            m_size->setText(text);
            showMessage(*m_message, notes.mid(0, 4).join(u'\n'), false);
        };
    };
}

} // namespace batten
