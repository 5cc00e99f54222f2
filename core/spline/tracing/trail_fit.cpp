// Puts a curve together from the features of a trail. Between two edges there is a corner, a round or a free stretch,
// and between two corners an edge, an arc or a free stretch: the first of these that fits.

#include "features.h"

#include "../algebra/scalar.h"
#include "../fitting/stretches.h"

#include <batten/arc.h>

namespace batten {
namespace {

class TrailFitter {
public:
    TrailFitter(const Trail& trail, const Accuracy& accuracy)
        : m_features(trail, accuracy), m_closed(trail.closed), m_tolerance(accuracy.tolerance)
    {
    }

    CurveSpec fit(const Progress& progress)
    {
        const std::vector<Vec2> all = m_features.placesBetween(0, m_features.count() - 1);
        if (const std::optional<Circle> circle = m_closed ? circleThrough(all) : std::nullopt)
            return curveOfShape(*circle);
        cutIntoPieces();
        for (std::size_t i = 0; i < m_pieces.size(); ++i)
            settleGap(i);
        std::erase_if(m_pieces, [](const Piece& piece) { return piece.isSpare; });
        for (std::size_t i = 0; i < m_pieces.size(); ++i)
            sharpenCorner(i);
        std::vector<Stretch> stretches;
        for (std::size_t i = 0; i < m_pieces.size(); ++i) {
            if (distance(m_pieces[i].from, m_pieces[i].to) > 0 || !m_pieces[i].line)
                stretches.push_back(stretchOf(i));
        }
        const CurveSpec spec =
            stretches.empty() ? CurveSpec() : fitStretches(std::move(stretches), m_closed, 2 * m_tolerance, progress);
        // The corners of a mark of a few pixels may all fall together.
        const bool isWhole = Box::around(spec.points).size() > std::min(Box::around(all).size() / 4, 1.0);
        return isWhole ? spec : CurveSpec{all, {.method = Method::Linear, .closed = m_closed}};
    }

private:
    using Index = Features::Index;

    struct Piece {
        Index first = 0; ///< The places that it is known from.
        Index last = 0;
        Vec2 from;
        Vec2 to;
        std::optional<Ray> line{};
        std::optional<double> round{}; ///< The bulge of an arc that is tangent to the edges on both sides.
        bool startsAtCorner = false;
        bool isSpare = false;
    };

    /// Null past the ends of an open trail.
    Piece* neighbourOf(std::size_t piece, Index way)
    {
        const Index count = std::ssize(m_pieces);
        const Index index = static_cast<Index>(piece) + way;
        return m_closed || (index >= 0 && index < count) ? &m_pieces[static_cast<std::size_t>((index + count) % count)]
                                                         : nullptr;
    }

    std::optional<Circle> circleThrough(std::span<const Vec2> places) const
    {
        const std::optional<Circle> circle = places.size() < 6 ? std::nullopt : circleNear(places);
        const auto isOnIt = [&](Vec2 place) {
            return std::abs(distance(place, circle->center) - circle->radius) <= m_tolerance;
        };
        return circle && std::ranges::all_of(places, isOnIt) ? circle : std::nullopt;
    }

    void addRun(Index first, Index last, Vec2 from, Vec2 to, bool startsAtCorner)
    {
        const std::size_t start = m_pieces.size();
        Index next = first;
        if (last - first < 2) {
            if (from != to)
                m_pieces.push_back({first, last, from, to, Ray{from, normalized(to - from)}, {}, startsAtCorner});
            return;
        }
        for (const auto& [begin, end, line] : m_features.edgesBetween(first, last)) {
            const Vec2 tail = line.footOf(begin == first ? from : m_features.at(begin));
            if (begin > first)
                m_pieces.push_back({next, begin, from, tail});
            from = line.footOf(end == last ? to : m_features.at(end));
            m_pieces.push_back({begin, next = end, tail, from, line});
        }
        if (next < last)
            m_pieces.push_back({next, last, from, to});
        m_pieces[start].startsAtCorner = startsAtCorner;
    }

