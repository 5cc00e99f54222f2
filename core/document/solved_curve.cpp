#include "document/solved_curve.h"

#include "document/text.h"

namespace batten {
namespace {

auto boxOfPoint(const CurveSpec& spec)
{
    return [&spec](std::size_t index) { return Box{spec.points[index], spec.points[index]}; };
}

} // namespace

SolvedCurve::SolvedCurve(const CurveSpec& spec)
{
    try {
        m_pointTree = BoxTree(spec.points.size(), boxOfPoint(spec));
        if (spec.points.size() < 2)
            return;
        m_curve.emplace(spec);
        // The first update of a B-spline takes as long as many frames, so it is not left to the first drag.
        if (const std::size_t middle = spec.points.size() / 2; middle > 10'000 && !PathView::of(m_curve->spline()))
            m_curve->update(spec, middle, middle);
        if (!PathView::of(m_curve->spline()))
            m_converted.emplace(m_curve->spline(), isGraph(spec.settings)
                                                       ? std::optional(toleranceForY(m_curve->spline()))
                                                       : std::nullopt);
        m_spanTree = SpanTree(*path());
    } catch (const Error& error) {
        giveUp(messageOf(error));
    } catch (const std::bad_alloc&) {
        giveUp(lackOfMemory());
    }
}

void SolvedCurve::giveUp(const QString& problem)
{
    m_curve.reset();
    m_converted.reset();
    m_problem = problem;
}

std::optional<Box> SolvedCurve::update(const CurveSpec& spec, PointRange changed)
{
    try {
        const std::optional<SpanRange> spans =
            m_curve ? m_curve->update(spec, changed.first, changed.last) : std::nullopt;
        if (!spans || !m_curve)
            return std::nullopt;
        m_pointTree.refit(changed.first, changed.last - changed.first + 1, boxOfPoint(spec));
        return followSpans(*m_curve, *spans);
    } catch (const Error&) {
        // Solving anew will say what is wrong.
    } catch (const std::bad_alloc&) {
        // Solving anew frees this solution first.
    }
    return std::nullopt;
}

Box SolvedCurve::followSpans(const Curve& curve, SpanRange spans)
{
    const auto boundsOfSpans = [&] { return m_spanTree.boundsOf(m_converted ? m_converted->piecesOf(spans) : spans); };
    Box region = boundsOfSpans();
    const std::optional<SpanRange> pieces = m_converted ? m_converted->update(curve.spline(), spans) : spans;
    if (const std::optional<PathView> own = path(); own && pieces)
        m_spanTree.refit(*own, *pieces);
    else if (own)
        m_spanTree = SpanTree(*own);
    region.add(boundsOfSpans());
    const std::size_t count = curve.spline().spanCount();
    findTightParts(spans.first, std::min(spans.first + spans.count, count));
    findTightParts(0, std::max(spans.first + spans.count, count) - count);
    return region;
}

void SolvedCurve::watchRadius(std::optional<double> radius)
{
    if (std::exchange(m_radius, radius) == radius)
        return;
    m_tightParts.clear();
    findTightParts(0, m_curve ? m_curve->spline().spanCount() : 0);
}

void SolvedCurve::findTightParts(std::size_t first, std::size_t end)
{
    if (!m_radius || !m_curve)
        return;
    std::vector<SpanPart> found;
    for (std::size_t span = first; span < end; ++span)
        std::ranges::copy(partsTighterThan(m_curve->spline(), span, *m_radius), std::back_inserter(found));
    const auto from = [&](std::size_t span) {
        return std::ranges::lower_bound(m_tightParts, span, {}, &SpanPart::span);
    };
    m_tightParts.insert(m_tightParts.erase(from(first), from(end)), found.begin(), found.end());
}

QStringList SolvedCurve::remarks(const QString& name) const
{
    const QString prefix = name.isEmpty() ? name : name + ": ";
    QStringList lines;
    if (!m_problem.isEmpty())
        lines.append(prefix + m_problem);
    for (const std::string& note : m_curve ? m_curve->notes() : std::vector<std::string>())
        lines.append(prefix + toQString(note));
    return lines;
}

std::optional<PathView> SolvedCurve::path() const
{
    return m_converted ? PathView(m_converted->path()) : m_curve ? PathView::of(m_curve->spline()) : std::nullopt;
}

Place SolvedCurve::placeOnCurve(Place onPath) const
{
    return m_converted ? m_converted->placeOnSpline(onPath) : onPath;
}

Box SolvedCurve::looseBounds() const
{
    Box box = m_pointTree.bounds();
    box.add(m_spanTree.boxes().bounds());
    return box;
}

Box SolvedCurve::tightBounds() const
{
    Box box = m_pointTree.bounds();
    if (path())
        box.add(m_spanTree.tightBounds(*path()));
    return box;
}

} // namespace batten
