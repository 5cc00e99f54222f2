#include "formats/files.h"
#include "tests/support/regions.h"
#include "tests/ui/editor_driver.h"
#include "ui/dialogs/figure_preview.h"
#include <QLineEdit>
#include <QListWidget>

namespace batten::test {

class PartsTest : public QObject {
    Q_OBJECT

    static std::vector<CurveSpec> sidesOf(const std::vector<Vec2>& corners)
    {
        std::vector<CurveSpec> sides;
        for (std::size_t i = 1; i < corners.size(); ++i)
            sides.push_back(line(corners[i - 1], corners[i]));
        return sides;
    }

    static double areaAt(EditorDriver& editor, std::size_t index = 0)
    {
        return std::abs(areaOf(editor.curve(index).spline()));
    }

    /// Types a number into the dialog of a command, waits for `status`, and presses Enter.
    static void fillIn(EditorDriver& editor, const QString& command, const QString& number, const QString& status)
    {
        editor.answer([&](QWidget& /*dialog*/) {
            EditorDriver::type(number);
            const bool shown = QTest::qWaitFor([&] { return editor.label("previewStatus").contains(status); });
            EditorDriver::key(Qt::Key_Return);
            QVERIFY2(shown, qPrintable(editor.label("previewStatus")));
        });
        editor.command(command);
    }

private slots:
    void joinClosesASquareAndBridgesNothing()
    {
        std::vector<CurveSpec> curves = sidesOf({{10, 10}, {40, 10}, {40, 40}, {10, 40}, {10, 10}});
        curves.insert(curves.end(), {reversed(curves[1]), line({60, 10}, {90, 10}), line({90.3, 10}, {90.3, 40})});
        EditorDriver editor(curves);
        editor.command("Select All");
        EditorDriver::key(Qt::Key_J, Qt::ControlModifier);
        QCOMPARE(editor.document().curveIds().size(), 3U);
        QVERIFY(editor.spec().settings.closed && editor.spec().points.size() == 4);
        QVERIFY2(editor.label("notice").contains("Dropped 1") && editor.label("notice").contains("0.3 mm"),
                 qPrintable(editor.label("notice")));
        QCOMPARE(editor.workspace().analysis().flags().size(), 4U);
        fillIn(editor, "Join Across Gaps", "0.4", "Joined 2 curves");
        QCOMPARE(editor.spec(1).points.size(), 4U);
        QCOMPARE(editor.label("notice"), "Joined 2 curves into an open one.");
        editor.command("Undo Join Across Gaps");
        editor.command("Undo Join");
        QCOMPARE(editor.document().curveIds().size(), 7U);
        QVERIFY(editor.workspace().analysis().flags().empty());
    }

    void aPartComesBackWholeFromItsOwnDxf()
    {
        EditorDriver editor;
        writeFile(editor.path("plate.dxf"), formatToWrite(".dxf"), {.curves = {{{"Plate"}, plateWithFairEdge()}}});
        editor.answerWithFile(editor.path("plate.dxf"));
        editor.command("Open");
        QCOMPARE(editor.document().curveIds().size(), 1U);
        QVERIFY(editor.spec().settings.closed && editor.spec().points.size() == 9);
        COMPARE_NEAR(shapeGap(editor.spec(), plateWithFairEdge()), 0.0, 1e-11);
    }

    void graphsThatShareAPointAreNotJoinedOnOpening()
    {
        EditorDriver editor;
        editor.answerWithFile(written(editor.path("two.csv"), "x1,y1,x2,y2\n0,0,0,0\n1,1,1,2\n2,4,2,5\n"));
        editor.command("Open");
        QCOMPARE(editor.document().curveIds().size(), 2U);
    }

