#include "document/offset_cache.h"

#include "document/text.h"

#include <batten/fitting.h>

#include <QElapsedTimer>
#include <QtConcurrentRun>

namespace batten {
namespace {

constexpr double frameBudget = 0.005;  ///< Seconds, for all offsets together.
constexpr double secondsAPoint = 3e-4; ///< A guess, until an offset has been timed.

struct Abandoned {};

} // namespace

OffsetCache::OffsetCache()
{
    // Not at once: most edits are committed before the event loop runs again, and need no job.
    m_starter.setSingleShot(true);
    m_pool.setThreadPriority(QThread::IdlePriority); // The drag goes first.
    connect(&m_starter, &QTimer::timeout, this, &OffsetCache::startJob);
    connect(&m_job, &QFutureWatcherBase::finished, this, &OffsetCache::finishJob);
}

OffsetCache::~OffsetCache()
{
    stop();
}

OffsetCache::Result OffsetCache::work(Task task, const Progress& progress)
{
    QElapsedTimer timer;
    timer.start();
    Result result{std::move(task)};
    const LiveOffset& rule = result.task.rule;
    try {
        std::vector<CurveSpec> pieces =
            offsetWithArcs(result.task.source, rule.distance, {rule.tolerance, rule.mitres}, progress);
        if (rule.piece < pieces.size())
            result.shape.spec = std::move(pieces[rule.piece]);
        if (rule.piece >= pieces.size())
            result.shape.problem = tr("The offset no longer has this piece, so it keeps its last shape.");
        else if (pieces.size() > rule.pieces)
            result.shape.problem = tr("The offset now falls into %1 curves, and not all are shown.").arg(pieces.size());
    } catch (const std::exception& error) {
        result.shape.problem = tr("The offset keeps its last shape. %1").arg(messageOf(error));
    }
    result.seconds = 1e-9 * static_cast<double>(timer.nsecsElapsed());
    return result;
}

const OffsetCache::Shape* OffsetCache::shapeOf(CurveId id, const CurveSpec& source, LiveOffset rule, bool mayLag)
{
    rule.problem.clear();
    auto known = m_results.find(id);
    const bool isKnown = known != m_results.end();
    if (!isKnown || known->second.task.rule != rule || known->second.task.source != source) {
        const double seconds =
            isKnown ? known->second.seconds : secondsAPoint * static_cast<double>(source.points.size());
        if (mayLag && (!m_wanted.empty() || m_spent + seconds > frameBudget)) { // If one lags, all may as well.
            m_wanted.insert_or_assign(id, Task{source, rule});
            if (!m_cancelled && QCoreApplication::instance())
                m_starter.start();
            return isKnown && m_ofThisGesture.contains(id) ? &known->second.shape : nullptr;
        }
        known = m_results.insert_or_assign(id, work({source, rule}, {})).first;
        m_spent += known->second.seconds;
    }
    m_wanted.erase(id);
    m_ofThisGesture.insert(id);
    return &known->second.shape;
}

std::vector<CurveId> OffsetCache::lagging() const
{
    std::vector<CurveId> ids(m_wanted.size());
    std::ranges::transform(m_wanted, ids.begin(), [](const auto& entry) { return entry.first; });
    return ids;
}

void OffsetCache::startJob()
{
    if (m_wanted.empty() || m_cancelled)
        return;
    m_cancelled = std::make_shared<std::atomic<bool>>(false);
    m_job.setFuture(QtConcurrent::run(&m_pool, [tasks = m_wanted, cancelled = m_cancelled]() mutable {
        Results results;
        try {
            for (auto& [id, task] : tasks) {
                results.emplace(id, work(std::move(task), [&](double /*done*/) {
                                    if (*cancelled)
                                        throw Abandoned();
                                }));
            }
        } catch (const Abandoned&) {
            results.clear();
        }
        return results;
    }));
}

void OffsetCache::finishJob()
{
    if (!std::exchange(m_cancelled, nullptr))
        return;
    for (auto& [id, result] : m_job.future().takeResult()) {
        if (m_wanted.contains(id)) { // Else a newer one has been worked out since.
            m_results.insert_or_assign(id, std::move(result));
            m_ofThisGesture.insert(id);
        }
    }
    emit caughtUp();
}

void OffsetCache::stop()
{
    if (const auto cancelled = std::exchange(m_cancelled, nullptr))
        *cancelled = true;
    m_starter.stop();
    m_wanted.clear();
    m_ofThisGesture.clear();
}

void OffsetCache::clear()
{
    stop();
    m_results.clear();
}

} // namespace batten
