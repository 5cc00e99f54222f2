#pragma once

#include "sampling.h"

namespace batten {

/// The turning of one span, told apart from what the rounding of its points could cause.
class Turning {
public:
    Turning(const Spline<Vec2>& spline, std::size_t span) : m_spline(spline), m_span(span)
    {
        const double step = spline.breaks().step(span);
        const double degree = std::min(degreeBesideArcs(spline).value_or(30), 30);
        const Vec2 start = spline.value({span, 0});
        const Vec2 velocity = spline.derivative({span, 0.5}, 1);
        // A function's x is its t. However far from 0 that starts, its rounding shows only through the slope.
        const double first = spline.breaks().front();
        const Vec2 origin{first != 0 && start.x == spline.breaks().parameterAt({span, 0}) ? first : 0, 0};
        const double size = distance(start, origin) + distance(spline.value({span, 1}), origin) +
                            step * norm(velocity) + 2 * std::abs(origin.x * normalized(velocity).y);
        m_slowest = 4e-16 * degree * size / step;
        m_noise = degree * m_slowest / step;
    }

    struct State {
        double speed = 0;
        double sideways = 0; ///< The acceleration to the left, or 0 if it is only rounding.

        double curvature() const { return sideways == 0 ? 0 : sideways / speed / speed; }
    };

    State at(double u) const
    {
        const Vec2 velocity = m_spline.derivative({m_span, u}, 1);
        const Vec2 acceleration = m_spline.derivative({m_span, u}, 2);
        const double speed = norm(velocity);
        if (speed <= m_slowest)
            return {speed, 0};
        // Where the curve is slow, its direction is uncertain too.
        const double sideways = cross(velocity, acceleration) / speed;
        return {speed, std::abs(sideways) > m_noise + norm(acceleration) * m_slowest / speed ? sideways : 0};
    }

    /// dκ/ds
    double rateAt(double u, const State& state) const
    {
        if (state.sideways == 0)
            return 0;
        const Vec2 direction = m_spline.derivative({m_span, u}, 1) / state.speed;
        const double gain = dot(direction, m_spline.derivative({m_span, u}, 2)) / state.speed;
        return (cross(direction, m_spline.derivative({m_span, u}, 3)) - 3 * gain * state.sideways) / state.speed /
               state.speed / state.speed;
    }

private:
    const Spline<Vec2>& m_spline;
    std::size_t m_span;
    double m_slowest = 0;
    double m_noise = 0;
};

/// Whether |κ| may rise above `level` between the neighbours of sample `i` of a span. A peak rises above its best
/// sample by about as much as the samples differ, unless it is a narrow one, which is where the curve nearly stops.
inline bool mayPeakAbove(std::span<const Turning::State> states, std::size_t i, double level)
{
    const Turning::State& low = states[i > 0 ? i - 1 : i];
    const Turning::State& high = states[std::min(i + 1, states.size() - 1)];
    const double own = std::abs(states[i].curvature());
    const std::size_t inward = i == 0 ? 2 : i + 1 == states.size() ? i - 2 : i; // Two samples may straddle a peak.
    const double most = std::max({std::abs(low.curvature()), std::abs(high.curvature()), own});
    const double least =
        std::min({std::abs(low.curvature()), std::abs(high.curvature()), std::abs(states[inward].curvature())});
    const auto [slowest, fastest] = std::minmax({low.speed, high.speed, states[i].speed, states[inward].speed});
    return (own == most && most + 2 * (most - least) > level) ||
           (states[i].speed == slowest && fastest > 1.3 * slowest);
}

} // namespace batten
