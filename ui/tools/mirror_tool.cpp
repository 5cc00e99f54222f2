#include "ui/tools/mirror_tool.h"

#include "ui/canvas/relation_marks.h"
#include "ui/commands/relation_commands.h"

#include <batten/editing.h>

#include <QKeyEvent>

namespace batten {

void MirrorTool::prepare(Line line, Result result)
{
    leave();
    m_line = line;
    m_result = result;
}

QString MirrorTool::hint() const
{
    if (m_first)
        return tr("Click or type a second place on the mirror line · Shift holds it to 15° steps · Esc goes back");
    const QString prompt = m_line == Line::TwoClicks  ? tr("Click or type two places on the mirror line")
                           : m_line == Line::Vertical ? tr("Click where the mirror line goes, or type its x")
                                                      : tr("Click where the mirror line goes, or type its y");
    return selection().curves().empty() ? tr("%1 · Then draw one half of the curve").arg(prompt) : prompt;
}

double MirrorTool::reach() const
{
    return grabRadius / norm(camera().inPixels(leftOf(m_axis.value_or(MirrorLine()).direction)));
}

void MirrorTool::leave()
{
    m_first.reset();
    m_cursor.reset();
    m_typed.clear();
    m_snapper.clear();
    show({});
}

void MirrorTool::move(const PointerEvent& event)
{
    m_cursor = m_snapper.resolve(event, event.position, m_first);
    const QPointF origin = camera().toScreen(Vec2{}) - event.pixel;
    if (!event.control() && !event.shift() && !m_snapper.hasCaught()) // To the axes of the drawing.
        m_cursor = Vec2{std::abs(origin.x()) <= grabRadius ? 0 : m_cursor->x,
                        std::abs(origin.y()) <= grabRadius ? 0 : m_cursor->y};
    aim();
}

void MirrorTool::press(const PointerEvent& event)
{
    m_typed.clear();
    move(event);
    take();
}

std::optional<Vec2> MirrorTool::wantedPlace() const
{
    if (m_typed.isEmpty())
        return m_cursor;
    const std::vector<double> withCommas = m_typed.lengthsWithDecimalCommas();
    const std::vector<double> lengths = withCommas.size() == 1 ? withCommas : m_typed.lengths();
    const std::optional<Vec2> place = m_line != Line::TwoClicks && lengths.size() == 1
                                          ? Vec2{lengths[0], lengths[0]}
                                          : m_typed.position(m_first.value_or(Vec2{}));
    return place && isWithinLimit(*place) ? place : std::nullopt;
}

void MirrorTool::aim()
{
    const std::optional<Vec2> place = wantedPlace();
    if (place && m_line == Line::Vertical)
        show(MirrorLine{{place->x, 0}, {0, 1}});
    else if (place && m_line == Line::Horizontal)
        show(MirrorLine{{0, place->y}, {1, 0}});
    else
        show(place && m_first && m_first != place ? std::optional(MirrorLine::between(*m_first, *place))
                                                  : std::nullopt);
}

void MirrorTool::take()
{
    const std::optional<Vec2> place = wantedPlace();
    if (!place) {
        workspace().notify({tr("'%1' is no place for the mirror line.").arg(m_typed.text())});
        return;
    }
    m_typed.clear();
    if (m_axis)
        apply();
    else
        m_first = place;
    refresh();
}

void MirrorTool::show(std::optional<MirrorLine> axis)
{
    constexpr std::size_t mostPoints = 20'000; // With more, the cursor would lag.
    m_axis = axis;
    m_ghosts.clear();
    std::size_t points = 0;
    for (const CurveId id : selection().editableCurves()) {
        const CurveSpec& spec = document().spec(id);
        if (!axis || (points += spec.points.size()) > mostPoints)
            break;
        try {
            m_ghosts.emplace_back(m_result == Result::Copy ? transformed(spec, axis->reflection())
                                                           : madeSymmetric(spec, *axis, reach()).spec);
        } catch (const Error&) {
            // A click will say why.
        }
    }
    refresh();
}

void MirrorTool::apply()
{
    const MirrorLine axis = m_axis.value_or(MirrorLine());
    if (selection().editableCurves().empty()) {
        emit wantsPen(axis);
        return;
    }
    if (m_result == Result::Copy)
        addMirroredCopies(workspace(), axis);
    else
        makeSelectionSymmetric(workspace(), axis, reach());
    emit finished();
    view().revealSelection();
}

bool MirrorTool::wantsKey(const QKeyEvent& event) const
{
    return event.key() == Qt::Key_Escape || m_typed.wants(event) || (isEnterKey(event.key()) && !m_typed.isEmpty());
}

void MirrorTool::key(const QKeyEvent& event)
{
    if (m_typed.wants(event)) {
        m_typed.take(event);
        aim();
    } else if (isEnterKey(event.key())) {
        take();
    } else if (m_first) {
        leave();
    } else {
        emit finished();
    }
}

void MirrorTool::paint(CanvasPainter& painter, const QRectF& exposed) const
{
    if (m_axis)
        paintAxis(painter, camera(), exposed, colors().accent, *m_axis, camera().visible(0));
    for (const SolvedCurve& ghost : m_ghosts) {
        if (const std::optional<PathView> path = ghost.path())
            LinePainter(painter, camera(), exposed, mixed(colors().background, colors().accent, 0.6), 1.5)
                .add(*path, ghost.spanTree());
    }
    if (m_first)
        Marker(painter, MarkerShape::Circle, 3, colors().accent, colors().background)
            .stamp(painter, camera(), *m_first);
    if (m_typed.isEmpty())
        m_snapper.paint(painter);
    else
        m_typed.paint(painter, m_cursor.value_or(camera().visible(0).center()));
}

} // namespace batten
