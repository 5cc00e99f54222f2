#include "document/guides.h"

#include <batten/forms.h>
#include <batten/measures.h>
#include <batten/spans.h>

namespace batten {
namespace {

/// The B-spline form of some spans and their surroundings. It is clamped, which is false where the curve goes on.
struct LocalBSpline {
    BSpline<Vec2> spline;
    double start = 0; ///< The curve's t where the spline's is 0.
    bool cutAtStart = false;
    bool cutAtEnd = false;
};

bool hasForms(const Spline<Vec2>& spline)
{
    return spline.degree().value_or(highestFormDegree + 1) <= highestFormDegree;
}

/// The curve's spline, or one that is the same but for its arcs.
const Spline<Vec2>& besideArcs(const Curve& curve)
{
    const std::optional<PathView> path = PathView::of(curve.spline());
    return path ? path->cubics() : curve.spline();
}

std::size_t degreeOf(const Curve& curve)
{
    return static_cast<std::size_t>(besideArcs(curve).degree().value_or(0));
}

bool hasPolygon(const Curve& curve, std::size_t span)
{
    return !lineOrArcOf(curve.spline(), span);
}

LocalBSpline localBSpline(const Curve& curve, SpanRange spans, bool stopsAtLinesAndArcs)
{
    const Spline<Vec2>& spline = besideArcs(curve);
    const std::size_t n = spline.spanCount();
    const std::size_t margin = degreeOf(curve) + 1;
    const bool wraps = curve.isLoop() && spline.continuity(0) > 0;
    const auto goesOnTo = [&](std::size_t shifted) { // The span, plus some loops to keep it from being negative.
        const bool exists = wraps || shifted / n == margin + 1;
        return exists && (!stopsAtLinesAndArcs || hasPolygon(curve, shifted % n));
    };
    const std::size_t first = spans.first + (margin + 1) * n;
    std::size_t before = 0;
    std::size_t after = 0;
    while (before < margin && goesOnTo(first - before - 1))
        ++before;
    while (after < margin && goesOnTo(first + spans.count + after))
        ++after;
    const PiecewisePolynomial<Vec2> stretch = stretchOf(spline, first - before, before + spans.count + after);
    return {toBSpline(stretch), spline.breaks()[spans.first] - stretch.breaks()[before], goesOnTo(first - before - 1),
            goesOnTo(first + spans.count + after)};
}

ControlPolygon polygonOfRun(const Curve& curve, PolygonKind kind, SpanRange spans)
{
    ControlPolygon polygon;
    const std::size_t degree = degreeOf(curve);
    if (kind == PolygonKind::DeBoor) {
        const LocalBSpline local = localBSpline(curve, spans, true);
        const std::span<const Vec2> all = local.spline.coefficients();
        const auto falseOnes = [degree](bool cut) { return static_cast<std::ptrdiff_t>(cut ? degree - 1 : 0); };
        polygon.vertices.assign(all.begin() + falseOnes(local.cutAtStart), all.end() - falseOnes(local.cutAtEnd));
        return polygon;
    }
    const BezierSpline<Vec2> bezier = toBezier(stretchOf(besideArcs(curve), spans.first, spans.count));
    polygon.stride = degree;
    for (std::size_t span = 0; span < spans.count; ++span)
        std::ranges::copy(bezier.coefficients(span).subspan(span == 0 ? 0 : 1), std::back_inserter(polygon.vertices));
    return polygon;
}

double roughLength(const Bezier& bezier, double stretch)
{
    const auto leg = [&](Vec2 from, Vec2 to) { return norm(stretched(to - from, stretch)); };
    return leg(bezier.p0, bezier.p1) + leg(bezier.p1, bezier.p2) + leg(bezier.p2, bezier.p3);
}

double roughLength(const Arc& arc, double stretch)
{
    return stretch == 1 ? arc.length() : 1.2 * stretched(arc.hull(), stretch).size();
}

class CombMaker {
public:
    CombMaker(const Curve& curve, PathView path, const Box& view, const CombLook& look)
        : m_curve(curve), m_path(path), m_view(view), m_look(look)
    {
    }

    bool needsDetail(const Box& box, Place middle)
    {
        if (!box.overlaps(m_view) || m_teeth.size() > 8000) {
            m_follows = false;
            return false;
        }
        if (stretched(box, m_look.stretch).size() > 1.4 * m_look.spacing)
            return true;
        if (!m_follows ||
            norm(stretched(m_teeth.back().root - m_path.spline().value(middle), m_look.stretch)) > 0.5 * m_look.spacing)
            add(middle);
        return false;
    }

