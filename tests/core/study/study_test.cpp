#include "study/study.h"
#include "tests/support/testing.h"

#include <numbers>

namespace batten::test {

class StudyTest : public QObject {
    Q_OBJECT

private slots:
    void rungesTableHasThePublishedErrors()
    {
        Study study{.formula = "1/(1+25*x^2)", .from = -1};
        study.counts = {6, 11, 21, 41, 81};
        study.start = study.end = QStringList{"d1"};
        const StudyResult result = runStudy(study);
        const std::array expected{0.42171, 0.020529, 3.1689e-3, 2.7536e-4, 1.6090e-5};
        for (std::size_t i = 0; i < expected.size(); ++i)
            COMPARE_NEAR(result.rows[i].midpoint / expected[i], 1.0, 5e-5);
        QVERIFY(!result.rows[0].order);
        COMPARE_NEAR(result.rows[4].order.value_or(0), 4.1, 0.05);
        QVERIFY(csvOf(result).startsWith("count,h,max,l1,l2,midpoint,order\n6,0.4,0.4217"));
    }

    void theNormsOfAChordAreTheirIntegrals()
    {
        const ErrorNorms norms = runStudy({.formula = "x**2", .to = 2, .counts = {2}}).rows[0].norms;
        COMPARE_NEAR(norms.max, 1.0, 1e-14);
        COMPARE_NEAR(norms.l1, 4.0 / 3, 2e-4);
        COMPARE_NEAR(norms.l2, std::sqrt(16.0 / 15), 1e-4);
    }

    void chebyshevNodesTameThePolynomial()
    {
        Study study{.formula = "1/(1+25*x^2)", .from = -1, .counts = {21}, .settings = {.method = Method::Lagrange}};
        QVERIFY(runStudy(study).rows[0].norms.max > 50);
        study.nodes = Nodes::Chebyshev;
        study.counts = {301};
        QVERIFY(runStudy(study).rows[0].norms.max < 1e-13);
    }

    void derivativesComeFromInsideTheInterval()
    {
        COMPARE_NEAR(Formula("exp(2*x)", "x").derivative(1, 1, 0), 2 * std::exp(2.0), 1e-9);
        COMPARE_NEAR(Formula("sin(40*x)", "x").derivative(2, 1, 9), -1600 * std::sin(40.0), 1e-4);
        COMPARE_NEAR(Formula("abs(x)", "x").derivative(1, 0, 1), 1.0, 1e-12);
        VERIFY_ERROR("x = 0", Formula("sqrt(x)", "x").derivative(1, 0, 1));
    }

    void mistakesAreNamedWithTheirPosition()
    {
        VERIFY_ERROR("position 6: Missing parenthesis", Formula("sin(x", "x"));
        VERIFY_ERROR("position 5", Formula("1 + y", "x"));
        VERIFY_ERROR("position 2", Formula("1,5*x", "x"));
        VERIFY_ERROR("position 2", Formula("x=3", "x"));
        VERIFY_ERROR("not finite at x = 0.", runStudy({.formula = "1/x", .from = -1, .counts = {4}}));
        VERIFY_ERROR("end after", runStudy({.formula = "x", .from = 2, .counts = {4}}));
        VERIFY_ERROR("limit", readCounts("5, 1e9"));
        QCOMPARE(evaluateConstant("-2*PI"), -2 * std::numbers::pi);
    }

    void aFormulaThatReturnsToItsStartMakesALoop()
    {
        const Curve circle(curveFromFormula("cos(t)", "sin(t)", 0, 2 * std::numbers::pi, 41, Nodes::Even));
        QVERIFY(circle.isLoop());
        COMPARE_NEAR(circle(6.2), (Vec2{std::cos(6.2), std::sin(6.2)}), 1e-5);
        COMPARE_NEAR(Curve(curveFromFormula({}, "x^3", -1, 2, 5, Nodes::Chebyshev))(1.5), (Vec2{1.5, 3.375}), 1e-13);
    }
};

BATTEN_TEST(StudyTest)

} // namespace batten::test

#include "study_test.moc"
