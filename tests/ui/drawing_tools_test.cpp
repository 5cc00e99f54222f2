#include "tests/support/shapes.h"
#include "tests/ui/editor_driver.h"
#include "ui/commands/curve_commands.h"

#include <batten/measures.h>
#include <batten/shapes.h>

#include <QLineEdit>

namespace batten::test {

class DrawingToolsTest : public QObject {
    Q_OBJECT

    static bool isShape(const CurveSpec& spec, const Shape& shape, double tolerance = 1e-12)
    {
        return shapeGap(spec, curveOfShape(shape)) <= tolerance &&
               spec.points.size() == curveOfShape(shape).points.size();
    }

private slots:
    void everyShapeTakesTypedSizes()
    {
        EditorDriver editor;
        EditorDriver::type("x0,0\n60x40,5\nd10,10\n1/4in\n@40,0\n\nu20,20\n@20,0\n6\ne50,30\n20,8\ny80,30\n20,5\n");
        QVERIFY(isShape(editor.spec(0), Rectangle{{0, 0}, {60, 40}, 5}));
        QVERIFY(isShape(editor.spec(1), Circle{{10, 10}, 3.175}));
        QVERIFY(isShape(editor.spec(2), Circle{{50, 10}, 3.175}));
        QVERIFY(isShape(editor.spec(3), Rectangle{{17, 17}, {26, 6}, 3}));
        QVERIFY(isShape(editor.spec(4), Ellipse{{50, 30}, {10, 4}}));
        QVERIFY(isShape(editor.spec(5), RegularPolygon{{80, 30}, 10, 5, 90}));
        QCOMPARE(editor.steps(), 6);
        QCOMPARE(editor.selection().current(), editor.id(5));

        EditorDriver::type("x0,0\n6,4,3\n");
        QCOMPARE(editor.steps(), 6); // That radius does not fit.
    }

    void shapesTakeClicksOrADrag()
    {
        EditorDriver editor;
        EditorDriver::type("x");
        editor.drag({40, 30}, {10, 10});
        EditorDriver::type("y");
        editor.click({70, 30});
        EditorDriver::key(Qt::Key_Up);
        editor.click({85, 30});
        QVERIFY(isShape(editor.spec(0), Rectangle{{10, 10}, {30, 20}}, 2 * editor.pixel()));
        QVERIFY(isShape(editor.spec(1), RegularPolygon{{70, 30}, 15, 7}, 2 * editor.pixel()));
        editor.click({50, 50});
        EditorDriver::key(Qt::Key_Escape);
        editor.click({55, 55});
        QCOMPARE(editor.steps(), 2);
    }

    void thePenSwitchesKindsAsItGoes()
    {
        EditorDriver editor;
        EditorDriver::type("l5,0\n@50,0\na@5,5\nl@30<90\na@-5,5\np30,46\n5,40\ns");
        EditorDriver::type("aa0,35\n5\nl0,5\na5,0\n");
        QCOMPARE(editor.steps(), 1);
        QCOMPARE(kindsOf(editor.spec()), "lalaffala");
        COMPARE_NEAR(shapeGap(editor.spec(), plateWithFairEdge()), 0.0, 1e-12);
    }

    void aSharpTurnFromALineIsACornerUnlessToldOtherwise()
    {
        EditorDriver editor;
        EditorDriver::type("l0,0\n40,0\np42,20\n20,30\nsl0,20\ncp-5,12\n\n");
        QCOMPARE(kindsOf(editor.spec()), "lfflf");
        QVERIFY(editor.spec().joints == (Joints{{1, {}}, {4, {}}}));
    }

