#pragma once

// Making the end of one curve go on from a place on another.

#include <batten/ends.h>

namespace batten {

/// A place on a curve, and how it is passed.
struct Pose {
    Vec2 position;
    Vec2 direction;       ///< Of travel, with length 1.
    double curvature = 0; ///< Positive to the left.

    /// The same place, passed the other way.
    Pose reversed() const { return {position, -direction, 0 - curvature}; }
};

/// At a place between two sites. At a site, it is that of the span which the place names.
Pose poseAt(const Curve& curve, Place onSites);
/// At one end, going into the curve.
Pose poseInto(const Curve& curve, Side side);

/// G⁰, G¹ and G².
enum class Continuity { Position, Tangent, Curvature };

/// How two poses differ.
struct Mismatch {
    double gap = 0;
    double degrees = 0;
    double curvature = 0;

    static Mismatch between(const Pose& a, const Pose& b);
    /// The most that holds to within `tolerance`, on curves of about that `size`. Nothing if there is a gap.
    std::optional<Continuity> continuity(double size, double tolerance) const;
};

/// The most that an end can be given, by its span and the method.
Continuity bestContinuityAt(const CurveSpec& spec, Side side);

/// The curve with the method, and if need be a free end span, that can be given `continuity` there.
CurveSpec withRoomToMatch(CurveSpec spec, Side side, Continuity continuity);

/// Has the curve set out from that end as `pose` does, as far as `continuity` asks and bestContinuityAt() allows. Where
/// the method takes a derivative, the end's handle is `fullness` times a third of its span's chord. A B-spline of two
/// points gets the degree that its conditions need. Throws Error if the end would fall on the next point.
CurveSpec withEndMatched(CurveSpec spec, Side side, const Pose& pose, Continuity continuity, double fullness = 1);

/// The fullness with which a cubic from `from` to `to` is all but an arc: 1 straight ahead, and 2 at a right angle or
/// more.
double roundFullness(const Pose& from, Vec2 to);

/// The polynomial of the lowest degree that sets out as `from` does, and whose end, seen backward, sets out as `to`
/// does, each with its roundFullness().
CurveSpec blendBetween(const Pose& from, const Pose& to, Continuity continuity);

} // namespace batten
