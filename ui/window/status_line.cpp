#include "ui/window/status_line.h"

#include "ui/canvas/tool.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/number_text.h"

#include <QLabel>

namespace batten {

StatusLine::StatusLine(CanvasView& canvas, QWidget* parent)
    : QStatusBar(parent), m_canvas(canvas), m_hint(makeHint()), m_position(makeText()),
      m_stretch(new NumberField(tr("Stretch of the height"), "×"))
{
    setSizeGripEnabled(false);
    m_hint->setObjectName("hint");
    m_hint->setIndent(6);
    m_position->setObjectName("position");
    m_position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_position->setIndent(6);
    // Labels of a fixed size do not lay the window out again with each new text.
    m_position->setFixedSize(fontMetrics().horizontalAdvance("x -0000000.000    y -0000000.000 mm"),
                             fontMetrics().height());
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    for (QLabel* label : {m_hint, m_position})
        label->setWordWrap(false);
    addWidget(m_hint, 1);
    addStretchField();
    addPermanentWidget(m_position);

    connect(&canvas, &CanvasView::toolChanged, this, &StatusLine::followTool);
    connect(&canvas, &CanvasView::cursorMoved, this, &StatusLine::showPosition);
}

void StatusLine::addStretchField()
{
    m_stretch->setAccepted(isPositive);
    m_stretch->setToolTip(tr("How many times as large the view draws y as x. Exports stay true."));
    m_stretch->setFixedSize(fontMetrics().horizontalAdvance("× 0.00000e+00") + 16, fontMetrics().height() + 3);
    QLabel* label = makeText(tr("Height"));
    label->setWordWrap(false);
    QWidget* row = makeRow({label, m_stretch});
    row->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed); // Also while a menu's tip hides the hint.
    addPermanentWidget(row);
    const auto follow = [this, row] {
        m_stretch->setValue(QString::number(m_canvas.camera().stretch(), 'g', 4).toDouble());
        row->setVisible(m_canvas.camera().stretch() != 1 || m_stretch->hasFocus());
    };
    connect(&m_canvas.canvasScene(), &CanvasScene::cameraChanged, this, follow);
    onValueChange(m_stretch, this, [this] { m_canvas.setStretch(m_stretch->number()); });
    for (const auto ended : {&NumberField::committed, &NumberField::cancelled}) {
        connect(
            m_stretch, ended, this,
            [this, follow] {
                m_canvas.setFocus();
                follow();
            },
            Qt::QueuedConnection);
    }
    follow();
}

void StatusLine::askForStretch()
{
    m_stretch->parentWidget()->show();
    m_stretch->setFocus();
    m_stretch->selectAll();
}

void StatusLine::showPosition(std::optional<Vec2> at)
{
    const Document& document = m_canvas.workspace().document();
    const Vec2 pixel = m_canvas.camera().ofPixels({1, 1});
    const auto textOf = [](const GraphAxis& axis, double place, double step) {
        const double value = axis.valueAt(place);
        return fixedNumber(value, axis.isLogarithmic ? value * step : step);
    };
    m_position->setText(at ? tr("x %1    y %2 %3")
                                 .arg(textOf(document.axes().x, at->x, pixel.x),
                                      textOf(document.axes().y, at->y, pixel.y), symbolOf(document.unit()))
                           : QString());
}

void StatusLine::followTool()
{
    disconnect(m_toHint);
    const Tool* tool = m_canvas.tool();
    if (!tool)
        return;
    m_toHint = connect(tool, &Tool::hintChanged, this, [this, tool] { m_hint->setText(tool->hint()); });
    m_hint->setText(tool->hint());
}

} // namespace batten
