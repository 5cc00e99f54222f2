#include "ui/commands/arrange_commands.h"

#include <batten/editing.h>
#include <batten/measures.h>

#include <QCoreApplication>

namespace batten {
namespace {

struct ArrangeCommands {
    Q_DECLARE_TR_FUNCTIONS(ArrangeCommands)
};

/// One thing to be moved: a curve, or a point of one.
struct Movable {
    CurveId curve{};
    std::optional<std::size_t> point;
    Box bounds;

    double at(Alignment alignment) const
    {
        return std::lerp(bounds.min.*alignment.axis, bounds.max.*alignment.axis, alignment.share);
    }
};

std::vector<Movable> movablesOf(const Workspace& workspace)
{
    const Document& document = workspace.document();
    const Selection& selection = workspace.selection();
    std::vector<Movable> movables;
    const std::vector<CurveId> ids = selection.editableCurves();
    for (const CurveId id : ids) {
        const std::vector<Vec2>& points = document.spec(id).points;
        const std::span<const std::size_t> selected = selection.pointsOf(id);
        // A box selects points, and one round several whole curves, or round a loop, means those curves.
        if (selected.empty() ||
            (selected.size() == points.size() && (ids.size() > 1 || isLoop(document.spec(id).settings)))) {
            movables.push_back({id, {}, document.solved(id).tightBounds()});
            continue;
        }
        for (const std::size_t point : selected)
            movables.push_back({id, point, {points[point], points[point]}});
    }
    return movables;
}

/// Moves each so that its `alignment` is at `targetOf(index)`.
void moveAll(Workspace& workspace, const QString& title, std::span<const Movable> movables, Alignment alignment,
             const std::function<double(std::size_t)>& targetOf)
{
    bool moved = false;
    const bool done = workspace.edit(title, [&](Edit& edit) {
        for (std::size_t i = 0; i < movables.size(); ++i) {
            const Movable& movable = movables[i];
            Vec2 way;
            way.*alignment.axis = targetOf(i) - movable.at(alignment);
            moved = moved || way != Vec2{};
            if (movable.point) {
                Vec2 position = movable.bounds.min;
                position.*alignment.axis = targetOf(i);
                edit.movePoints(movable.curve, {*movable.point}, {position});
            } else {
                edit.transform(std::array{movable.curve}, Affine::translation(way));
            }
        }
    });
    if (done && !moved)
        workspace.notify({ArrangeCommands::tr("They are in place already.")});
}

Affine carried(Vec2 anchor, const Affine& map, bool turns)
{
    return turns ? map : Affine::translation(map(anchor) - anchor);
}

} // namespace

void alignSelection(Workspace& workspace, Alignment alignment)
{
    const std::vector<Movable> movables = movablesOf(workspace);
    if (movables.size() < 2) {
        workspace.notify({ArrangeCommands::tr("Select two or more curves or points to align them.")});
        return;
    }
    Movable all;
    for (const Movable& movable : movables)
        all.bounds.add(movable.bounds);
    moveAll(workspace, ArrangeCommands::tr("Align"), movables, alignment,
            [&](std::size_t /*index*/) { return all.at(alignment); });
}

void distributeSelection(Workspace& workspace, double Vec2::*axis)
{
    std::vector<Movable> movables = movablesOf(workspace);
    if (movables.size() < 3) {
        workspace.notify({ArrangeCommands::tr("Select three or more curves or points to distribute them.")});
        return;
    }
    const Alignment centers{axis, 0.5};
    std::ranges::stable_sort(movables, {}, [&](const Movable& movable) { return movable.at(centers); });
    moveAll(workspace, ArrangeCommands::tr("Distribute"), movables, centers, [&](std::size_t index) {
        return evenlySpaced(movables.front().at(centers), movables.back().at(centers), index, movables.size());
    });
}

std::vector<Affine> placesInRows(std::size_t count, Vec2 step, std::size_t rows, Vec2 rowStep)
{
    std::vector<Affine> maps;
    for (std::size_t row = 0; row < rows; ++row) {
        for (std::size_t column = row == 0 ? 1 : 0; column < count; ++column)
            maps.push_back(
                Affine::translation(step * static_cast<double>(column) + rowStep * static_cast<double>(row)));
    }
    return maps;
}

std::vector<Affine> placesRound(std::size_t count, Vec2 center, double degrees, Vec2 anchor, bool turns)
{
    const std::size_t stops = std::abs(degrees) == 360 ? count + 1 : count;
    std::vector<Affine> maps;
    for (std::size_t i = 1; i < count; ++i)
        maps.push_back(carried(anchor, Affine::rotation(evenlySpaced(0, degrees, i, stops)).about(center), turns));
    return maps;
}

std::vector<Affine> placesAlong(std::size_t count, const SolvedCurve& guide, Vec2 anchor, bool turns)
{
    const std::optional<PathView> path = guide.path();
    const std::optional<NearestPoint> nearest = path ? guide.spanTree().nearest(*path, anchor, HUGE_VAL) : std::nullopt;
    if (!nearest)
        throw Error(ArrangeCommands::tr("That curve has no shape to follow.").toStdString());
    const Spline<Vec2>& spline = guide.curve()->spline();
    const ArcLength arc(spline);
    const Place first = guide.placeOnCurve(nearest->place);
    const double start = arc.at(first);
    const bool loop = guide.curve()->isLoop();
    const double end = loop ? start + arc.total() : 2 * start < arc.total() ? arc.total() : 0;
    const auto headingAt = [&](Place place) { // Just inside the span, as a curve may stand still at its end.
        const Vec2 velocity = spline.derivative(place, 1);
        return degreesOf(velocity != Vec2{} ? velocity
                                            : spline.derivative({place.span, std::clamp(place.u, 1e-6, 1 - 1e-6)}, 1));
    };
    std::vector<Affine> maps;
    for (std::size_t i = 1; i < count; ++i) {
        const double length = evenlySpaced(start, end, i, loop ? count + 1 : count);
        const Place place = arc.placeAt(length > arc.total() ? length - arc.total() : length);
        const Affine map = Affine::translation(spline.value(place)) *
                           Affine::rotation(headingAt(place) - headingAt(first)) *
                           Affine::translation(-spline.value(first));
        maps.push_back(carried(anchor, map, turns));
    }
    return maps;
}

std::vector<CurveId> addCopies(Edit& edit, std::span<const CurveId> curves, std::span<const Affine> maps)
{
    const std::vector<DrawnCurve> originals = edit.document().drawing(curves).curves;
    std::size_t points = edit.document().pointCount();
    for (const DrawnCurve& original : originals)
        requireWithinPointLimit(points += original.spec.points.size() * maps.size());
    std::vector<CurveId> copies;
    for (std::size_t i = 0; i < maps.size(); ++i) {
        std::vector<DrawnCurve> group;
        for (const DrawnCurve& original : originals)
            group.emplace_back(transformed(original, maps[i])).appearance.name += QString(" (%1)").arg(i + 2);
        std::ranges::copy(edit.addCurves(std::move(group)), std::back_inserter(copies));
    }
    return copies;
}

} // namespace batten
