#include "document/converted_path.h"

namespace batten {
namespace {

/// Some spans of a spline, with t from 0.
class SplineWindow final : public Spline<Vec2> {
public:
    SplineWindow(const Spline<Vec2>& whole, SpanRange spans)
        : Spline(Breaks::fromSteps(stepsOf(whole, spans))), m_whole(whole), m_first(spans.first)
    {
    }

    std::optional<int> degree() const override { return m_whole.degree(); }
    int continuity(std::size_t breakIndex) const override { return m_whole.continuity(m_first + breakIndex); }
    double bulge(std::size_t span) const override { return m_whole.bulge(m_first + span); }
    Vec2 derivative(Place place, int order) const override
    {
        return m_whole.derivative({m_first + place.span, place.u}, order);
    }

private:
    static std::vector<double> stepsOf(const Spline<Vec2>& whole, SpanRange spans)
    {
        const std::span<const double> steps = whole.breaks().steps().subspan(spans.first, spans.count);
        return {steps.begin(), steps.end()};
    }

    const Spline<Vec2>& m_whole;
    std::size_t m_first;
};

/// A path that toPath() has made has the breaks of its spline among its own, exactly.
std::vector<std::size_t> firstPiecesOf(const Spline<Vec2>& spline, const Path& path)
{
    std::vector<std::size_t> firsts;
    std::size_t piece = 0;
    for (const double t : spline.breaks().values()) {
        while (piece < path.spanCount() && path.breaks()[piece] < t)
            ++piece;
        firsts.push_back(piece);
    }
    return firsts;
}

/// Gathers runs of spans from several paths into one.
class PathJoiner {
public:
    explicit PathJoiner(std::size_t room)
    {
        m_steps.reserve(room);
        m_points.reserve(room + 1);
        m_handles.reserve(room);
        m_bulges.reserve(room);
    }

    void add(const Path& path, std::size_t first, std::size_t end)
    {
        const CubicPath& cubics = PathView(path).cubics();
        for (std::size_t span = first; span < end; ++span) {
            m_steps.push_back(path.breaks().step(span));
            m_points.push_back(cubics.points()[span]);
            m_handles.push_back(cubics.handles()[span]);
            m_bulges.push_back(path.bulge(span));
            m_continuity.push_back(static_cast<std::uint8_t>(cubics.continuity(span)));
            m_last = cubics.points()[span + 1];
        }
    }

    Path take()
    {
        m_points.push_back(m_last);
        m_continuity.push_back(m_continuity.front());
        CubicPath cubics(Breaks::fromSteps(std::move(m_steps)), std::move(m_points), std::move(m_handles), 0);
        for (std::size_t i = 0; i < m_continuity.size(); ++i)
            cubics.setContinuity(i, m_continuity[i]);
        return Path(std::move(cubics), std::move(m_bulges));
    }

private:
    std::vector<double> m_steps;
    std::vector<Vec2> m_points;
    std::vector<Handles<Vec2>> m_handles;
    std::vector<double> m_bulges;
    std::vector<std::uint8_t> m_continuity;
    Vec2 m_last;
};

} // namespace

double toleranceForY(const Spline<Vec2>& spline)
{
    const std::size_t count = spline.spanCount() < 20 ? 500 : 2;
    Box box;
    for (std::size_t i = 0; i < spline.spanCount() * count; ++i)
        box.add(spline.value({i / count, evenlySpaced(0, 1, i % count, count + 1)}));
    return std::max(1e-6 * box.extent().y, 1e-13 * (norm(box.min) + norm(box.max)));
}

ConvertedPath::ConvertedPath(const Spline<Vec2>& spline, std::optional<double> tolerance)
    : m_path(toPath(spline, tolerance)),
      m_tolerance(tolerance.value_or(1e-6 * Box::around(PathView(m_path).points()).size())),
      m_firstPieces(firstPiecesOf(spline, m_path))
{
}

SpanRange ConvertedPath::piecesOf(SpanRange spans) const
{
    const std::size_t n = m_firstPieces.size() - 1;
    const std::size_t end = spans.first + spans.count;
    const std::size_t last = end > n ? m_path.spanCount() + m_firstPieces[end - n] : m_firstPieces[end];
    return {m_firstPieces[spans.first], last - m_firstPieces[spans.first]};
}

void ConvertedPath::update(const Spline<Vec2>& spline, SpanRange changed)
{
    const std::size_t beforeSeam = std::min(changed.count, spline.spanCount() - changed.first);
    replace(spline, {changed.first, beforeSeam});
    if (beforeSeam < changed.count)
        replace(spline, {0, changed.count - beforeSeam});
}

void ConvertedPath::replace(const Spline<Vec2>& spline, SpanRange changed)
{
    const SplineWindow window(spline, changed);
    const Path part = toPath(window, m_tolerance);
    const SpanRange old = piecesOf(changed);
    PathJoiner joiner(m_path.spanCount() - old.count + part.spanCount());
    joiner.add(m_path, 0, old.first);
    joiner.add(part, 0, part.spanCount());
    joiner.add(m_path, old.first + old.count, m_path.spanCount());
    m_path = joiner.take();

    const std::vector<std::size_t> firsts = firstPiecesOf(window, part);
    for (std::size_t i = changed.first; i < m_firstPieces.size(); ++i) {
        m_firstPieces[i] = i - changed.first < firsts.size() ? old.first + firsts[i - changed.first]
                                                             : m_firstPieces[i] - old.count + part.spanCount();
    }
}

} // namespace batten
