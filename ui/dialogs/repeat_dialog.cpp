#include "ui/dialogs/repeat_dialog.h"

#include "ui/canvas/camera.h"
#include "ui/commands/arrange_commands.h"
#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_field.h"

#include <batten/shapes.h>

#include <QCheckBox>

namespace batten {
namespace {

constexpr double mostRepeats = 10'000;

} // namespace

Vec2 RepeatDialog::Pair::value() const
{
    return {x->number(), y->number()};
}

RepeatDialog::RepeatDialog(Workspace& workspace, QWidget* parent)
    : PreviewDialog(workspace, tr("Repeat"), parent), m_curves(workspace.selection().editableCurves()),
      m_pattern(makeCombo(tr("Pattern"))), m_angle(makeAngleField(tr("Over"))),
      m_guide(
          makeCombo(tr("Along"), tr("The copies keep their distance from this curve, and start where it is nearest."))),
      m_turns(new QCheckBox(tr("Turn the copies")))
{
    for (const CurveId id : m_curves)
        m_bounds.add(workspace.document().solved(id).tightBounds());
    const double pitch = roundNumberAbove(m_bounds.size() > 0 ? m_bounds.size() : 1);

    m_pattern->addItems({tr("In a row"), tr("Round a centre"), tr("Along a curve")});
    form().addRow(tr("Pattern"), m_pattern);
    m_count = addCount(tr("Count"), tr("How many there are to be, with the original."), 3);
    m_step = addPair(tr("Step"), tr("From each to the next."), {pitch, 0});
    m_rows = addCount(tr("Rows"), tr("More than one makes a grid."), 1);
    m_rowStep = addPair(tr("Row step"), tr("From each row to the next."), {0, pitch});
    addHubs();
    m_center = addPair(tr("Centre"), tr("What the copies go round."), likelyCenter());
    m_angle->setValue(360);
    m_angle->setAccepted([](double degrees) { return degrees != 0 && std::abs(degrees) <= 360; });
    m_angle->setToolTip(tr("From the first to the last, anticlockwise. 360 spreads them evenly round."));
    form().addRow(tr("Over"), m_angle);
    addGuides();
    m_turns->setChecked(true);
    form().addRow(QString(), m_turns);

    onValueChange(m_angle, this, [this] { refresh(); });
    for (const QComboBox* combo : {m_pattern, m_guide})
        connect(combo, &QComboBox::activated, this, &RepeatDialog::refresh);
    connect(m_turns, &QCheckBox::clicked, this, &RepeatDialog::refresh);
    refresh();
}

NumberField* RepeatDialog::addCount(const QString& label, const QString& tip, double value)
{
    auto* field = new NumberField(label);
    field->takeWholeNumbers(1, mostRepeats);
    field->setValue(value);
    field->setToolTip(tip);
    form().addRow(label, field);
    onValueChange(field, this, [this] { refresh(); });
    return field;
}

RepeatDialog::Pair RepeatDialog::addPair(const QString& label, const QString& tip, Vec2 value)
{
    const auto addField = [&](const QString& axis, double number) {
        NumberField* field = takingLengths(new NumberField(label + u' ' + axis, axis), workspace().document());
        field->setValue(number);
        onValueChange(field, this, [this] { refresh(); });
        return field;
    };
    Pair pair{addField("x", value.x), addField("y", value.y)};
    pair.row = makeRow({pair.x, pair.y});
    pair.row->setToolTip(tip);
    form().addRow(label, pair.row);
    return pair;
}

void RepeatDialog::addHubs()
{
    const Document& document = workspace().document();
    std::vector<std::pair<Vec2, CurveId>> hubs;
    for (const CurveId id : document.curveIds()) {
        const std::optional<Shape> shape = shapeOf(document.spec(id));
        if (shape && document.look(id).visible && !workspace().selection().contains(id))
            hubs.emplace_back(centerOf(*shape), id);
    }
    std::ranges::stable_sort(hubs, {}, [this](const auto& hub) { return distance(hub.first, m_bounds.center()); });
    hubs.resize(std::min<std::size_t>(hubs.size(), 100));
    m_hub = makeCombo(tr("Round"), tr("Takes the centre from a shape."));
    m_hub->addItem(tr("This place"));
    for (const auto& [center, id] : hubs)
        m_hub->addItem(document.appearance(id).name);
    form().addRow(tr("Round"), m_hub);
    connect(m_hub, &QComboBox::activated, this, [this, hubs](int item) {
        m_center.row->setEnabled(item == 0);
        if (item > 0) {
            m_center.x->setValue(hubs[static_cast<std::size_t>(item - 1)].first.x);
            m_center.y->setValue(hubs[static_cast<std::size_t>(item - 1)].first.y);
            refresh();
        }
    });
}

void RepeatDialog::addGuides()
{
    const Document& document = workspace().document();
    double nearest = HUGE_VAL;
    for (const CurveId id : document.curveIds()) {
        const std::optional<PathView> path = document.solved(id).path();
        if (!path || !document.look(id).visible || workspace().selection().contains(id))
            continue;
        m_guides.push_back(id);
        m_guide->addItem(document.appearance(id).name);
        if (const auto found = document.solved(id).spanTree().nearest(*path, m_bounds.center(), nearest)) {
            nearest = found->distance;
            m_guide->setCurrentIndex(m_guide->count() - 1);
        }
    }
    form().addRow(tr("Along"), m_guide);
}

Vec2 RepeatDialog::likelyCenter() const
{
    const Document& document = workspace().document();
    Vec2 center;
    double smallest = HUGE_VAL;
    for (const CurveId id : document.curveIds()) {
        const Box bounds = document.solved(id).looseBounds().grown(m_bounds.size());
        if (!bounds.contains(m_bounds.center()) || bounds.size() >= smallest || !document.look(id).visible)
            continue;
        const std::optional<Shape> shape = shapeOf(document.spec(id));
        if (shape && document.solved(id).looseBounds().size() > m_bounds.size() &&
            distance(centerOf(*shape), m_bounds.center()) > m_bounds.size() / 4) {
            center = centerOf(*shape);
            smallest = bounds.size();
        }
    }
    return center;
}

RepeatDialog::Pattern RepeatDialog::pattern() const
{
    return static_cast<Pattern>(m_pattern->currentIndex());
}

std::vector<Affine> RepeatDialog::places() const
{
    const auto count = static_cast<std::size_t>(m_count->number());
    if (pattern() == Pattern::Round)
        return placesRound(count, m_center.value(), m_angle->number(), m_bounds.center(), m_turns->isChecked());
    if (pattern() == Pattern::Along) {
        if (m_guides.empty())
            fail(tr("There is no other curve to follow. Draw one first, and leave it unselected."));
        const CurveId guide = m_guides[static_cast<std::size_t>(m_guide->currentIndex())];
        return placesAlong(count, workspace().document().solved(guide), m_bounds.center(), m_turns->isChecked());
    }
    if (m_count->number() * m_rows->number() > mostRepeats)
        fail(tr("That is past the limit of 10,000 copies."));
    if ((count > 1 && m_step.value() == Vec2{}) || (m_rows->number() > 1 && m_rowStep.value() == Vec2{}))
        fail(tr("With a step of 0, the copies would lie on each other."));
    return placesInRows(count, m_step.value(), static_cast<std::size_t>(m_rows->number()), m_rowStep.value());
}

void RepeatDialog::refresh()
{
    for (QWidget* row : std::initializer_list<QWidget*>{m_step.row, m_rows, m_rowStep.row})
        form().showRow(row, pattern() == Pattern::Rows);
    m_rowStep.row->setEnabled(m_rows->number() > 1);
    form().showRow(m_hub, pattern() == Pattern::Round && m_hub->count() > 1);
    form().showRow(m_center.row, pattern() == Pattern::Round);
    form().showRow(m_angle, pattern() == Pattern::Round);
    form().showRow(m_guide, pattern() == Pattern::Along);
    form().showRow(m_turns, pattern() != Pattern::Rows);

    std::vector<CurveId> all = m_curves;
    if (!preview([&](Edit& edit) { std::ranges::copy(addCopies(edit, m_curves, places()), std::back_inserter(all)); }))
        return;
    selectWhenAccepted(all);
    showStatus(tr("Curves: %1 → %2").arg(m_curves.size()).arg(all.size()), all.size() > m_curves.size());
}

} // namespace batten
