// The tree yields the pairs of spans that come near each other. These are halved until they are apart or nearly
// straight, and Newton's method then finds the crossing on the spans themselves.

#include "crossings.h"

#include <batten/forms.h>
#include <batten/measures.h>
#include <batten/places.h>

namespace batten {
namespace {

/// How near, in spans, two places must be to count as one.
constexpr double samePlace = 1e-6;

/// Whether two things, each within its sag of its chord, may meet.
bool mayMeet(Vec2 a0, Vec2 a1, Vec2 b0, Vec2 b1, double sags)
{
    const auto isBeside = [sags](Vec2 from, Vec2 to, Vec2 p, Vec2 q) {
        const double reach = (sags + 1e-12 * distance(from, to)) * distance(from, to);
        const auto [low, high] = std::minmax({cross(to - from, p - from), cross(to - from, q - from)});
        return low > reach || high < -reach;
    };
    return !isBeside(a0, a1, b0, b1) && !isBeside(b0, b1, a0, a1);
}

bool advances(const Bezier& bezier, Vec2 direction)
{
    return dot(bezier.p1 - bezier.p0, direction) >= 0 && dot(bezier.p2 - bezier.p1, direction) >= 0 &&
           dot(bezier.p3 - bezier.p2, direction) >= 0 && dot(bezier.p3 - bezier.p0, direction) > 0;
}

class CrossingSearch {
public:
    CrossingSearch(const CubicPath& path, const SpanTree& tree, std::size_t limit, const Progress& progress)
        : m_path(path), m_tree(tree), m_boxes(tree.boxes()), m_limit(limit), m_progress(progress),
          m_endsMeet(distance(path.points().front(), path.points().back()) <= 1e-9 * m_boxes.bounds().size())
    {
    }

    std::vector<std::pair<Place, Place>> run()
    {
        within(m_boxes.root());
        std::ranges::sort(m_found);
        std::vector<std::pair<Place, Place>> result;
        for (std::size_t i = 0; i < m_found.size(); ++i) { // One at the edge of a piece is found from both sides.
            bool repeated = false;
            for (std::size_t j = i; !repeated && j-- > 0 && m_found[i].first - m_found[j].first < samePlace;)
                repeated = std::abs(m_found[i].second - m_found[j].second) < samePlace;
            if (!repeated)
                result.emplace_back(placeOf(m_found[i].first), placeOf(m_found[i].second));
        }
        return result;
    }

private:
    using Node = BoxTree::Node;

    struct Piece {
        Bezier bezier;
        std::size_t span = 0;
        double from = 0;
        double to = 1;

        std::pair<Piece, Piece> halves() const
        {
            const auto [first, second] = bezier.splitAt(0.5);
            return {{first, span, from, (from + to) / 2}, {second, span, (from + to) / 2, to}};
        }
        bool isFlat() const { return to - from < 1e-3; }
        bool leadsInto(const Piece& next) const
        {
            return next.span == span ? to == next.from : next.span == span + 1 && to == 1 && next.from == 0;
        }
    };

    Piece pieceOf(std::size_t span) const { return {Bezier::of(m_path, span), span}; }

    Place placeOf(double spans) const
    {
        const std::size_t span = std::min(static_cast<std::size_t>(spans), m_path.spanCount() - 1);
        return {span, spans - static_cast<double>(span)};
    }

    void within(Node node)
    {
        if (node.count() == 0)
            return;
        if (!m_boxes.isLeaf(node)) {
            within(m_boxes.left(node));
            within(m_boxes.right(node));
            between(m_boxes.left(node), m_boxes.right(node));
            return;
        }
        m_done = static_cast<double>(node.first) / static_cast<double>(m_path.spanCount());
        const Vec2 direction = m_path.points()[node.end] - m_path.points()[node.first];
        bool straight = true;
        for (std::size_t span = node.first; span < node.end && straight; ++span)
            straight = advances(Bezier::of(m_path, span), direction);
        for (std::size_t span = node.first; span < node.end && !straight; ++span) {
            within(pieceOf(span));
            for (std::size_t later = span + 1; later < node.end; ++later)
                between(pieceOf(span), pieceOf(later));
        }
    }

    void between(Node a, Node b)
    {
        const std::span<const Vec2> points = m_path.points();
        if (b.count() == 0 || m_found.size() >= 2 * m_limit || !m_boxes.box(a).overlaps(m_boxes.box(b)) ||
            !mayMeet(points[a.first], points[a.end], points[b.first], points[b.end], m_tree.sag(a) + m_tree.sag(b)))
            return;
        if (!m_boxes.isLeaf(a)) { // Both are at the same level.
            for (const Node first : {m_boxes.left(a), m_boxes.right(a)}) {
                between(first, m_boxes.left(b));
                between(first, m_boxes.right(b));
            }
            return;
        }
        if (++m_visits % 64 == 0)
            report(m_progress, m_done);
        for (std::size_t span = a.first; span < a.end; ++span) {
            const Piece piece = pieceOf(span);
            for (std::size_t later = b.first; later < b.end && piece.bezier.hull().overlaps(m_boxes.box(b)); ++later)
                between(piece, pieceOf(later));
        }
    }

