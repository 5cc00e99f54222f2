#include "tests/support/svg_geometry.h"
#include "tests/ui/editor_driver.h"
#include "ui/window/examples.h"

#include <QMenu>
#include <QMimeData>

namespace batten::test {

class FilesTest : public QObject {
    Q_OBJECT

    static CurveSpec bow() { return {{{10, 10}, {50, 40}, {90, 10}}}; }

    static QString saveAs(EditorDriver& editor, const QString& name)
    {
        editor.answerWithFile(editor.path(name));
        editor.command("Save As");
        return editor.path(name + ".batten");
    }

private slots:
    void aCurveGoesFromTheMouseToAProjectAndAnSvg()
    {
        EditorDriver editor;
        EditorDriver::key(Qt::Key_P);
        for (const Vec2 point : {Vec2{10, 10}, {30, 45}, {55, 20}, {85, 40}})
            editor.click(point);
        EditorDriver::type("\nv");
        editor.drag({30, 45}, {30, 55});
        editor.click(editor.curve().spline().value({2, 0.5}), Qt::ControlModifier);
        editor.click({55, 20});
        EditorDriver::key(Qt::Key_Delete);
        EditorDriver::typeInto("Start derivative x", "0\n");
        EditorDriver::typeInto("Start derivative y", "8\n");
        const CurveSpec drawn = editor.spec();
        QCOMPARE(editor.steps(), 6);
        for (int step = 0; step < 6; ++step)
            EditorDriver::key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(editor.document().curveIds().empty());
        for (int step = 0; step < 6; ++step)
            EditorDriver::key(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(editor.window().isWindowModified());

        editor.answerWithFile(editor.path("part v1.2"));
        EditorDriver::key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!editor.window().isWindowModified());
        QCOMPARE(editor.window().windowTitle(), "part v1.2.batten[*] – Batten");
        EditorDriver::key(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(editor.document().curveIds().empty());
        editor.answerWithFile(editor.path("part v1.2.batten"));
        EditorDriver::key(Qt::Key_O, Qt::ControlModifier);
        QCOMPARE(editor.spec(), drawn);

        editor.answerWithButton("Export");
        editor.answerWithFile(editor.path("part.svg"));
        EditorDriver::key(Qt::Key_E, Qt::ControlModifier);
        const std::vector<Vec2> control = SvgContents(contentsOf(editor.path("part.svg"))).controlPoints(0);
        QCOMPARE(control.size(), 10U);
        COMPARE_NEAR(control[3], (Vec2{30, 55}), 0.3);
        COMPARE_NEAR(control[1] - control[0], (Vec2{0, 8} * std::sqrt(distance(control[0], control[3])) / 3), 1e-12);
    }

    void workIsNotLostWithoutAQuestion()
    {
        EditorDriver editor({bow()});
        const QString path = saveAs(editor, "a");
        editor.drag({50, 40}, {50, 50});
        editor.answerWithButton("Cancel");
        QVERIFY(!editor.window().close());
        editor.answerWithButton("Cancel");
        editor.command("New");
        QCOMPARE(editor.document().curveIds().size(), 1U);

        const CurveSpec moved = editor.spec();
        editor.answerWithButton("Save");
        editor.command("New");
        QVERIFY(editor.document().curveIds().empty());
        QCOMPARE(ProjectFile::recentFiles(), QStringList(path));
        QVERIFY(editor.window().file().open(path));
        QCOMPARE(editor.spec(), moved);
    }

    void aDamagedFileSaysWhyAndLeavesTheDocumentAlone()
    {
        EditorDriver editor({bow()});
        const QString whole = saveAs(editor, "a");
        editor.answerWithFile(written(editor.path("cut.batten"), contentsOf(whole).left(200)));
        editor.answerWithButton("OK");
        editor.command("Open");
        QVERIFY(editor.lastMessage().contains("damaged at line"));
        QCOMPARE(editor.spec(), bow());
        QCOMPARE(editor.window().file().origin().path, whole);
    }

    void aFailedSaveSaysWhyAndKeepsTheMark()
    {
        EditorDriver editor({bow()});
        QVERIFY(QDir().mkdir(editor.path("gone")));
        saveAs(editor, "gone/a");
        QVERIFY(QDir(editor.path("gone")).removeRecursively());
        editor.drag({50, 40}, {50, 50});
        editor.answerWithButton("OK");
        editor.command("Save");
        QVERIFY(editor.lastMessage().contains("gone/a.batten"));
        QVERIFY(editor.window().isWindowModified());
    }

    void aChangeOnDiskIsNoticedBeforeItIsOverwritten()
    {
        EditorDriver editor({bow()});
        const QString path = saveAs(editor, "a");
        const QByteArray theirs = contentsOf(path).replace("Curve 1", "Curve 9");
        written(path, theirs);
        editor.answerWithButton("Cancel");
        editor.command("Save");
        QCOMPARE(contentsOf(path), theirs);
        editor.answerWithButton("Overwrite");
        editor.command("Save");
        QVERIFY(contentsOf(path).contains("Curve 1"));
    }

    void anOpenedTableIsNeverSavedOver()
    {
        EditorDriver editor;
        const QString table = written(editor.path("rib.csv"), "0,0\n1,oops\n2,1\n3,0\n");
        QVERIFY(editor.window().file().open(table));
        QVERIFY(editor.label("notice").contains("line 2"));
        editor.answerWithFile(editor.path("rib"));
        editor.command("Save");
        QVERIFY(contentsOf(table).startsWith("0,0") && QFile::exists(editor.path("rib.batten")));
    }

    void everyExampleOpensAndSolves()
    {
        EditorDriver editor;
        for (const Example& example : examples()) {
            editor.command(example.title);
            QVERIFY(!editor.document().curveIds().empty() && editor.window().file().origin().path.isEmpty());
            for (const CurveId id : editor.document().curveIds())
                QVERIFY(editor.document().solved(id).curve() && editor.document().solved(id).remarks().isEmpty());
        }
    }
};

BATTEN_TEST(FilesTest)

} // namespace batten::test

#include "files_test.moc"
