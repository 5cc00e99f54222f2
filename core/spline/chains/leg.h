#pragma once

#include <batten/spans.h>

namespace batten {

/// A line, an arc or a cubic behind one interface, over u from 0 to 1.
class Leg {
public:
    Leg(const Arc& arc) : m_segment(arc) {}
    Leg(const Bezier& cubic) : m_segment(cubic) {}

    /// Null for a cubic.
    const Arc* arc() const { return std::get_if<Arc>(&m_segment); }
    bool isLine() const { return arc() && arc()->isLine(); }
    /// The cubic itself, or the one that leaves and arrives as the line or arc does.
    Bezier toBezier() const { return arc() ? arc()->toBezier() : cubic(); }

    Vec2 from() const { return arc() ? arc()->from : cubic().p0; }
    Vec2 to() const { return arc() ? arc()->to : cubic().p3; }
    /// Both ends are exact.
    Vec2 at(double u) const { return arc() ? arc()->at(u) : u == 1 ? cubic().p3 : cubic().at(u); }
    Vec2 velocity(double u) const { return arc() ? arc()->velocity(u) : cubic().velocity(u); }
    /// The unit direction of travel, also at an end whose handle has no length.
    Vec2 direction(double u) const;
    /// Positive where it turns left; 0 where it stands still.
    double curvature(double u) const;

    Box hull() const { return arc() ? arc()->hull() : cubic().hull(); }
    double sag() const { return arc() ? arc()->sag() : cubic().sag(); }
    /// Of a cubic, an estimate.
    double length() const;
    double nearestTo(Vec2 p) const;
    double distanceTo(Vec2 p) const { return distance(at(nearestTo(p)), p); }

    /// It may reach past the ends.
    Leg part(double first, double last) const;
    Leg reversed() const;
    /// With other ends, and the same bulge or handles.
    Leg between(Vec2 start, Vec2 end) const;

    /// Where x or y turns back, in order, but not right at an end.
    std::vector<double> turningPlaces() const;

private:
    const Bezier& cubic() const { return std::get<Bezier>(m_segment); }

    Segment m_segment;
};

/// From one direction to another, in radians anticlockwise.
inline double turnFrom(Vec2 before, Vec2 after)
{
    return std::atan2(cross(before, after), dot(before, after));
}

/// The one line or arc that two make, if they do to within `tolerance`.
std::optional<Arc> fused(const Leg& first, const Leg& second, double tolerance);

} // namespace batten
