#include "tests/support/shapes.h"

#include <batten/forms.h>
#include <batten/graph_measures.h>
#include <batten/measures.h>

namespace batten::test {

class GraphMeasuresTest : public QObject {
    Q_OBJECT

private slots:
    void anIntegralRunsBetweenAnyTwoX()
    {
        for (const Method method : {Method::Cubic, Method::Lagrange}) {
            const std::vector ends{EndCondition::notAKnot()};
            const Curve cube({{{0, 0}, {1, 1}, {3, 27}, {4, 64}, {5, 125}},
                              {.method = method, .parametrization = Parametrization::X, .start = ends, .end = ends}});
            for (const auto& [from, to] : {std::pair{0.0, 5.0}, {1.5, 2.5}, {4.5, 0.5}, {-2.0, 7.0}, {3.0, 3.0}})
                COMPARE_NEAR(integralOf(cube, from, to), (std::pow(to, 4) - std::pow(from, 4)) / 4, 1e-10);
        }
    }

    void aCubicHasItsKnownZerosExtremaAndIntegral()
    {
        for (const Method method : {Method::BSpline, Method::Lagrange, Method::Cubic}) {
            CurveSpec spec{.settings = {.method = method,
                                        .parametrization = Parametrization::X,
                                        .start = {EndCondition::notAKnot()},
                                        .end = {EndCondition::notAKnot()}}};
            for (const double x : {-2.0, -1.4, 0.0, 2.1, 2.5, 3.0})
                spec.points.push_back({1000 * x, 1e-5 * (x * x * x - 3 * x)});
            const GraphMeasures measures = measureGraph(Curve(spec));
            COMPARE_NEAR(measures.integral, 0.0875, 1e-14);
            QVERIFY(measures.zeros.size() == 3 && measures.minima.size() == 1 && measures.maxima.size() == 1);
            COMPARE_NEAR(measures.zeros[2], 1000 * std::numbers::sqrt3, 1e-9);
            COMPARE_NEAR(measures.minima[0].x, 1000.0, 1e-4);
            COMPARE_NEAR(measures.maxima[0].y, 2e-5, 1e-18);
            COMPARE_NEAR(measures.highest, (Vec2{3000, 18e-5}), 1e-12);
        }
    }

    void cornersAndLevelStretchesCountOnce()
    {
        const CurveSpec spec{{{0, 0}, {1, 2}, {2, 2}, {3, 0}, {4, 0}, {5, 1}},
                             {.method = Method::Linear, .parametrization = Parametrization::X}};
        const GraphMeasures measures = measureGraph(Curve(spec), std::array{Vec2{1, 5}, Vec2{3, -4}});
        QCOMPARE(measures.zeros, (std::vector{0.0, 3.0}));
        QVERIFY(measures.maxima == (std::vector<Vec2>{{1, 2}}) && measures.minima == (std::vector<Vec2>{{3, 0}}));
        QVERIFY(measures.largestResidual == 4 && measures.rmsResidual == std::sqrt(12.5));
    }

    void repeatedXAreAveraged()
    {
        const CurveSpec spec{{{2, 1}, {1, 4}, {2, 2}, {0, 0}, {2, 6}}, {.parametrization = Parametrization::X}};
        VERIFY_ERROR("Sort the points", Curve{spec});
        VERIFY_ERROR("Average the points with the same x", Curve{sortedByX(spec)});
        QCOMPARE(withRepeatedXAveraged(spec).points, (std::vector<Vec2>{{0, 0}, {1, 4}, {2, 3}}));
    }

    void pointsOfATallGraphAreNotMerged()
    {
        QCOMPARE(Curve({{{0, 0}, {1e-9, 0}, {2e-9, 1e6}}, {.parametrization = Parametrization::X}}).sites().spanCount(),
                 2U);
    }

    void cubicsFollowYWhateverTheSizeOfX()
    {
        struct Scale {
            double firstX, step, height;
        };
        for (const Method method : {Method::Gaussian, Method::BSpline, Method::Lagrange}) {
            for (const Scale scale :
                 {Scale{0, 1, 1}, {1.7e9, 1, 1}, {1.7e12, 6e4, 0.01}, {-5.5e9, 1e9, 1e-6}, {-5.5, 1, 0}}) {
                CurveSpec spec{.settings = {.method = method, .parametrization = Parametrization::X, .degree = 5}};
                for (int i = 0; i < 12; ++i)
                    spec.points.push_back({scale.firstX + i * scale.step, scale.height * std::sin(i)});
                const Curve function(spec);
                const CubicPath cubics = toCubicPath(function.spline());
                double stray = 0;
                for (std::size_t i = 0; i < 2000; ++i) {
                    const double x = evenlySpaced(spec.points.front().x, spec.points.back().x, i, 2000);
                    stray = worseOf(stray, std::abs(cubics(x).y - function(x).y));
                }
                QVERIFY(stray <= 2.1e-6 * scale.height);
                QVERIFY(cubics.spanCount() < 200);
            }
        }
    }

    void aFunctionOfTimestampsKeepsItsInflectionsAndALineGainsNone()
    {
        for (const Method method : {Method::Cubic, Method::BSpline}) {
            CurveSpec wave{.settings = {.method = method, .parametrization = Parametrization::X, .degree = 5}};
            CurveSpec line = wave;
            for (int i = 0; i < 12; ++i) {
                wave.points.push_back({1.7e12 + 6e4 * i, 0.01 + 1e-3 * std::sin(i + 1)});
                line.points.push_back({1.7e9 + 0.1 * i, 0.03 * i});
            }
            QCOMPARE(inflectionsOf(Curve(wave)).size(), 3U);
            QCOMPARE(inflectionsOf(Curve(line)).size(), 0U);
        }
    }

    void aStretchedSearchFindsWhatLooksNearest()
    {
        Random random(6);
        for (const double stretch : {0.01, 10.0, 1e4}) {
            const Path path = toPath(Curve(randomMixture(random, 12, false)).spline());
            const SpanTree tree(path);
            const Vec2 place = path.value({5, 0.3}) + stretched(random.vector(3), 1 / stretch);
            double least = HUGE_VAL;
            for (std::size_t i = 0; i < 500 * path.spanCount(); ++i)
                least = std::min(
                    least, norm(stretched(path.value({i / 500, evenlySpaced(0, 1, i % 500, 501)}) - place, stretch)));
            const NearestPoint found =
                tree.nearest(path, place, HUGE_VAL, stretch).value_or(NearestPoint{.place = {}, .position = {1e9, 0}});
            QVERIFY(norm(stretched(found.position - place, stretch)) <= least + 1e-6);

            double stray = 0;
            tree.flatten(
                path, tree.boxes().bounds(), 0.05,
                [&](Vec2 from, Vec2 to) {
                    stray =
                        worseOf(stray, tree.nearest(path, (from + to) / 2, HUGE_VAL, stretch).value_or(found).distance);
                },
                stretch);
            QVERIFY(stray <= 0.05);
        }
    }
};

BATTEN_TEST(GraphMeasuresTest)

} // namespace batten::test

#include "graph_measures_test.moc"
