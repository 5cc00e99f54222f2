#include "ui/tools/plot_axes_tool.h"

#include "formats/picture/picture.h"
#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_field.h"

#include <batten/editing.h>

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>

namespace batten {
namespace {

class PlotAxesDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(PlotAxesTool)

public:
    PlotAxesDialog(const Axes& old, QWidget* parent) : QDialog(parent), m_form(new Form(this)), m_message(makeText())
    {
        setWindowTitle(tr("Digitize Plot"));
        m_rows = {addAxis("x", old.x, 1), addAxis("y", old.y, 3)};
        m_message->setObjectName("axesMessage");
        m_message->hide();
        m_form->addRow(m_message);
        m_form->addRow(makeOkCancel(*this));
        setMinimumWidth(fontMetrics().averageCharWidth() * 40);
        m_rows[0].values[0]->setFocus();
        move(parent->mapToGlobal(
            QPoint(parent->width() - minimumWidth() - 30, 70))); // Off the plot, which is to be read.
    }

    Axes axes() const { return {m_rows[0].axis(), m_rows[1].axis()}; }
    /// Those of the first and the second click on each axis.
    Vec2 coordinatesAt(std::size_t click) const
    {
        return axes().placeOf({m_rows[0].values[click]->number(), m_rows[1].values[click]->number()});
    }

    void accept() override
    {
        try {
            const auto isFilled = [](const Rows& rows) { return rows.values[0]->value() && rows.values[1]->value(); };
            const Vec2 range = std::ranges::all_of(m_rows, isFilled) ? coordinatesAt(1) - coordinatesAt(0) : Vec2{};
            if (range.x == 0 || range.y == 0)
                fail(tr("Each axis needs two different values."));
            QDialog::accept();
        } catch (const Error& error) {
            showMessage(*m_message, messageOf(error), true);
        }
    }

private:
    struct Rows {
        std::array<NumberField*, 2> values{};
        QCheckBox* logarithmic = nullptr;
        QLineEdit* name = nullptr;

        GraphAxis axis() const { return {name->text().simplified(), logarithmic->isChecked()}; }
    };

    Rows addAxis(const QString& letter, const GraphAxis& old, int firstClick)
    {
        m_form->addRow(makeHeading(tr("The %1 axis").arg(letter)));
        Rows rows;
        for (NumberField*& field : rows.values) {
            field = new NumberField(tr("%1 at place %2").arg(letter).arg(firstClick++));
            field->setValue({});
            m_form->addRow(field->accessibleName(), field);
        }
        m_form->addRow({}, rows.logarithmic = new QCheckBox(tr("Logarithmic")));
        rows.logarithmic->setAccessibleName(tr("Logarithmic %1").arg(letter));
        rows.logarithmic->setChecked(old.isLogarithmic);
        m_form->addRow(tr("Name"), rows.name = new QLineEdit(old.name));
        rows.name->setAccessibleName(tr("Name of %1").arg(letter));
        rows.name->setPlaceholderText(letter);
        rows.name->setMaxLength(100);
        return rows;
    }

    Form* m_form;
    QLabel* m_message;
    std::array<Rows, 2> m_rows;
};

} // namespace

QStringList PlotAxesTool::prompts() const
{
    const QString free = tr("Ctrl stops snapping to the lines");
    return {tr("Click a tick on the x axis whose value you know · %1").arg(free),
            tr("Click another tick on the x axis, far from the first"), tr("Click a tick on the y axis"),
            tr("Click another tick on the y axis, far from that")};
}

Vec2 PlotAxesTool::aimedAt(Vec2 place, double reach) const
{
    return middleOfLinesNear(picture(), place, reach);
}

bool PlotAxesTool::completed(std::span<const Vec2> places, const Backdrop& backdrop)
{
    // From shares of the way between the two clicks on each axis, to pixels. So a scan may be turned or skewed.
    const Affine frame{places[1] - places[0], places[3] - places[2]};
    if (!(std::abs(frame.determinant()) > 0.5 * norm(frame.xAxis) * norm(frame.yAxis))) {
        workspace().notify({tr("Places 1 and 2 must lie apart along the x axis, and 3 and 4 along the y axis. "
                               "Backspace takes one back.")});
        return false;
    }
    PlotAxesDialog dialog(document().axes(), view().window());
    if (dialog.exec() != QDialog::Accepted)
        return false;
    const Vec2 range = dialog.coordinatesAt(1) - dialog.coordinatesAt(0);
    Affine placement = Affine::scaling(range.x, range.y) * frame.inverse();
    placement.offset = dialog.coordinatesAt(0) - Vec2{placement(places[0]).x, placement(places[2]).y};

    const Affine map = placement * backdrop.placement().inverse();
    const bool done = workspace().edit(tr("Digitize Plot"), [&](Edit& edit) {
        for (const CurveId id : edit.document().curveIds()) // What was drawn on the picture stays on it.
            edit.setSpec(id, transformed(withFrozenParameters(edit.document().spec(id)), map), {});
        Backdrop placed = transformed(backdrop, map);
        placed.locked = true;
        edit.setBackdrop(placed);
        edit.setUnit(Unit::None, dialog.axes());
    });
    view().fitAll();
    if (done)
        workspace().notify({tr("Places now have the plot's values. Press P and click along its line, or choose Tools → "
                               "Picture → Trace a Colour.")});
    return done;
}

} // namespace batten
