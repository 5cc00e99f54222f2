#include "document/document.h"

#include "document/following.h"
#include "document/text.h"

#include <QSet>

namespace batten {
namespace {

/// Joins ranges that lie so close that one local solve serves them better than several.
std::vector<PointRange> gathered(std::vector<PointRange> ranges)
{
    constexpr std::size_t gap = 512;
    if (!std::ranges::is_sorted(ranges, {}, &PointRange::first))
        std::ranges::sort(ranges, {}, &PointRange::first);
    std::vector<PointRange> result;
    for (const PointRange range : ranges) {
        if (!result.empty() && range.first <= result.back().last + gap)
            result.back().last = std::max(result.back().last, range.last);
        else
            result.push_back(range);
    }
    return result;
}

/// Whether a local solve holds something fixed that depends on all the points: a metric, or λ.
bool holdsWhatIsGlobal(const Settings& settings)
{
    const MethodInfo& method = infoOf(settings.method);
    const auto isLeftToSolver = [&](const MethodOption& option) { return std::isnan(option.get(settings)); };
    return (settings.parametrization == Parametrization::FoleyNielson && method.takesParametrization) ||
           std::ranges::any_of(method.options, isLeftToSolver);
}

} // namespace

SolvedDrawing::SolvedDrawing(Drawing source) : drawing(std::move(source))
{
    solved.reserve(drawing.curves.size());
    for (const DrawnCurve& curve : drawing.curves)
        solved.emplace_back(curve.spec).watchRadius(smallestRadiusIn(drawing.unit, curve.appearance));
}

Document::Document(QObject* parent)
    : QObject(parent), m_history([this](std::vector<Change>& changes) {
          cancelPreview();
          revert(changes);
          publish();
      })
{
    connect(&m_offsets, &OffsetCache::caughtUp, this, [this] { catchUp(true); });
}

Document::~Document()
{
    m_history.disconnect(); // It signals as it clears itself, by when the curves are gone.
}

void Document::reset(SolvedDrawing contents)
{
    cancelPreview();
    m_entries.clear();
    m_related.clear();
    m_offsets.clear();
    m_order.clear();
    publish(); // The new curves may have the ids of the old, which the views must have let go of by then.
    m_unit = contents.drawing.unit;
    m_axes = contents.drawing.axes;
    m_backdrop = contents.drawing.backdrop;
    m_layers = contents.drawing.layers;
    m_page = contents.drawing.page;
    m_lastKerf = contents.drawing.lastKerf;
    m_backdropPending = m_layersPending = true;
    m_order = lastingIds(contents.drawing);
    m_nextId = 1;
    for (std::size_t i = 0; i < m_order.size(); ++i) {
        contents.drawing.curves[i].id = m_order[i];
        m_entries[m_order[i]] = {std::move(contents.drawing.curves[i]), std::move(contents.solved[i])};
        if (!relations(m_order[i]).isEmpty())
            m_related.insert(m_order[i]);
        m_nextId = std::max(m_nextId, static_cast<std::uint32_t>(m_order[i]) + 1);
    }
    publish();
    m_history.clear();
    emit wasReset();
}

std::size_t Document::pointCount() const
{
    std::size_t count = 0;
    for (const auto& [id, entry] : m_entries)
        count += entry.curve.spec.points.size();
    return count;
}

Appearance Document::newAppearance(const QString& noun, LayerId layer) const
{
    QSet<QString> names;
    for (const auto& [id, entry] : m_entries)
        names.insert(entry.curve.appearance.name);
    for (int number = 1;; ++number) {
        if (const QString name = (noun.isEmpty() ? tr("Curve") : noun) + u' ' + QString::number(number);
            !names.contains(name))
            return m_layers.find(layer) ? Appearance{.name = name, .color = {}, .layer = layer}
                                        : Appearance{name, defaultColor(m_order.size())};
    }
}

Drawing Document::drawing() const
{
    Drawing whole;
    copyInto(whole);
    return whole;
}

void Document::copyInto(Drawing& copy) const
{
    std::vector<DrawnCurve> curves = std::move(copy.curves);
    curves.resize(m_order.size());
    for (std::size_t i = 0; i < curves.size(); ++i)
        curves[i] = m_entries.at(m_order[i]).curve;
    dropLooseRelations(curves);
    copy = drawing({});
    copy.curves = std::move(curves);
    copy.backdrop = m_backdrop;
    copy.layers = m_layers;
}

Drawing Document::drawing(std::span<const CurveId> ids) const
{
    Drawing result{.unit = m_unit, .layers = m_layers, .page = m_page, .lastKerf = m_lastKerf, .axes = m_axes};
    for (const CurveId id : ids)
        result.curves.push_back(m_entries.at(id).curve);
    dropLooseRelations(result.curves);
    dropEmptyLayers(result);
    return result;
}

void Document::edit(const QString& title, const Recipe& recipe)
{
    commitPreview();
    preview(Gesture(title), recipe);
    commitPreview();
}

void Document::preview(const Gesture& gesture, const Recipe& recipe)
{
    if (gesture != m_gesture)
        commitPreview();
    if (!std::exchange(m_gesture, gesture))
        m_idBeforePreview = m_nextId;
    dropPreview(); // So a curve that the recipe adds has the same id each time.
    try {
        Edit edit(*this);
        recipe(edit);
        Following(edit, true).run();
        requireWithinPointLimit(pointCount());
    } catch (const std::bad_alloc&) {
        cancelPreview();
        fail(lackOfMemory());
    } catch (...) {
        cancelPreview();
        throw;
    }
    publish();
}

void Document::catchUp(bool mayLag)
{
    if (!m_gesture || m_offsets.lagging().empty())
        return;
    try {
        Edit edit(*this);
        for (const CurveId id : m_offsets.lagging())
            edit.m_touched.try_emplace(id);
        Following(edit, mayLag).run();
    } catch (const std::exception& error) {
        m_notes.append(messageOf(error));
    }
    publish();
}

void Document::commitPreview()
{
    catchUp(false);
    m_offsets.stop();
    const std::optional<Gesture> gesture = std::exchange(m_gesture, std::nullopt);
    if (!gesture)
        return;
    for (const CurveId id : std::exchange(m_heldMetrics, {}))
        m_pending[id] = {{.shape = true, .region = {}}, true, {}};
    if (!m_pending.empty())
        publish();
    if (!m_preview.empty())
        m_history.add(gesture->title(), std::exchange(m_preview, {}));
    const QStringList notes = std::exchange(m_notes, {});
    emit previewEnded();
    if (!notes.isEmpty())
        emit noted(notes);
}

void Document::cancelPreview()
{
    if (!std::exchange(m_gesture, std::nullopt))
        return;
    dropPreview();
    m_offsets.stop();
    m_heldMetrics.clear();
    publish();
    emit previewEnded();
}

void Document::dropPreview()
{
    revert(m_preview);
    m_preview.clear();
    m_notes.clear();
    m_nextId = m_idBeforePreview;
}

const SolvedCurve& Document::solveNow(CurveId id)
{
    Entry& entry = m_entries.at(id);
    if (const auto pending = m_pending.find(id); pending != m_pending.end())
        solve(entry, pending->second);
    return entry.solved;
}

void Document::solve(Entry& entry, Pending& pending) const
{
    const CurveSpec& spec = entry.curve.spec;
    const std::vector<PointRange> ranges = gathered(std::exchange(pending.points, {}));
    const bool needsFullSolve = std::exchange(pending.needsFullSolve, false);
    if (!needsFullSolve && ranges.empty())
        return;
    // What follows a curve must see its true shape.
    const bool metricMayBeHeld = (m_gesture && m_related.empty()) || !holdsWhatIsGlobal(spec.settings);
    if (!needsFullSolve && metricMayBeHeld) {
        Box region = pending.event.region.value_or(Box{});
        const bool allLocal = std::ranges::all_of(ranges, [&](PointRange range) {
            const std::optional<Box> moved = entry.solved.update(spec, range);
            region.add(moved.value_or(Box{}));
            return moved.has_value();
        });
        if (allLocal) {
            pending.event.region = pending.wasSolvedInFull ? std::nullopt : std::optional(region);
            return;
        }
    }
    pending.event.region.reset();
    pending.wasSolvedInFull = true;
    entry.solved = {}; // Frees the old solution before the new one needs its memory.
    entry.solved = SolvedCurve(spec);
}

void Document::publish()
{
    std::map<CurveId, Pending> pending = std::exchange(m_pending, {});
    std::erase_if(pending, [this](const auto& item) { return !contains(item.first); });
    for (auto& [id, work] : pending) {
        if (work.event.shape)
            emit aboutToSolve(id);
        solve(m_entries.at(id), work);
        m_entries.at(id).solved.watchRadius(smallestRadiusIn(m_unit, appearance(id)));
        const bool held = work.event.region && holdsWhatIsGlobal(spec(id).settings);
        if (held && std::ranges::find(m_heldMetrics, id) == m_heldMetrics.end())
            m_heldMetrics.push_back(id);
    }

    if (m_order != m_publishedOrder) {
        m_publishedOrder = m_order;
        emit curveListChanged();
    }
    if (std::exchange(m_layersPending, false))
        emit layersChanged();
    if (std::exchange(m_publishedPage, m_page) != m_page)
        emit pageChanged();
    if (std::exchange(m_backdropPending, false))
        emit backdropChanged();
    if (const std::pair now(m_unit, m_axes); std::exchange(m_publishedUnit, now) != now)
        emit unitChanged();
    for (const auto& [id, work] : pending)
        emit curveChanged(id, work.event);
    emit changed();
}

} // namespace batten
