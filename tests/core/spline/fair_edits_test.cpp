// Hobby's curve, the spiro and the elastica: what is done with them.

#include "document/turn_keeper.h"
#include "tests/support/shapes.h"

#include <batten/fitting.h>
#include <batten/turns.h>

namespace batten::test {

class FairEditsTest : public QObject {
    Q_OBJECT

    static constexpr std::array fairMethods{Method::Hobby, Method::Spiro, Method::Elastica};

    static double largestTurnBetween(const Curve& a, const Curve& b)
    {
        double largest = 0;
        for (std::size_t span = 0; span < a.spline().spanCount(); ++span) {
            for (const double u : {0.0, 0.5, 1.0})
                largest = worseOf(largest, distance(normalized(a.spline().derivative({span, u}, 1)),
                                                    normalized(b.spline().derivative({span, u}, 1))));
        }
        return largest;
    }

private slots:
    void localUpdatesEqualTheFullSolveAndItsPath()
    {
        Random random(1);
        for (const Method method : fairMethods) {
            for (const bool closed : {false, true}) {
                CurveSpec spec{ellipse(700, 2000, 1500), {.method = method, .closed = closed}};
                spec.bulges = {{3, 0}, {300, 0.2}};
                SolvedCurve solved(spec);
                solved.watchRadius(20);
                for (int round = 0; round < 30; ++round) {
                    const std::size_t point = round % 3 == 0 ? (697 + random.below(6)) % 700 : random.below(700);
                    spec.points[point] += random.vector(30);
                    if (round % 5 == 0)
                        spec = withTurnsReversed(spec, std::array{point});
                    QVERIFY(solved.update(spec, {point, point}));
                }
                SolvedCurve full(spec);
                full.watchRadius(20);
                COMPARE_NEAR(gapBetween(solved.curve()->spline(), full.curve()->spline()), 0.0, 1e-9);
                QCOMPARE(solved.curve()->unsolvedSpans(), full.curve()->unsolvedSpans());
                QCOMPARE(solved.curve()->notes(), full.curve()->notes());
                QVERIFY(!full.tightParts().empty() && std::ranges::equal(solved.tightParts(), full.tightParts(), {},
                                                                         &SpanPart::span, &SpanPart::span));
                const Path whole = toPath(full.curve()->spline());
                const PathView path = solved.path().value_or(whole);
                for (std::size_t piece = 0; piece < path.spanCount(); ++piece)
                    COMPARE_NEAR(path.spline().value({piece, 0.4}),
                                 full.curve()->spline().value(solved.placeOnCurve({piece, 0.4})), 0.006);
            }
        }
    }

    void aDragNeverFlipsToAnotherSolution()
    {
        Random random(2);
        int loops = 0;
        for (int round = 0; round < 80; ++round) {
            CurveSpec spec{ellipse(8, 180, 150),
                           {.method = round % 4 == 0 ? Method::Elastica : Method::Spiro, .closed = random.flip()}};
            if (round % 4 == 1)
                spec.bulges = {{0, 0}, {4, 0.2}};
            if (round % 4 == 2) {
                spec.joints[4] = {Joint::Kind::Tangent, Vec2{0, 1}, Vec2{0, -1}};
                spec.settings.start = {EndCondition::angle(90)};
            }
            Document document;
            document.reset(SolvedDrawing({.curves = {{{}, spec}}}));
            const CurveId id = document.curveIds()[0];
            const std::vector<std::size_t> moving{random.below(8)};
            const Vec2 from = spec.points[moving[0]];
            const Vec2 to = random.vector(350);
            const Gesture gesture("Move");
            const auto shownAfter = [&](double share) {
                const TurnKeeper keeper(document, id, moving);
                document.preview(gesture, [&](Edit& edit) {
                    edit.movePoints(id, moving, {from + (to - from) * share});
                    keeper.keep(edit);
                });
                return *document.solved(id).curve();
            };
            Curve last = shownAfter(0);
            // A jump stays one however finely the way is divided.
            double step = 0.02;
            for (double done = 0; done < 1;) {
                const Curve next = shownAfter(done + step);
                const bool isSame = next.unsolvedSpans().empty() && last.unsolvedSpans().empty();
                if (isSame && largestTurnBetween(last, next) > 0.1) {
                    QVERIFY2(step > 1e-7, QByteArray::number(round));
                    shownAfter(done);
                    step /= 2;
                    continue;
                }
                last = next;
                done += std::exchange(step, std::min(2 * step, 0.02));
            }
            document.commitPreview();
            QCOMPARE(gapBetween(Curve(document.spec(id)).spline(), last.spline()), 0.0);
            loops += document.spec(id).turns.empty() ? 0 : 1;
            document.undoStack().undo();
            QVERIFY(document.spec(id) == spec);
        }
        QVERIFY(loops > 2);
    }

    void aTurnCanBeReversedAndIsNoted()
    {
        const CurveSpec spec{{{0, 0}, {40, 0}, {100, 5}, {40, 20}, {0, 40}}, {.method = Method::Spiro}};
        const CurveSpec looped = withTurnsReversed(spec, std::array<std::size_t, 2>{0, 2});
        QCOMPARE(looped.turns.size(), 1U);
        COMPARE_NEAR(turnAt(looped, 2).value_or(Turn()).taken, turnAt(spec, 2).value_or(Turn()).taken - 360, 1e-12);
        const Curve curve(looped);
        QCOMPARE(curve.notes(), std::vector<std::string>{"The curve turns the long way round at point 3."});
        QCOMPARE(selfIntersectionsOf(curve).size(), 1U);
        QVERIFY(withTurnsReversed(looped, std::array<std::size_t, 1>{2}) == spec);
        QVERIFY(withMethod(looped, Method::Hobby).turns.empty());
        QCOMPARE(withPointInserted(looped, 1, {20, 0}).turns.begin()->first, 3U);
        QVERIFY(withoutPoints(looped, std::array<std::size_t, 1>{3}).turns.empty());
    }

