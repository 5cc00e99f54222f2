#include "document/converted_path.h"

#include <numeric>

namespace batten {
namespace {

/// Some spans of a spline, with t from 0. They may go on past the seam.
class SplineWindow final : public Spline<Vec2> {
public:
    SplineWindow(const Spline<Vec2>& whole, SpanRange spans)
        : Spline(Breaks::fromSteps(stepsOf(whole, spans))), m_whole(whole), m_first(spans.first)
    {
    }

    std::optional<int> degree() const override { return m_whole.degree(); }
    int continuity(std::size_t breakIndex) const override { return m_whole.continuity(inWhole(breakIndex)); }
    double bulge(std::size_t span) const override { return m_whole.bulge(inWhole(span)); }
    Vec2 derivative(Place place, int order) const override
    {
        return m_whole.derivative({inWhole(place.span), place.u}, order);
    }

private:
    std::size_t inWhole(std::size_t span) const { return (m_first + span) % m_whole.spanCount(); }

    static std::vector<double> stepsOf(const Spline<Vec2>& whole, SpanRange spans)
    {
        std::vector<double> steps(spans.count);
        for (std::size_t i = 0; i < steps.size(); ++i)
            steps[i] = whole.breaks().step((spans.first + i) % whole.spanCount());
        return steps;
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

std::size_t cubicCountOf(const Path& path)
{
    std::size_t count = 0;
    for (std::size_t span = 0; span < path.spanCount(); ++span)
        count += path.bulge(span) == 0 ? 1U : 0U;
    return count;
}

/// The same shape in `spare` more pieces, cut evenly from its cubics, and with breaks from steps. `marks` are indices
/// of its breaks, in order, and follow them.
Path padded(const Path& path, std::size_t spare, std::vector<std::size_t>& marks)
{
    const CubicPath& old = PathView(path).cubics();
    const std::size_t cubicCount = cubicCountOf(path);
    const std::size_t count = path.spanCount() + (cubicCount > 0 ? spare : 0);
    std::vector<double> steps;
    std::vector<Vec2> points{old.points()[0]};
    std::vector<Handles<Vec2>> handles;
    std::vector<double> bulges(cubicCount < path.spanCount() ? count : 0);
    std::vector<std::size_t> starts;
    steps.reserve(count);
    points.reserve(count + 1);
    handles.reserve(count);
    starts.reserve(path.spanCount() + 1);
    for (std::size_t span = 0, cubic = 0; span < path.spanCount(); ++span) {
        starts.push_back(steps.size());
        std::size_t parts = 1;
        if (path.bulge(span) != 0) {
            bulges[steps.size()] = path.bulge(span);
        } else {
            parts += (cubic + 1) * spare / cubicCount - cubic * spare / cubicCount;
            ++cubic;
        }
        const double step = old.breaks().step(span) / static_cast<double>(parts);
        for (std::size_t part = 0; part < parts; ++part) {
            const Place from{span, evenlySpaced(0, 1, part, parts + 1)};
            const Place to{span, evenlySpaced(0, 1, part + 1, parts + 1)};
            steps.push_back(step);
            points.push_back(part + 1 == parts ? old.points()[span + 1] : old.value(to));
            handles.push_back(
                parts == 1 ? old.handles()[span]
                           : Handles<Vec2>{old.derivative(from, 1) * step / 3, old.derivative(to, 1) * -step / 3});
        }
    }
    starts.push_back(count);
    CubicPath cubics(Breaks::fromStepsAfter(old.breaks().front(), std::move(steps)), std::move(points),
                     std::move(handles), 1);
    for (std::size_t i = 0; i < starts.size(); ++i)
        cubics.setContinuity(starts[i], old.continuity(i));
    for (std::size_t& mark : marks)
        mark = starts[mark];
    return Path(std::move(cubics), std::move(bulges));
}

/// `firstPieces` gets an entry for each break of the spline.
Path pathWithRoom(const Spline<Vec2>& spline, std::optional<double> tolerance, std::vector<std::size_t>& firstPieces)
{
    Path path = toPath(spline, tolerance);
    firstPieces = firstPiecesOf(spline, path);
    if (spline.spanCount() < 500)
        return path;
    return padded(path, spline.degree().value_or(4) <= 3 ? 0 : path.spanCount() / 8, firstPieces);
}

} // namespace

ConvertedPath::ConvertedPath(const Spline<Vec2>& spline, std::optional<double> tolerance)
    : m_path(pathWithRoom(spline, tolerance, m_firstPieces)),
      m_tolerance(tolerance.value_or(1e-6 * Box::around(PathView(m_path).points()).size()))
{
}

SpanRange ConvertedPath::piecesOf(SpanRange spans) const
{
    const std::size_t n = m_firstPieces.size() - 1;
    const std::size_t end = spans.first + spans.count;
    const std::size_t last = end > n ? m_path.spanCount() + m_firstPieces[end - n] : m_firstPieces[end];
    return {m_firstPieces[spans.first], last - m_firstPieces[spans.first]};
}

Place ConvertedPath::placeOnSpline(Place onPath) const
{
    const auto next = std::ranges::upper_bound(m_firstPieces, onPath.span);
    const std::span<const double> steps = m_path.breaks().steps();
    const auto sumUpTo = [&](std::size_t end) {
        return std::accumulate(steps.data() + next[-1], steps.data() + end, 0.0);
    };
    return {static_cast<std::size_t>(next - m_firstPieces.begin()) - 1,
            std::min((sumUpTo(onPath.span) + onPath.u * steps[onPath.span]) / sumUpTo(*next), 1.0)};
}

std::optional<SpanRange> ConvertedPath::update(const Spline<Vec2>& spline, SpanRange changed)
{
    const std::size_t n = spline.spanCount();
    if (changed.first + changed.count > n) { // The first piece must stay that of the first span.
        const std::optional<SpanRange> after = update(spline, {0, changed.first + changed.count - n});
        const std::optional<SpanRange> before = after ? update(spline, {changed.first, n - changed.first}) : after;
        if (!after || !before)
            return std::nullopt;
        return SpanRange{before->first, std::min(before->count + after->count, m_path.spanCount())};
    }
    for (std::size_t margin = 0; margin < n / 2 && margin < 10'000; margin = 2 * margin + 64) {
        const std::size_t first = changed.first - std::min(changed.first, margin);
        const SpanRange spans{first, std::min(changed.first + changed.count + margin, n) - first};
        const SplineWindow window(spline, spans);
        const Path needed = toPath(window, m_tolerance);
        const SpanRange room = piecesOf(spans);
        if (needed.spanCount() > room.count || (needed.spanCount() < room.count && cubicCountOf(needed) == 0))
            continue;
        std::vector<std::size_t> firsts = firstPiecesOf(window, needed);
        m_path.replace(room.first, padded(needed, room.count - needed.spanCount(), firsts), 0, room.count);
        for (std::size_t i = 0; i < firsts.size(); ++i)
            m_firstPieces[first + i] = room.first + firsts[i];
        return room;
    }
    m_path = pathWithRoom(spline, m_tolerance, m_firstPieces);
    return std::nullopt;
}

} // namespace batten
