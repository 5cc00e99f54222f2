#include "formats/dxf/dxf_shapes.h"

#include "document/text.h"
#include "formats/dxf/dxf.h"

#include <batten/bezier.h>
#include <batten/control.h>
#include <batten/editing.h>
#include <batten/forms.h>

#include <numbers>

namespace batten {
namespace {

/// A NURBS, with as many derivatives as turning it into cubics needs: the first.
class Rational final : public Spline<Vec2> {
public:
    Rational(BSpline<Vec2> weighted, BSpline<double> weights, Vec2 origin)
        : Spline(weighted.breaks()), m_weighted(std::move(weighted)), m_weights(std::move(weights)), m_origin(origin)
    {
    }

    std::optional<int> degree() const override { return std::nullopt; }
    int continuity(std::size_t breakIndex) const override { return m_weighted.continuity(breakIndex); }
    Vec2 derivative(Place place, int order) const override
    {
        const double weight = m_weights.value(place);
        const Vec2 offset = m_weighted.value(place) / weight;
        return order == 0 ? m_origin + offset
                          : (m_weighted.derivative(place, 1) - offset * m_weights.derivative(place, 1)) / weight;
    }

private:
    BSpline<Vec2> m_weighted;
    BSpline<double> m_weights;
    Vec2 m_origin;
};

/// The SPLINE without its weights.
BSpline<Vec2> plainSplineOf(const DxfRecord& entity)
{
    const std::vector<Vec2> points = entity.points(10);
    const int degree = entity.integer(71, 3);
    if (degree < 1 || degree > highestFormDegree)
        fail(DxfScanner::tr("Its degree is outside the limits of 1 to 15."));
    std::vector<double> knots = entity.numbers(40);
    const std::ptrdiff_t count = std::ssize(points);
    if (knots.empty() && count > degree) {
        for (std::ptrdiff_t i = -degree; i <= count; ++i)
            knots.push_back(static_cast<double>(std::clamp<std::ptrdiff_t>(i, 0, count - degree)));
    }
    return {degree, knots, points};
}

bool isRational(const DxfRecord& entity)
{
    const std::vector<double> weights = entity.numbers(41);
    return std::ranges::any_of(weights, [&](double weight) { return weight != weights[0]; });
}

CubicPath pathOfControlPoints(const DxfRecord& entity)
{
    const BSpline<Vec2> plain = plainSplineOf(entity);
    if (!isRational(entity))
        return toCubicPath(plain);
    const int degree = plain.degree().value_or(0);
    const std::vector<double> knots(plain.knots().begin(), plain.knots().end());
    std::vector<Vec2> points = entity.points(10);
    const std::vector<double> weights = entity.numbers(41);
    if (weights.size() != points.size() || std::ranges::min(weights) <= 1e-6 * std::ranges::max(weights))
        fail(DxfScanner::tr(
            "It needs a weight for each control point, all within a limit of a million times each other."));
    const Vec2 origin = points[0];
    std::ranges::transform(points, weights, points.begin(),
                           [origin](Vec2 point, double weight) { return (point - origin) * weight; });
    return toCubicPath(Rational({degree, knots, points}, {degree, knots, weights}, origin));
}

/// What fit points alone mean in AutoCAD.
CurveSpec curveOfFitPoints(const DxfRecord& entity)
{
    CurveSpec spec{entity.points(11),
                   {.parametrization = Parametrization::Chordal, .closed = entity.hasFlag(1) || entity.hasFlag(2)}};
    if (spec.settings.closed && spec.points.size() > 2 && spec.points.back() == spec.points.front())
        spec.points.pop_back();
    for (const Side side : {Side::Start, Side::End}) {
        if (const Vec2 tangent = normalized(entity.point(side == Side::Start ? 12 : 13)); tangent != Vec2{})
            conditionsAt(spec.settings, side) = {EndCondition::derivative(1, tangent)};
    }
    return spec;
}

void addSpline(const DxfRecord& entity, PathBuilder& builder)
{
    const CubicPath path = pathOfControlPoints(entity);
    builder.moveTo(path.points()[0]);
    for (std::size_t span = 0; span < path.spanCount(); ++span) {
        const Bezier bezier = Bezier::of(path, span);
        if (entity.integer(71) == 1)
            builder.lineTo(bezier.p3);
        else
            builder.cubicTo(bezier.p1, bezier.p2, bezier.p3);
    }
    if (distance(path.points().front(), path.points().back()) <= 1e-9 * Box::around(path.points()).size() ||
        entity.hasFlag(1))
        builder.close();
}

void addPolyline(const DxfRecord& entity, PathBuilder& builder)
{
    const std::vector<Vec2> points = entity.points(10);
    if (points.empty())
        return;
    // A bulge follows its vertex; but a file that has one before its first vertex writes them all so.
    const bool bulgesLead = entity.find(42) && entity.find(42) < entity.find(10);
    std::vector<double> bulges(points.size() + 1);
    std::size_t passed = 0;
    for (const DxfGroup& group : entity.groups) {
        if (group.code == 10)
            ++passed;
        else if (group.code == 42)
            bulges[bulgesLead ? passed : passed - 1] = group.number();
    }
    builder.moveTo(points[0]);
    for (std::size_t i = 1; i < points.size() + (entity.hasFlag(1) ? 1 : 0); ++i)
        builder.bulgeTo(bulges[i - 1], points[i % points.size()]);
    if (entity.hasFlag(1))
        builder.close();
}

/// In degrees, anticlockwise from `from` to `to`. It goes all the way round only if they are a turn apart, to
/// rounding; and it is 0 if they are all but the same.
double sweepBetween(double from, double to, bool isParameter)
{
    constexpr double least = 1e-6;
    const double rounding = isParameter ? 2e-3 : least; // An ellipse's 2π is often 6.2832.
    const double difference = to - from;
    if (difference > -rounding && difference < least)
        return 0;
    const double sweep = difference - 360 * std::floor(difference / 360);
    // From just under 360 to 0 is a tiny sweep if an angle was meant, and a whole turn if 2π was rounded.
    const bool turnsBack = difference == -360 || (isParameter && sweep < rounding && difference < -180);
    if (sweep > 360 - rounding || (sweep < rounding && difference > 180) || turnsBack)
        return 360;
    return sweep < least ? 0 : sweep;
}

struct Normal {
    Vec2 flat;
    double z = 1;
};

Normal normalOf(const DxfRecord& entity)
{
    const Vec2 flat = entity.point(210);
    const double z = entity.number(230, 1);
    const double length = std::hypot(norm(flat), z);
    return length > 0 ? Normal{flat / length, z / length} : Normal{};
}

} // namespace

Affine planeOf(const DxfRecord& entity)
{
    // AutoCAD's "arbitrary axis algorithm": x is Y × N for a normal near the z axis, and else Z × N.
    const Normal n = normalOf(entity);
    const bool upright = std::abs(n.flat.x) < 1.0 / 64 && std::abs(n.flat.y) < 1.0 / 64;
    const double length = upright ? std::hypot(n.z, n.flat.x) : norm(n.flat);
    const Vec2 x = (upright ? Vec2{n.z, 0} : leftOf(n.flat)) / length;
    const double xz = upright ? -n.flat.x / length : 0;
    return {x, leftOf(x) * n.z - leftOf(n.flat) * xz, n.flat * entity.number(30, entity.number(38))};
}

std::optional<CurveSpec> controlCurveIn(const DxfRecord& entity)
{
    if (entity.type != "SPLINE" || !entity.find(10) || isRational(entity))
        return std::nullopt;
    std::optional<CurveSpec> spec = controlCurveOf(plainSplineOf(entity));
    if (spec && endsMeet(*spec) && std::ranges::adjacent_find(spec->points) == spec->points.end())
        return withClosed(std::move(*spec), true);
    return spec && (spec->settings.closed || !entity.hasFlag(1)) ? spec : std::nullopt;
}

std::optional<DxfShape> shapeOf(const DxfRecord& entity)
{
    const std::string_view type = entity.type;
    PathBuilder builder(requireWithinPointLimit);
    bool inOwnPlane = false;
    if (type == "SPLINE" && !entity.find(10))
        return entity.points(11).size() < 2 ? std::nullopt : std::optional(DxfShape{curveOfFitPoints(entity)});
    if (type == "POINT")
        return DxfShape{entity.point(10)};
    if (type == "SPLINE") {
        addSpline(entity, builder);
    } else if (type == "LINE") {
        builder.moveTo(entity.point(10));
        builder.lineTo(entity.point(11));
    } else if (type == "ARC" || type == "CIRCLE") {
        const double radius = entity.number(40);
        const double sweep = type == "CIRCLE" ? 360 : sweepBetween(entity.number(50), entity.number(51, 360), false);
        const bool runsBack =
            std::ranges::any_of(entity.ownData(), [](const DxfGroup& group) { return group.code == dxfClockwiseCode; });
        builder.addArc({{radius, 0}, {0, radius}, entity.point(10)}, entity.number(runsBack ? 51 : 50),
                       runsBack ? -sweep : sweep);
        inOwnPlane = true;
    } else if (type == "ELLIPSE") {
        const Normal n = normalOf(entity);
        const Vec2 major = entity.point(11);
        const Vec2 minor = (leftOf(major) * n.z - leftOf(n.flat) * entity.number(31)) * entity.number(40, 1);
        const double from = entity.number(41) * 180 / std::numbers::pi;
        const double to = entity.number(42, 2 * std::numbers::pi) * 180 / std::numbers::pi;
        builder.addArc({major, minor, entity.point(10)}, from, sweepBetween(from, to, true));
    } else if (type == "LWPOLYLINE" || (type == "POLYLINE" && !entity.hasFlag(16) && !entity.hasFlag(64))) {
        addPolyline(entity, builder);
        inOwnPlane = !entity.hasFlag(8);
    }
    std::vector<Subpath> outline = builder.take();
    return outline.empty() ? std::nullopt
                           : std::optional(DxfShape{std::move(outline[0]), inOwnPlane ? planeOf(entity) : Affine()});
}

std::size_t DxfShape::pointCount() const
{
    if (const auto* outline = std::get_if<Subpath>(&geometry))
        return outline->steps.size() + 1;
    const auto* spec = std::get_if<CurveSpec>(&geometry);
    return spec ? spec->points.size() : 1;
}

std::optional<CurveSpec> DxfShape::placed(const Affine& map) const
{
    if (const auto* outline = std::get_if<Subpath>(&geometry))
        return curveOf(*outline, map * plane);
    // Chords stretch unevenly under a map that does, which would change the shape.
    const auto& spec = std::get<CurveSpec>(geometry);
    const bool even = map.yAxis == leftOf(map.xAxis) || map.yAxis == -leftOf(map.xAxis);
    CurveSpec result = transformed(
        even || !infoOf(spec.settings.method).takesParametrization ? spec : withFrozenParameters(spec), map);
    if (!std::ranges::all_of(result.points, isWithinLimit))
        fail(DxfScanner::tr("A coordinate is past the limit of 1e100."));
    return Box::around(result.points).size() > 0 ? std::optional(std::move(result)) : std::nullopt;
}

} // namespace batten
