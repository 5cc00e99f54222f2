#include "tests/ui/editor_driver.h"

#include <QMenu>

namespace batten::test {

class SelectTest : public QObject {
    Q_OBJECT

    static CurveSpec wave() { return {{{10, 10}, {30, 45}, {55, 20}, {85, 40}}}; }
    static Vec2 handleAfter(EditorDriver& editor, std::size_t point)
    {
        return editor.curve().cubic()->controlPoints(point)[1];
    }

private slots:
    void draggingAPointMovesItAloneInOneStep()
    {
        EditorDriver editor({wave()});
        editor.drag({30, 45}, {35, 55});
        CurveSpec expected = wave();
        expected.points[1] = editor.spec().points[1];
        COMPARE_NEAR(expected.points[1], (Vec2{35, 55}), 1.5 * editor.pixel());
        QCOMPARE(editor.spec(), expected);
        QCOMPARE(gapBetween(editor.curve().spline(), Curve(expected).spline()), 0.0);
        QCOMPARE(editor.steps(), 1);
        EditorDriver::key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.spec(), wave());
        EditorDriver::key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(editor.spec(), expected);
    }

    void aClickMovesNothingAndEscapePutsADragBack()
    {
        EditorDriver editor({wave()});
        editor.click({30.2, 45.2});
        QCOMPARE(editor.selection().onlyPoint(), 1U);
        editor.press({30, 45});
        editor.hover({40, 55});
        QVERIFY(editor.spec() != wave());
        EditorDriver::key(Qt::Key_Delete); // No shortcut works during a drag.
        EditorDriver::key(Qt::Key_Escape);
        editor.hover({45, 55});
        editor.release({45, 55});
        QCOMPARE(editor.spec(), wave());
        QCOMPARE(editor.document().undoStack().count(), 0);
    }

    void bandAndShiftClickSelectPointsThatMoveTogether()
    {
        EditorDriver editor({wave()});
        editor.drag({2, 58}, {40, 2});
        editor.click({85, 40}, Qt::ShiftModifier);
        editor.click({10, 10}, Qt::ShiftModifier);
        QCOMPARE(editor.selection().points().at(editor.id()), (std::vector<std::size_t>{1, 3}));
        editor.drag({85, 40}, {85, 50});
        COMPARE_NEAR(editor.spec().points[1], (Vec2{30, 55}), 1.5 * editor.pixel());
        QCOMPARE(editor.spec().points[2], wave().points[2]);
    }

    void draggingTheStrokeMovesTheWholeCurve()
    {
        EditorDriver editor({wave(), {{{10, 58}, {90, 58}}}});
        const Vec2 onCurve = editor.curve().spline().value({1, 0.5});
        editor.drag(onCurve, onCurve + Vec2{8, -6});
        for (std::size_t i = 0; i < 4; ++i)
            COMPARE_NEAR(editor.spec().points[i], (wave().points[i] + Vec2{8, -6}), 1.5 * editor.pixel());
        QCOMPARE(editor.spec(1).points[0], (Vec2{10, 58}));
    }

    void arrowsNudgeAndDeleteRemoves()
    {
        EditorDriver editor({wave()});
        editor.click({55, 20});
        EditorDriver::key(Qt::Key_Right);
        EditorDriver::key(Qt::Key_Up, Qt::ShiftModifier);
        const Vec2 moved = editor.spec().points[2] - Vec2{55, 20};
        QVERIFY(moved.x > 0);
        COMPARE_NEAR(moved.y, 10 * moved.x, 1e-12);
        QCOMPARE(editor.steps(), 2);
        EditorDriver::key(Qt::Key_Delete);
        QCOMPARE(editor.spec().points, (std::vector<Vec2>{{10, 10}, {30, 45}, {85, 40}}));
        EditorDriver::key(Qt::Key_Delete);
        QVERIFY(editor.document().curveIds().empty());
    }

    void controlClickAddsIntoASpanOrAtTheNearerEnd()
    {
        EditorDriver editor({wave()});
        const Vec2 onCurve = editor.curve().spline().value({1, 0.5});
        editor.click(onCurve, Qt::ControlModifier);
        COMPARE_NEAR(editor.spec().points[2], onCurve, editor.pixel());
        QCOMPARE(editor.selection().onlyPoint(), 2U);
        editor.click({2, 4}, Qt::ControlModifier);
        editor.click({95, 10}, Qt::ControlModifier);
        COMPARE_NEAR(editor.spec().points.front(), (Vec2{2, 4}), editor.pixel());
        COMPARE_NEAR(editor.spec().points.back(), (Vec2{95, 10}), editor.pixel());
        QCOMPARE(editor.steps(), 3);
    }

    void controlClickBesideTheLastSpanMakesNoZigzag()
    {
        EditorDriver editor({{{{10, 10}, {50, 10}, {90, 10}}}});
        editor.click({70, 30}, Qt::ControlModifier);
        COMPARE_NEAR(editor.spec().points[2], (Vec2{70, 30}), editor.pixel());
        QCOMPARE(editor.spec().points.back(), (Vec2{90, 10}));
    }

    void aTouchpadPansAndWithControlZooms()
    {
        EditorDriver editor;
        const auto scroll = [&](Qt::KeyboardModifiers modifiers) {
            QWheelEvent event({99, 99}, {}, {7, -20}, {14, -40}, {}, modifiers, Qt::ScrollUpdate, false);
            QCoreApplication::sendEvent(editor.window().canvas().viewport(), &event);
        };
        const QPoint before = editor.inWindow({50, 30});
        const double pixel = editor.pixel();
        scroll({});
        QCOMPARE(editor.inWindow({50, 30}), before + QPoint(7, -20));
        QCOMPARE(editor.pixel(), pixel);
        scroll(Qt::ControlModifier);
        QVERIFY(editor.pixel() > pixel);
    }

