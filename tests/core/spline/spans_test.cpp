#include "tests/support/shapes.h"

#include <batten/measures.h>
#include <batten/renumbering.h>
#include <batten/shapes.h>

namespace batten::test {

class SpansTest : public QObject {
    Q_OBJECT

    static constexpr double pi = std::numbers::pi;

    /// The angle, in radians, by which the direction jumps at a point.
    static double kinkAt(const Curve& curve, std::size_t point)
    {
        const Breaks& t = curve.spline().breaks();
        const std::size_t span = t.locate(curve.parameterOf(point) + 1e-9).span;
        return distance(normalized(curve.spline().derivative({(span + t.spanCount() - 1) % t.spanCount(), 1}, 1)),
                        normalized(curve.spline().derivative({span, 0}, 1)));
    }

private slots:
    void measuresAreExact()
    {
        for (const Vec2 place : {Vec2{3, 4}, Vec2{5e6, 5e6}}) {
            const Measures circle = measure(Curve(curveOfShape(Circle{place, 7.5})));
            COMPARE_NEAR(circle.length, 15 * pi, 1e-13);
            COMPARE_NEAR(circle.area.value_or(0), 56.25 * pi, 1e-13 + 1e-14 * norm(place));
            QCOMPARE(circle.smallestRadius(), 7.5);
            QVERIFY(circle.bounds == (Box{place, place}.grown(7.5)));
            QVERIFY(circle.inflections.empty() && circle.selfIntersections.empty());
        }
        const Measures plate = measure(Curve(curveOfShape(Rectangle{{0, 0}, {60, 40}, 5})));
        COMPARE_NEAR(plate.length, 160 + 10 * pi, 1e-13);
        COMPARE_NEAR(plate.area.value_or(0), 2300 + 25 * pi, 1e-11);
        COMPARE_NEAR(plate.smallestRadius().value_or(0), 5.0, 1e-14);

        const Measures hook =
            measure(Curve({.points = {{3, 0}, {-3, 0}, {-9, 2.4}, {0, 2.4}}, .bulges = {{0, 1}, {1, 0}, {2, 0}}}));
        QCOMPARE(hook.selfIntersections.size(), 1U);
        COMPARE_NEAR(hook.selfIntersections[0].spot.position, (Vec2{-1.8, 2.4}), 1e-14);
        QCOMPARE(measure(Curve({.points = {{0, 0}, {4, 0}, {8, 0}}, .bulges = {{0, 1}, {1, -1}}})).inflections.size(),
                 1U);
    }

    void everyMethodKeepsLinesAndArcsAndIsTangentOrSaysSo()
    {
        for (const MethodInfo& method : methods()) {
            for (const std::size_t start : {0U, 5U}) { // The second puts the seam inside the free run.
                std::vector<std::size_t> order = allIndices(plateWithFairEdge());
                std::rotate(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(start), order.end());
                const CurveSpec spec = withMethod(withPointsInOrder(plateWithFairEdge(), order), method.id);
                if (!approximatedPoints(spec).empty()) {
                    VERIFY_ERROR("cannot meet a line", Curve{spec});
                    continue;
                }
                const Curve curve(spec);
                QVERIFY(curve.isLoop());
                for (std::size_t span = 0; span < 9; ++span) {
                    if (method.interpolates || span != (14 - start) % 9)
                        COMPARE_NEAR(curve(curve.parameterOf(span)), spec.points[span], 1e-9);
                    if (const std::optional<Arc> arc = lineOrArcOf(spec, span))
                        COMPARE_NEAR(curve(curve.sites().parameterAt({span, 0.3})), arc->at(0.3), 1e-12);
                }
                const double kink = worseOf(kinkAt(curve, (13 - start) % 9), kinkAt(curve, (15 - start) % 9));
                QVERIFY2(method.isStraight || (kink < 1e-12) == curve.notes().empty(), method.name.data());
                QVERIFY(kink < 1e-12 || !(method.takesEnds || method.id == Method::Akima));
                COMPARE_NEAR(lengthOf(curve.spline()),
                             lengthOf(Curve(withMethod(plateWithFairEdge(), method.id)).spline()), 1e-8);
            }
        }
    }

