// The energies of a shape, and a smallest radius.

#include "tests/support/shapes.h"

#include <batten/fitting.h>

namespace batten::test {

class FairnessTest : public QObject {
    Q_OBJECT

    static double radiusOf(const CurveSpec& spec)
    {
        return 1 / std::abs(tightestBendOf(Curve(spec).spline()).curvature);
    }

    /// y = x² from -1 to 1.
    static CurveSpec parabola() { return {{{-1, 1}, {0.3, 0.09}, {1, 1}}, {Method::Lagrange, Parametrization::X}}; }

private slots:
    void energiesOfKnownShapes()
    {
        const Fairness circle = fairnessOf(Curve({ellipse(5, 4, 4), {.method = Method::Spiro, .closed = true}}));
        COMPARE_NEAR(circle.elasticEnergy, std::numbers::pi / 2, 1e-13);
        QVERIFY(circle.curvatureVariation < 1e-25 && circle.curvatureJumps == 0);

        // With x = tan(a) / 2 they are 4 ∫cos³ a da and 144 ∫sin² a cos⁷ a da, up to sin a = 2 / √5.
        const double s = 2 / std::sqrt(5.0);
        const Fairness arch = fairnessOf(Curve(parabola()));
        COMPARE_NEAR(arch.elasticEnergy, 4 * (s - std::pow(s, 3) / 3), 1e-11);
        COMPARE_NEAR(arch.curvatureVariation,
                     144 * (std::pow(s, 3) / 3 - 3 * std::pow(s, 5) / 5 + 3 * std::pow(s, 7) / 7 - std::pow(s, 9) / 9),
                     1e-10);

        COMPARE_NEAR(fairnessOf(Curve({{{-1, 0}, {0, 1}, {1, 0}}})).elasticEnergy, 3.183, 1e-3);
        QCOMPARE(fairnessOf(Curve(plateWithFairEdge())).curvatureJumps, 8U);
        const Fairness line = fairnessOf(Curve({{{0, 0}, {1, 3}, {5, 15}}}));
        QVERIFY(line.elasticEnergy == 0 && line.curvatureVariation == 0 && line.curvatureJumps == 0);
    }

    void theElasticaHasTheLeastEnergyOfAllMethods()
    {
        const std::vector<Vec2> points = Random(1).walk(8, 36);
        const double least = fairnessOf(Curve({points, {.method = Method::Elastica}})).elasticEnergy;
        for (const Method method : {Method::Cubic, Method::BSpline, Method::Hobby, Method::Spiro, Method::Akima})
            QVERIFY(fairnessOf(Curve({points, {.method = method}})).elasticEnergy > least);
    }

    void tightPartsEndWhereTheRadiusIsReached()
    {
        const Curve curve(parabola());
        const std::vector<SpanPart> parts = partsTighterThan(curve.spline(), 0, 4); // (1 + 4x²)^1.5 / 2 = 4
        QCOMPARE(parts.size(), 1U);
        COMPARE_NEAR(curve.spline().value({0, parts[0].from}).x, -std::sqrt(3.0) / 2, 1e-8);
        QCOMPARE(parts[0].to, 1.0);
        COMPARE_NEAR(curve.spline().value({1, partsTighterThan(curve.spline(), 1, 4).at(0).to}).x, std::sqrt(3.0) / 2,
                     1e-8);
        const Curve plate(plateWithFairEdge());
        QVERIFY(partsTighterThan(plate.spline(), 1, 5).empty() &&
                partsTighterThan(plate.spline(), 1, 5.01).size() == 1);
    }

    void aCurveHasATightPartJustIfItsTightestBendIsOne()
    {
        Random random(2);
        for (int round = 0; round < 150; ++round) {
            const CurveSpec spec{random.walk(6, 150), {.method = methods()[random.below(methods().size())].id}};
            const Curve curve(spec);
            for (const double factor : {0.999, 1.001}) {
                std::size_t count = 0;
                for (std::size_t span = 0; span < curve.spline().spanCount(); ++span)
                    count += partsTighterThan(curve.spline(), span, std::min(radiusOf(spec), 1e9) * factor).size();
                QCOMPARE(count > 0, factor > 1 && radiusOf(spec) < 1e9);
            }
        }
    }

    void fairOpensBendsToTheRadiusWithinItsTolerance()
    {
        Random random(3);
        for (const Method method : {Method::Cubic, Method::Hobby, Method::Spiro, Method::Elastica, Method::Control}) {
            for (const bool onlyEases : {false, true}) {
                const CurveSpec spec{random.walk(30, 50), {.method = method}};
                const double radius = 1.5 * radiusOf(spec);
                const Faired faired = fairCurve(spec, 6, {.smallestRadius = radius, .onlyEases = onlyEases});
                QVERIFY2(radiusOf(faired.spec) >= radius, infoOf(method).name.data());
                for (std::size_t i = 0; i < 30; ++i)
                    QVERIFY(distance(faired.spec.points[i], spec.points[i]) <= (i == 0 || i == 29 ? 0 : 6));
            }
        }
    }

    void easingLeavesAllButTheTightBend()
    {
        CurveSpec spec{ellipse(40, 100, 100), {.closed = true}};
        spec.points[0].x += 6;
        const CurveSpec eased = fairCurve(spec, 50, {.smallestRadius = 30, .onlyEases = true}).spec;
        QVERIFY(radiusOf(spec) < 15 && radiusOf(eased) >= 30 && radiusOf(eased) < 36);
        for (std::size_t i = 0; i < 40; ++i)
            QVERIFY(distance(eased.points[i], spec.points[i]) <= (i < 7 || i > 33 ? 4 : 0));
    }

    void fairSaysHowFarItGotWhenItFallsShort()
    {
        const CurveSpec spec{{{0, 0}, {20, 5}, {40, 30}, {60, 5}, {80, 0}}};
        const Faired faired = fairCurve(spec, 1, {.smallestRadius = 100});
        QVERIFY(radiusOf(faired.spec) > 1.1 * radiusOf(spec));
        QVERIFY(toQString(faired.notes.at(0)).contains("not 100."));
        VERIFY_ERROR("smallest radius", fairCurve(spec, 1, {.smallestRadius = -1}));
    }
};

BATTEN_TEST(FairnessTest)

} // namespace batten::test

#include "fairness_test.moc"
