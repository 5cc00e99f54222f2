#include "tests/support/shapes.h"
#include "tests/ui/editor_driver.h"
#include "ui/charts/axis.h"
#include "ui/charts/chart.h"
#include "ui/widgets/number_field.h"

#include <QClipboard>
#include <QSlider>
#include <QTableWidget>

namespace batten::test {

class GraphsUiTest : public QObject {
    Q_OBJECT

    static constexpr const char* flat = "Time,Strain\n0,0\n250,0.004\n500,0.01\n750,0.006\n1000,0.002\n";

    static void open(EditorDriver& editor, const QByteArray& table)
    {
        editor.window().openFiles({written(editor.path("data.csv"), table)});
        QCoreApplication::processEvents();
    }
    static bool isAt(EditorDriver& editor, Vec2 place, Vec2 wanted)
    {
        return editor.camera().pixelsBetween(place, wanted) < 1.5;
    }

private slots:
    void flatDataFillsTheViewAndEveryGestureWorks()
    {
        EditorDriver editor;
        open(editor, flat);
        QVERIFY(editor.document().unit() == Unit::None && editor.document().axes().y.name == "Strain");
        QVERIFY(editor.camera().inPixels({0, 0.01}).y > editor.camera().viewport().height() / 2);

        editor.drag({500, 0.01}, {550, 0.008});
        QVERIFY(isAt(editor, editor.spec().points[2], {550, 0.008}));
        editor.drag({250, 0.004}, {253, 0.002}, Qt::ShiftModifier);
        QVERIFY(editor.spec().points[1].x == 250 && isAt(editor, editor.spec().points[1], {250, 0.002}));
        EditorDriver::key(Qt::Key_Up);
        QVERIFY(editor.camera().pixelsBetween(editor.spec().points[1], {250, 0.002}) < 5);
        editor.click({400, 0.0001});
        QVERIFY(editor.selection().points().empty());
        editor.doubleClick(editor.curve()(880));
        QVERIFY(editor.spec().points.size() == 6 && std::abs(editor.spec().points[4].x - 880) < 3);
        editor.drag(handleAt(editor.curve(), Side::Start), {80, 0.004});
        COMPARE_NEAR(editor.curve()(0, 1).y, 5e-5, 2e-6);

        EditorDriver::key(Qt::Key_P);
        for (const Vec2 place : {Vec2{100, 0.009}, Vec2{300, 0.007}, Vec2{751, 0.00602}})
            editor.click(place);
        EditorDriver::key(Qt::Key_Return);
        QVERIFY(isGraph(editor.spec(1).settings) && editor.spec(1).points.at(2) == (Vec2{750, 0.006}));
    }

    void aDrawingStaysOneAndCanBeStretchedByHand()
    {
        EditorDriver editor;
        open(editor, "x (mm),y (mm)\n0,0\n3000,40\n6000,0\n");
        QVERIFY(editor.document().unit() == Unit::Millimetre && editor.camera().stretch() == 1);
        QVERIFY(!EditorDriver::find("Stretch of the height"));
        editor.command("Stretch Height By");
        EditorDriver::type("10\n");
        QCOMPARE(editor.camera().stretch(), 10.0);
        editor.drag({3000, 40}, {3000, 70});
        QVERIFY(isAt(editor, editor.spec().points[1], {3000, 70}));
        editor.command("Fit All");
        QCOMPARE(editor.camera().stretch(), 10.0);
        editor.command("True Proportions");
        QCOMPARE(editor.camera().stretch(), 1.0);
    }

    void aCurveThatBecomesAFlatFunctionIsStretched()
    {
        EditorDriver editor({{{{0, 0}, {50, 0.1}, {100, 0}}}});
        EditorDriver::key(Qt::Key_3, Qt::ControlModifier);
        QVERIFY(EditorDriver::widget<Chart>("Position chart").series().at(1).hasOwnScale);
        EditorDriver::choose("Parametrization", "Function y(x)");
        QVERIFY(editor.camera().stretch() > 100 && EditorDriver::widget<Chart>("Position chart").series().size() == 1);
    }

