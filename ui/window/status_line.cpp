#include "ui/window/status_line.h"

#include "ui/canvas/tool.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_text.h"

#include <QLabel>

namespace batten {

StatusLine::StatusLine(CanvasView& canvas, QWidget* parent)
    : QStatusBar(parent), m_canvas(canvas), m_hint(makeHint()), m_position(makeText())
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
    addPermanentWidget(m_position);

    connect(&canvas, &CanvasView::toolChanged, this, &StatusLine::followTool);
    connect(&canvas, &CanvasView::cursorMoved, this, [this](std::optional<Vec2> at) {
        const double pixel = 1 / m_canvas.camera().scale();
        const QString unit = toQString(infoOf(m_canvas.workspace().document().unit()).name);
        m_position->setText(at ? tr("x %1    y %2 %3").arg(fixedNumber(at->x, pixel), fixedNumber(at->y, pixel), unit)
                               : QString());
    });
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
