#include <batten/measures.h>

#include "../algebra/scalar.h"
#include "turning.h"

namespace batten {
namespace {

Spot spotAt(const Spline<Vec2>& spline, Place place)
{
    return {spline.breaks().parameterAt(place), spline.value(place)};
}

/// The places of a span at which to look at the sign of the curvature.
void placesForSign(const Spline<Vec2>& spline, const Turning& turning, std::vector<double>& places)
{
    places.clear();
    const std::size_t count = degreeBesideArcs(spline).value_or(4) <= 3 ? 2 : samplesPerSpan(spline);
    for (std::size_t i = 0; i <= count; ++i)
        places.push_back(fractionOf(i, count));
    if (count > 2)
        return;
    // On a cubic, f′ × f″ is a parabola: between its ends and its vertex it changes sign at most once.
    std::array<double, 3> values{};
    std::ranges::transform(places, values.begin(), [&](double u) {
        const Turning::State state = turning.at(u);
        return state.sideways * state.speed;
    });
    const double vertex = 0.5 + (values[0] - values[2]) / (4 * (values[0] - 2 * values[1] + values[2]));
    if (vertex > 0 && vertex < 1)
        places.insert(std::ranges::upper_bound(places, vertex), vertex);
}

} // namespace

double curvatureAt(const Spline<Vec2>& spline, Place place)
{
    if (const double bulge = spline.bulge(place.span); bulge != 0)
        return Arc{spline.value({place.span, 0}), spline.value({place.span, 1}), bulge}.curvature();
    return Turning(spline, place.span).at(place.u).curvature();
}

bool hasCorner(const Spline<Vec2>& spline, std::size_t breakIndex)
{
    if (spline.continuity(breakIndex) > 0)
        return false;
    const std::size_t n = spline.spanCount();
    const Vec2 before = normalized(spline.derivative({(breakIndex + n - 1) % n, 1}, 1));
    const Vec2 after = normalized(spline.derivative({breakIndex % n, 0}, 1));
    return dot(before, after) <= 0 || std::abs(cross(before, after)) > 1e-7;
}

Bend tightestBendOf(const Spline<Vec2>& spline, const Progress& progress)
{
    const std::size_t count = samplesPerSpan(spline);
    std::vector<Turning::State> states(count + 1);
    Place best;
    double largest = 0;
    forEachIndex(spline.spanCount(), progress, [&](std::size_t span) {
        if (spline.bulge(span) != 0) {
            if (const double found = std::abs(curvatureAt(spline, {span, 0.5})); found > largest) {
                largest = found;
                best = {span, 0.5};
            }
            return;
        }
        const Turning turning(spline, span);
        const auto size = [&](double u) { return std::abs(turning.at(u).curvature()); };
        const auto consider = [&](double u) {
            if (const double found = size(u); found > largest) {
                largest = found;
                best = {span, u};
            }
        };
        for (std::size_t i = 0; i <= count; ++i)
            states[i] = turning.at(fractionOf(i, count));
        for (std::size_t i = 0; i <= count; ++i) {
            if (mayPeakAbove(states, i, largest)) {
                consider(fractionOf(i, count));
                consider(
                    findPeak(size, fractionOf(i > 0 ? i - 1 : i, count), fractionOf(std::min(i + 1, count), count)));
            }
        }
    });
    return {spotAt(spline, best), curvatureAt(spline, best)};
}

std::vector<Spot> inflectionsOf(const Curve& curve, const Progress& progress)
{
    const Spline<Vec2>& spline = curve.spline();
    std::vector<Spot> found;
    std::vector<double> places;
    Place lastPlace;
    int lastSign = 0;  // Of the last place that had one since a corner.
    int firstSign = 0; // Of the first, if no corner came before it.
    bool passedCorner = !curve.isLoop();
    forEachIndex(spline.spanCount(), progress, [&](std::size_t span) {
        if (hasCorner(spline, span)) {
            lastSign = 0;
            passedCorner = true;
        }
        const Turning turning(spline, span);
        placesForSign(spline, turning, places);
        for (const double u : places) {
            const double sideways = turning.at(u).sideways;
            if (sideways == 0)
                continue;
            const int sign = sideways > 0 ? 1 : -1;
            const auto turn = [&](double at) { return turning.at(at).sideways; };
            if (sign == -lastSign)
                found.push_back(spotAt(spline, {span, lastPlace.span == span ? findRoot(turn, lastPlace.u, u) : 0}));
            if (firstSign == 0 && !passedCorner)
                firstSign = sign;
            lastSign = sign;
            lastPlace = {span, u};
        }
    });
    if (firstSign * lastSign < 0)
        found.insert(found.begin(), spotAt(spline, {0, 0}));
    return found;
}

} // namespace batten
