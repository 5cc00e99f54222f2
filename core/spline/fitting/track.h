#pragma once

#include <batten/curve.h>

namespace batten {

/// The sites of a curve as noisy measurements along a way.
struct Track {
    Track(const CurveSpec& spec, const Curve& curve, double tolerance);

    /// Round a loop, or stopping at an end.
    std::size_t at(std::size_t site, std::ptrdiff_t offset) const;

    /// Where points lie closer together than their noise, their order and their normals come from a moving average,
    /// over `width` points each way.
    std::vector<Vec2> smoothed(std::ptrdiff_t width) const;
    /// The width that the slowest tenth of the points need.
    std::ptrdiff_t widthWhereSlow(double tolerance) const;
    /// The width that most of the way needs, however many points its stops have.
    std::ptrdiff_t widthWhileMoving(double tolerance) const;
    /// For each site, whether it is near a place where even the average turns back within the noise, all but stands
    /// still, or has a cusp. Empty if none is.
    std::vector<bool> tangles(double tolerance) const;

    bool isLoop;
    std::vector<Vec2> points;
    std::vector<bool> corners; ///< The ends of an open curve too, and those of lines and arcs.
};

} // namespace batten
