#pragma once

// A symmetric curve is an ordinary spec that holds both halves. Each point has a *twin*, its mirror image, and a point
// on the axis is its own. So the whole is solved at once, and crosses the axis as smoothly as its method allows.

#include <batten/affine.h>
#include <batten/curve.h>

namespace batten {

struct MirrorLine {
    Vec2 through;
    Vec2 direction{0, 1}; ///< Of length 1.

    /// Throws Error unless the points differ.
    static MirrorLine between(Vec2 from, Vec2 to);

    /// How far `point` is to its left.
    double sideOf(Vec2 point) const { return cross(direction, point - through); }
    Vec2 footOf(Vec2 point) const { return point - leftOf(direction) * sideOf(point); }
    Vec2 imageOf(Vec2 point) const { return point - leftOf(direction) * (2 * sideOf(point)); }
    Affine reflection() const;

    friend bool operator==(const MirrorLine&, const MirrorLine&) = default;
};

struct Symmetry {
    MirrorLine axis;
    std::size_t twinOfFirst = 0; ///< In a loop. In an open curve it is the last point.

    std::size_t twinOf(const CurveSpec& spec, std::size_t point) const
    {
        const std::size_t count = spec.points.size();
        return isLoop(spec.settings) ? (twinOfFirst + count - point) % count : count - 1 - point;
    }

    friend bool operator==(const Symmetry&, const Symmetry&) = default;
};

struct SymmetricCurve {
    CurveSpec spec;
    Symmetry symmetry;
};

/// The whole curve of which the points of `half` are one half. An end within `reach` of the axis (by default 1e-9 of
/// the size) is put on it, and shared. If both are, or `half` is closed, the whole is closed; if neither is, a span
/// crosses the axis at the nearer. Throws Error for a graph, unless the axis is upright.
SymmetricCurve mirrored(const CurveSpec& half, const MirrorLine& axis, std::optional<double> reach = {});

/// The same for any curve. One that is symmetric stays; of one that lies on both sides, the longest run of points on
/// one side counts, once arcs are cut where they cross. Throws Error for a loop that does not reach the axis.
SymmetricCurve madeSymmetric(const CurveSpec& spec, const MirrorLine& axis, double reach);

/// `edited` was made from `before`. This does to each side what was done to the other; where both were moved, they meet
/// midway. The axis follows a curve that was moved as a whole. Nothing if the edit left no two sides to tell apart.
std::optional<SymmetricCurve> keptSymmetric(const CurveSpec& before, const Symmetry& symmetry, CurveSpec edited);

/// To 1e-9 of their size, which is as near as twins must be.
bool haveSamePoints(const CurveSpec& a, const CurveSpec& b);

/// Whether the solved shape is symmetric too, to 1e-9 of its size. Some methods depend on the order of the points.
bool hasSymmetricShape(const CurveSpec& spec, const Curve& curve, const Symmetry& symmetry);

} // namespace batten