    void anInnerHandleMakesATangentPointThatSurvivesOtherEdits()
    {
        EditorDriver editor({wave()});
        editor.drag(handleAfter(editor, 1), {42, 52});
        const Joint joint = editor.spec().joints.at(1);
        QCOMPARE(joint.kind, Joint::Kind::Tangent);
        COMPARE_NEAR(handleAfter(editor, 1), (Vec2{42, 52}), 1.5 * editor.pixel());
        QVERIFY(joint.before && joint.after && joint.before != Vec2{});
        COMPARE_NEAR(normalized(joint.before.value_or(Vec2{})), -normalized(joint.after.value_or(Vec2{})), 1e-15);

        editor.drag({55, 20}, {60, 5});
        editor.click({2, 30}, Qt::ControlModifier);
        EditorDriver::choose("Parametrization", "Uniform");
        QCOMPARE(editor.spec().joints.at(2), joint);
        QCOMPARE(editor.curve().cubic()->handles()[2].leaving, joint.after);
    }

    void altMakesACorner()
    {
        EditorDriver editor({wave()});
        const Vec2 before = editor.curve().cubic()->handles()[0].arriving;
        editor.drag(handleAfter(editor, 1), {30, 25}, Qt::AltModifier);
        QCOMPARE(editor.spec().joints.at(1).kind, Joint::Kind::Corner);
        QCOMPARE(editor.curve().cubic()->handles()[0].arriving, before);
    }

    void snappingCatchesPointsCurvesAndTheGridUnlessSuspended()
    {
        EditorDriver editor({{{{20.123, 55.456}, {90, 55.456}}}, wave()});
        editor.drag({30, 45}, {20.4, 55.2});
        QCOMPARE(editor.spec(1).points[1], (Vec2{20.123, 55.456}));
        editor.drag({85, 40}, {89.7, 55.2}, Qt::ControlModifier);
        QVERIFY(editor.spec(1).points[3] != (Vec2{90, 55.456}));

        EditorDriver::key(Qt::Key_C, Qt::ShiftModifier);
        editor.drag({55, 20}, {50, 55.2});
        COMPARE_NEAR(editor.spec(1).points[2].y, 55.456, 1e-12);

        EditorDriver::key(Qt::Key_G, Qt::ShiftModifier);
        const double step = editor.camera().gridStep().x;
        editor.drag({10, 10}, {7.2 * step, 2.9 * step});
        QCOMPARE(editor.spec(1).points[0], (Vec2{7 * step, 3 * step}));
    }

    void shiftHoldsADragToSteps()
    {
        EditorDriver editor({wave()});
        editor.drag({55, 20}, {75, 21}, Qt::ShiftModifier);
        QCOMPARE(editor.spec().points[2].y, 20.0);
        COMPARE_NEAR(editor.spec().points[2].x, 75.0, 1.5 * editor.pixel());
    }

    void theCameraZoomsAtTheCursorPansAndFits()
    {
        EditorDriver editor({wave()});
        const double scale = editor.camera().scale();
        const QPoint anchor = editor.inWindow({30, 45});
        editor.wheel({30, 45}, 3);
        QVERIFY(editor.camera().scale() > 1.5 * scale && (editor.inWindow({30, 45}) - anchor).manhattanLength() <= 2);

        QWindow* window = editor.window().windowHandle();
        for (const Qt::MouseButton button : {Qt::MiddleButton, Qt::LeftButton}) {
            const QPoint from = editor.inWindow({30, 45});
            if (button == Qt::LeftButton)
                QTest::keyPress(window, Qt::Key_Space);
            QTest::mousePress(window, button, {}, from);
            QTest::mouseMove(window, from + QPoint(40, 25));
            QTest::mouseRelease(window, button, {}, from + QPoint(40, 25));
            QCOMPARE(editor.inWindow({30, 45}), from + QPoint(40, 25));
        }
        QTest::keyRelease(window, Qt::Key_Space);
        EditorDriver::key(Qt::Key_F);
        QVERIFY(editor.camera().visible(0).contains({10, 10}) && editor.camera().visible(0).contains({85, 40}));
        QCOMPARE(editor.spec(), wave());
    }

    void tinyAndFarCurvesAreDrawnAndDraggedLikeAnyOther()
    {
        for (const auto& [scale, offset] : {std::pair{1e-9, Vec2{}}, {1e-2, {512000, 5412000}}}) {
            CurveSpec spec = wave();
            for (Vec2& point : spec.points)
                point = point * scale + offset;
            EditorDriver editor({spec});
            EditorDriver::key(Qt::Key_F);
            const Vec2 target = Vec2{40, 30} * scale + offset;
            editor.drag(spec.points[1], target);
            COMPARE_NEAR(editor.spec().points[1], target, 1.5 * editor.pixel());

            const Vec2 onCurve = editor.curve().spline().value({1, 0.5});
            editor.window().canvas().fit(Box{onCurve, onCurve}.grown(1e-4 * scale));
            const QImage image = editor.window().canvas().viewport()->grab().toImage();
            const QColor color = image.pixelColor(image.rect().center() + QPoint(1, 1));
            QVERIFY(color.blue() > color.red() + 40);
        }
    }
};

BATTEN_TEST(SelectTest)

} // namespace batten::test

#include "select_test.moc"
