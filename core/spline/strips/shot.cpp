#include "shot.h"

#include <vector>

namespace batten {
namespace {

int piecesFor(double size)
{
    return size < 10'000 ? static_cast<int>(size) + 1 : 10'000; // Only far beyond the end of a span.
}

/// The direction is exp(iϑ) with ϑ = bs + cs²/2. Round the middle of each piece its Taylor coefficients follow from
/// (exp iϑ)′ = iϑ′ exp iϑ, and give the integrals of it times 1, s and s².
Shot shootSpiral(Bending start, double s)
{
    constexpr std::size_t terms = 40;
    static constexpr auto inverses = [] {
        std::array<double, terms + 4> all{};
        for (std::size_t n = 1; n < all.size(); ++n)
            all[n] = 1 / static_cast<double>(n);
        return all;
    }();
    const auto [b, c] = start;
    const int pieces = piecesFor((std::abs(b) + std::abs(c * s)) * std::abs(s) / 2);
    const double half = s / (2 * pieces);
    std::array<Vec2, 3> moments{};
    for (int piece = 0; piece < pieces; ++piece) {
        const double middle = (2 * piece + 1) * half;
        const double linear = (b + c * middle) * half;
        const double square = c * half * half;
        std::array<Vec2, 3> local{};
        Vec2 even{1, 0};
        Vec2 odd{0, linear};
        for (std::size_t n = 0; n < terms && dot(even, even) + dot(odd, odd) > 1e-34; n += 2) {
            local[0] += even * inverses[n + 1];
            local[1] += odd * inverses[n + 3];
            local[2] += even * inverses[n + 3];
            even = leftOf(odd * linear + even * square) * inverses[n + 2];
            odd = leftOf(even * linear + odd * square) * inverses[n + 3];
        }
        const Vec2 frame = unitAt((b + c * middle / 2) * middle) * (2 * half);
        moments[0] += times(local[0], frame);
        moments[1] += times(local[0] * middle + local[1] * half, frame);
        moments[2] += times((local[0] * middle + local[1] * (2 * half)) * middle + local[2] * (half * half), frame);
    }
    const double turn = (b + c * s / 2) * s;
    return {moments[0],
            unitAt(turn),
            turn,
            {b + c * s, c},
            {{{leftOf(moments[1]), s, 1}, {leftOf(moments[2]) / 2, s * s / 2, s}}}};
}

/// The lemniscate sine, which solves sl″ = −2 sl³, is x · Σ sine[n] x⁴ⁿ. Its square is x² · Σ square[n] x⁴ⁿ.
struct LemniscateSeries {
    static constexpr std::size_t terms = 9; // Enough up to x = 1/2.

    std::array<double, terms> sine{1};
    std::array<double, terms> square{};
    std::array<double, terms> area{}; ///< Twice the integral of the square is x³ · Σ area[n] x⁴ⁿ.