    void aCornerSetsTheFreeSideLoose()
    {
        CurveSpec spec = plateWithFairEdge();
        spec.joints = {{4, {}}, {6, {}}};
        const Curve alone({{spec.points[4], spec.points[5], spec.points[6]}});
        COMPARE_NEAR(Curve(spec).spline().value({4, 0.4}), alone.spline().value({0, 0.4}), 1e-13);
        spec.joints[4] = {Joint::Kind::Tangent, Vec2{1, 1}, Vec2{-6, -8}}; // Only its length counts.
        COMPARE_NEAR(Curve(spec).spline().derivative({4, 0}, 1) * Curve(spec).sites().step(4) / 3, (Vec2{-10, 0}),
                     1e-13);
    }

    void aGraphTakesLinesButNoArcs()
    {
        CurveSpec wave{.points = {{0, 0}, {1, 2}, {3, 3}, {4, -1}, {6, 0}},
                       .settings = {.parametrization = Parametrization::X, .closed = true},
                       .bulges = {{1, 0}}};
        for (const Method method : {Method::Cubic, Method::BSpline}) {
            const Curve curve(withMethod(wave, method));
            COMPARE_NEAR(curve(2), (Vec2{2, 2.5}), 1e-14);
            COMPARE_NEAR(curve(0.999999999, 1), (Vec2{1, 0.5}), 1e-7);
            COMPARE_NEAR(curve(0, 1), curve(6, 1), 1e-12);
            COMPARE_NEAR(curve(0.5).x, 0.5, 1e-14);
        }
        wave.bulges[1] = 0.1;
        VERIFY_ERROR("point 2", Curve{wave});
    }

    void badSpansAreNamed()
    {
        VERIFY_ERROR("point 6", Curve({.points = {{0, 0}, {1, 0}}, .bulges = {{5, 0}}}));
        VERIFY_ERROR("limit of 1e6", Curve({.points = {{0, 0}, {1, 0}}, .bulges = {{0, NAN}}}));
        const Curve merged({.points = {{0, 0}, {0, 0}, {4, 0}, {0, 0}},
                            .settings = {.closed = true},
                            .bulges = {{0, 9}, {1, 1}, {2, 1}, {3, 9}}});
        COMPARE_NEAR(lengthOf(merged.spline()), 4 * pi, 1e-14);
    }

    void aLocalUpdateEqualsAFullSolve()
    {
        Random random(2);
        for (const bool closed : {false, true}) {
            CurveSpec spec = randomMixture(random, 1500, closed);
            Curve curve(spec);
            const Curve copy = curve;
            const CurveSpec original = spec;
            for (int round = 0; round < 60; ++round) {
                const std::size_t point = round < 2 ? static_cast<std::size_t>(round) * 1499 : random.below(1500);
                spec.points[point] += random.vector(1);
                if (random.flip())
                    spec.bulges[point] = random.flip() ? 0 : random.between(-2, 2);
                else
                    spec.bulges.erase(point);
                QVERIFY(curve.update(spec, point, point));
                COMPARE_NEAR(gapBetween(curve.spline(), Curve(spec).spline()), 0.0, 1e-10);
            }
            COMPARE_NEAR(curve.sites().back(), Curve(spec).sites().back(), 1e-9);
            QCOMPARE(gapBetween(copy.spline(), Curve(original).spline()), 0.0);
        }
    }

