#include "ui/panels/span_section.h"

#include "ui/commands/span_commands.h"
#include "ui/widgets/forms.h"

#include <batten/shapes.h>

#include <numbers>

namespace batten {

SpanSection::SpanSection(Workspace& workspace, QWidget* parent)
    : Section(workspace, tr("Span"), parent),
      m_kind(makeCombo(tr("Kind of span"), tr("The method shapes a free span. Lines and arcs are exact."))),
      m_length(makeLengthField(tr("Span length"), "↔")), m_angle(makeAngleField(tr("Span angle"))),
      m_radius(makeLengthField(tr("Span radius"), "R"))
{
    m_kind->addItems({tr("Free"), tr("Line"), tr("Arc")});
    m_length->setToolTip(tr("The end of a line moves. An arc keeps both its ends."));
    m_angle->setToolTip(tr("The direction of a line, or how far an arc turns: in degrees anticlockwise."));
    m_radius->setToolTip(tr("A rounded corner stays tangent to its lines. Any other arc keeps its ends."));
    m_length->setAccepted(isPositive);
    m_radius->setAccepted(isPositive);
    m_angle->setAccepted(
        [this](double degrees) { return arc().isLine() || (degrees != 0 && std::abs(degrees) <= 359.999); });
    addRow(tr("Kind"), m_kind);
    addRow(tr("Length"), m_length);
    addRow(tr("Angle"), m_angle);
    addRow(tr("Radius"), m_radius);

    connect(m_kind, &QComboBox::activated, this, [this](int index) {
        this->workspace().selection().selectSpan(id(), m_span);
        setKindOfSpans(this->workspace(), static_cast<SpanKind>(index));
        refresh();
    });
    bind(m_length, tr("Change Length"), [this](Edit& edit) {
        if (arc().isLine())
            moveEndTo(edit, arc().from + arc().direction(0) * m_length->number());
        else
            edit.setSpec(id(), withArcLength(spec(), m_span, m_length->number()));
    });
    bind(m_angle, tr("Change Angle"), [this](Edit& edit) {
        const Vec2 half = directionAt(m_angle->number() / 2);
        if (arc().isLine())
            moveEndTo(edit, arc().from + directionAt(m_angle->number()) * arc().length());
        else
            edit.setBulge(id(), m_span, half.y / (1 + half.x));
    });
    bind(m_radius, tr("Change Radius"),
         [this](Edit& edit) { edit.setSpec(id(), withArcRadius(spec(), m_span, m_radius->number())); });
}

Arc SpanSection::arc() const
{
    return lineOrArcOf(spec(), m_span).value_or(Arc());
}

void SpanSection::moveEndTo(Edit& edit, Vec2 position) const
{
    edit.movePoints(id(), {(m_span + 1) % spec().points.size()}, {position});
}

bool SpanSection::refresh()
{
    const bool isLone = spanCountOf(spec()) == 1 && !hasFreeSpans(spec()) && workspace().selection().points().empty();
    const std::optional<std::size_t> span = isLone ? 0 : workspace().selection().span();
    if (!span)
        return false;
    m_span = *span;
    setTitle(tr("Span %1 of %2").arg(m_span + 1).arg(spanCountOf(spec())));
    const SpanKind kind = kindOfSpan(spec(), m_span);
    m_kind->setCurrentIndex(static_cast<int>(kind));

    // Half a circle has no size of its own.
    const std::optional<Shape> shape =
        m_length->isEditing() || m_angle->isEditing() || m_radius->isEditing() ? std::nullopt : shapeOf(spec());
    const Arc shown = arc();
    const bool hasSize = shown.from != shown.to && !(shape && std::holds_alternative<Circle>(*shape));
    if (hasSize) {
        m_length->setValue(shown.length());
        m_angle->setValue(shown.isLine() ? degreesOf(shown.to - shown.from) : shown.sweep() / std::numbers::pi * 180);
        m_radius->setValue(shown.isLine() ? 0 : shown.radius());
    }
    showRow(m_length, hasSize);
    showRow(m_angle, hasSize);
    showRow(m_radius, hasSize && kind == SpanKind::Arc);
    return true;
}

} // namespace batten
