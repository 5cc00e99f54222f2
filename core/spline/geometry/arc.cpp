// With θ the sweep and b the bulge, sin(θ/2) = 2b / (1 + b²) and cos(θ/2) = (1 − b²) / (1 + b²). Nothing here goes
// through the centre unless the arc is well bent, so an arc that is all but straight keeps its digits.

#include <batten/arc.h>

#include <numbers>

namespace batten {
namespace {

Vec2 turnedBy(Vec2 v, double radians)
{
    return v * std::cos(radians) + leftOf(v) * std::sin(radians);
}

/// The arc whose end directions are `half` (cosine and sine, at any scale) away from its chord.
Arc withHalfSweep(Vec2 from, Vec2 to, Vec2 half)
{
    const double bulge = half.x >= 0 ? half.y / (norm(half) + half.x) : (norm(half) - half.x) / half.y;
    return {from, to, std::abs(bulge) <= largestBulge && std::abs(bulge) > 1e-15 ? bulge : 0};
}

Vec2 turnBetween(Vec2 before, Vec2 after)
{
    return {dot(normalized(before), normalized(after)), cross(normalized(before), normalized(after))};
}

} // namespace

Arc Arc::through(Vec2 from, Vec2 between, Vec2 to)
{
    return withHalfSweep(from, to, turnBetween(between - from, to - between));
}

Arc Arc::leaving(Vec2 from, Vec2 direction, Vec2 to)
{
    return withHalfSweep(from, to, turnBetween(direction, to - from));
}

double Arc::length() const
{
    return distance(from, to) * (isLine() ? 1 : (1 + bulge * bulge) * std::atan(bulge) / bulge);
}

Vec2 Arc::at(double u) const
{
    if (u >= 0.5) // From the nearer end, so that both are exact.
        return u == 0.5 ? middle() : reversed().at(1 - u);
    if (isLine())
        return from + (to - from) * u;
    const double half = sweep() / 2;
    return from + turnedBy(to - from, half * (u - 1)) * (std::sin(half * u) * (1 + bulge * bulge) / (2 * bulge));
}

Vec2 Arc::direction(double u) const
{
    const Vec2 along = normalized(to - from);
    if (u != 0 && u != 1)
        return turnedBy(along, sweep() * (u - 0.5));
    return (along * (1 - bulge * bulge) + leftOf(along) * (u == 0 ? -2 * bulge : 2 * bulge)) / (1 + bulge * bulge);
}

Vec2 Arc::derivative(double u, int order) const
{
    if (order == 0)
        return at(u);
    Vec2 value = isLine() ? to - from : direction(u) * length();
    for (; order > 1; --order)
        value = leftOf(value) * sweep();
    return value;
}

Arc Arc::part(double first, double last) const
{
    return {at(first), at(last), first == 0 && last == 1 ? bulge : std::tan(std::atan(bulge) * (last - first)) + 0.0};
}

std::optional<Vec2> Arc::farthestToward(Vec2 outward) const
{
    const Vec2 turn = turnBetween(leftOf(to - from) * -bulge, outward);
    const double share = std::atan2(turn.y, turn.x) / sweep();
    if (isLine() || !(std::abs(share) <= 0.5 + 1e-15))
        return std::nullopt;
    return std::abs(bulge) > 0.01 ? center() + outward * radius() : at(0.5 + share);
}

Box Arc::tightBounds() const
{
    Box box{from, from};
    box.add(to);
    if (isLine())
        return box;
    for (const Vec2 outward : {Vec2{1, 0}, Vec2{0, 1}, Vec2{-1, 0}, Vec2{0, -1}})
        box.add(farthestToward(outward).value_or(from));
    return box;
}

double Arc::fractionAt(Vec2 p) const
{
    const Vec2 along = normalized(to - from);
    if (isLine())
        return dot(p - from, along) / distance(from, to);
    const Vec2 offset = (p - middle()) * curvature();
    return 0.5 + std::atan2(dot(offset, along), 1 - cross(along, offset)) / sweep();
}

std::size_t Arc::cubicCount() const
{
    return static_cast<std::size_t>(std::abs(sweep()) / (std::numbers::pi / 6) * (1 - 1e-9)) + 1;
}

std::vector<Bezier> Arc::toCubics() const
{
    const std::size_t count = cubicCount();
    std::vector<Bezier> cubics(count);
    for (std::size_t i = 0; i < count; ++i)
        cubics[i] = part(evenlySpaced(0, 1, i, count + 1), evenlySpaced(0, 1, i + 1, count + 1)).toBezier();
    return cubics;
}

Bezier Arc::toBezier() const
{
    const double reach = distance(from, to) * (1 + bulge * bulge) / 3;
    return {from, from + direction(0) * reach, to - direction(1) * reach, to};
}

} // namespace batten
