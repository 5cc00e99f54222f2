#include "tests/support/shapes.h"
#include "tests/ui/editor_driver.h"

#include <batten/measures.h>
#include <batten/shapes.h>

namespace batten::test {

class ArrangeTest : public QObject {
    Q_OBJECT

    static Vec2 centerOfCurve(EditorDriver& editor, std::size_t index)
    {
        return boundsOf(editor.curve(index).spline()).center();
    }

    static void repeat(EditorDriver& editor, const QString& pattern,
                       const std::vector<std::pair<QString, QString>>& fields)
    {
        editor.answer([&](QWidget&) {
            EditorDriver::choose("Pattern", pattern);
            for (const auto& [name, text] : fields)
                EditorDriver::typeInto(name, text);
            EditorDriver::clickButton("OK");
        });
        editor.command("Repeat");
    }

private slots:
    void curvesInABoxAreAlignedAndDistributedWhole()
    {
        EditorDriver editor(
            {curveOfShape(Circle{{10, 10}, 4}), curveOfShape(Circle{{80, 30}, 8}), curveOfShape(Circle{{20, 40}, 2})});
        editor.drag({1, 1}, {99, 59});
        editor.command("Align Bottoms");
        editor.command("Distribute Left to Right");
        QCOMPARE(centerOfCurve(editor, 1), (Vec2{80, 14}));
        QCOMPARE(centerOfCurve(editor, 2), (Vec2{45, 8}));
        QCOMPARE(editor.steps(), 2);
    }

    void pointsAreAlignedToo()
    {
        EditorDriver editor({{{{10, 10}, {30, 25}, {50, 20}, {90, 50}}}});
        editor.drag({20, 5}, {60, 40});
        editor.command("Align Tops");
        QCOMPARE(editor.spec().points, (std::vector<Vec2>{{10, 10}, {30, 25}, {50, 25}, {90, 50}}));
    }

    void repeatsInRowsAsOneStep()
    {
        EditorDriver editor({curveOfShape(Circle{{8, 8}, 2})});
        repeat(editor, "In a row", {{"Count", "2"}, {"Step x", "60-16"}, {"Rows", "2"}, {"Row step y", "24"}});
        QCOMPARE(editor.selection().curves().size(), 4U);
        QCOMPARE(centerOfCurve(editor, 3), (Vec2{52, 32}));
        QCOMPARE(editor.steps(), 1);
    }

    void repeatsRoundTheCentreOfTheShapeThatItIsIn()
    {
        EditorDriver editor({curveOfShape(Circle{{50, 30}, 25}), curveOfShape(Rectangle{{66, 29}, {8, 2}})});
        repeat(editor, "Round", {{"Count", "4"}});
        QVERIFY(boundsOf(editor.curve(2).spline()) == (Box{{49, 46}, {51, 54}}));
        QCOMPARE(editor.document().curveIds().size(), 5U);
    }

    void repeatsAlongACurveAtTheSameDistanceFromIt()
    {
        EditorDriver editor({{.points = {{70, 10}, {30, 10}}, .bulges = {{0, 1}}}, curveOfShape(Circle{{25, 10}, 1})});
        repeat(editor, "Along", {{"Count", "3"}});
        COMPARE_NEAR(centerOfCurve(editor, 2), (Vec2{50, 35}), 1e-12);
        COMPARE_NEAR(centerOfCurve(editor, 3), (Vec2{75, 10}), 1e-12);
    }

    void aBoltCircleGoesRoundAChosenHole()
    {
        EditorDriver editor({curveOfShape(Circle{{40, 30}, 2}), curveOfShape(Circle{{60, 30}, 2})});
        editor.answer([&](QWidget& /*dialog*/) {
            EditorDriver::choose("Pattern", "Round a centre");
            EditorDriver::choose("Round", editor.document().appearance(editor.id(0)).name);
            EditorDriver::typeInto("Count", "2\n");
        });
        editor.command("Repeat");
        COMPARE_NEAR(boundsOf(editor.curve(2).spline()).center(), (Vec2{20, 30}), 1e-12);
    }
};

BATTEN_TEST(ArrangeTest)

} // namespace batten::test

#include "arrange_test.moc"
