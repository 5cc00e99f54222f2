
#include <batten/span_tree.h>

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

template <class Piece>
void flattenTo(const Piece& piece, Vec2 from, Vec2 to, const Box& view, double tolerance,
               const SpanTree::AddSegment& add, int depth)
{
    if (!piece.hull().overlaps(view))
        return;
    if (depth == 0 || piece.sag() <= tolerance) {
        add(from, to);
        return;
    }
    const auto [first, second] = piece.splitAt(0.5);
    const Vec2 middle = second.at(0);
    flattenTo(first, from, middle, view, tolerance, add, depth - 1);
    flattenTo(second, middle, to, view, tolerance, add, depth - 1);
}

/// Whether the control points of the spans `first` to `end` all lie beside their chord, within `tolerance`.
bool followChord(PathView path, std::size_t first, std::size_t end, double tolerance)
{
    const Vec2 from = path.points()[first];
    const Vec2 chord = path.points()[end] - from;
    const double square = dot(chord, chord);
    const double widest = tolerance * std::sqrt(square);
    const auto isBeside = [&](Vec2 offset) {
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

void flattenSpans(PathView path, std::size_t first, std::size_t end, const Box& view, double tolerance,
                  const SpanTree::AddSegment& add)
{
    if (end - first == 1) {
        flatten(path, first, view, tolerance, add);
        return;
    }
    const std::size_t middle = (first + end) / 2;
    for (const auto& [from, to] : {std::pair{first, middle}, {middle, end}}) {
        if (followChord(path, from, to, tolerance))
            add(path.points()[from], path.points()[to]);
        else
            flattenSpans(path, from, to, view, tolerance, add);
    }
}

} // namespace

void flatten(PathView path, std::size_t span, const Box& view, double tolerance, const SpanTree::AddSegment& add)
{
    const Vec2 from = path.points()[span];
    const Vec2 to = path.points()[span + 1];
    // A tolerance below the rounding of the coordinates could never be met.
    tolerance = std::max(tolerance, 4e-16 * std::max(norm(from), norm(to)));
    path.visit(span, [&](const auto& piece) { flattenTo(piece, from, to, view, tolerance, add, 30); });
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

std::optional<NearestPoint> SpanTree::nearest(PathView path, Vec2 p, double reach) const
{
    std::optional<NearestPoint> best;
    m_boxes.nearest(p, reach, [&](std::size_t span) {
        const double limit = best ? best->distance : reach;
        if (distanceToSegment(p, path.points()[span], path.points()[span + 1]) - sagOf(path, span) > limit)
            return std::numeric_limits<double>::infinity();
        const Place place{span, path.visit(span, [p](const auto& piece) { return piece.nearestTo(p); })};
        const Vec2 position = path.spline().value(place);
        const double found = distance(position, p);
        if (found <= limit)
            best = {place, position, found};
        return found;
    });
    return best;
}

void SpanTree::flatten(PathView path, const Box& view, double tolerance, const AddSegment& add) const
{
    const auto needsDetail = [&](BoxTree::Node node) {
        const Box& box = m_boxes.box(node);
        if (!box.overlaps(view))
            return false;
        const Vec2 from = path.points()[node.first];
        const Vec2 to = path.points()[node.end];
        if (sag(node) <= tolerance) {
            add(from, to);
            return false;
        }
        if (node.count() > 32 && std::min(box.extent().x, box.extent().y) <= tolerance) { // A dense zigzag.
            add(from, box.min);
            add(box.min, box.max);
            add(box.max, to);
            return false;
        }
        if (m_boxes.isLeaf(node))
            flattenSpans(path, node.first, node.end, view, tolerance, add);
        return !m_boxes.isLeaf(node);
    };
    m_boxes.walk(needsDetail, [](std::size_t /*span*/) {});
}

} // namespace batten