    void trimAndExtendActWhereTheyAreClicked()
    {
        EditorDriver editor({line({10, 30}, {90, 30}), disc(50, 30, 10), line({20, 50}, {20, 40})});
        EditorDriver::type("w");
        editor.click({50, 30});
        COMPARE_NEAR(shapeGap(editor.spec(0), line({10, 30}, {40, 30})), 0.0, 1e-13);
        COMPARE_NEAR(shapeGap(editor.spec(3), line({60, 30}, {90, 30})), 0.0, 1e-13);
        editor.click({50, 20});
        QCOMPARE(kindsOf(editor.spec(1)), "a");
        EditorDriver::key(Qt::Key_W, Qt::ShiftModifier);
        editor.click({20, 48});
        QVERIFY(editor.label("notice").contains("no curve in the way"));
        editor.click({20, 42});
        COMPARE_NEAR(editor.spec(2).points.back(), (Vec2{20, 30}), 1e-13);
        QCOMPARE(editor.steps(), 3);
        editor.selection().selectCurves({editor.id(0)});
        editor.command("Split at Crossings");
        QCOMPARE(editor.selection().curves().size(), 2U);
    }

    void theCurveThatIsSelectedFirstIsTheOneToKeep()
    {
        for (const auto& [command, area] : {std::pair{"Union", 1100.0}, {"Subtract", 200.0}, {"Intersect", 200.0}}) {
            EditorDriver editor({box(10, 10, 40, 40), box(30, 20, 50, 40)});
            editor.click({50, 30});
            editor.click({10, 25}, Qt::ShiftModifier);
            editor.command(command);
            QCOMPARE(editor.document().curveIds().size(), 1U);
            QCOMPARE(areaAt(editor), area);
            QCOMPARE(editor.steps(), 1);
        }
    }

    void aCombinationThatDoesNothingSaysWhy()
    {
        EditorDriver editor({box(10, 10, 20, 20), box(30, 10, 40, 20)});
        editor.command("Subtract");
        QVERIFY(editor.label("notice").contains("Select the shape to keep"));
        editor.command("Select All");
        editor.command("Intersect");
        QVERIFY(editor.label("notice").contains("do not overlap"));
        editor.command("Union");
        QVERIFY(editor.label("notice").contains("Nothing has changed"));
        editor.command("Subtract");
        QVERIFY(editor.label("notice").contains("do not overlap"));
        QCOMPARE(editor.steps(), 0);
    }

    void cornersAreCutWhereSelectedOrByTheirSide()
    {
        EditorDriver editor({box(10, 10, 70, 50), box(30, 20, 50, 40)});
        editor.click({70, 50});
        fillIn(editor, "Chamfer", "10", "Corners cut: 1");
        QCOMPARE(areaAt(editor), 2350.0);
        editor.command("Select All");
        fillIn(editor, "Dogbone", "4", "Corners cut: 4");
        QCOMPARE(areaAt(editor), 2350.0);
        COMPARE_NEAR(areaAt(editor, 1), 400 + 16 * (std::numbers::pi / 2 - 1), 1e-10);
        editor.selection().selectCurves({editor.id(0)});
        fillIn(editor, "Fillet", "18", "ringed: 2");
        QCOMPARE(kindsOf(editor.spec()).count(u'a'), 3);
    }

    void anOffsetGoesToTheSideThatIsChosen()
    {
        EditorDriver editor({box(10, 10, 70, 50)});
        for (const auto& [side, area] : {std::pair{"Inside", 56.0 * 36}, {"Outside", 64.0 * 44}}) {
            editor.selection().selectCurves({editor.id(0)});
            editor.answer([&, side = side](QWidget& /*dialog*/) {
                EditorDriver::choose("Side", side);
                EditorDriver::choose("Corners", "Mitred");
                EditorDriver::typeInto("Distance", "2\n");
            });
            editor.command("Offset");
            COMPARE_NEAR(areaAt(editor, editor.document().curveIds().size() - 1), area, 1e-10);
        }
    }

