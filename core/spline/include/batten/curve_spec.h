#pragma once

#include <batten/settings.h>

#include <cstddef>
#include <map>

namespace batten {

/// A point that is not smooth. Handles are Bézier control points, relative to their point; the fair curves take only
/// their direction, and `control` none. Next to a line or an arc, any method heeds a corner, and a tangent point gives
/// only the length of its handle.
struct Joint {
    enum class Kind {
        Tangent, ///< Both handles are given, and lie on one line.
        Corner,  ///< Each side has its own handle, or is natural.
    };

    Kind kind = Kind::Corner;
    std::optional<Vec2> before{};
    std::optional<Vec2> after{};

    friend bool operator==(const Joint&, const Joint&) = default;
};

/// Joints by the index of their point.
using Joints = std::map<std::size_t, Joint>;

/// The spans that are lines or arcs, by the index of the point that they leave. The value is the bulge, tan(sweep / 4):
/// 0 for a line, and positive anticlockwise. All other spans are *free*: the method shapes them.
using Bulges = std::map<std::size_t, double>;

/// The points at which a `spiro` does not turn the short way from one chord to the next, with about how far it does
/// turn, in degrees anticlockwise. Of the angles that the chords allow, the nearest is taken. See turns.h.
using Turns = std::map<std::size_t, double>;

inline constexpr double largestTurn = 3600;

/// All that defines a curve. Curve solves it.
struct CurveSpec {
    std::vector<Vec2> points{};
    Settings settings{};
    /// One t for each point, or none. Parametrization::Given needs them.
    std::vector<double> parameters{};
    /// The ends of an open curve follow the end conditions, so joints there have no effect.
    Joints joints{};
    /// Free spans are tangent to the lines and arcs that they meet, unless at a corner. The span that leaves the last
    /// point counts only in a loop.
    Bulges bulges{};
    Turns turns{};

    friend bool operator==(const CurveSpec&, const CurveSpec&) = default;
};

/// The points if the method only passes near them; none if it passes through them, or is steered by them.
inline std::span<const Vec2> approximatedPoints(const CurveSpec& spec)
{
    const MethodInfo& method = infoOf(spec.settings.method);
    return method.interpolates || method.isSteered ? std::span<const Vec2>() : spec.points;
}

/// Whether the solved curve ends where it starts, and so encloses something.
inline bool isOutline(const CurveSpec& spec)
{
    return isLoop(spec.settings) && (!infoOf(spec.settings.method).leavesGap || !spec.bulges.empty());
}

/// Squares and cubes of larger numbers would overflow.
inline constexpr double largestCoordinate = 1e100;

/// False for a NaN too.
inline bool isWithinLimit(Vec2 v)
{
    return std::abs(v.x) <= largestCoordinate && std::abs(v.y) <= largestCoordinate;
}

} // namespace batten
