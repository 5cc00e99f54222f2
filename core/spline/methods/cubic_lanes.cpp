// The equations of cubic.cpp, for long runs. The Thomas algorithm waits on a division at each row; but a row's
// influence at least halves at each step, so stretches that overlap by reachOfCubic rows can be solved apart. Each is a
// lane of a vector, starts from a guess of 0, and keeps only its middle. A tile of lanes is finished while it is in the
// cache.

#include "cubic_lanes.h"

#include "../algebra/vectorised.h"

#include <cstring>
#include <memory>

namespace batten {
namespace {

constexpr std::size_t lanesInTile = 16;
/// No power of two, at which the lanes would contend for the same sets of the cache.
constexpr std::size_t spansInLane = (fewestForLanes - 2 * reachOfCubic) / lanesInTile;
constexpr std::size_t rowsInLane = spansInLane + 2 * reachOfCubic;

template <std::size_t Width>
struct Register {
    using Type [[gnu::vector_size(Width * sizeof(double))]] = double;
};

/// Reads and writes one value in each of `Width` lanes, which lie `Stride` values apart.
template <std::size_t Width, std::size_t Stride, class = std::make_index_sequence<Width>>
struct Across;

template <std::size_t Width, std::size_t Stride, std::size_t... I>
struct Across<Width, Stride, std::index_sequence<I...>> {
    using Lanes = typename Register<Width>::Type;

    static void read(const double* first, std::array<Lanes, 1>& lanes) { lanes[0] = Lanes{first[I * Stride]...}; }
    static void write(const std::array<Lanes, 1>& lanes, double* first) { ((first[I * Stride] = lanes[0][I]), ...); }

    // Whole points move faster than their coordinates, so those of the even and of the odd lanes each fill a register.
    static void read(const Vec2* first, std::array<Lanes, 2>& lanes)
    {
        Lanes even;
        Lanes odd;
        readEven(first, even);
        readEven(first + Stride, odd);
        lanes = {__builtin_shufflevector(even, odd, (I % 2 * (Width - 1) + I)...),
                 __builtin_shufflevector(even, odd, (I % 2 * (Width - 1) + I + 1)...)};
    }
    static void write(const std::array<Lanes, 2>& lanes, Vec2* first)
    {
        const Lanes even = __builtin_shufflevector(lanes[0], lanes[1], (I % 2 * (Width - 1) + I)...);
        const Lanes odd = __builtin_shufflevector(lanes[0], lanes[1], (I % 2 * (Width - 1) + I + 1)...);
        const auto put = [](Vec2* point, typename Register<2>::Type pair) {
            std::memcpy(static_cast<void*>(point), &pair, sizeof pair);
        };
        (put(first + I * Stride, __builtin_shufflevector(I % 2 == 0 ? even : odd, even, I / 2 * 2, I / 2 * 2 + 1)),
         ...);
    }

    static void readEven(const Vec2* first, Lanes& points)
    {
        if constexpr (Width == 2) {
            std::memcpy(&points, first, sizeof points);
        } else {
            typename Register<Width / 2>::Type low;
            typename Register<Width / 2>::Type high;
            Across<Width / 2, Stride>::readEven(first, low);
            Across<Width / 2, Stride>::readEven(first + Width / 2 * Stride, high);
            points = __builtin_shufflevector(low, high, I...);
        }
    }
};

/// Solves two registers of lanes at once, so that one is worked on while the other waits.
template <Value V, std::size_t Width>
class LaneSolver {
public:
    static constexpr std::size_t laneCount = 2 * Width;

    /// Solves the lanes from the span `first`, and appends the handles of those from `next` on, which it advances.
    bool append(std::span<const double> steps, std::span<const V> values, std::size_t first, std::size_t& next,
                std::vector<Handles<V>>& out)
    {
        const bool hasMore = first + 2 * laneCount * spansInLane < steps.size();
        eliminate(&steps[first - reachOfCubic], &values[first - reachOfCubic], hasMore ? laneCount * spansInLane : 0);
        substitute();
        bool areFinite = true;
        for (std::size_t lane = 0; lane < laneCount; ++lane, first += spansInLane) {
            if (first + spansInLane <= next)
                continue;
            const V* moments = &m_moments[lane * (spansInLane + reachOfCubic)];
            areFinite = areFinite && isFinite(moments[0]); // What is not has found its way there.
            makeHandles(&steps[first], &values[first], moments, std::make_index_sequence<Width>());
            out.insert(out.end(), &m_handles[next - first], m_handles.data() + spansInLane);
            next = first + spansInLane;
        }
        return areFinite;
    }

private:
    using Lanes = typename Register<Width>::Type;
    static constexpr std::size_t axes = std::same_as<V, Vec2> ? 2 : 1;
    using Values = std::array<Lanes, axes>;
    using Input = Across<Width, spansInLane>;

    /// m + upper · (the next m) = moment
    struct alignas(sizeof(Lanes)) Row {
        Lanes upper;
        Values moment;
    };

