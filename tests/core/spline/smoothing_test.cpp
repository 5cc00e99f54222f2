#include "tests/support/shapes.h"

namespace batten::test {

class SmoothingTest : public QObject {
    Q_OBJECT

    static CurveSpec noisySine(std::size_t count, double noise, Vec2 scale = {1, 1})
    {
        Random random(4);
        CurveSpec spec{.settings = {.method = Method::Smoothing, .parametrization = Parametrization::X}};
        for (std::size_t i = 0; i < count; ++i) {
            const double x = random.between(0, 10);
            spec.points.push_back({x * scale.x, (std::sin(x) + random.between(-noise, noise)) * scale.y});
        }
        return sortedByX(spec);
    }

    /// n Σ residual² / (n − Σ shares)², with each share found by moving its point.
    static double scoreOf(CurveSpec spec, double lambda)
    {
        spec = withFrozenParameters(spec);
        spec.settings.smoothing = lambda;
        const Curve curve(spec);
        double squares = 0;
        double freedom = 0;
        for (std::size_t i = 0; i < spec.points.size(); ++i) {
            const Vec2 fitted = curve(spec.parameters[i]);
            squares += dot(fitted - spec.points[i], fitted - spec.points[i]);
            CurveSpec moved = spec;
            moved.points[i].y += 1;
            freedom += 1 - (Curve(moved)(spec.parameters[i]).y - fitted.y);
        }
        return squares / (freedom * freedom);
    }

private slots:
    void threePointsHaveAKnownAnswer()
    {
        // The middle moment is −2 / (2/3 + 6λ), and each residual is λ times the jump in the third derivative.
        const auto f = fitFunction(std::array{0.0, 1.0, 2.0}, std::array{0.0, 1.0, 0.0},
                                   {.method = Method::Smoothing, .smoothing = 1.0 / 18});
        COMPARE_NEAR((*f)(1, 2), -2.0, 1e-13);
        COMPARE_NEAR((*f)(0), 1.0 / 9, 1e-15);
        COMPARE_NEAR((*f)(1), 7.0 / 9, 1e-15);
    }

    void itMeetsTheConditionsOfTheMinimumOpenOrClosed()
    {
        Random random(1);
        for (int round = 0; round < 40; ++round) {
            const bool closed = round % 2 == 1;
            const double lambda = std::pow(10.0, random.between(-3, 5));
            const CurveSpec spec{random.walk(3 + random.below(20)),
                                 {.method = Method::Smoothing, .closed = closed, .smoothing = lambda}};
            const Curve curve(spec);
            const Spline<Vec2>& f = curve.spline();
            for (std::size_t i = 0; i < spec.points.size(); ++i) {
                const auto beside = [&](bool after, int order) {
                    const std::size_t span = after ? i : (i + f.spanCount() - 1) % f.spanCount();
                    return !closed && i == (after ? f.spanCount() : 0) ? Vec2{}
                                                                       : f.derivative({span, after ? 0.0 : 1.0}, order);
                };
                COMPARE_NEAR(beside(true, 2), beside(false, 2), 1e-9);
                COMPARE_NEAR(spec.points[i] - curve(curve.parameterOf(i)),
                             lambda * (beside(true, 3) - beside(false, 3)), 1e-9 * (1 + lambda));
            }
        }
    }

    void itRunsFromInterpolationToAStraightLine()
    {
        CurveSpec spec = noisySine(30, 0.2);
        spec.settings.smoothing = 0;
        QCOMPARE(
            gapBetween(Curve(spec).spline(), Curve({spec.points, {.parametrization = Parametrization::X}}).spline()),
            0.0);
        spec.settings.smoothing = 1e300;
        const Curve line(
            {spec.points, {.method = Method::LeastSquares, .parametrization = Parametrization::X, .degree = 1}});
        for (const double x : {1.0, 9.0})
            COMPARE_NEAR(Curve(spec)(x), line(x), 1e-12);
        spec.settings.smoothing = -1;
        VERIFY_ERROR("outside the limits", Curve{spec});
    }

    void theChosenLambdaMinimisesCrossValidation()
    {
        Random random(2);
        CurveSpec loop{ellipse(40, 30, 20), {.method = Method::Smoothing, .closed = true}};
        for (Vec2& point : loop.points)
            point += random.vector(1);
        CurveSpec open = loop;
        open.settings.closed = false;
        for (const CurveSpec& spec : {open, loop}) {
            const double chosen = Curve(spec).smoothing().value_or(0);
            for (const double factor : {0.01, 0.9, 1.1, 100.0})
                QVERIFY(scoreOf(spec, chosen) < scoreOf(spec, chosen * factor));
        }
    }

    void itKeepsItsDigitsOnManyUnevenPointsAtAnyScale()
    {
        for (const Vec2 scale : {Vec2{1, 1}, Vec2{1e-9, 1e7}}) {
            const Curve curve(noisySine(30'000, 0.3, scale));
            for (int x = 1; x < 10; ++x)
                COMPARE_NEAR(curve(x * scale.x).y / scale.y, std::sin(x), 0.015);
        }
    }

    void aFarPointDoesNotHideTheDetailOfTheRest()
    {
        CurveSpec spec = noisySine(100, 0.1);
        spec.points.push_back({1e4, 0});
        COMPARE_NEAR(Curve(spec)(5).y, std::sin(5), 0.06);
    }

    void scalingACurveScalesItsLambda()
    {
        const CurveSpec spec{Random(3).walk(12), {.method = Method::Smoothing, .smoothing = 40}};
        COMPARE_NEAR(Curve(transformed(spec, Affine::scaling(9, 9))).spline().value({4, 0.3}),
                     9 * Curve(spec).spline().value({4, 0.3}), 1e-10);
    }
};

BATTEN_TEST(SmoothingTest)

} // namespace batten::test

#include "smoothing_test.moc"
