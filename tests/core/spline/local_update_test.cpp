#include "tests/support/testing.h"

#include <batten/path.h>

namespace batten::test {

class LocalUpdateTest : public QObject {
    Q_OBJECT

    /// Changes one point of `spec` in some way, and returns which.
    static std::size_t disturb(CurveSpec& spec, Random& random)
    {
        const std::size_t count = spec.points.size();
        const std::size_t point = random.below(3) == 0 ? (count - 3 + random.below(6)) % count : random.below(count);
        if (isGraph(spec.settings))
            spec.points[point].y += point == 0 || point + 1 == count ? 0 : random.between(-50, 50);
        else if (random.below(5) == 0)
            spec.joints[point] = {Joint::Kind::Corner, random.vector(9), {}};
        else
            spec.points[point] += random.vector(50);
        if (point == 0)
            spec.settings.start = {EndCondition::derivative(2, random.vector(1))};
        return point;
    }

    static CurveSpec longCurve(Random& random, const Settings& settings)
    {
        CurveSpec spec{random.walk(1500), settings};
        double t = 0;
        for (Vec2& point : spec.points) {
            spec.parameters.push_back(t += std::exp(random.between(-2, 2)));
            point.x = isGraph(settings) ? t : point.x;
        }
        spec.settings.closingStep = 2;
        if (isGraph(settings))
            spec.points.back().y = spec.points.front().y;
        return spec;
    }

private slots:
    void anAlmostRepeatedPointIsNamedForAsLongAsItIsThere()
    {
        CurveSpec spec{ellipse(2000, 30, 20), {.closed = true}};
        const std::vector<Vec2> smooth = spec.points;
        Curve curve(spec);
        const Curve before = curve;
        for (const auto& [point, isNear] :
             {std::pair<std::size_t, bool>{1999, true}, {700, true}, {1999, false}, {700, false}}) {
            spec.points[point] = isNear ? smooth[(point + 1) % 2000] + Vec2{1e-4, 0} : smooth[point];
            QVERIFY(curve.update(spec, point, point));
            QCOMPARE(curve.notes(), Curve(spec).notes());
            QCOMPARE(curve.notes().size(), point == 700 && !isNear ? 0U : 1U);
            if (point == 1999 && isNear)
                QVERIFY(toQString(curve.notes()[0]).contains("point 2000, which almost repeats point 1."));
        }
        QVERIFY(before.notes().empty());
    }

    void anySequenceOfUpdatesEqualsTheFullSolve()
    {
        Random random(1);
        for (const ParametrizationInfo& parametrization : parametrizations()) {
            if (parametrization.id == Parametrization::FoleyNielson)
                continue; // It holds its metric.
            for (const bool closed : {false, true}) {
                CurveSpec spec = longCurve(random, {.parametrization = parametrization.id, .closed = closed});
                Curve curve(spec);
                int local = 0;
                for (int round = 0; round < 60; ++round) {
                    const std::size_t point = disturb(spec, random);
                    if (curve.update(spec, point, point))
                        ++local;
                    else
                        curve = Curve(spec);
                }
                const Curve full(spec);
                QVERIFY(local >= 20);
                COMPARE_NEAR(gapBetween(curve.spline(), full.spline()), 0.0, 1e-12 * Box::around(spec.points).size());
                QVERIFY(curve.sites().values() == full.sites().values());
            }
        }
    }

