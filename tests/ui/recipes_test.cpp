#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/regions.h"
#include "tests/ui/editor_driver.h"
#include "ui/canvas/detail.h"

#include <batten/cutting.h>
#include <batten/fitting.h>
#include <batten/graph_measures.h>
#include <batten/shapes.h>

#include <QRegularExpression>
#include <QTableView>
#include <QTreeView>

namespace batten::test {

class RecipesTest : public QObject {
    Q_OBJECT

    static QString sample(const char* name) { return BATTEN_SOURCE_DIR "/docs/samples/" + QString(name); }

    /// The recipe of that title, parted at its blocks to type. It fails unless the text has each of `steps`.
    static QStringList recipe(const QString& title, std::initializer_list<const char*> steps)
    {
        const QString page = QString::fromUtf8(contentsOf(BATTEN_SOURCE_DIR "/docs/recipes.md"));
        QString text = page.section("## " + title, 1).section("\n## ", 0, 0).replace(QRegularExpression("\n +"), "\n");
        for (const char* step : steps)
            QTest::qVerify(text.simplified().contains(step), step, "", __FILE__, __LINE__);
        return text.split("```\n");
    }

    /// What Ctrl+E writes as a DXF, read again.
    static std::vector<DrawnCurve> exported(EditorDriver& editor)
    {
        editor.answer([&](QWidget& /*dialog*/) {
            EditorDriver::choose("Format", "DXF drawing");
            QTRY_VERIFY(EditorDriver::widget("Export").isEnabled());
            EditorDriver::clickButton("Export");
        });
        editor.answerWithFile(editor.path("part.dxf"));
        EditorDriver::key(Qt::Key_E, Qt::ControlModifier);
        ReadResult cut = readFile(editor.path("part.dxf"));
        joinWhatMeets(cut);
        return cut.drawing.curves;
    }

private slots:
    void theRibComesOutRight()
    {
        const QStringList blocks = recipe("A wing rib", {"Ctrl+I", "`200` in **Width or chord**", "Press X", "Press D",
                                                         "Ctrl+A", "Part → Subtract", "Ctrl+E", "`0.2` for **Kerf**"});
        QCOMPARE(blocks.size(), 5);
        EditorDriver editor;
        editor.answerWithFile(sample("naca-2412.dat"));
        editor.answer([&](QWidget& /*dialog*/) {
            QTRY_VERIFY(editor.label("importSummary").startsWith("One curve"));
            EditorDriver::clickButton("Import width");
            EditorDriver::type("200");
            QTRY_VERIFY(editor.label("importSummary").contains(", 200 ×") &&
                        EditorDriver::widget("Import").isEnabled());
            EditorDriver::clickButton("Import");
        });
        EditorDriver::key(Qt::Key_I, Qt::ControlModifier);
        const CurveSpec foil = editor.spec();
        QVERIFY(foil.settings.closed && foil.points.size() == 40 && cornerCount(foil) == 1);
        EditorDriver::type(u'x' + blocks[1] + u'd' + blocks[3]);
        EditorDriver::key(Qt::Key_A, Qt::ControlModifier);
        editor.command("Subtract");
        QCOMPARE(editor.document().curveIds().size(), 4U);
        QCOMPARE(editor.spec().joints.size(), 5U);
        QCOMPARE(editor.document().look(editor.id(3)).color, editor.document().look(editor.id(0)).color);

        editor.answer([&](QWidget& /*dialog*/) {
            EditorDriver::choose("Format", "DXF drawing");
            EditorDriver::typeInto("Kerf", "0.2");
            QTRY_VERIFY(editor.label("exportSize").startsWith("Part: 200 × ") &&
                        editor.label("exportSize").contains("Cut line: 200.2 × "));
            QVERIFY(!EditorDriver::find("Warnings"));
            EditorDriver::clickButton("Export");
        });
        editor.answerWithFile(editor.path("rib.dxf"));
        EditorDriver::key(Qt::Key_E, Qt::ControlModifier);

        QCOMPARE(readDrawing(bytesOf(editor.document().drawing(), ".batten"), {}).drawing.lastKerf, 0.2);
        ReadResult cut = readFile(editor.path("rib.dxf"));
        joinWhatMeets(cut);
        const std::vector<DrawnCurve>& curves = cut.drawing.curves;
        QCOMPARE(curves.size(), 4U);
        const std::array holes{disc(25, 2, 5.9), disc(80, 4, 6.9), disc(115, 3.5, 5.4)};
        for (std::size_t i = 0; i < holes.size(); ++i)
            COMPARE_NEAR(shapeGap(curves[i].spec, holes[i]), 0.0, 1e-12);
        const CurveSpec& outline = curves[3].spec;
        QVERIFY(outline.settings.closed);
        for (const Vec2 corner : {Vec2{47.1, 12.1}, {52.9, 12.1}, {47.1, -5.1}, {52.9, -5.1}})
            QVERIFY(std::ranges::any_of(outline.points, [&](Vec2 point) { return distance(point, corner) < 1e-12; }));
        for (const Vec2 point : foil.points) {
            if (std::abs(point.x - 50) > 3)
                COMPARE_NEAR(largestDistance(Curve(outline).spline(), std::array{point}), 0.1, 1e-3);
        }
        QVERIFY(combined(std::array{editor.spec()}, std::array{outline}, Combination::Difference).empty());
    }

