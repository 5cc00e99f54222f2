#include "ui/tools/snapper.h"

#include "ui/canvas/grid.h"
#include "ui/canvas/picking.h"
#include "ui/widgets/number_text.h"

namespace batten {
namespace {

constexpr double snapRadius = 9;

/// `step` is a round number. Dividing by its inverse gives 0.3 where multiplying would give 0.30000000000000004.
double roundedTo(double value, double step)
{
    const double count = std::round(value / step);
    return step < 1 ? count / std::round(1 / step) : count * step;
}

Vec2 roundedTo(Vec2 point, Vec2 step)
{
    return {roundedTo(point.x, step.x), roundedTo(point.y, step.y)};
}

Vec2 nearestCrossing(Vec2 point, const Camera& camera, const Axes& axes)
{
    Vec2 crossing = roundedTo(point, camera.gridStep());
    for (const Qt::Orientation axis : {Qt::Horizontal, Qt::Vertical}) {
        double Vec2::*const along = axis == Qt::Horizontal ? &Vec2::x : &Vec2::y;
        const std::vector<GridLine> lines = gridLines(camera, axes, axis);
        if ((axis == Qt::Horizontal ? axes.x : axes.y).isLogarithmic && !lines.empty())
            crossing.*along = std::ranges::min(lines, {}, [&](const GridLine& line) {
                                  return std::abs(line.value - point.*along);
                              }).value;
    }
    return crossing;
}

/// The place that looks nearest to `wanted` on a ray from `origin` at a multiple of 15°, a round distance along it.
/// Where the view is stretched so far that those rays crowd together, only the level and upright ones count.
Vec2 onNearestRay(Vec2 wanted, Vec2 origin, const Camera& camera, Vec2 step)
{
    const Vec2 seen = camera.inPixels(wanted - origin);
    const int degrees = camera.stretch() > 20 || camera.stretch() < 0.05 ? 90 : 15;
    const auto pixelsAlong = [&](Vec2 direction) { return dot(seen, normalized(camera.inPixels(direction))); };
    Vec2 best{1, 0};
    for (int angle = degrees; angle < 360; angle += degrees)
        best = pixelsAlong(directionAt(angle)) > pixelsAlong(best) ? directionAt(angle) : best;
    return origin + best * roundedTo(pixelsAlong(best) / norm(camera.inPixels(best)), best.y == 0 ? step.x
                                                                                      : best.x == 0
                                                                                          ? step.y
                                                                                          : std::min(step.x, step.y));
}

struct SnapLook {
    const char* name;
    MarkerShape shape;
    double radius;
};

/// By SnapKind, from Grid on.
constexpr std::array<SnapLook, 10> snapLooks{{
    {QT_TRANSLATE_NOOP("Snapper", "Grid"), MarkerShape::Cross, 5},
    {QT_TRANSLATE_NOOP("Snapper", "Point"), MarkerShape::Square, 8},
    {QT_TRANSLATE_NOOP("Snapper", "On curve"), MarkerShape::Diamond, 8},
    {QT_TRANSLATE_NOOP("Snapper", "Crossing"), MarkerShape::Cross, 7},
    {QT_TRANSLATE_NOOP("Snapper", "Centre"), MarkerShape::Circle, 7},
    {QT_TRANSLATE_NOOP("Snapper", "Quadrant"), MarkerShape::Diamond, 7},
    {QT_TRANSLATE_NOOP("Snapper", "Midpoint"), MarkerShape::Triangle, 8},
    {QT_TRANSLATE_NOOP("Snapper", "Tangent"), MarkerShape::Circle, 7},
    {QT_TRANSLATE_NOOP("Snapper", "Perpendicular"), MarkerShape::Square, 7},
    {QT_TRANSLATE_NOOP("Snapper", "Mirror line"), MarkerShape::Diamond, 7},
}};

} // namespace

Vec2 Snapper::resolve(const PointerEvent& event, Vec2 wanted, std::optional<Vec2> origin)
{
    const Workspace& workspace = m_view.workspace();
    const Camera& camera = m_view.camera();
    const ViewOptions& options = workspace.view();
    const Vec2 fineStep = camera.roundStep(0.02); // The mouse has no more digits to give.
    if (event.shift() && origin) {
        m_origin = *origin;
        return show(SnapKind::Angle,
                    onNearestRay(wanted, *origin, camera,
                                 options.snapsToGrid && !event.control() ? camera.gridStep() : fineStep));
    }
    if (event.control())
        return show(SnapKind::Nothing, roundedTo(wanted, fineStep));

    const Reach reach = camera.reach(snapRadius);
    const auto standsStill = [&](CurveId id) {
        return workspace.document().look(id).visible &&
               !(m_ignoresSelection && (workspace.selection().contains(id) || movesWithSelection(id)));
    };
    const std::optional<Vec2> point = options.snapsToPoints ? nearbyPoint(wanted, reach) : std::nullopt;
    // The start of a drag is no end of a line.
    const std::optional<SnapTarget> target =
        nearestSnapTarget(workspace, camera, standsStill, wanted, reach, m_ignoresSelection ? std::nullopt : origin);
    if (point &&
        !(target && reach.between(target->position, wanted) < reach.between(*point, wanted) - reach.radius / 3))
        return show(SnapKind::Point, *point);
    if (target)
        return show(target->kind, target->position);
    if (const std::optional<MirrorLine> axis = nearbyAxis(wanted, reach))
        return show(SnapKind::Axis,
                    axis->footOf(roundedTo(wanted, options.snapsToGrid ? camera.gridStep() : fineStep)));
    if (const auto hit =
            options.snapsToCurves ? nearestOnCurve(workspace.document(), wanted, reach, standsStill) : std::nullopt)
        return show(SnapKind::Curve, hit->position);
    if (options.snapsToGrid)
        return show(SnapKind::Grid, nearestCrossing(wanted, camera, workspace.document().axes()));
    return show(SnapKind::Nothing, roundedTo(wanted, fineStep));
}

bool Snapper::movesWithSelection(CurveId id) const
{
    const Workspace& workspace = m_view.workspace();
    const Document& document = workspace.document();
    if (document.relatedIds().empty() || workspace.selection().contains(id))
        return false;
    const auto follows = [&](CurveId follower, CurveId source) {
        return std::ranges::count(document.relations(follower).sources(), source) > 0;
    };
    // A matched end takes the end of its source along.
    return std::ranges::any_of(workspace.selection().curves(),
                               [&](CurveId selected) { return follows(id, selected) || follows(selected, id); });
}

std::optional<Vec2> Snapper::nearbyPoint(Vec2 wanted, Reach reach) const
{
    const Document& document = m_view.workspace().document();
    const Selection& selection = m_view.workspace().selection();
    const auto offersPoints = [&](CurveId id) {
        return document.look(id).visible && !(m_ignoresSelection && movesWithSelection(id)) &&
               !(m_ignoresSelection && selection.points().empty() && selection.contains(id));
    };
    // A point that landed on its neighbour would merge with it, which is hardly ever meant.
    const auto movesOrAdjoins = [&](CurveId id, std::size_t point) {
        const CurveSpec& spec = document.spec(id);
        const std::optional<Symmetry>& symmetry = document.relations(id).symmetry;
        if (m_ignoresSelection && symmetry && selection.contains(id, symmetry->twinOf(spec, point)))
            return true;
        const std::size_t last = spec.points.size() - 1;
        const bool acrossSeam =
            spec.settings.closed && (point == 0 || point == last) && selection.contains(id, last - point);
        return m_ignoresSelection && (selection.contains(id, point) || selection.contains(id, point + 1) ||
                                      selection.contains(id, point - 1) || acrossSeam);
    };
    const std::optional<Hit> hit = nearestPoint(document, wanted, reach, offersPoints, movesOrAdjoins);
    if (!hit)
        return std::nullopt;
    const std::size_t point = hit->handle.point;
    const bool isEnd = point == 0 || point + 1 == document.spec(hit->curve).points.size();
    return isEnd || hasMarker(document, m_view.camera(), hit->curve, point) ? std::optional(hit->position)
                                                                            : std::nullopt;
}

std::optional<MirrorLine> Snapper::nearbyAxis(Vec2 wanted, Reach reach) const
{
    const Workspace& workspace = m_view.workspace();
    const Document& document = workspace.document();
    const auto isNear = [&](const MirrorLine& axis) { return reach.spans(axis.footOf(wanted), wanted); };
    if (const std::optional<MirrorLine>& next = workspace.nextAxis(); next && isNear(*next))
        return next;
    for (const CurveId id : document.relatedIds()) {
        const std::optional<Symmetry>& symmetry = document.relations(id).symmetry;
        // A point of the curve itself would only merge with its twin there.
        if (symmetry && isNear(symmetry->axis) && document.look(id).visible &&
            !(m_ignoresSelection && workspace.selection().contains(id)))
            return symmetry->axis;
    }
    return std::nullopt;
}

Vec2 Snapper::show(SnapKind caught, Vec2 position)
{
    if (caught != m_caught || (caught != SnapKind::Nothing && position != m_position))
        m_view.viewport()->update();
    m_caught = caught;
    return m_position = position;
}

void Snapper::paint(CanvasPainter& painter, const QString& remark) const
{
    const Camera& camera = m_view.camera();
    const CanvasColors& colors = m_view.colors();
    QStringList label;
    if (m_caught == SnapKind::Angle) {
        const Vec2 ray = camera.ofPixels(normalized(camera.inPixels(m_position - m_origin)) *
                                         camera.pixelsAcross(camera.visible(0)));
        LinePainter(painter, camera, camera.viewport(), mixed(colors.background, colors.accent, 0.45), 1)
            .add(m_origin, m_position + ray);
        if (remark.isEmpty())
            label.append(shownNumber(std::round(degreesOf(m_position - m_origin))) + u'°');
    } else if (m_caught != SnapKind::Nothing) {
        const SnapLook& look = snapLooks[static_cast<std::size_t>(m_caught) - static_cast<std::size_t>(SnapKind::Grid)];
        Marker(painter, look.shape, look.radius, colors.accent, Qt::transparent).stamp(painter, camera, m_position);
        label.append(tr(look.name));
    }
    if (!remark.isEmpty())
        label.append(remark);
    if (!label.isEmpty())
        paintLabel(painter, camera, colors, camera.toScreen(m_position), label.join(" · "));
}

} // namespace batten
