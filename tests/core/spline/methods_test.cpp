#include "tests/support/testing.h"

#include <batten/forms.h>
#include <batten/interpolation_error.h>
#include <batten/measures.h>

#include <numbers>

namespace batten::test {

class MethodsTest : public QObject {
    Q_OBJECT

    static std::vector<Settings> everyKind()
    {
        std::vector<Settings> all;
        for (const bool closed : {false, true}) {
            for (const MethodInfo& method : methods())
                all.push_back({.method = method.id, .closed = closed});
            for (int degree = 1; degree <= 9; ++degree)
                all.push_back({.method = Method::BSpline, .closed = closed, .degree = degree});
        }
        return all;
    }

    static int promisedContinuity(const Settings& settings)
    {
        const std::map<Method, int> table{{Method::Cubic, 2},
                                          {Method::Linear, 0},
                                          {Method::QuadraticCardinal, 1},
                                          {Method::FourPoint, 0},
                                          {Method::CatmullRom, 1},
                                          {Method::Pchip, 1},
                                          {Method::Akima, 1},
                                          {Method::Hobby, 0},
                                          {Method::Spiro, 2},
                                          {Method::Elastica, 2},
                                          {Method::Smoothing, 2},
                                          {Method::Control, settings.degree - 1},
                                          {Method::BSpline, settings.degree - 1}};
        return table.contains(settings.method) ? table.at(settings.method) : 4;
    }

    static std::vector<double> unevenSites(Random& random, std::size_t count)
    {
        std::vector<double> x{-1};
        while (x.size() < count)
            x.push_back(x.back() + random.between(0.08, 0.25));
        return x;
    }

    static std::vector<double> valuesOf(const std::function<double(double)>& f, std::vector<double> x)
    {
        std::ranges::transform(x, x.begin(), f);
        return x;
    }

    static double errorOnEvenSites(const std::function<double(double)>& f, std::size_t count, const Settings& settings)
    {
        std::vector<double> x(count);
        std::vector<double> midpoints(count - 1);
        for (std::size_t i = 0; i < 2 * count - 1; ++i)
            (i % 2 == 0 ? x : midpoints)[i / 2] = evenlySpaced(-1, 1, i, 2 * count - 1);
        return errorNorms(*fitFunction(x, valuesOf(f, x), settings), f, midpoints).max;
    }

private slots:
    void interpolatingMethodsPassThroughAnyNumberOfPoints()
    {
        Random random(1);
        for (const Settings& settings : everyKind()) {
            for (const std::size_t count : {2U, 3U, 4U, 7U, 13U}) {
                const CurveSpec spec{random.walk(count), settings};
                const Curve curve(spec);
                for (std::size_t i = 0; i < count && infoOf(settings.method).interpolates; ++i)
                    COMPARE_NEAR(curve(curve.parameterOf(i)), spec.points[i], 1e-9);
                if (curve.isLoop())
                    COMPARE_NEAR(curve(curve.sites().back()), curve(curve.sites().front()), 1e-9);
            }
        }
    }

    void derivativesAreContinuousToThePromisedOrder()
    {
        Random random(2);
        for (const Settings& settings : everyKind()) {
            std::vector<Vec2> points = random.walk(14);
            if (infoOf(settings.method).takesCurvature) // These have no solution for the sharp turns that close a walk.
                std::ranges::transform(ellipse(14, 60, 40), points.begin(),
                                       [&](Vec2 p) { return p + random.vector(4); });
            const Curve curve({points, settings});
            const Spline<Vec2>& spline = curve.spline();
            const bool periodic = settings.closed && promisedContinuity(settings) != 4 && curve.isLoop();
            for (std::size_t i = 1; i < spline.spanCount() + (periodic ? 1 : 0); ++i) {
                QVERIFY(spline.continuity(i) >= promisedContinuity(settings));
                for (int order = 0; order <= promisedContinuity(settings); ++order) {
                    const Vec2 before = spline.derivative({i - 1, 1}, order);
                    COMPARE_NEAR(spline.derivative({i % spline.spanCount(), 0}, order), before,
                                 1e-8 * (1 + norm(before)));
                }
            }
        }
    }