    void editsKeepTheShapeAndTheKinds()
    {
        Random random(3);
        for (int round = 0; round < 120; ++round) {
            const CurveSpec spec = randomMixture(random, 8, random.flip());
            for (std::size_t span = 0; span < spanCountOf(spec); ++span)
                COMPARE_NEAR(Curve(reversed(spec)).spline().value({(14 - span) % 8, 0.7}),
                             Curve(spec).spline().value({span, 0.3}), 1e-11);
            QVERIFY(reversed(reversed(spec)) == spec);
            const Affine mirror = Affine::rotation(random.between(0, 360)) * Affine::scaling(-2, 2);
            COMPARE_NEAR(Curve(transformed(spec, mirror)).spline().value({3, 0.3}),
                         mirror(Curve(spec).spline().value({3, 0.3})), 1e-10);
            COMPARE_NEAR(shapeGap(withArcsAsCubics(spec), spec), 0.0, 1e-4);
            QVERIFY(!hasArcs(withArcsAsCubics(spec)));

            const std::vector<CurveSpec> pieces = splitAt(spec, std::array{1 + random.below(6)});
            const CurveSpec whole =
                pieces.size() == 1 ? pieces[0] : joined(pieces[1], Side::Start, reversed(pieces[0]), Side::Start);
            COMPARE_NEAR(shapeGap(whole, spec), 0.0, 1e-9);
            QVERIFY((kindsOf(spec) + kindsOf(spec)).contains(kindsOf(whole)));

            for (const auto& [span, bulge] : spec.bulges) {
                std::size_t index = 0;
                const Curve curve(spec);
                const CurveSpec more = withPointOnCurve(spec, curve, curve.sites().parameterAt({span, 0.3}), index);
                COMPARE_NEAR(Curve(more).spline().value({span + 1, 0.5}), curve.spline().value({span, 0.65}), 1e-10);
                COMPARE_NEAR(shapeGap(withoutPoints(more, std::array{index}), spec), 0.0, 1e-9);
            }
        }
    }

    void aStretchTurnsArcsIntoCubicsAndKeepsLines()
    {
        for (const Method method : {Method::Cubic, Method::BSpline, Method::Linear}) {
            const CurveSpec spec = withMethod(plateWithFairEdge(), method);
            const CurveSpec wide = transformed(spec, Affine::scaling(2, 1));
            QVERIFY(!hasArcs(wide) && kindsOf(wide).count(u'l') >= 3);
            COMPARE_NEAR(shapeGap(transformed(wide, Affine::scaling(0.5, 1)), spec), 0.0, 2e-4);
        }
        const auto oval = shapeOf(transformed(curveOfShape(Circle{{1, 2}, 3}), Affine::scaling(2, 1)));
        COMPARE_NEAR(std::get<Ellipse>(oval.value_or(Circle())).radii, (Vec2{6, 3}), 1e-14);
    }

    void changingAKindKeepsTheCorners()
    {
        const CurveSpec box = curveOfShape(Rectangle{{0, 0}, {6, 4}});
        const CurveSpec polyline{box.points, {.method = Method::Linear, .closed = true}};
        for (const CurveSpec& spec : {box, polyline}) {
            const CurveSpec freed = withSpanKind(spec, std::array<std::size_t, 1>{2}, SpanKind::Free);
            QCOMPARE(kindsOf(freed), "llfl");
            COMPARE_NEAR(shapeGap(freed, box), 0.0, 1e-14);
            QCOMPARE(boundsOf(Curve(withSpanKind(spec, std::array<std::size_t, 1>{2}, SpanKind::Arc)).spline()).max.y,
                     4.75);
            QCOMPARE(kindsOf(withoutPoints(spec, std::array<std::size_t, 1>{1})), "lll");
        }
        QCOMPARE(kindsOf(withClosed(withOnlyPoints(box, std::array<std::size_t, 3>{0, 1, 2}), true)), "lll");
        const CurveSpec circle = curveOfShape(Circle{{0, 0}, 1});
        QVERIFY(withClosed(withClosed(circle, false), true) == circle);
    }

