#include "ui/window/match_bar.h"

#include "ui/canvas/canvas_view.h"
#include "ui/canvas/picking.h"
#include "ui/widgets/forms.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace batten {

MatchBar::MatchBar(CanvasView& canvas)
    : QWidget(&canvas), m_canvas(canvas), m_label(makeText()), m_problem(makeText()), m_offer(new QToolButton)
{
    m_label->setWordWrap(false);
    m_label->setObjectName("matchBar");
    m_problem->setWordWrap(false);
    m_problem->setObjectName("matchProblem");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 4, 6, 4);
    column->setSpacing(4);
    column->setSizeConstraint(QLayout::SetFixedSize);
    auto* layout = new QHBoxLayout;
    column->addLayout(layout);
    column->addWidget(m_problem);
    column->addWidget(m_offer);
    layout->setSpacing(2);
    layout->addWidget(m_label);
    layout->addSpacing(4);
    const QStringList titles{tr("Position"), tr("Tangent"), tr("Curvature")};
    for (std::size_t i = 0; i < m_buttons.size(); ++i) {
        QToolButton* button = m_buttons[i] = new QToolButton;
        button->setText(titles[static_cast<qsizetype>(i)]);
        button->setToolTip(tr("Has this end follow that curve. Click again to release it."));
        button->setCheckable(true);
        button->setFocusPolicy(Qt::NoFocus); // The menu has the same for the keyboard.
        layout->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, i] { choose(static_cast<Continuity>(i)); });
    }
    m_offer->setFocusPolicy(Qt::NoFocus);
    layout->addStretch();
    setCursor(Qt::ArrowCursor);
    setAttribute(Qt::WA_NoMousePropagation);

    Workspace& workspace = canvas.workspace();
    connect(m_offer, &QToolButton::clicked, this, [&workspace] {
        if (const std::optional<CurveEnd> end = selectedEnd(workspace))
            takeOffer(workspace, *end);
    });
    connect(&workspace.document(), &Document::changed, this, &MatchBar::refresh);
    connect(&workspace.document(), &Document::previewEnded, this, &MatchBar::refresh, Qt::QueuedConnection);
    connect(&workspace.selection(), &Selection::changed, this, &MatchBar::refresh, Qt::QueuedConnection);
    connect(&canvas.canvasScene(), &CanvasScene::cameraChanged, this, &MatchBar::refresh);
    hide();
}

std::optional<Anchor> MatchBar::anchor() const
{
    const Workspace& workspace = m_canvas.workspace();
    const std::optional<CurveEnd> end = selectedEnd(workspace);
    return end ? anchorFor(workspace.document(), *end, m_canvas.camera().reach(grabRadius)) : std::nullopt;
}

void MatchBar::choose(Continuity continuity)
{
    Workspace& workspace = m_canvas.workspace();
    const std::optional<CurveEnd> end = selectedEnd(workspace);
    const std::optional<Anchor> place = anchor();
    if (!end || !place) {
        workspace.notify({tr("Drag the end of a curve onto another curve first, and leave it selected.")});
        return;
    }
    const std::optional<EndMatch> old = workspace.document().relations(end->curve).matchAt(end->side);
    matchEnd(workspace, *end, *place, old && old->continuity == continuity ? std::nullopt : std::optional(continuity));
    refresh();
}

void MatchBar::refresh()
{
    const Document& document = m_canvas.workspace().document();
    const std::optional<CurveEnd> end = selectedEnd(m_canvas.workspace());
    const std::optional<Anchor> place = document.isPreviewing() ? std::nullopt : anchor();
    if (!end || !place) {
        hide();
        return;
    }
    const std::optional<EndMatch>& match = document.relations(end->curve).matchAt(end->side);
    m_label->setText(
        tr("Match %1:").arg(fontMetrics().elidedText(document.appearance(place->curve).name, Qt::ElideRight, 120)));
    showMessage(*m_problem, match ? match->problem : QString(), true);
    for (std::size_t i = 0; i < m_buttons.size(); ++i)
        m_buttons[i]->setChecked(match && match->continuity == static_cast<Continuity>(i));
    m_offer->setText(match && !match->problem.isEmpty() ? offerFor(document, *end) : QString());
    m_offer->setVisible(!m_offer->text().isEmpty());
    adjustSize();

    // On the side away from the curve, where its handle is.
    const CurveSpec& spec = document.spec(end->curve);
    const Curve* curve = document.solved(end->curve).curve();
    const QPointF at = m_canvas.camera().toScreen(spec.points[pointAt(end->side, spec)]);
    const double below = at.y() + 36;
    const double above = at.y() - 22 - height();
    const bool goesUp = curve && poseInto(*curve, end->side).direction.y > 0;
    const double y = above < 0 || (goesUp && below + height() < m_canvas.height()) ? below : above;
    setVisible(m_canvas.camera().viewport().contains(at));
    if (!isHidden())
        move(std::max(std::min(qRound(at.x()) - 40, m_canvas.width() - width() - 4), 4), qRound(y));
}

void MatchBar::paintEvent(QPaintEvent* /*event*/)
{
    paintFloatingPlate(*this);
}

} // namespace batten
