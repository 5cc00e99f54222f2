#pragma once

#include <QCoreApplication>

#include <memory>

namespace batten {

/// A function of one variable, as typed. It knows pi and e, and muParser's functions and operators.
class Formula {
    Q_DECLARE_TR_FUNCTIONS(Formula)

public:
    /// Throws an Error that names the position of a mistake. `variable` may be empty.
    Formula(const QString& text, const QString& variable);
    Formula(const Formula&) = delete;
    Formula& operator=(const Formula&) = delete;
    ~Formula();

    /// Throws an Error that names `at` if the value there is not finite.
    double operator()(double at) const;
    /// Found numerically, from the values between `at` and `toward` only.
    double derivative(int order, double at, double toward) const;

private:
    struct Parser;

    QString m_text;
    QString m_variable;
    std::unique_ptr<Parser> m_parser;
};

/// The value of a formula without a variable, such as `2*pi`. A number may have a decimal comma.
double evaluateConstant(const QString& text);

} // namespace batten
