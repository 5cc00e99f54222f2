#include "ui/analysis/analysis.h"

namespace batten {
namespace {

/// In spans. Larger curves are analysed when the drag has ended. Those that are no paths cost far more to measure.
std::size_t largestFollowed(const Curve& curve)
{
    return PathView::of(curve.spline()) ? 20'000 : 2'000;
}

} // namespace

Analysis::Analysis(const Document& document, const Selection& selection)
    : m_document(document), m_selection(selection), m_measuring([this] { return prepareMeasures(); }),
      m_comparison([this] { return prepareComparison(); })
{
    connect(&document, &Document::changed, this, [this] { setFlags({}); });
    connect(&selection, &Selection::changed, this, &Analysis::followSelection);
    connect(&document, &Document::curveChanged, this, [this](CurveId id, const CurveEvent& event) {
        if (id == m_id && event.shape)
            followShape();
    });
    connect(&document, &Document::aboutToSolve, this, [this](CurveId id) {
        if (id == m_id && isLarge())
            emit snapshotsRecalled();
    });
    connect(this, &Analysis::snapshotsRecalled, &m_measuring, &CatchUp::interrupt);
    connect(&document, &Document::unitChanged, this, &Analysis::followShape);
    connect(&document, &Document::previewEnded, this, [this] {
        if (m_stale && (!m_measuring.isBusy() || isLarge()))
            followShape();
    });
}

const Curve* Analysis::curve() const
{
    return m_id && m_document.contains(*m_id) ? m_document.solved(*m_id).curve() : nullptr;
}

bool Analysis::isLarge() const
{
    return curve() && curve()->sites().spanCount() > largestFollowed(*curve());
}

std::optional<Curve> Analysis::snapshot() const
{
    if (!curve() || (m_document.isPreviewing() && isLarge()))
        return std::nullopt;
    return *curve();
}

void Analysis::setComparing(Comparing comparing)
{
    if (std::exchange(m_comparing, comparing) == comparing)
        return;
    m_alternatives.clear();
    m_comparison.restart();
    emit alternativesChanged();
}

bool Analysis::isOverlaid(const Alternative& alternative) const
{
    const Method method = alternative.curve.spec.settings.method;
    if (const auto chosen = m_overlaid.find(method); m_comparing == Comparing::Methods && chosen != m_overlaid.end())
        return chosen->second;
    const bool isCurrent = m_id && m_document.contains(*m_id) && m_document.spec(*m_id).settings.method == method;
    return !alternative.isOffScale && (isCurrent || heedsHandles(infoOf(method)));
}

void Analysis::setOverlaid(Method method, bool overlaid)
{
    m_overlaid[method] = overlaid;
    emit alternativesChanged();
}

void Analysis::setGhosts(std::vector<SolvedCurve> ghosts)
{
    m_ghosts = std::move(ghosts);
    emit alternativesChanged();
}

void Analysis::setFlags(std::vector<Vec2> flags)
{
    if (!std::exchange(m_flags, std::move(flags)).empty() || !m_flags.empty())
        emit flagsChanged();
}

void Analysis::setProbe(std::optional<double> t)
{
    if (std::exchange(m_probe, t) != t)
        emit probeChanged();
}

void Analysis::followSelection()
{
    if (std::exchange(m_id, m_selection.current()) == m_id)
        return;
    m_measures.reset();
    m_graphMeasures.reset();
    m_alternatives.clear();
    m_stale = true;
    setProbe({});
    m_measuring.restart();
    m_comparison.restart();
    emit alternativesChanged();
    emit measuresChanged();
    emit curveChanged();
}

void Analysis::followShape()
{
    const bool wasStale = std::exchange(m_stale, true);
    if (!curve()) {
        m_measures.reset();
        m_graphMeasures.reset();
    }
    for (CatchUp* job : {&m_measuring, &m_comparison}) {
        if (snapshot())
            job->request();
        else
            job->restart();
    }
    if (!curve() || (!wasStale && isLarge()))
        emit measuresChanged();
    emit curveChanged();
}

CatchUp::Work Analysis::prepareMeasures()
{
    const std::optional<Curve> copy = snapshot();
    if (!copy || !m_id)
        return {};
    const std::span<const Vec2> approximated = approximatedPoints(m_document.spec(*m_id));
    const bool ofGraph = isGraph(m_document.spec(*m_id).settings);
    const bool hasShape = !ofGraph || m_document.unit() != Unit::None;
    return [this, ofGraph, hasShape, curve = *copy, axes = m_document.axes(),
            points = std::vector(approximated.begin(), approximated.end())](const Progress& progress) {
        return [this, graph = ofGraph ? std::optional(measureGraph(curve, axes, points, progress)) : std::nullopt,
                measures = hasShape ? std::optional(measure(curve, points, progress)) : std::nullopt] {
            m_measures = measures;
            m_graphMeasures = graph;
            m_stale = false;
            emit measuresChanged();
        };
    };
}

CatchUp::Work Analysis::prepareComparison()
{
    const bool ofMethods = m_comparing == Comparing::Methods;
    const bool applies = m_comparing != Comparing::Nothing && m_id && m_document.contains(*m_id) &&
                         (ofMethods || infoOf(m_document.spec(*m_id).settings.method).takesParametrization);
    if (!applies && !m_alternatives.empty()) {
        m_alternatives.clear();
        emit alternativesChanged();
    }
    if (!applies || (curve() && !snapshot()))
        return {};
    return [this, ofMethods, spec = m_document.spec(*m_id)](const Progress& progress) {
        return [this, found = (ofMethods ? compareMethods : compareParametrizations)(spec, progress)]() mutable {
            m_alternatives = std::move(found);
            emit alternativesChanged();
        };
    };
}

} // namespace batten
