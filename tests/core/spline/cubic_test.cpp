#include "tests/support/testing.h"

#include <batten/measures.h>

#include <numbers>

namespace batten::test {

class CubicTest : public QObject {
    Q_OBJECT

    static double cubicPolynomial(double x, int order)
    {
        return std::array{((2 * x - 3) * x + 0.5) * x + 7, (6 * x - 6) * x + 0.5, 12 * x - 6,
                          12.0}[static_cast<std::size_t>(order)];
    }

private slots:
    void naturalSplineHasTheMomentsWorkedOutByHand()
    {
        // With steps 1 and 2, 6·M₁ = 6·(s₁ − s₀) = 6·(−1 − 2).
        const auto spline = fitFunction(std::array{0.0, 1.0, 3.0}, std::array{0.0, 2.0, 0.0});
        COMPARE_NEAR((*spline)(1, 2), -3.0, 1e-14);
        COMPARE_NEAR((*spline)(0, 1), 2.5, 1e-14);
        COMPARE_NEAR((*spline)(2), 1.75, 1e-14);
        COMPARE_NEAR((*spline)(3, 2), 0.0, 1e-14);
    }

    void everyPairOfTrueEndConditionsReproducesACubic()
    {
        const std::array x{-1.0, -0.75, 0.5, 0.625, 2.0, 4.5};
        std::array<double, x.size()> y{};
        std::ranges::transform(x, y.begin(), [](double at) { return cubicPolynomial(at, 0); });
        const auto condition = [](int order, double at) {
            return order == 0 ? EndCondition::notAKnot() : EndCondition::derivative(order, cubicPolynomial(at, order));
        };
        for (int start = 0; start <= 3; ++start) {
            for (int end = 0; end <= 3; ++end) {
                const auto spline =
                    fitFunction(x, y, {.start = {condition(start, x.front())}, .end = {condition(end, x.back())}});
                for (int order = 0; order <= 3; ++order) {
                    for (const double at : {-0.9, 0.0, 0.6, 4.0})
                        COMPARE_NEAR((*spline)(at, order), cubicPolynomial(at, order), 1e-10);
                }
            }
        }
    }

    void passesThroughItsPointsWithTwoContinuousDerivatives()
    {
        Random random(1);
        for (const Parametrization parametrization : shapeParametrizations) {
            for (const std::size_t count : {3U, 4U, 9U, 40U, 701U}) {
                for (const bool closed : {false, true}) {
                    const CurveSpec spec{random.walk(count), {.parametrization = parametrization, .closed = closed}};
                    const Curve curve(spec);
                    const Spline<Vec2>& spline = curve.spline();
                    for (std::size_t i = 0; i < count; ++i)
                        QCOMPARE(curve(curve.parameterOf(i)), spec.points[i]);
                    for (std::size_t span = 0; span + (closed ? 0 : 1) < spline.spanCount(); ++span) {
                        for (const int order : {1, 2}) {
                            const Vec2 before = spline.derivative({span, 1}, order);
                            COMPARE_NEAR(spline.derivative({(span + 1) % spline.spanCount(), 0}, order), before,
                                         1e-10 * (1 + norm(before)));
                        }
                    }
                }
            }
        }
    }

    void stepsFollowEachDefinition()
    {
        const std::vector<Vec2> points{{0, 0}, {4, 0}, {4, 9}};
        const auto steps = [&](Parametrization kind) {
            const Curve curve({points, {.parametrization = kind}});
            return Vec2{curve.sites().step(0), curve.sites().step(1)};
        };
        QCOMPARE(steps(Parametrization::Uniform), (Vec2{1, 1}));
        QCOMPARE(steps(Parametrization::Chordal), (Vec2{4, 9}));
        QCOMPARE(steps(Parametrization::Centripetal), (Vec2{2, 3}));
        const double factor = 1 + 0.75 * std::numbers::pi * 4 / 13;
        COMPARE_NEAR(steps(Parametrization::Foley), (Vec2{4, 9} * factor), 1e-13);
        // In Nielson's metric every triangle is equilateral, with sides √6.
        COMPARE_NEAR(steps(Parametrization::FoleyNielson),
                     (Vec2{1, 1} * std::sqrt(6.0) * (1 + 0.375 * std::numbers::pi)), 1e-13);
    }