    /// The lanes `ahead` spans on are fetched meanwhile: they are too many streams for the processor to foresee.
    void eliminate(const double* steps, const V* values, std::size_t ahead)
    {
        struct State {
            Row row;
            Lanes step;
            Lanes eliminated;
            Values value;
            Values slope;
        };
        std::array<State, 2> states{};
        for (std::size_t half = 0; half < 2; ++half)
            Input::read(values + half * Width * spansInLane, states[half].value);
        for (std::size_t i = 0; i < rowsInLane; ++i) {
            for (std::size_t k = 0; k < laneCount && i < spansInLane; k += 4) {
                __builtin_prefetch(values + ahead + i * laneCount + k, 0, 2);
                __builtin_prefetch(steps + ahead + i * laneCount + k, 0, 2);
            }
#pragma GCC unroll 2
            for (std::size_t half = 0; half < 2; ++half) {
                State& s = states[half];
                std::array<Lanes, 1> step;
                Values next;
                Input::read(steps + half * Width * spansInLane + i, step);
                Input::read(values + half * Width * spansInLane + i + 1, next);
                const Lanes rate = 1 / step[0];
                const Lanes inverse = 1 / (2 * (s.step + step[0]) - s.eliminated);
                s.row.upper = step[0] * inverse;
                s.eliminated = step[0] * s.row.upper;
                for (std::size_t axis = 0; axis < axes; ++axis) {
                    const Lanes slope = (next[axis] - s.value[axis]) * rate;
                    s.row.moment[axis] = (slope - s.slope[axis] - s.step * s.row.moment[axis]) * inverse;
                    s.slope[axis] = slope;
                }
                s.value = next;
                s.step = step[0];
                m_rows[i][half] = s.row;
            }
        }
    }

    void substitute()
    {
        std::array<Values, 2> moments{};
        for (std::size_t i = rowsInLane; i-- > reachOfCubic;) {
#pragma GCC unroll 2
            for (std::size_t half = 0; half < 2; ++half) {
                Values& m = moments[half];
                for (std::size_t axis = 0; axis < axes; ++axis)
                    m[axis] = m_rows[i][half].moment[axis] - m_rows[i][half].upper * m[axis];
                Across<Width, spansInLane + reachOfCubic>::write(
                    m, &m_moments[half * Width * (spansInLane + reachOfCubic) + i - reachOfCubic]);
            }
        }
    }

    /// Along a lane, with x and y side by side in a register as they are in memory.
    template <std::size_t... I>
    void makeHandles(const double* steps, const V* values, const V* moments, std::index_sequence<I...> /*slots*/)
    {
        constexpr auto slotOf = [](std::size_t i) { return i / axes % 2 * Width + i / (2 * axes) * axes + i % axes; };
        for (std::size_t i = 0; i < spansInLane; i += Width / axes) {
            Lanes step;
            std::array<Lanes, 2> value;
            std::array<Lanes, 2> moment;
            std::memcpy(&step, steps + i, sizeof step);
            for (std::size_t end = 0; end < 2; ++end) {
                std::memcpy(&value[end], values + i + end, sizeof(Lanes));
                std::memcpy(&moment[end], moments + i + end, sizeof(Lanes));
            }
            step = __builtin_shufflevector(step, step, (I / axes)...);
            const auto [leaving, arriving] = handlesFromMoments<Lanes>(value[1] - value[0], step, moment[0], moment[1]);
            const Lanes first = __builtin_shufflevector(leaving, arriving, slotOf(I)...);
            const Lanes second = __builtin_shufflevector(leaving, arriving, slotOf(Width + I)...);
            std::memcpy(static_cast<void*>(&m_handles[i]), &first, sizeof first);
            std::memcpy(reinterpret_cast<char*>(&m_handles[i]) + sizeof first, &second, sizeof second);
        }
    }

    std::array<std::array<Row, 2>, rowsInLane> m_rows;
    std::array<V, laneCount*(spansInLane + reachOfCubic)> m_moments;
    std::array<Handles<V>, spansInLane> m_handles;
};

} // namespace

template <Value V>
bool solveInLanes(std::span<const double> steps, std::span<const V> values, std::vector<Handles<V>>& out)
{
    constexpr std::size_t spansInTile = lanesInTile * spansInLane;
    const std::size_t end = steps.size() - reachOfCubic;
    bool areFinite = true;
    runVectorised([&]<std::size_t Width>(RegisterWidth<Width> /*width*/) {
        using Solver = LaneSolver<V, Width>;
        const auto solver = std::make_unique_for_overwrite<Solver>();
        for (std::size_t next = reachOfCubic; next < end;) {
            const std::size_t start = std::min(next, end - spansInTile); // The last overlaps the one before.
            for (std::size_t i = start; i < start + spansInTile; i += Solver::laneCount * spansInLane)
                areFinite = solver->append(steps, values, i, next, out) && areFinite;
        }
    });
    return areFinite;
}

template bool solveInLanes(std::span<const double>, std::span<const double>, std::vector<Handles<double>>&);
template bool solveInLanes(std::span<const double>, std::span<const Vec2>, std::vector<Handles<Vec2>>&);

} // namespace batten
