#include "tests/support/shapes.h"
#include "tests/ui/editor_driver.h"
#include "ui/canvas/relation_marks.h"
#include "ui/widgets/number_field.h"

#include <QAbstractButton>
#include <QTreeView>

namespace batten::test {

class RelationsUiTest : public QObject {
    Q_OBJECT

    using Points = std::vector<Vec2>;

    static std::vector<CurveSpec> twoCurves()
    {
        return {{.points = {{5, 10}, {20, 22}, {35, 20}}, .settings = {.end = {EndCondition::notAKnot()}}},
                {{{60, 30}, {75, 45}, {95, 40}}}};
    }

    static QStringList marksOf(EditorDriver& editor)
    {
        QStringList texts;
        for (const Join& join : joinsInView(editor.document(), editor.camera()))
            texts.append(textOf(join, Unit::Millimetre));
        return texts;
    }

    static QString listOf(EditorDriver& editor)
    {
        const QAbstractItemModel& model = *editor.window().findChild<QTreeView*>()->model();
        QStringList rows;
        for (int row = 0; row < model.rowCount(); ++row)
            rows.append(model.index(row, 0).data().toString());
        return rows.join('\n');
    }

    static void drawVase(EditorDriver& editor)
    {
        editor.hover({20, 20});
        EditorDriver::key(Qt::Key_M, Qt::ShiftModifier);
        EditorDriver::type("50\n50,5\n70,15\n60,35\n");
        editor.click({50.2, 55});
        EditorDriver::key(Qt::Key_Escape);
    }

private slots:
    void oneHalfIsDrawnAndEitherSideEdited()
    {
        EditorDriver editor;
        drawVase(editor);
        QCOMPARE(editor.spec().points.size(), 6U);
        QVERIFY(editor.spec().settings.closed);
        QCOMPARE(editor.steps(), 1);
        QCOMPARE(editor.label("relationSubject"), "x = 50");
        QCOMPARE(listOf(editor), "Curve 1 · symmetric");
        const auto has = [&](Vec2 wanted) {
            return std::ranges::any_of(editor.spec().points,
                                       [&](Vec2 point) { return distance(point, wanted) < 2 * editor.pixel(); });
        };
        editor.drag({30, 15}, {22, 18});
        QVERIFY(has({22, 18}) && has({78, 18}));
        editor.drag({50, 5}, {58, 8});
        QVERIFY(has({50, 8}) && !has({58, 8}));

        const Vec2 between = editor.curve()(editor.curve().sites().parameterAt({1, 0.5}));
        editor.click(between, Qt::ControlModifier);
        QVERIFY(editor.spec().points.size() == 8 && has(between) && has({100 - between.x, between.y}));
        EditorDriver::key(Qt::Key_Delete);
        QVERIFY(editor.spec().points.size() == 6 && !has({100 - between.x, between.y}));
        QCOMPARE(editor.steps(), 5);

        const CurveSpec whole = editor.spec();
        editor.click({60, 35});
        EditorDriver::clickButton("Release");
        QVERIFY(editor.document().relatedIds().empty() && editor.spec() == whole);
    }

    void aCurveIsMadeSymmetricOrCopiedAboutTwoClicks()
    {
        EditorDriver editor({{{{20, 10}, {50, 15}, {60, 50}}}});
        editor.command("Symmetric About Any Line");
        editor.click({20, 10});
        editor.click({60, 50});
        QVERIFY(editor.spec().settings.closed);
        COMPARE_NEAR(editor.spec().points.at(3), (Vec2{25, 40}), 1e-13);

        editor.document().undoStack().undo();
        editor.command("Mirrored Copy");
        editor.hover({30, 30});
        EditorDriver::type("0,30\n@1,0\n");
        QCOMPARE(editor.spec(1).points, (Points{{20, 50}, {50, 45}, {60, 10}}));
        QVERIFY(editor.document().relatedIds().empty() && editor.selection().curves() == std::vector{editor.id(1)});
    }

