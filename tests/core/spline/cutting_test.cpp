#include "tests/support/regions.h"
#include <batten/cutting.h>
#include <batten/renumbering.h>

namespace batten::test {

class CuttingTest : public QObject {
    Q_OBJECT

    static QString kindsOfMeetings(const std::vector<CurveSpec>& curves)
    {
        QString kinds;
        for (const Meeting& meeting : meetingsOf(curves))
            kinds += "xts"[static_cast<int>(meeting.kind)];
        return kinds;
    }

    /// Each span as a curve of its own, in any order and direction.
    static std::vector<CurveSpec> scattered(const CurveSpec& spec, Random& random)
    {
        std::vector<CurveSpec> pieces;
        for (const CurveSpec& piece : splitAt(spec, allIndices(spec))) {
            const auto place = pieces.begin() + static_cast<std::ptrdiff_t>(random.below(pieces.size() + 1));
            pieces.insert(place, random.flip() ? piece : reversed(piece));
        }
        return pieces;
    }

private slots:
    void curvesCrossTouchOrRunTogether()
    {
        QCOMPARE(kindsOfMeetings({disc(0, 0, 5), line({-9, 3}, {9, 3})}), "xx");
        QCOMPARE(kindsOfMeetings({disc(0, 0, 5), line({7, 1}, {-1, 7})}), "t");
        QCOMPARE(kindsOfMeetings({disc(0, 0, 5), disc(0, 2, 3), disc(6, 8, 5)}), "tt");
        QCOMPARE(kindsOfMeetings({line({0, 0}, {4, 4}), line({2, 2}, {5, 0})}), "t");
        QCOMPARE(kindsOfMeetings({{{{0, 0}, {9, 9}, {9, 0}, {0, 9}}}}), "x");
        const std::vector<Meeting> shared = meetingsOf(std::vector{box(0, 0, 4, 4), line({4, 9}, {4, 1})});
        QVERIFY(shared.size() == 1 && shared[0].kind == Meeting::Kind::Shared);
        COMPARE_NEAR(Curve(box(0, 0, 4, 4))(shared[0].first.t), (Vec2{4, 1}), 1e-14);
        COMPARE_NEAR(Curve(line({4, 9}, {4, 1}))(shared[0].second.lastT), (Vec2{4, 4}), 1e-14);

        const CurveSpec cubed{{{-1, -1}, {0, 0}, {0.5, 0.125}, {1, 1}},
                              {.parametrization = Parametrization::X,
                               .start = {EndCondition::notAKnot()},
                               .end = {EndCondition::notAKnot()}}};
        QCOMPARE(kindsOfMeetings({cubed, line({-2, 0}, {2, 0})}), "x");
        const CurveSpec wave{Random(1).walk(9, 40)};
        QCOMPARE(kindsOfMeetings({wave, reversed(partBetween(wave, 3.3, 17.1))}), "s");
    }

    void crossingsAreFoundToTheLastDigits()
    {
        Random random(2);
        for (int round = 0; round < 100; ++round) {
            const std::vector curves{randomMixture(random, 6, true), blob(random, random.vector(20))};
            std::size_t between = 0;
            for (const Meeting& meeting : meetingsOf(curves)) {
                COMPARE_NEAR(Curve(curves[meeting.first.curve])(meeting.first.t), meeting.position, 1e-11);
                COMPARE_NEAR(Curve(curves[meeting.second.curve])(meeting.second.t), meeting.position, 1e-11);
                between +=
                    meeting.first.curve != meeting.second.curve && meeting.kind == Meeting::Kind::Crossing ? 1 : 0;
            }
            QCOMPARE(between % 2, 0U);
        }
    }

    void piecesKeepTheShapeAndJoinAgain()
    {
        Random random(3);
        for (int round = 0; round < 100; ++round) {
            CurveSpec spec = randomMixture(random, 8, round % 2 == 0);
            spec.settings.method = std::array{Method::Cubic, Method::Akima, Method::BSpline}[random.below(3)];
            const Curve whole(spec);
            const std::array cuts{whole.sites()[2] + std::pow(10, random.between(-7, 0)), whole.sites()[5],
                                  whole.sites().parameterAt({6, 0.4})};
            const std::vector<CurveSpec> pieces = cutAt(spec, cuts);
            QCOMPARE(pieces.size(), spec.settings.closed ? 3U : 4U);
            const Joining joining = joinEnds(pieces, 1e-9, 1e-9);
            QCOMPARE(joining.curves.size(), 1U);
            QCOMPARE(joining.curves[0].spec.settings.closed, spec.settings.closed);
            COMPARE_NEAR(shapeGap(joining.curves[0].spec, spec), 0.0, 1e-8);
        }
    }

