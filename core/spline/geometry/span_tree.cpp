
#include <batten/span_tree.h>

#include "../algebra/scalar.h"

namespace batten {
namespace {

/// Calls `visit(first, count)` for the one or two pieces of a range that may run round the seam.
template <class Visit>
void forPieces(SpanRange range, std::size_t spanCount, Visit visit)
{
    const std::size_t beforeSeam = std::min(range.count, spanCount - range.first);
    visit(range.first, beforeSeam);
    visit(0, range.count - beforeSeam);
}

double sagOf(PathView path, std::size_t span)
{
    return path.visit(span, [](const auto& piece) { return piece.sag(); });
}

Bezier stretchedAbout(const Bezier& bezier, Vec2 origin, double stretch)
{
    const auto map = [&](Vec2 point) { return stretched(point - origin, stretch); };
    return {map(bezier.p0), map(bezier.p1), map(bezier.p2), map(bezier.p3)};
}

double nearestOn(const Bezier& bezier, Vec2 p, double stretch)
{
    return stretch == 1 ? bezier.nearestTo(p) : stretchedAbout(bezier, p, stretch).nearestTo({});
}

/// Stretched, it is part of an ellipse.
double nearestOn(const Arc& arc, Vec2 p, double stretch)
{
    if (stretch == 1)
        return arc.nearestTo(p);
    const auto nearness = [&](double u) { return -norm(stretched(arc.at(u) - p, stretch)); };
    double best = 0;
    for (int part = 0; part < 16; ++part) {
        const double u = findPeak(nearness, part / 16.0, (part + 1) / 16.0);
        best = nearness(u) > nearness(best) ? u : best;
    }
    return best;
}

struct Flattener {
    const Box& view;
    double tolerance;
    const SpanTree::AddSegment& add;
    double stretch;

    double sagOf(const Bezier& bezier) const { return stretchedAbout(bezier, bezier.p0, stretch).sag(); }
    double sagOf(const Arc& arc) const { return arc.sag() * std::max(stretch, 1.0); }

    template <class Piece>
    void addPiece(const Piece& piece, Vec2 from, Vec2 to, double allowed, int depth) const
    {
        if (!piece.hull().overlaps(view))
            return;
        if (depth == 0 || sagOf(piece) <= allowed) {
            add(from, to);
            return;
        }
        const auto [first, second] = piece.splitAt(0.5);
        const Vec2 middle = second.at(0);
        addPiece(first, from, middle, allowed, depth - 1);
        addPiece(second, middle, to, allowed, depth - 1);
    }

    void addSpan(PathView path, std::size_t span) const
    {
        const Vec2 from = path.points()[span];
        const Vec2 to = path.points()[span + 1];
        // A tolerance below the rounding of the coordinates could never be met.
        const double rounding = 4e-16 * std::max(norm(stretched(from, stretch)), norm(stretched(to, stretch)));
        path.visit(span, [&](const auto& piece) { addPiece(piece, from, to, std::max(tolerance, rounding), 30); });
    }

    /// Whether the control points of the spans `first` to `end` all lie beside their chord.
    bool followChord(PathView path, std::size_t first, std::size_t end) const
    {
        const Vec2 from = path.points()[first];
        const Vec2 chord = stretched(path.points()[end] - from, stretch);
        const double square = dot(chord, chord);
        const double widest = tolerance * std::sqrt(square);
        const auto isBeside = [&](Vec2 way) {
            const Vec2 offset = stretched(way, stretch);
            return std::abs(cross(chord, offset)) < widest && dot(chord, offset) >= 0 && dot(chord, offset) <= square;
        };
        for (std::size_t span = first; span < end; ++span) {
            const Vec2 start = path.points()[span] - from;
            const auto [leaving, arriving] = path.cubics().handles()[span];
            if (path.isArc(span) || !isBeside(start) || !isBeside(start + leaving) ||
                !isBeside(path.points()[span + 1] - from + arriving))
                return false;
        }
        return true;
    }

