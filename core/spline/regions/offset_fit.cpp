// The offset is sampled in stretches that one cubic can follow, and then as many of those as can be are taken together.
// Each cubic has the offset's own points and directions at its ends; only the lengths of its handles are fitted.

#include "offset_fit.h"

#include "../measures/sampling.h"

namespace batten {
namespace {

struct Mark {
    Vec2 point;
    Vec2 direction;
};

class HandleFit {
public:
    explicit HandleFit(std::span<const Mark> marks)
        : m_marks(marks), m_start(marks.front().direction), m_end(marks.back().direction),
          m_chord(marks.back().point - marks.front().point), m_places(marks.size())
    {
        for (std::size_t i = 1; i < marks.size(); ++i)
            m_places[i] = m_places[i - 1] + distance(marks[i - 1].point, marks[i].point);
        const double length = m_places.back();
        for (double& place : m_places)
            place = length > 0 ? place / length : 0;

        // A handle that reaches past the line of the other would bend the cubic the wrong way.
        const double turn = cross(m_start, m_end);
        const bool bends = std::abs(turn) * length > 1e-14 * (length + norm(marks.front().point));
        const auto limit = [&](double crossing) {
            return bends && crossing / turn > 0 ? std::clamp(0.999999 * crossing / turn, 1e-4 * length, length)
                                                : length;
        };
        m_longest = {limit(cross(m_chord, m_end)), limit(cross(m_start, m_chord))};
        m_shortest = 1e-4 * length;
        setHandles({length / 3, length / 3});
    }

    /// Improves the fit, and returns whether it passes within `tolerance` of the marks.
    bool reaches(double tolerance)
    {
        if (std::min(dot(m_start, m_chord), dot(m_end, m_chord)) <= 0.5 * norm(m_chord))
            return false;
        double error = HUGE_VAL;
        for (int round = 0; round < 6 && error > tolerance; ++round) {
            Vec2 step;
            const double before = std::exchange(error, measure(step));
            if (round > 1 && error > std::max(0.5 * before, 2 * tolerance))
                break;
            if (error > tolerance)
                setHandles(m_handles + step);
        }
        return error <= tolerance;
    }

    Bezier cubic() const
    {
        const Vec2 from = m_marks.front().point;
        const Vec2 to = m_marks.back().point;
        return {from, from + m_start * m_handles.x, to - m_end * m_handles.y, to};
    }

private:
    void setHandles(Vec2 lengths)
    {
        m_handles = {std::clamp(lengths.x, m_shortest, m_longest.x), std::clamp(lengths.y, m_shortest, m_longest.y)};
    }

    /// Returns the largest distance of a mark, and gives the Gauss–Newton `step` for the handles.
    double measure(Vec2& step)
    {
        const Bezier curve{{}, m_start * m_handles.x, m_chord - m_end * m_handles.y, m_chord};
        Vec2 diagonal;
        Vec2 gradient;
        double mixed = 0;
        double largest = 0;
        for (std::size_t i = 1; i + 1 < m_marks.size(); ++i) {
            const Vec2 target = m_marks[i].point - m_marks.front().point;
            double& u = m_places[i];
            for (int round = 0; round < 2; ++round) {
                const Vec2 way = curve.velocity(u);
                u = std::clamp(u + dot(target - curve.at(u), way) / dot(way, way), 0.0, 1.0);
            }
            const Vec2 miss = target - curve.at(u);
            const Vec2 normal = leftOf(m_marks[i].direction);
            const Vec2 effect = Vec2{(1 - u) * dot(m_start, normal), -u * dot(m_end, normal)} * (3 * u * (1 - u));
            diagonal += {effect.x * effect.x, effect.y * effect.y};
            mixed += effect.x * effect.y;
            gradient += effect * dot(miss, normal);
            // A wrong direction at a mark tells of a miss on the way to the next.
            const double spacing = std::max(u - m_places[i - 1], m_places[i + 1] - u);
            const double drift = dot(curve.velocity(u), normal) * spacing / 3;
            largest = std::isnan(u) ? HUGE_VAL : std::max({largest, dot(miss, miss), drift * drift});
        }
        diagonal *= 1.0001; // On a near circle, one handle can all but make up for the other.
        const double determinant = diagonal.x * diagonal.y - mixed * mixed;
        if (determinant > 0)
            step = Vec2{diagonal.y * gradient.x - mixed * gradient.y, diagonal.x * gradient.y - mixed * gradient.x} /
                   determinant;
        return std::sqrt(largest);
    }

    std::span<const Mark> m_marks;
    Vec2 m_start;
    Vec2 m_end;
    Vec2 m_chord;
    std::vector<double> m_places; ///< Where the cubic is nearest to each mark.
    Vec2 m_handles;               ///< The lengths of the first and of the second.
    Vec2 m_longest;
    double m_shortest = 0;
};

class OffsetFollower {
public:
    OffsetFollower(double distance, double tolerance, const OffsetSink& sink)
        : m_distance(distance), m_tolerance(tolerance), m_sink(sink)
    {
    }

