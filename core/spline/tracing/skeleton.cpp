// Thinning by the two alternating passes of Guo and Hall, which look only at pixels beside the paper.

#include "skeleton.h"

namespace batten {
namespace {

class Skeleton {
public:
    explicit Skeleton(const Ink& ink)
        : m_width(static_cast<Index>(ink.shades.width) + 2), m_around{m_width,  m_width + 1,  1,  1 - m_width,
                                                                      -m_width, -m_width - 1, -1, m_width - 1},
          m_states((ink.shades.width + 2) * (ink.shades.height + 2))
    {
        for (Index y = 0; y < static_cast<Index>(ink.shades.height); ++y) {
            for (Index x = 0; x + 2 < m_width; ++x)
                state((y + 1) * m_width + x + 1) = ink.covers(x, y) ? Inner : Paper;
        }
        for (Index pixel = m_width; pixel < std::ssize(m_states) - m_width; ++pixel) {
            if (state(pixel) == Inner && !(has(pixel, 0) && has(pixel, 2) && has(pixel, 4) && has(pixel, 6)))
                list(pixel);
        }
    }

    void thin(const Progress& progress)
    {
        std::vector<Index> gone;
        for (int pass = 0, idle = 0; idle < 2; ++pass) {
            report(progress, pass / (pass + 20.0));
            gone.clear();
            std::ranges::copy_if(m_listed, std::back_inserter(gone),
                                 [&](Index pixel) { return canGo(pixel, pass % 2); });
            idle = gone.empty() ? idle + 1 : 0;
            erase(gone);
        }
    }

    std::vector<Branch> branches()
    {
        for (const Index pixel : m_listed)
            state(pixel) = Listed;
        std::vector<Branch> found;
        for (const Index pixel : m_listed) {
            const Neighbours neighbours = neighboursOf(pixel);
            for (std::size_t i = 0; i < neighbours.count && neighbours.count != 2; ++i) {
                const Index next = neighbours.pixels[i];
                if (neighboursOf(next).count == 2 ? state(next) != Walked : pixel < next)
                    found.push_back(walk(pixel, next));
            }
        }
        for (const Index pixel : m_listed) {
            if (state(pixel) != Walked && neighboursOf(pixel).count == 2)
                found.push_back(walk(pixel, neighboursOf(pixel).pixels[0]));
        }
        return found;
    }

    void erase(std::span<const Vec2> points)
    {
        for (const Vec2 point : points)
            state((static_cast<Index>(point.y) + 1) * m_width + static_cast<Index>(point.x) + 1) = Paper;
    }
    void forgetErased()
    {
        std::erase_if(m_listed, [this](Index pixel) { return state(pixel) == Paper; });
    }

private:
    using Index = std::ptrdiff_t;
    enum State : std::uint8_t { Paper, Inner, Listed, Walked };

    struct Neighbours {
        std::array<Index, 4> pixels{};
        std::size_t count = 0;
    };

    State& state(Index pixel) { return m_states[static_cast<std::size_t>(pixel)]; }
    /// The neighbours count clockwise from the one above.
    bool has(Index pixel, std::size_t neighbour) const
    {
        return m_states[static_cast<std::size_t>(pixel + m_around[neighbour % 8])] != Paper;
    }
    void list(Index pixel)
    {
        state(pixel) = Listed;
        m_listed.push_back(pixel);
    }

    void erase(std::span<const Index> pixels)
    {
        for (const Index pixel : pixels)
            state(pixel) = Paper;
        forgetErased();
        for (const Index pixel : pixels) {
            for (const Index step : m_around) {
                if (state(pixel + step) == Inner)
                    list(pixel + step);
            }
        }
    }

    bool canGo(Index pixel, int pass) const
    {
        int pieces = 0;
        int pairsBefore = 0;
        int pairsAfter = 0;
        for (std::size_t side = 0; side < 8; side += 2) {
            pieces += !has(pixel, side) && (has(pixel, side + 1) || has(pixel, side + 2)) ? 1 : 0;
            pairsBefore += has(pixel, side + 7) || has(pixel, side) ? 1 : 0;
            pairsAfter += has(pixel, side) || has(pixel, side + 1) ? 1 : 0;
        }
        const std::size_t turn = pass == 0 ? 4 : 0;
        const bool waits = (has(pixel, turn) || has(pixel, turn + 1) || !has(pixel, turn + 3)) && has(pixel, turn + 2);
        const int pairs = std::min(pairsBefore, pairsAfter);
        return pieces == 1 && pairs >= 2 && pairs <= 3 && !waits;
    }

    /// One across a corner counts only if there is no way round that corner.
    Neighbours neighboursOf(Index pixel) const
    {
        Neighbours found;
        for (std::size_t i = 0; i < 8; ++i) {
            if (has(pixel, i) && (i % 2 == 0 || !(has(pixel, i - 1) || has(pixel, i + 1))))
                found.pixels[found.count++] = pixel + m_around[i];
        }
        return found;
    }

    Branch walk(Index start, Index next)
    {
        const auto middleOf = [this](Index pixel) {
            const Index row = pixel / m_width;
            return Vec2{static_cast<double>(pixel % m_width) - 0.5, static_cast<double>(row) - 0.5};
        };
        Branch branch{{middleOf(start)}};
        Index last = start;
        for (Neighbours around; next != start && (around = neighboursOf(next)).count == 2;) {
            branch.points.push_back(middleOf(next));
            state(next) = Walked;
            next = around.pixels[around.pixels[0] == std::exchange(last, next) ? 1 : 0];
        }
        branch.closed = next == start && neighboursOf(start).count == 2;
        if (!branch.closed)
            branch.points.push_back(middleOf(next));
        branch.meetsOthers = {neighboursOf(start).count > 2, neighboursOf(next).count > 2};
        return branch;
    }

    Index m_width; ///< With a pixel of paper on each side.
    std::array<Index, 8> m_around;
    std::vector<State> m_states;
    std::vector<Index> m_listed;
};

} // namespace

double inkAhead(const Ink& ink, Vec2 place, Vec2 direction, double limit)
{
    const Box picture{{}, {static_cast<double>(ink.shades.width), static_cast<double>(ink.shades.height)}};
    double way = 0;
    for (double last = ink.shades.at(place); last < ink.threshold && way < limit;) {
        const Vec2 next = place + direction * (way + 0.5);
        const double shade = picture.contains(next) ? ink.shades.at(next) : paperShade + 56;
        way += shade < ink.threshold ? 0.5 : 0.5 * (ink.threshold - last) / (shade - last);
        last = shade;
    }
    return way;
}

double depthInInk(const Ink& ink, Vec2 place)
{
    double depth = 200;
    for (int degrees = 0; degrees < 360; degrees += 45)
        depth = std::min(depth, inkAhead(ink, place, directionAt(degrees), depth));
    return depth;
}

std::vector<Branch> skeletonOf(const Ink& ink, const Progress& progress)
{
    Skeleton skeleton(ink);
    skeleton.thin(progress);
    for (int round = 0; round < 2; ++round) {
        for (const auto& [points, closed, meetsOthers] : skeleton.branches()) {
            const Vec2 junction = meetsOthers[0] ? points.front() : points.back();
            if (meetsOthers[0] != meetsOthers[1] &&
                static_cast<double>(points.size()) < 3 * depthInInk(ink, junction) + 2)
                skeleton.erase(std::span(points).subspan(meetsOthers[0] ? 1 : 0, points.size() - 1));
        }
        skeleton.forgetErased();
        report(progress, 1);
    }
    return skeleton.branches();
}

} // namespace batten
