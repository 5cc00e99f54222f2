#include "tests/support/testing.h"

#include <batten/measures.h>

#include <numbers>

namespace batten::test {

class MeasuresTest : public QObject {
    Q_OBJECT

    static std::size_t crossingsOfPolyline(const Curve& curve, std::size_t count)
    {
        std::vector<Vec2> p(count);
        for (std::size_t i = 0; i < count; ++i)
            p[i] = curve(evenlySpaced(0, curve.sites().back(), i, count));
        const auto straddles = [&](std::size_t a, std::size_t b) {
            return cross(p[a + 1] - p[a], p[b] - p[a]) * cross(p[a + 1] - p[a], p[b + 1] - p[a]) < 0;
        };
        std::size_t found = 0;
        for (std::size_t i = 0; i + 1 < count; ++i) {
            for (std::size_t j = i + 2; j + (i == 0 ? 2 : 1) < count; ++j)
                found += straddles(i, j) && straddles(j, i) ? 1U : 0U;
        }
        return found;
    }

private slots:
    void aParabolaHasItsAnalyticMeasuresUnderAnyMethod()
    {
        for (const Method method : {Method::Cubic, Method::BSpline, Method::Lagrange, Method::LeastSquares}) {
            const Curve curve(
                {{{-1, 1}, {-0.3, 0.09}, {0.4, 0.16}, {1, 1}, {2, 4}},
                 {method, Parametrization::X, false, {EndCondition::notAKnot()}, {EndCondition::notAKnot()}}});
            const Measures measures = measure(curve);
            const auto lengthTo = [](double x) { return x * std::sqrt(1 + 4 * x * x) / 2 + std::asinh(2 * x) / 4; };
            COMPARE_NEAR(measures.length, lengthTo(2) - lengthTo(-1), 1e-11);
            COMPARE_NEAR(measures.bounds.min, (Vec2{-1, 0}), 1e-14);
            COMPARE_NEAR(measures.bendingEnergy, 12.0, 1e-12);
            COMPARE_NEAR(measures.tightestBend.curvature, 2.0, 1e-12);
            COMPARE_NEAR(measures.tightestBend.spot.position, Vec2{}, 1e-6);
            COMPARE_NEAR(areaOf(curve.spline()), 4.5, 1e-13);
            QVERIFY(measures.inflections.empty() && measures.selfIntersections.empty() && !measures.area);
            const ArcLength arc(curve.spline());
            COMPARE_NEAR(curve.spline().value(arc.placeAt(-lengthTo(-1))), Vec2{}, 1e-10);
        }
    }

    void anEllipseHasItsAreaAndItsSmallestRadius()
    {
        const Measures measures =
            measure(Curve({ellipse(400, 5, 3), {.parametrization = Parametrization::Uniform, .closed = true}}));
        COMPARE_NEAR(measures.area.value_or(0), 15 * std::numbers::pi, 1e-7);
        COMPARE_NEAR(measures.smallestRadius().value_or(0), 9.0 / 5, 1e-4);
        QVERIFY(measures.inflections.empty() && measures.selfIntersections.empty());
    }

    void uniformLoopsWhereChordalAndCentripetalDoNot()
    {
        const std::vector<Vec2> points{{0, 0}, {49, 50}, {51, 50}, {100, 0}};
        const std::vector<Crossing> loop =
            selfIntersectionsOf(Curve({points, {.parametrization = Parametrization::Uniform}}));
        QCOMPARE(loop.size(), 1U);
        COMPARE_NEAR(loop[0].spot.position.x, 50.0, 1e-12);
        COMPARE_NEAR(loop[0].spot.t + loop[0].laterT, 3.0, 1e-12);
        for (const Parametrization kind : {Parametrization::Chordal, Parametrization::Centripetal})
            QVERIFY(selfIntersectionsOf(Curve({points, {.parametrization = kind}})).empty());
    }

    void measuresAgreeWithBruteForce()
    {
        Random random(1);
        for (int round = 0; round < 12; ++round) {
            const Curve curve(
                {random.walk(22, 150),
                 {.method = round % 3 == 2 ? Method::BSpline : Method::Cubic, .closed = round % 2 == 1, .degree = 4}});
            const Measures measures = measure(curve);
            QCOMPARE(measures.selfIntersections.size(), crossingsOfPolyline(curve, 1500));
            double peak = 0;
            double last = curve.isLoop() ? curvatureAt(curve.spline(), {0, 0}) : 0;
            std::size_t changes = 0;
            for (std::size_t i = 1; i < 20'000; ++i) {
                const double curvature = curvatureAt(
                    curve.spline(), curve.spline().breaks().locate(evenlySpaced(0, curve.sites().back(), i, 20'000)));
                changes += curvature * std::exchange(last, curvature) < 0 ? 1U : 0U;
                peak = worseOf(peak, std::abs(curvature));
            }
            QCOMPARE(measures.inflections.size(), changes);
            QVERIFY(std::abs(measures.tightestBend.curvature) >= peak * (1 - 1e-12));
        }
    }

    void roundingCornersAndMeetingEndsAreNoFindings()
    {
        CurveSpec line;
        for (int i = 0; i < 50; ++i)
            line.points.push_back(Vec2{512000, 5412000} + Vec2{0.3, 0.7} * (i * i));
        const Measures straight = measure(Curve(line));
        QVERIFY(straight.inflections.empty() && !straight.smallestRadius());

        const Measures zigzag =
            measure(Curve({{{0, 0}, {1, 1}, {2, 0}, {3, 2}, {1, 3}, {0, 0}}, {.method = Method::Linear}}));
        QVERIFY(zigzag.inflections.empty() && zigzag.selfIntersections.empty());
        QVERIFY(measure(Curve({{{0, 0}, {5, 3}, {9, 0}, {5, 3}, {0, 0}}})).selfIntersections.empty());
    }

    void aCrossingAtAPointOrAtTheSeamCountsOnce()
    {
        const Measures eight =
            measure(Curve({{{0, 0}, {2, 1}, {3, 0}, {2, -1}, {0, 0}, {-2, 1}, {-3, 0}, {-2, -1}}, {.closed = true}}));
        QCOMPARE(eight.selfIntersections.size(), 1U);
        QCOMPARE(eight.inflections.size(), 2U);
    }

    void anApproximationKnowsItsFarthestPoint()
    {
        const CurveSpec spec{{{-1, -1}, {0, 3}, {1, 1}},
                             {.method = Method::LeastSquares, .parametrization = Parametrization::X, .degree = 1}};
        COMPARE_NEAR(measure(Curve(spec), approximatedPoints(spec)).largestDistance.value_or(0), std::numbers::sqrt2,
                     1e-12);
    }
};

BATTEN_TEST(MeasuresTest)

} // namespace batten::test

#include "measures_test.moc"
