#include "ui/canvas/canvas_scene.h"

#include "document/text.h"
#include "ui/canvas/grid.h"
#include "ui/canvas/relation_marks.h"

#include <QPainter>

namespace batten {

CanvasScene::CanvasScene(const Workspace& workspace, QObject* parent)
    : QGraphicsScene(parent), m_state{workspace,
                                      {},
                                      CanvasColors(palette()),
                                      [this](const QRectF& pixels) { emit dirtied(pixels); }},
      m_analysisItem(m_state)
{
    setItemIndexMethod(NoIndex); // Every item moves with the camera, and picking has its own trees.
    const Document* document = &workspace.document();
    connect(document, &Document::curveListChanged, this, &CanvasScene::followCurveList);
    connect(document, &Document::backdropChanged, this, &CanvasScene::followBackdrop);
    connect(document, &Document::unitChanged, this, &CanvasScene::refreshAll);
    connect(document, &Document::layersChanged, this, &CanvasScene::refreshAll);
    connect(document, &Document::pageChanged, this, &CanvasScene::repaintAll);
    connect(document, &Document::curveChanged, this, [this](CurveId id, const CurveEvent& event) {
        refreshCurve(id, event.appearance ? std::nullopt : event.region);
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
    m_analysisItem.setZValue(3); // Over the strokes and under the markers.
    const Analysis* analysis = &workspace.analysis();
    connect(analysis, &Analysis::alternativesChanged, this, [this] { repaintAll(); });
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
    refreshAll();
    emit cameraChanged();
}

void CanvasScene::setColors(const CanvasColors& colors)
{
    m_state.colors = colors;
    repaintAll();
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

void CanvasScene::dropCurveItems()
{
    for (auto& [id, layers] : std::exchange(m_items, {})) {
        for (auto& item : layers)
            std::ignore = item.release();
    }
    removeItem(&m_analysisItem);
    clear();
    addItem(&m_analysisItem);
}

void CanvasScene::followCurveList()
{
    const Document& document = m_state.workspace.document();
    const auto isGone = [&](const auto& entry) { return !document.contains(entry.first); };
    if (std::ranges::count_if(m_items, isGone) > 500)
        dropCurveItems();
    std::erase_if(m_items, isGone);
    double height = 0;
    for (const CurveId id : document.curveIds()) {
        auto& layers = m_items[id];
        if (layers.empty()) {
            layers = makeLayers(m_state, id);
            for (const auto& item : layers)
                addItem(item.get());
        }
        height += 1 / static_cast<double>(document.curveIds().size() + 1);
        for (std::size_t layer = 0; layer < layers.size(); ++layer)
            layers[layer]->setZValue(static_cast<double>(layer) + height);
    }
    refreshAll();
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
    for (const CurveId id : std::exchange(m_selected, m_state.workspace.selection().curves()))
        refreshCurve(id);
    for (const CurveId id : m_selected)
        refreshCurve(id);
}

void CanvasScene::refreshCurve(CurveId id, const std::optional<Box>& region)
{
    const auto found = m_items.find(id);
    if (found == m_items.end() || !m_state.workspace.document().contains(id))
        return;
    for (const auto& item : found->second)
        item->refresh(region);
}

void CanvasScene::refreshAll()
{
    repaintAll();
    const QSignalBlocker quiet(this);
    for (const CurveId id : m_state.workspace.document().curveIds())
        refreshCurve(id);
}

} // namespace batten
