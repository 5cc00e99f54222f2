#include "ui/panels/condition_editor.h"

#include "ui/widgets/forms.h"

#include <QToolButton>

namespace batten {
namespace {

// What the items of the combo box stand for. A derivative's code is its order.
constexpr int naturalCode = -1;
constexpr int notAKnotCode = -2;
constexpr int angleCode = -3;
constexpr int handleCode = -4;

int codeOf(const EndCondition& condition)
{
    using Kind = EndCondition::Kind;
    if (condition.kind == Kind::Derivative)
        return condition.order;
    if (condition.kind == Kind::Handle)
        return handleCode;
    return condition.kind == Kind::Natural ? naturalCode : condition.kind == Kind::Angle ? angleCode : notAKnotCode;
}

} // namespace

ConditionEditor::ConditionEditor(Workspace& workspace, Side side, std::size_t index, QWidget* parent)
    : Section(workspace, {}, parent), m_side(side), m_index(index)
{
    const QString end = side == Side::Start ? tr("Start") : tr("End");
    const QString name = index == 0 ? end : QString("%1 %2").arg(end).arg(index + 1);
    m_kind = makeCombo(tr("%1 condition").arg(name), tr("What the curve must do at this end."));
    m_remove = makeIconButton("close", tr("Remove %1 condition").arg(name));
    m_fields = {new NumberField(tr("%1 derivative x").arg(name), "x"),
                new NumberField(tr("%1 derivative y").arg(name), "y"), makeAngleField(tr("%1 angle").arg(name)),
                new NumberField(tr("%1 length").arg(name), "↔")};
    m_ofFunction = new NumberField(tr("%1 derivative").arg(name));
    m_fields[3]->setAccepted(isNotNegative);
    for (NumberField* field : {m_fields[0], m_fields[1], m_fields[3]})
        takingLengths(field, workspace.document());
    m_cartesianRow = makeRow({m_fields[0], m_fields[1]});
    m_polarRow = makeRow({m_fields[2], m_fields[3]});
    m_cartesianRow->setToolTip(tr("The derivative with respect to t. Grey values are solved; type one to fix it."));
    m_polarRow->setToolTip(tr("The same derivative as an angle, in degrees anticlockwise from +x, and a length."));
    m_ofFunction->setToolTip(tr("The derivative of y with respect to x. A grey value is solved; type one to fix it."));
    addRow(tr("Condition"), makeRow({m_kind, m_remove}));
    addRow(tr("Derivative"), m_cartesianRow);
    addRow({}, m_polarRow);
    addRow(tr("Derivative"), m_ofFunction);

    const auto bindPart = [this](NumberField* field, Part part) {
        connect(field, &NumberField::editStarted, this, [this] { m_beforeTyping = shownDerivative(); });
        bind(field, tr("Change End Condition"), [this, field, part](Edit& edit) {
            Settings settings = spec().settings;
            put(settings, typedCondition(part, field->number()));
            edit.setSettings(id(), std::move(settings));
        });
    };
    for (std::size_t part = 0; part < m_fields.size(); ++part)
        bindPart(m_fields[part], static_cast<Part>(part));
    bindPart(m_ofFunction, Part::Y);
    connect(m_kind, &QComboBox::activated, this, [this] { changeKind(m_kind->currentData().toInt()); });
    connect(m_remove, &QToolButton::clicked, this, [this] {
        editSettings(tr("Remove End Condition"), [this](Settings& settings) {
            std::vector<EndCondition>& conditions = conditionsAt(settings, m_side);
            conditions.erase(conditions.begin() + static_cast<std::ptrdiff_t>(m_index));
        });
    });
}

void ConditionEditor::fillKinds(int highestOrder)
{
    if (m_kind->count() == highestOrder + 4)
        return;
    const auto add = [this](const QString& text, int code, const QString& tip) {
        m_kind->addItem(text, code);
        m_kind->setItemData(m_kind->count() - 1, tip, Qt::ToolTipRole);
    };
    m_kind->clear();
    add(tr("Natural"), naturalCode, tr("The curve straightens out, like the free end of a batten."));
    add(tr("Not-a-knot"), notAKnotCode, tr("No condition: the end span goes on as the span next to it does."));
    add(tr("Angle"), angleCode, tr("You give the direction; the speed follows from the end span."));
    const QStringList names{tr("First derivative"), tr("Second derivative"), tr("Third derivative")};
    for (int order = 1; order <= highestOrder; ++order)
        add(names.value(order - 1, tr("Derivative %1").arg(order)), order,
            tr("You give this derivative with respect to t."));
    add(tr("Bézier handle"), handleCode,
        tr("You give the handle, which stays with this point if the curve is continued."));
}

EndCondition ConditionEditor::condition() const
{
    const std::vector<EndCondition>& conditions = conditionsAt(spec().settings, m_side);
    if (m_index < conditions.size() && conditions[m_index].kind != EndCondition::Kind::Curvature)
        return conditions[m_index];
    return infoOf(spec().settings.method).ends == EndRule::OneEach ? EndCondition::natural() : EndCondition::notAKnot();
}

Vec2 ConditionEditor::shownDerivative() const
{
    const EndCondition shown = condition();
    if (shown.kind == EndCondition::Kind::Derivative || shown.kind == EndCondition::Kind::Handle)
        return shown.value;
    return curve() ? derivativeAt(*curve(), m_side, 1) : directionAt(shown.degrees);
}

EndCondition ConditionEditor::typedCondition(Part part, double value) const
{
    const EndCondition old = condition();
    const int order = std::max(old.order, 1);
    if (isGraph(spec().settings) && part == Part::Y)
        return EndCondition::derivative(order, value);
    if (part == Part::Angle && codeOf(old) == angleCode)
        return EndCondition::angle(value);
    const std::array<Vec2, 4> byPart{{{value, m_beforeTyping.y},
                                      {m_beforeTyping.x, value},
                                      directionAt(value) * norm(m_beforeTyping),
                                      directionAt(degreesOf(m_beforeTyping)) * value}};
    const Vec2 typed = byPart[static_cast<std::size_t>(part)];
    return codeOf(old) == handleCode ? EndCondition::handle(typed) : EndCondition::derivative(order, typed);
}

void ConditionEditor::put(Settings& settings, const EndCondition& condition) const
{
    std::vector<EndCondition>& conditions = conditionsAt(settings, m_side);
    if (condition.kind == EndCondition::Kind::Natural || condition.kind == EndCondition::Kind::NotAKnot)
        conditions = {condition}; // These speak for the whole end.
    else if (m_index < conditions.size())
        conditions[m_index] = condition;
    else
        conditions.push_back(condition);
}

void ConditionEditor::changeKind(int code)
{
    const std::vector<EndCondition>& conditions = conditionsAt(spec().settings, m_side);
    const bool isIgnored = m_index < conditions.size() && conditions[m_index] != condition();
    if (code == codeOf(condition()) && !isIgnored)
        return;
    const int order = std::max(code, 1);
    const Vec2 solved = curve() ? derivativeAt(*curve(), m_side, order) : Vec2{order == 1 ? 1.0 : 0.0, 0};
    const EndCondition next = code == naturalCode    ? EndCondition::natural()
                              : code == notAKnotCode ? EndCondition::notAKnot()
                              : code == angleCode    ? EndCondition::angle(degreesOf(solved))
                              : code == handleCode ? EndCondition::handle(curve() ? handleAt(*curve(), m_side) : solved)
                                                   : EndCondition::derivative(order, solved);
    editSettings(tr("Change End Condition"), [&](Settings& settings) { put(settings, next); });
}

bool ConditionEditor::refresh()
{
    const Settings& settings = spec().settings;
    const std::size_t count = conditionsAt(settings, m_side).size();
    if (m_index >= std::max<std::size_t>(count, 1) || infoOf(settings.method).ends == EndRule::Geometric)
        return false;
    const EndCondition shown = condition();
    fillKinds(
        std::max(infoOf(settings.method).ends == EndRule::OneEach ? 3 : std::min(settings.degree, 9), shown.order));
    m_kind->setCurrentIndex(m_kind->findData(codeOf(shown)));
    m_remove->setVisible(count > 1);

    const Vec2 derivative = shownDerivative();
    const bool isAngle = codeOf(shown) == angleCode;
    const bool isHandle = codeOf(shown) == handleCode;
    setRowLabel(m_cartesianRow, isHandle ? tr("Handle") : tr("Derivative"));
    const std::array values{derivative.x, derivative.y, isAngle ? shown.degrees : degreesOf(derivative),
                            norm(derivative)};
    for (std::size_t part = 0; part < m_fields.size(); ++part) {
        m_fields[part]->setValue(values[part]);
        m_fields[part]->setGreyed(shown.order == 0 && !isHandle &&
                                  !(isAngle && static_cast<Part>(part) == Part::Angle));
    }
    const bool graph = isGraph(settings);
    m_ofFunction->setValue(shown.order <= 1 && derivative.x != 0 ? derivative.y / derivative.x : derivative.y);
    m_ofFunction->setGreyed(shown.order == 0 && !isHandle);
    showRow(m_cartesianRow, !graph);
    showRow(m_polarRow, !graph || isAngle);
    m_fields[3]->setEnabled(!graph);
    showRow(m_ofFunction, graph);
    return true;
}

} // namespace batten
