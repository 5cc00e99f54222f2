#include "tests/support/testing.h"

#include <batten/measures.h>
#include <batten/span_tree.h>

namespace batten::test {

class SpanTreeTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheNearestPointThatBruteForceFinds()
    {
        Random random(1);
        const Curve curve({random.walk(60)});
        const CubicPath& path = *curve.cubic();
        const SpanTree tree(path);
        for (int round = 0; round < 40; ++round) {
            const Vec2 p = path.points()[random.below(60)] + random.vector(20);
            double best = HUGE_VAL;
            for (std::size_t i = 0; i < 20'000; ++i)
                best = std::min(best, distance(path(evenlySpaced(0, path.breaks().back(), i, 20'000)), p));
            const double found = tree.nearest(path, p, HUGE_VAL).value_or(NearestPoint{}).distance;
            QVERIFY(found <= best + 1e-12 && found > best - 0.02);
            QVERIFY(!tree.nearest(path, p, 0.99 * found));
        }
        QCOMPARE(tree.tightBounds(path), boundsOf(path));
    }

    void flatteningKeepsItsToleranceWithFewSegments()
    {
        for (const std::size_t count : {200U, 50'000U}) {
            const Curve circle({ellipse(count, 100, 100), {.closed = true}});
            const SpanTree tree(*circle.cubic());
            for (const double tolerance : {1.0, 0.03, 0.001}) {
                double length = 0;
                double sag = 0;
                int segments = 0;
                tree.flatten(*circle.cubic(), tree.boxes().bounds(), tolerance, [&](Vec2 from, Vec2 to) {
                    length += distance(from, to);
                    sag = worseOf(sag, 100 - norm((from + to) / 2));
                    ++segments;
                });
                QVERIFY(sag <= tolerance && length > 625);
                QVERIFY(segments < 3 * 628 / std::sqrt(800 * tolerance)); // Three times the fewest possible.
            }
        }
    }

    void aRefittedTreeIsAsGoodAsANewOne()
    {
        CurveSpec spec{ellipse(2000, 100, 50), {.closed = true}};
        Curve curve(spec);
        SpanTree tree(*curve.cubic());
        spec.points[1998] = {300, 0};
        tree.refit(*curve.cubic(), curve.update(spec, 1998, 1998).value_or(SpanRange{}));
        const SpanTree fresh(*curve.cubic());
        QVERIFY(fresh.boxes().bounds().max.x >= 300);
        QCOMPARE(tree.boxes().bounds(), fresh.boxes().bounds());
        QCOMPARE(tree.sag(tree.boxes().root()), fresh.sag(fresh.boxes().root()));
    }

    void theNearestPointIsFoundInTheTightestTurn()
    {
        Random random(8);
        for (int round = 0; round < 3000; ++round) {
            const std::vector<Vec2> p = random.walk(4, 10);
            const Bezier turn{p[0], round % 3 == 0 ? p[0] : p[2], p[1], round % 5 == 0 ? p[1] : p[3]};
            const Vec2 point = turn.at(random.between(0, 1));
            COMPARE_NEAR(turn.at(turn.nearestTo(point)), point, 1e-11);
        }
    }
};

BATTEN_TEST(SpanTreeTest)

} // namespace batten::test

#include "span_tree_test.moc"
