#include "ui/tools/pen_tool.h"

#include "ui/canvas/picking.h"
#include "ui/commands/graph_commands.h"
#include "ui/widgets/number_text.h"

#include <batten/editing.h>
#include <batten/renumbering.h>

#include <QKeyEvent>

namespace batten {

PenTool::PenTool(CanvasView& view) : Tool(view), m_snapper(view), m_typed(view)
{
    connect(&document(), &Document::previewEnded, this, [this] {
        m_isAtCorner.reset();
        m_arcEnd.reset();
        if (std::exchange(m_stroke, std::nullopt))
            refresh();
    });
}

void PenTool::setKind(SpanKind kind)
{
    m_arcsAreTangent = !(kind == SpanKind::Arc && arcDirection());
    m_kind = kind;
    m_arcEnd.reset();
    refresh();
}

QString PenTool::hint() const
{
    if (m_arcEnd)
        return tr("Click a place on the arc, or point to a side and type its radius · Backspace takes its end back");
    if (!m_typed.isEmpty())
        return tr("Type x,y or @dx,dy or @length<angle, or a length toward the cursor, then Enter · Esc clears it");
    if (m_target)
        return m_stroke ? tr("Click to close the curve") : tr("Click to continue this curve");
    if (workspace().nextAxis())
        return m_stroke ? tr("Click or type the next point of one half · A point on the mirror line closes the curve · "
                             "Enter ends it")
                        : tr("Click to start one half of the curve, best on the mirror line");
    if (!m_stroke) {
        return QStringList{
            tr("Click to start a curve, or type x,y and press Enter"),
            tr("Click to start a line, or type x,y and press Enter"),
            tr("Click to start an arc, or type x,y · Click the end of a curve for a tangent arc")}[static_cast<int>(
            m_kind)];
    }
    if (m_kind != SpanKind::Arc)
        return tr(
            "Click or type the next point · P, L, A: free, line, arc · C, S: corner, smooth · Enter ends the curve");
    return arcDirection()
               ? tr("Click or type the end of the tangent arc · A: by three points · P, L: free, line · Enter ends")
               : tr("Click or type the end of the arc · P, L: free, line · Enter ends the curve");
}

void PenTool::leave()
{
    finish();
    workspace().setNextAxis({});
    m_typed.clear();
    cursorLeft();
}

std::optional<PenTool::OpenEnd> PenTool::openEndNear(Vec2 position) const
{
    // A line that starts on the end of another layer's must not become part of that.
    const Layer* layer = workspace().activeLayer();
    std::optional<OpenEnd> best;
    for (const CurveId id : document().curveIds()) {
        const CurveSpec& spec = document().spec(id);
        if (!document().isEditable(id) || !document().hasOwnPoints(id) || workspace().nextAxis() ||
            spec.settings.closed || spec.points.empty() ||
            document().appearance(id).layer != (layer ? layer->id : LayerId{}))
            continue;
        for (const OpenEnd& end :
             {OpenEnd{id, Side::Start, spec.points.front()}, OpenEnd{id, Side::End, spec.points.back()}}) {
            if (camera().pixelsBetween(end.position, position) <=
                (best ? camera().pixelsBetween(best->position, position) : grabRadius))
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
    return m_stroke->side() == Side::Start ? points.front() : points.back();
}

std::optional<Vec2> PenTool::closingPoint() const
{
    if (!m_stroke)
        return std::nullopt;
    const CurveSpec& spec = document().spec(m_stroke->curve);
    const std::size_t fewest = m_kind == SpanKind::Arc || hasArcs(spec) ? 2 : 3;
    if (spec.points.size() < fewest || isGraph(spec.settings))
        return std::nullopt;
    return m_stroke->side() == Side::Start ? spec.points.back() : spec.points.front();
}

std::optional<Vec2> PenTool::arcDirection() const
{
    const Curve* curve = m_stroke ? document().solved(m_stroke->curve).curve() : nullptr;
    if (!m_stroke || !curve || m_kind != SpanKind::Arc || !m_arcsAreTangent || m_isAtCorner == true)
        return std::nullopt;
    const Vec2 onward = -handleAt(*curve, m_stroke->side());
    return onward == Vec2{} ? std::nullopt : std::optional(onward);
}

PenStep PenTool::stepTo(Vec2 position) const
{
    const Vec2 from = lastPoint().value_or(position);
    const Vec2 to = m_arcEnd.value_or(position);
    PenStep step{to, {}, m_isAtCorner, to == closingPoint()};
    if (m_arcEnd) {
        step.bulge = Arc::through(from, position, to).bulge;
    } else if (const std::optional<Vec2> direction = arcDirection()) {
        step.bulge = Arc::leaving(from, *direction, to).bulge;
        step.startsAtCorner = false;
    } else if (m_kind != SpanKind::Free) {
        step.bulge = 0;
    }
    return step;
}

std::optional<PenStep> PenTool::typedStep() const
{
    const Vec2 from = lastPoint().value_or(Vec2{});
    const std::vector<double> lengths = m_typed.lengths();
    if (lengths.size() != 1 || !m_stroke) {
        const std::optional<Vec2> position = m_typed.position(from);
        const Vec2 other = closingPoint().value_or(from); // Steps that add up to a loop miss it by their rounding.
        const bool returns = position && distance(*position, other) <= 1e-12 * (norm(from) + norm(other));
        return position ? std::optional(stepTo(returns ? other : *position)) : std::nullopt;
    }
    if (!m_arcEnd)
        return stepTo(towardCursor(from, m_next, lengths[0]));
    PenStep step = stepTo(m_next.value_or(from));
    try { // The cursor chooses the side, and a negative radius the longer way round, as in G-code.
        const double side = step.bulge.value_or(0) < 0 ? -1 : 1;
        const CurveSpec arc{.points = {from, *m_arcEnd}, .bulges = {{0, side * (lengths[0] < 0 ? 2 : 0.5)}}};
        step.bulge = withArcRadius(arc, 0, std::abs(lengths[0])).bulges.at(0);
        return step;
    } catch (const Error&) {
        return std::nullopt;
    }
}

void PenTool::press(const PointerEvent& event)
{
    m_typed.clear();
    move(event);
    const std::optional<OpenEnd> end = m_stroke || event.control() ? std::nullopt : openEndNear(event.position);
    if (end) {
        document().commitPreview();
        m_stroke = Stroke{.continued = end};
        show();
    } else if (const std::optional<Vec2> last = lastPoint();
               !last || camera().pixelsBetween(*last, event.position) > 3) {
        add(stepTo(m_next.value_or(event.position)));
    }
    move(event);
}

void PenTool::move(const PointerEvent& event)
{
    const std::optional<OpenEnd> end = m_stroke ? std::nullopt : openEndNear(event.position);
    const std::optional<Vec2> target = end ? end->position : closingPoint();
    const bool isNear = target && camera().reach(grabRadius).spans(*target, event.position);
    const std::optional<Vec2> oldTarget =
        std::exchange(m_target, isNear && !event.control() && !m_arcEnd ? target : std::nullopt);
    if (m_target)
        m_snapper.clear();
    m_next = m_target ? *m_target : m_snapper.resolve(event, event.position, m_arcEnd ? std::nullopt : lastPoint());
    if (m_stroke || m_target != oldTarget || !m_typed.isEmpty())
        refresh();
}

void PenTool::doubleClick(const PointerEvent& /*event*/)
{
    if (!m_arcEnd)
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
    if (m_typed.wants(event) || isEnterKey(key) || key == Qt::Key_Escape || key == Qt::Key_Backspace)
        return true;
    const bool marksPoint = (key == Qt::Key_C || key == Qt::Key_S) && event.modifiers() == Qt::NoModifier;
    return m_stroke && (marksPoint || event.matches(QKeySequence::Undo) || key == Qt::Key_Delete);
}

void PenTool::key(const QKeyEvent& event)
{
    const int key = event.key();
    if (m_typed.wants(event))
        m_typed.take(event);
    else if (!m_typed.isEmpty() && isEnterKey(key))
        enterTyped();
    else if (key == Qt::Key_C || key == Qt::Key_S)
        m_isAtCorner = key == Qt::Key_C;
    else if (key != Qt::Key_Escape && !isEnterKey(key))
        takeBack();
    else if (m_stroke)
        finish();
    else if (key == Qt::Key_Escape)
        emit finished();
    refresh();
}

void PenTool::enterTyped()
{
    const std::optional<PenStep> step = typedStep();
    if (!step && m_arcEnd) {
        const double least = distance(lastPoint().value_or(Vec2{}), *m_arcEnd) / 2;
        workspace().notify({tr("'%1' is not a radius of at least %2, nor a position.")
                                .arg(m_typed.text(), shownLength(least, document().unit()))});
    } else if (!step) {
        workspace().notify({tr("'%1' is not a position. Type x,y or @dx,dy or @length<angle.").arg(m_typed.text())});
    } else if (!isWithinLimit(step->position)) {
        workspace().notify({tr("'%1' is past the limit of 1e100.").arg(m_typed.text())});
    } else {
        m_typed.clear();
        add(*step);
        view().reveal({step->position, step->position});
    }
}

void PenTool::add(const PenStep& step)
{
    if (lastPoint() == step.position)
        return;
    if (m_stroke && m_kind == SpanKind::Arc && !m_arcEnd && !arcDirection()) {
        m_arcEnd = step.position;
        return;
    }
    if (!m_stroke) {
        document().commitPreview();
        m_stroke = Stroke{.axis = workspace().nextAxis()};
    }
    m_stroke->steps.push_back(step);
    m_isAtCorner.reset();
    m_arcEnd.reset();
    m_arcsAreTangent = true;
    show();
    if (m_stroke && document().spec(m_stroke->curve).settings.closed) // A symmetric one closes on its axis.
        finish();
}

void PenTool::takeBack()
{
    if (!m_stroke || std::exchange(m_arcEnd, std::nullopt))
        return;
    if (m_stroke->steps.size() > (m_stroke->continued ? 0U : 1U)) {
        m_isAtCorner = m_stroke->steps.back().startsAtCorner;
        m_stroke->steps.pop_back();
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
    const bool shown = workspace().preview(stroke.gesture, [&](Edit& edit) {
        if (stroke.axis || (stroke.continued && document().relations(stroke.continued->curve).symmetry)) {
            drawSymmetric(edit, stroke);
            return;
        }
        CurveSpec spec = stroke.continued ? document().spec(stroke.continued->curve) : CurveSpec();
        for (const PenStep& step : stroke.steps)
            spec = withStep(std::move(spec), stroke.side(), step);
        if (!stroke.continued)
            spec = asDrawnIn(document().unit(), std::move(spec));
        if (stroke.continued)
            edit.setSpec(stroke.curve = stroke.continued->curve, spec);
        else
            stroke.curve = edit.addCurve({workspace().newAppearance(), std::move(spec)});
    });
    if (shown)
        selection().selectCurves({stroke.curve});
}

void PenTool::drawSymmetric(Edit& edit, Stroke& stroke) const
{
    std::span<const PenStep> steps = stroke.steps;
    if (stroke.continued) {
        stroke.curve = stroke.continued->curve;
    } else {
        const auto [spec, symmetry] = mirrored({{steps[0].position}}, stroke.axis.value_or(MirrorLine()));
        stroke.curve = edit.addCurve({workspace().newAppearance(), spec, {}, {symmetry}});
        steps = steps.subspan(1);
    }
    for (const PenStep& step : steps)
        edit.setSpec(stroke.curve, withStep(document().spec(stroke.curve), stroke.side(), step));
}

void PenTool::finish()
{
    if (!m_stroke)
        return;
    workspace().setNextAxis({});
    // A point is a curve yet to be; but of a line that was started and dropped, nothing should be left.
    if (m_kind != SpanKind::Free && !m_stroke->continued && m_stroke->steps.size() == 1)
        document().cancelPreview();
    else
        document().commitPreview();
}

void PenTool::paintGhost(CanvasPainter& painter, const QRectF& exposed, const PenStep& step) const
{
    if (!m_stroke || lastPoint() == step.position)
        return;
    const CurveSpec& whole = document().spec(m_stroke->curve);
    const Side side = m_stroke->side();
    constexpr std::size_t tail = 200; // A new point changes only the spans near it.
    const std::size_t count = whole.points.size();
    PenStep next = step;
    next.closes = step.closes && count <= tail;
    CurveSpec ghost = count <= tail ? whole : pointsFrom(whole, side == Side::Start ? 0 : count - tail, tail);
    ghost = withStep(std::move(ghost), side, next);
    const std::optional<Symmetry>& symmetry = document().relations(m_stroke->curve).symmetry;
    const std::optional<SymmetricCurve> both =
        symmetry && count <= tail ? keptSymmetric(whole, *symmetry, ghost) : std::nullopt;
    const SolvedCurve solved(both ? both->spec : ghost);
    const QColor color = mixed(colors().background, colors().visible(document().look(m_stroke->curve).color), 0.65);
    if (const std::optional<PathView> path = solved.path())
        LinePainter(painter, camera(), exposed, color, 1.5).add(*path, solved.spanTree());
    Marker(painter, MarkerShape::Circle, 3.5, color, colors().background).stamp(painter, camera(), step.position);
}

QString PenTool::sizeOf(const PenStep& step) const
{
    const Arc arc{lastPoint().value_or(step.position), step.position, step.bulge.value_or(0)};
    if (!step.bulge || arc.from == arc.to)
        return {};
    if (!arc.isLine())
        return tr("R %1").arg(shownLength(arc.radius(), document().unit(), 5));
    return shownLength(arc.length(), document().unit(), 5) + "  ∠ " + shownNumber(degreesOf(arc.to - arc.from), 4) +
           u'°';
}

void PenTool::paint(CanvasPainter& painter, const QRectF& exposed) const
{
    const std::optional<PenStep> typed = m_typed.isEmpty() ? std::nullopt : typedStep();
    const std::optional<PenStep> step = typed || !m_next ? typed : stepTo(*m_next);
    if (step)
        paintGhost(painter, exposed, *step);
    if (m_target)
        Marker(painter, MarkerShape::Circle, 8, colors().accent, withAlpha(colors().accent, 45))
            .stamp(painter, camera(), *m_target);
    if (m_typed.isEmpty())
        m_snapper.paint(painter, step && !m_target ? sizeOf(*step) : QString());
    else
        m_typed.paint(painter, m_next.value_or(lastPoint().value_or(Vec2{})));
}

} // namespace batten
