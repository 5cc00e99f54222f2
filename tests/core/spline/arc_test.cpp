#include "tests/support/testing.h"

#include <batten/arc.h>
#include <batten/places.h>
#include <batten/shapes.h>

#include <numbers>

namespace batten::test {

class ArcTest : public QObject {
    Q_OBJECT

private slots:
    void aHalfCircleIsExact()
    {
        const Arc arc{{13, 4}, {7, 4}, 1};
        QCOMPARE(arc.center(), (Vec2{10, 4}));
        QCOMPARE(arc.radius(), 3.0);
        QCOMPARE(arc.at(0.5), (Vec2{10, 7}));
        QCOMPARE(arc.direction(0), (Vec2{0, 1}));
        QCOMPARE(arc.length(), 3 * std::numbers::pi);
        QVERIFY(arc.tightBounds() == (Box{{7, 4}, {13, 7}}));
    }

    void agreesWithItsCircleAtAnySweep()
    {
        Random random(1);
        for (int round = 0; round < 300; ++round) {
            const Vec2 center = random.vector(50);
            const double radius = random.between(0.1, 30);
            const double from = random.between(0, 360);
            const double sweep = random.between(1, 350) * (random.flip() ? 1 : -1);
            const auto on = [&](double u) { return center + directionAt(from + u * sweep) * radius; };
            const Arc arc = Arc::through(on(0), on(0.3), on(1));
            const double u = random.between(0, 1);
            COMPARE_NEAR(arc.at(u), on(u), 1e-9);
            COMPARE_NEAR(arc.center(), center, 1e-7);
            COMPARE_NEAR(arc.nearestTo(center + (on(u) - center) * random.between(0.2, 3)), u, 1e-7);
            COMPARE_NEAR(arc.part(0.2, 0.7).at(0.4), on(0.4), 1e-9);
            COMPARE_NEAR(Arc::leaving(arc.from, arc.direction(0), arc.to).bulge, arc.bulge,
                         1e-12 * (1 + arc.bulge * arc.bulge));
            COMPARE_NEAR(arc.derivative(u, 2), (center - on(u)) * arc.sweep() * arc.sweep(), 1e-7);
            Box sampled;
            for (int i = 0; i <= 2000; ++i)
                sampled.add(on(i / 2000.0));
            COMPARE_NEAR(arc.tightBounds().extent(), sampled.extent(), 1e-5 * radius);
            for (const Bezier& cubic : arc.toCubics())
                COMPARE_NEAR(distance(cubic.at(0.21), arc.center()), arc.radius(), 4e-7 * radius);
        }
    }

    void oneThatIsAllButStraightKeepsItsDigits()
    {
        const Arc arc{{0, 0}, {100, 0}, -1e-11};
        COMPARE_NEAR(arc.at(0.25), (Vec2{25, 3.75e-10}), 1e-13);
        COMPARE_NEAR(arc.tightBounds().max.y, 5e-10, 1e-20);
        COMPARE_NEAR(arc.nearestTo({70, 9}), 0.7, 1e-11);
        QVERIFY(Arc::through({0, 0}, {5, 5}, {9, 9}).isLine());
        QVERIFY(Arc::leaving({0, 0}, {-1, 0}, {9, 0}).isLine());
    }

    void tangentsPerpendicularsAndCrossingsAreExact()
    {
        const Curve circle(curveOfShape(Circle{{0, 0}, 3}));
        const auto positionOf = [&](std::optional<Place> place) {
            return place ? circle.spline().value(*place) : Vec2{NAN, NAN};
        };
        COMPARE_NEAR(positionOf(tangentFrom({5, 0}, circle, {0, 0.33})), (Vec2{1.8, 2.4}), 1e-14);
        COMPARE_NEAR(positionOf(perpendicularFrom({80, -6}, circle, {0, 0.02})), 3 * normalized({80, -6}),
                     1e-14); // Across the seam.
        QVERIFY(!tangentFrom({1, 0}, circle, {0, 0.3}));
        QVERIFY(!perpendicularFrom({0, 0}, circle, {0, 0.3}));

        const Curve line({.points = {{-9, 2.4}, {9, 2.4}}, .bulges = {{0, 0}}});
        const auto crossing = crossingNear(circle, {0, 0.25}, line, {0, 0.62});
        COMPARE_NEAR(positionOf(crossing ? std::optional(crossing->first) : std::nullopt), (Vec2{1.8, 2.4}), 1e-14);
        QVERIFY(!crossingNear(circle, {0, 0.25}, Curve({.points = {{2, 2.4}, {9, 2.4}}}), {0, 0}));
    }
};

BATTEN_TEST(ArcTest)

} // namespace batten::test

#include "arc_test.moc"
