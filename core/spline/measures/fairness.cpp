#include <batten/measures.h>

#include "../algebra/scalar.h"
#include "turning.h"

namespace batten {
namespace {

/// ∫κ² ds as x and ∫κ′² ds as y over one span, in units of about its length.
class SpanEnergies {
public:
    SpanEnergies(const Spline<Vec2>& spline, std::size_t span)
        : m_turning(spline, span), m_step(spline.breaks().step(span))
    {
        for (const double u : {0.1, 0.5, 0.9})
            m_length += m_turning.at(u).speed * m_step / 3;
    }

    Vec2 operator()(double u) const
    {
        const Turning::State state = m_turning.at(u);
        const double curvature = state.curvature() * m_length;
        const double rate = m_turning.rateAt(u, state) * m_length * m_length;
        return Vec2{curvature * curvature, rate * rate} * (state.speed * m_step / m_length);
    }

    /// In the curve's own units.
    Vec2 total(std::size_t parts)
    {
        Vec2 sum;
        for (std::size_t part = 0; part < parts && m_length > 0; ++part) {
            m_halvings = 300;
            const double low = fractionOf(part, parts);
            const double high = fractionOf(part + 1, parts);
            sum += refined(low, high, gaussRule(*this, low, high), 24);
        }
        return sum == Vec2{} ? sum : Vec2{sum.x / m_length, sum.y / m_length / m_length / m_length};
    }

private:
    Vec2 refined(double low, double high, Vec2 estimate, int depth)
    {
        const double middle = (low + high) / 2;
        const Vec2 left = gaussRule(*this, low, middle);
        const Vec2 right = gaussRule(*this, middle, high);
        const Vec2 change = left + right - estimate;
        if (depth == 0 || --m_halvings < 0 ||
            !(std::abs(change.x) > 1e-8 * estimate.x + 1e-18 || std::abs(change.y) > 1e-8 * estimate.y + 1e-18))
            return left + right;
        return refined(low, middle, left, depth - 1) + refined(middle, high, right, depth - 1);
    }

    Turning m_turning;
    double m_step;
    double m_length = 0;
    int m_halvings = 0; ///< How many are left, so that rounding noise cannot go on dividing a span.
};

bool curvatureJumpsAt(const Spline<Vec2>& spline, std::size_t breakIndex)
{
    if (spline.continuity(breakIndex) >= 2)
        return false;
    const std::size_t span = (breakIndex + spline.spanCount() - 1) % spline.spanCount();
    const double before = curvatureAt(spline, {span, 1});
    const double after = curvatureAt(spline, {breakIndex, 0});
    const double chord = distance(spline.value({span, 0}), spline.value({span, 1}));
    return hasCorner(spline, breakIndex) || (std::abs(after - before) > 1e-6 * (std::abs(after) + std::abs(before)) &&
                                             std::abs(after - before) * chord > 1e-9);
}

/// Whether the span surely bends by less than `limit`, by a bound that costs little.
bool isGentle(const Spline<Vec2>& spline, std::size_t span, double limit)
{
    const std::optional<PathView> path = PathView::of(spline);
    if (!path)
        return false;
    const Bezier cubic = Bezier::of(path->cubics(), span);
    const Vec2 along = normalized(cubic.p3 - cubic.p0);
    const double slowest = 3 * std::min({dot(cubic.p1 - cubic.p0, along), dot(cubic.p2 - cubic.p1, along),
                                         dot(cubic.p3 - cubic.p2, along)});
    return slowest > 0 &&
           std::max(norm(cubic.acceleration(0)), norm(cubic.acceleration(1))) < limit * slowest * slowest;
}

} // namespace

Fairness fairnessOf(const Curve& curve, const Progress& progress)
{
    const Spline<Vec2>& spline = curve.spline();
    const std::size_t parts = samplesPerSpan(spline) / 16;
    Fairness fairness;
    forEachIndex(spline.spanCount(), progress, [&](std::size_t span) {
        const Vec2 energies = SpanEnergies(spline, span).total(parts);
        fairness.elasticEnergy += energies.x;
        fairness.curvatureVariation += spline.bulge(span) == 0 ? energies.y : 0;
        if ((span > 0 || curve.isLoop()) && curvatureJumpsAt(spline, span))
            ++fairness.curvatureJumps;
    });
    return fairness;
}

std::vector<SpanPart> partsTighterThan(const Spline<Vec2>& spline, std::size_t span, double radius)
{
    const double limit = (1 + 1e-9) / radius; // An arc of that very radius is not too tight.
    if (spline.bulge(span) != 0)
        return std::abs(curvatureAt(spline, {span, 0.5})) > limit ? std::vector{SpanPart{span, 0, 1}}
                                                                  : std::vector<SpanPart>();
    if (isGentle(spline, span, limit))
        return {};
    const Turning turning(spline, span);
    const auto excessAt = [&](double u) { return std::abs(turning.at(u).curvature()) - limit; };
    const std::size_t count = samplesPerSpan(spline);
    std::vector<Turning::State> states(count + 1);
    for (std::size_t i = 0; i <= count; ++i)
        states[i] = turning.at(fractionOf(i, count));

    std::vector<std::pair<double, bool>> tested; // Each u, and whether it is too tight there.
    for (std::size_t i = 0; i <= count; ++i) {
        const bool isTight = std::abs(states[i].curvature()) > limit;
        tested.emplace_back(fractionOf(i, count), isTight);
        if (!isTight && mayPeakAbove(states, i, limit)) {
            const double peak =
                findPeak(excessAt, fractionOf(i > 0 ? i - 1 : i, count), fractionOf(std::min(i + 1, count), count));
            tested.emplace_back(peak, excessAt(peak) > 0);
        }
    }
    std::ranges::sort(tested);
    std::vector<SpanPart> parts;
    for (std::size_t i = 0; i < tested.size(); ++i) {
        const auto [u, isTight] = tested[i];
        if (isTight == (i > 0 && tested[i - 1].second))
            continue;
        const double border =
            i == 0 ? 0 : std::clamp(findRoot(excessAt, tested[i - 1].first, u), tested[i - 1].first, u);
        if (isTight)
            parts.push_back({span, border, 1});
        else
            parts.back().to = border;
    }
    return parts;
}

} // namespace batten
