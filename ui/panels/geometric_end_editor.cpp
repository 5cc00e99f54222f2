#include "ui/panels/geometric_end_editor.h"

#include "ui/widgets/forms.h"

#include <batten/measures.h>

namespace batten {

GeometricEndEditor::GeometricEndEditor(Workspace& workspace, Side side, QWidget* parent)
    : Section(workspace, {}, parent), m_side(side)
{
    const QString name = side == Side::Start ? tr("Start") : tr("End");
    m_kind = makeCombo(tr("%1 condition").arg(name), tr("What the curve must do at this end."));
    m_kind->addItems({tr("Automatic"), tr("Natural"), tr("Angle"), tr("Curvature")});
    const QStringList tips{{},
                           tr("The curve straightens out, like the free end of a batten."),
                           tr("You give the direction."),
                           tr("You give how sharply it bends.")};
    for (int index = 0; index < m_kind->count(); ++index)
        m_kind->setItemData(index, tips[index], Qt::ToolTipRole);
    m_angle = makeAngleField(tr("%1 angle").arg(name));
    m_angle->setToolTip(
        tr("The direction of travel, in degrees anticlockwise from +x. A grey value is solved; type one to fix it."));
    m_curvature = new NumberField(tr("%1 curvature").arg(name), "κ");
    m_radius = makeLengthField(tr("%1 radius").arg(name), "R");
    m_radius->setAccepted([](double radius) { return std::isfinite(1 / radius); });
    m_radius->allowBlank("∞");
    m_bendRow = makeRow({m_curvature, m_radius});
    m_bendRow->setToolTip(
        tr("The curvature, and the same as a radius. Both are positive where the curve turns left. Grey "
           "values are solved; type one to fix it."));
    addRow(tr("Condition"), m_kind);
    addRow(tr("Angle"), m_angle);
    addRow(tr("Curvature"), m_bendRow);

    const auto bindTo = [this](NumberField* field, EndCondition (*conditionOf)(double)) {
        bind(field, tr("Change End Condition"), [this, field, conditionOf](Edit& edit) {
            Settings settings = spec().settings;
            conditionsAt(settings, m_side) = {conditionOf(field->number())};
            edit.setSettings(id(), std::move(settings));
        });
    };
    bindTo(m_angle, EndCondition::angle);
    bindTo(m_curvature, EndCondition::curvature);
    bindTo(m_radius, [](double radius) { return EndCondition::curvature(radius == 0 ? 0 : 1 / radius); });
    connect(m_kind, &QComboBox::activated, this, [this](int index) { changeKind(static_cast<Kind>(index)); });
}

GeometricEndEditor::Kind GeometricEndEditor::kind() const
{
    const EndCondition* condition = heededCondition(spec().settings, m_side);
    if (!condition || condition->kind == EndCondition::Kind::Natural)
        return condition ? Kind::Natural : Kind::Own;
    return condition->kind == EndCondition::Kind::Curvature ? Kind::Curvature : Kind::Angle;
}

double GeometricEndEditor::angle() const
{
    const EndCondition* condition = heededCondition(spec().settings, m_side);
    if (condition && condition->kind == EndCondition::Kind::Angle)
        return condition->degrees;
    return curve() ? degreesOf(derivativeAt(*curve(), m_side, 1)) : 0;
}

double GeometricEndEditor::curvature() const
{
    if (kind() == Kind::Curvature || kind() == Kind::Natural)
        return heededCondition(spec().settings, m_side)->bend;
    if (!curve())
        return 0;
    const double solved = curvatureAt(curve()->spline(), placeOfEnd(curve()->spline(), m_side));
    return std::abs(solved * signedEndStep(*curve(), m_side)) < 1e-11 ? 0 : solved;
}

void GeometricEndEditor::changeKind(Kind next)
{
    if (next == kind() && next != Kind::Own) // Choosing that one also clears what the method ignores.
        return;
    const std::array<std::vector<EndCondition>, 4> byKind{
        {{}, {EndCondition::natural()}, {EndCondition::angle(angle())}, {EndCondition::curvature(curvature())}}};
    editSettings(tr("Change End Condition"),
                 [&](Settings& settings) { conditionsAt(settings, m_side) = byKind[static_cast<std::size_t>(next)]; });
}

bool GeometricEndEditor::refresh()
{
    const MethodInfo& method = infoOf(spec().settings.method);
    if (method.ends != EndRule::Geometric)
        return false;
    offerItem(*m_kind, static_cast<int>(Kind::Curvature), method.takesCurvature);
    m_kind->setItemData(0, translatedFromLibrary(method.ownEnd), Qt::ToolTipRole);
    m_kind->setCurrentIndex(static_cast<int>(kind()));
    m_angle->setValue(angle());
    m_angle->setGreyed(kind() != Kind::Angle);
    m_curvature->setValue(curvature());
    m_radius->setValue(curvature() == 0 ? std::nullopt : std::optional(1 / curvature()));
    for (NumberField* field : {m_curvature, m_radius})
        field->setGreyed(kind() != Kind::Curvature);
    showRow(m_bendRow, method.takesCurvature);
    return true;
}

} // namespace batten
