// Hobby's curve, the spiro and the elastica: what they are.

#include "tests/support/shapes.h"

#include <batten/renumbering.h>
#include <batten/turns.h>

namespace batten::test {

class FairCurvesTest : public QObject {
    Q_OBJECT

    static constexpr std::array fairMethods{Method::Hobby, Method::Spiro, Method::Elastica};
    static constexpr std::array strips{Method::Spiro, Method::Elastica};

    static std::vector<Vec2> knuths() { return {{0, 0}, {60, 40}, {40, 90}, {10, 70}, {30, 50}}; }

    static CurveSpec gentle(Random& random, Method method, bool closed)
    {
        CurveSpec spec{closed ? ellipse(9, 60, 40) : random.walk(9, 36), {.method = method, .closed = closed}};
        for (Vec2& point : spec.points)
            point += random.vector(closed ? 7 : 0);
        return spec;
    }

    static CurveSpec wild(Random& random, Method method, bool closed)
    {
        CurveSpec spec{std::vector<Vec2>(8), {.method = method, .closed = closed}};
        std::ranges::generate(spec.points, [&] { return random.vector(250); });
        return spec;
    }

    /// ∫κ² ds of the curve pushed sideways by `push` times a bump, which is 0 at each point and smooth across it.
    static double energyWhenNudged(const Spline<Vec2>& spline, std::span<const double> tilts,
                                   std::span<const double> bulges, double push)
    {
        double energy = 0;
        for (std::size_t span = 0; span < spline.spanCount(); ++span) {
            const double length = spline.breaks().step(span);
            const auto at = [&](double u) {
                const double bump =
                    u * (1 - u) *
                    (tilts[span] * (1 - u) - tilts[(span + 1) % tilts.size()] * u + bulges[span] * u * (1 - u));
                return spline.value({span, u}) + leftOf(spline.derivative({span, u}, 1)) * (push * length * bump);
            };
            for (int i = 0; i < 200; ++i) {
                const double u = (i + 0.5) / 200;
                const Vec2 velocity = (at(u + 1e-3) - at(u - 1e-3)) / 2e-3;
                const Vec2 acceleration = (at(u + 1e-3) - 2 * at(u) + at(u - 1e-3)) / 1e-6;
                energy += std::pow(cross(velocity, acceleration), 2) / std::pow(norm(velocity), 5) / 200;
            }
        }
        return energy;
    }

private slots:
    void hobbyHasMetaPostsHandles()
    {
        const Curve curve({knuths(), {.method = Method::Hobby}});
        COMPARE_NEAR(curve.cubic()->controlPoints(0)[1], (Vec2{26.764622, -1.845435}), 2e-6);
        COMPARE_NEAR(curve.cubic()->controlPoints(0)[2], (Vec2{51.409393, 14.584412}), 2e-6);
        QCOMPARE(curve.sites().back(), 4.0);
    }

    void spiroHasLibspirosShape()
    {
        const Curve curve({knuths(), {.method = Method::Spiro}});
        COMPARE_NEAR(curve.sites().back(), 211.059216, 1e-6);
        COMPARE_NEAR(lengthOf(toPath(curve.spline(), 1e-11)), curve.sites().back(), 1e-9);
        COMPARE_NEAR(degreesOf(curve(0, 1)), -3.940647, 1e-6);
    }

    void aBattenOnThreePegs()
    {
        const Curve curve({{{-1, 0}, {0, 1}, {1, 0}}, {.method = Method::Elastica}});
        COMPARE_NEAR(lengthOf(curve.spline()), 3.018735, 1e-6);
        COMPARE_NEAR(degreesOf(curve(0, 1)), 68.0561, 1e-4);
        COMPARE_NEAR(fairnessOf(curve).elasticEnergy, 2.427177, 1e-6);
        COMPARE_NEAR(degreesOf(Curve({{{-1, 0}, {0, 1.669}, {1, 0}}, {.method = Method::Elastica}})(0, 1)), 90.0, 0.02);
    }

    void aSpiroThroughPointsOfACircleIsThatCircle()
    {
        Random random(1);
        for (int round = 0; round < 200; ++round) {
            std::vector<double> angles(2 + random.below(6));
            std::ranges::generate(angles, [&] { return random.between(0, 360); });
            std::ranges::sort(angles);
            CurveSpec spec{.settings = {.method = Method::Spiro, .closed = round % 2 == 0}};
            for (const double angle : angles)
                spec.points.push_back(directionAt(angle) * 7);
            if (angles.size() == 2)
                spec = {{{7, 0}, {-7, 0}}, {.method = Method::Spiro, .closed = true}};
            else if (angles.back() - angles.front() < 15)
                continue;
            const Curve curve(spec);
            for (std::size_t i = 0; i < 50; ++i)
                COMPARE_NEAR(norm(curve(evenlySpaced(0, curve.sites().back(), i, 50))), 7.0, 1e-9);
        }
    }

