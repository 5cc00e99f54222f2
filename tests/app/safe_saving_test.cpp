#include "formats/files.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>

#include <csignal>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace batten::test {

class SafeSavingTest : public QObject {
    Q_OBJECT

private slots:
    void aKillDuringASaveLeavesTheOldFileWhole()
    {
        const QTemporaryDir folder;
        const QString path = written(folder.filePath("a.batten"), "old");
        const Drawing drawing{.curves = {{{}, {Random(1).walk(50'000)}}}};
        const pid_t child = fork();
        if (child == 0) {
            writeFile(path, projectFormat(), drawing, {.progress = [](double done) {
                          if (done > 0.5)
                              raise(SIGKILL);
                      }});
            _exit(0);
        }
        int status = 0;
        waitpid(child, &status, 0);
        QVERIFY(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
        QCOMPARE(contentsOf(path), "old");
    }

    void aWriteThatFailsPartWayLeavesTheOldFileWhole()
    {
        const QTemporaryDir folder;
        const QString source = folder.filePath("source.batten");
        writeFile(source, projectFormat(), {.curves = {{{}, {Random(1).walk(300)}}}});
        for (const Format& format : formats()) {
            if (!format.write)
                continue;
            const QString path = written(folder.filePath("a." + toQString(format.name)), "old");
            QProcess process;
            process.setChildProcessModifier([] {
                const rlimit limit{2000, 2000};
                setrlimit(RLIMIT_FSIZE, &limit);
            });
            process.start(BATTEN_BIN_DIR "/batten-cli", {"export", source, "-o", path});
            QVERIFY(process.waitForFinished());
            QCOMPARE(process.exitCode(), 1);
            QVERIFY(process.readAllStandardError().contains("Cannot write " + path.toUtf8()));
            QCOMPARE(contentsOf(path), "old");
            QVERIFY(QFile::remove(path));
        }
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList("source.batten"));
    }
};

BATTEN_TEST(SafeSavingTest)

} // namespace batten::test

#include "safe_saving_test.moc"
