#include "tests/ui/editor_driver.h"

#include <QUndoView>

namespace batten::test {

class PenTest : public QObject {
    Q_OBJECT

    static void drawThree(EditorDriver& editor)
    {
        EditorDriver::key(Qt::Key_P);
        for (const Vec2 point : {Vec2{10, 10}, {40, 50}, {70, 20}})
            editor.click(point);
        editor.hover({90, 40});
    }

private slots:
    void aRefusedPointOrAClickInTheHistoryLosesNoStroke()
    {
        EditorDriver editor;
        editor.command("History");
        drawThree(editor);
        EditorDriver::type("1e200,0\n");
        QCOMPARE(editor.spec().points.size(), 3U);
        auto& history = EditorDriver::widget<QUndoView>("History");
        EditorDriver::clickOn(history.viewport(), history.visualRect(history.model()->index(0, 0)).center());
        QVERIFY(editor.document().curveIds().empty());
        editor.command("Redo Draw Curve");
        QCOMPARE(editor.spec().points.size(), 3U);
    }

    void everyWayOfEndingKeepsTheCurveAsOneStep()
    {
        const std::array<std::function<void(EditorDriver&)>, 5> endings{
            [](EditorDriver&) { EditorDriver::key(Qt::Key_Return); },
            [](EditorDriver&) { EditorDriver::key(Qt::Key_Escape); },
            [](EditorDriver&) { EditorDriver::key(Qt::Key_V); },
            [](EditorDriver& editor) {
                editor.click({90, 40}, {}, Qt::RightButton);
            },
            [](EditorDriver& editor) {
                editor.doubleClick({70, 20});
            }};
        for (const auto& end : endings) {
            EditorDriver editor;
            drawThree(editor);
            end(editor);
            QCOMPARE(editor.spec().points.size(), 3U);
            COMPARE_NEAR(editor.spec().points[1], (Vec2{40, 50}), editor.pixel());
            QCOMPARE(editor.steps(), 1);
            EditorDriver::key(Qt::Key_Z, Qt::ControlModifier);
            QVERIFY(editor.document().curveIds().empty());
        }
    }

    void aDoubleClickAddsItsPointOnce()
    {
        EditorDriver editor;
        drawThree(editor);
        editor.doubleClick({90, 40});
        QCOMPARE(editor.spec().points.size(), 4U);
        QCOMPARE(editor.steps(), 1);
    }

    void theCursorIsPreviewedButNotAdded()
    {
        EditorDriver editor;
        drawThree(editor);
        const QImage before = editor.window().canvas().grab().toImage();
        editor.hover({90, 5});
        QVERIFY(editor.window().canvas().grab().toImage() != before);
        QCOMPARE(editor.spec().points.size(), 3U);
    }

    void backspaceAndUndoTakePointsBack()
    {
        EditorDriver editor;
        drawThree(editor);
        EditorDriver::key(Qt::Key_Backspace);
        EditorDriver::key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.spec().points.size(), 1U);
        EditorDriver::key(Qt::Key_Backspace);
        QVERIFY(editor.document().curveIds().empty() && !editor.window().isWindowModified());
    }

    void aClickOnTheFirstPointCloses()
    {
        EditorDriver editor;
        drawThree(editor);
        editor.hover({10.2, 10});
        QVERIFY(editor.label("hint").contains("close"));
        editor.click({10.2, 10});
        QVERIFY(editor.curve().isLoop());
        QCOMPARE(editor.spec().points.size(), 3U);
        QCOMPARE(editor.steps(), 1);
    }

    void startingOnAnOpenEndContinuesThatCurve()
    {
        EditorDriver editor({{{{30, 30}, {50, 40}, {70, 30}}, {}, {}, {{1, {}}}}});
        EditorDriver::key(Qt::Key_P);
        editor.click({30, 30});
        editor.click({10, 10});
        EditorDriver::key(Qt::Key_Return);
        editor.click({70, 30});
        editor.click({90, 10});
        EditorDriver::key(Qt::Key_Return);
        QCOMPARE(editor.document().curveIds().size(), 1U);
        COMPARE_NEAR(editor.spec().points.front(), (Vec2{10, 10}), editor.pixel());
        COMPARE_NEAR(editor.spec().points.back(), (Vec2{90, 10}), editor.pixel());
        QVERIFY(editor.spec().joints.contains(2));
    }

    void positionsCanBeTyped()
    {
        EditorDriver editor;
        EditorDriver::type("p10,20\n@5,-2.5\n@10<90\n1,5;2e1\n7,,\n");
        QVERIFY(editor.label("notice").contains("7,,"));
        EditorDriver::key(Qt::Key_Escape);
        EditorDriver::key(Qt::Key_Return);
        QCOMPARE(editor.spec().points, (std::vector<Vec2>{{10, 20}, {15, 17.5}, {15, 27.5}, {1.5, 20}}));
        QCOMPARE(editor.steps(), 1);
    }

    void shiftHoldsANewSpanToSteps()
    {
        EditorDriver editor;
        EditorDriver::type("p10,10\n");
        editor.click({50, 35}, Qt::ShiftModifier);
        COMPARE_NEAR(degreesOf(editor.spec().points[1] - editor.spec().points[0]), 30.0, 1e-12);
    }

    void editingAFieldWhileDrawingKeepsTheCurve()
    {
        EditorDriver editor;
        drawThree(editor);
        EditorDriver::typeInto("Start angle", "90\n");
        QCOMPARE(editor.spec().points.size(), 3U);
        QCOMPARE(editor.steps(), 2);
    }
};

BATTEN_TEST(PenTest)

} // namespace batten::test

#include "pen_test.moc"
