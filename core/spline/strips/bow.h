#pragma once

#include "shot.h"

namespace batten {

/// The angles of a span: θ from its chord to the direction in which it leaves, and φ from the direction in which it
/// arrives to its chord. On a circle they are equal.
struct Slants {
    double leaving = 0;
    double arriving = 0;
};

/// A spiral or an elastica of length 1, from s = −1/2 to 1/2.
struct BowShape {
    Bending bending;            ///< At s = 0.
    std::array<Vec2, 2> ends{}; ///< Where its two ends are.
};

/// A BowShape that can be bent to meet its chord at given angles.
class Bow {
public:
    /// A curvature times the chord, and its derivatives by θ and φ.
    struct EndCurvature {
        double value = 0;
        Slants by{};
    };

    /// It starts straight.
    explicit Bow(Law law) : m_law(law) { measure(); }

    /// Takes at least one step of Newton's method from its present shape, and goes on until it is near. Returns false
    /// if no shape that it can reach has these angles.
    bool bendToward(Slants wanted);
    /// By how much its angles still differ from those wanted.
    double miss() const { return std::abs(m_miss.leaving) + std::abs(m_miss.arriving); }

    const BowShape& shape() const { return m_shape; }
    /// These two are for the angles that are wanted, to first order in the miss.
    EndCurvature atStart() const { return corrected(m_curvatures[0]); }
    EndCurvature atEnd() const { return corrected(m_curvatures[1]); }

private:
    void measure();
    EndCurvature corrected(EndCurvature end) const
    {
        return {end.value + end.by.leaving * m_miss.leaving + end.by.arriving * m_miss.arriving, end.by};
    }

    Law m_law;
    BowShape m_shape;
    Slants m_slants;
    Slants m_miss;
    std::array<Bending, 2> m_response{}; ///< How the bending changes with θ, and with φ.
    bool m_isFolded = false;             ///< It is past the shapes that can be reached from straight.
    std::array<EndCurvature, 2> m_curvatures{};
};

} // namespace batten
