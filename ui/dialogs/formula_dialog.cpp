#include "ui/dialogs/formula_dialog.h"

#include "study/study.h"
#include "ui/canvas/canvas_view.h"
#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_field.h"

#include <QLabel>
#include <QLineEdit>
#include <QSettings>

namespace batten {

FormulaDialog::FormulaDialog(CanvasView& canvas, QWidget* parent)
    : PreviewDialog(canvas.workspace(), tr("Curve from Formula"), parent), m_canvas(canvas),
      m_kind(makeCombo(tr("Kind of formula"))), m_x(makeField(tr("Formula for x"))),
      m_y(makeField(tr("Formula for y"))), m_from(makeField(tr("From"))), m_to(makeField(tr("To"))),
      m_count(new NumberField(tr("Number of points"))), m_nodes(makeCombo(tr("Spacing")))
{
    m_kind->addItems({tr("Function y(x)"), tr("Parametric x(t), y(t)")});
    m_nodes->addItems({tr("Even"), tr("Chebyshev: denser at the ends")});
    m_count->takeWholeNumbers(2, 100'000);
    const QSettings settings;
    m_kind->setCurrentIndex(settings.value("formula/parametric").toBool() ? 1 : 0);
    m_nodes->setCurrentIndex(settings.value("formula/chebyshev").toBool() ? 1 : 0);
    m_count->setValue(std::clamp(settings.value("formula/count", 25).toInt(), 2, 100'000));
    const std::array usual{QStringList{"", "20*sin(x/10)", "0", "100"},
                           QStringList{"50*cos(t)", "30*sin(2*t)", "0", "2*pi"}};
    for (std::size_t kind = 0; kind < usual.size(); ++kind)
        m_entries[kind] = settings.value(QString("formula/entry%1").arg(kind), usual[kind]).toStringList();
    form().addRow(tr("Kind"), m_kind);
    form().addRow(tr("x ="), m_x);
    form().addRow(tr("y ="), m_y);
    form().addRow(tr("Interval"), makeRow({m_from, makeHint(tr("to")), m_to}));
    form().addRow(tr("Points"), m_count);
    form().addRow(tr("Spacing"), m_nodes);
    connect(m_kind, &QComboBox::activated, this, &FormulaDialog::followKind);
    connect(m_nodes, &QComboBox::activated, this, &FormulaDialog::refresh);
    onValueChange(m_count, this, [this] { refresh(); });
    followKind();
}

QLineEdit* FormulaDialog::makeField(const QString& name)
{
    auto* field = new QLineEdit;
    field->setAccessibleName(name);
    field->setToolTip(tr("Use + - * / ^, pi, e, sin, exp, ln, sqrt, abs and more."));
    connect(field, &QLineEdit::textEdited, this, [this] {
        entry() = {m_x->text(), m_y->text(), m_from->text(), m_to->text()};
        refresh();
    });
    return field;
}

QStringList& FormulaDialog::entry()
{
    return m_entries[m_kind->currentIndex() == 1 ? 1 : 0];
}

void FormulaDialog::done(int result)
{
    QSettings settings;
    settings.setValue("formula/parametric", m_kind->currentIndex() == 1);
    settings.setValue("formula/chebyshev", m_nodes->currentIndex() == 1);
    settings.setValue("formula/count", static_cast<int>(m_count->number()));
    for (std::size_t kind = 0; kind < m_entries.size(); ++kind)
        settings.setValue(QString("formula/entry%1").arg(kind), m_entries[kind]);
    PreviewDialog::done(result);
}

void FormulaDialog::followKind()
{
    form().showRow(m_x, m_kind->currentIndex() == 1);
    qsizetype index = 0;
    for (QLineEdit* field : {m_x, m_y, m_from, m_to})
        field->setText(entry().value(index++));
    refresh();
}

void FormulaDialog::refresh()
{
    const bool parametric = m_kind->currentIndex() == 1;
    CurveId id{};
    const bool shown = preview([&](Edit& edit) {
        Appearance appearance = workspace().newAppearance();
        appearance.name = parametric ? m_x->text() + ", " + m_y->text() : "y = " + m_y->text();
        CurveSpec spec =
            curveFromFormula(parametric ? m_x->text() + u' ' : QString(), m_y->text(), evaluateConstant(m_from->text()),
                             evaluateConstant(m_to->text()), static_cast<std::size_t>(m_count->number()),
                             static_cast<Nodes>(m_nodes->currentIndex()));
        for (Vec2& point : spec.points)
            point = edit.document().axes().placeOf(point);
        id = edit.addCurve({appearance, spec});
    });
    if (shown) {
        workspace().selection().selectCurves({id});
        m_canvas.fitAll();
    }
}

} // namespace batten
