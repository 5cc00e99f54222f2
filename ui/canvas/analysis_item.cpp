#include "ui/canvas/analysis_item.h"

#include "ui/widgets/number_text.h"

namespace batten {
namespace {

/// Calls `draw` for the spots in view, leaving out those that would overlap the last, and stopping after hundreds.
template <class Items, class SpotOf, class Draw>
void forSpotsWithRoom(const Items& items, const Camera& camera, SpotOf spotOf, Draw draw)
{
    const Box view = camera.visible(10);
    Vec2 last{HUGE_VAL, HUGE_VAL};
    int drawn = 0;
    for (const auto& item : items) {
        const Spot& spot = std::invoke(spotOf, item);
        if (!view.contains(spot.position) || camera.pixelsBetween(spot.position, last) < 6)
            continue;
        draw(spot);
        last = spot.position;
        if (++drawn == 1000)
            return;
    }
}

void drawExtrema(CanvasPainter& painter, const SceneState& state, const GraphMeasures& graph)
{
    const Marker mark(painter, MarkerShape::Diamond, 4, state.colors.ink, Qt::transparent);
    for (const std::vector<Vec2>* places : {&graph.minima, &graph.maxima})
        forSpotsWithRoom(
            *places, state.camera,
            [](Vec2 place) {
                return Spot{0, place};
            },
            [&](const Spot& spot) { mark.stamp(painter, state.camera, spot.position); });
    for (const Vec2 place : {graph.lowest, graph.highest}) {
        if (state.camera.visible(0).contains(place))
            paintLabel(painter, state.camera, state.colors, state.camera.toScreen(place),
                       shownPoint(state.workspace.document().axes().valuesAt(place)));
    }
}

} // namespace

AnalysisItem::AnalysisItem(const SceneState& state) : m_state(state) {}

void AnalysisItem::followCamera()
{
    prepareGeometryChange();
    m_bounds = m_state.camera.viewport();
}

void AnalysisItem::followProbe()
{
    const Analysis& analysis = m_state.workspace.analysis();
    const std::optional<double> t = analysis.probe();
    const std::optional<Vec2> next = t && analysis.curve() ? std::optional((*analysis.curve())(*t)) : std::nullopt;
    for (const std::optional<Vec2> position : {std::exchange(m_probe, next), next}) {
        if (position)
            m_state.repaint(m_state.camera.toScreen(Box{*position, *position}, 10));
    }
}

void AnalysisItem::paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/, QWidget* /*widget*/)
{
    auto& canvas = static_cast<CanvasPainter&>(*painter);
    const Analysis& analysis = m_state.workspace.analysis();
    const Camera& camera = m_state.camera;
    const CanvasColors& colors = m_state.colors;
    for (const SolvedCurve& ghost : analysis.ghosts()) {
        if (ghost.path())
            LinePainter(canvas, camera, painter->clipBoundingRect(), colors.muted, 1)
                .add(*ghost.path(), ghost.spanTree());
    }
    // Each is thinner than the one before, so that those that coincide all show.
    double width = 2.6;
    for (const Alternative& alternative : analysis.alternatives()) {
        if (!m_state.workspace.view().compares || !analysis.isOverlaid(alternative))
            continue;
        LinePainter(canvas, camera, painter->clipBoundingRect(), colors.visible(alternative.color), width)
            .add(*alternative.solved.path(), alternative.solved.spanTree());
        width = std::max(width - 0.22, 1.0);
    }
}

void AnalysisItem::paintOnTop(CanvasPainter& canvas, const QRectF& exposed) const
{
    const Analysis& analysis = m_state.workspace.analysis();
    if (const std::optional<Measures>& measures = analysis.measures();
        measures && analysis.curve() && m_state.workspace.view().marks)
        drawMarks(canvas, exposed, *analysis.curve(), *measures);
    if (const std::optional<GraphMeasures>& graph = analysis.graphMeasures(); graph && m_state.workspace.view().marks)
        drawExtrema(canvas, m_state, *graph);
    if (!analysis.flags().empty()) {
        const Marker ring(canvas, MarkerShape::Circle, 9, m_state.colors.warning, Qt::transparent);
        forSpotsWithRoom(
            analysis.flags(), m_state.camera,
            [](Vec2 flag) {
                return Spot{0, flag};
            },
            [&](const Spot& spot) { ring.stamp(canvas, m_state.camera, spot.position); });
    }
    if (m_probe)
        Marker(canvas, MarkerShape::Circle, 4, m_state.colors.background, m_state.colors.ink)
            .stamp(canvas, m_state.camera, *m_probe);
}

void AnalysisItem::drawMarks(CanvasPainter& painter, const QRectF& exposed, const Curve& curve,
                             const Measures& measures) const
{
    const Camera& camera = m_state.camera;
    {
        LinePainter ticks(painter, camera, exposed, m_state.colors.ink, 1.6);
        forSpotsWithRoom(measures.inflections, camera, std::identity(), [&](const Spot& spot) {
            const Vec2 across = camera.ofPixels(leftOf(normalized(camera.inPixels(curve(spot.t, 1)))) * 8);
            ticks.add(spot.position - across, spot.position + across);
        });
    }
    const Marker cross(painter, MarkerShape::Cross, 5.5, m_state.colors.warning, Qt::transparent);
    forSpotsWithRoom(measures.selfIntersections, camera, &Crossing::spot,
                     [&](const Spot& spot) { cross.stamp(painter, camera, spot.position); });
    drawTightestBend(painter, exposed, curve, measures);
}

void AnalysisItem::drawTightestBend(CanvasPainter& painter, const QRectF& exposed, const Curve& curve,
                                    const Measures& measures) const
{
    const Camera& camera = m_state.camera;
    const CanvasColors& colors = m_state.colors;
    const auto& [spot, curvature] = measures.tightestBend;
    const std::optional<double> radius = measures.smallestRadius();
    if (!radius || !camera.visible(0).contains(spot.position))
        return;
    const Vec2 center = spot.position + leftOf(normalized(curve(spot.t, 1))) / curvature;
    {
        LinePainter circle(painter, camera, exposed, colors.warning, 1);
        const double start = degreesOf(spot.position - center);
        const auto around = [&](int degrees) { return center + directionAt(start + degrees) * *radius; };
        for (int degrees = 0; degrees < 360; degrees += 2)
            circle.add(around(degrees), around(degrees + 2));
        circle.add(center, spot.position);
    }
    Marker(painter, MarkerShape::Circle, 2.5, colors.warning, colors.warning).stamp(painter, camera, spot.position);
    paintLabel(painter, camera, colors, camera.toScreen(spot.position),
               tr("R %1").arg(shownLength(*radius, m_state.workspace.document().unit())));
}

} // namespace batten