    void aWarningOfTheKerfLeadsToItsPlace()
    {
        EditorDriver editor({box(10, 10, 70, 50), disc(30, 20, 0.05), disc(50, 30, 5)});
        editor.answer([&](QWidget& dialog) {
            const auto close = qScopeGuard([&] { dialog.close(); });
            EditorDriver::typeInto("Kerf", "0.2");
            QTRY_VERIFY(editor.label("exportSize").contains("Cut line: 60.2 × 40.2"));
            auto& warnings = EditorDriver::widget<QListWidget>("Warnings");
            QVERIFY(warnings.count() == 1 && warnings.item(0)->text().contains("hole at (30, 20) vanishes"));
            EditorDriver::clickOn(warnings.viewport(), warnings.visualItemRect(warnings.item(0)).center());
            const Box view = EditorDriver::widget<FigurePreview>("Preview").view();
            QVERIFY(distance(view.center(), {30, 20}) < 1e-9 && view.size() < 20);
            EditorDriver::choose("Curves to export", "The selection");
            QTRY_VERIFY(warnings.item(0)->text().contains("without its outline it grows"));
        });
        editor.command("Export");
        COMPARE_NEAR(editor.camera().visible(0).center(), (Vec2{30, 20}), 0.1);
        QCOMPARE(editor.steps(), 0);
    }

    void layersHaveTheirOwnKerfAndEngravingMakesNoHole()
    {
        EditorDriver editor;
        for (const auto& [kerf, shape] :
             {std::pair{"", "x0,0\n60,40\n"}, {"1", "d20,20\n10\n"}, {"0", "d20,20\n20\n"}}) {
            editor.command("New Layer");
            EditorDriver::type("\n");
            QCoreApplication::processEvents();
            EditorDriver::typeInto("Layer kerf", kerf + QString("\n"));
            editor.window().canvas().setFocus();
            EditorDriver::type(shape);
        }
        editor.answer([&](QWidget& /*dialog*/) {
            EditorDriver::choose("Format", "SVG drawing");
            EditorDriver::typeInto("Kerf", "0.2\n");
        });
        editor.answerWithFile(editor.path("cut.svg"));
        editor.command("Export");
        const Drawing cut = readFile(editor.path("cut.svg")).drawing;
        std::vector<double> widths;
        for (const DrawnCurve& curve : cut.curves)
            widths.push_back(std::round(1000 * boundsOf(Curve(curve.spec).spline()).extent().x) / 1000);
        QCOMPARE(widths, (std::vector{20.0, 9.0, 60.2}));

        editor.window().canvas().setFocus();
        EditorDriver::type("x55,5\n10,10\n");
        editor.command("Select All");
        editor.command("Subtract");
        QCOMPARE(editor.document().curveIds().size(), 4U);
        QCOMPARE(areaAt(editor), 2400.0);
        editor.answer([&](QWidget& dialog) {
            const QString offered = EditorDriver::widget<QLineEdit>("Kerf").text();
            dialog.close();
            QCOMPARE(offered, "0.2");
        });
        editor.command("Export");
    }

    void manyLinesAreJoinedAndComeBack()
    {
        EditorDriver editor(sidesOf(transformed({ellipse(700, 30, 20)}, Affine::translation({50, 30})).points));
        editor.command("Select All");
        editor.command("Join");
        QCOMPARE(editor.spec().points.size(), 700U);
        editor.command("Undo Join");
        QCOMPARE(editor.document().curveIds().size(), 699U);
        QWidget& canvas = *editor.window().canvas().viewport();
        const QPoint onLine =
            editor.camera().toScreen(Vec2{50, 30} + stretched(directionAt(50) * 30, 2.0 / 3)).toPoint();
        QVERIFY(canvas.grab().toImage().pixelColor(onLine).saturation() > 60);
    }

    void thePartsHolesGoWithIt()
    {
        for (const auto& [command, tool] :
             {std::pair{"Subtract", box(60, -10, 110, 70)}, {"Intersect", box(-10, -10, 60, 70)}}) {
            EditorDriver editor({box(0, 0, 100, 60), disc(80, 30, 5), disc(20, 30, 5), tool});
            editor.command("Select All");
            editor.command(command);
            QCOMPARE(editor.document().curveIds().size(), 2U);
            QVERIFY(areaAt(editor) == 3600 && editor.spec(1) == disc(20, 30, 5));
        }
    }
};

BATTEN_TEST(PartsTest)

} // namespace batten::test

#include "parts_test.moc"
