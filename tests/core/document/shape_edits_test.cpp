#include "document/structure_edits.h"
#include "document/transforms.h"
#include "tests/support/testing.h"

namespace batten::test {

class ShapeEditsTest : public QObject {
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

private slots:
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

BATTEN_TEST(ShapeEditsTest)

} // namespace batten::test

#include "shape_edits_test.moc"
