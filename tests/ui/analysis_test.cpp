#include "tests/support/svg_geometry.h"
#include "tests/ui/editor_driver.h"
#include "ui/charts/axis.h"
#include "ui/charts/chart.h"
#include "ui/dialogs/study_window.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QTableWidget>

namespace batten::test {

class AnalysisTest : public QObject {
    Q_OBJECT

    static CurveSpec hairpin() { return {{{0, 0}, {49, 50}, {51, 50}, {100, 0}}}; }
    static CurveSpec wave() { return {{{5, 10}, {20, 45}, {40, 20}, {55, 30}, {70, 15}, {80, 40}, {95, 30}}}; }
    static QImage picture(EditorDriver& editor) { return editor.window().canvas().grab().toImage(); }

private slots:
    void everyMethodCanBeChosenAndShowsItsOwnOptions()
    {
        EditorDriver editor({wave()});
        for (const MethodInfo& method : methods()) {
            EditorDriver::choose("Method", toQString(method.title));
            QCOMPARE(editor.spec().settings.method, method.id);
            QVERIFY(editor.document().solved(editor.id()).path());
            QCOMPARE(EditorDriver::find("Degree") != nullptr, method.highestDegree > 0);
            QCOMPARE(EditorDriver::find("Ridge") != nullptr, method.takesRidge);
            QCOMPARE(EditorDriver::find("End condition") != nullptr, method.takesEnds);
            QVERIFY(!picture(editor).isNull());
        }
    }

    void anAxisHasAtLeastTwoLabels()
    {
        Random random(1);
        for (int round = 0; round < 2000; ++round) {
            const double low = random.between(-9, 9);
            const Axis axis(low, low + std::pow(10, random.between(-3, 1)), round % 5, round % 2 == 1);
            QVERIFY(axis.ticks.size() >= 2 && axis.ticks[0].second != axis.ticks[1].second);
        }
    }

    void roundingIsNotCharted()
    {
        EditorDriver editor({{{{0.1, 0.7}, {10.1, 3.7}, {20.1, 6.7}, {30.1, 9.7}}}});
        for (const auto& [key, name] :
             {std::pair{Qt::Key_2, "Curvature chart"}, {Qt::Key_3, "Second derivative chart"}}) {
            EditorDriver::key(key, Qt::ControlModifier);
            const auto& chart = EditorDriver::widget<Chart>(name);
            QTRY_VERIFY(!chart.series().empty() && chart.series()[0].points.size() > 99);
            QCOMPARE(chart.series()[0].points.boundingRect().height(), 0.0);
        }
    }

    void aWildFunctionIsLeftOutOfTheOverlayWhichHasALegend()
    {
        EditorDriver editor({{{{10, 10}, {40, 10}, {40.5, 50}, {90, 45}}}});
        EditorDriver::key(Qt::Key_K, Qt::ControlModifier);
        const auto& table = EditorDriver::widget<QTableWidget>("Comparison");
        QTRY_COMPARE(table.rowCount(), 6);
        QCOMPARE(table.item(5, 0)->text(), "Function y(x) (off the scale)");
        editor.answerWithFile(editor.path("overlay.svg"));
        EditorDriver::clickButton("Export Overlay");
        const QByteArray svg = contentsOf(editor.path("overlay.svg"));
        QVERIFY(svg.count("</text>") == 5 && svg.contains("Chordal</text>") && !svg.contains("Function"));
    }

    void curveFromFormulaRemembersItsLastEntry()
    {
        EditorDriver editor;
        editor.answer([](QWidget&) { EditorDriver::typeInto("Formula for y", "x^2/99\n"); });
        editor.command("Curve from Formula");
        editor.answer([](QWidget&) { EditorDriver::key(Qt::Key_Return); });
        editor.command("Curve from Formula");
        QCOMPARE(editor.document().appearance(editor.id(1)).name, "y = x^2/99");
    }

    void aBSplinesConditionsAreAListThatCountsDown()
    {
        EditorDriver editor({wave()});
        EditorDriver::choose("Method", "B-spline");
        EditorDriver::typeInto("Degree", "4\n");
        QCOMPARE(editor.label("conditionsLeft"), "3 left");
        for (const char* button : {"Add start condition", "Add start condition", "Add end condition"})
            EditorDriver::clickButton(button);
        QCOMPARE(editor.label("conditionsLeft"), "0 left");
        QVERIFY(!EditorDriver::widget("Add end condition").isEnabled());
        EditorDriver::typeInto("Start 2 derivative y", "0.25\n");
        COMPARE_NEAR(editor.curve()(0, 2).y, 0.25, 1e-11);
        EditorDriver::clickButton("Remove Start condition");
        QCOMPARE(editor.spec().settings.start.size(), 1U);
        QCOMPARE(editor.spec().settings.start[0].order, 2);
    }

    void theMeasuresAndChartsFollowADrag()
    {
        EditorDriver editor({{{{10, 10}, {40, 10}, {90, 10}}}});
        editor.command("Curvature");
        QTRY_COMPARE(editor.label("length"), "80 mm");
        editor.press({40, 10});
        editor.hover({40, 50});
        const auto& chart = EditorDriver::widget<Chart>("Curvature chart");
        const double length = lengthOf(editor.curve().spline());
        QTRY_VERIFY(!chart.series().empty() && std::abs(chart.series()[0].points.last().x() - length) < 1e-9);
        QTRY_VERIFY(std::abs(editor.label("length").chopped(3).toDouble() - length) < 1e-3);
        editor.release({40, 50});
    }