    void eachDerivativeIsTheSlopeOfTheOneBefore()
    {
        Random random(3);
        for (const Settings& settings : everyKind()) {
            const Curve curve({random.walk(11), settings});
            const double t = curve.spline().breaks().parameterAt({curve.spline().spanCount() / 2, 0.37});
            for (int order = 0; order < 4; ++order) {
                const Vec2 slope = (curve(t + 1e-4, order) - curve(t - 1e-4, order)) / 2e-4;
                COMPARE_NEAR(curve(t, order + 1), slope, 1e-6 * (1 + norm(slope)));
            }
        }
    }

    void polynomialsOfTheMethodsDegreeAreReproduced()
    {
        Random random(4);
        std::vector<std::pair<Settings, int>> cases{{{.method = Method::Linear}, 1},
                                                    {{.method = Method::Lagrange}, 12},
                                                    {{.method = Method::FourPoint}, 3},
                                                    {{.method = Method::LeastSquares, .degree = 6}, 6},
                                                    {{.method = Method::CatmullRom}, 1},
                                                    {{.method = Method::Pchip}, 1},
                                                    {{.method = Method::Akima}, 1},
                                                    {{.method = Method::Gaussian}, 0},
                                                    {{.method = Method::QuadraticCardinal}, 2}};
        for (int degree = 1; degree <= 9; ++degree)
            cases.push_back({{.method = Method::BSpline, .degree = degree}, degree});
        for (const auto& [settings, degree] : cases) {
            const auto f = [power = degree](double x) {
                return std::pow(x - 0.1, power) + (power > 0 ? 3 * x : 0) - 2;
            };
            const std::vector<double> x = unevenSites(random, 13);
            const auto spline = fitFunction(x, valuesOf(f, x), settings);
            COMPARE_NEAR(errorNorms(*spline, f, std::array{-0.97, -0.3, 0.11, x.back() - 0.01}).max, 0.0, 1e-10);
        }
    }

    void bSplinesMeetAnySplitOfConditions()
    {
        Random random(5);
        for (int degree = 2; degree <= 9; ++degree) {
            for (int round = 0; round < 6; ++round) {
                Settings settings{.method = Method::BSpline, .degree = degree};
                for (int order = 1; order <= degree / 2; ++order) {
                    for (std::vector<EndCondition>* end : {&settings.start, &settings.end}) {
                        if (random.flip() && std::ssize(settings.start) + std::ssize(settings.end) < degree - 1)
                            end->push_back(EndCondition::derivative(order, random.vector(1)));
                    }
                }
                const Curve curve({random.walk(12), settings});
                for (const EndCondition& condition : settings.start)
                    COMPARE_NEAR(curve(0, condition.order), condition.value, 1e-8);
                for (const EndCondition& condition : settings.end)
                    COMPARE_NEAR(curve(curve.sites().back(), condition.order), condition.value, 1e-8);
            }
        }
    }

    void theCubicBSplineIsTheCubicSpline()
    {
        CurveSpec spec{Random(6).walk(30), {.start = {EndCondition::natural()}, .end = {EndCondition::angle(40)}}};
        for (const bool closed : {false, true}) {
            spec.settings.closed = closed;
            CurveSpec other = spec;
            other.settings.method = Method::BSpline;
            COMPARE_NEAR(gapBetween(Curve(spec).spline(), Curve(other).spline()), 0.0, 1e-11);
        }
    }

    void aLoopDoesNotDependOnWhereItStarts()
    {
        for (const Settings& settings : everyKind()) {
            if (!settings.closed || promisedContinuity(settings) == 4 || settings.method == Method::FourPoint)
                continue;
            CurveSpec spec{Random(7).walk(12), settings};
            const Curve first(spec);
            std::rotate(spec.points.begin(), spec.points.begin() + 5, spec.points.end());
            COMPARE_NEAR(Curve(spec)(0.6), first(first.parameterOf(5) + 0.6), 1e-9);
        }
    }

