// The legs are halved until their parts are apart or both nearly straight. Two such parts are graphs over one axis, so
// their gap is a smooth function of one variable: its roots are crossings, and its extremes may be touches.

#include "contacts.h"

#include "../algebra/scalar.h"

namespace batten {
namespace {

/// A place at which the legs may meet. Of several in one stretch, that with the first kind stands for it.
struct Candidate {
    enum class Kind { End, Touch, Root, Sample };
    Kind kind = Kind::End;
    double onA = 0;
    double gap = 0;
    Vec2 point{}; ///< Only of an End.
};

/// A part of a leg.
struct Shard {
    Leg leg;
    double first = 0;
    double last = 1;

    Vec2 chord() const { return leg.to() - leg.from(); }

    /// The sine of the largest angle between its direction and its chord.
    double spread() const
    {
        if (leg.arc())
            return std::abs(2 * leg.arc()->bulge);
        const auto [a, b, c, d] = leg.toBezier();
        double largest = 0;
        for (const Vec2 way : {b - a, c - b, d - c}) {
            if (norm(way) > 1e-4 * norm(chord()))
                largest = std::max(largest,
                                   dot(way, chord()) < 0 ? 1 : std::abs(cross(normalized(way), normalized(chord()))));
        }
        return largest;
    }

    /// Whether `other` lies wholly to one side, farther away than `reach`.
    bool isClearOf(const Shard& other, double reach) const
    {
        const Vec2 along = normalized(chord());
        const auto [low, high] =
            std::minmax({cross(along, other.leg.from() - leg.from()), cross(along, other.leg.to() - leg.from())});
        const double room = leg.sag() + other.leg.sag() + reach;
        return low > room || high < -room;
    }

    /// The u at which it is `x` along `axis`.
    double placeAt(Vec2 axis, double x) const
    {
        const double start = dot(leg.from(), axis) - x;
        const double end = dot(leg.to(), axis) - x;
        if (start * end >= 0)
            return std::abs(start) <= std::abs(end) ? 0 : 1;
        return leg.isLine() ? start / (start - end)
                            : findRoot([&](double u) { return dot(leg.at(u), axis) - x; }, 0, 1);
    }
};

class ContactSearch {
public:
    /// Near the origin, small parts keep their digits.
    ContactSearch(const Leg& a, const Leg& b, double reach, std::vector<Candidate>& found)
        : m_a(a.between({}, a.to() - a.from())), m_b(b.between(b.from() - a.from(), b.to() - a.from())), m_reach(reach),
          m_found(found)
    {
        search({m_a}, {m_b});
    }

private:
    struct Gap {
        double x = 0;
        double onA = 0;
        double height = 0;
        double slope = 0;
    };

    void search(const Shard& a, const Shard& b)
    {
        if (!boxOfEnds(a.leg).grown(m_reach).overlaps(boxOfEnds(b.leg)) || a.isClearOf(b, m_reach) ||
            b.isClearOf(a, m_reach))
            return;
        const auto spreadOf = [&](const Shard& shard) { return norm(shard.chord()) < m_reach ? 0 : shard.spread(); };
        const double spreadA = spreadOf(a);
        const double spreadB = spreadOf(b);
        const Vec2 alongA = normalized(a.chord());
        const Vec2 alongB = normalized(b.chord());
        const bool crossesOnce = std::abs(cross(alongA, alongB)) >= 2 * (spreadA + spreadB);
        if (std::max(spreadA, spreadB) < (crossesOnce ? 0.2 : 0.03)) {
            compare(a, b, normalized(alongA + (dot(alongA, alongB) < 0 ? -alongB : alongB)), crossesOnce ? 1 : 6);
        } else if (spreadA > spreadB) {
            for (const Shard& half : halvesOf(a, m_a))
                search(half, b);
        } else {
            for (const Shard& half : halvesOf(b, m_b))
                search(a, half);
        }
    }

    static std::array<Shard, 2> halvesOf(const Shard& shard, const Leg& whole)
    {
        const double middle = (shard.first + shard.last) / 2;
        return {{{whole.part(shard.first, middle), shard.first, middle},
                 {whole.part(middle, shard.last), middle, shard.last}}};
    }

