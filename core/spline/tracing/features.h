#pragma once

// The corners and the straight edges of a trail.

#include "ink.h"
#include "regression.h"

namespace batten {

/// How well the trails of a picture are known, in pixels.
struct Accuracy {
    double roughness = 0; ///< The standard deviation of a place across its trail.
    double tolerance = 0;
};

double roughnessOf(std::span<const Trail> trails);

/// A trail at even steps, so long that a corner is rounded for no more than `cornerSteps` on each side. On a loop, any
/// index is one of its places.
class Features {
public:
    using Index = std::ptrdiff_t;
    static constexpr Index cornerSteps = 3;

    struct Corner {
        Index index = 0;
        Vec2 tip;
        Index rounded = 0; ///< For how many steps on each side.
    };
    struct Edge {
        Index first = 0;
        Index last = 0;
        Ray line;
    };

    Features(const Trail& trail, const Accuracy& accuracy);

    Index count() const { return std::ssize(m_places); }
    double step() const { return m_step; }
    /// With some of the noise taken out, but never across a corner.
    Vec2 at(Index index) const { return m_places[slotOf(index)]; }
    std::vector<Vec2> placesBetween(Index first, Index last) const;
    const std::vector<Corner>& corners() const { return m_corners; }
    /// In order. One that reaches `first` or `last` has just that index.
    std::vector<Edge> edgesBetween(Index first, Index last) const;
    /// Where the rays meet, if the trail between these places comes as near to that as it would to a sharp corner.
    std::optional<Vec2> tipOf(const Ray& arriving, const Ray& leaving, Index first, Index last, double slack = 1) const;
    /// A place on a loop without corners that is on none of its edges.
    Index indexBetweenEdges() const;

private:
    std::size_t slotOf(Index index) const;
    double degreesTurnedAt(Index index) const;
    std::optional<Vec2> cornerAt(Index index) const;
    void findCorners();
    void takeOutNoise();
    bool isStraight(std::span<const Vec2> places, const Ray& line) const;
    /// The edge that holds `seed`, and lies from `first` to `last`, if there is one.
    std::optional<Edge> edgeAround(Edge seed, Index first, Index last) const;

    bool m_closed;
    double m_blur;
    Accuracy m_accuracy;
    double m_step = 0;
    std::vector<Vec2> m_places;
    std::vector<Corner> m_corners;
};

/// Lines, arcs and few cubics within the tolerance of the trail.
CurveSpec curveAlong(const Trail& trail, const Accuracy& accuracy, const Progress& progress);

} // namespace batten
