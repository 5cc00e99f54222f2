#include "tests/support/shapes.h"

#include <batten/cutting.h>
#include <batten/editing.h>

namespace batten::test {

class EditingTest : public QObject {
    Q_OBJECT

    /// Cubics with something of everything: each parametrization, given ends, a tangent point and a corner.
    static std::vector<CurveSpec> specimens(bool closed)
    {
        Random random(1);
        std::vector<CurveSpec> all;
        for (const ParametrizationInfo& info : parametrizations()) {
            CurveSpec spec{random.walk(10),
                           {Method::Cubic,
                            info.id,
                            closed,
                            {EndCondition::derivative(1, {1, 0.5})},
                            {all.size() % 2 == 0 ? EndCondition::angle(-20) : EndCondition::derivative(2, {0, 0.3})}},
                           {},
                           {{3, {Joint::Kind::Tangent, Vec2{-1, -2}, Vec2{2, 4}}}, {7, {}}}};
            double t = 0;
            for (Vec2& point : spec.points) {
                spec.parameters.push_back(t += random.between(1, 9));
                point.x = info.id == Parametrization::X ? t : point.x;
            }
            if (!closed || info.id != Parametrization::X)
                all.push_back(spec);
        }
        return all;
    }

    /// A Bézier path of four spans, as an import gives it.
    static CurveSpec path()
    {
        return {{{0, 0}, {10, 8}, {25, 3}, {30, 20}, {12, 31}},
                {.start = {EndCondition::handle({0, 4})}, .end = {EndCondition::handle({1, 3})}},
                {},
                {{1, {Joint::Kind::Tangent, Vec2{-3, -1}, Vec2{6, 2}}},
                 {2, {Joint::Kind::Corner, Vec2{-2, 5}, Vec2{7, 1}}},
                 {3, {Joint::Kind::Tangent, Vec2{0, -4}, Vec2{0, 6}}}}};
    }

    /// How far `count` spans of `part` from `partFirst` are from those of `whole` from `first`.
    static double gapOfSpans(const CurveSpec& part, std::size_t partFirst, const CurveSpec& whole, std::size_t first,
                             std::size_t count)
    {
        double gap = 0;
        for (std::size_t i = 0; i < count; ++i)
            gap += distance(Curve(part).spline().value({partFirst + i, 0.3}),
                            Curve(whole).spline().value({first + i, 0.3}));
        return gap;
    }

private slots:
    void aSplineFromElsewhereIsMeasuredAndBecomesEditable()
    {
        const CurveSpec spec{{{0, 0}, {3, 4}, {7, 1}, {5, -4}, {1, -2}}, {.closed = true}, {}, {{2, Joint{}}}};
        const Curve solved(spec);
        Curve taken = Curve::of(std::make_unique<BSpline<Vec2>>(toBSpline(solved.spline())), true);
        QVERIFY(taken.isLoop() && taken.parameterOf(4) == solved.parameterOf(4));
        COMPARE_NEAR(fairnessOf(taken).elasticEnergy, fairnessOf(solved).elasticEnergy, 1e-9);
        QVERIFY(!taken.update(spec, 1, 1));
        const CurveSpec editable = editableCurveOf(taken);
        QVERIFY(editable.settings.closed && editable.points.size() == 5);
        COMPARE_NEAR(largestDistance(Curve(editable).spline(), std::array{solved(0.7), solved(5), solved(9)}), 0.0,
                     1e-12);
        QVERIFY_THROWS_EXCEPTION(Error, Curve::of(nullptr, false));
    }

