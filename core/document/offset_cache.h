#pragma once

#include "document/relations.h"

#include <batten/progress.h>

#include <QFutureWatcher>
#include <QThreadPool>
#include <QTimer>

#include <atomic>
#include <map>
#include <set>

namespace batten {

/// The shapes of the live offsets. Those that would hold up a drag are worked out on another thread.
class OffsetCache : public QObject {
    Q_OBJECT

public:
    struct Shape {
        std::optional<CurveSpec> spec{}; ///< Nothing if there is none; it then has a problem.
        QString problem{};
    };

    OffsetCache();
    ~OffsetCache() override;

    /// Before the offsets of each frame are asked for.
    void startFrame() { m_spent = 0; }
    /// If `mayLag`, it may be that of an earlier source, or null. The curve is then lagging().
    const Shape* shapeOf(CurveId id, const CurveSpec& source, LiveOffset rule, bool mayLag);
    std::vector<CurveId> lagging() const;
    bool isLagging(CurveId id) const { return m_wanted.contains(id); }
    /// At the end of a gesture.
    void stop();
    void clear();

signals:
    /// Some that lag have newer shapes.
    void caughtUp();

private:
    struct Task {
        CurveSpec source;
        LiveOffset rule;

        friend bool operator==(const Task&, const Task&) = default;
    };
    struct Result {
        Task task;
        Shape shape{};
        double seconds = 0;
    };
    using Results = std::map<CurveId, Result>;

    static Result work(Task task, const Progress& progress);
    void startJob();
    void finishJob();

    Results m_results;
    std::set<CurveId> m_ofThisGesture; ///< Their results are fit to show while they lag.
    std::map<CurveId, Task> m_wanted;
    double m_spent = 0; ///< Seconds in this frame.
    QThreadPool m_pool;
    QTimer m_starter;
    QFutureWatcher<Results> m_job;
    std::shared_ptr<std::atomic<bool>> m_cancelled; ///< Null unless a job is under way.
};

} // namespace batten