    void addSpans(PathView path, std::size_t first, std::size_t end) const
    {
        if (end - first == 1) {
            addSpan(path, first);
            return;
        }
        const std::size_t middle = (first + end) / 2;
        for (const auto& [from, to] : {std::pair{first, middle}, {middle, end}}) {
            if (followChord(path, from, to))
                add(path.points()[from], path.points()[to]);
            else
                addSpans(path, from, to);
        }
    }
};

} // namespace

void flatten(PathView path, std::size_t span, const Box& view, double tolerance, const SpanTree::AddSegment& add,
             double stretch)
{
    Flattener{view, tolerance, add, stretch}.addSpan(path, span);
}

Place nearestInSpan(PathView path, std::size_t span, Vec2 p, double stretch)
{
    return {span, path.visit(span, [&](const auto& piece) { return nearestOn(piece, p, stretch); })};
}

SpanTree::SpanTree(PathView path)
    : m_boxes(path.spanCount(), [&](std::size_t span) { return path.hull(span); }), m_sags(m_boxes.nodeCount())
{
    refitSags(path, 0, path.spanCount());
}

void SpanTree::refit(PathView path, SpanRange changed)
{
    forPieces(changed, path.spanCount(), [&](std::size_t first, std::size_t count) {
        m_boxes.refit(first, count, [&](std::size_t span) { return path.hull(span); });
        refitSags(path, first, count);
    });
}

void SpanTree::refitSags(PathView path, std::size_t first, std::size_t count)
{
    m_boxes.forAncestors(first, count, [&](BoxTree::Node node) {
        const auto offChord = [from = path.points()[node.first], to = path.points()[node.end]](Vec2 p) {
            return distanceToSegment(p, from, to);
        };
        double largest = 0;
        if (m_boxes.isLeaf(node)) {
            for (std::size_t span = node.first; span < node.end; ++span) {
                const Bezier bezier = Bezier::of(path.cubics(), span);
                if (path.isArc(span))
                    largest = std::max(largest, std::max(offChord(bezier.p0), offChord(bezier.p3)) + sagOf(path, span));
                else
                    largest = std::max({largest, offChord(bezier.p1), offChord(bezier.p2), offChord(bezier.p3)});
            }
        } else {
            const BoxTree::Node left = m_boxes.left(node);
            largest = offChord(path.points()[left.end]) + std::max(sag(left), sag(m_boxes.right(node)));
        }
        m_sags[node.id] = std::min(largest, m_boxes.box(node).size());
    });
}

Box SpanTree::tightBounds(PathView path) const
{
    Box found;
    const auto reachesOut = [&](BoxTree::Node node) {
        const Box& box = m_boxes.box(node);
        return !found.contains(box.min) || !found.contains(box.max);
    };
    const std::size_t stride = path.spanCount() / 1024 + 1; // A rough start spares most of the walk.
    for (std::size_t i = 0; i < path.spanCount(); i += stride)
        found.add(path.points()[i]);
    m_boxes.walk(reachesOut, [&](std::size_t span) {
        path.visit(span, [&](const auto& piece) { found.add(piece.tightBounds()); });
    });
    return found;
}

Box SpanTree::boundsOf(SpanRange spans) const
{
    Box box;
    forPieces(spans, m_boxes.root().count(), [&](std::size_t first, std::size_t count) {
        m_boxes.forAncestors(first, count, [&](BoxTree::Node node) {
            if (m_boxes.isLeaf(node))
                box.add(m_boxes.box(node));
        });
    });
    return box;
}

std::optional<NearestPoint> SpanTree::nearest(PathView path, Vec2 p, double reach, double stretch) const
{
    std::optional<NearestPoint> best;
    const auto seen = [&](Vec2 point) { return stretched(point - p, stretch); };
    const auto distanceOf = [&](std::size_t span) {
        const double limit = best ? best->distance : reach;
        const double toChord = distanceToSegment({}, seen(path.points()[span]), seen(path.points()[span + 1]));
        if (toChord - sagOf(path, span) * std::max(stretch, 1.0) > limit)
            return std::numeric_limits<double>::infinity();
        const Place place = nearestInSpan(path, span, p, stretch);
        const Vec2 position = path.spline().value(place);
        const double found = norm(seen(position));
        if (found <= limit)
            best = {place, position, found};
        return found;
    };
    m_boxes.nearest(p, reach, distanceOf, stretch);
    return best;
}

void SpanTree::flatten(PathView path, const Box& view, double tolerance, const AddSegment& add, double stretch) const
{
    const auto needsDetail = [&](BoxTree::Node node) {
        const Box& box = m_boxes.box(node);
        if (!box.overlaps(view))
            return false;
        const Vec2 from = path.points()[node.first];
        const Vec2 to = path.points()[node.end];
        if (sag(node) * std::max(stretch, 1.0) <= tolerance) {
            add(from, to);
            return false;
        }
        if (node.count() > 32 && std::min(box.extent().x, box.extent().y * stretch) <= tolerance) { // A dense zigzag.
            add(from, box.min);
            add(box.min, box.max);
            add(box.max, to);
            return false;
        }
        if (m_boxes.isLeaf(node))
            Flattener{view, tolerance, add, stretch}.addSpans(path, node.first, node.end);
        return !m_boxes.isLeaf(node);
    };
    m_boxes.walk(needsDetail, [](std::size_t /*span*/) {});
}

} // namespace batten
