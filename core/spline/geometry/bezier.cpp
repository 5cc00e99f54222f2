
#include "../algebra/scalar.h"

#include <batten/bezier.h>

namespace batten {
namespace {

/// Calls `found` with the places between `low` and `high`, of which `part` is the curve, that may be nearest to the
/// origin. They are roots of the quintic P · P′, which has no more of them than its Bernstein form changes its sign.
template <class Found>
void forNearPoints(const Bezier& part, double low, double high, const Found& found)
{
    const auto [a, b, c, d] = part;
    const Vec2 first = b - a;
    const Vec2 middle = c - b;
    const Vec2 last = d - c;
    const std::array terms{dot(a, first),
                           2 * dot(a, middle) + 3 * dot(b, first),
                           dot(a, last) + 6 * dot(b, middle) + 3 * dot(c, first),
                           3 * dot(b, last) + 6 * dot(c, middle) + dot(d, first),
                           3 * dot(c, last) + 2 * dot(d, middle),
                           dot(d, last)};
    int changes = 0;
    double previous = 0;
    for (const double term : terms) {
        if (term != 0)
            changes += std::exchange(previous, term) * term < 0 ? 1 : 0;
    }
    if (changes == 0 || (changes == 1 && terms.front() > 0))
        return;
    if (changes == 1 && terms.front() < 0 && terms.back() > 0) {
        found(std::lerp(low, high, findRoot([&](double u) { return dot(part.at(u), part.velocity(u)); }, 0, 1)));
        return;
    }
    const double split = (low + high) / 2;
    found(split);
    if (high - low > 1e-9) {
        const auto [before, after] = part.splitAt(0.5);
        forNearPoints(before, low, split, found);
        forNearPoints(after, split, high, found);
    }
}

} // namespace

std::optional<std::pair<Vec2, Vec2>> clipSegment(Vec2 a, Vec2 b, const Box& box)
{
    double enter = 0;
    double leave = 1;
    for (const auto axis : {&Vec2::x, &Vec2::y}) {
        const double run = b.*axis - a.*axis;
        const double toMin = box.min.*axis - a.*axis;
        const double toMax = box.max.*axis - a.*axis;
        if (run != 0) {
            enter = std::max(enter, std::min(toMin / run, toMax / run));
            leave = std::min(leave, std::max(toMin / run, toMax / run));
        } else if (toMin > 0 || toMax < 0) {
            return std::nullopt;
        }
    }
    if (enter > leave)
        return std::nullopt;
    return std::pair{a + enter * (b - a), leave == 1 ? b : a + leave * (b - a)};
}

std::pair<Bezier, Bezier> Bezier::splitAt(double u) const
{
    const auto mix = [u](Vec2 a, Vec2 b) { return a + u * (b - a); };
    const Vec2 first = mix(p0, p1);
    const Vec2 middle = mix(p1, p2);
    const Vec2 last = mix(p2, p3);
    const Vec2 before = mix(first, middle);
    const Vec2 after = mix(middle, last);
    const Vec2 point = mix(before, after);
    return {{p0, first, before, point}, {point, after, last, p3}};
}

Box Bezier::tightBounds() const
{
    Box box{p0, p0};
    box.add(p3);
    const Vec2 c = p1 - p0;
    const Vec2 b = (p2 - p1) - c;
    const Vec2 a = (p3 - p2) - (p2 - p1) - b;
    for (const auto axis : {&Vec2::x, &Vec2::y})
        forUnitRoots(a.*axis, 2 * b.*axis, c.*axis, [&](double u) { box.add(at(u)); });
    return box;
}

double Bezier::nearestTo(Vec2 p) const
{
    const Bezier offset{p0 - p, p1 - p, p2 - p, p3 - p};
    double best = norm(offset.p0) <= norm(offset.p3) ? 0 : 1;
    forNearPoints(offset, 0, 1, [&](double u) {
        if (norm(offset.at(u)) < norm(offset.at(best)))
            best = u;
    });
    return best;
}

} // namespace batten
