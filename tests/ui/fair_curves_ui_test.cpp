#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/shapes.h"
#include "tests/support/svg_geometry.h"
#include "tests/ui/editor_driver.h"
#include "ui/widgets/number_field.h"

#include <QLabel>
#include <QTableWidget>

namespace batten::test {

class FairCurvesUiTest : public QObject {
    Q_OBJECT

    static CurveSpec arch(Method method)
    {
        return {{{10, 15}, {30, 30}, {50, 35}, {70, 30}, {90, 15}}, {.method = method}};
    }

    static int pixelsOf(EditorDriver& editor, const std::function<bool(const QColor&)>& isMeant)
    {
        const QImage image = editor.window().canvas().grab().toImage();
        int count = 0;
        for (int i = 0; i < image.width() * image.height(); ++i)
            count += isMeant(image.pixelColor(i % image.width(), i / image.width())) ? 1 : 0;
        return count;
    }
    static bool isRed(const QColor& c) { return c.red() > 200 && c.green() < 80 && c.blue() < 80; }
    static bool isAmber(const QColor& c) { return c.red() > 180 && c.green() > 120 && c.blue() < 100; }

    static void dragThrough(EditorDriver& editor, Vec2 from, Vec2 to)
    {
        for (int step = 1; step <= 30; ++step)
            editor.hover(from + (to - from) * (step / 30.0), Qt::ControlModifier);
    }

private slots:
    void thePanelSetsAnEndsAngleOrCurvature()
    {
        EditorDriver editor({arch(Method::Elastica)});
        QVERIFY(!EditorDriver::find("Start derivative x") && !EditorDriver::find("Parametrization"));
        EditorDriver::typeInto("Start angle", "60\n");
        EditorDriver::typeInto("End radius", "-25\n");
        COMPARE_NEAR(degreesOf(derivativeAt(editor.curve(), Side::Start, 1)), 60.0, 1e-12);
        COMPARE_NEAR(curvatureAt(editor.curve().spline(), {3, 1}), -0.04, 1e-13);
        QCOMPARE(EditorDriver::widget<NumberField>("End curvature").number(), -0.04);

        const Curve before = editor.curve();
        EditorDriver::choose("Start condition", "Curvature");
        EditorDriver::choose("End condition", "Angle");
        COMPARE_NEAR(gapBetween(editor.curve().spline(), before.spline()), 0.0, 1e-11);
        EditorDriver::choose("Start condition", "Automatic");
        QVERIFY(editor.spec().settings.start.empty());
        QCOMPARE(editor.steps(), 5);
    }

    void aHandleTurnsAnEndOrAPoint()
    {
        EditorDriver editor({arch(Method::Spiro)});
        editor.drag(editor.spec().points[0] + handleAt(editor.curve(), Side::Start), {10, 30}, Qt::ShiftModifier);
        QVERIFY(editor.spec().settings.start == std::vector{EndCondition::angle(90)});
        editor.click({50, 35});
        editor.drag(Vec2{50, 35} +
                        editor.curve()(editor.curve().parameterOf(2), 1) * (editor.curve().sites().step(2) / 3),
                    {60, 45}, Qt::ShiftModifier);
        COMPARE_NEAR(degreesOf(editor.curve().spline().derivative({1, 1}, 1)), 45.0, 1e-9);
    }

    void aDragThroughAHairpinKeepsItsWayAndReopensSo()
    {
        EditorDriver editor({{{{5, 20}, {30, 20}, {70, 25}, {40, 40}, {15, 55}}, {.method = Method::Spiro}}});
        editor.press({40, 40});
        dragThrough(editor, {40, 40}, {42, 17});
        editor.release({42, 17}, Qt::ControlModifier);
        QVERIFY(editor.spec().turns.contains(2) && editor.curve().unsolvedSpans().empty());
        QVERIFY(editor.label("solverMessage").contains("long way round at point 3"));
        QCOMPARE(editor.steps(), 1);
        const CurveSpec reopened =
            readDrawing(bytesOf(editor.document().drawing(), ".batten"), {}).drawing.curves[0].spec;
        QCOMPARE(gapBetween(Curve(reopened).spline(), editor.curve().spline()), 0.0);

        editor.click({70, 25});
        editor.command("Turn the Other Way");
        QVERIFY(editor.spec().turns.empty());
    }

    void aLoopThatLosesItsSolutionIsLetGoBeforeTheRelease()
    {
        const CurveSpec spec{{{10, 20}, {30, 30}, {50, 30}, {70, 30}, {90, 20}}, {.method = Method::Spiro}};
        EditorDriver editor({spec});
        const std::array<Vec2, 7> way{{{50, 30}, {65, 40}, {80, 35}, {75, 18}, {55, 15}, {50, 25}, {50, 30}}};
        editor.press(way[0]);
        for (std::size_t i = 1; i < way.size(); ++i)
            dragThrough(editor, way[i - 1], way[i]);
        const CurveSpec shown = editor.spec();
        QVERIFY(editor.curve().unsolvedSpans().empty());
        editor.release(way.back(), Qt::ControlModifier);
        QVERIFY(editor.spec() == shown);
    }

