#include <batten/cubic_spline.h>

#include <batten/error.h>

namespace batten {
namespace {

/// A cubic in powers of u.
template <Value V>
struct Powers {
    V c0, c1, c2, c3;

    Powers(V from, V to, V leaving, V arriving)
        : c0(from), c1(3.0 * leaving), c2(3.0 * ((to - from) + arriving - 2.0 * leaving)),
          c3(3.0 * (leaving - arriving) - 2.0 * (to - from))
    {
    }

    V value(double u) const { return c0 + u * (c1 + u * (c2 + u * c3)); }

    /// The derivative with respect to t. Terms above `degree` are only rounding.
    Powers derived(int order, int degree, double step) const
    {
        Powers result = *this;
        if (degree == 1)
            result.c2 = result.c3 = V{};
        for (int i = 0; i < std::min(order, 4); ++i) {
            result.c0 = result.c1 / step;
            result.c1 = 2.0 * result.c2 / step;
            result.c2 = 3.0 * result.c3 / step;
            result.c3 = V{};
        }
        return result;
    }

    V derivative(double u, int order, double step) const
    {
        switch (order) {
        case 0:
            return value(u);
        case 1:
            return (c1 + u * (2.0 * c2 + (3 * u) * c3)) / step;
        case 2:
            return (2.0 * c2 + (6 * u) * c3) / step / step;
        case 3:
            return 6.0 * c3 / step / step / step;
        default:
            return V{};
        }
    }
};

template <Value V>
std::vector<Handles<V>> straightHandles(const std::vector<V>& points)
{
    std::vector<Handles<V>> handles;
    handles.reserve(points.size());
    for (std::size_t i = 1; i < points.size(); ++i)
        handles.push_back({(points[i] - points[i - 1]) / 3.0, (points[i - 1] - points[i]) / 3.0});
    return handles;
}

} // namespace

template <Value V>
CubicSpline<V>::CubicSpline(Breaks breaks, std::vector<V> points, std::vector<Handles<V>> handles, int continuity)
    : Spline<V>(std::move(breaks)), m_points(std::move(points)), m_handles(std::move(handles)),
      m_continuity(m_points.size(), static_cast<std::uint8_t>(continuity))
{
    if (m_handles.empty() || m_handles.size() != this->spanCount() || m_points.size() != m_handles.size() + 1)
        throw Error("A cubic spline needs a point for each break and a pair of handles for each span.");
    m_continuity.front() = m_continuity.back() = 0;
}

template <Value V>
CubicSpline<V>::CubicSpline(Breaks breaks, std::vector<V> points)
    : CubicSpline(std::move(breaks), points, straightHandles(points), 0)
{
    m_degree = 1;
}

template <Value V>
V CubicSpline<V>::derivative(Place place, int order) const
{
    const auto [span, u] = place;
    const auto [leaving, arriving] = m_handles[span];
    const double step = this->breaks().step(span);
    if (m_degree == 1 && order > 0)
        return order == 1 ? (m_points[span + 1] - m_points[span]) / step : V{};
    // Expanding about the nearer end makes both ends exact.
    if (u <= 0.5)
        return Powers<V>(m_points[span], m_points[span + 1], leaving, arriving).derivative(u, order, step);
    return Powers<V>(m_points[span + 1], m_points[span], arriving, leaving).derivative(1 - u, order, -step);
}

template <Value V>
void CubicSpline<V>::evaluateOne(double t, V& out, int order) const
{
    const auto [span, u] = this->breaks().locate(t);
    const Handles<V>& handles = m_handles[span];
    if (order != 0)
        out = derivative({span, u}, order);
    else if (u <= 0.5)
        out = Powers<V>(m_points[span], m_points[span + 1], handles.leaving, handles.arriving).value(u);
    else
        out = Powers<V>(m_points[span + 1], m_points[span], handles.arriving, handles.leaving).value(1 - u);
}

template <Value V>
void CubicSpline<V>::evaluateMany(std::span<const double> t, std::span<V> out, int order) const
{
    constexpr std::size_t chunk = 128;
    const Breaks& breaks = this->breaks();
    const auto powersOn = [this](std::size_t span) {
        return Powers<V>(m_points[span], m_points[span + 1], m_handles[span].leaving, m_handles[span].arriving);
    };
    std::size_t span = 0;
    double end = breaks[1];
    for (std::size_t i = 0; i < t.size();) {
        // Sorted values mostly go on in the next span, which spares the search.
        double start = end;
        if (span + 1 < m_handles.size() && t[i] >= start && t[i] < (end = breaks[span + 2])) {
            ++span;
        } else if (const auto next = t.subspan(i, std::min(chunk, t.size() - i));
                   next.size() > 3 && !std::ranges::is_sorted(next.first(4))) {
            std::array<Place, chunk> places;
            breaks.locateMany(next, places);
            for (const Place place : std::span(places).first(next.size())) {
                __builtin_prefetch(&m_points[place.span]);
                __builtin_prefetch(&m_handles[place.span].arriving);
            }
            for (const Place place :
                 std::span(places).first(next.size())) // Choosing the nearer end would be a wild guess.
                out[i++] = order == 0 && place.u < 1 ? powersOn(place.span).value(place.u) : derivative(place, order);
            end = breaks[span + 1];
            continue;
        } else {
            span = breaks.locate(t[i]).span;
            start = breaks[span];
            end = breaks[span + 1];
        }
        if (!(t[i] >= start && t[i] < end)) {
            out[i] = (*this)(t[i], order);
            ++i;
            continue;
        }
        const Powers<V> cubic =
            order == 0 ? powersOn(span) : powersOn(span).derived(order, m_degree, breaks.step(span));
        const double rate = 1 / breaks.step(span);
        for (; i < t.size() && t[i] >= start && t[i] < end; ++i)
            out[i] = cubic.value((t[i] - start) * rate);
    }
}

template <Value V>
void CubicSpline<V>::setContinuity(std::size_t breakIndex, int continuity)
{
    m_continuity.at(breakIndex) = static_cast<std::uint8_t>(continuity);
}

template <Value V>
void CubicSpline<V>::replace(std::size_t first, const CubicSpline& source, std::size_t sourceFirst, std::size_t count)
{
    this->editableBreaks().replace(first, source.breaks(), sourceFirst, count);
    std::copy_n(&source.m_handles[sourceFirst], count, &m_handles[first]);
    std::copy_n(&source.m_points[sourceFirst], count + 1, &m_points[first]);
    std::copy_n(&source.m_continuity[sourceFirst], count + 1, &m_continuity[first]);
}

template class CubicSpline<double>;
template class CubicSpline<Vec2>;

} // namespace batten
