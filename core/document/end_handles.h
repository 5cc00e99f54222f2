#pragma once

// The handle at an open end is an end condition; anywhere else it is a joint. These convert between the two, so that an
// edit which changes what the ends are leaves the spans of a Bézier path alone. On a smooth curve, by contrast, an end
// condition is a setting of the curve, and stays with whichever point is its end.

#include "document/curve_edits.h"

namespace batten {

/// Whether the span at that end has both its handles given, or is a straight one of a curve without smooth points.
bool endsAsPath(const CurveSpec& spec, Side side);

/// If the curve ends as a path there, the point at that end gets a joint in place of the end condition.
CurveSpec withEndAsJoint(CurveSpec spec, Side side);

/// If the point at that end has a joint, the end condition becomes what the joint says.
CurveSpec withJointAsEnd(CurveSpec spec, Side side);

/// As withPointInserted(), but a path that is continued keeps its last span.
CurveSpec withPointAdded(CurveSpec spec, std::size_t index, Vec2 position);

/// Closes or opens the curve.
CurveSpec withClosed(CurveSpec spec, bool closed);

} // namespace batten
