#include "tests/support/regions.h"

namespace batten::test {

class RegionsTest : public QObject {
    Q_OBJECT

    static std::vector<Outline> of(const std::vector<CurveSpec>& first, Combination how,
                                   const std::vector<CurveSpec>& second = {})
    {
        return combined(first, second, how);
    }

    /// By how much area(A ∪ B) + area(A ∩ B) = area(A) + area(B) and area(A − B) = area(A) − area(A ∩ B) fail.
    static double imbalanceOf(const std::vector<CurveSpec>& a, const std::vector<CurveSpec>& b)
    {
        const double both = areaOfOutlines(of(a, Combination::Intersection, b));
        const double first = areaOfOutlines(of(a, Combination::Union));
        return std::abs(areaOfOutlines(of(a, Combination::Union, b)) + both - first -
                        areaOfOutlines(of(b, Combination::Union))) +
               std::abs(areaOfOutlines(of(a, Combination::Difference, b)) + both - first);
    }

private slots:
    void holesLieInAnOddNumberOfOutlines()
    {
        const std::vector curves{disc(30, 20, 4),    box(0, 0, 60, 40),    reversed(disc(30, 20, 12)),
                                 box(70, 0, 80, 30), line({1, 1}, {5, 5}), disc(58, 38, 5),
                                 disc(5, 20, 5)};
        QCOMPARE(depthsAmong(curves), (std::vector<std::size_t>{2, 0, 1, 0, 0, 0, 1}));
        QCOMPARE(depthsAmong(std::vector{box(0, 0, 9, 9), box(3, 0, 12, 9), disc(6, 4, 1), box(0, 0, 9, 9)}),
                 (std::vector<std::size_t>{0, 0, 1, 0}));
        std::vector<CurveSpec> rings;
        for (int radius = 1; radius < 200; ++radius)
            rings.push_back(disc(0, 0, radius));
        VERIFY_ERROR("limit of 150", depthsAmong(rings));
    }

    void sharedEdgesLeaveNoPointsBehind()
    {
        const std::vector<Outline> wider = of({box(0, 0, 40, 40)}, Combination::Union, {box(40, 0, 60, 40)});
        QCOMPARE(wider.size(), 1U);
        QCOMPARE(wider[0].spec.points.size(), 4U);
        QCOMPARE(areaOfOutlines(wider), 2400.0);
        const std::vector<Outline> notched = of({box(0, 0, 40, 40)}, Combination::Difference, {box(10, 30, 16, 40)});
        QCOMPARE(notched.at(0).spec.points.size(), 8U);
        QVERIFY(std::ranges::all_of(notched[0].spec.points, [](Vec2 p) {
            return p == Vec2{std::round(p.x), std::round(p.y)};
        }));
        QVERIFY(of({box(0, 0, 4, 4)}, Combination::Intersection, {box(4, 0, 8, 4)}).empty());
    }

    void whatIsNotCutComesBackAsItWas()
    {
        Random random(1);
        CurveSpec quintic = blob(random, {});
        quintic.settings.method = Method::BSpline;
        quintic.settings.degree = 5;
        const std::vector<Outline> holed = of({quintic}, Combination::Difference, {disc(0, 0, 5)});
        QVERIFY(holed.size() == 2 && holed[0].spec == quintic && holed[1].spec == disc(0, 0, 5) && holed[1].isHole);
        QVERIFY(of({quintic}, Combination::Union, {quintic}).at(0).spec == quintic);
        QVERIFY(of({quintic}, Combination::Difference, {quintic}).empty());
        QVERIFY(of({disc(20, 20, 20)}, Combination::Union, {box(0, 0, 40, 40)}).at(0).spec == box(0, 0, 40, 40));
    }

