#include "tests/support/regions.h"
#include <batten/cutting.h>
#include <batten/fitting.h>

namespace batten::test {

class KerfTest : public QObject {
    Q_OBJECT

    static CuttingPlan planOf(const std::vector<CurveSpec>& curves, double width)
    {
        return planCut(curves, std::vector(curves.size(), width));
    }

    static std::vector<Flaw::Kind> flawsOf(const std::vector<CurveSpec>& curves)
    {
        std::vector<Flaw::Kind> kinds;
        for (const Flaw& flaw : planOf(curves, 0.2).flaws)
            kinds.push_back(flaw.kind);
        return kinds;
    }

private slots:
    void outlinesGrowAndHolesShrinkAndComeFirst()
    {
        const CuttingPlan plan =
            planOf({reversed(box(0, 0, 60, 40)), disc(30, 20, 12), disc(30, 20, 4), box(2, 2, 8, 6)}, 0.4);
        const std::vector expected{disc(30, 20, 4.2), disc(30, 20, 11.8), box(2.2, 2.2, 7.8, 5.8),
                                   curveOfShape(Rectangle{{-0.2, -0.2}, {60.4, 40.4}, 0.2})};
        QVERIFY(plan.flaws.empty());
        QCOMPARE(plan.outlines.size(), 4U);
        for (std::size_t i = 0; i < 4; ++i) {
            QCOMPARE(plan.outlines[i].spec.points.size(), expected[i].points.size());
            QCOMPARE(plan.outlines[i].isHole, i == 1 || i == 2);
            QCOMPARE(areaOf(Curve(plan.outlines[i].spec).spline()) < 0, i == 3);
            COMPARE_NEAR(shapeGap(plan.outlines[i].spec, expected[i]), 0.0, 1e-13);
        }
    }

    void eachCurveHasItsOwnKerf()
    {
        const CuttingPlan plan = planCut(std::vector{disc(0, 0, 10), disc(0, 0, 3)}, std::vector{0.2, 1.0});
        COMPARE_NEAR(areaOfOutlines(plan.outlines), std::numbers::pi * (10.1 * 10.1 - 2.5 * 2.5), 1e-11);
    }

    void whatWouldSpoilThePartIsNamed()
    {
        using Kind = Flaw::Kind;
        const CurveSpec plate = box(0, 0, 20, 20);
        QCOMPARE(flawsOf({plate, line({3, 3}, {5, 5})}), std::vector{Kind::Open});
        QCOMPARE(flawsOf({plate, disc(20, 10, 3)}), std::vector(2, Kind::Crossing));
        QCOMPARE(flawsOf({plate, box(20, 5, 30, 15)}), std::vector{Kind::Doubled});
        QCOMPARE(flawsOf({plate, box(20.1, 5, 30, 15)}), std::vector(2, Kind::Narrow));
        QCOMPARE(
            flawsOf({combined(std::array{plate}, std::array{box(9, 15, 9.1, 30)}, Combination::Difference).at(0).spec}),
            std::vector{Kind::Narrow});
        for (const CurveSpec& hole :
             {disc(4, 4, 0.05), disc(4, 4, 0.1), box(3.93, 1, 4.07, 7),
              transformed({ellipse(7, 0.09, 0.07), {.closed = true}}, Affine::translation({4, 4}))}) {
            const CuttingPlan plan = planOf({plate, hole}, 0.2);
            QVERIFY(plan.outlines.size() == 1 && plan.flaws.size() == 1);
            QVERIFY(plan.flaws[0].kind == Kind::Vanishes && plan.flaws[0].curve == 1);
            COMPARE_NEAR(plan.flaws[0].position, (Vec2{4, 4}), 0.02);
        }
    }

    void theCutKeepsItsDistanceFromAnyRegion()
    {
        Random random(1);
        for (int round = 0; round < 100; ++round) {
            std::vector<CurveSpec> edges;
            const std::vector curves{shapeOnGrid(random), shapeOnGrid(random), shapeOnGrid(random)};
            const std::vector<Outline> region = combined(curves, {}, Combination::Union);
            const double width = std::array{0.1, 1.0, 2.0, random.between(0.01, 3)}[random.below(4)];
            for (const Outline& cut : planOf(curves, width).outlines) {
                const Curve curve(edges.emplace_back(cut.spec));
                const Vec2 point =
                    curve.spline().value({random.below(curve.spline().spanCount()), random.between(0, 1)});
                double nearest = HUGE_VAL;
                for (const Outline& outline : region)
                    nearest = std::min(nearest, largestDistance(Curve(outline.spec).spline(), std::array{point}));
                COMPARE_NEAR(nearest, width / 2, width / 200);
            }
            COMPARE_NEAR(areaOfOutlines(combined(curves, edges, Combination::Difference)), 0.0, 1e-9);
        }
    }

    void anOffsetAddsNoInflections()
    {
        Random random(2);
        for (int round = 0; round < 40; ++round) {
            const CurveSpec spec = round % 2 == 0 ? blob(random, {}) : CurveSpec{random.walk(9, 50)};
            const std::size_t own = inflectionsOf(Curve(spec)).size();
            for (const CurveSpec& made : offsetWithArcs(spec, random.between(0.05, 3) * (random.flip() ? 1 : -1)))
                QVERIFY(inflectionsOf(Curve(made)).size() <= own);
        }
    }

