#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <limits>
#include <span>

namespace batten {

/// A point or a vector of the plane, with y up. Comparison is exact.
struct Vec2 {
    double x = 0;
    double y = 0;

    friend constexpr bool operator==(Vec2, Vec2) = default;
    friend constexpr Vec2 operator+(Vec2 a, Vec2 b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Vec2 operator-(Vec2 a, Vec2 b) { return {a.x - b.x, a.y - b.y}; }
    friend constexpr Vec2 operator-(Vec2 a) { return {-a.x, -a.y}; }
    friend constexpr Vec2 operator*(Vec2 a, double k) { return {a.x * k, a.y * k}; }
    friend constexpr Vec2 operator*(double k, Vec2 a) { return a * k; }
    friend constexpr Vec2 operator/(Vec2 a, double k) { return {a.x / k, a.y / k}; }
    constexpr Vec2& operator+=(Vec2 b) { return *this = *this + b; }
    constexpr Vec2& operator-=(Vec2 b) { return *this = *this - b; }
    constexpr Vec2& operator*=(double k) { return *this = *this * k; }
};

/// What a spline takes as its value: a number for a function y(x), a Vec2 for a plane curve.
template <class V>
concept Value = std::same_as<V, double> || std::same_as<V, Vec2>;

constexpr double dot(Vec2 a, Vec2 b)
{
    return a.x * b.x + a.y * b.y;
}
constexpr double cross(Vec2 a, Vec2 b)
{
    return a.x * b.y - a.y * b.x;
}

/// `v` turned a quarter anticlockwise.
constexpr Vec2 leftOf(Vec2 v)
{
    return {-v.y, v.x};
}

/// `v` as a view shows it that draws y `stretch` times as large as x.
constexpr Vec2 stretched(Vec2 v, double stretch)
{
    return {v.x, v.y * stretch};
}

inline double norm(Vec2 v)
{
    return std::sqrt(dot(v, v));
}
inline double norm(double v)
{
    return std::abs(v);
}
inline double distance(Vec2 a, Vec2 b)
{
    return norm(a - b);
}
inline bool isFinite(Vec2 v)
{
    return std::isfinite(v.x) && std::isfinite(v.y);
}
inline bool isFinite(double v)
{
    return std::isfinite(v);
}

/// `v` with length 1, or zero if it has no direction.
inline Vec2 normalized(Vec2 v)
{
    const double length = norm(v);
    return length > 0 ? v / length : Vec2{};
}

/// The unit vector `degrees` anticlockwise from +x; exact at multiples of 90.
Vec2 directionAt(double degrees);

/// The angle of `v` anticlockwise from +x, in (-180, 180].
double degreesOf(Vec2 v);

/// An axis-aligned box. It starts empty.
struct Box {
    Vec2 min{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    Vec2 max = -min;

    static Box around(std::span<const Vec2> points);

    bool isEmpty() const { return min.x > max.x; }
    Vec2 extent() const { return isEmpty() ? Vec2{} : max - min; }
    Vec2 center() const { return isEmpty() ? Vec2{} : (min + max) / 2; }
    /// The length of the diagonal: what "the curve's size" means throughout.
    double size() const { return norm(extent()); }
    Box grown(double margin) const { return {min - Vec2{margin, margin}, max + Vec2{margin, margin}}; }
    bool contains(Vec2 p) const { return p.x >= min.x && p.x <= max.x && p.y >= min.y && p.y <= max.y; }
    bool overlaps(const Box& b) const
    {
        return min.x <= b.max.x && b.min.x <= max.x && min.y <= b.max.y && b.min.y <= max.y;
    }
    /// With y counted `stretch` times.
    double distanceTo(Vec2 p, double stretch = 1) const
    {
        return norm(
            stretched({std::max({min.x - p.x, 0.0, p.x - max.x}), std::max({min.y - p.y, 0.0, p.y - max.y})}, stretch));
    }
    void add(const Box& b)
    {
        min = {std::min(min.x, b.min.x), std::min(min.y, b.min.y)};
        max = {std::max(max.x, b.max.x), std::max(max.y, b.max.y)};
    }
    void add(Vec2 p) { add(Box{p, p}); }

    friend bool operator==(const Box&, const Box&) = default;
};

} // namespace batten
