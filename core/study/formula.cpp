#include "study/formula.h"

#include "document/text.h"
#include "formats/text/numbers.h"

#include <batten/curve_spec.h>

#include <QRegularExpression>

#include <muParser.h>
#include <numbers>

namespace batten {
namespace {

/// Neville's table on ever shorter steps (Ridders' method). Returns the best value and an estimate of its error.
template <class Quotient>
std::pair<double, double> extrapolateToZero(Quotient quotient, double step)
{
    constexpr double shrink = 1.6;
    std::pair best{0.0, HUGE_VAL};
    std::vector<double> previous;
    for (int row = 0; row < 14; ++row) {
        std::vector<double> current{quotient(step)};
        step /= shrink;
        for (std::size_t column = 0; column < previous.size(); ++column) {
            const double last = current.back();
            const double next = last + (last - previous[column]) / (std::pow(shrink, column + 1) - 1);
            const double error = std::max(std::abs(next - last), std::abs(next - previous[column]));
            best = column > 1 && error < best.second ? std::pair{next, error} : best;
            current.push_back(next);
        }
        previous = std::move(current);
    }
    return best;
}

} // namespace

struct Formula::Parser {
    mu::Parser parser;
    double variable = 0;
};

Formula::Formula(const QString& text, const QString& variable)
    : m_text(text), m_variable(variable), m_parser(std::make_unique<Parser>())
{
    const auto failAt = [&](qsizetype index, const QString& reason) {
        fail(tr("'%2' has a mistake at position %1: %3.").arg(std::min(index + 1, text.size() + 1)).arg(text, reason));
    };
    if (text.trimmed().isEmpty())
        fail(tr("A formula is missing."));
    const QString plain =
        text.toLower().replace("**", "^ ").replace(u'−', u'-').replace(u'·', u'*').replace(u'×', u'*');
    static const QRegularExpression foreign(R"([^ -~\t]|"|(?<![<>=!])=(?!=))");
    if (const qsizetype index = plain.indexOf(foreign); index >= 0)
        failAt(index, tr("'%1' has no meaning here").arg(text.mid(index, 1)));

    mu::Parser& parser = m_parser->parser;
    try {
        parser.DefineConst("pi", std::numbers::pi);
        parser.DefineConst("e", std::numbers::e);
        if (!variable.isEmpty())
            parser.DefineVar(variable.toStdString(), &m_parser->variable);
        parser.SetExpr(plain.toStdString());
        parser.Eval();
    } catch (const mu::Parser::exception_type& error) {
        static const QRegularExpression position(R"(( found)? at (expression )?position -?\d+|\.$)");
        const bool placed = error.GetPos() >= 0 && error.GetPos() < text.size();
        failAt(placed ? static_cast<qsizetype>(error.GetPos()) : text.size(),
               toQString(error.GetMsg()).remove(position));
    }
    if (parser.GetNumResults() != 1)
        failAt(text.indexOf(u','), tr("a comma separates arguments, so write decimals with a point"));
}

Formula::~Formula() = default;

double Formula::operator()(double at) const
{
    m_parser->variable = at;
    const double value = m_parser->parser.Eval();
    if (std::abs(value) <= largestCoordinate)
        return value;
    const QString what = std::isfinite(value) ? tr("'%1' is past the limit of 1e100") : tr("'%1' is not finite");
    fail(what.arg(m_text) +
         (m_variable.isEmpty() ? QString(u'.') : tr(" at %1 = %2.").arg(m_variable, numberText(at))));
}

double Formula::derivative(int order, double at, double toward) const
{
    const auto quotient = [&](double step) {
        double sum = 0;
        double binomial = 1;
        for (int k = 0; k <= order; ++k) {
            sum = binomial * (*this)(at + k * step) - sum;
            binomial = binomial * (order - k) / (k + 1);
        }
        return sum / std::pow(step, order);
    };
    const double width = toward - at;
    const double usual = (std::abs((*this)(at)) + std::abs((*this)(at + width / 3))) / std::pow(std::abs(width), order);
    std::pair best{0.0, HUGE_VAL};
    for (const double share : {0.11, 0.0037, 0.00013}) { // Shorter steps round more, so they are tried only in need.
        if (best.second > 1e-9 * (std::abs(best.first) + usual))
            best = std::min(best, extrapolateToZero(quotient, width * share),
                            [](auto a, auto b) { return a.second < b.second; });
    }
    if (!(best.second <= 1e-3 * (std::abs(best.first) + usual)))
        fail(tr("Derivative %1 of '%4' cannot be found at %2 = %3, and may not be finite. Give it a value.")
                 .arg(order)
                 .arg(m_variable, numberText(at), m_text));
    return best.first;
}

double evaluateConstant(const QString& text)
{
    const std::optional<double> number = readNumber(QString(text).replace(u',', u'.'));
    return number ? *number : Formula(text, {})(0);
}

} // namespace batten