    void anArcTakesThreePointsOrContinuesAnEnd()
    {
        EditorDriver editor;
        EditorDriver::type("a20,20\n60,20\n40,40\n\n");
        QCOMPARE(editor.spec().bulges.at(0), -1.0);
        editor.click({20, 20});
        EditorDriver::type("30,10\n\n");
        QCOMPARE(editor.document().curveIds().size(), 1U);
        COMPARE_NEAR(lineOrArcOf(editor.spec(), 0).value_or(Arc()).center(), (Vec2{30, 20}), 1e-13);
        EditorDriver::type("l70,50\n\n");
        QCOMPARE(editor.steps(), 2); // A line with one point is nothing.
    }

    void snapsAreExact()
    {
        const CurveSpec line{.points = {{10, 50}, {90, 42}}, .bulges = {{0, 0}}};
        const CurveSpec upright{.points = {{70, 5}, {70, 58}}, .bulges = {{0, 0}}};
        EditorDriver editor({curveOfShape(Circle{{30, 20}, 15}), line, upright});
        const auto snapped = [&](Vec2 near) {
            EditorDriver::type("l55,20\n");
            editor.click(near + Vec2{2, -2} * editor.pixel());
            EditorDriver::type("\n");
            const Vec2 end = editor.spec(3).points.back();
            editor.command("Undo Draw Curve");
            return end;
        };
        // The centre, a quadrant, a midpoint, a crossing, a tangent and a perpendicular.
        for (const Vec2 target : {Vec2{30, 20}, Vec2{30, 5}, Vec2{50, 46}, Vec2{70, 44}, Vec2{39, 32}, Vec2{70, 20}})
            COMPARE_NEAR(snapped(target), target, 1e-13);
        editor.command("Snap to Midpoints");
        QVERIFY(distance(snapped({50, 46}), {50, 46}) > editor.pixel());
    }

    void aClickedSpanChangesItsKindAndSize()
    {
        EditorDriver editor({{.points = {{10, 10}, {50, 10}, {50, 40}}, .bulges = {{0, 0}, {1, 0}}}});
        editor.click({50, 30});
        EditorDriver::typeInto("Span length", "1in\n");
        EditorDriver::typeInto("Span angle", "90-90\n");
        QCOMPARE(editor.spec().points[2], (Vec2{75.4, 10}));
        editor.click({20, 10});
        EditorDriver::choose("Kind of span", "Arc");
        EditorDriver::typeInto("Span radius", "25\n"); // It passes 2, which is too small.
        QCOMPARE(editor.spec().bulges.at(0), -0.5);
        QCOMPARE(editor.steps(), 4);
        EditorDriver::typeInto("Span radius", "3\n");
        QCOMPARE(editor.spec().bulges.at(0), -0.5);
        EditorDriver::key(Qt::Key_Escape);

        editor.drag({30, 20}, {30, 2});
        COMPARE_NEAR(lineOrArcOf(editor.spec(), 0).value_or(Arc()).middle(), (Vec2{30, 2}), 2 * editor.pixel());
        QCOMPARE(editor.spec().points[0], (Vec2{10, 10}));
        editor.command("Select Next Span");
        editor.command("Make Span Free");
        QCOMPARE(kindsOf(editor.spec()), "af");
    }

    void shapesShowTheirSizesInProperties()
    {
        EditorDriver editor({curveOfShape(Circle{{80, 30}, 10}), reversed(curveOfShape(Rectangle{{5, 5}, {50, 30}}))});
        QCOMPARE(EditorDriver::widget<QLineEdit>("Shape height").text(), "30");
        EditorDriver::typeInto("Corner radius", "4\n");
        EditorDriver::typeInto("Shape width", "60\n"); // It passes 6, for which the corners are too round.
        QVERIFY(isShape(editor.spec(1), Rectangle{{5, 5}, {60, 30}, 4}));
        QVERIFY(areaOf(editor.curve(1).spline()) < 0);

        editor.click(Vec2{80, 30} + directionAt(45) * 10);
        QCOMPARE(EditorDriver::widget<QLineEdit>("Diameter").text(), "20");
        EditorDriver::typeInto("Diameter", "15.9-3\n");
        EditorDriver::typeInto("Shape y", "20\n");
        QVERIFY(isShape(editor.spec(0), Circle{{80, 20}, 6.45}));
        editor.drag({80, 26.45}, {80, 30});
        QVERIFY(isShape(editor.spec(0), Circle{{80, 20}, 10}, 2 * editor.pixel()));
        editor.drag({80, 20}, {35.2, 20.1}); // By its centre, to that of the rectangle.
        COMPARE_NEAR(boundsOf(editor.curve(0).spline()).center(), (Vec2{35, 20}), 1e-13);
    }

