#include "tests/support/shapes.h"

#include <batten/symmetry.h>

namespace batten::test {

class SymmetryTest : public QObject {
    Q_OBJECT

    using Points = std::vector<Vec2>;
    static constexpr MirrorLine upright{};

    static SymmetricCurve vase() { return mirrored({{{0, 0}, {30, 10}, {15, 40}, {25, 60}, {0, 70}}}, upright); }
    static SymmetricCurve hull() { return mirrored({{{0, 0}, {30, 10}, {40, 40}}}, upright); }
    static Points pointsAfter(const SymmetricCurve& before, const CurveSpec& edited)
    {
        const std::optional<SymmetricCurve> kept = keptSymmetric(before.spec, before.symmetry, edited);
        return kept ? kept->spec.points : Points();
    }

private slots:
    void aCircleIsCutWhereItCrossesTheLine()
    {
        const CurveSpec circle{{{3, 0}, {-3, 0}}, {.closed = true}, {}, {}, {{0, 1}, {1, 1}}};
        for (const double degrees : {0.0, 30.0, 90.0}) {
            for (const double away : {0.0, 1.0}) {
                const Vec2 direction = directionAt(degrees);
                const CurveSpec whole = madeSymmetric(circle, {leftOf(direction) * away, direction}, 1e-9).spec;
                const double cap = 9 * std::acos(away / 3) - away * std::sqrt(9 - away * away);
                const double half = std::abs(areaOf(Curve(whole).spline())) / 2;
                QVERIFY(whole.settings.closed);
                COMPARE_NEAR(std::min(half, 9 * std::numbers::pi - half), cap, 1e-9);
            }
        }
    }

    void endsOnTheLineAreSharedAndTwoCloseTheCurve()
    {
        QCOMPARE(vase().spec.points,
                 (Points{{0, 0}, {30, 10}, {15, 40}, {25, 60}, {0, 70}, {-25, 60}, {-15, 40}, {-30, 10}}));
        QVERIFY(vase().spec.settings.closed && !hull().spec.settings.closed);
        QCOMPARE(hull().spec.points, (Points{{-40, 40}, {-30, 10}, {0, 0}, {30, 10}, {40, 40}}));
        QCOMPARE(mirrored({{{20, 30}, {5, 0}}}, upright).spec.points, (Points{{20, 30}, {5, 0}, {-5, 0}, {-20, 30}}));
    }

    void whatCannotBeMirroredSaysWhy()
    {
        VERIFY_ERROR("two different points", MirrorLine::between({1, 2}, {1, 2}));
        VERIFY_ERROR("along the mirror line", mirrored({{{0, 0}, {0, 5}}}, upright));
        VERIFY_ERROR("upright", mirrored({{{0, 0}, {1, 5}}, {.parametrization = Parametrization::X}}, {{}, {1, 0}}));
        VERIFY_ERROR("does not cross", madeSymmetric({ellipse(6, 3, 2), {.closed = true}}, {{9, 0}}, 0.1));
    }

    void theCurveCrossesSmoothlyUnlessAtACorner()
    {
        const Curve curve(hull().spec);
        COMPARE_NEAR(curve.spline().derivative({1, 1}, 2), curve.spline().derivative({2, 0}, 2), 1e-13);
        COMPARE_NEAR(curve.spline().derivative({2, 0}, 1).y, 0.0, 1e-13);
        QCOMPARE(cornerCount(mirrored({.points = {{0, 0}, {30, 30}, {40, 60}}, .joints = {{0, {}}}}, upright).spec),
                 1U);
    }

    void anyHalfGivesAShapeThatIsItsOwnImage()
    {
        Random random(5);
        for (int round = 0; round < 60; ++round) {
            CurveSpec half = randomMixture(random, 3 + random.below(5), false);
            half.settings.method = std::array{Method::Cubic, Method::Hobby, Method::BSpline}[random.below(3)];
            if (round % 4 == 0)
                half = withFrozenParameters(half);
            const MirrorLine axis = MirrorLine::between(half.points.front() + random.vector(round % 3 == 0 ? 2 : 0),
                                                        random.flip() ? half.points.back() : random.vector(99));
            const auto [spec, symmetry] = mirrored(half, axis);
            QVERIFY(hasSymmetricShape(spec, Curve(spec), symmetry));
            COMPARE_NEAR(shapeGap(spec, transformed(spec, axis.reflection())), 0.0, 1e-7);
        }
    }

