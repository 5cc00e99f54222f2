#include "tests/support/shapes.h"

#include <batten/matching.h>

namespace batten::test {

class MatchingTest : public QObject {
    Q_OBJECT

    static std::optional<Continuity> reached(const CurveSpec& spec, Side side, const Pose& pose)
    {
        return Mismatch::between(pose, poseInto(Curve(spec), side)).continuity(30, 1e-9);
    }

private slots:
    void aPoseOnACircleIsKnown()
    {
        const Curve half({.points = {{4, 0}, {-4, 0}}, .bulges = {{0, 1}}});
        const Pose top = poseAt(half, {0, 0.5});
        COMPARE_NEAR(top.position, (Vec2{0, 4}), 1e-14);
        COMPARE_NEAR(top.direction, (Vec2{-1, 0}), 1e-14);
        COMPARE_NEAR(top.curvature, 0.25, 1e-14);
        COMPARE_NEAR(poseInto(half, Side::End).direction, (Vec2{0, 1}), 1e-14);
        COMPARE_NEAR(poseInto(half, Side::End).curvature, -0.25, 1e-14);

        const Mismatch mismatch = Mismatch::between(top, {{3, 8}, {0, 1}, -0.5});
        COMPARE_NEAR(mismatch.gap, 5.0, 1e-14);
        COMPARE_NEAR(mismatch.degrees, 90.0, 1e-12);
        COMPARE_NEAR(mismatch.curvature, 0.75, 1e-14);
    }

    void eachMethodGivesWhatItPromisesAndHasAnOfferForTheRest()
    {
        Random random(3);
        for (const MethodInfo& method : methods()) {
            for (int round = 0; round < 12; ++round) {
                const Side side = round % 2 == 0 ? Side::Start : Side::End;
                const auto wanted = static_cast<Continuity>(round % 3);
                const CurveSpec spec{random.walk(7, 25), {.method = method.id}};
                Pose pose = poseInto(Curve({spec.points}), side);
                pose = {pose.position + random.vector(0.3), directionAt(degreesOf(pose.direction) + 10), 0.02};
                if (method.interpolates || method.isSteered)
                    QVERIFY2(reached(withEndMatched(spec, side, pose, wanted), side, pose) >=
                                 std::min(wanted, bestContinuityAt(spec, side)),
                             method.name.data());
                const CurveSpec offered = withEndMatched(withRoomToMatch(spec, side, wanted), side, pose, wanted);
                QVERIFY2(reached(offered, side, pose) >= wanted, method.name.data());
            }
        }
    }

    void theOfferForCurvatureLeavesTheFarEndCalm()
    {
        const CurveSpec spec{{{0, 0}, {40, 25}, {90, 20}}};
        const Pose pose{{90, 20}, directionAt(150), 0.02};
        const Curve offered(withEndMatched(withRoomToMatch(spec, Side::End, Continuity::Curvature), Side::End, pose,
                                           Continuity::Curvature));
        QVERIFY(offered.notes().empty());
        QVERIFY(Mismatch::between(poseInto(Curve(spec), Side::Start), poseInto(offered, Side::Start)).degrees < 20);
    }

    void anArcTurnsToTheTangentAndALineCannot()
    {
        const Pose pose{{0, 0}, {0, 1}};
        CurveSpec spec{.points = {{1, 0}, {10, 0}}, .bulges = {{0, 0.1}}};
        COMPARE_NEAR(withEndMatched(spec, Side::Start, pose, Continuity::Curvature).bulges.at(0), -1.0, 1e-15);
        spec.bulges[0] = 0;
        QCOMPARE(bestContinuityAt(spec, Side::Start), Continuity::Position);
        QCOMPARE(kindsOf(withRoomToMatch(spec, Side::Start, Continuity::Tangent)), "f");
    }

    void aGraphTakesTheSlopeAndCannotRunBackward()
    {
        const CurveSpec graph{{{0, 0}, {2, 1}, {5, 0}}, {.parametrization = Parametrization::X}};
        const Curve curve(withEndMatched(graph, Side::Start, {{0, 1}, normalized({1, 3})}, Continuity::Tangent));
        COMPARE_NEAR(curve(0, 1).y, 3.0, 1e-14);
        VERIFY_ERROR("to the right", withEndMatched(graph, Side::Start, {{}, {-1, 0}}, Continuity::Tangent));
    }

    void aBlendRoundAUTurnIsAboutAHalfCircle()
    {
        const Curve blend(blendBetween({{0, 0}, {0, 1}}, {{10, 0}, {0, 1}}, Continuity::Tangent));
        COMPARE_NEAR(blend(5), (Vec2{5, 5}), 1e-13);
    }

    void aBlendIsACubicOrAQuinticWhoseFullnessSetsItsHandle()
    {
        const Pose from{{0, 0}, {1, 0}, 0.05};
        const Pose to{{18, 24}, {0, -1}, -0.01};
        for (const Continuity continuity : {Continuity::Tangent, Continuity::Curvature}) {
            const CurveSpec blend = blendBetween(from, to, continuity);
            QCOMPARE(blend.settings.degree, continuity == Continuity::Tangent ? 3 : 5);
            QVERIFY(reached(blend, Side::Start, from) == continuity && reached(blend, Side::End, to) == continuity);
            const CurveSpec fuller = withEndMatched(blend, Side::Start, from, continuity, 1.5);
            COMPARE_NEAR(handleAt(Curve(fuller), Side::Start), (Vec2{15, 0}), 1e-13);
            QVERIFY(reached(fuller, Side::Start, from) == continuity && reached(fuller, Side::End, to) == continuity);
        }
    }
};

BATTEN_TEST(MatchingTest)

} // namespace batten::test

#include "matching_test.moc"
