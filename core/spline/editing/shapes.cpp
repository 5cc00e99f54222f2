#include <batten/shapes.h>

#include "internal.h"

#include <numbers>

namespace batten {
namespace {

constexpr double quarterBulge = std::numbers::sqrt2 - 1;
constexpr std::size_t ellipseSpans = 12;

void requireSizes(std::initializer_list<double> sizes)
{
    if (!std::ranges::all_of(sizes, [](double size) { return size > 0 && size <= largestCoordinate; }))
        throw Error("The sizes of a shape must be more than 0, and within the limit of 1e100.");
}

CurveSpec outlineOf(const Circle& circle)
{
    requireSizes({circle.radius});
    const Vec2 arm{circle.radius, 0};
    return {{circle.center + arm, circle.center - arm}, {.closed = true}, {}, {}, {{0, 1}, {1, 1}}};
}

CurveSpec outlineOf(const Rectangle& rectangle)
{
    const auto [width, height] = rectangle.size;
    requireSizes({width, height});
    const Affine frame = Affine::translation(rectangle.corner) * Affine::rotation(rectangle.degrees);
    const double r = rectangle.isSlot() ? std::min(width, height) / 2 : std::max(rectangle.radius, 0.0);
    const std::array<Vec2, 8> stops{{{r, 0},
                                     {width - r, 0},
                                     {width, r},
                                     {width, height - r},
                                     {width - r, height},
                                     {r, height},
                                     {0, height - r},
                                     {0, r}}};
    const double least = 1e-9 * norm(rectangle.size);
    std::vector<Segment> segments;
    for (std::size_t i = 0; i < stops.size(); ++i) { // Sides and corners in turn, of which either may have no length.
        const Vec2 to = stops[(i + 1) % stops.size()];
        if (distance(stops[i], to) > least)
            segments.emplace_back(Arc{frame(stops[i]), frame(to), i % 2 == 0 ? 0 : quarterBulge});
    }
    CurveSpec spec = curveOfSegments(segments, true);
    if (segments.size() != 6)
        return spec;
    // Each end of a slot is one half circle.
    spec = withoutPoints(spec, width > height ? std::array<std::size_t, 2>{2, 5} : std::array<std::size_t, 2>{0, 3});
    for (auto& [span, bulge] : spec.bulges)
        bulge = std::round(bulge);
    return spec;
}

CurveSpec outlineOf(const Ellipse& ellipse)
{
    requireSizes({ellipse.radii.x, ellipse.radii.y});
    const Affine map = Affine::translation(ellipse.center) * Affine::rotation(ellipse.degrees) *
                       Affine::scaling(ellipse.radii.x, ellipse.radii.y);
    constexpr double step = 360.0 / ellipseSpans;
    const double reach = 4.0 / 3 * std::tan(step * std::numbers::pi / 720);
    CurveSpec spec{.settings = {.closed = true}};
    for (std::size_t i = 0; i < ellipseSpans; ++i) {
        const Vec2 outward = directionAt(step * static_cast<double>(i));
        const Vec2 handle = map.linear(leftOf(outward) * reach);
        spec.points.push_back(map(outward));
        spec.joints[i] = {Joint::Kind::Tangent, -handle, handle};
    }
    return spec;
}

CurveSpec outlineOf(const RegularPolygon& polygon)
{
    requireSizes({polygon.radius});
    if (polygon.sides < 3 || polygon.sides > mostPolygonSides)
        throw Error("A polygon's sides must be from 3 to the limit of 1,000.");
    CurveSpec spec{.settings = {.closed = true}};
    for (std::size_t i = 0; i < polygon.sides; ++i) {
        const double degrees = polygon.degrees + evenlySpaced(0, 360, i, polygon.sides + 1);
        spec.points.push_back(polygon.center + directionAt(degrees) * polygon.radius);
        spec.bulges[i] = 0;
    }
    return spec;
}

/// An angle that rounding has taken off a millionth of a degree, put back on it.
double tidied(double degrees)
{
    const double round = std::round(degrees * 1e6) / 1e6 + 0.0;
    return std::abs(round - degrees) < 1e-11 ? round : degrees;
}

/// Tests a loop against each kind of shape.
class Recogniser {
public:
    explicit Recogniser(const CurveSpec& spec)
        : m_spec(spec), m_tolerance(1e-9 * Box::around(spec.points).size() + 1e-14 * norm(spec.points[0]))
    {
        for (std::size_t span = 0; span < spec.points.size(); ++span) {
            if (const std::optional<Arc> arc = lineOrArcOf(spec, span); arc && arc->from != arc->to) {
                m_arcs.push_back(*arc);
                m_length += arc->length();
            }
        }
    }

