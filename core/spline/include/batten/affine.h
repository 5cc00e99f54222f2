#pragma once

#include <batten/vec2.h>

namespace batten {

/// The map p ↦ xAxis·p.x + yAxis·p.y + offset.
struct Affine {
    Vec2 xAxis{1, 0};
    Vec2 yAxis{0, 1};
    Vec2 offset{};

    static Affine translation(Vec2 by) { return {.offset = by}; }
    static Affine scaling(double x, double y) { return {{x, 0}, {0, y}}; }
    static Affine rotation(double degrees) { return {directionAt(degrees), leftOf(directionAt(degrees))}; }

    Vec2 linear(Vec2 v) const { return xAxis * v.x + yAxis * v.y; }
    Vec2 operator()(Vec2 p) const { return linear(p) + offset; }
    /// `inner` first, then this.
    Affine operator*(const Affine& inner) const
    {
        return {linear(inner.xAxis), linear(inner.yAxis), (*this)(inner.offset)};
    }
    /// The same map with `center` as its origin.
    Affine about(Vec2 center) const { return translation(center) * *this * translation(-center); }
    double determinant() const { return cross(xAxis, yAxis); }
    /// Its determinant must not be 0.
    Affine inverse() const
    {
        const Affine back{Vec2{yAxis.y, -xAxis.y} / determinant(), Vec2{-yAxis.x, xAxis.x} / determinant()};
        return {back.xAxis, back.yAxis, -back.linear(offset)};
    }

    /// Whether it keeps circles round, to within that share of their radius.
    bool isSimilarity(double tolerance = 1e-12) const
    {
        const double error = std::min(distance(yAxis, leftOf(xAxis)), distance(yAxis, -leftOf(xAxis)));
        return error <= tolerance * norm(xAxis);
    }

    friend bool operator==(const Affine&, const Affine&) = default;
};

} // namespace batten
