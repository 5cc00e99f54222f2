#include "formats/files.h"
#include "tests/ui/editor_driver.h"

#include <QDir>
#include <QProcess>

namespace batten::test {

class RecoveryTest : public QObject {
    Q_OBJECT

    static QStringList copies() { return QDir(Recovery::folder()).entryList({"*.batten"}); }

    /// Starts this program again as another editor, and waits until its work is on disk.
    static bool startOtherEditor(QProcess& process, const QString& project)
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("BATTEN_TEST_HOME", qEnvironmentVariable("XDG_DATA_HOME"));
        environment.insert("BATTEN_TEST_PROJECT", project);
        process.setProcessEnvironment(environment);
        process.start(QCoreApplication::applicationFilePath(), {"recovery_test", "theOtherEditorDrawsAndWaits"});
        return QTest::qWaitFor([] { return !copies().isEmpty(); }, 60'000);
    }

    static void kill(QProcess& process)
    {
        process.kill();
        process.waitForFinished();
    }

private slots:
    void init()
    {
        if (!qEnvironmentVariableIsSet("BATTEN_TEST_PROJECT"))
            QDir(Recovery::folder()).removeRecursively();
    }

    /// Run by itself, it checks that a curve still being drawn is kept; run as the other editor, it then waits to die.
    void theOtherEditorDrawsAndWaits()
    {
        EditorDriver editor;
        if (const QString project = qEnvironmentVariable("BATTEN_TEST_PROJECT"); !project.isEmpty())
            QVERIFY(editor.window().file().open(project));
        EditorDriver::type("p1,2\n30,40\n");
        QTRY_COMPARE_WITH_TIMEOUT(copies().size(), 1, 30'000);
        QVERIFY(Recovery::findOrphans().empty());
        if (qEnvironmentVariableIsSet("BATTEN_TEST_PROJECT"))
            QTest::qWait(120'000);
    }

    void untitledWorkComesBackAfterAKillButIsNotTakenBefore()
    {
        QProcess other;
        QVERIFY(startOtherEditor(other, ""));
        QVERIFY(Recovery::findOrphans().empty());
        kill(other);

        EditorDriver editor;
        editor.answerWithButton("Ask Later");
        editor.window().offerRecovery();
        editor.answer([](QWidget&) { EditorDriver::key(Qt::Key_Return); });
        editor.window().offerRecovery();
        QCOMPARE(editor.spec().points, (std::vector<Vec2>{{1, 2}, {30, 40}}));
        QVERIFY(editor.window().isWindowModified() && editor.window().windowTitle().startsWith("Untitled"));
        QCOMPARE(copies().size(), 1);
        QVERIFY(Recovery::findOrphans().empty());
    }

    void theUsersFileIsUntouchedUntilTheySave()
    {
        EditorDriver editor;
        const QString project = editor.path("rib {1}.batten");
        writeFile(project, projectFormat(), {.curves = {{{}, {{{500, 500}, {600, 700}}}}}});
        const QByteArray saved = contentsOf(project);
        QProcess other;
        QVERIFY(startOtherEditor(other, project));
        kill(other);

        editor.answerWithButton("Restore");
        editor.window().offerRecovery();
        QCOMPARE(editor.document().curveIds().size(), 2U);
        QCOMPARE(contentsOf(project), saved);
        editor.command("Save");
        QCOMPARE(readFile(project).drawing.curves.size(), 2U);
        QTRY_VERIFY(copies().isEmpty());
    }

    void workThatIsLetGoLeavesNoCopy()
    {
        {
            EditorDriver editor;
            EditorDriver::type("p1,2\n30,40\n\n");
            QTRY_COMPARE_WITH_TIMEOUT(copies().size(), 1, 30'000);
            editor.answerWithButton("Discard");
            QVERIFY(editor.window().close());
        }
        QVERIFY(copies().isEmpty());
    }
};

BATTEN_TEST(RecoveryTest)

} // namespace batten::test

#include "recovery_test.moc"