    void anAngleGivesTheDirectionAndTheEndSpanTheSpeed()
    {
        const Curve curve(
            {{{0, 0}, {9, 0}, {9, 4}}, {.start = {EndCondition::angle(90)}, .end = {EndCondition::angle(180)}}});
        COMPARE_NEAR(curve(0, 1), (Vec2{0, 3}), 1e-15);
        COMPARE_NEAR(curve(5, 1), (Vec2{-2, 0}), 1e-15);
    }

    void cornersCutTheCurveIntoIndependentRuns()
    {
        CurveSpec spec{Random(2).walk(11)};
        spec.joints[4] = {};
        const Curve whole(spec);
        const Curve head({{spec.points.begin(), spec.points.begin() + 5}});
        COMPARE_NEAR(whole.spline().value({3, 0.5}), head.spline().value({3, 0.5}), 1e-13);
        COMPARE_NEAR(whole.spline().derivative({4, 0}, 2), Vec2{}, 1e-13);
        QCOMPARE(whole.spline().continuity(4), 0);
        QCOMPARE(whole.spline().continuity(5), 2);
    }

    void givenHandlesComeBackExactlyWhereverALoopStarts()
    {
        CurveSpec spec{Random(3).walk(7), {.closed = true}};
        const Joint joint{Joint::Kind::Tangent, Vec2{-0.1, -0.3}, Vec2{0.7, 2.1}};
        spec.joints[5] = joint;
        const Curve curve(spec);
        QCOMPARE(curve.cubic()->handles()[4].arriving, (Vec2{-0.1, -0.3}));
        QCOMPARE(curve.cubic()->handles()[5].leaving, (Vec2{0.7, 2.1}));
        std::rotate(spec.points.begin(), spec.points.begin() + 5, spec.points.end());
        spec.joints = {{0, joint}};
        COMPARE_NEAR(Curve(spec).spline().value({3, 0.4}), curve.spline().value({1, 0.4}), 1e-12);
    }

    void pinningTheSolvedHandlesChangesNothing()
    {
        for (const bool closed : {false, true}) {
            CurveSpec spec{Random(6).walk(9), {.closed = closed}};
            const Curve free(spec);
            spec.joints[4] = {Joint::Kind::Tangent, free.cubic()->handles()[3].arriving,
                              free.cubic()->handles()[4].leaving};
            COMPARE_NEAR(gapBetween(Curve(spec).spline(), free.spline()), 0.0, 1e-12);
        }
    }

    void aClosedGraphIsPeriodic()
    {
        CurveSpec spec{{{1, 2}, {2.5, 5}, {3, -1}, {7, 2}}, {.parametrization = Parametrization::X, .closed = true}};
        const Curve curve(spec);
        QVERIFY(!curve.isLoop());
        COMPARE_NEAR(curve(4).x, 4.0, 1e-15);
        for (const int order : {1, 2})
            COMPARE_NEAR(curve(1, order), curve(7, order), 1e-13);
        spec.points.back().y = 2.1;
        VERIFY_ERROR("periodic", Curve{spec});
    }

    void aLoopWithGivenParametersTakesItsClosingStep()
    {
        CurveSpec spec{
            {{0, 0}, {3, 0}, {3, 4}}, {.parametrization = Parametrization::Given, .closed = true}, {10, 16, 24}};
        QCOMPARE(Curve(spec).sites().back(), 34.0); // Five more at the mean speed of a half.
        spec.settings.closingStep = 1;
        QCOMPARE(Curve(spec).sites().back(), 25.0);
        spec.points.push_back({0, 0});
        spec.parameters.push_back(27);
        QCOMPARE(Curve(spec).sites().back(), 27.0);
    }

    void repeatedPointsAreMergedWithANote()
    {
        const Curve curve({{{0, 0}, {1, 2}, {1, 2}, {1, 2 + 1e-13}, {4, 1}, {0, 0}}, {.closed = true}, {}, {{4, {}}}});
        const Curve clean({{{0, 0}, {1, 2}, {4, 1}}, {.closed = true}, {}, {{2, {}}}});
        QCOMPARE(gapBetween(curve.spline(), clean.spline()), 0.0);
        QCOMPARE(curve.notes().size(), 2U);
        QCOMPARE(curve.siteOf(3), 1U);
        QCOMPARE(curve.siteOf(5), 0U);
        QCOMPARE(curve.pointOf(2), 4U);
        QVERIFY(!Curve({{{0, 0}, {1, 2}, {4, 1}, {0, 0}}}).isLoop());
    }