    void within(const Piece& piece)
    {
        if (piece.isFlat() || advances(piece.bezier, piece.bezier.p3 - piece.bezier.p0))
            return;
        const auto [first, second] = piece.halves();
        within(first);
        within(second);
        between(first, second);
    }

    void between(const Piece& a, const Piece& b)
    {
        const Bezier& p = a.bezier;
        const Bezier& q = b.bezier;
        if (!p.hull().overlaps(q.hull()))
            return;
        const Vec2 along = normalized(p.p3 - p.p0);
        const Vec2 across = normalized(q.p3 - q.p0);
        if ((a.leadsInto(b) && advances(p, along + across) && advances(q, along + across)) ||
            !mayMeet(p.p0, p.p3, q.p0, q.p3, p.sag() + q.sag()))
            return;
        // Pieces that turn by much less than the angle between them cross at most once.
        const double turn = p.sag() / distance(p.p0, p.p3) + q.sag() / distance(q.p0, q.p3);
        if (a.isFlat() || (std::abs(cross(along, across)) > 100 * turn && advances(p, along) && advances(q, across))) {
            polish(a, b);
        } else if (turn != 0 || !advances(p, along) || !advances(q, across)) { // Parallel lines never cross.
            const auto [a1, a2] = a.halves();
            const auto [b1, b2] = b.halves();
            between(a1, b1);
            between(a1, b2);
            between(a2, b1);
            between(a2, b2);
        }
    }

    void polish(const Piece& a, const Piece& b)
    {
        const Vec2 origin = a.bezier.p0;
        const auto local = [&](const Bezier& z) {
            return Bezier{z.p0 - origin, z.p1 - origin, z.p2 - origin, z.p3 - origin};
        };
        const Bezier p = local(Bezier::of(m_path, a.span));
        const Bezier q = local(Bezier::of(m_path, b.span));
        double u = (a.from + a.to) / 2;
        double v = (b.from + b.to) / 2;
        for (int round = 0; round < 40; ++round) {
            const Vec2 gap = q.at(v) - p.at(u);
            const double determinant = cross(p.velocity(u), q.velocity(v));
            if (!(std::abs(determinant) > 1e-6 * norm(p.velocity(u)) * norm(q.velocity(v))))
                return; // They touch, or run along each other.
            const double du = cross(gap, q.velocity(v)) / determinant;
            const double dv = cross(gap, p.velocity(u)) / determinant;
            u = std::clamp(u + du, 0.0, 1.0);
            v = std::clamp(v + dv, 0.0, 1.0);
            if (std::abs(du) + std::abs(dv) < 1e-8) {
                record(static_cast<double>(a.span) + u, static_cast<double>(b.span) + v);
                return;
            }
        }
    }

    void record(double first, double second)
    {
        if (m_endsMeet && second > static_cast<double>(m_path.spanCount()) - samePlace)
            second = 0;
        if (std::abs(second - first) > 100 * samePlace)
            m_found.emplace_back(std::min(first, second), std::max(first, second));
    }

    const CubicPath& m_path;
    const SpanTree& m_tree;
    const BoxTree& m_boxes;
    std::size_t m_limit;
    const Progress& m_progress;
    bool m_endsMeet;
    std::vector<std::pair<double, double>> m_found; ///< Each place as its span plus its u.
    std::size_t m_visits = 0;
    double m_done = 0;
};

} // namespace

std::vector<std::pair<Place, Place>> findCrossings(const CubicPath& path, const SpanTree& tree, std::size_t limit,
                                                   const Progress& progress)
{
    return CrossingSearch(path, tree, limit, progress).run();
}

std::vector<Crossing> selfIntersectionsOf(const Curve& curve, const Progress& progress)
{
    const std::optional<CubicPath> converted =
        curve.cubic() ? std::nullopt : std::optional(toCubicPath(curve.spline()));
    const CubicPath& path = converted ? *converted : *curve.cubic();
    std::vector<Crossing> crossings;
    for (const auto& [first, second] : findCrossings(path, SpanTree(path), crossingLimit, progress)) {
        Crossing crossing{{path.breaks().parameterAt(first), path.value(first)}, path.breaks().parameterAt(second)};
        const Breaks& t = curve.spline().breaks();
        if (const auto exact = converted
                                   ? crossingNear(curve, t.locate(crossing.spot.t), curve, t.locate(crossing.laterT))
                                   : std::nullopt)
            crossing = {{t.parameterAt(exact->first), curve.spline().value(exact->first)},
                        t.parameterAt(exact->second)};
        crossings.push_back(crossing);
    }
    crossings.resize(std::min(crossings.size(), crossingLimit));
    return crossings;
}

} // namespace batten