    void eachStripKeepsItsLawAndJoinsInCurvature()
    {
        Random random(2);
        for (int round = 0; round < 200; ++round) {
            const Method method = strips[random.below(2)];
            const Curve curve(round % 2 == 0 ? gentle(random, method, random.flip())
                                             : wild(random, method, random.flip()));
            QVERIFY(round % 2 == 1 || curve.unsolvedSpans().empty());
            const Spline<Vec2>& spline = curve.spline();
            const auto isSolved = [&](std::size_t span) {
                return !std::ranges::binary_search(curve.unsolvedSpans(), span);
            };
            for (std::size_t span = 0; span < spline.spanCount(); ++span) {
                const double length = spline.breaks().step(span);
                const std::size_t next = (span + 1) % spline.spanCount();
                const auto bend = [&](double u) { return curvatureAt(spline, {span, u}) * length; };
                COMPARE_NEAR(spline.value({span, 0.5 - 1e-15}), spline.value({span, 0.5}), 1e-12 * length);
                if (isSolved(span)) {
                    COMPARE_NEAR(norm(spline.derivative({span, 0.3}, 1)), 1.0, 1e-13);
                    COMPARE_NEAR((bend(0.301) - 2 * bend(0.3) + bend(0.299)) / 1e-6,
                                 method == Method::Spiro ? 0 : -std::pow(bend(0.3), 3) / 2, 1e-3);
                }
                if (next == 0 && !curve.isLoop())
                    continue;
                COMPARE_NEAR(normalized(spline.derivative({span, 1}, 1)), normalized(spline.derivative({next, 0}, 1)),
                             1e-12);
                if (isSolved(span) && isSolved(next))
                    COMPARE_NEAR(curvatureAt(spline, {span, 1}), curvatureAt(spline, {next, 0}),
                                 1e-11 / std::min(length, spline.breaks().step(next)));
            }
        }
    }

    void theShapeDependsOnNoAxisScaleDirectionOrStart()
    {
        Random random(3);
        for (int round = 0; round < 240; ++round) {
            const Method method = fairMethods[random.below(3)];
            CurveSpec spec = round % 2 == 0 ? gentle(random, method, random.flip())
                                            : withLoopsWhereNeeded(wild(random, method, random.flip()));
            if (round % 4 == 0) {
                spec.settings.start = {EndCondition::curvature(0.01)};
                spec.settings.end = {EndCondition::angle(degreesOf(spec.points[8] - spec.points[7]) + 20)};
            }
            const Curve curve(spec);
            const std::size_t n = curve.spline().spanCount();
            const double scale = std::pow(10, random.between(-12, 12));
            const Affine map =
                Affine::rotation(random.between(0, 360)) * Affine::scaling(scale, random.flip() ? scale : -scale);
            const Curve mapped(transformed(spec, map));
            const Curve back(reversed(spec));
            std::vector<std::size_t> order = allIndices(spec);
            const std::size_t start = spec.settings.closed ? random.below(n) : 0;
            std::rotate(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(start), order.end());
            const Curve shifted(withPointsInOrder(spec, order));
            for (std::size_t span = 0; span < n; ++span) {
                const Vec2 place = curve.spline().value({span, 0.3});
                COMPARE_NEAR(mapped.spline().value({span, 0.3}), map(place), 1e-8 * scale);
                COMPARE_NEAR(back.spline().value({(2 * n - span - (curve.isLoop() ? 2 : 1)) % n, 0.7}), place, 1e-8);
                COMPARE_NEAR(shifted.spline().value({(span + n - start) % n, 0.3}), place, 1e-8);
            }
        }
    }

    void nudgingAnElasticaRaisesItsEnergy()
    {
        Random random(4);
        int tried = 0;
        for (int round = 0; round < 60; ++round) {
            const CurveSpec spec = round % 2 == 0 ? gentle(random, Method::Elastica, random.flip())
                                                  : CurveSpec{random.walk(5, 120), {.method = Method::Elastica}};
            const Curve curve(spec);
            if (!curve.unsolvedSpans().empty())
                continue;
            ++tried;
            std::vector<double> tilts(spec.points.size());
            std::vector<double> bulges(spec.points.size());
            for (std::vector<double>* values : {&tilts, &bulges})
                std::ranges::generate(*values, [&] { return random.between(-1, 1); });
            const double rest = energyWhenNudged(curve.spline(), tilts, bulges, 0);
            COMPARE_NEAR(rest, fairnessOf(curve).elasticEnergy, 1e-4 * rest);
            for (const double push : {-0.1, -0.01, 0.01, 0.1})
                QVERIFY(energyWhenNudged(curve.spline(), tilts, bulges, push) > rest);
        }
        QVERIFY(tried > 45);
    }

