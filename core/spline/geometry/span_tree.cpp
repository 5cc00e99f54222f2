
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

void flattenTo(const Bezier& bezier, const Box& view, double tolerance, const SpanTree::AddSegment& add, int depth)
{
    if (!bezier.hull().overlaps(view))
        return;
    if (depth == 0 || bezier.sag() <= tolerance) {
        add(bezier.p0, bezier.p3);
        return;
    }
    const auto [first, second] = bezier.splitAt(0.5);
    flattenTo(first, view, tolerance, add, depth - 1);
    flattenTo(second, view, tolerance, add, depth - 1);
}

/// Whether the control points of the spans `first` to `end` all lie beside their chord, within `tolerance`.
bool followChord(const CubicPath& path, std::size_t first, std::size_t end, double tolerance)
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
        const auto [leaving, arriving] = path.handles()[span];
        if (!isBeside(start) || !isBeside(start + leaving) || !isBeside(path.points()[span + 1] - from + arriving))
            return false;
    }
    return true;
}

void flattenSpans(const CubicPath& path, std::size_t first, std::size_t end, const Box& view, double tolerance,
                  const SpanTree::AddSegment& add)
{
    if (end - first == 1) {
        flatten(Bezier::of(path, first), view, tolerance, add);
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

void flatten(const Bezier& bezier, const Box& view, double tolerance, const SpanTree::AddSegment& add)
{
    // A tolerance below the rounding of the coordinates could never be met.
    const double rounding = 4e-16 * std::max(norm(bezier.p0), norm(bezier.p3));
    flattenTo(bezier, view, std::max(tolerance, rounding), add, 30);
}

SpanTree::SpanTree(const CubicPath& path)
    : m_boxes(path.spanCount(), [&](std::size_t span) { return Bezier::of(path, span).hull(); }),
      m_sags(m_boxes.nodeCount())
{
    refitSags(path, 0, path.spanCount());
}

void SpanTree::refit(const CubicPath& path, SpanRange changed)
{
    forPieces(changed, path.spanCount(), [&](std::size_t first, std::size_t count) {
        m_boxes.refit(first, count, [&](std::size_t span) { return Bezier::of(path, span).hull(); });
        refitSags(path, first, count);
    });
}

void SpanTree::refitSags(const CubicPath& path, std::size_t first, std::size_t count)
{
    m_boxes.forAncestors(first, count, [&](BoxTree::Node node) {
        const auto offChord = [from = path.points()[node.first], to = path.points()[node.end]](Vec2 p) {
            return distanceToSegment(p, from, to);
        };
        double largest = 0;
        if (m_boxes.isLeaf(node)) {
            for (std::size_t span = node.first; span < node.end; ++span) {
                const Bezier bezier = Bezier::of(path, span);
                largest = std::max({largest, offChord(bezier.p1), offChord(bezier.p2), offChord(bezier.p3)});
            }
        } else {
            const BoxTree::Node left = m_boxes.left(node);
            largest = offChord(path.points()[left.end]) + std::max(sag(left), sag(m_boxes.right(node)));
        }
        m_sags[node.id] = std::min(largest, m_boxes.box(node).size());
    });
}

Box SpanTree::tightBounds(const CubicPath& path) const
{
    Box found;
    const auto reachesOut = [&](BoxTree::Node node) {
        const Box& box = m_boxes.box(node);
        return !found.contains(box.min) || !found.contains(box.max);
    };
    const std::size_t stride = path.spanCount() / 1024 + 1; // A rough start spares most of the walk.
    for (std::size_t i = 0; i < path.spanCount(); i += stride)
        found.add(path.points()[i]);
    m_boxes.walk(reachesOut, [&](std::size_t span) { found.add(Bezier::of(path, span).tightBounds()); });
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

std::optional<NearestPoint> SpanTree::nearest(const CubicPath& path, Vec2 p, double reach) const
{
    std::optional<NearestPoint> best;
    m_boxes.nearest(p, reach, [&](std::size_t span) {
        const Bezier bezier = Bezier::of(path, span);
        const double limit = best ? best->distance : reach;
        if (distanceToSegment(p, bezier.p0, bezier.p3) - bezier.sag() > limit)
            return std::numeric_limits<double>::infinity();
        const Place place{span, bezier.nearestTo(p)};
        const Vec2 position = path.value(place);
        const double found = distance(position, p);
        if (found <= limit)
            best = {place, position, found};
        return found;
    });
    return best;
}

void SpanTree::flatten(const CubicPath& path, const Box& view, double tolerance, const AddSegment& add) const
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
