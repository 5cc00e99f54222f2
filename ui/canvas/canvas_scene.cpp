#include "ui/canvas/canvas_scene.h"

#include "document/text.h"
#include "ui/canvas/grid.h"
#include "ui/canvas/relation_marks.h"

#include <QPainter>

namespace batten {

class CanvasScene::LayerItem final : public QGraphicsItem {
public:
    LayerItem(CurveStack& curves, std::size_t layer) : m_curves(curves), m_layer(layer)
    {
        setZValue(static_cast<double>(layer));
    }

    QRectF boundingRect() const override { return {0, 0, 1e5, 1e5}; }
    /// In QGraphicsScene::render(), the option calls the whole item exposed.
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/, QWidget* /*widget*/) override
    {
        m_curves.paint(m_layer, static_cast<CanvasPainter&>(*painter), painter->clipBoundingRect());
    }

private:
    CurveStack& m_curves;
    std::size_t m_layer;
};

CanvasScene::CanvasScene(const Workspace& workspace, QObject* parent)
    : QGraphicsScene(parent), m_state{workspace,
                                      {},
                                      CanvasColors(palette()),
                                      [this](const QRectF& pixels) { emit dirtied(pixels); }},
      m_analysisItem(m_state), m_curves(m_state)
{
    setItemIndexMethod(NoIndex); // Picking has its own trees.
    for (std::size_t layer = 0; layer < std::tuple_size_v<CurveLayers>; ++layer)
        addItem(new LayerItem(m_curves, layer));
    const Document* document = &workspace.document();
    connect(document, &Document::curveListChanged, this, &CanvasScene::followCurveList);
    connect(document, &Document::backdropChanged, this, &CanvasScene::followBackdrop);
    connect(document, &Document::unitChanged, this, &CanvasScene::refreshAll);
    connect(document, &Document::layersChanged, this, &CanvasScene::refreshAll);
    connect(document, &Document::pageChanged, this, &CanvasScene::repaintAll);
    connect(document, &Document::curveChanged, this, [this](CurveId id, const CurveEvent& event) {
        m_curves.refresh(id, event.shape, event.appearance ? std::nullopt : event.region);
    });
    // The marks of relations reach beyond their curves.
    const auto repaintMarks = [this, hadAny = false]() mutable {
        const bool hasAny = m_state.workspace.view().joins || !m_state.workspace.document().relatedIds().empty();
        if (std::exchange(hadAny, hasAny) || hasAny)
            repaintAll();
    };
    connect(document, &Document::changed, this, repaintMarks);
    connect(&workspace.selection(), &Selection::changed, this, repaintMarks);
    connect(&workspace.selection(), &Selection::changed, this, &CanvasScene::followSelection);
    connect(&workspace, &Workspace::viewChanged, this, &CanvasScene::refreshAll);
    followCurveList();

    addItem(&m_analysisItem);
    m_analysisItem.setZValue(strokeLayer + 0.5); // Over the strokes and under the markers.
    const Analysis* analysis = &workspace.analysis();
    connect(analysis, &Analysis::alternativesChanged, this, [this, analysis, hadAny = false]() mutable {
        const bool hasAny = !analysis->alternatives().empty() || !analysis->ghosts().empty();
        if (std::exchange(hadAny, hasAny) || hasAny)
            repaintAll();
    });
    connect(analysis, &Analysis::flagsChanged, this, [this] { repaintAll(); });
    connect(analysis, &Analysis::probeChanged, this, [this] { m_analysisItem.followProbe(); });
    connect(analysis, &Analysis::measuresChanged, this, [this] {
        if (m_state.workspace.view().marks)
            repaintAll();
    });
}

void CanvasScene::setCamera(const Camera& camera)
{
    m_state.camera = camera;
    setSceneRect(camera.viewport());
    m_analysisItem.followCamera();
    startEpoch();
    emit cameraChanged();
}

void CanvasScene::setColors(const CanvasColors& colors)
{
    m_state.colors = colors;
    refreshAll();
}

void CanvasScene::drawForeground(QPainter* painter, const QRectF& rect)
{
    painter->setRenderHint(QPainter::Antialiasing);
    auto& canvas = static_cast<CanvasPainter&>(*painter);
    paintLinks(canvas, m_state, rect);
    if (m_state.workspace.view().joins)
        paintJoins(canvas, m_state);
    m_analysisItem.paintOnTop(canvas, rect);
}

void CanvasScene::drawBackground(QPainter* painter, const QRectF& rect)
{
    painter->setRenderHint(QPainter::Antialiasing, false);
    painter->fillRect(rect, colors().background);
    if (m_state.workspace.view().grid)
        paintGrid(*painter, camera(), m_state.workspace.document().axes(), colors());
    m_backdrop.paint(*painter, camera(), rect);
    if (const std::optional<Box>& page = m_state.workspace.document().page()) {
        LinePainter(static_cast<CanvasPainter&>(*painter), camera(), rect,
                    mixed(colors().background, colors().muted, 0.6), 1)
            .addPolyline(std::array{page->min, Vec2{page->max.x, page->min.y}, page->max,
                                    Vec2{page->min.x, page->max.y}, page->min});
    }
    paintAxes(static_cast<CanvasPainter&>(*painter), m_state, rect);
}

void CanvasScene::followCurveList()
{
    m_curves.followCurveList();
    startEpoch();
}

void CanvasScene::followBackdrop()
{
    try {
        m_backdrop.follow(m_state.workspace.document().backdrop());
    } catch (const Error& error) {
        emit backdropFailed(messageOf(error));
    }
    repaintAll();
}

void CanvasScene::followSelection()
{
    const std::vector<CurveId> old = std::exchange(m_selected, m_state.workspace.selection().curves());
    if (old.size() + m_selected.size() > 100) {
        refreshAll();
        return;
    }
    for (const std::vector<CurveId>& ids : {old, m_selected}) {
        for (const CurveId id : ids)
            m_curves.refresh(id, false);
    }
}

void CanvasScene::refreshAll()
{
    m_curves.refreshLooks();
    startEpoch();
}

void CanvasScene::startEpoch()
{
    ++m_state.epoch;
    repaintAll();
}

} // namespace batten
