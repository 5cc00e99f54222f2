#include "ui/panels/match_editor.h"

#include "ui/widgets/forms.h"
#include "ui/widgets/number_text.h"

#include <batten/measures.h>

#include <QLabel>
#include <QPushButton>

namespace batten {

MatchEditor::MatchEditor(Workspace& workspace, Side side, QWidget* parent)
    : Section(workspace, {}, parent), m_side(side), m_source(makeText()), m_offer(new QPushButton)
{
    const QString name = side == Side::Start ? tr("Start") : tr("End");
    const QByteArray key = side == Side::Start ? "start" : "end";
    m_continuity = makeCombo(tr("%1 match").arg(name),
                             tr("What this end takes from the curve that it lies on, while either is edited."));
    m_continuity->addItems({tr("None"), tr("Position (G⁰)"), tr("Tangent (G¹)"), tr("Curvature (G²)")});
    m_fullness = new NumberField(tr("%1 fullness").arg(name), "×");
    m_fullness->setAccepted([](double value) { return value >= leastFullness && value <= mostFullness; });
    m_fullness->setStep(0.05);
    m_fullness->setToolTip(
        tr("How far the curve keeps to this end's direction. Its handle on the canvas sets it too."));
    m_source->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_source->setWordWrap(false);
    addRow(tr("Match"), m_continuity);
    addRow(tr("To"), m_source);
    addRow(tr("Fullness"), m_fullness);
    const QStringList titles{tr("Derivative"), tr("Second"), tr("Curvature")};
    for (std::size_t i = 0; i < m_solved.size(); ++i) {
        m_solved[i] = makeHint();
        m_solved[i]->setObjectName(key + "Solved" + QByteArray::number(static_cast<int>(i)));
        m_solved[i]->setTextInteractionFlags(Qt::TextSelectableByMouse);
        m_solved[i]->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_solved[i]->setWordWrap(false);
        m_solved[i]->setToolTip(tr("As solved. Derivatives are with respect to t."));
        addRow(titles[static_cast<qsizetype>(i)], m_solved[i]);
    }
    addNoteRow(key + "MatchProblem");
    addRow(m_offer);

    connect(m_continuity, &QComboBox::activated, this, [this](int index) {
        if (const std::optional<Anchor> place = anchor())
            matchEnd(this->workspace(), end(), *place,
                     index == 0 ? std::nullopt : std::optional(static_cast<Continuity>(index - 1)));
        refresh(); // It may have been refused.
    });
    connect(m_offer, &QPushButton::clicked, this, [this] { takeOffer(this->workspace(), end()); });
    bind(m_fullness, tr("Change Fullness"), [this](Edit& edit) {
        Relations relations = edit.document().relations(id());
        if (std::optional<EndMatch>& match = relations.matchAt(m_side))
            match->fullness = m_fullness->number();
        edit.setRelations(id(), std::move(relations));
    });
}

std::optional<Anchor> MatchEditor::anchor() const
{
    const Document& document = workspace().document();
    return anchorFor(document, end(), {document.solved(id()).looseBounds().size() / 100});
}

void MatchEditor::showDerivatives(bool shown)
{
    for (QLabel* label : m_solved)
        showRow(label, shown && curve());
    if (!shown || !curve())
        return;
    const auto textOf = [this](int order) {
        const Vec2 value = derivativeAt(*curve(), m_side, order);
        const double rounding = 1e-12 * norm(derivativeAt(*curve(), m_side, 1)) /
                                std::pow(std::abs(signedEndStep(*curve(), m_side)), order - 1);
        const auto number = [&](double part) { return shownNumber(std::abs(part) < rounding ? 0 : part, 5); };
        return QString("x %1    y %2").arg(number(value.x), number(value.y));
    };
    m_solved[0]->setText(textOf(1));
    m_solved[1]->setText(textOf(2));
    m_solved[2]->setText(shownNumber(curvatureAt(curve()->spline(), placeOfEnd(curve()->spline(), m_side)), 5));
}

bool MatchEditor::refresh()
{
    const Document& document = workspace().document();
    const std::optional<EndMatch>& match = document.relations(id()).matchAt(m_side);
    // In a drag the row would come and go, and shake those below it.
    const std::optional<Anchor> place = match || !document.isPreviewing() ? anchor() : std::nullopt;
    if (!place)
        return false;
    const bool isDirected = match && match->continuity != Continuity::Position;
    const MethodInfo& method = infoOf(spec().settings.method);
    m_continuity->setCurrentIndex(match ? static_cast<int>(match->continuity) + 1 : 0);
    const QString& name = document.appearance(place->curve).name;
    const QString source = fontMetrics().elidedText(name, Qt::ElideMiddle, 17 * fontMetrics().averageCharWidth());
    m_source->setToolTip(source == name ? QString() : "<p>" + name.toHtmlEscaped() + "</p>");
    m_source->setText(!place->end                 ? source
                      : place->end == Side::Start ? tr("The start of %1").arg(source)
                                                  : tr("The end of %1").arg(source));
    m_fullness->setValue(match ? match->fullness : 1);
    showRow(m_fullness, isDirected && heedsConditions(spec(), m_side) && method.ends != EndRule::Geometric &&
                            !isGraph(spec().settings));
    showDerivatives(isDirected);
    showNote(match ? match->problem : QString(), true);
    m_offer->setText(match && !match->problem.isEmpty() ? offerFor(document, end()) : QString());
    showRow(m_offer, !m_offer->text().isEmpty());
    return true;
}

} // namespace batten