    void mitredCornersStaySharpUpToTheirLimit()
    {
        const CurveSpec grown = offsetWithArcs(box(0, 0, 6, 4), 1, {.mitres = true}).at(0);
        QCOMPARE(grown.points.size(), 4U);
        COMPARE_NEAR(shapeGap(grown, box(-1, -1, 7, 5)), 0.0, 1e-14);
        const CurveSpec needle{{{0, 1}, {0, -1}, {100, 0}}, {.method = Method::Linear, .closed = true}};
        COMPARE_NEAR(boundsOf(Curve(offsetWithArcs(needle, 1, {.mitres = true}).at(0)).spline()).max.x, 110.0, 1e-9);
        const CurveSpec bent{{{0, 0}, {5, 0}, {5, 5}}, {.method = Method::Linear}};
        QCOMPARE(offsetWithArcs(bent, -1, {.mitres = true}).at(0).points,
                 (std::vector<Vec2>{{0, -1}, {6, -1}, {6, 5}}));
    }

    void arcsAreFewTangentAndWithinTheTolerance()
    {
        Random random(3);
        for (int round = 0; round < 18; ++round) {
            const CurveSpec spec = round % 3 == 0   ? blob(random, {})
                                   : round % 3 == 1 ? randomMixture(random, 7, round % 2 == 0)
                                                    : CurveSpec{random.walk(6, 170)};
            const double tolerance = std::array{0.3, 0.05, 0.01}[random.below(3)];
            const CurveSpec made = toLinesAndArcs(spec, tolerance);
            QVERIFY(!hasFreeSpans(made) && made.settings.closed == spec.settings.closed);
            COMPARE_NEAR(shapeGap(made, spec), 0.0, tolerance);
            QCOMPARE(cornerCount(made), cornerCount(spec));
        }
        const CurveSpec oval = curveOfShape(Ellipse{{}, {50, 30}});
        QVERIFY(spanCountOf(toLinesAndArcs(oval, 0.01)) <= 24);
        QVERIFY(spanCountOf(toLinesAndArcs({ellipse(400, 50, 30), {.method = Method::Linear, .closed = true}}, 0.01)) <=
                30);
        QCOMPARE(kindsOf(toLinesAndArcs(withArcsAsCubics(disc(1, 2, 30)), 0.01)), "aa");
        QCOMPARE(toLinesAndArcs(box(0, 0, 6, 4), 0.01).points, box(0, 0, 6, 4).points);
    }

    void aShallowNotchThatTheBitCannotEnterIsNamed()
    {
        for (const auto& [width, depth, count] :
             {std::tuple{5.0, 9.0, 1U}, {5.9, 3.5, 1U}, {6.5, 9.0, 0U}, {20.0, 1.0, 0U}}) {
            const CurveSpec notched = combined(std::array{box(0, 0, 100, 60)},
                                               std::array{box(40, 60 - depth, 40 + width, 70)}, Combination::Difference)
                                          .at(0)
                                          .spec;
            QCOMPARE(planOf({notched}, 6).flaws.size(), count);
        }
    }

    void aCopyJustInsideAnOutlineIsNamed()
    {
        const CurveSpec flattened{ellipse(256, 50, 50), {.method = Method::Linear, .closed = true}};
        QVERIFY(std::ranges::count(flawsOf({disc(0, 0, 50), flattened}), Flaw::Kind::NearlyDoubled) == 1);
        QCOMPARE(flawsOf({box(0, 0, 60, 40), box(0.001, 0.001, 59.999, 39.999)}),
                 std::vector{Flaw::Kind::NearlyDoubled});
        QVERIFY(flawsOf({disc(0, 0, 50), disc(0, 0, 49)}).empty());
    }

    void anOpenCurveThatRetracesItselfIsOffsetAllTheWay()
    {
        const std::vector<CurveSpec> made = offsetWithArcs({{{2, 0}, {2, 5}, {2, 1}}, {.method = Method::Linear}}, 0.5);
        QCOMPARE(made.size(), 1U);
        COMPARE_NEAR(lengthOf(Curve(made[0]).spline()), 9 + std::numbers::pi / 2, 1e-12);
    }

    void longWorkCanBeCancelled()
    {
        struct Stop {};
        const Progress stop = [](double done) {
            if (done > 0.4)
                throw Stop();
        };
        const std::vector curves{box(0, 0, 9, 9), disc(9, 4, 2), line({0, 0}, {-5, 0}), line({-5, 0}, {-5, 5})};
        QVERIFY_THROWS_EXCEPTION(Stop, planCut(curves, std::vector(4, 0.2), stop));
        QVERIFY_THROWS_EXCEPTION(Stop, combined(curves, {}, Combination::Union, stop));
        QVERIFY_THROWS_EXCEPTION(Stop, joinEnds(curves, 0.1, 0.01, stop));
        QVERIFY_THROWS_EXCEPTION(Stop, toLinesAndArcs({ellipse(9, 50, 20)}, 0.01, stop));
    }
};

BATTEN_TEST(KerfTest)

} // namespace batten::test

#include "kerf_test.moc"