    void aPathKeepsItsSpansWhenItsEndsChange()
    {
        COMPARE_NEAR(gapOfSpans(withoutPoints(path(), std::array<std::size_t, 2>{0, 4}), 0, path(), 1, 2), 0.0, 1e-13);
        COMPARE_NEAR(gapOfSpans(withOnlyPoints(path(), std::array<std::size_t, 3>{0, 1, 2}), 0, path(), 0, 2), 0.0,
                     1e-13);
        COMPARE_NEAR(gapOfSpans(withPointInserted(withPointInserted(path(), 5, {0, 50}), 0, {-9, 4}), 1, path(), 0, 4),
                     0.0, 1e-13);
        const CurveSpec loop = withClosed(path(), true);
        COMPARE_NEAR(gapOfSpans(loop, 0, path(), 0, 4), 0.0, 1e-13);
        COMPARE_NEAR(gapOfSpans(withClosed(loop, false), 0, path(), 0, 4), 0.0, 1e-13);
        const CurveSpec apart =
            joined(path(), Side::End, transformed(path(), Affine::translation({0, 40})), Side::Start);
        COMPARE_NEAR(gapOfSpans(apart, 0, path(), 0, 4), 0.0, 1e-13);
    }

    void aSmoothCurveKeepsItsEndConditionsAsSettings()
    {
        CurveSpec smooth = path();
        smooth.joints.clear();
        smooth.settings = {.start = {EndCondition::derivative(1, {0, 4})}, .end = {EndCondition::angle(30)}};
        QVERIFY(withPointInserted(smooth, 5, {0, 50}).settings == smooth.settings);
        QVERIFY(withoutPoints(smooth, std::array<std::size_t, 1>{0}).settings == smooth.settings);
        QVERIFY(withClosed(withClosed(smooth, true), false) == smooth);
    }

    void aPointOnTheOnlySpanOfAPathLeavesTheShapeAlone()
    {
        const CurveSpec arch = withOnlyPoints(path(), std::array<std::size_t, 2>{0, 1});
        const Curve before(arch);
        std::size_t index = 0;
        const Curve after(withPointOnCurve(arch, before, before.sites().parameterAt({0, 0.4}), index));
        COMPARE_NEAR(after.spline().value({0, 0.5}), before.spline().value({0, 0.2}), 1e-13);
        COMPARE_NEAR(after.spline().value({1, 0.5}), before.spline().value({0, 0.7}), 1e-13);
    }

    void aPolylineAndACubicJoinWithTheirShapes()
    {
        const CurveSpec lines{{{-20, 0}, {-10, 15}, {0, 0}}, {.method = Method::Linear}};
        for (const CurveSpec& both :
             {joined(lines, Side::End, path(), Side::Start), joined(path(), Side::Start, lines, Side::End)}) {
            COMPARE_NEAR(gapOfSpans(both, 0, lines, 0, 2), 0.0, 1e-13);
            COMPARE_NEAR(gapOfSpans(both, 2, path(), 0, 4), 0.0, 1e-13);
        }
    }

    void editsAtTheSeamKeepALoopsPeriod()
    {
        const CurveSpec loop{{{0, 0}, {9, 0}, {9, 9}, {0, 9}},
                             {.parametrization = Parametrization::Given, .closed = true, .closingStep = 3},
                             {1, 2, 4, 8}};
        for (const CurveSpec& edited :
             {withoutPoints(loop, std::array<std::size_t, 1>{0}), withoutPoints(loop, std::array<std::size_t, 1>{3}),
              withPointInserted(loop, 0, {-2, 3}), withPointInserted(loop, 4, {-2, 3})})
            COMPARE_NEAR(Curve(edited).sites().back() - Curve(edited).sites().front(), 10.0, 1e-14);
    }

    void turningSomePointsTurnsTheEndHandleAmongThem()
    {
        const Affine turn = Affine::rotation(50);
        const CurveSpec turned = transformed(path(), std::array<std::size_t, 2>{0, 1}, turn);
        COMPARE_NEAR(Curve(turned).spline().value({0, 0.3}), turn(Curve(path()).spline().value({0, 0.3})), 1e-13);
        QVERIFY(turned.settings.end == path().settings.end);
    }

