// Fractions and units are rewritten as plain arithmetic, which Formula then works out.

#include "ui/widgets/typed_value.h"

#include "document/text.h"
#include "formats/text/lengths.h"
#include "formats/text/numbers.h"
#include "study/formula.h"
#include "ui/widgets/number_text.h"

#include <QLocale>
#include <QRegularExpression>

#include <numbers>

namespace batten {
namespace {

QString withDecimalPoints(QString text)
{
    static const QRegularExpression listsArguments("(min|max|sum|avg|atan2|pow)\\s*\\(");
    return text.contains(listsArguments) ? text : text.replace(QLocale().decimalPoint(), ".").replace(u',', u'.');
}

/// `7 3/8` is a sum. So is `7-3/8"`, as carpenters write it, in a drawing in inches or after feet. Elsewhere it may
/// as well be a difference, and is spoilt for the formula to refuse.
QString withFractionsSummed(QString text, Unit unit)
{
    static const QRegularExpression spaced(R"((?<![\d./^])(\d+)\s+(\d+)\s*/\s*(\d+)(?![\d.]))");
    static const QRegularExpression hyphened(R"((?<![\d./^])(\d+)-(\d+)/(\d+)(?=\s*(?:"|in)))");
    const bool isImperial = unit == Unit::Inch || text.contains(u'\'') || text.contains("ft");
    return text.replace(spaced, "(\\1+\\2/\\3)").replace(hyphened, isImperial ? "(\\1+\\2/\\3)" : "#");
}

/// `2'6"`, `2'-6"` and `2ft 6in` are one length each.
QString withFeetAndInchesSummed(QString text)
{
    static const QRegularExpression both(
        R"(([\d.]+)\s*(?:'|ft)(?:-(?=[\d.(+/)]+\s*(?:"|in))|\s*)(\([\d+/]+\)|[\d.]+(?:/\d+)?)(?:\s*(?:"|inches|inch|in)|(?![\d./]|\s*[a-z'])))");
    return text.replace(both, "(\\1ft+\\2in)");
}

/// By what a number with that unit is multiplied.
std::optional<double> factorOf(const QString& name, Quantity quantity)
{
    if (quantity.kind == Quantity::Kind::Plain)
        return name == "%" ? std::optional(0.01) : std::nullopt;
    if (quantity.kind == Quantity::Kind::Angle)
        return name == "rad"                        ? std::optional(180 / std::numbers::pi)
               : name == "deg" || name == u'\u00b0' ? std::optional(1.0)
                                                    : std::nullopt;
    const double millimetres = millimetresIn(name.toStdString());
    return millimetres > 0 && quantity.unit != Unit::None
               ? std::optional(millimetres / infoOf(quantity.unit).millimetres)
               : std::nullopt;
}

/// A word that is no unit of `quantity` stays, for the formula to refuse.
QString withUnitsAsFactors(const QString& text, Quantity quantity)
{
    static const QRegularExpression unit("(?<=[\\d.)]|pi)\\s*([\"'%\u00b0]|[a-z]+)");
    QString result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : unit.globalMatch(text)) {
        if (const std::optional<double> factor = factorOf(match.captured(1), quantity)) {
            result += text.mid(copied, match.capturedStart() - copied) + u'*' + numberText(*factor) + u' ';
            copied = match.capturedEnd();
        }
    }
    return result + text.mid(copied);
}

} // namespace

std::optional<double> typedValue(const QString& text, Quantity quantity)
{
    if (const std::optional<double> number = typedNumber(text))
        return number;
    // Feet-inches-eighths. Without a + or - at its end, and outside a drawing in inches, 2-1-2 is a difference.
    static const QRegularExpression boatOffset(R"(^\s*-?\d+-\d+-\d([+-]?)\s*$)");
    if (const auto match = boatOffset.match(text); match.hasMatch() && quantity.kind == Quantity::Kind::Length &&
                                                   (quantity.unit == Unit::Inch || match.capturedLength(1) > 0)) {
        if (const std::optional<SpelledLength> length = readSpelledLength(text.trimmed().toStdString(), '.'))
            return withoutRounding(length->value * conversionFactor(Unit::Inch, quantity.unit));
    }
    QString formula = withFractionsSummed(withDecimalPoints(withPlainSigns(text)), quantity.unit);
    if (quantity.kind == Quantity::Kind::Length)
        formula = withFeetAndInchesSummed(formula);
    try {
        return withoutRounding(Formula(withUnitsAsFactors(formula, quantity), {})(0));
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace batten