    void thePeakOfAGraphOfTimestampsIsShownToTheMillisecond()
    {
        EditorDriver editor;
        open(editor, "t (ms),v (V)\n1700000000000,0\n1700000060001,2\n1700000120002,0\n");
        QTRY_COMPARE(editor.label("highest"), "2 at x 1700000060001");
    }

    void longLabelsOfAChartNeitherOverlapNorLeaveIt()
    {
        QCOMPARE(spacedOut({{-9, 0, 90, 9}, {60, 0, 90, 9}, {130, 0, 90, 9}}, 200),
                 (std::vector<QRectF>{{1, 0, 90, 9}, {}, {109, 0, 90, 9}}));
    }

    void aGraphShowsItsOwnMeasuresAndCopiesATable()
    {
        EditorDriver editor;
        open(editor, "t (s),v (V)\n0,-2\n1,0\n2,2\n");
        QTRY_COMPARE(editor.label("zeros"), "At x 1");
        QVERIFY(editor.label("radius").isEmpty() && editor.label("highest") == "2 at x 2");
        EditorDriver::typeInto("Value at x", "0.25\n");
        QVERIFY(editor.label("valueY") == "-1.5" && editor.label("valueSlope") == "2");
        EditorDriver::key(Qt::Key_6, Qt::ControlModifier);
        EditorDriver::typeInto("List of x", "0:1:2");
        QCOMPARE(EditorDriver::widget<QTableWidget>("Values").rowCount(), 3);
        EditorDriver::clickButton("Copy Table");
        QCOMPARE(QGuiApplication::clipboard()->text(),
                 "t (s)\tv (V)\tSlope\tSecond derivative\n0\t-2\t2\t0\n1\t0\t2\t0\n2\t2\t2\t0\n");
    }

    void theErrorOffersToSortAndThenToAverage()
    {
        EditorDriver editor;
        open(editor, "300,1\n0,2\n900,3\n300,2\n600,0\n100,1\n");
        QVERIFY(editor.label("solverMessage").contains("Sort"));
        EditorDriver::clickButton("Sort by x");
        EditorDriver::clickButton("Average Repeated x");
        QVERIFY(editor.curve()(300).y == 1.5 && editor.steps() == 2 && !EditorDriver::find("Sort by x"));
    }

    void aFewRowsOutOfOrderStillMakeAFunction()
    {
        QByteArray table;
        for (int x = 0; x < 40; ++x)
            table += QByteArray::number(x == 7 ? 333 : 25 * x) + ",0.00" + QByteArray::number(x % 9) + '\n';
        EditorDriver editor;
        open(editor, table);
        EditorDriver::clickButton("Sort by x");
        QVERIFY(isGraph(editor.spec().settings) && editor.curve()(333).y == 0.007);
    }

    void aDraggedPointStopsShortOfItsNeighbour()
    {
        EditorDriver editor;
        open(editor, flat);
        editor.drag({500, 0.01}, {900, 0.008});
        QVERIFY(isAt(editor, editor.spec().points[2], {745, 0.008}));
    }

    void theSliderStartsAtTheCrossValidatedLambda()
    {
        QByteArray table;
        Random random(1);
        for (int x = 0; x < 200; ++x)
            table += QByteArray::number(5 * x) + ',' +
                     QByteArray::number(std::sin(x / 20.0) + random.between(-0.3, 0.3)) + '\n';
        EditorDriver editor;
        open(editor, table);
        EditorDriver::choose("Method", "Smoothing spline");
        const double chosen = editor.curve().smoothing().value_or(0);
        QTRY_VERIFY(editor.label("residual").startsWith("0.1") && EditorDriver::find("Residual chart"));
        EditorDriver::widget<QSlider>("Smoothing").setFocus();
        EditorDriver::key(Qt::Key_PageUp);
        COMPARE_NEAR(editor.spec().settings.smoothing.value_or(0) / chosen, 10.0, 0.7);
        EditorDriver::clickButton("Auto");
        QVERIFY(editor.curve().smoothing() == chosen && editor.steps() == 3);
    }
};

BATTEN_TEST(GraphsUiTest)

} // namespace batten::test

#include "graphs_ui_test.moc"