    void trimLosesThePieceBetweenTwoCuts()
    {
        const std::vector curves{line({0, 0}, {10, 0}), disc(5, 0, 2), line({0, -1}, {0, 1})};
        const std::vector<std::vector<double>> cuts = cutsAmong(curves, 2);
        QVERIFY(cuts[0].size() == 2 && cuts[1].size() == 2);
        const Trimmed middle = trimmed(curves[0], cuts[0], (cuts[0][0] + cuts[0][1]) / 2);
        COMPARE_NEAR(shapeGap(middle.lost, line({3, 0}, {7, 0})), 0.0, 1e-14);
        QCOMPARE(middle.kept.size(), 2U);
        QCOMPARE(trimmed(curves[0], cuts[0], 0.1).kept.size(), 1U);
        const Trimmed upper = trimmed(curves[1], cuts[1], 0.5);
        QCOMPARE(kindsOf(upper.kept.at(0)), "a");
        COMPARE_NEAR(boundsOf(Curve(upper.kept[0]).spline()).min, (Vec2{3, -2}), 1e-14);
        QVERIFY(trimmed(curves[2], {}, 0.5).kept.empty());
    }

    void anEndGoesOnToTheNextCurve()
    {
        const std::vector walls{line({5, -9}, {5, 9}), line({8, -9}, {8, 9})};
        const CurveSpec once = extended(line({0, 1}, {2, 1}), Side::End, walls).value_or(CurveSpec());
        COMPARE_NEAR(shapeGap(once, line({0, 1}, {5, 1})), 0.0, 1e-14);
        QCOMPARE(once.points.size(), 2U);
        COMPARE_NEAR(extended(once, Side::End, walls).value_or(once).points.back(), (Vec2{8, 1}), 1e-14);
        QVERIFY(!extended(once, Side::Start, walls));
        const CurveSpec quarter{.points = {{0, 13}, {-13, 0}}, .bulges = {{0, std::numbers::sqrt2 - 1}}};
        const CurveSpec longer = extended(quarter, Side::Start, std::array{line({5, 0}, {5, 20})}).value_or(quarter);
        QCOMPARE(kindsOf(longer), "a");
        COMPARE_NEAR(longer.points.front(), (Vec2{5, 12}), 1e-13);
        const CurveSpec arch{{{-9, 0}, {-3, 3}, {2, 2}}};
        const CurveSpec reaching = extended(arch, Side::End, walls).value_or(arch);
        QVERIFY(kindsOf(reaching) == "ffl" && cornerCount(reaching) == 0);
        COMPARE_NEAR(strayOf(Curve(arch), Curve(reaching)), 0.0, 1e-12);
    }

    void loosePiecesBecomeOneLoopAndDuplicatesGo()
    {
        Random random(4);
        for (int round = 0; round < 20; ++round) {
            std::vector<CurveSpec> pieces = scattered(plateWithFairEdge(), random);
            for (CurveSpec& piece : pieces)
                piece = transformed(piece, Affine::translation(random.vector(round * 1e-4)));
            pieces.insert(pieces.end(), {reversed(pieces[2]), disc(9, 9, 2),
                                         transformed(disc(9, 9, 2), Affine::rotation(40).about({9, 9}))});
            const Joining joining = joinEnds(pieces, 0.01, 0.01);
            QCOMPARE(joining.duplicates, (std::vector<std::size_t>{9, 11}));
            QVERIFY(joining.curves.size() == 1 && joining.looseEnds.empty() && joining.branches.empty());
            QVERIFY(joining.curves[0].spec.settings.closed && joining.curves[0].spec.points.size() == 9);
            COMPARE_NEAR(shapeGap(joining.curves[0].spec, plateWithFairEdge()), 0.0, 1e-12 + round * 3e-4);
        }
    }

    void piecesShorterThanTheGapStillFindTheirNeighbours()
    {
        Random random(5);
        const CurveSpec ring{ellipse(300, 0.2, 0.1), {.method = Method::Linear, .closed = true}};
        const Joining joining = joinEnds(scattered(ring, random), 0.5, 0.01);
        QCOMPARE(joining.curves.size(), 1U);
        QCOMPARE(joining.curves[0].spec.points.size(), 300U);
    }

    void gapsAndBranchesAreLeftAndNamed()
    {
        const std::vector pieces{line({0, 0}, {9, 0}), line({9.3, 0}, {9.3, 5})};
        const Joining apart = joinEnds(pieces, 0.01, 0.01);
        QVERIFY(apart.curves.empty() && apart.looseEnds.size() == 4 && apart.looseEnds[1].nearest == (Vec2{9.3, 0}));
        QCOMPARE(joinEnds(pieces, 0.5, 0.01).curves.at(0).spec.points,
                 (std::vector<Vec2>{{0, 0}, {9, 0}, {9.3, 0}, {9.3, 5}}));
        for (const double third : {0.0, 0.004}) {
            const Joining star = joinEnds(
                std::vector{line({0, 0}, {9, 0}), line({0, 9}, {0, 0}), line({third, 0}, {-9, -9})}, 0.01, 0.01);
            QVERIFY(star.curves.empty() && star.branches.size() == 1);
        }
        QVERIFY(joinEnds(std::vector{line({0, 0}, {1, 0})}, 5, 0.01).curves.empty());
        QCOMPARE(joinEnds(std::vector{line({0, 0}, {0.3, 0}), line({0.1 + 0.2, 0}, {1, 1})}, 0, 0.01).curves.size(),
                 1U);
    }

