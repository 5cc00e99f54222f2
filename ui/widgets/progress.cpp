#include "ui/widgets/progress.h"

#include "document/text.h"
#include "ui/analysis/catch_up.h"
#include "ui/widgets/forms.h"

#include <QEventLoop>
#include <QLabel>
#include <QMessageBox>
#include <QProgressDialog>
#include <QThread>
#include <QTimer>

#include <atomic>

namespace batten {

bool runWithProgress(QWidget* parent, const QString& label, const std::function<void(const Progress&)>& work)
{
    std::atomic<double> done = 0;
    std::atomic<bool> cancelled = false;
    bool stopped = false;
    std::exception_ptr failure;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        try {
            work([&](double fraction) {
                done = fraction;
                if (cancelled)
                    throw Cancelled();
            });
        } catch (const Cancelled&) {
            stopped = true;
        } catch (const std::bad_alloc&) {
            failure = std::make_exception_ptr(Error(lackOfMemory().toStdString()));
        } catch (...) {
            failure = std::current_exception();
        }
    }));

    QEventLoop loop;
    bool finished = false;
    QObject::connect(thread.get(), &QThread::finished, &loop, [&] {
        finished = true;
        loop.quit();
    });
    QTimer tick;
    QObject::connect(&tick, &QTimer::timeout, &loop, &QEventLoop::quit);
    thread->start();
    tick.start(300);
    loop.exec(QEventLoop::ExcludeUserInputEvents); // Input waits, so short work needs no dialog to guard it.

    if (!finished) {
        constexpr int steps = 1000;
        QProgressDialog dialog(parent);
        dialog.setLabel(makeText(label));
        dialog.setRange(0, steps);
        dialog.setMinimumWidth(360);
        dialog.setWindowModality(Qt::ApplicationModal);
        dialog.show();
        QObject::connect(&dialog, &QProgressDialog::canceled, &loop, [&] { cancelled = true; });
        for (tick.start(50); !finished;) {
            if (!cancelled)
                dialog.setValue(std::min(static_cast<int>(done * steps), steps - 1));
            if (!finished)
                loop.exec(cancelled ? QEventLoop::ExcludeUserInputEvents : QEventLoop::AllEvents);
        }
    }
    thread->wait();
    if (failure)
        std::rethrow_exception(failure);
    return !stopped;
}

bool runReporting(QWidget* parent, const QString& label, const QString& failure,
                  const std::function<void(const Progress&)>& work)
{
    try {
        return runWithProgress(parent, label, work);
    } catch (const Error& error) {
        showError(parent, failure, messageOf(error));
        return false;
    }
}

void showError(QWidget* parent, const QString& what, const QString& why)
{
    QMessageBox box(QMessageBox::Warning, QCoreApplication::applicationName(), what + "\n\n" + why, QMessageBox::Ok,
                    parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace batten
