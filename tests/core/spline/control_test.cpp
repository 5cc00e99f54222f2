#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/shapes.h"

#include <batten/control.h>

namespace batten::test {

class ControlTest : public QObject {
    Q_OBJECT

    static Settings control(int degree, bool closed = false)
    {
        return {.method = Method::Control, .closed = closed, .degree = degree};
    }

private slots:
    void fourPointsGiveTheirBezierAndALoopItsKnownMeans()
    {
        const Bezier bezier{{0, 0}, {1, 3}, {4, 2}, {5, -1}};
        COMPARE_NEAR(Curve({{bezier.p0, bezier.p1, bezier.p2, bezier.p3}, control(3)})(0.3), bezier.at(0.3), 1e-15);
        const std::vector<Vec2> square{{0, 0}, {6, 0}, {6, 6}, {0, 6}};
        COMPARE_NEAR(Curve({square, control(3, true)})(0), (Vec2{1, 1}), 1e-15);
        COMPARE_NEAR(Curve({square, control(2, true)})(1), (Vec2{3, 0}), 1e-15);
        QVERIFY(toQString(Curve({square, control(7)}).notes().at(0)).contains("lowered to 3"));
        VERIFY_ERROR("1 to 9", Curve({square, control(10)}));
    }

    void eachPointPullsHardestNearItsOwnParameter()
    {
        for (int degree = 1; degree <= 9; ++degree) {
            CurveSpec spec{Random(1).walk(14), control(degree)};
            const Curve any(spec);
            for (std::size_t i = 0; i < 14; ++i) // With its own t as each point's x, a B-spline has x = t.
                spec.points[i].x = any.parameterOf(i);
            COMPARE_NEAR(Curve(spec)(1.7).x, 1.7, 1e-13);
            const Curve ring({ellipse(12, 1, 1), control(degree, true)});
            COMPARE_NEAR(normalized(ring(ring.parameterOf(5))), directionAt(150), 1e-14);
        }
    }

    void aRepeatedPointPullsHarderAndACornerIsReached()
    {
        const Curve tripled({{{0, 0}, {4, 9}, {5, 5}, {5, 5}, {5, 5}, {9, 9}, {9, 0}}, control(3)});
        COMPARE_NEAR(tripled(2), (Vec2{5, 5}), 1e-15);
        QVERIFY(tripled.notes().empty());
        CurveSpec spec{Random(2).walk(9), control(3, true), {}, {{2, {}}, {4, {}}}};
        const Curve curve(spec);
        for (const std::size_t corner : {2U, 4U})
            COMPARE_NEAR(curve(curve.parameterOf(corner)), spec.points[corner], 1e-13);
        QCOMPARE(cornerCount(spec), 2U);
        QVERIFY(approximatedPoints(spec).empty());
    }

    void aDxfHoldsThatVerySplineAndBringsItBack()
    {
        Random random(3);
        for (int degree = 1; degree <= 9; ++degree) {
            for (const bool closed : {false, true}) {
                const CurveSpec spec{random.walk(12), control(degree, closed)};
                const QByteArray dxf = bytesOf({.curves = {{{"A"}, spec}}}, ".dxf");
                QCOMPARE(dxf.count("AcDbSpline"), 1);
                QVERIFY(readDrawing(dxf, {}).drawing.curves.at(0).spec == spec);

                const QByteArray foreign = QByteArray(dxf).replace("BATTEN", "OTHERS");
                const ReadResult plain = readDrawing(foreign, {});
                QVERIFY(plain.hasControlPoints && plain.drawing.curves[0].spec.settings.method != Method::Control);
                QVERIFY(shapeGap(plain.drawing.curves[0].spec, spec) < 1e-3);
                QVERIFY(readDrawing(foreign, {}, {.keepsControlPoints = true}).drawing.curves[0].spec == spec);
            }
        }
        const CurveSpec plate = withMethod(plateWithFairEdge(), Method::Control);
        const Drawing pieces = readDrawing(bytesOf({.curves = {{{"A"}, plate}}}, ".dxf"), {}).drawing;
        double length = 0;
        for (const DrawnCurve& piece : pieces.curves)
            length += lengthOf(Curve(piece.spec).spline());
        COMPARE_NEAR(length, lengthOf(Curve(plate).spline()), 1e-8);
    }

    void onlyEvenKnotsMakeAControlCurve()
    {
        const std::vector<Vec2> points = Random(4).walk(5);
        QVERIFY(controlCurveOf({2, {7, 7, 7, 7.5, 8, 8.5, 8.5, 8.5}, points}) == (CurveSpec{points, control(2)}));
        QVERIFY(!controlCurveOf({2, {0, 0, 0, 1, 2.5, 3, 3, 3}, points}));
        QVERIFY(!controlCurveOf(BSpline<Vec2>::cardinal(2, 0, 1, points)));
    }

    void anyCurveConvertsWithinTheTolerance()
    {
        Random random(5);
        for (const MethodInfo& method : methods()) {
            for (int round = 0; round < 2; ++round) {
                CurveSpec spec = round == 0 || !method.interpolates ? CurveSpec{random.walk(6, 60)}
                                                                    : randomMixture(random, 6, random.flip());
                spec = withMethod(spec, method.id);
                const double tolerance = std::pow(10, random.between(-2.5, 0));
                const int degree = 2 + static_cast<int>(random.below(5));
                const CurveSpec made = toControlCurve(spec, tolerance, degree);
                QVERIFY(made.settings.method == Method::Control && made.settings.degree == degree);
                QVERIFY2(shapeGap(made, spec) <= tolerance, method.name.data());
                QCOMPARE(made.settings.closed, spec.settings.closed);
                QVERIFY(method.isStraight || !method.takesJoints || cornerCount(made) == cornerCount(spec));
                QCOMPARE(kindsOf(made).count(u'a'), kindsOf(spec).count(u'a'));
            }
        }
    }

    void convertingNeedsFewPoints()
    {
        const CurveSpec circle{ellipse(5, 50, 50), {.method = Method::Spiro, .closed = true}};
        QVERIFY(toControlCurve(circle, 0.01).points.size() <= 12);
        const CurveSpec own{Random(6).walk(12), control(3)};
        QCOMPARE(
            toControlCurve(readDrawing(bytesOf({.curves = {{{"A"}, own}}}, ".svg"), {}).drawing.curves[0].spec, 1e-4)
                .points.size(),
            12U);
        VERIFY_ERROR("limit", toControlCurve(circle, 1e-12));
    }
};

BATTEN_TEST(ControlTest)

} // namespace batten::test

#include "control_test.moc"
