#include "ui/tools/snap_targets.h"

#include <batten/places.h>
#include <batten/shapes.h>
#include <batten/spans.h>

namespace batten {
namespace {

class TargetSearch {
public:
    TargetSearch(const ViewOptions& options, Vec2 position, Reach reach)
        : m_options(options), m_position(position), m_reach(reach)
    {
    }

    void addCurve(const CurveSpec& spec, const SolvedCurve& solved, const Camera& camera)
    {
        const bool isNear = m_reach.touches(solved.looseBounds(), m_position);
        const std::optional<Shape> shape = isNear && m_options.snapsToCenters ? shapeOf(spec) : std::nullopt;
        if (shape)
            offer(SnapKind::Center, centerOf(*shape));
        if (isNear)
            addPasses(solved);
        if (!isNear && (spec.bulges.empty() || !m_options.snapsToCenters))
            return;
        for (const std::size_t span : shownLinesAndArcs(spec, solved, camera)) {
            if (const std::optional<Arc> arc = lineOrArcOf(spec, span))
                addLineOrArc(*arc, shape && std::holds_alternative<Circle>(*shape));
        }
    }

    void addCrossings()
    {
        for (std::size_t i = 0; i < m_passes.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                const auto& [a, nearOnA] = m_passes[i];
                const auto& [b, nearOnB] = m_passes[j];
                const auto places = crossingNear(*a, nearOnA, *b, nearOnB);
                // Two spans that follow each other meet at their point, which is no crossing.
                if (places && (a != b || places->first.u * (1 - places->first.u) > 1e-6))
                    offer(SnapKind::Crossing, a->spline().value(places->first));
            }
        }
    }

    void addPlacesFrom(Vec2 origin)
    {
        for (const auto& [curve, near] : m_passes) {
            const auto offerPlace = [&, curve = curve](SnapKind kind, std::optional<Place> place) {
                if (place && !m_reach.spans(curve->spline().value(*place), origin))
                    offer(kind, curve->spline().value(*place));
            };
            if (m_options.snapsToTangents)
                offerPlace(SnapKind::Tangent, tangentFrom(origin, *curve, near));
            if (m_options.snapsToPerpendiculars)
                offerPlace(SnapKind::Perpendicular, perpendicularFrom(origin, *curve, near));
        }
    }

    const std::optional<SnapTarget>& best() const { return m_best; }

private:
    static constexpr std::size_t mostPasses = 16;

    /// Of those in one place, the first to be offered stays.
    void offer(SnapKind kind, Vec2 position)
    {
        const double gap = m_reach.between(position, m_position);
        if (m_best ? gap < m_reach.between(m_best->position, m_position) - 1e-6 * m_reach.radius
                   : gap <= m_reach.radius)
            m_best = {kind, position};
    }

    void addLineOrArc(const Arc& arc, bool isOfCircle)
    {
        if (m_options.snapsToCenters && !arc.isLine())
            offer(SnapKind::Center, arc.center());
        for (const Vec2 outward : {Vec2{1, 0}, Vec2{0, 1}, Vec2{-1, 0}, Vec2{0, -1}}) {
            if (const std::optional<Vec2> quadrant =
                    m_options.snapsToQuadrants ? arc.farthestToward(outward) : std::nullopt)
                offer(SnapKind::Quadrant, *quadrant);
        }
        if (m_options.snapsToMidpoints && !isOfCircle)
            offer(SnapKind::Midpoint, arc.middle());
    }

    /// The nearest place of each span that passes within reach; but one for a smooth stretch of short spans.
    void addPasses(const SolvedCurve& solved)
    {
        const std::optional<PathView> path = solved.path();
        if (!path)
            return;
        const BoxTree& boxes = solved.spanTree().boxes();
        std::optional<std::size_t> lastSpan;
        double lastGap = 0;
        std::size_t tried = 0;
        boxes.walk(
            [&](BoxTree::Node node) {
                return tried < 2000 && m_passes.size() < mostPasses && m_reach.touches(boxes.box(node), m_position);
            },
            [&](std::size_t span) {
                ++tried;
                const Place place = nearestInSpan(*path, span, m_position, m_reach.stretch);
                const double gap = m_reach.between(path->spline().value(place), m_position);
                if (gap > m_reach.radius)
                    return;
                const bool goesOn = std::exchange(lastSpan, span) == span - 1 && path->spline().continuity(span) > 0;
                if (!goesOn)
                    m_passes.emplace_back();
                if (!goesOn || gap < lastGap) {
                    m_passes.back() = {solved.curve(), solved.placeOnCurve(place)};
                    lastGap = gap;
                }
            });
    }

    const ViewOptions& m_options;
    Vec2 m_position;
    Reach m_reach;
    std::vector<std::pair<const Curve*, Place>> m_passes;
    std::optional<SnapTarget> m_best;
};

} // namespace

std::optional<SnapTarget> nearestSnapTarget(const Workspace& workspace, const Camera& camera, const CurveFilter& filter,
                                            Vec2 position, Reach reach, std::optional<Vec2> origin)
{
    const Document& document = workspace.document();
    const Box view = camera.visible(0);
    TargetSearch search(workspace.view(), position, reach);
    for (const CurveId id : document.curveIds()) {
        if (document.solved(id).looseBounds().overlaps(view) && filter(id))
            search.addCurve(document.spec(id), document.solved(id), camera);
    }
    if (workspace.view().snapsToCrossings)
        search.addCrossings();
    if (origin)
        search.addPlacesFrom(*origin);
    return search.best();
}

} // namespace batten
