#include "tests/support/shapes.h"

#include <batten/fitting.h>
#include <batten/measures.h>

#include <numbers>

namespace batten::test {

class FittingTest : public QObject {
    Q_OBJECT

    static std::vector<Vec2> noisy(std::vector<Vec2> points, double noise, unsigned seed)
    {
        Random random(seed);
        std::ranges::for_each(points, [&](Vec2& point) { point += random.vector(noise); });
        return points;
    }

    /// Sparse or dense, open or closed, of several methods, some with a corner and some at map coordinates.
    static CurveSpec specimen(Random& random, std::size_t round)
    {
        constexpr std::array kinds{Method::Cubic, Method::Cubic, Method::Linear, Method::Akima, Method::BSpline};
        CurveSpec spec{random.walk(5 + random.below(8)), {.closed = round % 2 == 1}};
        if (round % 3 > 0)
            spec.points = noisy(resampleToCount(spec, 70).points, 0.03, static_cast<unsigned>(round));
        spec.settings.method = kinds[round % kinds.size()];
        if (round % 4 < 2)
            spec.joints[3] = {};
        std::ranges::for_each(spec.points, [&](Vec2& point) {
            point += round % 7 == 6 ? Vec2{512000, 5412000} : Vec2{};
        });
        return spec;
    }

    static std::pair<double, double> rangeOfDistances(const Curve& from, const Curve& to)
    {
        const CubicPath path = toCubicPath(to.spline(), 1e-7);
        const SpanTree tree(path);
        std::vector<double> distances;
        for (std::size_t i = 0; i <= 10 * from.spline().spanCount(); ++i) {
            const Vec2 point = from(from.sites().parameterAt(
                {std::min(i / 10, from.spline().spanCount() - 1), static_cast<double>(i % 10) / 10}));
            distances.push_back(
                worseOf(0, tree.nearest(path, point, HUGE_VAL).value_or(NearestPoint{{}, {}, HUGE_VAL}).distance));
        }
        return {std::ranges::min(distances), std::ranges::max(distances)};
    }

private slots:
    void aFewPointsBetweenNaturalEndsAreFaired()
    {
        for (const Method method : {Method::Cubic, Method::Elastica}) {
            const CurveSpec station{
                {{0, 0}, {6, 0.875}, {12, 2.125}, {18, 4.5}, {22.25, 8}, {24.875, 12}, {26.375, 16}, {27.375, 21}},
                {.method = method}};
            const CurveSpec faired = fair(station, 0.125);
            QVERIFY(fairnessOf(Curve(faired)).curvatureVariation < 0.9 * fairnessOf(Curve(station)).curvatureVariation);
            for (std::size_t i = 0; i < station.points.size(); ++i)
                QVERIFY(distance(faired.points[i], station.points[i]) <= (i % 7 == 0 ? 0 : 0.125));
        }
    }

    void aStopInATrackDoesNotKeepTheRestFromBeingFaired()
    {
        for (unsigned seed = 0; seed < 12; ++seed) {
            std::vector<Vec2> points;
            for (int i = 0; i < 90; ++i)
                points.insert(points.end(), i == 45 ? 4 + 5 * seed : 1, {10.0 * i, 120 * std::sin(i / 15.0)});
            const CurveSpec spec{noisy(points, 3, seed)};
            const Faired faired = fairCurve(spec, 4.5);
            const auto inflectionsBeforeTheStop = [](const CurveSpec& of) {
                return std::ranges::count_if(inflectionsOf(Curve(of)),
                                             [](const Spot& spot) { return spot.position.x < 400; });
            };
            QVERIFY2(4 * inflectionsBeforeTheStop(faired.spec) < inflectionsBeforeTheStop(spec),
                     QByteArray::number(seed));
            QCOMPARE(!faired.notes.empty(), faired.spec.points[46] == spec.points[46]);
        }
        CurveSpec creeping;
        for (int i = 0; i < 40; ++i) {
            creeping.points.push_back({2.0 * i, i % 2 * 0.3});
            if (i == 20) // Three slow points in a row, and then the tangle.
                creeping.points.insert(
                    creeping.points.end(),
                    {{40.3, -0.2}, {40.6, -0.4}, {40.8, -0.7}, {40.2, 0}, {40.7, 0.1}, {40.1, -0.3}, {40.6, 0}});
        }
        QVERIFY(toQString(fairCurve(creeping, 0.5).notes.at(0)).contains("points 21 to"));
        QVERIFY(fairCurve({{{0, 0}, {1, 0}, {3, 0}}}, 1).notes.at(0).starts_with("Nothing fairer"));
    }

