#pragma once

#include <batten/spline.h>

#include <array>
#include <cstdint>

namespace batten {

/// The two inner Bézier control points of a cubic span, each relative to the point that it belongs to.
template <Value V>
struct Handles {
    V leaving{};  ///< From the span's first point.
    V arriving{}; ///< From the span's last point.
};

/// A piecewise cubic in Bézier form. Relative handles keep their digits far from the origin, and let a part of the
/// spline be replaced without touching the rest.
template <Value V>
class CubicSpline final : public Spline<V> {
public:
    /// Takes a point for each break and handles for each span, else throws Error. `continuity` holds at every inner
    /// break until setContinuity() says otherwise.
    CubicSpline(Breaks breaks, std::vector<V> points, std::vector<Handles<V>> handles, int continuity);
    /// Straight spans. Its degree is 1.
    CubicSpline(Breaks breaks, std::vector<V> points);

    std::span<const V> points() const { return m_points; }
    std::span<const Handles<V>> handles() const { return m_handles; }
    /// The four Bézier control points of a span.
    std::array<V, 4> controlPoints(std::size_t span) const
    {
        const V from = m_points[span];
        const V to = m_points[span + 1];
        return {from, from + m_handles[span].leaving, to + m_handles[span].arriving, to};
    }

    std::optional<int> degree() const override { return m_degree; }
    int continuity(std::size_t breakIndex) const override { return m_continuity[breakIndex]; }
    V derivative(Place place, int order) const override;

    void setContinuity(std::size_t breakIndex, int continuity);

private:
    friend class Curve;
    friend class Path;

    void evaluateOne(double t, V& out, int order) const override;
    void evaluateMany(std::span<const double> t, std::span<V> out, int order) const override;
    /// Overwrites `count` spans from `first`, and the points at both their ends, as Breaks::replace() does.
    void replace(std::size_t first, const CubicSpline& source, std::size_t sourceFirst, std::size_t count);

    std::vector<V> m_points;
    std::vector<Handles<V>> m_handles;
    std::vector<std::uint8_t> m_continuity;
    int m_degree = 3;
};

extern template class CubicSpline<double>;
extern template class CubicSpline<Vec2>;

/// A chain of cubic Béziers in the plane.
using CubicPath = CubicSpline<Vec2>;

} // namespace batten
