#include "offset_legs.h"

namespace batten {
namespace {

/// Marks of one line or arc, or of free pieces that follow each other.
struct Leg {
    Polyline marks;
    bool followsSmoothly = false; ///< It was not cut from the leg before.

    const Arc* exact() const { return marks.front().exact; }

    double length() const
    {
        if (exact())
            return exact()->from == exact()->to ? 0 : exact()->length() * std::abs(marks.back().u - marks.front().u);
        double sum = 0;
        for (std::size_t i = 1; i < marks.size(); ++i)
            sum += distance(marks[i - 1].point, marks[i].point);
        return sum;
    }

    bool runsBackward() const { return marks.back().u < marks.front().u; }
    /// Of a line or an arc.
    Vec2 directionAt(const Mark& mark) const { return exact()->direction(mark.u) * (runsBackward() ? -1 : 1); }
};

std::vector<Leg> legsOf(const Chain& chain, std::optional<Vec2> seam, double tolerance)
{
    std::vector<Leg> legs;
    bool smooth = false;
    for (const Polyline& part : chain.parts) {
        bool unbroken = smooth = chain.closed && part.front().point == seam;
        for (const Mark& mark : part) {
            smooth = smooth && !mark.isIdle;
            if (mark.isIdle)
                continue;
            if (legs.empty() || !unbroken || legs.back().exact() != mark.exact)
                legs.push_back({{mark}, smooth});
            else if (mark.point != legs.back().marks.back().point)
                legs.back().marks.push_back(mark);
            unbroken = smooth = true;
        }
    }
    if (legs.size() > 1 && legs.front().followsSmoothly && !legs.front().exact() && !legs.back().exact()) {
        legs.back().marks.insert(legs.back().marks.end(), legs.front().marks.begin(), legs.front().marks.end());
        legs.erase(legs.begin());
    }

    std::vector<Leg> kept;
    bool followsScrap = false;
    for (Leg& leg : legs) {
        const bool isScrap = leg.length() <= (leg.exact() ? 5e-4 : 0.5) * tolerance;
        leg.followsSmoothly = !std::exchange(followsScrap, isScrap) && leg.followsSmoothly;
        if (!isScrap)
            kept.push_back(std::move(leg));
    }
    return kept;
}

/// Moves two marks along their lines or arcs to where those cross, if that is within `reach`. By Newton's method.
void moveToCrossing(Mark& end, Mark& start, double reach)
{
    double u = end.u;
    double v = start.u;
    for (int round = 0; round < 30; ++round) {
        const Vec2 gap = start.exact->at(v) - end.exact->at(u);
        const Vec2 first = end.exact->velocity(u);
        const Vec2 second = start.exact->velocity(v);
        const double du = cross(gap, second) / cross(first, second);
        const double dv = cross(gap, first) / cross(first, second);
        u += du;
        v += dv;
        if (!(distance(end.exact->at(u), end.point) <= reach))
            return;
        if (std::abs(du) + std::abs(dv) < 1e-9) {
            end = {end.exact->at(u), end.exact, u};
            start.u = v;
            return;
        }
    }
}

/// Makes `after` start where `before` ends, without taking a line or an arc off its course.
void bringTogether(Leg& before, Leg& after, double tolerance, double reach)
{
    Mark& end = before.marks.back();
    Mark& start = after.marks.front();
    if (end.point == start.point)
        return;
    if (end.exact && start.exact) {
        if (!after.followsSmoothly)
            moveToCrossing(end, start, reach);
        start.point = end.point;
    } else if (end.exact || start.exact) {
        Mark& exact = end.exact ? end : start;
        if (!after.followsSmoothly) {
            exact.u = exact.exact->nearestTo((end.exact ? start : end).point);
            exact.point = exact.exact->at(exact.u);
        }
        start.point = end.point = exact.point;
    } else if (distance(end.point, start.point) <= tolerance / 2) {
        end.point = start.point;
    } else {
        before.marks.push_back(Mark(start));
    }
}

/// A line or an arc that is shorter than what its neighbours overran may be left with nothing, and then they must meet
/// each other.
void bringAllTogether(std::vector<Leg>& legs, bool closed, double tolerance, double reach)
{
    for (std::size_t before = 0; before != legs.size() && !legs.empty();) {
        before = legs.size();
        std::vector<char> backward(legs.size());
        std::ranges::transform(legs, backward.begin(), &Leg::runsBackward);
        for (std::size_t i = closed ? 0 : 1; i < legs.size(); ++i)
            bringTogether(legs[(i + legs.size() - 1) % legs.size()], legs[i], tolerance, reach);
        for (std::size_t i = 0; i < legs.size(); ++i) {
            const Leg& leg = legs[i];
            if (leg.exact() &&
                (leg.runsBackward() != (backward[i] != 0) || leg.marks.front().point == leg.marks.back().point)) {
                legs[i].marks.clear();
                legs[(i + 1) % legs.size()].followsSmoothly = false;
            }
        }
        std::erase_if(legs, [](const Leg& leg) { return leg.marks.empty(); });
    }
}

} // namespace

std::vector<Stretch> stretchesOf(const Chain& chain, std::optional<Vec2> seam, double tolerance, double reach)
{
    std::vector<Leg> legs = legsOf(chain, seam, tolerance);
    bringAllTogether(legs, chain.closed, tolerance, reach);
    std::vector<Stretch> stretches(legs.size());
    for (std::size_t i = 0; i < legs.size(); ++i) {
        const Leg& leg = legs[i];
        Stretch& stretch = stretches[i];
        if (leg.exact()) {
            stretch.samples = {{leg.marks.front().point}, {leg.marks.back().point}};
            stretch.bulge = leg.exact()->part(leg.marks.front().u, leg.marks.back().u).bulge;
            continue;
        }
        for (const Mark& mark : leg.marks)
            stretch.samples.push_back({mark.point, 0.6 * tolerance});
        stretch.cyclic = legs.size() == 1 && chain.closed && leg.followsSmoothly;
        const Leg& before = legs[(i + legs.size() - 1) % legs.size()];
        const Leg& after = legs[(i + 1) % legs.size()];
        if (leg.followsSmoothly && before.exact() && (i > 0 || chain.closed))
            stretch.startDirection = before.directionAt(before.marks.back());
        if (after.followsSmoothly && after.exact() && (i + 1 < legs.size() || chain.closed))
            stretch.endDirection = after.directionAt(after.marks.front());
    }
    return stretches;
}

} // namespace batten