    std::optional<Shape> run() const
    {
        if (hasFreeSpans(m_spec))
            return ellipse();
        std::optional<Shape> found = m_arcs.empty() ? std::nullopt : circle();
        found = found || m_arcs.size() < 4 ? found : rectangle();
        return found || m_arcs.size() < 3 ? found : polygon();
    }

private:
    /// Whether the spans lie where `offsetOf` is 0, and are as long as all of that.
    template <class OffsetOf>
    bool traces(double length, OffsetOf offsetOf) const
    {
        const auto liesOn = [&](const Arc& arc) {
            return std::ranges::all_of(std::array{0.0, 0.3, 0.5},
                                       [&](double u) { return std::abs(offsetOf(arc.at(u))) <= m_tolerance; });
        };
        return std::abs(m_length - length) <= 100 * m_tolerance && std::ranges::all_of(m_arcs, liesOn);
    }

    std::optional<Shape> circle() const
    {
        const Arc widest = std::ranges::max(m_arcs, {}, [](const Arc& arc) { return distance(arc.from, arc.to); });
        if (std::ranges::any_of(m_arcs, [&](const Arc& arc) { return !(arc.bulge * widest.bulge > 0); }))
            return std::nullopt;
        const Circle found{widest.center(), widest.radius()};
        const auto offsetOf = [&](Vec2 point) { return distance(point, found.center) - found.radius; };
        return traces(2 * std::numbers::pi * found.radius, offsetOf) ? std::optional<Shape>(found) : std::nullopt;
    }

    std::optional<Shape> rectangle() const
    {
        const Arc side = std::ranges::max(m_arcs, {}, [](const Arc& arc) { return arc.isLine() ? arc.length() : 0; });
        const auto corner = std::ranges::find_if_not(m_arcs, &Arc::isLine);
        const bool isSlot = std::ranges::count_if(m_arcs, &Arc::isLine) == 2;
        Rectangle found{.radius = corner == m_arcs.end() ? 0 : corner->radius(),
                        .degrees = tidied(std::remainder(degreesOf(side.to - side.from), isSlot ? 180 : 90))};
        if (const Arc& first = m_arcs[0]; found.degrees != 0 && !isSlot && first.isLine()) // It keeps its width.
            found.degrees = tidied(degreesOf(first.to - first.from));
        const Affine upright = Affine::rotation(-found.degrees);
        Box box;
        for (const Arc& arc : m_arcs)
            box.add(isSlot ? Arc{upright(arc.from), upright(arc.to), arc.bulge}.tightBounds()
                           : Box{upright(arc.from), upright(arc.from)});
        found.corner = Affine::rotation(found.degrees)(box.min);
        found.size = box.extent();

        const double r = found.radius;
        const auto offsetOf = [&](Vec2 point) {
            const Vec2 local = upright(point) - box.center();
            const Vec2 beyond = Vec2{std::abs(local.x), std::abs(local.y)} - found.size / 2 + Vec2{r, r};
            return norm(Vec2{std::max(beyond.x, 0.0), std::max(beyond.y, 0.0)}) +
                   std::min(std::max(beyond.x, beyond.y), 0.0) - r;
        };
        const double perimeter = 2 * (found.size.x + found.size.y) - (8 - 2 * std::numbers::pi) * r;
        const bool hasArea = std::min(found.size.x, found.size.y) > m_tolerance;
        return hasArea && traces(perimeter, offsetOf) ? std::optional<Shape>(found) : std::nullopt;
    }

