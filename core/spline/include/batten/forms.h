#pragma once

// The forms of a polynomial spline, and the exact conversions between them. A constructor throws Error if its
// arguments do not fit together.

#include <batten/cubic_spline.h>

namespace batten {

/// Past this degree, converting between forms would cost more digits than it is worth.
inline constexpr int highestFormDegree = 15;

/// What the pp-form and the Bézier form share: degree + 1 coefficients for each span.
template <Value V>
class Pieces : public Spline<V> {
public:
    /// `continuity` has a value for each break, or none to promise only that the spans join.
    Pieces(Breaks breaks, int degree, std::vector<V> coefficients, std::vector<int> continuity = {});

    std::span<const V> coefficients(std::size_t span) const
    {
        const auto count = static_cast<std::size_t>(m_degree) + 1;
        return std::span(m_coefficients).subspan(span * count, count);
    }
    std::optional<int> degree() const final { return m_degree; }
    int continuity(std::size_t breakIndex) const final { return m_continuity.empty() ? 0 : m_continuity[breakIndex]; }

private:
    int m_degree;
    std::vector<V> m_coefficients;
    std::vector<int> m_continuity;
};

/// The pp-form: on span i, Σ cⱼ (t − tᵢ)ʲ, with the coefficients from j = 0.
template <Value V>
class PiecewisePolynomial final : public Pieces<V> {
public:
    using Pieces<V>::Pieces;
    V derivative(Place place, int order) const override;
};

/// The Bézier form: the coefficients of a span are its control points.
template <Value V>
class BezierSpline final : public Pieces<V> {
public:
    using Pieces<V>::Pieces;
    V derivative(Place place, int order) const override;
};

/// The B-spline form, Σ cⱼ Bⱼ(t). The coefficients are the de Boor points.
template <Value V>
class BSpline final : public Spline<V> {
public:
    /// There are degree + 1 more knots than coefficients. It runs from knots[degree] to knots[coefficients.size()].
    BSpline(int degree, const std::vector<double>& knots, const std::vector<V>& coefficients);
    /// The part from `from` to `to` only. If it is `periodic`, its ends join as smoothly as its knots allow.
    BSpline(int degree, std::vector<double> knots, std::vector<V> coefficients, double from, double to, bool periodic);
    /// The cardinal case: it starts at `from`, and its knots are `spacing` apart.
    static BSpline cardinal(int degree, double from, double spacing, const std::vector<V>& coefficients);

    std::span<const double> knots() const { return m_knots; }
    std::span<const V> coefficients() const { return m_coefficients; }

    std::optional<int> degree() const override { return m_degree; }
    int continuity(std::size_t breakIndex) const override;
    V derivative(Place place, int order) const override;

private:
    int m_degree;
    bool m_periodic;
    std::vector<double> m_knots;
    std::vector<V> m_coefficients;
    std::vector<std::size_t> m_intervals; ///< For each span, the last knot at or before its start.
};

/// The B-spline B_index of `degree` on `knots`, or its derivative. It is continuous from the right, except at the
/// last knot.
double basisFunction(std::span<const double> knots, int degree, std::size_t index, double t, int order = 0);

// These throw Error if the spline is no polynomial, or its degree is above highestFormDegree.
template <Value V>
PiecewisePolynomial<V> toPiecewisePolynomial(const Spline<V>& spline);
template <Value V>
BezierSpline<V> toBezier(const Spline<V>& spline);
/// Clamped, with each knot as often as Spline::continuity() demands.
template <Value V>
BSpline<V> toBSpline(const Spline<V>& spline);

/// The pp-form of `count` spans from `first`, going on round the seam if they pass the last, with t from 0.
PiecewisePolynomial<Vec2> stretchOf(const Spline<Vec2>& spline, std::size_t first, std::size_t count);

/// Cubic Béziers with the same t. Exact up to degree 3; otherwise, at every t, within `tolerance` of the spline
/// (by default 1e-6 of its size, or of the height of a function).
CubicPath toCubicPath(const Spline<Vec2>& spline, std::optional<double> tolerance = {});

} // namespace batten