    void cutIntoPieces()
    {
        const std::vector<Features::Corner>& corners = m_features.corners();
        const Index count = m_features.count();
        if (m_closed && corners.empty()) {
            const Index start = m_features.indexBetweenEdges();
            addRun(start, start + count, m_features.at(start), m_features.at(start), false);
            if (m_pieces.size() > 1 && !m_pieces.front().line && !m_pieces.back().line) {
                m_pieces.back().last = m_pieces.front().last + count;
                m_pieces.back().to = m_pieces.front().to;
                m_pieces.erase(m_pieces.begin());
            } else if (m_pieces.size() > 1) {
                m_pieces.front().startsAtCorner = true;
            }
            return;
        }
        Features::Corner last = m_closed ? corners.back() : Features::Corner{0, m_features.at(0)};
        last.index -= m_closed ? count : 0;
        for (const Features::Corner& corner : corners) {
            addRun(last.index + last.rounded, corner.index - corner.rounded, last.tip, corner.tip,
                   m_closed || !m_pieces.empty());
            last = corner;
        }
        if (!m_closed)
            addRun(last.index + last.rounded, count - 1, last.tip, m_features.at(count - 1), !m_pieces.empty());
    }

    /// The largest distance of `places` from the way along one line, round a circle that touches both, and along the
    /// other; and the sum of their squares.
    static Vec2 missesOf(std::span<const Vec2> places, const Ray& in, const Ray& out, Vec2 center)
    {
        Vec2 misses;
        for (const Vec2 place : places) {
            const bool isBefore =
                in.wayTo(place) < in.wayTo(center) && std::abs(in.sideOf(place)) < std::abs(out.sideOf(place));
            const bool isAfter =
                out.wayTo(place) > out.wayTo(center) && std::abs(out.sideOf(place)) < std::abs(in.sideOf(place));
            const double miss = isBefore  ? in.sideOf(place)
                                : isAfter ? out.sideOf(place)
                                          : distance(place, center) - std::abs(in.sideOf(center));
            misses = {std::max(misses.x, std::abs(miss)), misses.y + miss * miss};
        }
        return misses;
    }

    /// The centre of the round from one edge to the next, if that is what the places show.
    std::optional<Vec2> centerOfRound(const Piece& gap, const Ray& in, const Ray& out) const
    {
        const std::vector<Vec2> places = m_features.placesBetween(gap.first - 2, gap.last + 2);
        const std::optional<Circle> guess = circleNear(places);
        const Vec2 turn = out.direction - in.direction;
        if (!guess || norm(turn) < 0.05)
            return std::nullopt;
        // The centre is as far from one line as from the other.
        const Vec2 start =
            guess->center + leftOf(turn) * ((in.sideOf(guess->center) - out.sideOf(guess->center)) / dot(turn, turn));
        const auto centerAt = [&](double way) { return start + normalized(turn) * way; };
        const Vec2 center = centerAt(findPeak([&](double way) { return -missesOf(places, in, out, centerAt(way)).y; },
                                              -0.9 * guess->radius, 0.9 * guess->radius));
        return missesOf(places, in, out, center).x <= m_tolerance ? std::optional(center) : std::nullopt;
    }

