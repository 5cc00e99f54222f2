#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/regions.h"
#include "tests/ui/editor_driver.h"
#include <batten/cutting.h>

namespace batten::test {

class GuideTest : public QObject {
    Q_OBJECT

private slots:
    void theRibComesOutRight()
    {
        const QString guide = QString::fromUtf8(contentsOf(BATTEN_SOURCE_DIR "/docs/guide.md"));
        const QStringList blocks = guide.split("```\n");
        QCOMPARE(blocks.size(), 5);
        for (const char* step : {"Ctrl+I", "`200` in **Width or chord**", "Press X", "Press D", "Ctrl+A",
                                 "Part → Subtract", "Ctrl+E", "`0.2` for **Kerf**"})
            QVERIFY2(guide.contains(step), step);

        EditorDriver editor;
        editor.answerWithFile(BATTEN_SOURCE_DIR "/docs/naca-2412.dat");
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
};

BATTEN_TEST(GuideTest)

} // namespace batten::test

#include "guide_test.moc"
