#include "ui/canvas/canvas_frame.h"

#include "ui/canvas/canvas_view.h"
#include "ui/canvas/ruler.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/notice_bar.h"

#include <QGridLayout>
#include <QLabel>

namespace batten {

CanvasFrame::CanvasFrame(Workspace& workspace, QWidget* parent) : QWidget(parent), m_view(new CanvasView(workspace))
{
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_view, 1, 1);
    QLabel* unit = makeHint();
    for (const Qt::Orientation axis : {Qt::Horizontal, Qt::Vertical}) {
        auto* ruler = new Ruler(*m_view, axis);
        layout->addWidget(ruler, axis == Qt::Horizontal ? 0 : 1, axis == Qt::Horizontal ? 1 : 0);
        connect(&m_view->canvasScene(), &CanvasScene::cameraChanged, ruler, qOverload<>(&QWidget::update));
        connect(m_view, &CanvasView::cursorMoved, ruler, &Ruler::setMark);
        unit->setFont(ruler->font());
    }

    unit->setAlignment(Qt::AlignCenter);
    unit->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    layout->addWidget(unit, 0, 0);
    layout->setRowStretch(1, 1);
    layout->setColumnStretch(1, 1);
    const auto showUnit = [unit, &workspace] { unit->setText(symbolOf(workspace.document().unit())); };
    connect(&workspace.document(), &Document::unitChanged, this, showUnit);
    showUnit();

    auto* notices = new NoticeBar(this);
    m_view->viewport()->installEventFilter(notices);
    connect(&workspace, &Workspace::noticed, notices, &NoticeBar::showLines);
    connect(&workspace.document(), &Document::wasReset, notices, &QWidget::hide);
    setFocusProxy(m_view);
}

} // namespace batten
