// An arc that goes on from a point in a direction has only its curvature free, and each gate narrows the range of that.
// So it is quick to tell how far one can get. The search keeps a few of the best ways to lay k arcs, tries some ends
// for the next arc after each, and judges those by how far the one after could get. The joints need not be on the
// curve, which is why this needs fewer arcs than biarcs do.

#include "arc_search.h"

#include "../measures/sampling.h"

#include <batten/bezier.h>

#include <numeric>

namespace batten {
namespace {

/// Where an arc ends, on a gate.
struct Posture {
    Vec2 point;
    Vec2 direction;
    std::size_t gate = 0;
    std::optional<std::size_t> before{}; ///< The pose at its start.
    double promise = 0;                  ///< How far the next arc could get, in gates.

    double curvatureTo(Vec2 target) const
    {
        return 2 * cross(direction, target - point) / dot(target - point, target - point);
    }
};

struct CurvatureRange {
    double low = -HUGE_VAL;
    double high = HUGE_VAL;
};

Arc arcFrom(Vec2 from, Vec2 direction, Vec2 to)
{
    const Arc arc = Arc::leaving(from, direction, to);
    return std::abs(arc.bulge) < 1e-10 ? Arc{from, to} : arc;
}

/// `ratio` is that of the first arc's tangents to the second's.
std::array<Arc, 2> biarcTo(const Posture& pose, const Gate& gate, double ratio)
{
    const Vec2 way = gate.point - pose.point;
    const double along = dot(way, pose.direction * ratio + gate.direction);
    const double second =
        dot(way, way) /
        (along +
         std::sqrt(along * along + 2 * ratio * std::max(1 - dot(pose.direction, gate.direction), 0.0) * dot(way, way)));
    const Vec2 joint =
        pose.point + (pose.direction * (ratio * second) + (way - gate.direction * second) * ratio) / (1 + ratio);
    return {arcFrom(pose.point, pose.direction, joint), arcFrom(gate.point, -gate.direction, joint).reversed()};
}

class ArcSearch {
public:
    ArcSearch(std::span<const Gate> gates, bool holdsEnd, double tolerance)
        : m_gates(gates), m_holdsEnd(holdsEnd), m_tolerance(tolerance), m_width((1 - 3 * gateSag) * tolerance)
    {
    }

    std::vector<Arc> run(bool holdsStart, const Progress& progress)
    {
        std::vector<std::size_t> beam = startingBeam(holdsStart);
        for (std::size_t best = 0; !finish(beam);) {
            report(progress, fractionOf(m_poses[best].gate, m_gates.size()));
            best = beam.front();
            beam = nextBeam(beam);
            if (beam.empty()) {
                if (returnToCurve(best))
                    break;
                beam = {best = 0};
            }
        }
        return std::move(m_arcs);
    }

private:
    static constexpr std::size_t beamWidth = 12;

    std::size_t lastGate() const { return m_gates.size() - 1; }

    /// Narrows the range gate by gate, and calls `passes` with each gate that leaves some. Returns how far that went,
    /// with a fraction for how nearly it passed the next.
    template <class Passes>
    double sweep(const Posture& pose, Passes passes) const
    {
        CurvatureRange range;
        for (std::size_t i = pose.gate + 1; i < m_gates.size(); ++i) {
            const Gate& gate = m_gates[i];
            const Vec2 aside = leftOf(gate.direction) * m_width;
            const Vec2 step = gate.point - m_gates[i - 1].point;
            const double leeway =
                16 * gateSag * m_tolerance / dot(step, step); // Else it would bulge out between gates.
            const double room = range.high - range.low;
            range = {std::max({range.low, pose.curvatureTo(gate.point - aside), gate.curvature - leeway}),
                     std::min({range.high, pose.curvatureTo(gate.point + aside), gate.curvature + leeway})};
            if (!(range.low <= range.high) || dot(gate.point - pose.point, pose.direction) <= 0)
                return static_cast<double>(i - 1) +
                       (range.low > range.high && std::isfinite(room) ? room / (room + range.low - range.high) : 0);
            passes(i, range);
        }
        return static_cast<double>(lastGate()) + 1;
    }

    Posture judged(Posture pose) const
    {
        pose.promise = sweep(pose, [](std::size_t /*gate*/, CurvatureRange /*range*/) {});
        return pose;
    }

