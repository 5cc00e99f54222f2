#include "document/axes.h"

#include "document/text.h"

#include <QCoreApplication>

namespace batten {
namespace {

std::vector<double> evenTicksWithin(double from, double to, int most, double leastStep)
{
    std::vector<double> ticks;
    for (int parts = std::max(most, 2); ticks.size() < 2 && parts < std::max(most, 2) + 12; ++parts) {
        const double step = std::max(roundNumberAbove((to - from) / parts), leastStep);
        const double first = std::ceil(from / step - 1e-9);
        ticks.clear();
        for (int i = 0; (first + i - 1e-9) * step <= to && i <= 2 * parts; ++i)
            ticks.push_back((first + i) * step + 0.0);
    }
    return ticks;
}

} // namespace

double GraphAxis::valueAt(double coordinate) const
{
    // To 14 digits, so that a value that was typed comes back as it was.
    return isLogarithmic ? QString::number(std::pow(10.0, std::clamp(coordinate, -300.0, 300.0)), 'e', 13).toDouble()
                         : coordinate;
}

double GraphAxis::coordinateOf(double value) const
{
    if (isLogarithmic && !(value > 0))
        fail(QCoreApplication::translate("Axes", "%1 has no place on a logarithmic axis, whose values are above 0.")
                 .arg(value));
    return isLogarithmic ? std::log10(value) : value;
}

double roundNumberAbove(double value)
{
    const double power = std::pow(10.0, std::floor(std::log10(value)));
    const double leading = value / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
}

std::vector<double> ticksWithin(double from, double to, int most, bool isLogarithmic)
{
    if (!isLogarithmic || to - from >= std::max(most / 3.0, 2.0))
        return evenTicksWithin(from, to, most, isLogarithmic ? 1 : 0);
    std::vector<double> ticks; // There is room for more than whole powers.
    for (int power = 0; power <= to - from + 1; ++power) {
        for (const double leading : {1.0, 2.0, 5.0}) {
            if (const double tick = std::floor(from) + power + std::log10(leading); tick >= from && tick <= to)
                ticks.push_back(tick);
        }
    }
    if (ticks.size() < 2) {
        const double base = std::floor(from);
        ticks = evenTicksWithin(std::pow(10.0, from - base), std::pow(10.0, to - base), std::min(most, 4), 0);
        for (double& tick : ticks)
            tick = base + std::log10(tick);
    }
    return ticks;
}

} // namespace batten