    void anUnevenStretchSaysThatArcsBecameCubics()
    {
        EditorDriver editor({curveOfShape(Circle{{50, 30}, 10})});
        editor.answer([&](QWidget&) {
            EditorDriver::clickButton("Keep proportions");
            EditorDriver::typeInto("Scale x", "2");
            QVERIFY(editor.label("previewStatus").contains("arcs into cubics"));
            EditorDriver::clickButton("OK");
        });
        editor.command("Transform");
        QVERIFY(isShape(editor.spec(), Ellipse{{50, 30}, {20, 10}}));
    }

    void sizesTakeTheDecimalCommaOfTheLanguage()
    {
        EditorDriver editor;
        QLocale::setDefault(QLocale::German);
        EditorDriver::type("d0,0\n6,5\nx0,0\n60x40,5\n0,0\n60,40\n");
        QLocale::setDefault(QLocale::c());
        COMPARE_NEAR(boundsOf(editor.curve(0).spline()).max, (Vec2{3.25, 3.25}), 1e-12);
        QCOMPARE(editor.spec(1).points[2], (Vec2{60, 40.5}));
        QCOMPARE(editor.spec(2).points[2], (Vec2{60, 40}));
    }

    void aShapeKeepsItsFieldsInABoxAndWhenTurned()
    {
        EditorDriver editor({curveOfShape(Rectangle{{10, 10}, {30, 20}}), curveOfShape(Circle{{70, 30}, 10})});
        editor.drag({55, 5}, {90, 50});
        COMPARE_NEAR(transformedBounds(editor.workspace()).extent(), (Vec2{20, 20}), 1e-12);
        QVERIFY(EditorDriver::find("Diameter"));
        editor.click({20, 10});
        EditorDriver::typeInto("Shape angle", "100\n");
        QCOMPARE(EditorDriver::widget<QLineEdit>("Shape angle").text(), "100");
        QCOMPARE(EditorDriver::widget<QLineEdit>("Shape width").text(), "30");
    }

    void severalHolesAreSizedTogetherAndNoneIsAlignedAway()
    {
        EditorDriver editor({curveOfShape(Circle{{20, 30}, 5}), curveOfShape(Circle{{60, 30}, 3})});
        editor.drag({5, 5}, {90, 50});
        EditorDriver::typeInto("Diameter", "8\n");
        COMPARE_NEAR(boundsOf(editor.curve(0).spline()).min, (Vec2{16, 26}), 1e-12);
        COMPARE_NEAR(boundsOf(editor.curve(1).spline()).min, (Vec2{56, 26}), 1e-12);
        editor.drag({5, 5}, {40, 50});
        editor.command("Align Centres in a Column");
        QCOMPARE(editor.steps(), 1);
    }

    void aTypedRadiusGivesTheShortArcWhereverTheCursorRests()
    {
        for (const QString radius : {"40", "-40"}) {
            EditorDriver editor;
            editor.hover({95, 55});
            EditorDriver::type("a0,0\n0,30\n" + radius + "\n\n");
            QCOMPARE(editor.spec().bulges.at(0) > 1, radius == "-40");
            QVERIFY(editor.spec().bulges.at(0) > 0);
            QCOMPARE(EditorDriver::widget<QLineEdit>("Span radius").text(), "40");
        }
    }
};

BATTEN_TEST(DrawingToolsTest)

} // namespace batten::test

#include "drawing_tools_test.moc"
