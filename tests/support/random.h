#pragma once

#include <batten/vec2.h>

#include <random>
#include <vector>

namespace batten::test {

/// The same numbers from the same seed, with any standard library.
class Random {
public:
    explicit Random(unsigned seed) : m_engine(seed) {}

    double between(double low, double high)
    {
        return low + (high - low) * std::ldexp(static_cast<double>(m_engine() >> 11U), -53);
    }
    std::size_t below(std::size_t count) { return m_engine() % count; }
    bool flip() { return below(2) == 0; }
    Vec2 vector(double size) { return {between(-size, size), between(-size, size)}; }

    /// Unevenly spaced points that wander and turn by up to `turn` degrees.
    std::vector<Vec2> walk(std::size_t count, double turn = 80)
    {
        std::vector<Vec2> points{vector(10)};
        for (double heading = between(0, 360); points.size() < count; heading += between(-turn, turn))
            points.push_back(points.back() + directionAt(heading) * between(2, 30));
        return points;
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace batten::test
