#include <batten/path.h>

namespace batten {

Path::Path(CubicPath cubics, std::vector<double> bulges)
    : Spline(cubics.breaks()), m_cubics(std::move(cubics)), m_bulges(std::move(bulges))
{
    if (!m_bulges.empty() && m_bulges.size() != spanCount())
        throw Error("A path needs a bulge for each span, or none.");
    if (std::ranges::all_of(m_bulges, [](double bulge) { return bulge == 0; }))
        m_bulges = {};
}

Vec2 Path::derivative(Place place, int order) const
{
    const auto [span, u] = place;
    if (bulge(span) == 0)
        return m_cubics.derivative(place, order);
    const Arc arc{m_cubics.points()[span], m_cubics.points()[span + 1], m_bulges[span]};
    return arc.derivative(u, order) / std::pow(breaks().step(span), order);
}

void Path::replace(std::size_t first, PathView source, std::size_t sourceFirst, std::size_t count)
{
    const auto has = [count](std::size_t spans, std::size_t from) { return from < spans && count <= spans - from; };
    if (!has(spanCount(), first) || !has(source.spanCount(), sourceFirst))
        throw Error("The path has no such spans.");
    m_cubics.replace(first, source.cubics(), sourceFirst, count);
    editableBreaks().replace(first, source.breaks(), sourceFirst, count);
    for (std::size_t i = 0; i < count; ++i) {
        if (source.isArc(sourceFirst + i))
            m_bulges.resize(spanCount());
        if (!m_bulges.empty())
            m_bulges[first + i] = source.spline().bulge(sourceFirst + i);
    }
}

std::optional<PathView> PathView::of(const Spline<Vec2>& spline)
{
    if (const auto* cubics = dynamic_cast<const CubicPath*>(&spline))
        return *cubics;
    if (const auto* path = dynamic_cast<const Path*>(&spline))
        return *path;
    return std::nullopt;
}

std::optional<Arc> lineOrArcOf(const Spline<Vec2>& spline, std::size_t span)
{
    if (spline.continuity(span) > 0 || spline.continuity(span + 1) > 0)
        return std::nullopt;
    const Arc arc{spline.value({span, 0}), spline.value({span, 1}), spline.bulge(span)};
    const Vec2 chord = arc.to - arc.from;
    const auto followsChord = [&](double u) {
        const Vec2 velocity = spline.derivative({span, u}, 1) * spline.breaks().step(span);
        const double pace = dot(velocity, chord) / dot(chord, chord); // Past 3, a cubic would run beyond its ends.
        return pace >= 0 && pace <= 3 &&
               std::abs(cross(velocity, normalized(chord))) <= 1e-14 * (norm(chord) + norm(arc.from));
    };
    return !arc.isLine() || (followsChord(0) && followsChord(0.5) && followsChord(1)) ? std::optional(arc)
                                                                                      : std::nullopt;
}

} // namespace batten