    std::vector<std::size_t> startingBeam(bool holdsStart)
    {
        const Gate& start = m_gates.front();
        m_poses = {judged({start.point, start.direction})};
        const std::size_t far = std::clamp<std::size_t>(static_cast<std::size_t>(m_poses[0].promise), 1, lastGate());
        const double slope = std::min(m_tolerance / distance(start.point, m_gates[far].point), 0.03);
        for (const double share : {1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 7, -7}) {
            if (!holdsStart)
                m_poses.push_back(
                    judged({start.point, normalized(start.direction + leftOf(start.direction) * (share * slope))}));
        }
        std::vector<std::size_t> beam(m_poses.size());
        std::iota(beam.begin(), beam.end(), std::size_t{0});
        return beam;
    }

    /// Where the arc of that curvature from a pose comes to a gate.
    std::optional<Posture> arrival(std::size_t from, double curvature, std::size_t gate) const
    {
        const Posture& pose = m_poses[from];
        const Vec2 way = m_gates[gate].point - pose.point;
        const Vec2 normal = leftOf(m_gates[gate].direction);
        const double half = curvature * dot(way, normal) - cross(pose.direction, normal);
        const double rest = curvature * dot(way, way) - 2 * cross(pose.direction, way);
        const double aside = rest / (std::sqrt(half * half - curvature * rest) - half);
        const Vec2 chord = normalized(way + normal * aside);
        if (!(std::abs(aside) <= 1.001 * m_width))
            return std::nullopt;
        return judged({m_gates[gate].point + normal * aside,
                       normalized(chord * (2 * dot(pose.direction, chord)) - pose.direction), gate, from});
    }

    std::vector<std::size_t> nextBeam(std::span<const std::size_t> beam)
    {
        constexpr std::array lengths{1.0, 0.94, 0.87, 0.79, 0.7, 0.6, 0.45};
        std::vector<Posture> tried;
        std::vector<CurvatureRange> ranges;
        for (const std::size_t from : beam) {
            ranges.clear();
            sweep(m_poses[from], [&](std::size_t gate, CurvatureRange range) {
                if (gate < lastGate())
                    ranges.push_back(range);
            });
            std::size_t previous = 0;
            for (const double length : lengths) {
                const auto count = static_cast<std::size_t>(length * static_cast<double>(ranges.size()));
                for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
                    const std::optional<Posture> pose =
                        count == 0 || count == previous
                            ? std::nullopt
                            : arrival(from, std::lerp(ranges[count - 1].low, ranges[count - 1].high, share),
                                      m_poses[from].gate + count);
                    if (pose && pose->promise >= static_cast<double>(pose->gate + 1))
                        tried.push_back(*pose);
                }
                previous = count;
            }
        }
        std::ranges::stable_sort(tried, std::greater(), &Posture::promise);
        std::vector<std::size_t> next;
        for (const Posture& pose : tried) {
            const Posture& from = m_poses[pose.before.value_or(0)];
            // The gates of a bend that is tighter than the tolerance cross each other, and let wrong arcs through.
            if (next.size() < beamWidth &&
                std::ranges::none_of(next, [&](std::size_t kept) { return areAlike(m_poses[kept], pose); }) &&
                follows(std::array{arcFrom(from.point, from.direction, pose.point)}, from, pose.gate)) {
                next.push_back(m_poses.size());
                m_poses.push_back(pose);
            }
        }
        return next;
    }

    bool areAlike(const Posture& a, const Posture& b) const
    {
        const auto asideOf = [this](const Posture& pose) {
            return cross(m_gates[pose.gate].direction, pose.point - m_gates[pose.gate].point);
        };
        const auto gate = static_cast<double>(a.gate);
        return std::abs(gate - static_cast<double>(b.gate)) <= 0.06 * (a.promise - gate) &&
               std::abs(asideOf(a) - asideOf(b)) < 0.3 * m_width;
    }

    /// Whether the arcs go on smoothly from a pose, and keep within the tolerance as far as gate `last`.
    bool follows(std::span<const Arc> arcs, const Posture& pose, std::size_t last) const
    {
        const auto gates = m_gates.subspan(pose.gate, last - pose.gate + 1);
        Vec2 direction = pose.direction;
        const auto isPassed = [&](const Gate& gate) {
            return std::ranges::any_of(arcs, [&](const Arc& arc) {
                return distance(arc.at(arc.nearestTo(gate.point)), gate.point) <= 1.001 * m_width;
            });
        };
        const auto keepsNear = [&](const Arc& arc) {
            bool isNear = distance(std::exchange(direction, arc.direction(1)), arc.direction(0)) < 1e-7 &&
                          std::abs(arc.bulge) < 1;
            for (std::size_t i = 1, gate = 1; i < 16 && isNear; ++i) {
                const Vec2 point = arc.at(fractionOf(i, 16));
                while (gate < gates.size() &&
                       distanceToSegment(point, gates[gate - 1].point, gates[gate].point) > (1 - gateSag) * m_tolerance)
                    ++gate;
                isNear = gate < gates.size();
            }
            return isNear;
        };
        return std::ranges::all_of(arcs, keepsNear) && std::ranges::all_of(gates, isPassed);
    }