    void follow(const Leg& leg, double from, double to, int depth)
    {
        // Closer at the ends, where the cubic is right by its making and so shows no sign of going wrong.
        constexpr std::array shares{0.0, 0.08, 0.27, 0.5, 0.73, 0.92, 1.0};
        constexpr std::size_t steps = shares.size() - 1;
        std::array<Mark, steps + 1> marks;
        std::array<double, steps + 1> places{};
        double turn = 0;
        bool runsOn = true;
        for (std::size_t i = 0; i <= steps; ++i) {
            places[i] = std::lerp(from, to, shares[i]);
            const Vec2 direction = leg.direction(places[i]);
            marks[i] = {leg.at(places[i]) - leftOf(direction) * m_distance, direction};
            // An end may be the very place at which the offset turns back.
            const double inside = std::clamp(places[i], std::lerp(from, to, 1e-3), std::lerp(from, to, 0.999));
            const bool ranOn = std::exchange(runsOn, isForward(leg, inside));
            if (i > 0 && ranOn != runsOn && depth < deepest) {
                const double cusp = cuspBetween(leg, places[i - 1], inside, ranOn);
                follow(leg, from, cusp, depth + 1);
                follow(leg, cusp, to, depth + 1);
                return;
            }
            turn += i > 0 ? distance(marks[i - 1].direction, direction) : 0;
        }

        const bool isFlat =
            turn * (distance(marks.front().point, marks.back().point) + turn * m_distance) < m_tolerance / 4;
        if (depth < deepest && !isFlat && (turn > 1 || (runsOn && !isSettled(marks)))) {
            follow(leg, from, (from + to) / 2, depth + 1);
            follow(leg, (from + to) / 2, to, depth + 1);
        } else if (runsOn) {
            addMarks(marks, isFlat ? steps / 2 : 1);
        } else {
            flush();
            for (const double u : places) {
                const double bend = -leg.curvature(u);
                const double radius = bend > 0 ? std::min(1 / bend, m_distance) : 0;
                m_sink.addCenter(leg.at(u) - leftOf(leg.direction(u)) * radius, m_distance - radius);
            }
        }
    }

    /// Hands on the cubics for the marks so far.
    void flush()
    {
        for (std::size_t first = 0; first + 1 < m_stops.size();) {
            const auto fitTo = [&](std::size_t last) {
                return HandleFit(std::span(m_marks).subspan(m_stops[first], m_stops[last] - m_stops[first] + 1));
            };
            std::size_t good = first + 1;
            std::optional<Bezier> best;
            for (std::size_t bad = m_stops.size(); bad - good > 1;) {
                const std::size_t last = std::min(2 * good - first, (good + bad) / 2);
                HandleFit fit = fitTo(last);
                const bool fits = fit.reaches(0.6 * m_tolerance);
                (fits ? good : bad) = last;
                best = fits ? fit.cubic() : best;
            }
            if (!best) {
                HandleFit fit = fitTo(good);
                fit.reaches(0.4 * m_tolerance);
                best = fit.cubic();
            }
            if (best->p0 != best->p3)
                m_sink.addLeg(*best);
            first = good;
        }
        m_marks.clear();
        m_stops.clear();
    }

private:
    static constexpr int deepest = 40;

    bool isForward(const Leg& leg, double u) const { return 1 + m_distance * leg.curvature(u) > 0; }

    /// Whether a cubic follows the marks, and those are spread evenly enough to stand for the offset.
    bool isSettled(std::span<const Mark> marks) const
    {
        const double widest = distance(marks.front().point, marks.back().point) * 0.36;
        const auto areApart = [&](const Mark& a, const Mark& b) { return distance(a.point, b.point) > widest; };
        return std::ranges::adjacent_find(marks, areApart) == marks.end() &&
               HandleFit(marks).reaches(0.4 * m_tolerance);
    }

    double cuspBetween(const Leg& leg, double low, double high, bool isForwardAtLow) const
    {
        for (int round = 0; round < 30; ++round)
            (isForward(leg, (low + high) / 2) == isForwardAtLow ? low : high) = (low + high) / 2;
        return high;
    }

    void addMarks(std::span<const Mark> marks, std::size_t stride)
    {
        if (m_marks.size() > 4096)
            flush();
        if (m_marks.empty()) {
            m_marks.push_back(marks.front());
            m_stops.push_back(0);
        }
        for (std::size_t i = stride; i < marks.size(); i += stride)
            m_marks.push_back(marks[i]);
        m_stops.push_back(m_marks.size() - 1);
    }

    double m_distance;
    double m_tolerance;
    const OffsetSink& m_sink;
    std::vector<Mark> m_marks;
    std::vector<std::size_t> m_stops; ///< The marks at which a cubic may end.
};

} // namespace

void followOffset(std::span<const Leg> cubics, double distance, double tolerance, const OffsetSink& sink,
                  const Progress& progress)
{
    OffsetFollower follower(distance, tolerance, sink);
    forEachIndex(cubics.size(), progress, [&](std::size_t i) { follower.follow(cubics[i], 0, 1, 0); });
    follower.flush();
}

} // namespace batten
