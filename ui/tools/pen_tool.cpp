#include "ui/tools/pen_tool.h"

#include "ui/canvas/picking.h"
#include "ui/tools/typed_position.h"

#include <batten/curve_spec.h>
#include <batten/editing.h>

#include <QKeyEvent>
namespace batten {

PenTool::PenTool(CanvasView& view) : Tool(view), m_snapper(view)
{
    connect(&document(), &Document::previewEnded, this, [this] {
        if (std::exchange(m_stroke, std::nullopt))
            refresh();
    });
}

QString PenTool::hint() const
{
    if (!m_typed.isEmpty())
        return tr("Type x,y or @dx,dy or @length<angle, then Enter · Esc clears it");
    if (m_target)
        return m_stroke ? tr("Click to close the curve") : tr("Click to continue this curve");
    return m_stroke ? tr("Click or type the next point · Backspace takes one back · Enter ends the curve")
                    : tr("Click to start a curve, or type x,y and press Enter");
}

void PenTool::leave()
{
    finish();
    m_typed.clear();
    cursorLeft();
}

std::optional<PenTool::OpenEnd> PenTool::openEndNear(Vec2 position) const
{
    std::optional<OpenEnd> best;
    for (const CurveId id : document().curveIds()) {
        const CurveSpec& spec = document().spec(id);
        if (!document().isEditable(id) || spec.settings.closed || spec.points.empty())
            continue;
        for (const OpenEnd& end :
             {OpenEnd{id, Side::Start, spec.points.front()}, OpenEnd{id, Side::End, spec.points.back()}}) {
            if (distance(end.position, position) <=
                (best ? distance(best->position, position) : grabRadius / camera().scale()))
                best = end;
        }
    }
    return best;
}

std::optional<Vec2> PenTool::lastPoint() const
{
    if (!m_stroke)
        return std::nullopt;
    const std::vector<Vec2>& points = document().spec(m_stroke->curve).points;
    return m_stroke->growsAtStart() ? points.front() : points.back();
}

std::optional<Vec2> PenTool::closingPointNear(Vec2 position) const
{
    if (!m_stroke)
        return std::nullopt;
    const CurveSpec& spec = document().spec(m_stroke->curve);
    const Vec2 first = m_stroke->growsAtStart() ? spec.points.back() : spec.points.front();
    const bool closes = spec.points.size() >= 3 && !isGraph(spec.settings) &&
                        distance(first, position) <= grabRadius / camera().scale();
    return closes ? std::optional(first) : std::nullopt;
}

void PenTool::press(const PointerEvent& event)
{
    m_typed.clear();
    const std::optional<OpenEnd> end = m_stroke || event.control() ? std::nullopt : openEndNear(event.position);
    if (end) {
        document().commitPreview();
        m_stroke = Stroke{.continued = end};
        show();
    } else if (m_stroke && !event.control() && closingPointNear(event.position)) {
        m_stroke->closed = true;
        show();
        finish();
    } else if (const std::optional<Vec2> last = lastPoint();
               !last || distance(*last, event.position) * camera().scale() > 3) {
        add(m_snapper.resolve(event, event.position, last));
    }
    move(event);
}

void PenTool::move(const PointerEvent& event)
{
    const std::optional<OpenEnd> end = m_stroke ? std::nullopt : openEndNear(event.position);
    const std::optional<Vec2> oldTarget = m_target;
    m_target = event.control() ? std::nullopt : end ? end->position : closingPointNear(event.position);
    if (m_target)
        m_snapper.clear();
    m_next = m_target ? *m_target : m_snapper.resolve(event, event.position, lastPoint());
    if (m_stroke || m_target != oldTarget || !m_typed.isEmpty())
        refresh();
}

void PenTool::doubleClick(const PointerEvent& /*event*/)
{
    finish(); // Its first click has added the point.
}

bool PenTool::rightClick(const PointerEvent& /*event*/)
{
    const bool idle = !m_stroke;
    finish();
    return idle;
}

void PenTool::cursorLeft()
{
    m_next.reset();
    m_target.reset();
    m_snapper.clear();
    refresh();
}

bool PenTool::wantsKey(const QKeyEvent& event) const
{
    const int key = event.key();
    if (key == Qt::Key_Escape || key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Backspace)
        return true;
    if (m_stroke && (event.matches(QKeySequence::Undo) || key == Qt::Key_Delete))
        return true;
    const QString allowed = m_typed.isEmpty() ? "0123456789@-." : "0123456789-+.,;<eE ";
    const bool isShortcut =
        event.modifiers().testFlag(Qt::ControlModifier) && !event.modifiers().testFlag(Qt::AltModifier);
    return !isShortcut && event.text().size() == 1 && allowed.contains(event.text());
}

void PenTool::key(const QKeyEvent& event)
{
    const int key = event.key();
    const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
    const bool back = key == Qt::Key_Backspace || key == Qt::Key_Delete || event.matches(QKeySequence::Undo);
    if (!enter && !back && key != Qt::Key_Escape)
        m_typed += event.text();
    else if (!m_typed.isEmpty() && enter)
        enterTyped();
    else if (!m_typed.isEmpty())
        m_typed.chop(back ? 1 : m_typed.size());
    else if (back)
        takeBack();
    else if (m_stroke)
        finish();
    else if (!enter)
        emit finished();
    refresh();
}

void PenTool::enterTyped()
{
    const std::optional<Vec2> position = readTypedPosition(m_typed, lastPoint().value_or(Vec2{}));
    if (!position) {
        workspace().notify({tr("'%1' is not a position. Type x,y or @dx,dy or @length<angle.").arg(m_typed)});
        return;
    }
    if (!isWithinLimit(*position)) {
        workspace().notify({tr("'%1' is past the limit of 1e100.").arg(m_typed)});
        return;
    }
    m_typed.clear();
    m_next.reset();
    add(*position);
    if (m_stroke && !camera().visible(-10).contains(*position)) {
        Box wanted = camera().visible(-60);
        wanted.add(*position);
        view().fit(wanted);
    }
}

void PenTool::add(Vec2 position)
{
    if (lastPoint() == position)
        return;
    if (!m_stroke) {
        document().commitPreview();
        m_stroke = Stroke();
    }
    m_stroke->added.push_back(position);
    show();
}

void PenTool::takeBack()
{
    if (!m_stroke)
        return;
    if (m_stroke->added.size() > (m_stroke->continued ? 0U : 1U)) {
        m_stroke->added.pop_back();
        show();
    } else {
        document().cancelPreview();
    }
}

void PenTool::show()
{
    if (!m_stroke)
        return;
    Stroke& stroke = *m_stroke;
    const bool shown = workspace().preview(tr("Draw Curve"), [&](Edit& edit) {
        CurveSpec spec = stroke.continued ? document().spec(stroke.continued->curve) : CurveSpec();
        for (const Vec2& point : stroke.added) {
            const std::size_t index = stroke.growsAtStart() ? 0 : spec.points.size();
            const bool isFirst = &point == stroke.added.data();
            spec = (isFirst ? withPointAdded : withPointInserted)(std::move(spec), index, point);
        }
        if (stroke.added.empty())
            spec = withClosed(std::move(spec), stroke.closed);
        spec.settings.closed = stroke.closed;
        if (stroke.continued)
            edit.setSpec(stroke.curve = stroke.continued->curve, spec);
        else
            stroke.curve = edit.addCurve({document().newAppearance(), std::move(spec)});
    });
    if (shown)
        selection().selectCurves({stroke.curve});
}

void PenTool::finish()
{
    if (m_stroke)
        document().commitPreview();
}

void PenTool::paintGhost(CanvasPainter& painter, const QRectF& exposed, Vec2 next) const
{
    if (!m_stroke)
        return;
    const CurveSpec& whole = document().spec(m_stroke->curve);
    const bool atStart = m_stroke->growsAtStart();
    CurveSpec ghost;
    if (constexpr std::size_t tail = 200; whole.points.size() <= tail) {
        ghost = m_stroke->added.empty() ? withClosed(whole, m_target.has_value()) : whole;
        ghost.settings.closed = m_target.has_value();
    } else { // A new point changes only the spans near it.
        const auto part = atStart ? std::span(whole.points).first(tail) : std::span(whole.points).last(tail);
        ghost.points.assign(part.begin(), part.end());
    }
    if (!ghost.settings.closed)
        ghost = (m_stroke->added.empty() ? withPointAdded : withPointInserted)(ghost, atStart ? 0 : ghost.points.size(),
                                                                               next);
    const SolvedCurve solved(ghost);
    const QColor color =
        mixed(colors().background, colors().visible(document().appearance(m_stroke->curve).color), 0.65);
    if (solved.path())
        LinePainter(painter, camera(), exposed, color, 1.5).add(*solved.path(), solved.spanTree());
    Marker(painter, MarkerShape::Circle, 3.5, color, colors().background).stamp(painter, camera(), next);
}

void PenTool::paint(CanvasPainter& painter, const QRectF& exposed) const
{
    const std::optional<Vec2> typed = readTypedPosition(m_typed, lastPoint().value_or(Vec2{}));
    if (const std::optional<Vec2> next = typed ? typed : m_next)
        paintGhost(painter, exposed, *next);
    if (m_target)
        Marker(painter, MarkerShape::Circle, 8, colors().accent, withAlpha(colors().accent, 45))
            .stamp(painter, camera(), *m_target);
    if (m_typed.isEmpty())
        m_snapper.paint(painter);
    else
        paintLabel(painter, camera(), colors(), camera().toScreen(m_next.value_or(lastPoint().value_or(Vec2{}))),
                   m_typed + u'▏');
}

} // namespace batten
