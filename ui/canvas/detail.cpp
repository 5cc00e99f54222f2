#include "ui/canvas/detail.h"

#include <batten/shapes.h>
#include <batten/spans.h>

namespace batten {
namespace {

constexpr double closestMarkers = 8; // Pixels, as are the next three.
constexpr double shortestSpan = 44;
constexpr double shortestWithMiddle = 26;
constexpr double shortestHandle = 7;
constexpr std::size_t mostShown = 2500;

/// The items in view that pass `hasRoom`, not looking where they average less than half of `spacing` pixels.
template <class HasRoom>
std::vector<std::size_t> itemsWithRoom(const BoxTree& tree, const Camera& camera, double spacing, HasRoom hasRoom)
{
    const Box view = camera.visible(10);
    std::vector<std::size_t> items;
    tree.walk(
        [&](BoxTree::Node node) {
            const Box& box = tree.box(node);
            return items.size() <= mostShown && box.overlaps(view) &&
                   (node.count() < 8 || camera.pixelsAcross(box) >= 2 * spacing);
        },
        [&, least = spacing](std::size_t item) {
            if (hasRoom(item, least, view))
                items.push_back(item);
        });
    if (items.size() > mostShown)
        items.clear();
    return items;
}

} // namespace

std::vector<std::size_t> shownPoints(const CurveSpec& spec, const SolvedCurve& solved, const Camera& camera)
{
    const std::vector<Vec2>& points = spec.points;
    // Measured values are read as a whole, in which a gap would mislead.
    const bool showsAll =
        points.size() == 1 || (points.size() <= 500 && (isGraph(spec.settings) || !approximatedPoints(spec).empty()));
    return itemsWithRoom(solved.pointTree(), camera, closestMarkers, [&](std::size_t i, double least, const Box& view) {
        const double before = i > 0 ? camera.pixelsBetween(points[i - 1], points[i]) : 0;
        const double after = i + 1 < points.size() ? camera.pixelsBetween(points[i], points[i + 1]) : 0;
        return view.contains(points[i]) && (std::max(before, after) >= least || showsAll);
    });
}

std::vector<std::size_t> shownSpans(const SolvedCurve& solved, const Camera& camera)
{
    if (!solved.path())
        return {};
    return itemsWithRoom(solved.spanTree().boxes(), camera, shortestSpan,
                         [&](std::size_t span, double least, const Box& view) {
                             const Box hull = solved.path()->hull(span);
                             return hull.overlaps(view) && camera.pixelsAcross(hull) >= least;
                         });
}

std::vector<std::size_t> shownLinesAndArcs(const CurveSpec& spec, const SolvedCurve& solved, const Camera& camera)
{
    if (!solved.path() || (spec.bulges.empty() && hasFreeSpans(spec)))
        return {};
    const PathView path = *solved.path();
    std::vector<std::size_t> spans = itemsWithRoom(solved.spanTree().boxes(), camera, shortestWithMiddle,
                                                   [&](std::size_t span, double least, const Box& view) {
                                                       const Box hull = path.hull(span);
                                                       return hull.overlaps(view) && camera.pixelsAcross(hull) >= least;
                                                   });
    for (std::size_t& span : spans)
        span = spanAt(spec, *solved.curve(), path.breaks().parameterAt({span, 0.5}));
    std::erase_if(spans, [&](std::size_t span) { return !lineOrArcOf(spec, span); });
    return spans;
}

std::vector<ShownGrip> shownGrips(const Workspace& workspace, CurveId id, const Camera& camera)
{
    const Document& document = workspace.document();
    if (workspace.selection().current() != id || !document.isEditable(id) || !document.hasOwnPoints(id))
        return {};
    const CurveSpec& spec = document.spec(id);
    std::vector<ShownGrip> grips;
    for (const std::size_t span : shownLinesAndArcs(spec, document.solved(id), camera)) {
        if (const std::optional<Arc> arc = lineOrArcOf(spec, span); arc && !arc->isLine())
            grips.push_back({arc->middle(), span});
    }
    const std::optional<Shape> shape = shapeOf(spec);
    if (shape && camera.pixelsAcross(document.solved(id).looseBounds()) >= shortestWithMiddle)
        grips.push_back({centerOf(*shape), {}});
    return grips;
}

std::vector<ShownHandle> shownHandles(const Workspace& workspace, CurveId id, const Camera& camera)
{
    const Document& document = workspace.document();
    const CurveSpec& spec = document.spec(id);
    const Curve* curve = document.solved(id).curve();
    if (!curve || !document.isEditable(id) || !document.hasOwnPoints(id) || !workspace.selection().contains(id))
        return {};

    std::vector<std::pair<std::size_t, HandleSide>> wanted{{0, HandleSide::After},
                                                           {spec.points.size() - 1, HandleSide::Before}};
    if (spec.settings.closed)
        wanted.clear();
    const std::span<const std::size_t> selected = workspace.selection().pointsOf(id);
    for (const std::size_t point : selected.first(selected.size() <= 50 ? selected.size() : 0))
        wanted.insert(wanted.end(), {{point, HandleSide::Before}, {point, HandleSide::After}});
    if (workspace.view().polygons && !workspace.view().deBoor && heedsHandles(infoOf(spec.settings.method)) &&
        PathView::of(curve->spline())) {
        for (const std::size_t span : shownSpans(document.solved(id), camera))
            wanted.insert(wanted.end(),
                          {{curve->pointOf(span), HandleSide::After}, {curve->pointOf(span + 1), HandleSide::Before}});
    }
    std::ranges::sort(wanted);
    wanted.erase(std::unique(wanted.begin(), wanted.end()), wanted.end());

    std::vector<ShownHandle> handles;
    for (const auto& [point, side] : wanted) {
        const HandleId handle{point, side};
        const std::optional<Vec2> offset = solvedHandle(spec, *curve, handle);
        if (!offset || norm(camera.inPixels(*offset)) < shortestHandle)
            continue;
        handles.push_back({handle, spec.points[point], spec.points[point] + *offset, isGiven(spec, *curve, handle),
                           endAt(spec, *curve, point).has_value()});
    }
    return handles;
}

} // namespace batten