    std::optional<Shape> polygon() const
    {
        const Vec2 first = m_arcs[0].from;
        Vec2 mean;
        for (const Arc& arc : m_arcs)
            mean += (arc.from - first) / static_cast<double>(m_arcs.size());
        const RegularPolygon found{first + mean, norm(mean), m_arcs.size(), tidied(degreesOf(-mean))};
        const double turn = cross(-mean, m_arcs[0].to - first) > 0 ? 360 : -360;
        for (std::size_t i = 0; i < m_arcs.size(); ++i) {
            const Vec2 outward = directionAt(found.degrees + evenlySpaced(0, turn, i, m_arcs.size() + 1));
            if (!m_arcs[i].isLine() || distance(m_arcs[i].from, found.center + outward * found.radius) > m_tolerance)
                return std::nullopt;
        }
        return found;
    }

    std::optional<Shape> ellipse() const
    {
        const std::vector<Vec2>& points = m_spec.points;
        if (points.size() != ellipseSpans || m_spec.joints.size() != ellipseSpans || !m_spec.bulges.empty() ||
            !infoOf(m_spec.settings.method).takesHandles)
            return std::nullopt;
        const bool anticlockwise = cross(points[0] - points[6], points[3] - points[9]) > 0;
        const CurveSpec loop = anticlockwise ? m_spec : withOrderReversed(m_spec);
        for (std::size_t start = 0; start < ellipseSpans; ++start) {
            const auto at = [&](std::size_t i) { return (start + i) % ellipseSpans; };
            const Vec2 major = (loop.points[at(0)] - loop.points[at(6)]) / 2;
            const Ellipse found{(loop.points[at(0)] + loop.points[at(6)]) / 2,
                                {norm(major), distance(loop.points[at(3)], loop.points[at(9)]) / 2},
                                tidied(degreesOf(major))};
            if (std::abs(found.degrees) > 45 || found.radii.x == 0 || found.radii.y == 0)
                continue;
            const CurveSpec made = outlineOf(found);
            const auto matches = [&](const auto& entry) {
                const Joint& own = loop.joints.at(at(entry.first));
                return own.before && own.after &&
                       distance(loop.points[at(entry.first)], made.points[entry.first]) +
                               distance(*own.after, *entry.second.after) +
                               distance(*own.before, *entry.second.before) <=
                           m_tolerance;
            };
            if (std::ranges::all_of(made.joints, matches))
                return found;
        }
        return std::nullopt;
    }

    const CurveSpec& m_spec;
    double m_tolerance;
    std::vector<Arc> m_arcs; ///< The lines too.
    double m_length = 0;
};

} // namespace

Rectangle Rectangle::slot(Vec2 firstCenter, Vec2 secondCenter, double width)
{
    const double degrees = degreesOf(secondCenter - firstCenter);
    const Vec2 along = directionAt(degrees);
    return {firstCenter - (along + leftOf(along)) * (width / 2),
            {distance(firstCenter, secondCenter) + width, width},
            width / 2,
            degrees};
}

CurveSpec curveOfShape(const Shape& shape)
{
    return std::visit([](const auto& particular) { return outlineOf(particular); }, shape);
}

std::optional<Shape> shapeOf(const CurveSpec& spec)
{
    if (!isLoop(spec.settings) || spec.points.size() < 2 || spec.points.size() > mostPolygonSides)
        return std::nullopt;
    return Recogniser(spec).run();
}

Vec2 centerOf(const Shape& shape)
{
    return std::visit(
        [](const auto& particular) -> Vec2 {
            if constexpr (requires { particular.center(); })
                return particular.center();
            else
                return particular.center;
        },
        shape);
}

} // namespace batten