    void aDroppedEndIsMatchedAndAMethodIsOfferedForItsCurvature()
    {
        EditorDriver editor(twoCurves());
        editor.drag({60, 30}, {35, 20});
        QTRY_COMPARE(editor.label("matchBar"), "Match Curve 1:");
        QVERIFY(marksOf(editor).size() == 1 && marksOf(editor)[0].startsWith("G⁰ · "));
        EditorDriver::clickButton("Tangent");
        QVERIFY(marksOf(editor)[0].startsWith("G¹ · Δκ ") && editor.label("startSolved0").startsWith("x "));
        QVERIFY(listOf(editor).contains("Curve 2  ← Curve 1") && !EditorDriver::find("Start derivative x"));

        EditorDriver::choose("Start match", "Curvature (G²)");
        QVERIFY(editor.label("startMatchProblem").contains("cannot match the curvature"));
        QTRY_COMPARE(editor.label("matchProblem"), editor.label("startMatchProblem"));
        EditorDriver::clickButton("Use B-spline, Degree 5");
        QVERIFY(editor.label("startMatchProblem").isEmpty() && marksOf(editor) == QStringList{"G²"});
        editor.drag({20, 22}, {18, 35});
        editor.drag({75, 45}, {70, 20});
        QVERIFY(editor.steps() == 6 && marksOf(editor) == QStringList{"G²"});
    }

    void aBlendFollowsBothAndItsHandleSetsItsFullness()
    {
        EditorDriver editor(twoCurves());
        editor.hover({50, 50});
        EditorDriver::key(Qt::Key_J);
        editor.click({35, 20});
        editor.click({60, 30});
        const QStringList smooth{"G²", "G²"};
        QVERIFY(editor.selection().curves() == std::vector{editor.id(2)} && marksOf(editor) == smooth);

        const Vec2 handle = handleAt(editor.curve(2), Side::Start);
        const double fullness = EditorDriver::widget<NumberField>("Start fullness").number();
        editor.drag(Vec2{35, 20} + handle, Vec2{35, 20} + handle * 1.5 + leftOf(handle));
        COMPARE_NEAR(EditorDriver::widget<NumberField>("Start fullness").number(), 1.5 * fullness, 0.05);
        editor.drag({20, 22}, {18, 35});
        editor.drag({60, 30}, {66, 20});
        COMPARE_NEAR(editor.spec(1).points[0], (Vec2{66, 20}), 2 * editor.pixel());
        QVERIFY(editor.steps() == 4 && marksOf(editor) == smooth);
    }

    void aLiveOffsetFollowsADragAndIsCopiedWithItsSource()
    {
        EditorDriver editor;
        drawVase(editor);
        editor.answer([](QWidget&) { EditorDriver::typeInto("Distance", "-3\n"); });
        editor.command("Live Offset");
        QVERIFY(editor.label("relationSubject") == "Curve 1" && !EditorDriver::find("Method"));
        EditorDriver::typeInto("Offset distance", "-4\n");
        editor.drag({70, 15}, {80, 15});
        COMPARE_NEAR(strayOf(editor.curve(1), editor.curve(0)), 4.0, 0.01);
        QCOMPARE(editor.steps(), 4);

        editor.selection().selectCurves({editor.id(0), editor.id(1)});
        editor.command("Copy");
        editor.command("Paste");
        QCOMPARE(editor.document().relations(editor.id(3)).sources(), std::vector{editor.id(2)});
        QVERIFY(editor.document().relations(editor.id(2)).symmetry);
    }

    void aJoinWithBothEndsSelectedMovesOnceAndItsSourceOffersNoMatch()
    {
        EditorDriver editor(twoCurves());
        editor.workspace().edit("Match", [&](Edit& edit) {
            edit.setRelations(editor.id(0), {.ends = {std::nullopt, EndMatch{{editor.id(1), Side::Start}}}});
        });
        QVERIFY(!EditorDriver::find("Start match"));
        editor.drag({56, 26}, {64, 34});
        editor.drag({60, 30}, {60, 20});
        COMPARE_NEAR(editor.spec(0).points.back(), (Vec2{60, 20}), 2 * editor.pixel());
    }

    void theMirrorLineSnapsToTheAxisOfTheDrawing()
    {
        EditorDriver editor({{{{10, 10}, {30, 30}}}});
        editor.command("Symmetric About a Vertical Line");
        editor.click({3 * editor.pixel(), 45});
        QCOMPARE(editor.label("relationSubject"), "x = 0");
    }

    void theMarksMeasureEndsThatAllButMeet()
    {
        EditorDriver editor({{.points = {{10, 10}, {50, 10}}, .bulges = {{0, 0}}},
                             {.points = {{50.3, 10.4}, {70.3, 10.4}}, .bulges = {{0, -1}}}});
        const QImage before = editor.window().canvas().grab().toImage();
        editor.command("Continuity Marks");
        QVERIFY(editor.window().canvas().grab().toImage() != before);
        QCOMPARE(marksOf(editor), QStringList{"Gap 0.5 mm · 90° · Δκ 0.1"});
        editor.command("Continuity Marks");
    }
};

BATTEN_TEST(RelationsUiTest)

} // namespace batten::test

#include "relations_ui_test.moc"
