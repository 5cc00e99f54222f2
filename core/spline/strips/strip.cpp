#include "strip.h"

#include "../algebra/scalar.h"
#include "../methods/methods.h"
#include "hobby.h"
#include "settling.h"

#include <batten/arc.h>

namespace batten {
namespace {

/// From the origin, so that it keeps its digits.
Bezier cubicAlong(Vec2 chord, Handles<Vec2> handles)
{
    return {{}, handles.leaving, chord + handles.arriving, chord};
}

Breaks lengthsOf(std::span<const Vec2> points, std::span<const Strip::Span> spans)
{
    std::vector<double> lengths(spans.size());
    for (std::size_t i = 0; i < spans.size(); ++i) {
        const Vec2 chord = points[i + 1] - points[i];
        if (const auto* bow = std::get_if<BowShape>(&spans[i].shape)) {
            lengths[i] = norm(chord) / distance(bow->ends[0], bow->ends[1]);
        } else if (const auto* handles = std::get_if<Handles<Vec2>>(&spans[i].shape)) {
            const Bezier cubic = cubicAlong(chord, *handles);
            lengths[i] = integrate([&](double u) { return norm(cubic.velocity(u)); }, 0, 1, 1e-12);
        } else {
            lengths[i] = Arc{{}, chord, std::get<double>(spans[i].shape)}.length();
        }
    }
    return Breaks::fromSteps(std::move(lengths));
}

/// With respect to u.
Vec2 derivativeOfCubic(const Bezier& cubic, double u, int order)
{
    if (order < 3)
        return order == 1 ? cubic.velocity(u) : cubic.acceleration(u);
    return order == 3 ? cubic.acceleration(1) - cubic.acceleration(0) : Vec2{};
}

Fitted fitStrip(Law law, const Sites& sites, const Settings& settings)
{
    const std::size_t n = sites.points.size() - 1;
    std::vector<Strip::Span> spans(n);
    for (const auto& [span, bulge] : sites.bulges)
        spans[span].shape = bulge;
    Fitted fitted;
    for (const Course& course : coursesOf(sites, settings)) {
        const std::vector<SettledSpan> settled = settle(course, law);
        for (std::size_t i = 0; i < settled.size(); ++i) {
            const std::size_t span = (course.firstSite + i) % n;
            if (const std::optional<BowShape>& bow = settled[i].shape) {
                const bool isJoined = !course.isEnd(i) && settled[course.spanBefore(i)].shape;
                spans[span] = {*bow, static_cast<std::uint8_t>(isJoined ? 2 : 0)};
            } else {
                spans[span].shape = hobbyHandles(sites.points[span + 1] - sites.points[span], settled[i].slants);
                fitted.unsolved.push_back(span);
            }
        }
    }
    std::ranges::sort(fitted.unsolved);
    fitted.spline = std::make_unique<Strip>(law, sites.points, std::move(spans));
    return fitted;
}

} // namespace

Strip::Strip(Law law, std::vector<Vec2> points, std::vector<Span> spans)
    : Spline(lengthsOf(points, spans)), m_law(law), m_points(std::move(points)), m_spans(std::move(spans))
{
}

double Strip::bulge(std::size_t span) const
{
    const auto* bulge = std::get_if<double>(&m_spans[span].shape);
    return bulge ? *bulge : 0;
}

Vec2 Strip::derivative(Place place, int order) const
{
    const auto [span, u] = place;
    const std::size_t nearer = u < 0.5 ? 0 : 1; // Measuring from the nearer end makes both ends exact.
    if (order == 0 && u == static_cast<double>(nearer))
        return m_points[span + nearer];
    const Vec2 chord = m_points[span + 1] - m_points[span];
    Vec2 byU;
    if (const auto* bow = std::get_if<BowShape>(&m_spans[span].shape)) {
        const Vec2 frame = over(chord, bow->ends[1] - bow->ends[0]);
        if (order == 0)
            return m_points[span + nearer] +
                   times(shoot(m_law, bow->bending, u - 0.5).position - bow->ends[nearer], frame);
        byU = times(derivativeOfShot(m_law, bow->bending, u - 0.5, order), frame);
    } else if (const auto* handles = std::get_if<Handles<Vec2>>(&m_spans[span].shape)) {
        if (order == 0)
            return m_points[span] + cubicAlong(chord, *handles).at(u);
        byU = derivativeOfCubic(cubicAlong(chord, *handles), u, order);
    } else {
        byU = Arc{m_points[span], m_points[span + 1], bulge(span)}.derivative(u, order);
    }
    for (int power = 0; power < order; ++power)
        byU = byU / breaks().step(span);
    return byU;
}

Vec2 Strip::offset(Place place) const
{
    const auto& bow = std::get<BowShape>(m_spans[place.span].shape);
    const Vec2 frame = over(m_points[place.span + 1] - m_points[place.span], bow.ends[1] - bow.ends[0]);
    return times(shoot(m_law, bow.bending, place.u - 0.5).position - bow.ends[0], frame);
}

void Strip::replace(std::size_t first, const Strip& source, std::size_t sourceFirst, std::size_t count)
{
    editableBreaks().replace(first, source.breaks(), sourceFirst, count);
    std::copy_n(&source.m_points[sourceFirst], count + 1, &m_points[first]);
    std::copy_n(&source.m_spans[sourceFirst], count, &m_spans[first]);
}

Fitted fitSpiro(const Sites& sites, const Settings& settings, Notes& /*notes*/)
{
    return fitStrip(Law::Spiral, sites, settings);
}

Fitted fitElastica(const Sites& sites, const Settings& settings, Notes& /*notes*/)
{
    return fitStrip(Law::Elastica, sites, settings);
}

} // namespace batten