    void anExactHairpinKeepsItsShapeWhenMirroredOrReversed()
    {
        for (const Method method : fairMethods) {
            for (const Bulges& bulges : {Bulges(), Bulges{{1, 0}}}) {
                const CurveSpec spec{.points = {{0, 0}, {10, 10}, {30, 10}, {20, 10}, {20, -10}},
                                     .settings = {.method = method},
                                     .bulges = bulges};
                for (const CurveSpec& same : {reversed(spec), transformed(spec, Affine::scaling(1, -1)),
                                              transformed(spec, Affine::rotation(33))})
                    COMPARE_NEAR(lengthOf(Curve(same).spline()), lengthOf(Curve(spec).spline()), 1e-9);
            }
        }
    }

    void aPointPutOnASpiroLeavesItsShape()
    {
        const CurveSpec swollen{{{13, 7}, {61, 2}, {15, 95}, {80, 24}, {33, 44}}, {.method = Method::Spiro}};
        const CurveSpec looped = withTurnsReversed({{{0, 0}, {40, 0}, {100, 5}, {40, 20}, {0, 40}}, swollen.settings},
                                                   std::array<std::size_t, 1>{2});
        for (const CurveSpec& spec : {withLoopsWhereNeeded(swollen), looped}) {
            const Curve curve(spec);
            for (const Place place : {Place{1, 0.5}, {2, 0.1}, {2, 0.8}}) {
                std::size_t index = 0;
                const Curve finer(withPointOnCurve(spec, curve, curve.sites().parameterAt(place), index));
                COMPARE_NEAR(finer.sites().back(), curve.sites().back(), 1e-8);
            }
        }
    }

    void fairingKeepsAStripSolved()
    {
        const CurveSpec spec{{{36, -4}, {-23, 27}, {-18, -51}}, {.method = Method::Elastica, .closed = true}};
        QVERIFY(Curve(spec).unsolvedSpans().empty() && Curve(fair(spec, 2)).unsolvedSpans().empty());
    }

    void exportsNeedFewCubicsAndKeepTheirTolerance()
    {
        Random random(3);
        for (int round = 0; round < 40; ++round) {
            const Curve curve({random.walk(7, round % 2 == 0 ? 50 : 150),
                               {.method = round % 4 < 2 ? Method::Spiro : Method::Elastica}});
            const double tolerance = std::pow(10, random.between(-6, 0));
            const Path path = toCompactPath(curve.spline(), tolerance);
            const SpanTree tree(path);
            for (std::size_t i = 0; i < 1000; ++i)
                QVERIFY(tree.nearest(path, curve(evenlySpaced(0, curve.sites().back(), i, 1000)), tolerance));
            for (std::size_t piece = 1; piece < path.spanCount(); ++piece)
                QVERIFY(!hasCorner(path, piece));
            QVERIFY(tolerance > 1e-4 || 2 * path.spanCount() < toPath(curve.spline(), tolerance).spanCount());
        }
        // The best cubic for a quarter of a circle errs by 1.96e-4 of its radius.
        const Curve circle({ellipse(4, 1, 1), {.method = Method::Spiro, .closed = true}});
        QCOMPARE(toCompactPath(circle.spline(), 2.6e-4).spanCount(), 4U);
        QCOMPARE(toCompactPath(circle.spline(), 5e-6).spanCount(), 8U);
    }

    void splittingAndJoiningKeepTheMethodAndTheShape()
    {
        Random random(4);
        for (const Method method : fairMethods) {
            const CurveSpec spec{random.walk(9, 36), {.method = method, .start = {EndCondition::natural()}}};
            const std::vector<CurveSpec> pieces = splitKeepingShape(spec, std::array<std::size_t, 1>{4}).pieces;
            QVERIFY(pieces[0].settings.method == method && pieces[0].points.size() == 5);
            COMPARE_NEAR(
                gapBetween(Curve(joined(pieces[0], Side::End, pieces[1], Side::Start)).spline(), Curve(spec).spline()),
                0.0, 1e-10);
        }
    }

    void fittingAndOffsetsTakeEachOfThem()
    {
        Random random(5);
        for (const Method method : {Method::Hobby, Method::Spiro, Method::Elastica, Method::Control}) {
            CurveSpec noisy{ellipse(60, 60, 40), {.method = method, .closed = true}};
            std::ranges::for_each(noisy.points, [&](Vec2& point) { point += random.vector(0.2); });
            const CurveSpec spec = fair(noisy, 0.4);
            QVERIFY(spec.settings == noisy.settings && !inflectionsOf(Curve(noisy)).empty() &&
                    inflectionsOf(Curve(spec)).empty());
            QVERIFY(shapeGap(simplify(spec, 0.01), spec) < 0.02);
            QVERIFY(shapeGap(resampleToCount(spec, 80), spec) < 0.01);
            QVERIFY(shapeGap(toLinesAndArcs(spec, 0.01), spec) < 0.01);
            const std::vector<CurveSpec> offsets = offsetWithArcs(spec, 3);
            QCOMPARE(offsets.size(), 1U);
            COMPARE_NEAR(lengthOf(Curve(offsets[0]).spline()) - lengthOf(Curve(spec).spline()), 6 * std::numbers::pi,
                         0.01);
            QVERIFY(inflectionsOf(Curve(offsets[0])).empty() && offsets[0].points.size() < 100);
        }
    }
};

BATTEN_TEST(FairEditsTest)

} // namespace batten::test

#include "fair_edits_test.moc"
