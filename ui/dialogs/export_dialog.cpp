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
    refresh();
}

NumberField* ExportDialog::addNumber(const QString& label, const QString& tip)
{
    auto* field = new NumberField(label);
    field->setToolTip(tip);
    field->setAccepted(isPositive);
    m_form->addRow(label, field);
    return field;
}

QFormLayout* ExportDialog::makeForm()
{
    m_form = new QFormLayout;
    m_form->setHorizontalSpacing(8);
    m_format = makeCombo(tr("Format"));
    for (const Format& format : formats()) {
        if (&format != &projectFormat())
            m_format->addItem(QCoreApplication::translate("Format", format.title), toQString(format.name));
    }
    m_format->setCurrentIndex(std::max(m_format->findData(QSettings().value(formatKey)), 0));
    m_scope = makeCombo(tr("Curves to export"), tr("Hidden curves are left out either way."));
    m_scope->addItem(tr("Everything"));
    if (m_workspace.selection().current())
        m_scope->addItem(tr("The selection"));
    m_entities = makeCombo(tr("DXF entities"), tr("Splines are exact. Some older cutters read only polylines."));
    m_entities->addItems({tr("Splines (R2000)"), tr("Polylines (R12)")});
    m_marks = {new QCheckBox(tr("Points")), new QCheckBox(tr("Control polygons")), new QCheckBox(tr("Curvature comb"))};

    m_form->addRow(tr("Format"), m_format);
    m_form->addRow(tr("Curves"), m_scope);
    m_form->addRow(tr("Entities"), m_entities);
    for (QCheckBox* box : m_marks) {
        m_form->addRow(box == m_marks[0] ? tr("Also show") : QString(), box);
        connect(box, &QCheckBox::clicked, this, &ExportDialog::refresh);
    }
    m_tolerance = addNumber(
        tr("Tolerance"), tr("How far a curve that the format cannot hold exactly may move, in the document's units."));
    m_resolution = addNumber(tr("Dots per inch"), tr("The resolution of the picture at its real size."));
    m_resolution->allowBlank(tr("2,000 pixels across"));
    m_count = addNumber(tr("Samples"), tr("How many rows to write for each curve, evenly spaced in t."));
    m_count->setAccepted([](double count) { return count >= 2 && count <= sampleLimit && count == std::floor(count); });
    m_count->setStep(1);
    m_count->setValue(static_cast<double>(Sampling().count));
    m_spacing = addNumber(tr("Or spacing"),
                          tr("Writes a row at each such distance along the curve instead, and one at its end."));
    m_spacing->allowBlank(tr("None"));
    for (const QComboBox* combo : {m_format, m_scope, m_entities})
        connect(combo, &QComboBox::activated, this, &ExportDialog::refresh);
    return m_form;
}

const Format& ExportDialog::format() const
{
    return formatToWrite(u'.' + m_format->currentData().toString());
}

Drawing ExportDialog::drawing() const
{
    std::vector<CurveId> ids = m_workspace.document().curveIds();
    if (m_scope->currentIndex() > 0)
        std::erase_if(ids, [this](CurveId id) { return !m_workspace.selection().contains(id); });
    return m_workspace.document().drawing(ids);
}

WriteOptions ExportDialog::options() const
{
    const auto shows = [this](std::size_t mark) { return format().isFigure && m_marks[mark]->isChecked(); };
    return {.tolerance = m_tolerance->value(),
            .showsPoints = shows(0),
            .showsPolygons = shows(1),
            .showsComb = shows(2),
            .polygonKind = m_workspace.view().polygonKind(),
            .combScale = m_workspace.view().combScale,
            .asPolylines = m_entities->currentIndex() == 1,
            .dotsPerInch = m_resolution->value(),
            .sampling = {.count = static_cast<std::size_t>(m_count->number()), .spacing = m_spacing->value()}};
}

void ExportDialog::accept()
{
    QSettings().setValue(formatKey, m_format->currentData());
    QDialog::accept();
}

void ExportDialog::refresh()
{
    const std::string_view name = format().name;
    for (QCheckBox* box : m_marks)
        m_form->setRowVisible(box, format().isFigure);
    m_form->setRowVisible(m_entities, name == "dxf");
    m_form->setRowVisible(m_tolerance, name != "csv" && name != "png");
    m_form->setRowVisible(m_resolution, name == "png");
    m_form->setRowVisible(m_count, name == "csv");
    m_form->setRowVisible(m_spacing, name == "csv");
    m_tolerance->allowBlank(name == "dxf" && options().asPolylines ? shownLength(0.01, Unit::Millimetre)
                                                                   : tr("A millionth of the size"));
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
