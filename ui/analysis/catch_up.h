#pragma once

#include <batten/progress.h>

#include <QElapsedTimer>
#include <QFutureWatcher>
#include <QThreadPool>
#include <QTimer>

#include <atomic>
#include <memory>

namespace batten {

/// What a Progress throws to stop the work. It is no Error, so nothing on the way out reports it as one.
struct Cancelled {};

/// For long work. Qt fills large areas on the global pool, so a frame would wait for any job that held that up.
QThreadPool* backgroundPool();
/// Lowers the priority of the calling thread, so that it does not keep a frame waiting where cores are few.
void yieldToInterface();

/// Keeps a result that is slow to work out up to date, off the UI thread and with at most one job under way.
class CatchUp : public QObject {
    Q_OBJECT

public:
    /// Runs on the UI thread, to take the result over.
    using Finish = std::function<void()>;
    /// Runs on another thread, so it must own all that it reads.
    using Work = std::function<Finish(const Progress&)>;

    /// `prepare` runs on the UI thread when a job is due, and may return none.
    explicit CatchUp(std::function<Work()> prepare, QObject* parent = nullptr);
    ~CatchUp() override;

    /// The result is out of date. A job that has only just begun may still finish, so that quick results follow a
    /// drag; one that has been running for long is stopped.
    void request();
    /// The same, but no result of a job under way will be taken over.
    void restart();
    /// Stops a job under way, and waits a moment for it to let go of what it holds.
    void interrupt();
    bool isBusy() const { return m_running; }

signals:
    void busyChanged();
    /// Now and then, while a job takes long.
    void progressed(double fraction);
    /// The job threw an Error.
    void failed(const QString& message);

private:
    void start();
    void finish();

    std::function<Work()> m_prepare;
    QFutureWatcher<Finish> m_watcher;
    std::atomic<bool> m_cancelled = false;
    QElapsedTimer m_age;
    std::atomic<double> m_done = 0;
    QTimer m_ticker;
    bool m_running = false;
    bool m_due = false;
};

} // namespace batten
