#include "tests/support/shapes.h"

#include <batten/fitting.h>
#include <batten/measures.h>
#include <batten/shapes.h>

namespace batten::test {

class SpanFittingTest : public QObject {
    Q_OBJECT

    /// How far the points of `made` are from being at `distance` from `spec`.
    static double errorOfOffset(const CurveSpec& spec, const CurveSpec& made, double distance)
    {
        const Path path = toPath(Curve(spec).spline());
        const SpanTree tree(path);
        const Curve curve(made);
        double error = 0;
        for (std::size_t i = 0; i < 9 * curve.spline().spanCount(); ++i) {
            const Vec2 point = curve.spline().value({i / 9, static_cast<double>(i % 9) / 9});
            error = worseOf(error, std::abs(tree.nearest(path, point, HUGE_VAL).value_or(NearestPoint{}).distance -
                                            std::abs(distance)));
        }
        return error;
    }

private slots:
    void offsetsOfLinesAndArcsAreExact()
    {
        const CurveSpec box = curveOfShape(Rectangle{{0, 0}, {60, 40}});
        const CurveSpec plate = curveOfShape(Rectangle{{0, 0}, {60, 40}, 5});
        const CurveSpec polyline{box.points, {.method = Method::Linear, .closed = true}};
        const std::vector<std::tuple<CurveSpec, double, Shape>> cases{
            {box, 2, Rectangle{{-2, -2}, {64, 44}, 2}},
            {polyline, 2, Rectangle{{-2, -2}, {64, 44}, 2}},
            {box, -3, Rectangle{{3, 3}, {54, 34}}},
            {reversed(plate), -2, Rectangle{{2, 2}, {56, 36}, 3}},
            {plate, -5, Rectangle{{5, 5}, {50, 30}}},
            {plate, -7, Rectangle{{7, 7}, {46, 26}}},
            {curveOfShape(Circle{{3, 4}, 5}), -0.1, Circle{{3, 4}, 4.9}}};
        for (const auto& [spec, distance, shape] : cases) {
            const std::vector<CurveSpec> made = offsetWithArcs(spec, distance);
            QCOMPARE(made.size(), 1U);
            QCOMPARE(made[0].points.size(), curveOfShape(shape).points.size());
            QVERIFY(!hasFreeSpans(made[0]));
            COMPARE_NEAR(shapeGap(made[0], curveOfShape(shape)), 0.0, 1e-13);
        }
        VERIFY_ERROR("Nothing is left", offsetWithArcs(curveOfShape(Circle{{3, 4}, 5}), -5));
    }

    void aFreeEdgeStaysTangentToItsArcs()
    {
        for (const double distance : {0.1, 3.0, -2.0}) {
            const CurveSpec made = offsetWithArcs(plateWithFairEdge(), distance, {1e-3}).at(0);
            QCOMPARE(kindsOf(made).remove(u'f'), "lalaala");
            QCOMPARE(cornerCount(made), 0U);
            COMPARE_NEAR(errorOfOffset(plateWithFairEdge(), made, distance), 0.0, 1e-3);
        }
    }

    void aCornerOfASplineIsRoundedByAnArc()
    {
        const CurveSpec drop{{{0, 0}, {30, 12}, {45, 0}, {30, -12}}, {.closed = true}, {}, {{0, {}}}};
        const CurveSpec made = offsetWithArcs(drop, 2).at(0);
        QCOMPARE(kindsOf(made).remove(u'f'), "a");
        COMPARE_NEAR(lineOrArcOf(made, made.bulges.begin()->first).value_or(Arc{{1, 0}, {2, 0}, 1}).center(), Vec2{},
                     1e-13);
        QCOMPARE(cornerCount(made), 0U);
    }

    void offsetsOfMixturesKeepTheirDistance()
    {
        Random random(1);
        for (int round = 0; round < 40; ++round) {
            CurveSpec spec = randomMixture(random, 7, round % 2 == 0);
            if (spec.settings.closed)
                spec.points = ellipse(7, random.between(30, 60), random.between(30, 60));
            const double distance = random.between(0.3, 6) * (random.flip() ? 1 : -1);
            for (const CurveSpec& made : offsetWithArcs(spec, distance, {0.005})) {
                COMPARE_NEAR(errorOfOffset(spec, made, distance), 0.0, 0.005);
                QCOMPARE(made.settings.closed, spec.settings.closed);
            }
        }
    }

    void slightCornersOfAPolylineNeitherBreakNorBendItsOffset()
    {
        Random random(2);
        for (const double turn : {1e-6, 1e-3, 0.02, 0.5, 8.0}) {
            const CurveSpec polyline{random.walk(30, turn), {.method = Method::Linear}};
            const std::vector<CurveSpec> made = offsetWithArcs(polyline, 1.5);
            QCOMPARE(made.size(), 1U);
            QVERIFY(!hasFreeSpans(made[0]));
            COMPARE_NEAR(errorOfOffset(polyline, made[0], 1.5), 0.0, 1e-8);
        }
    }

    void simplifyAndFairLeaveLinesAndArcsAlone()
    {
        Random random(3);
        CurveSpec noisy = plateWithFairEdge();
        const Curve clean(noisy);
        noisy = withoutPoints(noisy, std::array<std::size_t, 1>{5});
        for (std::size_t i = 1; i < 20; ++i)
            noisy = withPointInserted(noisy, 4 + i,
                                      clean(evenlySpaced(clean.parameterOf(4), clean.parameterOf(6), i, 21)) +
                                          random.vector(0.03));
        for (const CurveSpec& made : {simplify(noisy, 0.1), fair(noisy, 0.1)}) {
            QVERIFY(made != noisy && made.points.size() <= noisy.points.size());
            QCOMPARE(kindsOf(made).remove(u'f'), "lalaala");
            QCOMPARE(cornerCount(made), 0U);
            QCOMPARE(made.points[4], noisy.points[4]);
            QCOMPARE(made.points.rbegin()[2], noisy.points.rbegin()[2]);
        }
    }

    void aResampledCircleIsStillOne()
    {
        const CurveSpec circle = curveOfShape(Circle{{3, 4}, 5});
        const CurveSpec made = resampleToCount(circle, 7);
        QCOMPARE(kindsOf(made), "aaaaaaa");
        COMPARE_NEAR(shapeGap(made, circle), 0.0, 1e-12);
    }

    void aPlainOffsetIsMadeOfPolynomials()
    {
        const CurveSpec square{{{0, 0}, {9, 0}, {9, 9}, {0, 9}}, {.method = Method::Linear, .closed = true}};
        const Curve made(offset(square, 2).at(0));
        QVERIFY(made.cubic());
        COMPARE_NEAR(shapeGap(made, Curve(offsetWithArcs(square, 2).at(0))), 0.0, 1e-6);
    }
};

BATTEN_TEST(SpanFittingTest)

} // namespace batten::test

#include "span_fitting_test.moc"