    void piecesThatOnlyTouchAreLoopsOfTheirOwn()
    {
        QCOMPARE(of({box(0, 0, 4, 4)}, Combination::Union, {box(4, 4, 8, 8)}).size(), 2U);
        const std::vector<Outline> corners = of({box(0, 0, 4, 4)}, Combination::Difference, {disc(2, 2, 2)});
        QCOMPARE(corners.size(), 4U);
        COMPARE_NEAR(areaOfOutlines(corners), 16 - 4 * std::numbers::pi, 1e-13);
        QCOMPARE(of({box(0, 0, 9, 9)}, Combination::Difference, {disc(4, 2, 2)}).at(1).spec.points,
                 disc(4, 2, 2).points);
    }

    void aNotchedSplineKeepsItsShapeAndItsSmoothPoints()
    {
        const CurveSpec oval{ellipse(12, 50, 30), {.closed = true}};
        const CurveSpec notched = of({oval}, Combination::Difference, {box(7, 20, 13, 40), disc(-50, 0, 6)}).at(0).spec;
        QCOMPARE(kindsOf(notched).count(u'l'), 3);
        QCOMPARE(notched.joints.size(), 4U);
        const Curve curve(notched);
        std::vector<Vec2> samples;
        for (std::size_t span = 0; span < spanCountOf(notched); ++span) {
            if (kindOfSpan(notched, span) == SpanKind::Free)
                samples.insert(samples.end(), {curve.spline().value({span, 0.3}), curve.spline().value({span, 0.8})});
        }
        QCOMPARE(samples.size(), 26U);
        COMPARE_NEAR(largestDistance(Curve(oval).spline(), samples), 0.0, 1e-12);
        QVERIFY(areaOf(curve.spline()) > 0);
    }

    void areasAddUpOnRandomSplines()
    {
        Random random(2);
        for (int round = 0; round < 60; ++round) {
            const CurveSpec a = round % 3 == 0 ? randomMixture(random, 7, true) : blob(random, {});
            COMPARE_NEAR(imbalanceOf({a}, {blob(random, random.vector(30)), disc(0, 0, 9)}), 0.0, 1e-8);
        }
    }

    void areasAddUpOnACoarseGrid()
    {
        Random random(3);
        for (int round = 0; round < 300; ++round) {
            std::vector<CurveSpec> a{shapeOnGrid(random), shapeOnGrid(random)};
            std::vector<CurveSpec> b{shapeOnGrid(random), round % 4 == 0 ? a[0] : shapeOnGrid(random)};
            const Affine map = Affine::translation(random.vector(round % 3 * 500)) *
                               Affine::rotation(round % 2 * random.between(0, 90));
            for (CurveSpec* spec : {a.data(), &a[1], b.data(), &b[1]})
                *spec = transformed(*spec, map);
            COMPARE_NEAR(imbalanceOf(a, b), 0.0, 1e-6);
        }
    }

    void nearlyTheSameCurvesLeaveSliversOrNothing()
    {
        Random random(4);
        for (int round = 0; round < 40; ++round) {
            const CurveSpec a = round % 2 == 0 ? blob(random, {}) : plateWithFairEdge();
            const CurveSpec b =
                transformed(a, Affine::translation(random.vector(std::pow(10, random.between(-9, -3)))));
            COMPARE_NEAR(imbalanceOf({a}, {b}), 0.0, 5e-3);
            COMPARE_NEAR(areaOfOutlines(of({a}, Combination::Union, {b})), areaOf(Curve(a).spline()), 0.3);
        }
    }

    void sizeAndPlaceDoNotMatter()
    {
        const double lens = 8 * std::numbers::pi / 3 - 2 * std::sqrt(3);
        for (const auto& [scale, origin] : {std::pair{1e-9, Vec2{}}, {1e30, {}}, {1, {512000, 5412000}}}) {
            const CurveSpec left = disc(origin.x, origin.y, 2 * scale);
            const CurveSpec right = disc(origin.x + 2 * scale, origin.y, 2 * scale);
            COMPARE_NEAR(areaOfOutlines(of({left}, Combination::Intersection, {right})) / scale / scale, lens, 1e-8);
        }
    }
};

BATTEN_TEST(RegionsTest)

} // namespace batten::test

#include "regions_test.moc"
