#pragma once

#include <batten/vec2.h>

#include <array>
#include <vector>

namespace batten {

/// A place that a fit must pass near.
struct Sample {
    Vec2 point;
    double reach = 0; ///< How near.
    double t = 0;     ///< Where the fit is nearest to it, as last found.
};

/// A cubic B-spline while it is being fitted. Span i lies between knots i + 3 and i + 4, and has control points i to
/// i + 3. A loop repeats its first three control points, and its knots go on past both ends.
struct Draft {
    std::vector<double> knots;
    std::vector<Vec2> control;
    bool cyclic = false;

    std::size_t spanCount() const { return control.size() - 3; }
    double from() const { return knots[3]; }
    double to() const { return knots[control.size()]; }

    /// Brings `t` into the domain, round a loop or to the nearer end, and returns its span.
    std::size_t locate(double& t) const;
    /// Makes the repeated parts of a loop follow the rest.
    void rewrap();
    /// The open spline of the spans `first` to `end`.
    Draft part(std::size_t first, std::size_t end) const;
};

/// How a point of a Draft moves with what it depends on.
struct Sensitivity {
    /// Along `direction`, at `t` in `span`.
    Sensitivity(const Draft& draft, std::size_t span, double t, Vec2 direction);

    std::array<double, 4> weights{}; ///< Of the control points from `span`.
    std::array<double, 6> ofKnots{}; ///< By the knots from `span` + 1.
};

/// A Draft in powers of t, which is quicker to evaluate. The draft must outlive it.
class DraftEvaluator {
public:
    struct State {
        Vec2 position;
        Vec2 velocity;
        Vec2 acceleration;
    };

    explicit DraftEvaluator(const Draft& draft);

    State at(double t) const;
    /// Moves `sample.t` to the nearby place that is nearest to its point, and returns that place.
    State project(Sample& sample) const;

private:
    const Draft& m_draft;
    std::vector<std::array<Vec2, 4>> m_powers;
};

} // namespace batten