    void aTrailingEdgeStaysSharpAndItsPointsStayFree()
    {
        const CurveSpec foil{{{100, 0}, {50, 9}, {0, 0}, {50, -3}, {100, 0}}};
        const CurveSpec closed = joinEnds(std::array{foil}, 0.01, 0.01).curves.at(0).spec;
        QVERIFY(closed == withClosed(foil, true));
        QVERIFY(closed.points.size() == 4 && closed.joints == (Joints{{0, {}}}));
    }

    void cornersBetweenLinesAreCutExactly()
    {
        const CurveSpec rounded = withCornersCut(box(0, 0, 60, 40), CornerCut::Fillet, 5).spec;
        QVERIFY(std::ranges::is_permutation(rounded.points, curveOfShape(Rectangle{{0, 0}, {60, 40}, 5}).points));
        COMPARE_NEAR(areaOf(Curve(rounded).spline()), 2300 + 25 * std::numbers::pi, 1e-11);
        QCOMPARE(kindsOf(withCornersCut(box(0, 0, 60, 40), CornerCut::Fillet, 20).spec).count(u'l'), 2);
        const CutCorners tooLarge = withCornersCut(box(0, 0, 60, 40), CornerCut::Fillet, 25);
        QVERIFY(tooLarge.noRoom.size() == 4 && tooLarge.spec == box(0, 0, 60, 40));
        const CutCorners one = withCornersCut(box(0, 0, 60, 40), CornerCut::Chamfer, 40,
                                              [](const Corner& corner) { return corner.point == 2; });
        QVERIFY(std::ranges::is_permutation(one.spec.points, std::vector<Vec2>{{0, 0}, {60, 0}, {20, 40}, {0, 40}}));
    }

    void aFilletIsTangentToAnyKindOfSpan()
    {
        Random random(6);
        std::size_t count = 0;
        for (int round = 0; round < 100; ++round) {
            const CurveSpec spec = randomMixture(random, 7, round % 2 == 0);
            const double radius = random.between(0.1, 3);
            const CutCorners cut = withCornersCut(spec, CornerCut::Fillet, radius);
            const auto isFillet = [&](const auto& entry) {
                return std::abs(lineOrArcOf(cut.spec, entry.first).value_or(Arc()).radius() - radius) < 1e-7;
            };
            QCOMPARE(static_cast<std::size_t>(std::ranges::count_if(cut.spec.bulges, isFillet)), cut.count);
            QCOMPARE(cornerCount(cut.spec), cornerCount(spec) - cut.count);
            count += cut.count;
        }
        QVERIFY(count > 170);
    }

    void aDogboneLetsTheBitReachTheCorner()
    {
        const CurveSpec mortise = withCornersCut(box(0, 0, 30, 20), CornerCut::Dogbone, 3).spec;
        COMPARE_NEAR(areaOf(Curve(mortise).spline()), 600 + 4 * 9 * (std::numbers::pi / 2 - 1), 1e-10);
        const CurveSpec wedge{{{40, 10}, {0, 0}, {40, -10}}, {.method = Method::Linear}};
        const CurveSpec relieved = withCornersCut(wedge, CornerCut::Dogbone, 2).spec;
        QCOMPARE(kindsOf(relieved), "llall");
        COMPARE_NEAR(relieved.points[1], (Vec2{8, 2}), 1e-12);
        COMPARE_NEAR(lineOrArcOf(relieved, 2).value_or(Arc()).center(), (Vec2{2, 0}), 1e-12);
    }

    void aCutThatWouldCrossTheCurveHasNoRoom()
    {
        const CurveSpec angle{{{0, 0}, {100, 0}, {100, 2}, {5, 2}, {2, 5}, {2, 100}, {0, 100}},
                              {.method = Method::Linear, .closed = true}};
        QVERIFY(withCornersCut(angle, CornerCut::Fillet, 20).spec == angle);
        const CurveSpec tooth{{{-20, 0}, {0, 0}, {0, 9}, {0.8, 9}, {0.8, 0}, {20, 0}}, {.method = Method::Linear}};
        QCOMPARE(withCornersCut(tooth, CornerCut::Dogbone, 1.6, [](const Corner& corner) { return corner.degrees > 0; })
                     .noRoom.size(),
                 2U);
    }
};

BATTEN_TEST(CuttingTest)

} // namespace batten::test

#include "cutting_test.moc"