    void aParametrizationThatHasADirectionIsFoundOut()
    {
        auto [spec, symmetry] = vase();
        spec.settings.parametrization = Parametrization::Foley;
        QVERIFY(!hasSymmetricShape(spec, Curve(spec), symmetry));
    }

    void anEditOfEitherSideIsMadeToBoth()
    {
        const SymmetricCurve open = hull();
        QCOMPARE(pointsAfter(open, withPointInserted(open.spec, 1, {-38, 20})),
                 (Points{{-40, 40}, {-38, 20}, {-30, 10}, {0, 0}, {30, 10}, {38, 20}, {40, 40}}));
        QCOMPARE(pointsAfter(open, withoutPoints(open.spec, std::array{3UL})), (Points{{-40, 40}, {0, 0}, {40, 40}}));
        QCOMPARE(pointsAfter(open, withoutPoints(open.spec, std::array{2UL})),
                 (Points{{-40, 40}, {-30, 10}, {30, 10}, {40, 40}}));
        QCOMPARE(pointsAfter(open, withPointsOverwritten(open.spec, 2, std::array{Vec2{3, -4}}))[2], (Vec2{0, -4}));

        const SymmetricCurve loop = vase();
        for (std::size_t index = 1; index <= loop.spec.points.size(); ++index) {
            const Vec2 middle = (loop.spec.points[index - 1] + loop.spec.points[index % 8]) / 2;
            const Points points = pointsAfter(loop, withPointInserted(loop.spec, index, middle));
            QVERIFY(points.size() == 10 && points[0] == Vec2{} && std::ranges::count(points, middle) == 1 &&
                    std::ranges::count(points, upright.imageOf(middle)) == 1);
        }
    }

    void handlesArcsAndEndsAreMirroredToo()
    {
        const SymmetricCurve open = hull();
        CurveSpec edited = open.spec;
        edited.joints[3] = {Joint::Kind::Corner, Vec2{-3, 1}, {}};
        edited.bulges[1] = 0.2;
        edited.settings.end = {EndCondition::derivative(1, {1, 5})};
        const CurveSpec kept = keptSymmetric(open.spec, open.symmetry, edited).value_or(SymmetricCurve()).spec;
        QVERIFY(kept.joints.at(1) == (Joint{Joint::Kind::Corner, {}, Vec2{3, 1}}));
        QCOMPARE(kept.bulges.at(2), 0.2);
        QVERIFY(kept.settings.start == std::vector{EndCondition::derivative(1, {1, -5})});
    }

    void theLineGoesWithACurveThatIsMovedWhole()
    {
        const SymmetricCurve loop = vase();
        const CurveSpec moved = transformed(transformed(loop.spec, Affine::rotation(30)), Affine::translation({7, 9}));
        const MirrorLine axis = keptSymmetric(loop.spec, loop.symmetry, moved).value_or(SymmetricCurve()).symmetry.axis;
        COMPARE_NEAR(axis.sideOf({7, 9}), 0.0, 1e-13);
        COMPARE_NEAR(cross(axis.direction, directionAt(120)), 0.0, 1e-15);
    }

    void ofACurveOnBothSidesTheFullerSideCounts()
    {
        const CurveSpec loop{{{0.1, 0}, {30, 10}, {20, 40}, {0, 50}, {-25, 20}}, {.closed = true}};
        QCOMPARE(madeSymmetric(loop, upright, 0.5).spec.points,
                 (Points{{0, 0}, {30, 10}, {20, 40}, {0, 50}, {-20, 40}, {-30, 10}}));
        QVERIFY(madeSymmetric(vase().spec, upright, 0.5).spec == vase().spec);
    }
};

BATTEN_TEST(SymmetryTest)

} // namespace batten::test

#include "symmetry_test.moc"