    std::optional<std::array<Arc, 2>> fittingBiarc(const Posture& pose, std::size_t gate) const
    {
        for (const double ratio : {1.0, 2.0, 0.5, 5.0, 0.2}) {
            if (const std::array<Arc, 2> arcs = biarcTo(pose, m_gates[gate], ratio);
                follows(arcs, pose, gate) && distance(arcs[1].direction(1), m_gates[gate].direction) < 1e-7)
                return arcs;
        }
        return std::nullopt;
    }

    /// Takes the arcs that lead to a pose, and then `more`.
    void take(std::size_t pose, std::span<const Arc> more)
    {
        const auto count = static_cast<std::ptrdiff_t>(m_arcs.size());
        for (std::optional<std::size_t> before; (before = m_poses[pose].before); pose = *before)
            m_arcs.push_back(arcFrom(m_poses[*before].point, m_poses[*before].direction, m_poses[pose].point));
        std::reverse(m_arcs.begin() + count, m_arcs.end());
        m_arcs.insert(m_arcs.end(), more.begin(), more.end());
    }

    /// Takes the last arc, or the last two if they must arrive in a direction, if any pose is near enough for that.
    bool finish(std::span<const std::size_t> beam)
    {
        const auto finishesFrom = [&](std::size_t index) {
            const Posture& pose = m_poses[index];
            const Arc last = arcFrom(pose.point, pose.direction, m_gates.back().point);
            if (pose.promise > static_cast<double>(lastGate()) &&
                (!m_holdsEnd || distance(last.direction(1), m_gates.back().direction) < 1e-9) &&
                follows({&last, 1}, pose, lastGate())) {
                take(index, {&last, 1});
                return true;
            }
            const bool isNear =
                static_cast<double>(lastGate() - pose.gate) < 3 * (pose.promise - static_cast<double>(pose.gate));
            const auto pair = m_holdsEnd && isNear ? fittingBiarc(pose, lastGate()) : std::nullopt;
            if (pair)
                take(index, *pair);
            return pair.has_value();
        };
        return std::ranges::any_of(beam, finishesFrom);
    }

    /// At a dead end, goes back until a biarc leads onto the curve, and starts afresh there. Returns whether that is
    /// the end.
    bool returnToCurve(std::size_t index)
    {
        std::optional<std::array<Arc, 2>> best;
        std::size_t reached = 0;
        for (std::optional<std::size_t> from = index; from && !best; from = m_poses[index].before) {
            index = m_poses[*from].before ? *from : 0; // The first pose of all is on the curve, and along it.
            const Posture& pose = m_poses[index];
            for (std::size_t step = 1; reached < lastGate() && (best || step < 64); step += (step + 1) / 2) {
                const std::size_t gate = std::min(pose.gate + step, lastGate());
                const std::optional<std::array<Arc, 2>> arcs = fittingBiarc(pose, gate);
                if (!arcs && best)
                    break;
                best = arcs;
                reached = arcs ? gate : reached;
            }
        }
        reached = best ? reached : m_poses[0].gate + 1;
        take(index, best.value_or(biarcTo(m_poses[0], m_gates[reached], 1)));
        m_poses = {judged({m_gates[reached].point, m_gates[reached].direction, reached})};
        return reached == lastGate();
    }

    std::span<const Gate> m_gates;
    bool m_holdsEnd;
    double m_tolerance;
    double m_width; ///< Of a gate, to either side.
    std::vector<Posture> m_poses;
    std::vector<Arc> m_arcs;
};

} // namespace

std::vector<Arc> arcsThrough(std::span<const Gate> gates, bool holdsStart, bool holdsEnd, double tolerance,
                             const Progress& progress)
{
    const Arc line{gates.front().point, gates.back().point};
    const auto isAlong = [&](const Gate& gate) { return distance(gate.direction, line.direction(0)) < 1e-9; };
    const auto isNear = [&](const Gate& gate) {
        return distanceToSegment(gate.point, line.from, line.to) <= (1 - gateSag) * tolerance;
    };
    if (line.from != line.to && (!holdsStart || isAlong(gates.front())) && (!holdsEnd || isAlong(gates.back())) &&
        std::ranges::all_of(gates, isNear))
        return {line};
    return ArcSearch(gates, holdsEnd, tolerance).run(holdsStart, progress);
}

} // namespace batten
