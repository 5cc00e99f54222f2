#pragma once

// The ends of an open curve, and their conditions.

#include <batten/curve.h>

namespace batten {

enum class Side { Start, End };

inline std::vector<EndCondition>& conditionsAt(Settings& settings, Side side)
{
    return side == Side::Start ? settings.start : settings.end;
}

inline const std::vector<EndCondition>& conditionsAt(const Settings& settings, Side side)
{
    return side == Side::Start ? settings.start : settings.end;
}

inline Place placeOfEnd(const Spline<Vec2>& spline, Side side)
{
    return side == Side::Start ? Place{0, 0} : Place{spline.spanCount() - 1, 1};
}

/// The solved derivative at one end.
inline Vec2 derivativeAt(const Curve& curve, Side side, int order)
{
    return curve.spline().derivative(placeOfEnd(curve.spline(), side), order);
}

/// The step of the span at one end, signed so that the end's handle is a third of it times the first derivative.
inline double signedEndStep(const Curve& curve, Side side)
{
    return side == Side::Start ? curve.sites().steps().front() : -curve.sites().steps().back();
}

/// The solved Bézier handle at one end, relative to its point.
inline Vec2 handleAt(const Curve& curve, Side side)
{
    return derivativeAt(curve, side, 1) * signedEndStep(curve, side) / 3;
}

/// Whether the only condition at that end is an EndCondition::handle().
bool endsInHandle(const Settings& settings, Side side);

/// Whether the conditions at that end have any effect. They have none on a line or an arc.
bool heedsConditions(const CurveSpec& spec, Side side);

/// Whether the method has any use for a condition of this kind.
bool heeds(const MethodInfo& method, const EndCondition& condition);

/// Under EndRule::Geometric, the condition that holds at that end. Null if the method's own end does.
const EndCondition* heededCondition(const Settings& settings, Side side);

/// Under EndRule::Shared, how many more conditions the ends take; negative if they have too many.
int conditionsLeft(const Settings& settings);

/// Under EndRule::Shared, the lowest derivative that no condition at that end gives.
int lowestFreeOrder(const Settings& settings, Side side);

/// Sets the first derivative at one end, in place of any condition that it contradicts. Under
/// EndRule::Geometric it sets the angle.
Settings withEndDerivative(Settings settings, Side side, Vec2 derivative);

} // namespace batten
