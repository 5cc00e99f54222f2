#pragma once

#include <batten/curve.h>
#include <batten/progress.h>

namespace batten {

/// The arc length of one span from u = `from` to `to`, to 14 digits on a cubic and 11 on others.
double lengthOf(const Spline<Vec2>& spline, std::size_t span, double from = 0, double to = 1);
double lengthOf(const Spline<Vec2>& spline, const Progress& progress = {});

/// The smallest box that holds the curve.
Box boundsOf(const Spline<Vec2>& spline);

/// The area that the curve and the chord between its ends enclose; positive if it runs anticlockwise.
double areaOf(const Spline<Vec2>& spline, const Progress& progress = {});

/// ∫|f″(t)|² dt
double bendingEnergyOf(const Spline<Vec2>& spline, const Progress& progress = {});

/// Positive where the curve turns left. It is 0 where the curve stands still, or bends by no more than rounding.
double curvatureAt(const Spline<Vec2>& spline, Place place);

/// Whether the direction jumps at a break; at the first or last, between the two ends.
bool hasCorner(const Spline<Vec2>& spline, std::size_t breakIndex);

/// A place on a curve.
struct Spot {
    double t = 0;
    Vec2 position;
};

struct Bend {
    Spot spot;
    double curvature = 0; ///< With its sign.
};

/// Where |curvature| is largest. Corners do not count.
Bend tightestBendOf(const Spline<Vec2>& spline, const Progress& progress = {});

/// A span from u = `from` to `to`.
struct SpanPart {
    std::size_t span = 0;
    double from = 0;
    double to = 1;
};

/// Where one span bends more tightly than `radius`, in order.
std::vector<SpanPart> partsTighterThan(const Spline<Vec2>& spline, std::size_t span, double radius);

/// Measures of the shape alone, whatever its t. Less is fairer.
struct Fairness {
    double elasticEnergy = 0;       ///< ∫κ² ds, which a bent strip stores.
    double curvatureVariation = 0;  ///< ∫κ′(s)² ds within the spans. Across a jump it would be infinite.
    std::size_t curvatureJumps = 0; ///< Corners too.
};

Fairness fairnessOf(const Curve& curve, const Progress& progress = {});

/// Where the curvature changes sign, other than at a corner.
std::vector<Spot> inflectionsOf(const Curve& curve, const Progress& progress = {});

struct Crossing {
    Spot spot;
    double laterT = 0; ///< When the curve passes there again.
};

/// The search stops when it has found this many.
inline constexpr std::size_t crossingLimit = 1'000'000;

/// Where the curve crosses itself, in order. Ends that meet, and stretches that run along each other, do not count.
std::vector<Crossing> selfIntersectionsOf(const Curve& curve, const Progress& progress = {});

/// The largest distance from one of `points` to the curve.
double largestDistance(const Spline<Vec2>& spline, std::span<const Vec2> points, const Progress& progress = {});

/// All the measures of a curve.
struct Measures {
    double length = 0;
    Box bounds;
    std::optional<double> area; ///< Of a loop; never negative.
    double bendingEnergy = 0;
    Bend tightestBend;
    std::vector<Spot> inflections;
    std::vector<Crossing> selfIntersections;
    std::optional<double> largestDistance;
    Fairness fairness{};

    /// Nothing if the curve is straight.
    std::optional<double> smallestRadius() const
    {
        return tightestBend.curvature == 0 ? std::nullopt : std::optional(1 / std::abs(tightestBend.curvature));
    }
};

/// The largest distance is found only if `approximated` has points.
Measures measure(const Curve& curve, std::span<const Vec2> approximated = {}, const Progress& progress = {});

/// Converts between t and the distance along a spline, which must outlive it.
class ArcLength {
public:
    explicit ArcLength(const Spline<Vec2>& spline, const Progress& progress = {});

    double total() const { return m_before.back(); }
    double at(Place place) const { return m_before[place.span] + lengthOf(*m_spline, place.span, 0, place.u); }
    /// Lengths beyond either end give that end.
    Place placeAt(double length) const;

private:
    const Spline<Vec2>* m_spline;
    std::vector<double> m_before; ///< The length up to each break.
};

} // namespace batten
