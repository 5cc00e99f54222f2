#include "ui/canvas/relation_marks.h"

#include "ui/widgets/number_text.h"

#include <QCoreApplication>

namespace batten {
namespace {

struct RelationMarks {
    Q_DECLARE_TR_FUNCTIONS(RelationMarks)
};

constexpr double nearEnds = 12; ///< Pixels.
constexpr std::size_t mostJoins = 100;

/// From the middle of an offset to the nearest place on its source.
std::optional<std::pair<Vec2, Vec2>> tieOf(const Document& document, CurveId id, CurveId source)
{
    const std::optional<PathView> own = document.solved(id).path();
    const std::optional<PathView> path = document.solved(source).path();
    if (!own || !path)
        return std::nullopt;
    const Breaks& t = own->breaks();
    const Vec2 from = own->spline()(std::lerp(t.front(), t.back(), 0.35));
    return std::pair(
        from, document.solved(source).spanTree().nearest(*path, from, HUGE_VAL).value_or(NearestPoint{}).position);
}

void paintTie(CanvasPainter& painter, const SceneState& state, const QRectF& exposed, CurveId id,
              const LiveOffset& offset)
{
    const Document& document = state.workspace.document();
    const bool isMet = offset.problem.isEmpty();
    const bool isSelected = state.workspace.selection().contains(id);
    const bool isSourceChosen =
        state.workspace.selection().contains(offset.source) && document.look(offset.source).visible;
    const auto tie = isSelected || !isMet || isSourceChosen ? tieOf(document, id, offset.source) : std::nullopt;
    if (!tie)
        return;
    const QColor color = isMet ? state.colors.muted : state.colors.caution;
    LinePainter(painter, state.camera, exposed, color, 1.2).add(tie->first, tie->second);
    Marker(painter, MarkerShape::Circle, isMet ? 2 : 5, color, color).stamp(painter, state.camera, tie->first);
    if ((state.workspace.selection().current() == id || !isMet) && state.camera.visible(0).contains(tie->first))
        paintLabel(
            painter, state.camera, state.colors, state.camera.toScreen(tie->first),
            (isMet ? RelationMarks::tr("%1 from %2") : RelationMarks::tr("Not %1 from %2"))
                .arg(shownLength(std::abs(offset.distance), document.unit()), document.appearance(offset.source).name));
}

Join joinOf(const Pose& into, const Pose& from, double size)
{
    const Mismatch mismatch = Mismatch::between(into, from);
    return {into.position, mismatch, mismatch.continuity(size, 1e-7 + 1e-13 * norm(into.position) / size)};
}

} // namespace

void paintAxis(CanvasPainter& painter, const Camera& camera, const QRectF& exposed, const QColor& color,
               const MirrorLine& axis, const Box& along)
{
    const auto rangeOf = [&](const Box& box) {
        const Vec2 half = box.extent() / 2;
        const double middle = dot(box.center() - axis.through, axis.direction);
        const double reach = std::abs(half.x * axis.direction.x) + std::abs(half.y * axis.direction.y);
        return std::pair(middle - reach, middle + reach);
    };
    const auto [start, end] = rangeOf(along);
    const auto [low, high] = rangeOf(camera.visible(0));
    const double pixel = 1 / norm(camera.inPixels(axis.direction));
    const double period = 26 * pixel;
    const double first = start + period * std::floor(std::max(low - start, 0.0) / period);
    LinePainter lines(painter, camera, exposed, color, 1);
    for (int i = 0; i < 1000 && first + i * period < std::min(end, high); ++i) {
        const Vec2 from = axis.through + axis.direction * (first + i * period);
        lines.add(from, from + axis.direction * (15 * pixel));
        lines.add(from + axis.direction * (20 * pixel), from + axis.direction * (21 * pixel));
    }
}

void paintAxes(CanvasPainter& painter, const SceneState& state, const QRectF& exposed)
{
    const Document& document = state.workspace.document();
    const CanvasColors& colors = state.colors;
    if (const std::optional<MirrorLine>& next = state.workspace.nextAxis())
        paintAxis(painter, state.camera, exposed, colors.accent, *next, state.camera.visible(0));
    for (const CurveId id : document.relatedIds()) {
        const Relations& relations = document.relations(id);
        if (!relations.symmetry || !document.look(id).visible || relations.symmetry->axis == state.workspace.nextAxis())
            continue;
        const double strength = state.workspace.selection().contains(id) ? 0.9 : 0.5;
        const QColor own = mixed(colors.background, colors.visible(document.look(id).color), strength);
        Box along = document.solved(id).pointTree().bounds();
        along.add(document.solved(id).looseBounds());
        paintAxis(painter, state.camera, exposed, relations.symmetryProblem.isEmpty() ? own : colors.caution,
                  relations.symmetry->axis, state.camera.grown(along, 20));
    }
}

void paintLinks(CanvasPainter& painter, const SceneState& state, const QRectF& exposed)
{
    const Document& document = state.workspace.document();
    if (document.relatedIds().empty())
        return;
    const Marker met(painter, MarkerShape::Circle, 7, state.colors.muted, Qt::transparent);
    const Marker unmet(painter, MarkerShape::Circle, 9, state.colors.caution, withAlpha(state.colors.caution, 90));
    for (const CurveId id : document.relatedIds()) {
        const Relations& relations = document.relations(id);
        if (!document.look(id).visible)
            continue;
        if (relations.offset)
            paintTie(painter, state, exposed, id, *relations.offset);
        for (const Side side : bothSides) {
            if (const std::optional<EndMatch>& match = relations.matchAt(side))
                (match->problem.isEmpty() ? met : unmet)
                    .stamp(painter, state.camera, document.spec(id).points[pointAt(side, document.spec(id))]);
        }
    }
}

std::vector<Join> joinsInView(const Document& document, const Camera& camera)
{
    struct End {
        Pose into;
        double size = 0;
        bool isTaken = false;
    };
    std::vector<Join> joins;
    std::vector<End> ends;
    const Box view = camera.visible(0);
    for (const CurveId id : document.curveIds()) {
        const SolvedCurve& solved = document.solved(id);
        if (!solved.curve() || document.spec(id).settings.closed || !document.look(id).visible ||
            camera.pixelsAcross(solved.looseBounds()) < 2 * nearEnds || !solved.looseBounds().overlaps(view))
            continue;
        for (const Side side : bothSides) {
            const End end{poseInto(*solved.curve(), side), solved.looseBounds().size()};
            const std::optional<EndMatch>& match = document.relations(id).matchAt(side);
            const Curve* source = match ? document.solved(match->anchor.curve).curve() : nullptr;
            if (view.contains(end.into.position) && match && source)
                joins.push_back(
                    joinOf(end.into, match->anchor.poseOn(document.spec(match->anchor.curve), *source), end.size));
            else if (view.contains(end.into.position))
                ends.push_back(end);
        }
    }
    const double reach = nearEnds / camera.scale();
    std::ranges::sort(ends, {}, [](const End& end) { return end.into.position.x; });
    for (auto own = ends.begin(); own != ends.end() && joins.size() < mostJoins; ++own) {
        const auto gapTo = [&](const End& other) {
            return other.isTaken ? HUGE_VAL : camera.reach(nearEnds).between(other.into.position, own->into.position);
        };
        const auto beyond = std::find_if(
            own, ends.end(), [&](const End& other) { return other.into.position.x > own->into.position.x + reach; });
        const auto nearest = std::ranges::min_element(own + 1, beyond, {}, gapTo);
        if (own->isTaken || nearest == beyond || gapTo(*nearest) > reach)
            continue;
        nearest->isTaken = true;
        if (gapTo(End{nearest->into}) == 0 && nearest->into.direction == own->into.direction)
            continue; // A copy that lies on its original.
        joins.push_back(joinOf(own->into, nearest->into.reversed(), std::min(own->size, nearest->size)));
    }
    joins.resize(std::min(joins.size(), mostJoins));
    return joins;
}

QString symbolOf(Continuity continuity)
{
    return QStringList{"G⁰", "G¹", "G²"}[static_cast<int>(continuity)];
}

QString textOf(const Join& join, Unit unit)
{
    QStringList parts{join.continuity ? symbolOf(*join.continuity)
                                      : RelationMarks::tr("Gap %1").arg(shownLength(join.mismatch.gap, unit, 3))};
    if (join.continuity < Continuity::Tangent)
        parts.append(shownNumber(join.mismatch.degrees, 3) + u'°');
    if (join.continuity < Continuity::Curvature)
        parts.append("Δκ " + shownNumber(join.mismatch.curvature, 3));
    return parts.join(" · ");
}

void paintJoins(CanvasPainter& painter, const SceneState& state)
{
    const Document& document = state.workspace.document();
    for (const Join& join : joinsInView(document, state.camera)) {
        const QColor color = join.continuity ? state.colors.ink : state.colors.warning;
        Marker(painter, MarkerShape::Plus, 5, color, Qt::transparent).stamp(painter, state.camera, join.position);
        paintLabel(painter, state.camera, state.colors, state.camera.toScreen(join.position),
                   textOf(join, document.unit()));
    }
}

} // namespace batten