    void theThreeFormsAgree()
    {
        Random random(8);
        for (const Settings& settings : everyKind()) {
            CurveSpec spec{random.walk(10), settings};
            spec.joints[4] = {};
            const Curve curve(spec);
            if (settings.method == Method::Gaussian || infoOf(settings.method).takesCurvature) {
                VERIFY_ERROR("polynomials", toBezier(curve.spline()));
                continue;
            }
            const auto pp = toPiecewisePolynomial(curve.spline());
            const auto bSpline = toBSpline(pp);
            const auto bezier = toBezier(bSpline);
            const auto again = toPiecewisePolynomial(bezier);
            const double size = boundsOf(curve.spline()).size();
            for (int round = 0; round < 30; ++round) {
                const double t = random.between(0, curve.sites().back());
                for (const Spline<Vec2>* form :
                     std::initializer_list<const Spline<Vec2>*>{&pp, &bSpline, &bezier, &again}) {
                    for (const int order : {0, 1, 2})
                        COMPARE_NEAR((*form)(t, order), curve(t, order),
                                     (settings.method == Method::Lagrange ? 1e-7 : 1e-10) * size);
                }
            }
        }
    }

    void basisFunctionsHaveTheirTextbookValues()
    {
        const std::array even{0.0, 2.0, 4.0, 6.0, 8.0};
        COMPARE_NEAR(basisFunction(even, 3, 0, 4), 2.0 / 3, 1e-15);
        COMPARE_NEAR(basisFunction(even, 3, 0, 2, 1), 0.25, 1e-15);
        COMPARE_NEAR(basisFunction(even, 3, 0, 4, 2), -0.5, 1e-15);
        const std::array clamped{0.0, 0.0, 0.0, 1.0, 1.0, 3.5, 4.0, 4.0, 4.0};
        for (const double t : {0.0, 0.4, 1.0, 3.7, 4.0}) {
            double sum = 0;
            for (std::size_t i = 0; i < 6; ++i)
                sum += basisFunction(clamped, 2, i, t);
            COMPARE_NEAR(sum, 1.0, 1e-15);
        }
        const auto cardinal = BSpline<double>::cardinal(3, 10, 0.5, {0, 6, 0, 0, 12});
        QVERIFY(cardinal.breaks().isEven());
        COMPARE_NEAR(cardinal(10), 4.0, 1e-14);
        COMPARE_NEAR(cardinal(11, 1), 12.0, 1e-13);
    }

    void cubicsApproximateAnyCurveWithinTheTolerance()
    {
        Random random(9);
        for (const Settings& settings : everyKind()) {
            const Curve curve({random.walk(11), settings});
            for (const double tolerance : {0.1, 1e-5}) {
                const CubicPath path = toCubicPath(curve.spline(), tolerance);
                for (std::size_t i = 0; i < 700; ++i) {
                    const double t = evenlySpaced(0, curve.sites().back(), i, 700);
                    COMPARE_NEAR(path(t), curve(t), curve.spline().degree().value_or(4) <= 3 ? 1e-11 : tolerance);
                }
            }
        }
    }

    void theNaturalCubicHasTheLeastEnergy()
    {
        Random random(10);
        for (int round = 0; round < 10; ++round) {
            const std::vector<Vec2> points = random.walk(9);
            const double least = bendingEnergyOf(Curve({points}).spline());
            for (const Settings& rival : {Settings{.start = {EndCondition::derivative(2, random.vector(0.1))}},
                                          Settings{.method = Method::BSpline, .degree = 5},
                                          Settings{.method = Method::Lagrange}, Settings{.method = Method::Gaussian}})
                QVERIFY(least < bendingEnergyOf(Curve({points, rival}).spline()));
        }
    }

    void foleyNielsonCommutesWithAffineMapsAndReversal()
    {
        Random random(11);
        for (const bool closed : {false, true, false, true}) {
            CurveSpec spec{random.walk(9), {.parametrization = Parametrization::FoleyNielson, .closed = closed}};
            const Curve curve(spec);
            const auto map = [a = random.vector(9), b = random.vector(2)](Vec2 p) {
                return a * p.x + b * p.y + Vec2{70, -4};
            };
            std::ranges::transform(spec.points, spec.points.begin(), map);
            COMPARE_NEAR(Curve(spec).spline().value({3, 0.3}), map(curve.spline().value({3, 0.3})), 1e-9);
            std::ranges::reverse(spec.points);
            COMPARE_NEAR(Curve(spec).spline().value({4, 0.7}), map(curve.spline().value({3, 0.3})), 1e-9);
        }
    }

