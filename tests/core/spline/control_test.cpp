#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/shapes.h"

#include <batten/control.h>
#include <batten/fitting.h>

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
        for (int degree = 2; degree <= 5; ++degree) {
            CurveSpec sharp{{{0, 0}, {30, 40}, {90, 40}, {120, 0}}, control(degree)};
            sharp.points.insert(sharp.points.begin() + 2, static_cast<std::size_t>(degree), {60, 0});
            for (const CurveSpec& made :
                 {resampleToCount(sharp, 30), simplify(sharp, 0.1), toControlCurve(sharp, 0.1, 6)})
                QVERIFY(cornerCount(made) == 1 &&
                        largestDistance(Curve(made).spline(), std::array{Vec2{60, 0}}) < 1e-5);
        }
        const CurveSpec stuck{{{0, 0}, {5, 9}, {9, 0}, {9, 0}, {9, 0}}, control(3), {}, {{2, {}}}};
        QCOMPARE(piecesOfControlCurve(stuck).size(), 1U);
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
                const int degree = 1 + static_cast<int>(random.below(9));
                const CurveSpec made = toControlCurve(spec, tolerance, degree);
                QVERIFY(made.settings.method == Method::Control && made.settings.degree == degree);
                COMPARE_NEAR(shapeGap(made, spec) / tolerance, 0.0, 1);
                QCOMPARE(made.settings.closed, spec.settings.closed);
                QVERIFY(degree == 1 || method.isStraight || !method.takesJoints ||
                        cornerCount(made) == cornerCount(spec));
                QCOMPARE(kindsOf(made).count(u'a'), kindsOf(spec).count(u'a'));
            }
        }
    }

    void convertingAddsNoKink()
    {
        const CurveSpec sheer{{{0, 900}, {1000, 720}, {2000, 620}, {3000, 500}, {4000, 660}, {5000, 800}},
                              {.method = Method::Elastica, .start = {EndCondition::angle(-13)}}};
        const auto peakOf = [](const CurveSpec& spec) {
            return std::abs(tightestBendOf(Curve(spec).spline()).curvature);
        };
        for (const double tolerance : {20.0, 5.0, 2.0, 1.0})
            QVERIFY(peakOf(toControlCurve(sheer, tolerance)) < 1.16 * peakOf(sheer));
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
        const CurveSpec drop{{{47, -20}, {-26, 35}, {-38, -23}}, {.closed = true}, {}, {{1, {}}}};
        QVERIFY(shapeGap(toControlCurve(drop, 0.1, 1), drop) <= 0.1);
        VERIFY_ERROR("limit", toControlCurve(circle, 1e-12));
    }
};

BATTEN_TEST(ControlTest)

} // namespace batten::test

#include "control_test.moc"