    void simplifyingKeepsItsTolerancesCornersEndsAndClosure()
    {
        Random random(1);
        for (std::size_t round = 0; round < 20; ++round) {
            const CurveSpec spec = specimen(random, round);
            const double tolerance = std::pow(10.0, random.between(-1.5, 0.5));
            const CurveSpec result = simplify(spec, tolerance);
            const Curve curve(result);
            QVERIFY(largestDistance(curve.spline(), spec.points) <= tolerance);
            QVERIFY(strayOf(curve, Curve(spec)) <= 2 * tolerance);
            QCOMPARE(curve.isLoop(), spec.settings.closed);
            QVERIFY(spec.settings.closed ||
                    (result.points.front() == spec.points.front() && result.points.back() == spec.points.back()));
            if (spec.settings.method == Method::Cubic) {
                QVERIFY(result.points.size() <= spec.points.size());
                QCOMPARE(result.joints.size(), spec.joints.size());
                QVERIFY(spec.joints.empty() || result.points[result.joints.begin()->first] == spec.points[3]);
            }
        }
    }

    void simplifyingFindsTheFewSpansThatMadeThePoints()
    {
        const CurveSpec few{{{0, 0}, {30, 25}, {55, 10}, {90, 40}, {120, 0}}};
        QVERIFY(simplify(resampleToCount(few, 300), 0.01).points.size() <= 6);
        QVERIFY(simplify({noisy(ellipse(3000, 100, 40), 0.02, 1), {.closed = true}}, 0.1).points.size() <= 8);
        QCOMPARE(simplify({{{0, 0}, {1, 1}, {5, 5}, {6, 6}}}, 0.001).points.size(), 2U);
    }

    void aStrokeKeepsItsSharpTurnsButNotItsTightBends()
    {
        std::vector<Vec2> stroke;
        for (int x = 0; x < 100; x += 2)
            stroke.push_back({static_cast<double>(x), 0});
        for (int degrees = 0; degrees <= 270; degrees += 5)
            stroke.push_back(Vec2{125, 0} + directionAt(180 - degrees) * 25);
        const CurveSpec spec = fitStroke(noisy(stroke, 0.5, 1), 2.5);
        QCOMPARE(spec.joints.size(), 1U);
        COMPARE_NEAR(spec.points[spec.joints.begin()->first], (Vec2{100, 0}), 3);
        QVERIFY(spec.points.size() <= 5);
    }

    void fairingTakesTheInflectionsOutOfANoisyEllipse()
    {
        for (const std::size_t count : {200U, 201U, 1500U}) {
            const CurveSpec spec{noisy(ellipse(count, 100, 40), 0.05, static_cast<unsigned>(count)), {.closed = true}};
            QVERIFY(inflectionsOf(Curve(spec)).size() > 60);
            QCOMPARE(inflectionsOf(Curve(fair(spec, 0.1))).size(), 0U);
        }
    }

