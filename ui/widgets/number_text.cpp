#include "ui/widgets/number_text.h"

#include <batten/measures.h>

#include <QCoreApplication>

#include "document/text.h"
#include "formats/text/numbers.h"

#include <QLocale>

namespace batten {
namespace {

QString localized(QString text)
{
    return text.replace(u'.', QLocale().decimalPoint());
}

} // namespace

QString shownNumber(double value, int digits)
{
    const double size = std::abs(value);
    if (size >= 1000 && size < 1e12)
        digits += static_cast<int>(std::log10(size)) - 2;
    else if (size >= 1e12 && size < 1e13) // Timestamps in milliseconds differ only in their last digits.
        digits = std::max(digits, 13);
    return localized(QString::number(value + 0.0, 'g', digits));
}

QString exactNumber(double value)
{
    return localized(numberText(value));
}

QString fixedNumber(double value, double resolution)
{
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(resolution) - 1e-3)));
    if (std::abs(value) < resolution / 2)
        value = 0;
    if (decimals > 7 || resolution >= 1e7) {
        const double digits = value == 0 ? 1 : std::log10(std::abs(value) / resolution) + 2;
        return localized(QString::number(value, 'g', std::clamp(static_cast<int>(digits), 1, 17)));
    }
    return localized(QString::number(value, 'f', decimals));
}

QString shownLength(double value, Unit unit, int digits)
{
    return (shownNumber(value, digits) + u' ' + symbolOf(unit)).trimmed();
}

QString shownPoint(Vec2 point)
{
    const QString separator = QLocale().decimalPoint() == "," ? "; " : ", ";
    return u'(' + shownNumber(point.x, 5) + separator + shownNumber(point.y, 5) + u')';
}

std::optional<double> typedNumber(const QString& text)
{
    return readNumber(QString(text).replace(QLocale().decimalPoint(), ".").replace(u',', u'.'));
}

QString shownVariation(const Measures& measures)
{
    const auto& [elastic, variation, jumps] = measures.fairness;
    const bool isRounding = variation < 1e-20 * elastic * std::pow(measures.tightestBend.curvature, 2);
    QString number = shownNumber(isRounding ? 0 : variation, 4);
    if (jumps == 0)
        return number;
    return jumps == 1 ? QCoreApplication::translate("Measures", "%1 + a jump").arg(number)
                      : QCoreApplication::translate("Measures", "%1 + %2 jumps").arg(number).arg(jumps);
}

} // namespace batten