    void aPeriodicFunctionKeepsItsShapeUnderGivenTimes()
    {
        const CurveSpec wave{{{0, 0}, {1, 3}, {3, -1}, {4, 0}},
                             {.parametrization = Parametrization::X, .closed = true}};
        const Curve given(withParametrization(wave, Parametrization::Given));
        QVERIFY(!given.isLoop());
        COMPARE_NEAR(gapBetween(given.spline(), Curve(wave).spline()), 0.0, 1e-13);
    }

    void similaritiesKeepTheShapeWithDerivativesSet()
    {
        for (const Affine& map : {Affine::scaling(1000, 1000), Affine::scaling(-1, 1), Affine::translation({5, -7}),
                                  (Affine::rotation(113) * Affine::scaling(0.01, 0.01)).about({3, 4})}) {
            for (const bool closed : {false, true}) {
                for (const CurveSpec& spec : specimens(closed)) {
                    const Curve before(spec);
                    const Curve after(transformed(spec, map));
                    for (std::size_t span = 0; span < before.spline().spanCount(); ++span)
                        COMPARE_NEAR(after.spline().value({span, 0.4}), map(before.spline().value({span, 0.4})),
                                     1e-10 * norm(map.xAxis));
                }
            }
        }
    }

    void reversingKeepsTheShape()
    {
        for (const bool closed : {false, true}) {
            for (const CurveSpec& spec : specimens(closed)) {
                const Curve before(spec);
                const Curve after(reversed(spec));
                for (std::size_t span = 0; span < 9; ++span)
                    COMPARE_NEAR(after.spline().value({8 - span, 0.7}), before.spline().value({span, 0.3}), 1e-10);
            }
        }
    }

    void splittingAndJoiningKeepTheShape()
    {
        for (const CurveSpec& spec : specimens(false)) {
            const Curve whole(spec);
            for (std::size_t point = 1; point < 9; ++point) {
                const std::vector<CurveSpec> pieces = splitAt(spec, std::array{point});
                COMPARE_NEAR(Curve(pieces.at(1)).spline().value({0, 0.3}), whole.spline().value({point, 0.3}), 1e-10);
                COMPARE_NEAR(
                    gapBetween(Curve(joined(pieces[0], Side::End, pieces[1], Side::Start)).spline(), whole.spline()),
                    0.0, 1e-10);
                COMPARE_NEAR(
                    gapBetween(Curve(joined(pieces[1], Side::Start, reversed(pieces[0]), Side::Start)).spline(),
                               whole.spline()),
                    0.0, 1e-10);
            }
        }
    }

    void splittingKeepsTheShapeOfEveryMethodOrSaysHowFarItMoved()
    {
        Random random(4);
        for (const MethodInfo& method : methods()) {
            for (std::size_t round = 0; round < 9; ++round) {
                CurveSpec spec{random.walk(8, 50), {method.id, shapeParametrizations[round % 5], round % 3 == 1}};
                spec.settings.degree = 2 + static_cast<int>(round % 4);
                if (round % 3 == 2 && method.takesParametrization) {
                    spec.settings.parametrization = Parametrization::X;
                    for (std::size_t i = 0; i < spec.points.size(); ++i)
                        spec.points[i].x = 20.0 * static_cast<double>(i) + random.between(0, 9);
                }
                const Curve whole(spec);
                const auto [pieces, moved] =
                    splitKeepingShape(spec, std::array{1 + random.below(2), 4 + random.below(3)});
                QCOMPARE(pieces.size(), spec.settings.closed ? 2U : 3U);
                double stray = 0;
                double length = 0;
                for (const CurveSpec& piece : pieces) {
                    stray = worseOf(stray, strayOf(Curve(piece), whole));
                    length += lengthOf(Curve(piece).spline());
                }
                const QByteArray which = QByteArray(method.name.data()) + QByteArray::number(static_cast<int>(round));
                const bool keepsShape = approximatedPoints(spec).empty();
                QVERIFY2(keepsShape ? moved == 0 : moved > stray / 3, which);
                if (keepsShape) {
                    QVERIFY2(stray < 2e-6 * boundsOf(whole.spline()).size(), which);
                    COMPARE_NEAR(length, lengthOf(whole.spline()), 1e-5 * length);
                }
            }
        }
        const CurveSpec local{random.walk(8), {.method = Method::Akima}};
        QCOMPARE(splitKeepingShape(local, std::array<std::size_t, 1>{7 / 2}).pieces[0].points.size(), 4U);
    }

