
#include "../algebra/scalar.h"

#include <batten/bezier.h>

namespace batten {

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
    const auto receding = [&](double u) { return dot(offset.at(u), offset.velocity(u)); };
    double best = norm(offset.p0) <= norm(offset.p3) ? 0 : 1;
    constexpr int steps = 16;
    // Just inside the ends, because a handle of no length stops the curve at its end.
    double low = 1e-9;
    bool approaching = receding(low) < 0;
    for (int step = 1; step <= steps; ++step) {
        const double high = std::min(static_cast<double>(step) / steps, 1 - 1e-9);
        const bool wasApproaching = std::exchange(approaching, receding(high) < 0);
        const double u = wasApproaching && !approaching ? findRoot(receding, low, high) : high;
        if (norm(offset.at(u)) < norm(offset.at(best)))
            best = u;
        low = high;
    }
    return best;
}

} // namespace batten