    void hoveringLinksTheChartsAndTheCurve()
    {
        EditorDriver editor({wave()});
        editor.command("Derivatives");
        auto& chart = EditorDriver::widget<Chart>("First derivative chart");
        COMPARE_NEAR(chart.series()[1].points[0].y(), editor.curve()(0, 1).y, 1e-14);
        editor.hover({40, 20});
        QCOMPARE(chart.cursorAt(), editor.curve().parameterOf(2));

        editor.hover({50, 55});
        const QImage plain = picture(editor);
        QTest::mouseMove(editor.window().windowHandle(), chart.mapTo(&editor.window(), chart.rect().center()));
        COMPARE_NEAR(editor.workspace().analysis().probe().value_or(0) / editor.curve().sites().back(), 0.5, 0.1);
        QVERIFY(picture(editor) != plain);
    }

    void theCurvatureChartMovesItsMarkOntoTheNextCurve()
    {
        EditorDriver editor({{{{10, 10}, {90, 10}}}, {{{10, 40}, {20, 40}}}});
        editor.command("Curvature");
        const auto& chart = EditorDriver::widget<Chart>("Curvature chart");
        QTRY_VERIFY(!chart.series().empty());
        // Not by a click, between whose events the chart may or may not catch up.
        editor.selection().selectCurves({editor.id(0)});
        editor.workspace().analysis().setProbe(editor.curve().sites().back() / 2);
        QTRY_VERIFY(std::abs(chart.cursorAt().value_or(0) - 40) < 1e-6);
    }

    void theBasisChartHasAFunctionForEachDeBoorPoint()
    {
        EditorDriver editor({wave()});
        editor.command("Basis");
        QCOMPARE(EditorDriver::widget<Chart>("Basis chart").series().size(), 9U);
        EditorDriver::choose("Method", "Gaussian");
        QVERIFY(EditorDriver::widget<Chart>("Basis chart").series().empty());
    }

    void eachOverlayChangesThePictureAndGoesAgain()
    {
        EditorDriver editor({wave()});
        QTRY_VERIFY(editor.workspace().analysis().measures());
        const QImage plain = picture(editor);
        for (const char* toggle :
             {"Curvature Comb", "Quality Marks", "Control Polygons", "de Boor Polygon Instead", "Points", "Grid"}) {
            editor.command(toggle);
            QVERIFY2(picture(editor) != plain, toggle);
            editor.command(toggle);
            QCOMPARE(picture(editor), plain);
        }
    }

    void comparingShowsWhichLoopsAndAClickAdoptsIt()
    {
        EditorDriver editor({hairpin()});
        EditorDriver::key(Qt::Key_K, Qt::ControlModifier);
        auto& table = EditorDriver::widget<QTableWidget>("Comparison");
        QTRY_COMPARE(table.rowCount(), 6);
        QCOMPARE(table.item(0, 4)->text() + table.item(1, 4)->text() + table.item(2, 4)->text(), "100");
        EditorDriver::clickOn(table.viewport(), table.visualItemRect(table.item(0, 1)).center());
        QCOMPARE(editor.spec().settings.parametrization, Parametrization::Uniform);
        QTRY_COMPARE(editor.label("crossings"), "1");

        editor.answerWithFile(editor.path("overlay.svg"));
        EditorDriver::clickButton("Export Overlay");
        QCOMPARE(SvgContents(contentsOf(editor.path("overlay.svg"))).titles.mid(0, 2),
                 QStringList({"Uniform", "Chordal"}));
    }

    void theStudyFollowsTypingAndCopiesAsCsv()
    {
        EditorDriver editor;
        editor.command("Function Study");
        auto& table = EditorDriver::widget<QTableWidget>("Norms");
        QTRY_COMPARE(table.rowCount(), 5);
        QCOMPARE(table.item(4, 4)->text(), "1.61e-05");
        EditorDriver::clickButton("Copy Table as CSV");
        QCOMPARE(QGuiApplication::clipboard()->text().count(u'\n'), 6);
        EditorDriver::typeInto("Formula", "sin(x");
        QTRY_VERIFY(editor.label("studyMessage").contains("position 6"));
        EditorDriver::typeInto("Formula", "0"); // Errors of zero have no place on log axes.
        QTRY_COMPARE(table.rowCount(), 5);
        QVERIFY(!editor.window().findChild<StudyWindow*>()->grab().isNull());
    }

    void aFormulaBecomesACurveInOneStep()
    {
        EditorDriver editor;
        for (const char* button : {"Cancel", "OK"}) {
            editor.answer([&](QWidget&) {
                EditorDriver::typeInto("Formula for y", "x^2/100");
                EditorDriver::clickButton(button);
            });
            editor.command("Curve from Formula");
        }
        QCOMPARE(editor.document().curveIds().size(), 1U);
        QCOMPARE(editor.steps(), 1);
        COMPARE_NEAR(editor.curve()(31), (Vec2{31, 9.61}), 1e-12);
    }

    void axesCopeWithTinyFarAndEmptyRanges()
    {
        for (const auto& [low, high] :
             {std::pair{0.0, 1e-14}, {5412000.0, 5412000.01}, {3.0, 3.0}, {HUGE_VAL, -HUGE_VAL}}) {
            const Axis axis(low, high, 6, false);
            QVERIFY(axis.ticks.size() >= 2 && axis.ticks.size() <= 7);
            QVERIFY(axis.ticks[0].second != axis.ticks[1].second);
        }
    }
};

BATTEN_TEST(AnalysisTest)

} // namespace batten::test

#include "analysis_test.moc"