    void derivativesSurviveAVisitToAFunction()
    {
        for (const EndCondition& condition : {EndCondition::derivative(1, {3, 4}), EndCondition::derivative(1, {-1, 2}),
                                              EndCondition::derivative(2, {5, 6}), EndCondition::angle(90)}) {
            const CurveSpec spec{{{0, 0}, {2, 9}, {7, 3}, {9, 5}}, {.start = {condition}}};
            const CurveSpec graph = withParametrization(spec, Parametrization::X);
            const CurveSpec back = withParametrization(graph, Parametrization::Centripetal);
            COMPARE_NEAR(back.settings.start.at(0).value, condition.value, 1e-14);
            QCOMPARE(back.settings.start[0].degrees, condition.degrees);
            if (condition.value.x > 0) {
                COMPARE_NEAR(shapeGap(withFrozenParameters(graph), graph), 0.0, 1e-8);
                const Affine shear{{2, 1}, {0, 3}};
                COMPARE_NEAR(Curve(transformed(graph, shear))(2), shear(Curve(graph)(1)), 1e-12);
            }
        }
    }

    void aDerivativeThatWouldOverflowIsRefused()
    {
        const CurveSpec spec{
            {{0, 0}, {2, 9}, {7, 3}},
            {.parametrization = Parametrization::Chordal, .end = {EndCondition::derivative(3, {1, 2})}}};
        COMPARE_NEAR(transformed(spec, Affine::scaling(1e-110, 1e-110)).settings.end[0].value / 1e220, (Vec2{1, 2}),
                     1e-12);
        VERIFY_ERROR("past the limit",
                     transformed(transformed(spec, Affine::scaling(1e-110, 1e-110)), Affine::scaling(1e-45, 1e-45)));
    }

    void splittingALoopOpensItThere()
    {
        std::vector<CurveSpec> loops = specimens(true);
        loops.push_back({Random(2).walk(10), {.method = Method::BSpline, .closed = true, .degree = 5}});
        for (const CurveSpec& spec : loops) {
            const Curve loop(spec);
            const Curve opened(splitAt(spec, std::array<std::size_t, 1>{5}).at(0));
            QVERIFY(!opened.isLoop());
            for (std::size_t span = 0; span < 10; ++span)
                COMPARE_NEAR(opened.spline().value({span, 0.3}), loop.spline().value({(span + 5) % 10, 0.3}), 1e-9);
        }
    }

    void aPointBetweenGivenHandlesLeavesTheShapeAlone()
    {
        CurveSpec spec{{{0, 0}, {10, 0}, {20, 5}, {30, 0}}};
        spec.joints = {{1, {Joint::Kind::Corner, {}, Vec2{0, 9}}}, {2, {Joint::Kind::Corner, Vec2{-8, -8}, {}}}};
        const Curve before(spec);
        std::size_t index = 0;
        const Curve after(withPointOnCurve(spec, before, before.sites().parameterAt({1, 0.4}), index));
        QCOMPARE(index, 2U);
        COMPARE_NEAR(after.spline().value({1, 0.5}), before.spline().value({1, 0.2}), 1e-13);
        COMPARE_NEAR(after.spline().value({2, 0.5}), before.spline().value({1, 0.7}), 1e-13);
    }
};

BATTEN_TEST(EditingTest)

} // namespace batten::test

#include "editing_test.moc"
