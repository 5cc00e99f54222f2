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
        if (!PathView::of(m_curve->spline()))
            m_converted = toPath(m_curve->spline());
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
    std::optional<SpanRange> spans;
    try {
        spans = m_curve ? m_curve->update(spec, changed.first, changed.last) : std::nullopt;
    } catch (const std::bad_alloc&) {
        // Solving anew frees this solution first.
    }
    if (!spans)
        return std::nullopt;
    Box region = m_spanTree.boundsOf(*spans);
    m_spanTree.refit(*path(), *spans);
    m_pointTree.refit(changed.first, changed.last - changed.first + 1, boxOfPoint(spec));
    region.add(m_spanTree.boundsOf(*spans));
    return region;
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
    return m_converted ? PathView(*m_converted) : m_curve ? PathView::of(m_curve->spline()) : std::nullopt;
}

Place SolvedCurve::placeOnCurve(Place onPath) const
{
    return m_converted && m_curve ? m_curve->spline().breaks().locate(m_converted->breaks().parameterAt(onPath))
                                  : onPath;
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
