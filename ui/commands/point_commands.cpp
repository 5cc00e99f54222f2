#include "ui/commands/point_commands.h"

#include "ui/canvas/picking.h"
#include "ui/commands/graph_commands.h"

#include <batten/editing.h>
#include <batten/renumbering.h>
#include <batten/turns.h>

#include <QCoreApplication>

namespace batten {
namespace {

struct PointCommands {
    Q_DECLARE_TR_FUNCTIONS(PointCommands)
};

/// The current curve, or the only one.
std::optional<CurveId> curveToExtend(const Workspace& workspace)
{
    const Document& document = workspace.document();
    const std::optional<CurveId> id =
        document.curveIds().size() == 1 ? document.curveIds()[0] : workspace.selection().current();
    return id && document.isEditable(*id) && document.hasOwnPoints(*id) ? id : std::nullopt;
}

std::size_t indexForLoosePoint(const Document& document, CurveId id, Vec2 position)
{
    const CurveSpec& spec = document.spec(id);
    const std::vector<Vec2>& points = spec.points;
    if (isGraph(spec.settings))
        return static_cast<std::size_t>(std::ranges::find_if(points, [&](Vec2 p) { return p.x > position.x; }) -
                                        points.begin());
    const auto isThis = [id](CurveId other) { return other == id; };
    if (const std::optional<Hit> hit = nearestOnCurve(document, position, {HUGE_VAL}, isThis)) {
        const Curve& curve = *document.solved(id).curve();
        const std::size_t span = curve.sites().locate(hit->t).span;
        const double chord = distance(points[curve.pointOf(span)], points[curve.pointOf(span + 1)]);
        const double away = distance(hit->position, position);
        // Beside a span, rather than beyond an end or out in the open.
        const double toEnd = std::min(distance(position, points.front()), distance(position, points.back()));
        if (spec.settings.closed || (away < 0.6 * chord && away < 0.95 * toEnd))
            return curve.pointOf(span) + 1;
    }
    const bool nearerStart =
        points.size() > 1 && distance(position, points.front()) < distance(position, points.back());
    return nearerStart ? 0 : points.size();
}

/// `index` is that of the new point in `spec`, and then in the curve, where a twin may have come before it.
void setWithNewPoint(Edit& edit, CurveId id, const CurveSpec& spec, std::size_t& index)
{
    edit.setSpec(id, spec);
    const std::vector<Vec2>& points = edit.document().spec(id).points;
    const auto gap = [wanted = spec.points[index]](Vec2 point) { return distance(point, wanted); };
    if (edit.document().relations(id).symmetry)
        index = static_cast<std::size_t>(std::ranges::min_element(points, {}, gap) - points.begin());
}

/// As much of `way` as keeps the `moved` points of a function in the order of x.
double wayInOrder(const CurveSpec& spec, std::span<const std::size_t> moved, double way)
{
    const std::vector<Vec2>& points = spec.points;
    for (const std::size_t point : isGraph(spec.settings) ? moved : moved.first(0)) {
        const std::size_t next = way > 0 ? point + 1 : point - 1;
        if (next >= points.size() || std::ranges::binary_search(moved, next))
            continue;
        if (const double room = 0.98 * (points[next].x - points[point].x); room * way > 0)
            way = std::abs(room) < std::abs(way) ? room : way;
    }
    return way;
}

} // namespace

Gesture gestureOfMove(const Selection& selection)
{
    return Gesture(selection.points().empty() ? PointCommands::tr("Move Curves") : PointCommands::tr("Move Points"));
}

void previewMove(Workspace& workspace, const Gesture& gesture, Vec2 from, Vec2 to)
{
    const Selection& selection = workspace.selection();
    std::vector<TurnKeeper> keepers;
    for (const auto& [id, points] : selection.points()) {
        if (workspace.document().isEditable(id))
            keepers.emplace_back(workspace.document(), id, points);
    }
    previewKeepingTurns(workspace, gesture, std::move(keepers), [&](Edit& edit) {
        std::vector<PointMove> moves; // All before any is made, as a matched end takes another along.
        for (const CurveId id : selection.editableCurves()) {
            const CurveSpec& spec = edit.document().spec(id);
            const std::span<const std::size_t> selected = selection.pointsOf(id);
            std::vector<std::size_t> indices =
                selection.points().empty() ? allIndices(spec) : std::vector(selected.begin(), selected.end());
            std::vector<Vec2> positions;
            positions.reserve(indices.size());
            const double way = wayInOrder(spec, indices, to.x - from.x);
            const Vec2 end{way == to.x - from.x ? to.x : from.x + way, to.y};
            for (const std::size_t index : indices)
                positions.push_back(spec.points[index] == from ? end : spec.points[index] + (end - from));
            moves.push_back({id, std::move(indices), std::move(positions)});
        }
        for (PointMove& move : moves)
            edit.movePoints(move.curve, std::move(move.indices), std::move(move.positions));
    });
}

void previewKeepingTurns(Workspace& workspace, const Gesture& gesture, std::vector<TurnKeeper> keepers,
                         const Document::Recipe& recipe)
{
    const auto show = [&] {
        return workspace.preview(gesture, [&](Edit& edit) {
            recipe(edit);
            for (const TurnKeeper& keeper : keepers)
                keeper.keep(edit);
        });
    };
    if (show() && std::ranges::count_if(
                      keepers, [&](TurnKeeper& keeper) { return keeper.forgetUnsolved(workspace.document()); }) > 0)
        show();
}

void addPoint(Workspace& workspace, Vec2 position, Reach reach)
{
    const Document& document = workspace.document();
    const auto hit = nearestOnCurve(document, position, reach,
                                    [&](CurveId id) { return document.isEditable(id) && document.hasOwnPoints(id); });
    std::optional<CurveId> id = hit ? hit->curve : curveToExtend(workspace);
    std::size_t index = 0;
    const bool added = workspace.edit(PointCommands::tr("Add Point"), [&](Edit& edit) {
        if (hit) {
            setWithNewPoint(edit, *id,
                            withPointOnCurve(document.spec(*id), *document.solved(*id).curve(), hit->t, index), index);
        } else if (id) {
            index = indexForLoosePoint(document, *id, position);
            setWithNewPoint(edit, *id, withPointInserted(document.spec(*id), index, position), index);
        } else {
            id = edit.addCurve({workspace.newAppearance(), asDrawnIn(document.unit(), {{position}})});
        }
    });
    if (added)
        workspace.selection().selectPoint(*id, index);
}

void insertPointAfterSelection(Workspace& workspace)
{
    const std::optional<CurveId> id = curveToExtend(workspace);
    if (!id)
        return;
    const CurveSpec& spec = workspace.document().spec(*id);
    const Curve* curve = workspace.document().solved(*id).curve();
    const std::vector<Vec2>& points = spec.points;
    const std::span<const std::size_t> selected = workspace.selection().pointsOf(*id);
    std::size_t index = selected.empty() ? points.size() : selected.back() + 1;
    const bool added = workspace.edit(PointCommands::tr("Add Point"), [&](Edit& edit) {
        if (curve && curve->siteOf(index - 1) < curve->sites().spanCount()) {
            const double t = curve->sites().parameterAt({curve->siteOf(index - 1), 0.5});
            setWithNewPoint(edit, *id, withPointOnCurve(spec, *curve, t, index), index);
            return;
        }
        const Vec2 last = index > 0 ? points[index - 1] : Vec2{};
        const Vec2 onward = index < points.size() ? (points[index] - last) / 2
                            : index > 1           ? last - points[index - 2]
                                                  : Vec2{10, 0};
        setWithNewPoint(edit, *id, withPointInserted(spec, index, last + onward), index);
    });
    if (added)
        workspace.selection().selectPoint(*id, index);
}

void shiftSelectedPoints(Workspace& workspace, bool later)
{
    const std::optional<CurveId> id = curveToExtend(workspace);
    if (!id)
        return;
    const std::span<const std::size_t> selected = workspace.selection().pointsOf(*id);
    std::vector<std::size_t> indices(selected.begin(), selected.end());
    if (workspace.edit(PointCommands::tr("Reorder Points"), [&](Edit& edit) {
            edit.setSpec(*id, withPointsShifted(edit.document().spec(*id), indices, later));
        }))
        workspace.selection().selectPoints({{*id, indices}});
}

void deleteSelection(Workspace& workspace)
{
    const Selection& selection = workspace.selection();
    const bool whole = selection.points().empty();
    workspace.edit(whole ? PointCommands::tr("Delete Curves") : PointCommands::tr("Delete Points"), [&](Edit& edit) {
        for (const CurveId id : selection.curves()) {
            const CurveSpec& spec = edit.document().spec(id);
            if (edit.document().look(id).locked)
                continue;
            if (whole || selection.pointsOf(id).size() == spec.points.size())
                edit.removeCurve(id);
            else
                edit.setSpec(id, withoutPoints(spec, selection.pointsOf(id)));
        }
    });
}

void selectAll(Workspace& workspace)
{
    const Document& document = workspace.document();
    Selection& selection = workspace.selection();
    if (selection.points().empty()) {
        std::vector<CurveId> all = document.curveIds();
        std::erase_if(all, [&](CurveId id) { return !document.isEditable(id); });
        selection.selectCurves(std::move(all));
        return;
    }
    Selection::Points points;
    for (const CurveId id : selection.editableCurves())
        points[id] = allIndices(document.spec(id));
    selection.selectPoints(std::move(points));
}

void selectNeighbour(Workspace& workspace, int step)
{
    const std::optional<CurveId> id = workspace.selection().current();
    const std::size_t count = id ? workspace.document().spec(*id).points.size() : 0;
    if (!id || count == 0)
        return;
    const std::span<const std::size_t> selected = workspace.selection().pointsOf(*id);
    const std::size_t next = selected.empty() ? 0 : (selected.back() + 1) % count;
    const std::size_t previous = ((selected.empty() ? 0 : selected.front()) + count - 1) % count;
    workspace.selection().selectPoint(*id, step > 0 ? next : previous);
}

void setKindOfSelection(Workspace& workspace, PointKind kind)
{
    workspace.edit(PointCommands::tr("Change Kind of Point"), [&](Edit& edit) {
        for (const CurveId id : workspace.selection().editableCurves())
            setPointKind(edit, id, workspace.selection().pointsOf(id), kind);
    });
}

void reverseSelectedTurns(Workspace& workspace)
{
    workspace.edit(PointCommands::tr("Turn the Other Way"), [&](Edit& edit) {
        for (const CurveId id : workspace.selection().editableCurves())
            edit.setSpec(id, withTurnsReversed(edit.document().spec(id), workspace.selection().pointsOf(id)));
    });
}

} // namespace batten
