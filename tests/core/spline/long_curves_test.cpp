#include "tests/support/testing.h"

namespace batten::test {

class LongCurvesTest : public QObject {
    Q_OBJECT

    /// Steps that differ a hundred million times, in rows that grow, which is where a change dies away slowest.
    static CurveSpec wildCurve(Random& random, std::size_t count)
    {
        CurveSpec spec{{Vec2{}}, {.parametrization = Parametrization::Given, .closingStep = 1}, {0}};
        for (double step = 1; spec.points.size() < count; step = step > 1e4 ? 1e-4 : step * random.between(0.5, 3)) {
            spec.points.push_back(spec.points.back() + random.vector(step));
            spec.parameters.push_back(spec.parameters.back() + step);
        }
        return spec;
    }

private slots:
    void manyValuesEqualSingleOnesInAnyOrderAndToAnyDerivative()
    {
        Random random(5);
        for (const Method method : {Method::Cubic, Method::Linear}) {
            const Curve curve({random.walk(300), {.method = method}});
            std::vector<double> t = curve.sites().values();
            for (int i = 0; i < 2000; ++i)
                t.push_back(random.between(-1, curve.sites().back() + 1));
            for (const bool sorts : {false, true}) {
                if (sorts)
                    std::ranges::sort(t);
                std::vector<Vec2> values(t.size());
                for (int order = 0; order <= 4; ++order) {
                    curve.spline().evaluate(t, values, order);
                    for (std::size_t i = 0; i < t.size(); ++i)
                        COMPARE_NEAR(values[i], curve(t[i], order), order > curve.spline().degree() ? 0 : 1e-10);
                }
            }
        }
    }

    void aLongCubicEqualsShortOnesOverTheSamePoints()
    {
        Random random(1);
        for (const std::size_t count : {8176U, 8177U, 8178U, 17'001U}) {
            for (const bool closed : {false, true}) {
                CurveSpec spec = closed ? CurveSpec{random.walk(count), {.closed = true}} : wildCurve(random, count);
                spec.settings.start = {EndCondition::notAKnot()};
                spec.settings.end = {EndCondition::derivative(1, {2, 3})};
                const Curve whole(spec);
                for (std::size_t first = 0; first < count; first += 1000) {
                    const std::size_t from = closed ? first + count - 200 : first - std::min<std::size_t>(first, 200);
                    const std::size_t end = closed ? from + 1400 : std::min(first + 1200, count);
                    CurveSpec part{.settings = spec.settings};
                    part.settings.closed = false;
                    for (std::size_t i = from; i < end; ++i) {
                        part.points.push_back(spec.points[i % count]);
                        part.parameters.push_back(closed ? 0 : spec.parameters[i]);
                    }
                    const Curve plain(part);
                    for (std::size_t i = first; i < std::min(first + 1000, whole.sites().spanCount()); ++i) {
                        const Handles<Vec2> wanted = plain.cubic()->handles()[(i + count - from % count) % count];
                        const double rounding = 2e-13 * (norm(wanted.leaving) + norm(wanted.arriving));
                        COMPARE_NEAR(whole.cubic()->handles()[i].leaving, wanted.leaving, rounding);
                        COMPARE_NEAR(whole.cubic()->handles()[i].arriving, wanted.arriving, rounding);
                    }
                }
            }
        }
    }

    void aLongFunctionReproducesACubicOnBothSidesOfACorner()
    {
        const auto f = [](double x) { return std::abs(x) * (x * x - 3 * x + 1); };
        CurveSpec spec{.settings = {.parametrization = Parametrization::X,
                                    .start = {EndCondition::notAKnot()},
                                    .end = {EndCondition::notAKnot()}}};
        for (int i = -9000; i <= 9000; ++i)
            spec.points.push_back({i * 1e-3, f(i * 1e-3)});
        spec.joints[9000] = {Joint::Kind::Corner, Vec2{-1, 1}, Vec2{1, 1}};
        const Curve curve(spec);
        Random random(2);
        for (int round = 0; round < 2000; ++round) {
            const double x = random.between(-9, 9);
            COMPARE_NEAR(curve(x).y, f(x), 1e-12);
        }
    }

    void badInputIsNamedWhereverItLies()
    {
        for (const std::size_t point : {0U, 8U, 1024U, 5000U, 9998U, 9999U}) {
            CurveSpec spec{Random(3).walk(10'000)};
            spec.points[point].y = std::nan("");
            VERIFY_ERROR(QString("point %1 is not a number").arg(point + 1), Curve{spec});
        }
        std::vector<double> x(10'000);
        std::vector<double> y(10'000);
        std::iota(x.begin(), x.end(), -5000.0);
        x[5001] = 1e-250;
        y[5001] = 1e100;
        VERIFY_ERROR("limit of numbers", fitFunction(x, y));
        x[5001] = 0;
        VERIFY_ERROR("at point 5002", fitFunction(x, y));
    }

    void everyWayToFindASpanAgreesWithASearch()
    {
        Random random(4);
        for (const std::size_t count : {2U, 32U, 33U, 34U, 65U, 3000U}) {
            CurveSpec spec = wildCurve(random, count);
            for (const Parametrization kind : {Parametrization::Given, Parametrization::Chordal}) {
                spec.settings.parametrization = kind;
                const Curve curve(spec);
                const std::vector<double> sites = curve.sites().values();
                std::vector<double> t = sites;
                for (int i = 0; i < 500; ++i) {
                    const double site = sites[random.below(count)];
                    t.insert(t.end(), {site, std::nextafter(site, -1), random.between(-0.1, 1.1) * sites.back()});
                }
                std::vector<Vec2> slopes(t.size());
                curve.spline().evaluate(t, slopes, 1);
                for (std::size_t i = 0; i < t.size(); ++i) {
                    const auto span = std::upper_bound(sites.begin() + 1, sites.end() - 1, t[i]) - sites.begin() - 1;
                    QCOMPARE(curve.sites().locate(t[i]).span, static_cast<std::size_t>(span));
                    QCOMPARE(slopes[i], curve(t[i], 1));
                }
                QVERIFY(!isFinite(curve(std::nan(""))) && curve.sites().locate(-HUGE_VAL).span == 0);
            }
        }
    }
};

BATTEN_TEST(LongCurvesTest)

} // namespace batten::test

#include "long_curves_test.moc"