    void fairingMovesOnlyWhatItMayAndNoFarther()
    {
        Random random(2);
        for (std::size_t round = 0; round < 20; ++round) {
            const CurveSpec spec = specimen(random, round);
            const double tolerance = random.between(0.02, 1);
            const std::vector<std::size_t> only =
                round % 2 == 0 ? std::vector<std::size_t>() : std::vector<std::size_t>{1, 2, 4};
            const CurveSpec result = fair(spec, tolerance, only);
            for (std::size_t i = 0; i < spec.points.size(); ++i) {
                const bool stays = (!only.empty() && std::ranges::count(only, i) == 0) ||
                                   (only.empty() && (i == 0 || i + 1 == spec.points.size()));
                COMPARE_NEAR(result.points[i], spec.points[i], stays ? 0 : tolerance);
            }
        }
        const CurveSpec circle{ellipse(30, 10, 10), {.closed = true}};
        COMPARE_NEAR(fair(circle, 0.2).points[7], circle.points[7], 2e-3);
    }

    void resamplingSpacesThePointsEvenlyAndKeepsCorners()
    {
        Random random(3);
        for (const bool closed : {false, true}) {
            const CurveSpec spec{random.walk(9), {.closed = closed}};
            const Curve curve(spec);
            const ArcLength arc(curve.spline());
            const CurveSpec result = resampleToCount(spec, 41);
            QCOMPARE(result.points.size(), 41U);
            COMPARE_NEAR(result.points[13], curve.spline().value(arc.placeAt(arc.total() * 13 / (closed ? 41 : 40))),
                         1e-10);
        }
        const CurveSpec rectangle{
            {{0, 0}, {6, 0}, {6, 2}, {0, 2}}, {.closed = true}, {}, {{0, {}}, {1, {}}, {2, {}}, {3, {}}}};
        const CurveSpec even = resampleToSpacing(rectangle, 1.05);
        QCOMPARE(even.points.size(), 16U);
        COMPARE_NEAR(shapeGap(Curve(even), Curve(rectangle)), 0.0, 1e-12);
        QCOMPARE(resampleToCount(rectangle, 16).joints, even.joints);
        VERIFY_ERROR("at least 4", resampleToCount(rectangle, 3));
        VERIFY_ERROR("limit", resampleToSpacing(rectangle, 1e-9));
    }

    void aWideToleranceNeverMakesACurveLessFair()
    {
        const CurveSpec convex{ellipse(60, 20, 5), {.closed = true}};
        const double tightest = std::abs(tightestBendOf(Curve(convex).spline()).curvature);
        for (const double tolerance : {0.1, 0.5, 1.0, 5.0}) {
            const Curve faired(fair(convex, tolerance));
            QCOMPARE(inflectionsOf(faired).size(), 0U);
            QVERIFY(std::abs(tightestBendOf(faired.spline()).curvature) < tightest);
        }
    }

    void theOffsetOfALoopThatCrossesItselfIsClosed()
    {
        const CurveSpec kinked{{{0, 0}, {10, 0}, {10, 10}, {4.9, 10}, {5, 10.1}, {5.1, 9.95}, {0, 10}},
                               {.method = Method::Linear, .closed = true}};
        for (const auto& [distance, area] : {std::pair{1.0, 140 + std::numbers::pi}, {-1.0, 64.0}}) {
            const std::vector<CurveSpec> loops = offsetWithArcs(kinked, distance);
            QCOMPARE(loops.size(), 1U);
            QVERIFY(loops[0].settings.closed);
            COMPARE_NEAR(std::abs(areaOf(Curve(loops[0]).spline())), area, 0.3);
        }
        const CurveSpec trace{noisy(ellipse(800, 25, 10), 0.06, 1), {.closed = true}};
        QVERIFY(!selfIntersectionsOf(Curve(trace)).empty());
        const std::vector<CurveSpec> outline = offsetWithArcs(trace, 1, {0.01});
        QVERIFY(outline.size() == 1 && outline[0].settings.closed);
    }