    void aStretchWithoutASolutionIsMarkedWhileItLasts()
    {
        EditorDriver editor({{{{30, 8}, {40, 10}, {50, 12}, {60, 10}, {70, 8}}, {.method = Method::Elastica}}});
        const int before = pixelsOf(editor, isAmber);
        editor.press({50, 12});
        dragThrough(editor, {50, 12}, {50, 58});
        QVERIFY(pixelsOf(editor, isAmber) > before + 500 &&
                editor.label("solverMessage").contains("no solution at point 3"));
        QCoreApplication::processEvents();
        const auto* note = editor.window().findChild<QLabel*>("solverMessage");
        QVERIFY(note->height() >= 3 * note->fontMetrics().height());
        dragThrough(editor, {50, 58}, {50, 14});
        QVERIFY(pixelsOf(editor, isAmber) == before && editor.label("solverMessage").isEmpty());
        editor.release({50, 14});
    }

    void tightStretchesShowRedInADragAndFairOpensThem()
    {
        EditorDriver editor({arch(Method::Cubic)});
        EditorDriver::typeInto("Smallest radius", "2 cm\n");
        QCOMPARE(editor.document().appearance(editor.id()).smallestRadius, 20.0);
        const int before = pixelsOf(editor, isRed);
        editor.press({50, 35});
        dragThrough(editor, {50, 35}, {50, 44});
        QVERIFY(pixelsOf(editor, isRed) > before + 50);
        editor.release({50, 44});

        editor.answer([](QWidget&) { EditorDriver::typeInto("Tolerance", "6\n"); });
        editor.command("Fair");
        QVERIFY(editor.document().solved(editor.id()).tightParts().empty());
        QCOMPARE(pixelsOf(editor, isRed), before);
        const Drawing reopened = readDrawing(bytesOf(editor.document().drawing(), ".batten"), {}).drawing;
        QCOMPARE(reopened.curves[0].appearance.smallestRadius, 20.0);
    }

    void methodsAreComparedOverlaidAndAdopted()
    {
        CurveSpec spec = arch(Method::Cubic);
        spec.settings.start = {EndCondition::derivative(1, {3, 4})};
        EditorDriver editor({spec});
        EditorDriver::key(Qt::Key_5, Qt::ControlModifier);
        EditorDriver::choose("What to compare", "Methods");
        auto& table = EditorDriver::widget<QTableWidget>("Comparison of methods");
        QTRY_COMPARE(table.rowCount(), static_cast<int>(methods().size()));
        const auto clickCell = [&](int row, int column) {
            table.scrollToItem(table.item(row, column));
            const QRect cell = table.visualItemRect(table.item(row, column));
            EditorDriver::clickOn(table.viewport(), QPoint(cell.left() + 10, cell.center().y()));
        };
        QCOMPARE(table.item(3, 0)->text(), "Batten (elastica)");
        QVERIFY(table.item(3, 2)->text().toDouble() < table.item(0, 2)->text().toDouble());
        QVERIFY(table.item(1, 3)->text().endsWith("jumps"));
        clickCell(3, 1);
        QCOMPARE(editor.spec().settings.method, Method::Elastica);
        QTRY_COMPARE(editor.label("elastic"), table.item(3, 2)->text());
        clickCell(0, 1);
        QVERIFY(editor.spec() == spec);

        clickCell(1, 6);
        QTRY_COMPARE(table.item(1, 6)->checkState(), Qt::Unchecked);
        QTest::qWait(10);
        QCOMPARE(editor.steps(), 2);
        editor.answerWithFile(editor.path("overlay.svg"));
        EditorDriver::clickButton("Export Overlay");
        QCOMPARE(SvgContents(contentsOf(editor.path("overlay.svg"))).titles.mid(0, 3),
                 QStringList({"Cubic spline", "Spiro", "Batten (elastica)"}));
    }

    void aCurveConvertsToControlPointsThatCanBeDragged()
    {
        EditorDriver editor({arch(Method::Spiro)});
        editor.answer([](QWidget&) { EditorDriver::typeInto("Tolerance", "0.01\n"); });
        editor.command("Convert to Control Points");
        QCOMPARE(editor.spec().settings.method, Method::Control);
        QVERIFY(shapeGap(editor.spec(), arch(Method::Spiro)) <= 0.01);
        editor.drag(editor.spec().points[2], {50, 55}, Qt::ControlModifier);
        COMPARE_NEAR(editor.spec().points[2], (Vec2{50, 55}), 2 * editor.pixel());
        QVERIFY(editor.label("distance").isEmpty());
    }
};

BATTEN_TEST(FairCurvesUiTest)

} // namespace batten::test

#include "fair_curves_ui_test.moc"