    void theBoardIsSymmetric()
    {
        const QStringList blocks = recipe("A symmetric outline", {"Shift+M", "**Spiro**", "Press D"});
        QCOMPARE(blocks.size(), 5);
        EditorDriver editor;
        EditorDriver::key(Qt::Key_M, Qt::ShiftModifier);
        EditorDriver::type(blocks[1]);
        EditorDriver::choose("Method", "Spiro");
        EditorDriver::type("vfk");
        editor.drag({-100, 115}, {-105, 120});
        EditorDriver::type(u'd' + blocks[3]);

        const std::vector<DrawnCurve> cut = exported(editor);
        QCOMPARE(cut.size(), 2U);
        const Box bounds = boundsOf(Curve(cut[0].spec).spline());
        QVERIFY(cut[0].spec.settings.closed && bounds.max.x > 103);
        COMPARE_NEAR(bounds.center().x, 0.0, 1e-3);
        COMPARE_NEAR(bounds.extent().y, 350.0, 1e-3);
        COMPARE_NEAR(shapeGap(cut[1].spec, disc(0, 318, 10)), 0.0, 1e-12);
    }

    void theFrameLiesInsideThePlanking()
    {
        recipe("A boat frame",
               {"**Batten (elastica)**", "Press L", "`0,21`", "press C", "`-3/8`", "`-3/8-2.5`", "Ctrl+H"});
        EditorDriver editor;
        editor.answerWithFile(sample("station-5.csv"));
        editor.answer([&](QWidget& /*dialog*/) {
            QTRY_VERIFY(editor.label("importSummary").startsWith("One curve") &&
                        EditorDriver::widget("Import").isEnabled());
            EditorDriver::clickButton("Import");
        });
        EditorDriver::key(Qt::Key_I, Qt::ControlModifier);
        const std::vector<Vec2> offsets = editor.spec().points;
        EditorDriver::choose("Method", "Batten (elastica)");
        EditorDriver::type("l");
        editor.click({27.375, 21});
        EditorDriver::type("0,21\n\n");
        EditorDriver::key(Qt::Key_M, Qt::ShiftModifier);
        EditorDriver::type("0\nf");
        editor.click({0, 0});
        EditorDriver::type("c");
        auto& list = EditorDriver::widget<QTreeView>("Curves");
        for (const char* distance : {"-3/8\n", "-3/8-2.5\n"}) {
            editor.answer([&](QWidget& /*dialog*/) { EditorDriver::type(distance); });
            editor.command("Live Offset");
            editor.window().activateWindow(); // As a window manager would.
            const QModelIndex station = list.model()->index(list.model()->rowCount() - 1, 0);
            EditorDriver::clickOn(list.viewport(), list.visualRect(station).center());
        }
        EditorDriver::key(Qt::Key_H, Qt::ControlModifier);

        std::vector<DrawnCurve> cut = exported(editor);
        QCOMPARE(cut.size(), 2U);
        std::ranges::sort(cut, {}, [](const DrawnCurve& edge) { return -Box::around(edge.spec.points).size(); });
        for (const Vec2 offset : std::span(offsets).subspan(1, 6)) {
            for (const Vec2 point : {offset, Vec2{-offset.x, offset.y}}) {
                COMPARE_NEAR(largestDistance(Curve(cut[0].spec).spline(), std::array{point}), 0.375, 1e-3);
                COMPARE_NEAR(largestDistance(Curve(cut[1].spec).spline(), std::array{point}), 2.875, 1e-3);
            }
        }
        QVERIFY(cut[0].spec.settings.closed && cut[1].spec.settings.closed);
        QVERIFY(fair(editor.spec(), 0.125) != editor.spec());

        editor.answerWithButton("Cancel");
        EditorDriver::key(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(editor.lastMessage().contains("station-5.csv as a project"));
    }

    void theGraphHasItsPeak()
    {
        recipe("A smoothed graph", {"Ctrl+O", "**Smoothing spline**", "75.9, near 86 s", "Ctrl+6", "`0:60:600`"});
        EditorDriver editor;
        editor.answerWithFile(sample("heating.csv"));
        EditorDriver::key(Qt::Key_O, Qt::ControlModifier);
        EditorDriver::choose("Method", "Smoothing spline");
        const Vec2 peak = measureGraph(editor.curve()).highest;
        QVERIFY(std::abs(peak.x - 86) < 0.5 && std::abs(peak.y - 75.9) < 0.05);
        EditorDriver::key(Qt::Key_6, Qt::ControlModifier);
        EditorDriver::type("0:60:600\n");
        QTRY_COMPARE(EditorDriver::widget<QTableView>("Values").model()->rowCount(), 11);
        QCOMPARE(shownPoints(editor.spec(), editor.document().solved(editor.id()), editor.camera()).size(), 121U);
        QCOMPARE(exported(editor).size(), 1U); // Ctrl+E works from that field.
    }

    void theGasketHasItsSize()
    {
        recipe("A traced part", {"170 by 90 mm", "Place Picture to Trace", "Square Up Photo", "0.1 mm of 10 or 60"});
        EditorDriver editor;
        editor.answerWithFile(sample("gasket.jpg"));
        editor.command("Place Picture to Trace");
        editor.command("Square Up Photo");
        editor.answer([](QWidget& /*dialog*/) { EditorDriver::clickButton("OK"); });
        for (const Vec2 pixel : {Vec2{270, 1005}, {1385, 960}, {1495, 130}, {125, 195}})
            editor.click(editor.document().backdrop().value_or(Backdrop()).placement()(pixel));
        editor.answer([&editor](QWidget& /*dialog*/) {
            QTRY_COMPARE(editor.document().curveIds().size(), 4U);
            EditorDriver::clickButton("OK");
        });
        editor.command("Trace");
        editor.click({148.5 + 75, 105});
        QCOMPARE(editor.selection().points().size(), 1U);
        QVERIFY(EditorDriver::find("Diameter"));

        std::vector<double> diameters;
        for (const DrawnCurve& curve : exported(editor)) {
            if (const std::optional<Shape> shape = shapeOf(curve.spec))
                diameters.push_back(2 * std::get<Circle>(*shape).radius);
            else
                COMPARE_NEAR(boundsOf(Curve(curve.spec).spline()).extent(), (Vec2{170, 90}), 0.2);
        }
        std::ranges::sort(diameters);
        QCOMPARE(diameters.size(), 3U);
        for (std::size_t i = 0; i < 3; ++i)
            COMPARE_NEAR(diameters[i], i < 2 ? 10.0 : 60.0, 0.1);
    }
};

BATTEN_TEST(RecipesTest)

} // namespace batten::test

#include "recipes_test.moc"
