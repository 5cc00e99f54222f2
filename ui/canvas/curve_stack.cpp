#include "ui/canvas/curve_stack.h"

#include "ui/canvas/stroke_item.h"

#include <QtConcurrentMap>

namespace batten {
namespace {

constexpr double widestMargin = 28; ///< In pixels, of any layer of a curve that is not selected.

} // namespace

void CurveStack::followCurveList()
{
    const Document& document = m_state.workspace.document();
    std::vector<Shown> old = std::exchange(m_curves, {});
    const std::unordered_map<CurveId, std::size_t> oldPlaces = std::exchange(m_places, {});
    m_curves.reserve(document.curveIds().size());
    for (const CurveId id : document.curveIds()) {
        const auto found = oldPlaces.find(id);
        m_places[id] = m_curves.size();
        Shown& shown = m_curves.emplace_back(found == oldPlaces.end() ? Shown{id} : std::move(old[found->second]));
        if (!shown.sketch && document.curveIds().size() > Sketch::smallestCrowd) // Not in the midst of a zoom.
            shown.sketch.emplace(document.solved(id));
    }
    refreshLooks();
}

void CurveStack::refreshLooks()
{
    m_isSorted = false;
    for (Shown& shown : m_curves) {
        if (m_state.workspace.document().contains(shown.id))
            readLook(shown);
    }
}

void CurveStack::readLook(Shown& shown) const
{
    const Document& document = m_state.workspace.document();
    const SolvedCurve& solved = document.solved(shown.id);
    const Look look = document.look(shown.id);
    shown.bounds = solved.looseBounds();
    const bool hasFarPolygons =
        solved.curve() && (m_state.workspace.view().deBoor || !PathView::of(solved.curve()->spline()));
    shown.reach = hasFarPolygons ? shown.bounds.grown(100 * shown.bounds.size()) : shown.bounds;
    shown.color = shownColorOf(look, m_state.colors).rgb();
    shown.isVisible = look.visible;
    shown.isChosen = m_state.workspace.selection().contains(shown.id);
    shown.isPlain = solved.curve() && solved.curve()->unsolvedSpans().empty() && solved.tightParts().empty();
    shown.width = look.construction ? std::nullopt : document.appearance(shown.id).width;
    shown.isConstruction = look.construction;
}

void CurveStack::refresh(CurveId id, bool moved, const std::optional<Box>& region)
{
    const auto place = m_places.find(id);
    if (place == m_places.end() || !m_state.workspace.document().contains(id))
        return;
    Shown& shown = m_curves[place->second];
    if (!region || !shown.isChosen) // It may have been sketched.
        m_state.repaint(m_state.camera.toScreen(shown.bounds, widestMargin));
    readLook(shown);
    m_isSorted = false;
    if (moved)
        shown.sketch.reset();
    if (!shown.layers[0])
        shown.layers = makeLayers(m_state, id);
    for (const auto& item : shown.layers)
        item->refresh(region);
}

void CurveStack::sortOut()
{
    const bool isNewEpoch = std::exchange(m_epoch, m_state.epoch) != m_state.epoch;
    if (std::exchange(m_isSorted, true) && !isNewEpoch)
        return;
    const Box view = m_state.camera.visible(widestMargin);
    const auto isInView = [&](const Shown& shown) { return shown.isVisible && shown.bounds.overlaps(view); };
    if (isNewEpoch) // Only then is all painted again.
        m_isCrowded = std::cmp_greater(std::ranges::count_if(m_curves, isInView), Sketch::smallestCrowd);
    m_sketched.clear();
    m_detailed.clear();
    for (Shown& shown : m_curves) {
        if (m_isCrowded && isSketched(shown)) {
            if (isInView(shown))
                m_sketched.push_back(&shown);
        } else if (shown.isVisible && (shown.isChosen || shown.reach.overlaps(view))) {
            m_detailed.push_back(&shown);
        }
    }
}

bool CurveStack::isSketched(Shown& shown) const
{
    const Vec2 size = m_state.camera.inPixels(shown.bounds.extent());
    if (shown.isChosen || !shown.isPlain || std::max(size.x, size.y) > Sketch::largest)
        return false;
    if (!shown.sketch)
        shown.sketch.emplace(m_state.workspace.document().solved(shown.id));
    return !shown.sketch->isEmpty();
}

void CurveStack::paintSketches(Surface& surface, const QRectF& exposed)
{
    const QRect pixels = surface.pixelsOf(exposed);
    const int rows = std::max(pixels.height() / (2 * QThread::idealThreadCount()) + 1, 100);
    QList<QRect> bands;
    for (int top = pixels.top(); top <= pixels.bottom(); top += rows)
        bands.append(QRect(pixels.left(), top, pixels.width(), rows) & pixels);
    const Camera& camera = m_state.camera;
    const Unit unit = m_state.workspace.document().unit();
    const double ratio = surface.image().devicePixelRatio();
    QtConcurrent::blockingMap(bands, [&](const QRect& band) {
        const QRectF area(QPointF(band.topLeft()) / ratio, QSizeF(band.size()) / ratio);
        const Box usual = camera.toModel(area, 2);
        const Box widest = camera.toModel(area, widestMargin);
        for (const Shown* shown : m_sketched) {
            if (!shown->sketch || !shown->bounds.overlaps(shown->width ? widest : usual))
                continue;
            Stroke stroke = surface.beginStroke(band, shown->color,
                                                strokeWidthOf(shown->width, shown->isConstruction, unit, camera));
            shown->sketch->draw(stroke, camera);
        }
    });
}

void CurveStack::paint(std::size_t layer, CanvasPainter& painter, const QRectF& exposed)
{
    sortOut();
    if (layer == strokeLayer && !m_sketched.empty())
        paintSketches(painter.surface(), exposed);
    const Box view = m_state.camera.toModel(exposed, widestMargin);
    for (Shown* shown : m_detailed) {
        if (!shown->isChosen && !shown->reach.overlaps(view))
            continue;
        if (!shown->layers[0])
            shown->layers = makeLayers(m_state, shown->id);
        shown->layers[layer]->paint(painter, exposed);
    }
}

} // namespace batten