    void endsMeetTheirConditions()
    {
        Random random(5);
        for (const Method method : fairMethods) {
            CurveSpec spec = gentle(random, method, false);
            const Vec2 way = directionAt(degreesOf(spec.points[1] - spec.points[0]) + 25);
            spec.settings.end = {EndCondition::natural()};
            for (const EndCondition& start : {EndCondition::angle(degreesOf(way)),
                                              EndCondition::derivative(1, way * 99), EndCondition::handle(way)}) {
                spec.settings.start = {start};
                const Curve curve(spec);
                COMPARE_NEAR(normalized(derivativeAt(curve, Side::Start, 1)), way, 1e-14);
                COMPARE_NEAR(curvatureAt(curve.spline(), {7, 1}), 0.0, 1e-13);
                QVERIFY(curve.notes().empty());
            }
            spec.settings.start = {EndCondition::curvature(-0.03)};
            spec.settings.end = {EndCondition::curvature(0.02)};
            const Curve curve(spec);
            QCOMPARE(curve.notes().size(), method == Method::Hobby ? 2U : 0U);
            if (method != Method::Hobby) {
                COMPARE_NEAR(curvatureAt(curve.spline(), {0, 0}), -0.03, 1e-13);
                COMPARE_NEAR(curvatureAt(curve.spline(), {7, 1}), 0.02, 1e-13);
            }
        }
    }

    void aConditionThatAMethodCannotUseIsNamed()
    {
        const std::vector<Vec2> points = Random(6).walk(5, 30);
        for (const auto& [method, condition, words] :
             {std::tuple{Method::Cubic, EndCondition::curvature(1), "ignores the curvature at the end"},
              {Method::BSpline, EndCondition::curvature(1), "ignores the curvature at the end"},
              {Method::Spiro, EndCondition::derivative(2, {1, 1}), "ignores d2 at the end"}}) {
            const Curve curve({points, {.method = method, .end = {condition}}});
            QVERIFY(curve.notes().size() == 1 && toQString(curve.notes()[0]).contains(words));
            QCOMPARE(gapBetween(curve.spline(), Curve({points, {.method = method}}).spline()), 0.0);
        }
        VERIFY_ERROR("not a number", Curve({points, {.method = Method::Spiro, .end = {EndCondition::curvature(NAN)}}}));
        VERIFY_ERROR("no function", fitFunction(std::array{0.0, 1.0}, std::array{0.0, 1.0}, {.method = Method::Spiro}));
    }

    void aCornerMakesTwoEndsAndATangentPointFixesADirection()
    {
        Random random(7);
        for (const Method method : fairMethods) {
            CurveSpec spec = gentle(random, method, false);
            const Vec2 way = normalized(spec.points[7] - spec.points[5]);
            spec.joints = {{3, {}}, {6, {Joint::Kind::Tangent, -way, way * 50}}};
            const Curve curve(spec);
            const Curve head({{spec.points.begin(), spec.points.begin() + 4}, spec.settings});
            for (std::size_t span = 0; span < 3; ++span)
                COMPARE_NEAR(curve.spline().value({span, 0.4}), head.spline().value({span, 0.4}), 1e-12);
            COMPARE_NEAR(normalized(curve.spline().derivative({5, 1}, 1)), way, 1e-14);
            COMPARE_NEAR(normalized(curve.spline().derivative({6, 0}, 1)), way, 1e-14);
        }
    }

    void whereThereIsNoSolutionOnlyThatStretchTakesHobbysShape()
    {
        CurveSpec spec{.settings = {.method = Method::Elastica}};
        for (int i = 0; i < 21; ++i)
            spec.points.push_back({10.0 * i, i == 10 ? 80 : std::sin(i)});
        const Curve curve(spec);
        const Curve hobby(withMethod(spec, Method::Hobby));
        QVERIFY(!curve.unsolvedSpans().empty() && curve.unsolvedSpans().size() <= 4);
        for (const std::size_t span : curve.unsolvedSpans())
            COMPARE_NEAR(curve.spline().value({span, 0.4}), hobby.spline().value({span, 0.4}), 1e-12);
        QVERIFY(curve.notes().size() == 1 && toQString(curve.notes()[0]).contains("no solution at point 11,"));
    }

    void wildPointsAlwaysGiveACurveAndASpiroRarelyGivesUp()
    {
        Random random(8);
        int givenUp = 0;
        for (int round = 0; round < 400; ++round) {
            for (const Method method : fairMethods) {
                const CurveSpec spec = withMethod(wild(random, Method::Cubic, round % 2 == 0), method);
                const Curve curve(spec);
                QVERIFY(Box::around(PathView(toCompactPath(curve.spline(), 1)).points()).size() <
                        20 * Box::around(spec.points).size());
                givenUp += method == Method::Spiro && !curve.unsolvedSpans().empty() ? 1 : 0;
            }
        }
        QVERIFY2(givenUp < 12, QByteArray::number(givenUp));
    }

    void straightAndFarAwayPointsKeepTheirDigits()
    {
        for (const Method method : fairMethods) {
            const Curve line({{{0, 0}, {1, 2}, {3, 6}, {3.5, 7}}, {.method = method}});
            QVERIFY(line.notes().empty() && !measure(line).smallestRadius());
            CurveSpec spec{{{0, 0}, {16, 4}, {32, 0}, {40, -8}}, {.method = method}};
            const Curve far(transformed(spec, Affine::translation({5e6, 5e6})));
            COMPARE_NEAR(far.spline().derivative({1, 0.3}, 2), Curve(spec).spline().derivative({1, 0.3}, 2), 1e-12);
        }
    }
};

BATTEN_TEST(FairCurvesTest)

} // namespace batten::test

#include "fair_curves_test.moc"