    void theOffsetsOfStraightEdgesAreStraight()
    {
        const CurveSpec square{{{0, 0}, {10, 0}, {10, 10}, {0, 10}}, {.method = Method::Linear, .closed = true}};
        for (const double distance : {1.0, -1.0})
            QCOMPARE(inflectionsOf(Curve(offsetWithArcs(square, distance).at(0))).size(), 0U);
        QCOMPARE(offsetWithArcs(square, -1).at(0).points.size(), 4U);
    }

    void offsetsKeepTheirDistance()
    {
        Random random(4);
        for (std::size_t round = 0; round < 12; ++round) {
            const CurveSpec spec = specimen(random, 3 * round);
            const double distance = random.between(0.3, 2) * (round % 4 < 2 ? 1 : -1);
            for (const CurveSpec& part : offsetWithArcs(spec, distance, {0.01})) {
                const auto [nearest, farthest] = rangeOfDistances(Curve(part), Curve(spec));
                COMPARE_NEAR(nearest, std::abs(distance), 0.01);
                COMPARE_NEAR(farthest, std::abs(distance), 0.01);
            }
        }
    }

    void aSquareGrowsRoundCornersAndShrinksToSharpOnes()
    {
        CurveSpec square{{{0, 0}, {10, 0}, {10, 10}, {0, 10}}, {.method = Method::Linear, .closed = true}};
        for (int direction = 0; direction < 2; ++direction) {
            const Measures grown = measure(Curve(offsetWithArcs(square, 2, {0.002}).at(0)));
            COMPARE_NEAR(grown.area.value_or(0), 180 + 4 * std::numbers::pi, 0.05);
            QVERIFY(grown.smallestRadius() > 1.5);
            const CurveSpec shrunk = offsetWithArcs(square, -2).at(0);
            QVERIFY(shrunk.bulges == (Bulges{{0, 0}, {1, 0}, {2, 0}, {3, 0}}));
            COMPARE_NEAR(measure(Curve(shrunk)).area.value_or(0), 36.0, 1e-4);
            std::ranges::reverse(square.points);
        }
        VERIFY_ERROR("Nothing is left", offsetWithArcs(square, -6));
        COMPARE_NEAR(offsetWithArcs({{{0, 0}, {5, 0}}}, 1).at(0).points.back(), (Vec2{5, 1}), 1e-12);
    }

    void loopsAreCutOutAndANarrowWaistParts()
    {
        const std::vector<CurveSpec> inner = offsetWithArcs({ellipse(40, 100, 40), {.closed = true}}, -25, {0.01});
        QCOMPARE(inner.size(), 1U);
        QVERIFY(cornerCount(inner[0]) == 2 && inner[0].settings.closed && selfIntersectionsOf(Curve(inner[0])).empty());
        const std::vector<CurveSpec> lobes = offsetWithArcs(
            {{{0, 2}, {20, 12}, {32, 0}, {20, -12}, {0, -2}, {-20, -12}, {-32, 0}, {-20, 12}}, {.closed = true}}, -4,
            {0.01});
        QCOMPARE(lobes.size(), 2U);
        QVERIFY(lobes[0].settings.closed && lobes[1].settings.closed);
    }

    void longWorkReportsAndCanBeCancelled()
    {
        struct Stop {};
        const Progress stop = [](double done) {
            if (done > 0.35)
                throw Stop();
        };
        const CurveSpec spec{Random(5).walk(40)};
        QVERIFY_THROWS_EXCEPTION(Stop, simplify(spec, 1, stop));
        QVERIFY_THROWS_EXCEPTION(Stop, fair(spec, 1, {}, stop));
        QVERIFY_THROWS_EXCEPTION(Stop, resampleToCount(spec, 2000, stop));
        QVERIFY_THROWS_EXCEPTION(Stop, offsetWithArcs(spec, 1, {0.05}, stop));
        VERIFY_ERROR("more than 0", simplify(spec, 0));
    }
};

BATTEN_TEST(FittingTest)

} // namespace batten::test

#include "fitting_test.moc"
