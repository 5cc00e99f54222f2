#include "ui/analysis/catch_up.h"

#include "document/text.h"

#include <QCoreApplication>
#include <QPointer>
#include <QtConcurrentRun>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace batten {

QThreadPool* backgroundPool()
{
    static const QPointer pool = [] {
        auto* made = new QThreadPool(QCoreApplication::instance());
        made->setMaxThreadCount(std::max(QThread::idealThreadCount(), 4));
        return made;
    }();
    return pool;
}

void yieldToInterface()
{
    if (QThread::currentThread() == QCoreApplication::instance()->thread()) // It runs a job that it waits for.
        return;
#ifdef Q_OS_LINUX // There Qt's priorities have no effect, and this call concerns only the thread.
    setpriority(PRIO_PROCESS, 0, 10);
#else
    QThread::currentThread()->setPriority(QThread::LowPriority);
#endif
}

CatchUp::CatchUp(std::function<Work()> prepare, QObject* parent) : QObject(parent), m_prepare(std::move(prepare))
{
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &CatchUp::finish);
    connect(&m_ticker, &QTimer::timeout, this, [this] { emit progressed(m_done); });
}

CatchUp::~CatchUp()
{
    m_cancelled = true;
    if (m_running)
        m_watcher.waitForFinished();
}

void CatchUp::request()
{
    m_due = true;
    if (!m_running)
        start();
    else if (m_age.elapsed() > 100)
        m_cancelled = true;
}

void CatchUp::restart()
{
    m_cancelled = true;
    request();
}

void CatchUp::interrupt()
{
    m_cancelled = true;
    const QDeadlineTimer patience(8, Qt::PreciseTimer);
    while (m_running && !m_watcher.future().isFinished() && !patience.hasExpired())
        QThread::usleep(100);
}

void CatchUp::start()
{
    m_due = false;
    Work work = m_prepare();
    if (!work)
        return;
    m_cancelled = false;
    m_running = true;
    m_age.start();
    m_done = 0;
    m_ticker.start(200);
    m_watcher.setFuture(QtConcurrent::run(backgroundPool(), [this, work = std::move(work)]() mutable -> Finish {
        yieldToInterface();
        try {
            return std::exchange(work, {})([this](double fraction) {
                m_done = fraction;
                if (m_cancelled)
                    throw Cancelled();
            });
        } catch (const Cancelled&) {
            return {};
        } catch (const std::exception& error) {
            return [this, message = messageOf(error)] { emit failed(message); };
        }
    }));
    emit busyChanged();
}

void CatchUp::finish()
{
    const Finish takeOver = m_watcher.future().takeResult();
    m_ticker.stop();
    m_running = false;
    if (takeOver && !m_cancelled)
        takeOver();
    if (m_due && !m_running)
        start();
    emit busyChanged();
}

} // namespace batten