    void compare(const Shard& a, const Shard& b, Vec2 axis, int steps)
    {
        const auto [lowA, highA] = std::minmax({dot(a.leg.from(), axis), dot(a.leg.to(), axis)});
        const auto [lowB, highB] = std::minmax({dot(b.leg.from(), axis), dot(b.leg.to(), axis)});
        const double low = std::max(lowA, lowB);
        const double high = std::min(highA, highB);
        if (low > high + m_reach)
            return;
        const auto gapAt = [&](double x) {
            const double u = a.placeAt(axis, x);
            const double v = b.placeAt(axis, x);
            const Vec2 wayA = a.leg.direction(u);
            const Vec2 wayB = b.leg.direction(v);
            return Gap{x, std::lerp(a.first, a.last, u), cross(axis, a.leg.at(u) - b.leg.at(v)),
                       dot(wayA, wayB) < 0 ? cross(wayA, wayB) : cross(wayB, wayA)};
        };
        const auto note = [&](const Gap& gap, Candidate::Kind kind) {
            if (std::abs(gap.height) <= m_reach || kind == Candidate::Kind::Root)
                m_found.push_back({kind, gap.onA, std::abs(gap.height)});
        };
        const auto noteRoot = [&](const Gap& from, const Gap& to) {
            if (from.height * to.height < 0)
                note(gapAt(findRoot([&](double x) { return gapAt(x).height; }, from.x, to.x)), Candidate::Kind::Root);
        };
        Gap before = gapAt(low);
        note(before, Candidate::Kind::Sample);
        for (int step = 1; step <= steps && low < high; ++step) {
            const Gap after = gapAt(std::lerp(low, high, static_cast<double>(step) / steps));
            if (steps > 1 && before.slope * after.slope < 0) {
                const Gap extreme = gapAt(findRoot([&](double x) { return gapAt(x).slope; }, before.x, after.x));
                noteRoot(before, extreme);
                note(extreme, Candidate::Kind::Touch);
                before = extreme;
            }
            noteRoot(before, after);
            note(after, Candidate::Kind::Sample);
            before = after;
        }
    }

    Leg m_a;
    Leg m_b;
    double m_reach;
    std::vector<Candidate>& m_found;
};

std::vector<Candidate> endsThatMeet(const Leg& a, const Leg& b, double reach)
{
    std::vector<Candidate> found;
    for (const double end : {0.0, 1.0}) {
        if (const Vec2 p = a.at(end); boxOfEnds(b).distanceTo(p) <= reach && b.distanceTo(p) <= reach)
            found.push_back({Candidate::Kind::End, end, 0, p});
        if (const Vec2 p = b.at(end); boxOfEnds(a).distanceTo(p) <= reach && a.distanceTo(p) <= reach)
            found.push_back({Candidate::Kind::End, a.nearestTo(p), 0, p});
    }
    std::ranges::sort(found, {}, &Candidate::onA);
    return found;
}

/// Whether the legs are the same from the first of `ends` to the last. They can then meet nowhere else.
bool runTogether(const Leg& a, const Leg& b, std::span<const Candidate> ends, double reach)
{
    if (ends.empty() || distance(ends.front().point, ends.back().point) < 1000 * reach)
        return false;
    const double first = b.nearestTo(ends.front().point);
    const double last = b.nearestTo(ends.back().point);
    return std::ranges::all_of(std::array{0.2, 0.4, 0.6, 0.8}, [&](double share) {
        return distance(a.at(std::lerp(ends.front().onA, ends.back().onA, share)),
                        b.at(std::lerp(first, last, share))) <= reach;
    });
}

} // namespace

std::vector<Vec2> contactsOf(const Leg& a, const Leg& b, double reach)
{
    // A dip this shallow counts as a touch. Were it as deep as `reach`, a piece that starts there and ends out of
    // reach could have its middle on the wrong side.
    const double shallow = reach / 4;
    std::vector<Candidate> found = endsThatMeet(a, b, reach);
    if (!runTogether(a, b, found, shallow))
        ContactSearch(a, b, shallow, found);
    std::ranges::stable_sort(found, {}, &Candidate::onA);

    std::vector<Vec2> points;
    const auto staysNear = [&](const Candidate& from, const Candidate& to) {
        return from.onA == to.onA || b.distanceTo(a.at((from.onA + to.onA) / 2)) <= shallow;
    };
    for (std::size_t first = 0, end = 1; first < found.size(); first = end++) {
        while (end < found.size() && staysNear(found[end - 1], found[end]))
            ++end;
        const std::span stretch = std::span(found).subspan(first, end - first);
        const Candidate best =
            std::ranges::min(stretch, {}, [](const Candidate& c) { return std::pair(c.kind, c.gap); });
        if (best.kind != Candidate::Kind::End)
            points.push_back(a.at(best.onA));
        for (const Candidate& candidate : stretch) {
            if (candidate.kind == Candidate::Kind::End)
                points.push_back(candidate.point);
        }
    }
    return points;
}

} // namespace batten