    void theCompleteCubicConvergesAtFourthOrder()
    {
        const auto runge = [](double x) { return 1 / (1 + 25 * x * x); };
        const Settings complete{.start = {EndCondition::derivative(1, 50.0 / 676)},
                                .end = {EndCondition::derivative(1, -50.0 / 676)}};
        COMPARE_NEAR(errorOnEvenSites(runge, 11, complete), 0.020529, 1e-6);
        COMPARE_NEAR(errorOnEvenSites(runge, 81, complete), 1.6090e-5, 1e-9);
        COMPARE_NEAR(observedOrder(errorOnEvenSites(runge, 321, complete), 2, errorOnEvenSites(runge, 641, complete), 1)
                         .value_or(0),
                     4.0, 0.02);

        const auto wave = [](double x) { return std::sin(std::numbers::pi * x); };
        for (int degree = 1; degree <= 5; ++degree) {
            const Settings periodic{.method = Method::BSpline, .closed = true, .degree = degree};
            COMPARE_NEAR(observedOrder(errorOnEvenSites(wave, 33, periodic), 2, errorOnEvenSites(wave, 65, periodic), 1)
                             .value_or(0),
                         degree + 2.0 - degree % 2, 0.05); // Even degrees gain an order midway between the sites.
        }
    }

    void localMethodsHaveTheSlopesWorkedOutByHand()
    {
        const std::array x{0.0, 1.0, 3.0, 4.0, 6.0};
        const std::array y{0.0, 2.0, 3.0, 3.0, 9.0}; // The chords' slopes are 2, ½, 0 and 3.
        COMPARE_NEAR((*fitFunction(x, y, {.method = Method::CatmullRom}))(1, 1), 1.5, 1e-15);
        COMPARE_NEAR((*fitFunction(x, y, {.method = Method::Akima}))(3, 1), 1.0 / 3, 1e-15);
        const auto pchip = fitFunction(x, y, {.method = Method::Pchip});
        COMPARE_NEAR((*pchip)(1, 1), 6.0 / 7, 1e-15);
        for (std::size_t i = 0; i < 200; ++i)
            QVERIFY((*pchip)(evenlySpaced(0, 6, i, 200), 1) >= -1e-15);
    }

    void aRidgeShrinksAllButTheConstant()
    {
        // On u = −1, 0, 1 the slope is Σuy / (Σu² + ridge).
        const auto line = fitFunction(std::array{2.0, 4.0, 6.0}, std::array{1.0, 5.0, 3.0},
                                      {.method = Method::LeastSquares, .degree = 1, .ridge = 6});
        COMPARE_NEAR((*line)(4), 3.0, 1e-14);
        COMPARE_NEAR((*line)(6), 3.25, 1e-14);
    }

    void hopelessSystemsSayWhatToChange()
    {
        Random random(12);
        const std::vector<EndCondition> two{EndCondition::derivative(1, {1, 0}), EndCondition::derivative(2, Vec2{})};
        VERIFY_ERROR("fewer points", Curve({random.walk(200), {.method = Method::Lagrange}}));
        VERIFY_ERROR("limit", Curve({random.walk(1001), {.method = Method::Gaussian}}));
        VERIFY_ERROR("Lower sigma", Curve({random.walk(40), {.method = Method::Gaussian, .sigma = 30}}));
        VERIFY_ERROR("more evenly", Curve({random.walk(300), {.method = Method::BSpline, .start = two}}));
        VERIFY_ERROR("at most 2", Curve({random.walk(9), {.method = Method::BSpline, .start = two, .end = two}}));
        VERIFY_ERROR("limits", Curve({random.walk(20), {.method = Method::BSpline, .degree = 10}}));
        QCOMPARE(Curve({random.walk(4), {.method = Method::BSpline, .degree = 7}}).notes(),
                 std::vector<std::string>{"With only 4 points the degree is lowered to 3."});
    }
};

BATTEN_TEST(MethodsTest)

} // namespace batten::test

#include "methods_test.moc"