    void settleGap(std::size_t index)
    {
        Piece& gap = m_pieces[index];
        Piece* before = neighbourOf(index, -1);
        Piece* after = neighbourOf(index, 1);
        if (gap.line || gap.startsAtCorner || !before || !after || !before->line || !after->line ||
            after->startsAtCorner)
            return;
        const Ray in = *before->line;
        const Ray out = *after->line;
        const auto isOnEither = [&](Vec2 place) {
            return std::min(std::abs(in.sideOf(place)), std::abs(out.sideOf(place))) <= m_tolerance;
        };
        const std::optional<Vec2> tip = m_features.tipOf(in, out, gap.first - 1, gap.last + 1);
        if (tip && std::ranges::all_of(m_features.placesBetween(gap.first, gap.last), isOnEither)) {
            before->to = after->from = *tip;
            gap.isSpare = after->startsAtCorner = true;
            return;
        }
        const std::optional<Vec2> center = centerOfRound(gap, in, out);
        if (!center || in.wayTo(*center) <= in.wayTo(before->from) || out.wayTo(*center) >= out.wayTo(after->to))
            return;
        before->to = gap.from = in.footOf(*center);
        after->from = gap.to = out.footOf(*center);
        gap.round = Arc::leaving(gap.from, in.direction, gap.to).bulge;
    }

    /// How a piece runs at its first place, or at its last.
    Ray rayOf(const Piece& piece, bool atLast) const
    {
        if (piece.line)
            return *piece.line;
        const Index end = atLast ? piece.last : piece.first;
        const Index arm = std::clamp<Index>((piece.last - piece.first) / 2, 1, 8) * (atLast ? -1 : 1);
        const Vec2 inward =
            Arc::through(m_features.at(end), m_features.at(end + arm), m_features.at(end + 2 * arm)).direction(0);
        return {m_features.at(end), atLast ? -inward : inward};
    }

    /// The whole of each side tells better where they meet than the few places that showed the corner.
    void sharpenCorner(std::size_t index)
    {
        Piece& piece = m_pieces[index];
        Piece* before = neighbourOf(index, -1);
        if (!before || !piece.startsAtCorner)
            return;
        const Vec2 old = (before->to + piece.from) / 2;
        const std::optional<Vec2> tip = meetingOf(rayOf(*before, true), rayOf(piece, false));
        before->to = piece.from = tip && distance(*tip, old) < Features::cornerSteps * m_features.step() ? *tip : old;
    }

    Stretch stretchOf(std::size_t index)
    {
        const Piece& piece = m_pieces[index];
        if (piece.line || piece.round)
            return {.samples = {{piece.from}, {piece.to}}, .bulge = piece.round.value_or(0)};
        const Piece* before = piece.startsAtCorner ? nullptr : neighbourOf(index, -1);
        const Piece* after = neighbourOf(index, 1);
        const auto directionOfEdge = [](const Piece* edge) {
            return edge && edge->line ? std::optional(normalized(edge->to - edge->from)) : std::nullopt;
        };
        Stretch stretch{.samples = {{piece.from, m_tolerance}},
                        .cyclic = before == &piece,
                        .startDirection = directionOfEdge(before),
                        .endDirection = directionOfEdge(after && after->startsAtCorner ? nullptr : after)};
        const std::vector<Vec2> places = m_features.placesBetween(piece.first, piece.last);
        const bool isAlone = !stretch.startDirection && !stretch.endDirection && piece.from != piece.to;
        if (const std::optional<Circle> circle = isAlone ? circleThrough(places) : std::nullopt) {
            const Vec2 middle =
                circle->center + normalized(places[places.size() / 2] - circle->center) * circle->radius;
            const Arc arc = Arc::through(piece.from, middle, piece.to);
            return {.samples = {{piece.from}, {piece.to}}, .bulge = arc.sag() > m_tolerance ? arc.bulge : 0};
        }
        for (std::size_t i = 1; i + 1 < places.size(); i += places.size() / 1500 + 1)
            stretch.samples.push_back({places[i], m_tolerance});
        stretch.samples.push_back({piece.to, m_tolerance});
        return stretch;
    }

    Features m_features;
    bool m_closed;
    double m_tolerance;
    std::vector<Piece> m_pieces;
};

} // namespace

CurveSpec curveAlong(const Trail& trail, const Accuracy& accuracy, const Progress& progress)
{
    return TrailFitter(trail, accuracy).fit(progress);
}

} // namespace batten