    void anArcTakesARadiusOrALength()
    {
        const CurveSpec plate = curveOfShape(Rectangle{{0, 0}, {60, 40}, 5});
        const CurveSpec wider = withArcRadius(plate, 1, 12);
        COMPARE_NEAR(lineOrArcOf(wider, 1).value_or(Arc()).center(), (Vec2{48, 12}), 1e-13);
        VERIFY_ERROR("too short", withArcRadius(plate, 1, 36));

        const CurveSpec bow{.points = {{0, 0}, {8, 0}}, .bulges = {{0, -0.1}}};
        QCOMPARE(withArcRadius(bow, 0, 5).bulges.at(0), -0.5);
        QCOMPARE(withArcRadius(bow, 0, 4).bulges.at(0), -1.0);
        COMPARE_NEAR(withArcLength(bow, 0, 4 * pi).bulges.at(0), -1.0, 1e-14);
        VERIFY_ERROR("at least half", withArcRadius(bow, 0, 3.9));
        VERIFY_ERROR("longer than", withArcLength(bow, 0, 8));
    }

    void shapesAreKnownWhereverTheyStartAndWhicheverWayTheyRun()
    {
        const std::vector<Shape> shapes{Circle{{3, 4}, 5},
                                        Rectangle{{1, 2}, {60, 40}},
                                        Rectangle{{1, 2}, {6, 40}, 2, 30},
                                        Rectangle::slot({1, 1}, {4, 9}, 2),
                                        Rectangle{{0, 0}, {4, 9}, 2},
                                        Ellipse{{1, 2}, {3, 8}, 20},
                                        RegularPolygon{{1, 2}, 5, 7, 10}};
        for (const Shape& shape : shapes) {
            const CurveSpec spec = curveOfShape(shape);
            QVERIFY(areaOf(Curve(spec).spline()) > 0);
            std::vector<std::size_t> order = allIndices(spec);
            std::rotate(order.begin(), order.begin() + 1, order.end());
            for (const CurveSpec& same : {spec, reversed(spec), withPointsInOrder(spec, order)}) {
                const std::optional<Shape> found = shapeOf(same);
                QVERIFY(found && found->index() == shape.index());
                COMPARE_NEAR(shapeGap(curveOfShape(found.value_or(shape)), spec), 0.0, 1e-12);
            }
            CurveSpec dented = spec;
            dented.points[0].x += 1e-5;
            QVERIFY(!shapeOf(dented) || std::holds_alternative<Circle>(shape));
        }
        QCOMPARE(kindsOf(curveOfShape(shapes[3])), "lala");
        QVERIFY(!shapeOf(plateWithFairEdge()));
        QVERIFY(!shapeOf({.points = {{0, 0}, {4, 0}}, .settings = {.closed = true}, .bulges = {{0, 1}, {1, 0.9}}}));
        VERIFY_ERROR("more than 0", curveOfShape(Circle{{0, 0}, 0}));
    }

    void endsThatMeetBecomeOnePointAndKeepTheShape()
    {
        Random random(31);
        for (int round = 0; round < 100; ++round) {
            CurveSpec open = round % 2 == 0 ? randomMixture(random, 7, false) : CurveSpec{random.walk(7, 60)};
            open.points.back() = open.points.front();
            open.settings.method = round % 4 == 1 ? Method::Akima : round % 8 == 3 ? Method::Linear : Method::Cubic;
            const CurveSpec closed = withClosed(open, true);
            QCOMPARE(closed.points.size(), 6U);
            QVERIFY(Curve(closed).notes().empty());
            COMPARE_NEAR(shapeGap(closed, open), 0.0, 1e-9);
        }
    }

    void aCircleOpensWithoutLosingAHalf()
    {
        const CurveSpec circle{.points = {{0, 0}, {8, 0}}, .settings = {.closed = true}, .bulges = {{0, 1}, {1, 1}}};
        QCOMPARE(kindsOf(withClosed(circle, false)), "aa");
        QVERIFY(withClosed(withClosed(circle, false), true) == circle);
    }

    void openingAndClosingAgainKeepsTheShape()
    {
        Random random(32);
        for (int round = 0; round < 200; ++round) {
            const CurveSpec loop = randomMixture(random, 5, true);
            COMPARE_NEAR(shapeGap(withClosed(withClosed(loop, false), true), loop), 0.0, 1e-9);
        }
    }
};

BATTEN_TEST(SpansTest)

} // namespace batten::test

#include "spans_test.moc"
