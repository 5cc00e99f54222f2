#include "bow.h"

#include <numbers>

namespace batten {

void Bow::measure()
{
    const std::array shots{shoot(m_law, m_shape.bending, -0.5), shoot(m_law, m_shape.bending, 0.5)};
    m_shape.ends = {shots[0].position, shots[1].position};
    const Vec2 way = shots[1].position - shots[0].position;
    const double length = norm(way);
    const double heading = std::atan2(way.y, way.x);
    m_slants = {shots[0].turn - heading, heading - shots[1].turn};

    std::array<Slants, 2> rates{}; // By the curvature and by its rate.
    std::array<Vec2, 2> growth{};  // Of the chord, likewise: in proportion to its length, and in its angle.
    for (std::size_t by = 0; by < 2; ++by) {
        growth[by] = over(shots[1].changes[by].position - shots[0].changes[by].position, way);
        rates[by] = {shots[0].changes[by].turn - growth[by].y, growth[by].y - shots[1].changes[by].turn};
    }
    const double determinant = rates[0].leaving * rates[1].arriving - rates[1].leaving * rates[0].arriving;
    m_isFolded = !(determinant > 0);
    m_response = {{{rates[1].arriving / determinant, -rates[0].arriving / determinant},
                   {-rates[1].leaving / determinant, rates[0].leaving / determinant}}};
    for (std::size_t end = 0; end < 2; ++end) {
        const double curvature = shots[end].bending.curvature;
        const auto along = [&](Bending change) {
            return length * ((shots[end].changes[0].curvature + curvature * growth[0].x) * change.curvature +
                             (shots[end].changes[1].curvature + curvature * growth[1].x) * change.rate);
        };
        m_curvatures[end] = {curvature * length, {along(m_response[0]), along(m_response[1])}};
    }
}

bool Bow::bendToward(Slants wanted)
{
    // As a span nears a whole circle it grows without bound. This lets it be 32 times as long as its chord.
    if (std::abs(wanted.leaving + wanted.arriving) > 0.97 * 2 * std::numbers::pi)
        return false;
    for (int round = 0; round < 60 && !m_isFolded; ++round) {
        m_miss = {wanted.leaving - m_slants.leaving, wanted.arriving - m_slants.arriving};
        if (miss() <= (round == 0 ? 2e-16 * (std::abs(wanted.leaving) + std::abs(wanted.arriving)) : 0.01))
            return true;
        const Bending step{m_response[0].curvature * m_miss.leaving + m_response[1].curvature * m_miss.arriving,
                           m_response[0].rate * m_miss.leaving + m_response[1].rate * m_miss.arriving};
        const double share = 1 / std::max({1.0, std::abs(step.curvature), std::abs(step.rate) / 6});
        m_shape.bending.curvature += step.curvature * share;
        m_shape.bending.rate += step.rate * share;
        measure();
    }
    return false;
}

} // namespace batten
