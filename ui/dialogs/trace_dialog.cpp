#include "ui/dialogs/trace_dialog.h"

#include "formats/picture/picture.h"
#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/number_text.h"

#include <batten/editing.h>

#include <QCheckBox>
#include <QLabel>
#include <QSlider>

namespace batten {

TraceDialog::TraceDialog(Workspace& workspace, QImage picture, std::optional<QColor> color, QWidget* parent)
    : WorkingDialog(workspace, tr("Trace"), parent), m_picture(std::move(picture)), m_color(color),
      m_threshold(makeSlider()), m_automatic(new QCheckBox(tr("Auto")))
{
    m_kind = addChoice(tr("Find"), {tr("Outlines and holes"), tr("The middle of lines")});
    m_kind->setCurrentIndex(color || workspace.document().unit() == Unit::None ? 1 : 0);
    m_marks = addChoice(tr("Marks"), {tr("Detect"), tr("Dark on light"), tr("Light on dark")});
    form().showRow(m_marks, !color);
    if (color) {
        auto* swatch = new QLabel;
        swatch->setPixmap(swatchIcon(*color).pixmap(18));
        swatch->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
        form().addRow(tr("Colour"), makeRow({swatch, makeText(color->name())}));
    }
    m_threshold->setAccessibleName(tr("Threshold"));
    m_threshold->setToolTip(tr("To the right, paler marks count too, and outlines grow."));
    m_threshold->setRange(2, 98);
    m_automatic->setAccessibleName(tr("Automatic threshold"));
    m_automatic->setChecked(true);
    form().addRow(tr("Threshold"), makeRow({m_threshold, m_automatic}));
    m_speck = addPixels(tr("Drop specks under"), tr("Marks and holes that are less than this across are left out."));
    m_tolerance =
        addPixels(tr("Tolerance"),
                  tr("How far a curve may be from what it follows. More gives fewer points, and more straight edges."));
    connect(m_threshold, &QSlider::valueChanged, this, [this] {
        m_automatic->setChecked(false);
        restart();
    });
    connect(m_automatic, &QCheckBox::clicked, this, [this] { restart(); });
    start();
}

NumberField* TraceDialog::addPixels(const QString& name, const QString& tip)
{
    NumberField* field = addLength(name, tip, {}, makeHint(tr("pixels")));
    field->setQuantity([] { return Quantity(); });
    field->allowBlank(tr("Automatic"));
    return field;
}

TraceOptions TraceDialog::options() const
{
    return {static_cast<TraceKind>(m_kind->currentIndex()),
            m_automatic->isChecked() ? std::nullopt : std::optional(m_threshold->value() / 100.0),
            m_marks->currentIndex() == 0 && !m_color ? std::nullopt : std::optional(m_marks->currentIndex() == 2),
            m_speck->value(), m_tolerance->value()};
}

CatchUp::Work TraceDialog::prepare()
{
    const Document& document = workspace().document();
    return
        [this, picture = m_picture, color = m_color, chosen = options(), wantsFunctions = document.unit() == Unit::None,
         placement = document.backdrop().value_or(Backdrop()).placement()](const Progress& progress) {
            Traced traced = trace(shadesOf(picture, color), chosen, stageOf(progress, 0.1, 0.95));
            const Vec2 pixel{std::hypot(placement.xAxis.x, placement.yAxis.x),
                             std::hypot(placement.xAxis.y, placement.yAxis.y)};
            for (CurveSpec& spec : traced.curves) {
                report(progress, 0.95);
                spec = transformed(spec, placement);
                if (wantsFunctions)
                    spec = asFunction(spec, pixel * (0.3 * traced.used.tolerance.value_or(1)));
            }
            return [this, traced = std::move(traced)] { showTraced(traced); };
        };
}

void TraceDialog::showTraced(const Traced& traced)
{
    std::vector<CurveId> made;
    std::size_t points = 0;
    const bool isShown = showResult([&](Edit& edit) {
        Appearance appearance = workspace().newAppearance(tr("Trace"));
        const QString name = appearance.name;
        if (appearance.layer == LayerId{} && m_color) // It must show against the line that it follows.
            appearance.color = m_color->darker(135);
        for (const CurveSpec& spec : traced.curves) {
            appearance.name = made.empty() ? name : QString("%1 (%2)").arg(name).arg(made.size() + 1);
            made.push_back(edit.addCurve({appearance, spec}));
            points += spec.points.size();
        }
    });
    if (!isShown)
        return;
    std::ranges::reverse(made); // The last to be selected is the current one.
    selectWhenAccepted(made);
    const auto showUsed = [](NumberField& field, std::optional<double> value) {
        field.allowBlank(tr("Automatic: %1").arg(shownNumber(value.value_or(0), 2)));
    };
    showUsed(*m_speck, traced.used.speck);
    showUsed(*m_tolerance, traced.used.tolerance);
    if (const QSignalBlocker quiet(m_threshold); m_automatic->isChecked())
        m_threshold->setValue(qRound(100 * traced.used.threshold.value_or(0.5)));
    QStringList lines{tr("Curves: %1 · points: %2").arg(made.size()).arg(points)};
    for (const std::string& note : traced.notes)
        lines.append(toQString(note));
    showStatus(lines.join(u'\n'), true);
}

} // namespace batten