    template <class Piece>
    void addSpan(const Piece& piece, std::size_t span, double from, double to)
    {
        const double length = roughLength(piece, m_look.stretch);
        if (from == 0 && m_path.spline().continuity(span) == 0) // The curvature may jump.
            m_follows = false;
        if (!needsDetail(piece.hull(), {span, (from + to) / 2}))
            return;
        if (length > 8 * m_look.spacing && to - from > 1e-12) {
            const auto [first, second] = piece.splitAt(0.5);
            addSpan(first, span, from, (from + to) / 2);
            addSpan(second, span, (from + to) / 2, to);
            return;
        }
        const auto count = static_cast<std::size_t>(std::min(length / m_look.spacing, 8.0)) + 1;
        for (std::size_t i = m_follows ? 1 : 0; i <= count; ++i)
            add({span, evenlySpaced(from, to, i, count + 1)});
    }

    std::vector<Tooth> finish(double longest)
    {
        if (m_teeth.empty())
            return {};
        // One tight bend must not shrink all the other teeth to nothing.
        std::vector<double> sizes(m_teeth.size());
        std::ranges::transform(m_teeth, sizes.begin(), [](const Tooth& tooth) { return norm(tooth.tip); });
        const auto usual = sizes.begin() + std::ssize(sizes) * 9 / 10;
        std::ranges::nth_element(sizes, usual);
        const double reference = *usual > 0 ? *usual : std::ranges::max(sizes);
        for (Tooth& tooth : m_teeth)
            tooth.tip = tooth.root + stretched(normalized(tooth.tip), 1 / m_look.stretch) *
                                         (reference > 0 ? std::min(norm(tooth.tip) / reference / 4, 1.0) * longest : 0);
        return std::move(m_teeth);
    }

private:
    /// Until finish(), a tooth's tip is its curvature vector.
    void add(Place onPath)
    {
        const Spline<Vec2>& spline = m_curve.spline();
        const Place inside{onPath.span, std::clamp(onPath.u, 1e-6, 1 - 1e-6)}; // Not on the far side of a break.
        const Place place =
            &spline == &m_path.spline() ? onPath : spline.breaks().locate(m_path.breaks().parameterAt(inside));
        const double bend = m_look.ofGraph ? spline.derivative(place, 2).y : curvatureAt(spline, place);
        const Vec2 outward = leftOf(normalized(stretched(spline.derivative(place, 1), m_look.stretch))) * -bend;
        m_teeth.push_back({spline.value(place), outward, std::exchange(m_follows, true)});
    }

    const Curve& m_curve;
    PathView m_path;
    Box m_view;
    CombLook m_look;
    std::vector<Tooth> m_teeth;
    bool m_follows = false;
};

} // namespace

bool hasForms(const Curve& curve)
{
    return hasForms(curve.spline());
}

std::vector<ControlPolygon> controlPolygons(const Curve& curve, PolygonKind kind, SpanRange spans)
{
    std::vector<ControlPolygon> polygons;
    const std::size_t end = spans.first + spans.count;
    for (std::size_t first = spans.first, span = first; span <= end && hasForms(besideArcs(curve)); ++span) {
        if (span < end && hasPolygon(curve, span))
            continue;
        if (span > first)
            polygons.push_back(polygonOfRun(curve, kind, {first, span - first}));
        first = span + 1;
    }
    return polygons;
}

std::vector<ControlPolygon> controlLegs(const CurveSpec& spec, std::span<const std::size_t> spans)
{
    std::vector<ControlPolygon> legs;
    for (const std::size_t span : spans) {
        if (span < spanCountOf(spec) && !spec.bulges.contains(span))
            legs.push_back({{spec.points[span], spec.points[(span + 1) % spec.points.size()]}, 1});
    }
    return legs;
}

std::vector<double> knotsAround(const Curve& curve, SpanRange spans)
{
    const LocalBSpline local = localBSpline(curve, spans, false);
    std::vector<double> knots;
    for (const double knot : local.spline.knots())
        knots.push_back(local.start + knot);
    return knots;
}

std::vector<Tooth> combOf(const Curve& curve, PathView path, const SpanTree& tree, const Box& view,
                          const CombLook& look)
{
    CombMaker maker(curve, path, view, look);
    const BoxTree& boxes = tree.boxes();
    boxes.walk(
        [&](BoxTree::Node node) {
            return maker.needsDetail(boxes.box(node), {(node.first + node.end) / 2, 0});
        },
        [&](std::size_t span) { path.visit(span, [&](const auto& piece) { maker.addSpan(piece, span, 0, 1); }); });
    return maker.finish(std::min(longestTooth(stretched(boxes.bounds(), look.stretch), look.scale),
                                 longestTooth(stretched(view, look.stretch), look.scale)));
}

} // namespace batten
