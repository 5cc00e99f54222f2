#include "ui/tools/shape_tool.h"

#include "document/text.h"

#include <batten/editing.h>

#include <QKeyEvent>

namespace batten {
namespace {

/// Nothing while it has no area.
std::optional<CurveSpec> curveIfAny(const Shape& shape)
{
    try {
        return curveOfShape(shape);
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

QString ShapeTool::hint() const
{
    const QString prompt = prompts().at(std::ssize(m_anchors));
    return m_last && m_anchors.size() == 1 && m_typed.isEmpty() ? tr("%1 · Enter repeats the last size").arg(prompt)
                                                                : prompt;
}

void ShapeTool::leave()
{
    m_anchors.clear();
    m_typed.clear();
    m_press.reset();
    m_snapper.clear();
    refresh();
}

void ShapeTool::press(const PointerEvent& event)
{
    m_typed.clear();
    move(event);
    m_press = m_anchors.empty() ? std::optional(event) : std::nullopt;
    take(m_next.value_or(event.position));
}

void ShapeTool::move(const PointerEvent& event)
{
    m_next = m_snapper.resolve(event, event.position, lastAnchor());
    if (!m_anchors.empty() || !m_typed.isEmpty())
        refresh();
}

void ShapeTool::release(const PointerEvent& event)
{
    // A hand that slips while it clicks must not leave a speck of a shape.
    const std::optional<PointerEvent> press = std::exchange(m_press, std::nullopt);
    if (press && (event.pixel - press->pixel).manhattanLength() > 10)
        take(m_snapper.resolve(event, event.position, lastAnchor()));
}

bool ShapeTool::rightClick(const PointerEvent& /*event*/)
{
    const bool idle = m_anchors.empty();
    leave();
    return idle;
}

void ShapeTool::cursorLeft()
{
    m_next.reset();
    m_snapper.clear();
    refresh();
}

bool ShapeTool::wantsKey(const QKeyEvent& event) const
{
    const int key = event.key();
    return m_typed.wants(event) || isEnterKey(key) || key == Qt::Key_Escape || key == Qt::Key_Backspace ||
           (!m_anchors.empty() && (key == Qt::Key_Delete || event.matches(QKeySequence::Undo)));
}

void ShapeTool::key(const QKeyEvent& event)
{
    if (m_typed.wants(event))
        m_typed.take(event);
    else if (isEnterKey(event.key()) && !m_typed.isEmpty())
        enterTyped();
    else if (isEnterKey(event.key()) && m_last && m_anchors.size() == 1)
        add(transformed(m_last->second, Affine::translation(m_anchors[0] - m_last->first)));
    else if (event.key() == Qt::Key_Escape && m_anchors.empty())
        emit finished();
    else if (!isEnterKey(event.key()) && !m_anchors.empty())
        m_anchors.resize(event.key() == Qt::Key_Escape ? 0 : m_anchors.size() - 1);
    refresh();
}

std::optional<Vec2> ShapeTool::typedPosition() const
{
    const Vec2 last = lastAnchor().value_or(m_last ? m_last->first : Vec2{});
    const std::vector<double> lengths = m_typed.lengths();
    if (hasAllAnchors() && !m_typed.isRelativeOrPolar())
        return std::nullopt;
    if (lengths.size() == 1 && !m_anchors.empty())
        return towardCursor(last, m_next, lengths[0]);
    return m_typed.position(last);
}

std::optional<Shape> ShapeTool::pendingShape() const
{
    const std::optional<Vec2> position = m_typed.isEmpty() ? m_next : typedPosition();
    if (!hasAllAnchors())
        return std::nullopt;
    if (position)
        return shapeThrough(m_anchors, *position);
    const std::optional<Shape> shape = shapeOfSizes(m_anchors, m_typed.lengthsWithDecimalCommas());
    return shape ? shape : shapeOfSizes(m_anchors, m_typed.lengths());
}

void ShapeTool::take(Vec2 position)
{
    if (position == lastAnchor())
        return;
    if (!hasAllAnchors())
        m_anchors.push_back(position);
    else if (const std::optional<CurveSpec> spec = curveIfAny(shapeThrough(m_anchors, position)))
        add(*spec);
    refresh();
}

void ShapeTool::enterTyped()
{
    try {
        const std::optional<Shape> shape = pendingShape();
        const std::optional<Vec2> position = typedPosition();
        if (shape) {
            const CurveSpec spec = curveOfShape(*shape);
            add(spec);
            view().reveal(SolvedCurve(spec).looseBounds());
        } else if (position && isWithinLimit(*position)) {
            m_typed.clear();
            take(*position);
            view().reveal({*position, *position});
        } else {
            fail(tr("'%1' does not fit here. %2.").arg(m_typed.text(), prompts().at(std::ssize(m_anchors))));
        }
    } catch (const Error& error) {
        workspace().notify({messageOf(error)});
    }
}

void ShapeTool::add(const CurveSpec& spec)
{
    if (workspace().addCurves(tr("Draw %1").arg(noun()), {{workspace().newAppearance(noun()), spec}}))
        m_last = {m_anchors[0], spec};
    leave();
}

void ShapeTool::paint(CanvasPainter& painter, const QRectF& exposed) const
{
    const std::optional<Shape> shape = pendingShape();
    const std::optional<CurveSpec> spec = shape ? curveIfAny(*shape) : std::nullopt;
    const SolvedCurve solved(spec.value_or(CurveSpec()));
    if (const std::optional<PathView> path = solved.path())
        LinePainter(painter, camera(), exposed, colors().accent, 1.5).add(*path, solved.spanTree());
    const std::optional<Vec2> next = m_typed.isEmpty() ? m_next : typedPosition();
    if (!m_anchors.empty() && (next || m_anchors.size() > 1) && !spec)
        LinePainter(painter, camera(), exposed, colors().accent, 1)
            .add(m_anchors[0], m_anchors.size() > 1 ? m_anchors[1] : next.value_or(Vec2{}));
    for (const Vec2 anchor : m_anchors)
        Marker(painter, MarkerShape::Plus, 5, colors().accent, Qt::transparent).stamp(painter, camera(), anchor);
    if (m_typed.isEmpty())
        m_snapper.paint(painter, shape && spec ? sizeOf(*shape) : QString());
    else
        m_typed.paint(painter, m_next.value_or(lastAnchor().value_or(camera().visible(0).center())));
}

} // namespace batten