    void everyMethodWhoseInfluenceDecaysFollowsLocally()
    {
        Random random(5);
        std::vector<Settings> all{{.method = Method::QuadraticCardinal},
                                  {.method = Method::FourPoint},
                                  {.method = Method::Smoothing, .smoothing = 30},
                                  {.method = Method::BSpline, .parametrization = Parametrization::X, .degree = 5},
                                  {.method = Method::BSpline,
                                   .start = {EndCondition::derivative(1, {1, 2}), EndCondition::derivative(2, {})},
                                   .degree = 5}};
        for (const int degree : {1, 2, 3, 4, 7})
            all.insert(all.end(),
                       {{.method = Method::BSpline, .degree = degree}, {.method = Method::Control, .degree = degree}});
        for (Settings& settings : all) {
            for (const int kind : {0, 1, 2}) {
                settings.closed = kind == 1;
                CurveSpec spec = longCurve(random, settings);
                if (kind == 2 && infoOf(settings.method).interpolates && !isGraph(settings) && settings.start.empty() &&
                    settings.degree % 2 == 1)
                    spec.bulges = {{300, 0.3}, {900, 0}};
                Curve curve(spec);
                int local = 0;
                for (std::size_t round = 0; round < 16; ++round) {
                    const std::size_t point =
                        round < 5 ? std::array{1U, 1498U, 301U, 899U, 40U}[round] : 1 + random.below(1498);
                    spec.points[point] += stretched(random.vector(1), 30) * 0.05;
                    const Curve before = curve;
                    const Vec2 old = before.spline().value({before.spline().spanCount() * point / 1500, 0.5});
                    local += curve.update(spec, point, point) ? 1 : (curve = Curve(spec), 0);
                    QCOMPARE(before.spline().value({before.spline().spanCount() * point / 1500, 0.5}), old);
                    if (round % 5 != 0)
                        continue;
                    const Curve full(spec);
                    COMPARE_NEAR(gapBetween(curve.spline(), full.spline()), 0.0, 1e-7);
                    COMPARE_NEAR(curve(curve.parameterOf(point)), full(full.parameterOf(point)), 1e-7);
                    QCOMPARE(curve.spline().continuity(0), full.spline().continuity(0));
                }
                QVERIFY2(local >= 9, qPrintable(QString("%1 %2 %3: %4")
                                                    .arg(infoOf(settings.method).name.data())
                                                    .arg(settings.degree)
                                                    .arg(kind)
                                                    .arg(local)));
            }
        }
    }

    void linesAndArcsThatComeAndGoLeaveNothingStale()
    {
        for (const Method method : {Method::QuadraticCardinal, Method::FourPoint, Method::BSpline, Method::Control}) {
            CurveSpec spec{Random(7).walk(1000), {.method = method}};
            Curve curve(spec);
            for (const std::optional<double> bulge : {std::optional(0.0), {1.0}, {0.5}, {}}) {
                spec.bulges = bulge ? Bulges{{500, *bulge}} : Bulges();
                const Curve full(spec);
                curve = curve.update(spec, 500, 501) ? curve : full;
                QCOMPARE(curve.notes(), full.notes());
                COMPARE_NEAR(gapBetween(toPath(curve.spline()), toPath(full.spline())), 0.0, 1e-6);
            }
        }
    }

    void aPointThatWasMergedElsewhereDoesNotCostAFullSolve()
    {
        CurveSpec spec{Random(6).walk(2000)};
        const double size = Box::around(spec.points).size();
        spec.points[100] = spec.points[99] + Vec2{5e-13 * size, 0};
        Curve curve(spec);
        spec.points[1500] += {30, 40};
        QVERIFY(curve.update(spec, 1500, 1500));
        COMPARE_NEAR(gapBetween(curve.spline(), Curve(spec).spline()), 0.0, 1e-10);

        // Here only one far point makes the curve so large that the two count as one.
        spec.points[100].x += 1e-9 * size;
        const Vec2 home = std::exchange(spec.points[1500], {1e4 * size, 0});
        curve = Curve(spec);
        spec.points[1500] = home;
        QVERIFY(curve.siteOf(100) == 99 && !curve.update(spec, 1500, 1500));
        VERIFY_ERROR("no such points", curve.update(spec, 1500, 2000));
    }

    void theWorkDoesNotGrowWithTheCurve()
    {
        CurveSpec spec{Random(2).walk(50'000), {.closed = true}};
        spec.points.push_back(spec.points[0]);
        spec.points[100] = spec.points[99];
        Curve curve(spec);
        spec.points[20'000] += {30, 40};
        const SpanRange changed = curve.update(spec, 20'000, 20'000).value_or(SpanRange{});
        QVERIFY(changed.count > 0 && changed.count <= 256);
        COMPARE_NEAR(gapBetween(curve.spline(), Curve(spec).spline()), 0.0, 1e-10);
    }

    void aCopyIsLeftAlone()
    {
        CurveSpec spec{Random(3).walk(1000)};
        Curve curve(spec);
        const Curve copy = curve;
        const Vec2 old = std::exchange(spec.points[500], {});
        QVERIFY(curve.update(spec, 500, 500));
        QCOMPARE(copy.cubic()->points()[500], old);
        QCOMPARE(curve.cubic()->points()[500], Vec2{});
    }

    void mergingOrPartingPointsNeedsAFullSolve()
    {
        CurveSpec spec{Random(4).walk(1000)};
        Curve curve(spec);
        spec.points[500] = spec.points[501];
        QVERIFY(!curve.update(spec, 500, 500));
        curve = Curve(spec);
        spec.points[500] += {1, 1};
        QVERIFY(!curve.update(spec, 500, 500));
    }
};

BATTEN_TEST(LocalUpdateTest)

} // namespace batten::test

#include "local_update_test.moc"
