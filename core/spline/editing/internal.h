#pragma once

// What the edits share among themselves.

#include <batten/editing.h>
#include <batten/renumbering.h>
#include <batten/spans.h>

namespace batten {

/// Adds the points of `more`, with all that hangs on them.
void appendPoints(CurveSpec& spec, CurveSpec more);

/// The points in the opposite order with all that hangs on them, and the settings as they were.
CurveSpec withOrderReversed(CurveSpec spec);

/// The points at `indices` as an open curve, with nothing left of the span that would close it.
CurveSpec openPartOf(const CurveSpec& spec, std::span<const std::size_t> indices);

/// A graph heeds only the slope of a first derivative and the y of a higher one. Sets the rest to what it then is.
void restateForGraph(Settings& settings);

/// Rescales the derivatives given in `spec`, which were meant for the steps of `old`, to its own steps.
void rescaleDerivatives(CurveSpec& spec, const CurveSpec& old);

/// The place on the spline of one among the sites, reached from inside its span.
Place placeWithin(const Curve& curve, Place onSites);

/// A curve of a straight method as a `cubic` whose spans are lines; any other as it is.
CurveSpec withLinesSpelledOut(CurveSpec spec);
/// The same curve, to within the default tolerance of toPath(), as a `cubic` with every handle given.
CurveSpec asBezierPath(const CurveSpec& spec);
/// The joint under which the spans round `point`, one of which is a line or an arc, keep their handles once free.
Joint jointThatHolds(const CurveSpec& spec, std::size_t point);
/// The joint that keeps both shapes where the end of `head` is the start of `tail`, if one is needed.
std::optional<Joint> jointBetween(const CurveSpec& head, const CurveSpec& tail, Method method);

// A handle has one home: the end condition while its point is an end, and else the point's joint. An edit calls these
// two as the point changes from one to the other.

/// Before the point at that end gets a neighbour beyond it.
void moveHandleToJoint(CurveSpec& spec, Side side);
/// After a point has become that end. If it has a joint, the condition becomes what that says, and only the handle on
/// the far side stays there.
void moveHandleToEnd(CurveSpec& spec, Side side);

inline std::size_t pointAtEnd(const CurveSpec& spec, Side side)
{
    return side == Side::Start ? 0 : spec.points.size() - 1;
}

/// The span at that end, if it is a line or an arc by its bulge.
std::optional<Arc> fixedEndSpan(const CurveSpec& spec, Side side);

inline Vec2 leavingHandle(const Bezier& bezier)
{
    return bezier.p1 - bezier.p0;
}

inline Vec2 arrivingHandle(const Bezier& bezier)
{
    return bezier.p2 - bezier.p3;
}

/// Whether two handles of one point lie on a line, to within `radians`.
inline bool areOpposite(std::optional<Vec2> before, std::optional<Vec2> after, double radians = 1e-9)
{
    return before && after && *before != Vec2{} && norm(normalized(*before) + normalized(*after)) < radians;
}

/// Has a given λ smooth as much in the t of `spec` as it did in that of `old`.
void rescaleSmoothing(CurveSpec& spec, const CurveSpec& old);

} // namespace batten
