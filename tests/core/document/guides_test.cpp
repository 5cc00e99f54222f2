#include "document/guides.h"
#include "document/solved_curve.h"
#include "tests/support/testing.h"

#include <batten/forms.h>

namespace batten::test {

class GuidesTest : public QObject {
    Q_OBJECT

private slots:
    void theCombIsSquareWhereAStripMeetsAnArc()
    {
        const SolvedCurve solved({{{0, 0}, {20, 0}, {40, 10}, {60, 0}}, {.method = Method::Spiro}, {}, {}, {{0, 0.5}}});
        const Path path = toPath(solved.curve()->spline());
        const std::vector<Tooth> teeth = combOf(*solved.curve(), path, SpanTree(path), solved.looseBounds(), {1, 1});
        const auto join = std::ranges::find(teeth.begin() + 1, teeth.end(), false, &Tooth::followsLast);
        QVERIFY(join != teeth.end());
        for (const Tooth& tooth : {join[-1], join[0]})
            COMPARE_NEAR(tooth.root, (Vec2{20, 0}), 1e-4);
        COMPARE_NEAR(distance(join[-1].root, join[-1].tip), distance(join[-2].root, join[-2].tip), 1e-9);
    }

    void aPartOfTheDeBoorPolygonIsPartOfTheWhole()
    {
        for (const bool closed : {false, true}) {
            for (const int degree : {2, 3, 5}) {
                const Curve curve(
                    {Random(1).walk(30), {.method = Method::BSpline, .closed = closed, .degree = degree}});
                const std::span<const Vec2> whole = dynamic_cast<const BSpline<Vec2>&>(curve.spline()).coefficients();
                for (const SpanRange spans : {SpanRange{0, 2}, {12, 3}, {0, curve.spline().spanCount()}}) {
                    const std::vector<Vec2> part = controlPolygons(curve, PolygonKind::DeBoor, spans).at(0).vertices;
                    QVERIFY(part.size() >= spans.count + static_cast<std::size_t>(degree));
                    for (const Vec2 vertex : part)
                        QVERIFY(std::ranges::any_of(whole, [&](Vec2 p) { return distance(p, vertex) < 1e-8; }));
                }
            }
        }
    }

    void theCombOfACirclePointsOutwardEvenly()
    {
        const Curve circle({ellipse(90, 10, 10), {.closed = true}});
        const SpanTree tree(*circle.cubic());
        const Box view = tree.boxes().bounds();
        const std::vector<Tooth> teeth = combOf(circle, *circle.cubic(), tree, view, {0.3, 2});
        QVERIFY(teeth.size() > 150 && teeth.size() < 400);
        for (const Tooth& tooth : teeth)
            COMPARE_NEAR(norm(tooth.tip), 10 + 2 * view.size() / 15, 0.01);
    }
};

BATTEN_TEST(GuidesTest)

} // namespace batten::test

#include "guides_test.moc"
