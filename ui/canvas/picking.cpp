#include "ui/canvas/picking.h"

#include "ui/canvas/sketch.h"

#include <batten/spans.h>

namespace batten {
namespace {

bool isSmallInACrowd(const Document& document, const Camera& camera, CurveId id)
{
    const auto boundsOfCurve = [&](CurveId curve) { return document.solved(curve).spanTree().boxes().bounds(); };
    const Vec2 size = camera.inPixels(boundsOfCurve(id).extent());
    if (!document.solved(id).curve() || std::max(size.x, size.y) > Sketch::largest)
        return false;
    const auto isInView = [&, view = camera.visible(0)](CurveId curve) { return boundsOfCurve(curve).overlaps(view); };
    return std::cmp_greater(std::ranges::count_if(document.curveIds(), isInView), Sketch::smallestCrowd);
}

} // namespace

std::optional<Hit> nearestPoint(const Document& document, Vec2 position, Reach reach, const CurveFilter& filter,
                                const std::function<bool(CurveId, std::size_t)>& skips)
{
    std::optional<Hit> best;
    for (const CurveId id : document.curveIds()) { // Of equals, the topmost wins.
        const BoxTree& tree = document.solved(id).pointTree();
        if (!reach.touches(tree.bounds(), position) || !filter(id))
            continue;
        const std::vector<Vec2>& points = document.spec(id).points;
        const auto index = tree.nearest(
            position, reach.radius,
            [&](std::size_t i) {
                return skips && skips(id, i) ? std::numeric_limits<double>::infinity()
                                             : reach.between(points[i], position);
            },
            reach.stretch);
        if (index) {
            best = Hit{Hit::Kind::Point, id, points[*index], {*index}};
            reach.radius = reach.between(points[*index], position);
        }
    }
    return best;
}

std::optional<Hit> nearestOnCurve(const Document& document, Vec2 position, Reach reach, const CurveFilter& filter)
{
    std::optional<Hit> best;
    for (const CurveId id : document.curveIds()) {
        const SolvedCurve& solved = document.solved(id);
        if (!reach.touches(solved.spanTree().boxes().bounds(), position) || !solved.path() || !filter(id))
            continue;
        if (const std::optional<NearestPoint> found =
                solved.spanTree().nearest(*solved.path(), position, reach.radius, reach.stretch)) {
            const Spline<Vec2>& spline = solved.curve()->spline();
            const Place place = solved.placeOnCurve(found->place);
            const double t = spline.breaks().parameterAt(place);
            best = Hit{Hit::Kind::Curve, id, spline.value(place), {}, t, spanAt(document.spec(id), *solved.curve(), t)};
            reach.radius = found->distance;
        }
    }
    return best;
}

bool hasMarker(const Document& document, const Camera& camera, CurveId id, std::size_t point)
{
    return document.hasOwnPoints(id) &&
           std::ranges::binary_search(shownPoints(document.spec(id), document.solved(id), camera), point);
}

std::optional<Hit> pick(const Workspace& workspace, const Camera& camera, Vec2 position)
{
    const Document& document = workspace.document();
    const Selection& selection = workspace.selection();
    const Reach reach = camera.reach(grabRadius);
    const auto editable = [&](CurveId id) { return document.isEditable(id); };

    const auto offersPoints = [&](CurveId id) { return editable(id) && document.hasOwnPoints(id); };
    std::optional<Hit> best =
        nearestPoint(document, position, reach, [&](CurveId id) { return offersPoints(id) && selection.contains(id); });
    if (!best && workspace.view().points) {
        best = nearestPoint(document, position, reach, offersPoints);
        if (best && (!hasMarker(document, camera, best->curve, best->handle.point) ||
                     isSmallInACrowd(document, camera, best->curve)))
            best.reset();
    }
    const auto isNearer = [&](Vec2 place) {
        return reach.between(place, position) < (best ? reach.between(best->position, position) : reach.radius);
    };
    for (const CurveId id : selection.curves()) {
        for (const ShownHandle& handle : shownHandles(workspace, id, camera)) {
            if (isNearer(handle.tip))
                best = Hit{Hit::Kind::Handle, id, handle.tip, handle.id};
        }
        for (const ShownGrip& grip : shownGrips(workspace, id, camera)) {
            if (isNearer(grip.position))
                best = Hit{grip.arc ? Hit::Kind::ArcMiddle : Hit::Kind::Center,
                           id,
                           grip.position,
                           {},
                           0,
                           grip.arc.value_or(0)};
        }
    }
    return best ? best : nearestOnCurve(document, position, reach, editable);
}

Selection::Points pointsIn(const Document& document, const Box& box)
{
    Selection::Points found;
    for (const CurveId id : document.curveIds()) {
        if (!document.isEditable(id) || !document.hasOwnPoints(id))
            continue;
        const BoxTree& tree = document.solved(id).pointTree();
        const std::vector<Vec2>& points = document.spec(id).points;
        std::vector<std::size_t> inside;
        tree.walk([&](BoxTree::Node node) { return tree.box(node).overlaps(box); },
                  [&](std::size_t index) {
                      if (box.contains(points[index]))
                          inside.push_back(index);
                  });
        if (!inside.empty())
            found.emplace(id, std::move(inside));
    }
    return found;
}

} // namespace batten