    constexpr LemniscateSeries()
    {
        for (std::size_t n = 0; n < terms; ++n) {
            double cube = 0;
            for (std::size_t j = 0; j <= n; ++j)
                square[n] += sine[j] * sine[n - j];
            for (std::size_t j = 0; j <= n; ++j)
                cube += square[j] * sine[n - j];
            area[n] = 2 * square[n] / static_cast<double>(4 * n + 3);
            if (n + 1 < terms)
                sine[n + 1] = -2 * cube / static_cast<double>((4 * n + 5) * (4 * n + 4));
        }
    }
};

/// What the curvature of an elastica does over some length.
struct ElasticStep {
    Bending bending;
    double gain = 0;   ///< In curvature, with digits of its own.
    double energy = 0; ///< ∫κ² ds
};

/// κ = a · sl(as/2 + u) with a⁴ = κ⁴ + 4κ′², so the addition theorem of sl takes it on by steps of any length.
ElasticStep stepElastica(Bending start, double s)
{
    static constexpr LemniscateSeries series;
    const double fourth =
        (start.curvature * start.curvature) * (start.curvature * start.curvature) + 4 * start.rate * start.rate;
    const double size = fourth * (s * s) * (s * s);
    const int pieces = size < 1 ? 1 : piecesFor(std::sqrt(std::sqrt(size)));
    const double half = s / (2 * pieces);
    const double power = fourth * (half * half) * (half * half);
    double sine = 0;  // sl(x) / a, at x = a · half
    double slack = 0; // sl′(x) − 1
    double area = 0;  // 2a · ∫sl² dx
    for (std::size_t n = LemniscateSeries::terms; n-- > 0;) {
        sine = sine * power + series.sine[n] * half;
        slack = slack * power + (n > 0 ? series.sine[n] * static_cast<double>(4 * n + 1) : 0);
        area = area * power + series.area[n];
    }
    area *= fourth * half * half * half;

    ElasticStep step{start};
    for (int piece = 0; piece < pieces; ++piece) {
        const auto [b, c] = step.bending;
        const double divisor = 1 + (b * sine) * (b * sine);
        const double gain = (b * slack + 2 * c * sine - b * (b * sine) * (b * sine)) / divisor;
        const double next = b + gain;
        step.bending = {next, ((c - next * b * b * sine) * (1 + slack) - b * fourth * sine * sine * sine) / divisor};
        step.gain += gain;
        step.energy += area + 2 * b * sine * next;
    }
    return step;
}

/// The force in the strip, as seen along it.
Vec2 forceOf(Bending bending)
{
    return {bending.curvature * bending.curvature / 2, bending.rate};
}

/// An elastica with so little force is a spiral to the last digit.
bool isSlack(Bending bending)
{
    return dot(forceOf(bending), forceOf(bending)) < 1e-40;
}

/// The force, (κ²/2 + iκ′) times the direction, is the same all along the strip. That gives the direction from
/// the curvature, and its integral the position. Sliding the strip along itself and scaling it give other elasticas,
/// and so the derivatives.
Shot shootElastica(Bending start, double s)
{
    const double b = start.curvature;
    const double c = start.rate;
    const Vec2 force = forceOf(start);
    const auto [bending, gain, energy] = stepElastica(start, s);
    const Vec2 direction = over(force, forceOf(bending));
    Shot shot{over({energy / 2, -gain}, {force.x, -force.y}), direction, std::atan2(direction.y, direction.x), bending};
    if (dot(force, force) < 1e-12) { // The two ways of changing it would cancel, and it is all but a spiral.
        shot.changes = shootSpiral(start, s).changes;
        return shot;
    }
    const auto changeBy = [&, end = bending, more = gain](double slide, double scale) {
        return Shot::Change{
            (direction - Vec2{1, 0} - leftOf(shot.position) * b) * slide + (direction * s - shot.position) * scale,
            more * slide + s * end.curvature * scale, end.rate * slide + (end.curvature + s * end.rate) * scale};
    };
    const double wronskian = 2 * dot(force, force);
    shot.changes = {changeBy(2 * c / wronskian, b * b * b / 2 / wronskian), changeBy(-b / wronskian, c / wronskian)};
    return shot;
}

/// That derivative where the curve runs along +x and bends like this.
Vec2 derivativeAlong(Law law, Bending bending, int order)
{
    if (order <= 2)
        return order == 1 ? Vec2{1, 0} : Vec2{0, bending.curvature};
    if (order == 3)
        return {-bending.curvature * bending.curvature, bending.rate};
    // The Taylor coefficients of κ follow from the law, and those of the direction T from T′ = iκT.
    const auto count = static_cast<std::size_t>(order);
    std::vector<double> curvature{bending.curvature, bending.rate};
    std::vector<Vec2> direction{{1, 0}};
    double factorial = 1;
    for (std::size_t n = 0; n + 1 < count; ++n) {
        double cube = 0;
        Vec2 product;
        for (std::size_t j = 0; j <= n; ++j) {
            product += direction[n - j] * curvature[j];
            for (std::size_t k = 0; j + k <= n && law == Law::Elastica; ++k)
                cube += curvature[j] * curvature[k] * curvature[n - j - k];
        }
        curvature.push_back(-cube / static_cast<double>(2 * (n + 1) * (n + 2)));
        direction.push_back(leftOf(product) / static_cast<double>(n + 1));
        factorial *= static_cast<double>(n + 1);
    }
    return direction.back() * factorial;
}

} // namespace

Shot shoot(Law law, Bending start, double s)
{
    return law == Law::Spiral || isSlack(start) ? shootSpiral(start, s) : shootElastica(start, s);
}

Vec2 derivativeOfShot(Law law, Bending start, double s, int order)
{
    if (law == Law::Spiral || isSlack(start)) { // It needs no integral.
        const Bending here{start.curvature + start.rate * s, start.rate};
        return times(derivativeAlong(law, here, order), unitAt((start.curvature + here.curvature) / 2 * s));
    }
    const Bending here = stepElastica(start, s).bending;
    return times(derivativeAlong(law, here, order), over(forceOf(start), forceOf(here)));
}

} // namespace batten
