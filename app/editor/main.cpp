#include "document/text.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/progress.h"
#include "ui/widgets/theme.h"
#include "ui/window/examples.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

#include <atomic>
#include <csignal>
#include <cstdio>

namespace {

/// Edits and solves report a lack of memory themselves. This keeps the work alive when anything else meets one.
class Application final : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override
    {
        try {
            return QApplication::notify(receiver, event);
        } catch (const std::bad_alloc&) {
            if (!m_isWarning.exchange(true))
                QMetaObject::invokeMethod(
                    this, [this] { warn(); }, Qt::QueuedConnection);
            return true;
        }
    }

private:
    void warn()
    {
        batten::showError(activeWindow(), batten::lackOfMemory(),
                          translate("main", "Save your work, and close some windows."));
        m_isWarning = false;
    }

    std::atomic<bool> m_isWarning = false;
};

bool hasDisplay()
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
#else
    return true;
#endif
}

/// Answers --help and --version, and exits on those.
QStringList filesToOpen(const QCoreApplication& application)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        QCoreApplication::translate("main", "An editor for smooth curves through points."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "FILE",
        QCoreApplication::translate("main", "A project, table, workbook, airfoil, SVG or DXF to open, or a picture to "
                                            "trace. Further files are imported into it."),
        "[FILE...]");
    parser.process(application);
    return parser.positionalArguments();
}

} // namespace

int main(int argc, char** argv)
{
    using namespace batten;
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // A file-size limit then fails the save, and does not end the editor.
#endif
    QCoreApplication::setOrganizationName("Batten");
    QCoreApplication::setApplicationName("Batten");
    QCoreApplication::setApplicationVersion(BATTEN_VERSION);
    if (!hasDisplay()) {
        filesToOpen(QCoreApplication(argc, argv));
        std::fputs("batten: There is no display. batten-cli works without one.\n", stderr);
        return 1;
    }

    const Application application(argc, argv);
    const QStringList files = filesToOpen(application);
    QApplication::setDesktopFileName("batten");
    QApplication::setWindowIcon(themedIcon("batten"));
    applyTheme(rememberedTheme());

    MainWindow window;
    if (files.isEmpty())
        window.file().open(examples().front().path());
    window.show();
    QTimer::singleShot(0, &window, [&] {
        window.openFiles(files);
        window.offerRecovery();
    });
    return QApplication::exec();
}
