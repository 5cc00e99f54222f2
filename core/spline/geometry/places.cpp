// Newton's method, in places rather than in t, which would lose digits far along a curve.

#include <batten/places.h>

namespace batten {
namespace {

constexpr int newtonRounds = 30;
constexpr double settledStep = 1e-9; // In u. The error after such a step is its square.

/// Moves by `du` along the span, but no further than onto the start of the next. Returns false at an open end.
bool stepAlong(const Curve& curve, Place& place, double du)
{
    const std::size_t n = curve.spline().spanCount();
    const double u = place.u + du;
    const bool wasAtEdge = place.u == (u > 1 ? 1 : 0);
    place.u = std::clamp(u, 0.0, 1.0);
    if (std::abs(u - place.u) < settledStep || !wasAtEdge)
        return true;
    if (!curve.isLoop() && place.span == (u > 1 ? n - 1 : 0))
        return false;
    place = u > 1 ? Place{(place.span + 1) % n, 0} : Place{(place.span + n - 1) % n, 1};
    return true;
}

/// With respect to u.
Vec2 rateAt(const Curve& curve, Place place, int order)
{
    return curve.spline().derivative(place, order) * std::pow(curve.spline().breaks().step(place.span), order);
}

/// `stepAt(offset, velocity, acceleration)` gives Newton's step in u, with the offset taken from `point`.
template <class StepAt>
std::optional<Place> rootNear(Vec2 point, const Curve& curve, Place place, StepAt stepAt)
{
    for (int round = 0; round < newtonRounds; ++round) {
        const double du = stepAt(curve.spline().value(place) - point, rateAt(curve, place, 1), rateAt(curve, place, 2));
        if (!std::isfinite(du) || !stepAlong(curve, place, du))
            break;
        if (std::abs(du) < settledStep)
            return place;
    }
    return std::nullopt;
}

} // namespace

std::optional<Place> perpendicularFrom(Vec2 point, const Curve& curve, Place near)
{
    return rootNear(point, curve, near, [](Vec2 offset, Vec2 velocity, Vec2 acceleration) {
        const double rate = dot(velocity, velocity) + dot(offset, acceleration);
        // From the centre of an arc, every place on it is one.
        return std::abs(rate) > 1e-9 * dot(velocity, velocity) ? -dot(offset, velocity) / rate : NAN;
    });
}

std::optional<Place> tangentFrom(Vec2 point, const Curve& curve, Place near)
{
    return rootNear(point, curve, near, [](Vec2 offset, Vec2 velocity, Vec2 acceleration) {
        const double rate = cross(offset, acceleration);
        return std::abs(rate) > 1e-6 * dot(velocity, velocity) ? -cross(offset, velocity) / rate : NAN;
    });
}

std::optional<std::pair<Place, Place>> crossingNear(const Curve& a, Place nearOnA, const Curve& b, Place nearOnB)
{
    for (int round = 0; round < newtonRounds; ++round) {
        const Vec2 gap = b.spline().value(nearOnB) - a.spline().value(nearOnA);
        const Vec2 alongA = rateAt(a, nearOnA, 1);
        const Vec2 alongB = rateAt(b, nearOnB, 1);
        const double determinant = cross(alongA, alongB);
        if (!(std::abs(determinant) > 1e-7 * norm(alongA) * norm(alongB)))
            break;
        const double onA = cross(gap, alongB) / determinant;
        const double onB = cross(gap, alongA) / determinant;
        if (!stepAlong(a, nearOnA, onA) || !stepAlong(b, nearOnB, onB))
            break;
        if (std::abs(onA) + std::abs(onB) < settledStep)
            return std::pair{nearOnA, nearOnB};
    }
    return std::nullopt;
}

} // namespace batten