    void threeNotAKnotPointsGiveAParabolaWithANote()
    {
        const Settings settings{.start = {EndCondition::notAKnot()}, .end = {EndCondition::notAKnot()}};
        std::vector<std::string> notes;
        COMPARE_NEAR((*fitFunction(std::array{0.0, 1.0, 4.0}, std::array{0.0, 1.0, 16.0}, settings, &notes))(3), 9.0,
                     1e-13);
        QCOMPARE(notes.size(), 1U);
    }

    void sizeAndPlaceDoNotMatter()
    {
        const CurveSpec spec{Random(4).walk(15)};
        const Curve plain(spec);
        for (const auto& [scale, offset] : {std::pair{1e-9, Vec2{}}, {1e60, {}}, {1, {512000, 5412000}}}) {
            CurveSpec moved = spec;
            for (Vec2& point : moved.points)
                point = point * scale + offset;
            const Curve curve(moved);
            COMPARE_NEAR((curve.spline().value({7, 0.3}) - offset) / scale, plain.spline().value({7, 0.3}), 1e-8);
            COMPARE_NEAR(lengthOf(curve.spline()) / scale, lengthOf(plain.spline()), 1e-7);
        }
    }

    void badInputIsNamed()
    {
        VERIFY_ERROR("two points", Curve({{{1, 1}}}));
        VERIFY_ERROR("coincide", Curve({{{1, 1}, {1, 1}}}));
        VERIFY_ERROR("point 2", Curve({{{0, 0}, {std::nan(""), 1}}}));
        VERIFY_ERROR("point 3", Curve({{{0, 0}, {2, 1}, {1, 3}}, {.parametrization = Parametrization::X}}));
        VERIFY_ERROR("each point", Curve({{{0, 0}, {2, 1}}, {.parametrization = Parametrization::Given}}));
        VERIFY_ERROR("point 9", Curve({{{0, 0}, {2, 1}}, {}, {}, {{8, {}}}}));
        VERIFY_ERROR("one condition",
                     Curve({{{0, 0}, {2, 1}}, {.end = {EndCondition::natural(), EndCondition::angle(0)}}}));
        VERIFY_ERROR(
            "to the right",
            Curve({{{0, 0}, {2, 1}}, {.parametrization = Parametrization::X, .start = {EndCondition::angle(90)}}}));
    }

    void evaluatingManyAtOnceAgreesWithOneAtATime()
    {
        Random random(8);
        const Curve curve({random.walk(300)});
        const double last = curve.spline().breaks().back();
        std::vector<double> scattered(2000);
        std::ranges::generate(scattered, [&] { return random.between(-1, last + 1); });
        std::vector<double> sorted = scattered;
        std::ranges::sort(sorted);
        std::vector<Vec2> values(sorted.size());
        for (const std::vector<double>& t : {scattered, sorted}) {
            for (int order = 0; order <= 4; ++order) {
                curve.spline().evaluate(t, values, order);
                for (std::size_t i = 0; i < t.size(); ++i)
                    COMPARE_NEAR(values[i], curve(t[i], order), 1e-10);
            }
        }
        VERIFY_ERROR("room", curve.spline().evaluate(sorted, std::span(values).first(3)));
    }

    void breaksLocateEveryValueInItsOwnSpan()
    {
        Random random(5);
        std::vector<double> uneven(200);
        std::ranges::generate(uneven, [&] { return random.between(0.01, 3); });
        for (const Breaks& bySteps : {Breaks::fromSteps(uneven), Breaks::fromSteps(std::vector(96, 0.1))}) {
            const std::vector<double> values = bySteps.values();
            for (const Breaks& breaks : {bySteps, Breaks::fromValues(values)}) {
                for (std::size_t i = 0; i < breaks.spanCount(); ++i) {
                    QVERIFY(breaks[i] == values[i]);
                    QCOMPARE(breaks.locate(values[i]), (Place{i, 0}));
                    QCOMPARE(breaks.locate(std::nextafter(values[i + 1], 0)).span, i);
                }
                QCOMPARE(breaks.locate(values.back()), (Place{breaks.spanCount() - 1, 1}));
            }
        }
    }
};

BATTEN_TEST(CubicTest)

} // namespace batten::test

#include "cubic_test.moc"
