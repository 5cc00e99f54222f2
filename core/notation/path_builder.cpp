#include "notation/path_builder.h"

#include <batten/spans.h>

namespace batten {
namespace {

/// Past this bulge, a sweep of 350°, an arc is taken as two, whose ends fix their circle better.
constexpr double roundestBulge = 23;

/// Adds a step from `from`, under `map`.
void addSegments(const Subpath::Step& step, Vec2 from, const Affine& map, std::vector<Segment>& segments)
{
    const Vec2 to = map(step.to);
    const Affine axes{map.linear(step.first), map.linear(step.second)};
    if (step.kind == Subpath::Step::Kind::Line) {
        segments.emplace_back(Arc{from, to});
    } else if (step.kind == Subpath::Step::Kind::Cubic) {
        segments.emplace_back(Bezier{from, map(step.first), map(step.second), to});
    } else if (axes.isSimilarity(1e-6)) { // Files round their transforms.
        segments.emplace_back(Arc{from, to, axes.determinant() < 0 ? -step.bulge : step.bulge});
    } else {
        for (const Bezier& part : Arc{{}, step.chord, step.bulge}.toCubics())
            segments.emplace_back(
                Bezier{from + axes(part.p0), from + axes(part.p1), from + axes(part.p2), from + axes(part.p3)});
        std::get<Bezier>(segments.back()).p3 = to;
    }
}

/// Points that lie round the segment, from its start to its end.
std::array<Vec2, 4> outlineOf(const Segment& segment)
{
    if (const Arc* arc = std::get_if<Arc>(&segment))
        return {arc->from, arc->middle(), arc->to, arc->to};
    const auto& [p0, p1, p2, p3] = std::get<Bezier>(segment);
    return {p0, p1, p2, p3};
}

/// Without segments of no length, and with none whose ends coincide.
std::vector<Segment> segmentsOf(const Subpath& subpath, const Affine& map)
{
    const Vec2 start = map(subpath.start);
    std::vector<Segment> all;
    for (const Subpath::Step& step : subpath.steps)
        addSegments(step, all.empty() ? start : outlineOf(all.back()).back(), map, all);
    if (subpath.closed && !all.empty())
        all.emplace_back(Arc{outlineOf(all.back()).back(), start});
    Box bounds;
    for (const Segment& segment : all) {
        if (!std::ranges::all_of(outlineOf(segment), isWithinLimit))
            throw Error("A coordinate is past the limit of 1e100.");
        bounds.add(Box::around(outlineOf(segment)));
    }

    std::vector<Segment> kept;
    Vec2 at = start;
    const auto isAway = [&, least = 1e-9 * bounds.size()](Vec2 point) { return distance(at, point) > least; };
    const auto addCubic = [&](const Bezier& bezier) {
        if (isAway(bezier.p3))
            kept.emplace_back(Bezier{std::exchange(at, bezier.p3), bezier.p1, bezier.p2, bezier.p3});
    };
    for (const Segment& segment : all) {
        if (const Arc* arc = std::get_if<Arc>(&segment)) {
            if (isAway(arc->to))
                kept.emplace_back(Arc{std::exchange(at, arc->to), arc->to, arc->bulge});
        } else if (const auto& bezier = std::get<Bezier>(segment); isAway(bezier.p3)) {
            addCubic(bezier);
        } else {
            addCubic(bezier.splitAt(0.4).first);
            addCubic(bezier.splitAt(0.4).second);
        }
    }
    return kept;
}

} // namespace

std::optional<CurveSpec> curveOf(const Subpath& subpath, const Affine& map)
{
    const std::vector<Segment> segments = segmentsOf(subpath, map);
    if (segments.empty())
        return std::nullopt;
    CurveSpec spec = curveOfSegments(segments, subpath.closed);
    if (!hasFreeSpans(spec) && !hasArcs(spec)) { // As points to be joined by lines, another method can smooth them.
        spec.settings.method = Method::Linear;
        spec.bulges.clear();
    }
    return spec;
}

void PathBuilder::moveTo(Vec2 to)
{
    m_current = to;
    m_drawing = false;
}

void PathBuilder::add(const Subpath::Step& step)
{
    m_requireRoomFor(++m_count);
    if (!std::exchange(m_drawing, true))
        m_subpaths.push_back({m_current});
    m_subpaths.back().steps.push_back(step);
    m_current = step.to;
}

void PathBuilder::bulgeTo(double bulge, Vec2 to)
{
    if (std::abs(bulge) < 1e-9 || to == m_current) {
        lineTo(to);
    } else if (std::abs(bulge) <= roundestBulge) {
        add({Subpath::Step::Kind::Arc, to, {1, 0}, {0, 1}, to - m_current, bulge});
    } else {
        const auto [first, second] = Arc{m_current, to, bulge}.splitAt(0.5);
        bulgeTo(first.bulge, first.to);
        bulgeTo(second.bulge, to);
    }
}

void PathBuilder::arc(const Affine& ellipse, double from, double sweep, std::optional<Vec2> end)
{
    const Vec2 to = end.value_or(ellipse(directionAt(from + sweep)));
    const Vec2 half = directionAt(sweep / 2);
    const double bulge = half.y / (1 + half.x);
    const Vec2 chord = leftOf(directionAt(from + sweep / 2)) * (2 * half.y);
    if (std::abs(sweep) > 180 && !(std::abs(bulge) <= roundestBulge)) {
        arc(ellipse, from, sweep / 2);
        arc(ellipse, from + sweep / 2, sweep / 2, to);
    } else if (std::abs(bulge) > 1e-12) {
        add({Subpath::Step::Kind::Arc, to, ellipse.xAxis, ellipse.yAxis, chord, bulge});
    } else {
        lineTo(to);
    }
}

void PathBuilder::addArc(const Affine& ellipse, double from, double sweep)
{
    moveTo(ellipse(directionAt(from)));
    const bool whole = std::abs(sweep) > 360 - 1e-6;
    arc(ellipse, from, whole ? std::copysign(360, sweep) : sweep);
    if (whole)
        close();
}

void PathBuilder::close()
{
    if (!m_drawing)
        return;
    m_subpaths.back().closed = true;
    moveTo(m_subpaths.back().start);
}

std::vector<Subpath> PathBuilder::take()
{
    m_drawing = false;
    return std::exchange(m_subpaths, {});
}

} // namespace batten
