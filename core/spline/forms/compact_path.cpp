// A cubic with the ends and directions of a piece of curve still has the lengths of its two handles to choose. Chosen
// to bring it nearest, they make the error fall with the sixth power of the piece's length, rather than the fourth.

#include "../strips/strip.h"
#include "approximation.h"

namespace batten {
namespace {

/// The cubic nearest to a span from u = `from` to `to`.
class NearestCubic {
public:
    NearestCubic(const Strip& strip, std::size_t span, double from, double to)
        : m_chord(strip.offset({span, to}) - strip.offset({span, from})),
          m_directions{normalized(strip.derivative({span, from}, 1)), -normalized(strip.derivative({span, to}, 1))},
          m_length((to - from) * strip.breaks().step(span)), m_reaches{m_length / 3, m_length / 3}
    {
        const Vec2 origin = strip.offset({span, from});
        for (std::size_t i = 0; i < m_targets.size(); ++i) {
            const double u = fractionOf(i + 1, m_targets.size() + 1);
            m_targets[i] = {strip.offset({span, std::lerp(from, to, u)}) - origin, u};
        }
        m_error = project();
    }

    /// Goes on until it is within `tolerance`, or stops getting nearer.
    void improve(double tolerance)
    {
        for (int round = 0; round < 8 && m_error > tolerance; ++round) {
            const NearestCubic before = *this;
            step();
            m_error = project();
            if (round > 1 && !(m_error < before.m_error)) {
                *this = before;
                return;
            }
        }
    }

    Handles<Vec2> handles() const { return {m_directions[0] * m_reaches[0], m_directions[1] * m_reaches[1]}; }
    double error() const { return m_error; }

private:
    struct Target {
        Vec2 point;
        double u = 0; ///< Where the cubic passes nearest.
    };

    Bezier bezier() const { return {{}, handles().leaving, m_chord + handles().arriving, m_chord}; }

    /// Returns the largest distance.
    double project()
    {
        const Bezier cubic = bezier();
        double largest = 0;
        for (auto& [point, u] : m_targets) {
            for (int round = 0; round < 3; ++round) {
                const Vec2 velocity = cubic.velocity(u);
                u = std::clamp(u + dot(point - cubic.at(u), velocity) / dot(velocity, velocity), 0.0, 1.0);
            }
            const double away = distance(point, cubic.at(u));
            largest = std::isnan(away) ? HUGE_VAL : std::max(largest, away);
        }
        return largest;
    }

    /// Gauss–Newton on the distances along the normals.
    void step()
    {
        const Bezier cubic = bezier();
        Vec2 first; // The rows of the normal equations.
        Vec2 second;
        Vec2 right;
        for (const auto& [point, u] : m_targets) {
            const Vec2 normal = leftOf(normalized(cubic.velocity(u)));
            const Vec2 rates =
                Vec2{dot(normal, m_directions[0]) * (1 - u), dot(normal, m_directions[1]) * u} * (3 * u * (1 - u));
            first += rates * rates.x;
            second += rates * rates.y;
            right += rates * dot(normal, point - cubic.at(u));
        }
        const double damping = 1e-6 * (first.x + second.y); // On a circle, only the sum of the two matters much.
        first.x += damping;
        second.y += damping;
        const Vec2 change = Vec2{cross(right, second), cross(first, right)} / cross(first, second);
        if (isFinite(change)) {
            m_reaches[0] = std::clamp(m_reaches[0] + change.x, 0.15 * m_length, 0.55 * m_length);
            m_reaches[1] = std::clamp(m_reaches[1] + change.y, 0.15 * m_length, 0.55 * m_length);
        }
    }

    Vec2 m_chord;
    std::array<Vec2, 2> m_directions; ///< Of the handles.
    double m_length;
    std::array<double, 2> m_reaches;
    std::array<Target, 11> m_targets{};
    double m_error = 0;
};

/// For as few equal parts of the span as are within `tolerance`.
std::vector<Handles<Vec2>> cubicsFor(const Strip& strip, std::size_t span, double tolerance)
{
    const double step = strip.breaks().step(span);
    if (!strip.isBent(span))
        return {{strip.derivative({span, 0}, 1) * (step / 3), strip.derivative({span, 1}, 1) * (-step / 3)}};
    tolerance = std::max(0.9 * tolerance, 1e-13 * step); // The rest is for the places between those that are tested.
    std::vector<Handles<Vec2>> cubics;
    for (std::size_t count = 1; cubics.size() < count;) {
        NearestCubic cubic(strip, span, fractionOf(cubics.size(), count), fractionOf(cubics.size() + 1, count));
        cubic.improve(tolerance);
        cubics.push_back(cubic.handles());
        if (cubic.error() > tolerance && count < 10'000) {
            const double growth = std::min(std::pow(cubic.error() / tolerance, 1.0 / 7), 4.0);
            count = std::max(count + 1, static_cast<std::size_t>(0.9 * growth * static_cast<double>(count)));
            cubics.clear();
        }
    }
    return cubics;
}

} // namespace

Path toCompactPath(const Spline<Vec2>& spline, std::optional<double> tolerance)
{
    const auto* strip = dynamic_cast<const Strip*>(&spline);
    if (!strip)
        return toPath(spline, tolerance);
    const double allowed = toleranceFor(spline, tolerance);
    std::vector<double> steps;
    std::vector<Vec2> points{spline.value({0, 0})};
    std::vector<Handles<Vec2>> handles;
    std::vector<double> bulges;
    for (std::size_t span = 0; span < spline.spanCount(); ++span) {
        const std::vector<Handles<Vec2>> cubics = cubicsFor(*strip, span, allowed);
        requireFewCubics(handles.size() + cubics.size());
        for (std::size_t part = 0; part < cubics.size(); ++part) {
            steps.push_back(spline.breaks().step(span) / static_cast<double>(cubics.size()));
            points.push_back(spline.value({span, fractionOf(part + 1, cubics.size())}));
            handles.push_back(cubics[part]);
            bulges.push_back(spline.bulge(span));
        }
    }
    return Path({Breaks::fromSteps(std::move(steps)), std::move(points), std::move(handles), 0}, std::move(bulges));
}

} // namespace batten
