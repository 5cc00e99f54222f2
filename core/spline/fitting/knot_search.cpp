// First knots are added, by halving each span that least squares cannot fit, until the tolerance holds. Then they are
// taken out one at a time, each time fitting the spans round the gap anew, with their knots free to move.

#include "knot_search.h"

#include "patch_fit.h"

#include <batten/bezier.h>
#include <batten/error.h>

#include <Eigen/SparseCholesky>

namespace batten {
namespace {

Vec2 polylineAt(std::span<const Sample> samples, double t)
{
    const auto after = std::ranges::upper_bound(samples.begin() + 1, samples.end() - 1, t, {}, &Sample::t);
    const Sample& before = *(after - 1);
    return before.point +
           (after->point - before.point) * (after->t > before.t ? (t - before.t) / (after->t - before.t) : 0);
}

/// Puts the control points next to the ends where the stretch's directions want them, as t is about arc length.
void aimEnds(Draft& draft, const Stretch& stretch, bool atStart = true, bool atEnd = true)
{
    const std::size_t n = draft.spanCount();
    if (atStart && stretch.startDirection)
        draft.control[1] = draft.control[0] + *stretch.startDirection * ((draft.knots[4] - draft.from()) / 3);
    if (atEnd && stretch.endDirection)
        draft.control[n + 1] = draft.control[n + 2] - *stretch.endDirection * ((draft.to() - draft.knots[n + 2]) / 3);
}

/// The least-squares spline on `breaks`. The polyline itself is sampled too, so that no span is without data.
Draft fitOnBreaks(std::span<const double> breaks, const Stretch& stretch)
{
    const std::size_t n = breaks.size() - 1;
    Draft draft{std::vector(n + 7, breaks.back()), std::vector<Vec2>(n + 3), stretch.cyclic};
    std::ranges::copy(breaks, std::fill_n(draft.knots.begin(), 3, breaks.front()));
    draft.rewrap();

    const auto unknownOf = [&](std::size_t i) { return static_cast<int>(stretch.cyclic ? i % n : i); };
    const int size = static_cast<int>(stretch.cyclic ? n : n + 3);
    std::vector<Eigen::Matrix4d> blocks(n, Eigen::Matrix4d::Zero());
    Eigen::MatrixX2d right = Eigen::MatrixX2d::Zero(size, 2);
    const auto add = [&](double t, Vec2 point, double weight) {
        const std::size_t span = draft.locate(t);
        const Eigen::Vector4d basis(Sensitivity(draft, span, t, {}).weights.data());
        blocks[span] += weight * basis * basis.transpose();
        for (std::size_t j = 0; j < 4; ++j)
            right.row(unknownOf(span + j)) +=
                weight * basis[static_cast<int>(j)] * Eigen::RowVector2d(point.x, point.y);
    };
    for (const Sample& sample : stretch.samples)
        add(sample.t, sample.point, 1);
    for (std::size_t span = 0; span < n; ++span) {
        for (const double u : {0.125, 0.375, 0.625, 0.875})
            add(std::lerp(breaks[span], breaks[span + 1], u),
                polylineAt(stretch.samples, std::lerp(breaks[span], breaks[span + 1], u)), 0.05);
    }
    for (const Sample& end : {stretch.samples.front(), stretch.samples.back()})
        add(end.t, end.point, stretch.cyclic ? 0 : 1e9);

    std::vector<Eigen::Triplet<double>> entries;
    if (!stretch.cyclic) {
        draft.control.front() = stretch.samples.front().point;
        draft.control.back() = stretch.samples.back().point;
        aimEnds(draft, stretch);
    }
    for (const auto& [i, isAimed] :
         {std::pair{std::size_t{1}, stretch.startDirection}, {n + 1, stretch.endDirection}}) {
        if (isAimed) {
            entries.emplace_back(unknownOf(i), unknownOf(i), 1e9);
            right.row(unknownOf(i)) += 1e9 * Eigen::RowVector2d(draft.control[i].x, draft.control[i].y);
        }
    }
    for (std::size_t span = 0; span < n; ++span) {
        for (std::size_t j = 0; j < 16; ++j)
            entries.emplace_back(unknownOf(span + j / 4), unknownOf(span + j % 4), blocks[span](static_cast<int>(j)));
    }
    Eigen::SparseMatrix<double> matrix(size, size);
    matrix.setFromTriplets(entries.begin(), entries.end());
    const Eigen::MatrixX2d solution =
        Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>, Eigen::Lower, Eigen::NaturalOrdering<int>>(matrix).solve(
            right);
    for (std::size_t i = 0; i < n + 3; ++i)
        draft.control[i] = {solution(unknownOf(i), 0), solution(unknownOf(i), 1)};
    if (!stretch.cyclic) {
        draft.control.front() = stretch.samples.front().point;
        draft.control.back() = stretch.samples.back().point;
        aimEnds(draft, stretch);
    }
    return draft;
}

class KnotSearch {
public:
    KnotSearch(Stretch stretch, double strayLimit)
        : m_stretch(std::move(stretch)), m_samples(m_stretch.samples), m_strayLimit(strayLimit)
    {
        for (std::size_t i = 1; i < m_samples.size(); ++i)
            m_samples[i].t = m_samples[i - 1].t + distance(m_samples[i - 1].point, m_samples[i].point);
    }

    void addKnots(const Progress& progress)
    {
        const double length = m_samples.back().t;
        std::vector<double> breaks = m_stretch.cyclic ? std::vector{0.0, length / 4, length / 2, 0.75 * length, length}
                                                      : std::vector{0.0, length};
        for (int round = 0; round < 60; ++round) {
            report(progress, round / (round + 8.0));
            m_draft = fitOnBreaks(breaks, m_stretch);
            std::vector<Sample> projected = m_samples;
            std::vector<bool> halves(m_draft.spanCount());
            findViolations(m_draft, projected, m_strayLimit, [&](double t) { halves[m_draft.locate(t)] = true; });
            if (std::ranges::none_of(halves, std::identity())) {
                m_samples = std::move(projected);
                return;
            }
            std::vector<double> finer{0};
            const auto lengthOf = [&](std::size_t span) { return breaks[span + 1] - breaks[span]; };
            for (std::size_t span = 0; span < halves.size();
                 ++span) { // The fault may lie with a much longer neighbour.
                const auto blames = [&](std::size_t other) {
                    return halves[other] && lengthOf(span) > 3 * lengthOf(other);
                };
                if (halves[span] || blames((span + 1) % halves.size()) ||
                    blames((span + halves.size() - 1) % halves.size()))
                    finer.push_back((breaks[span] + breaks[span + 1]) / 2);
                finer.push_back(breaks[span + 1]);
            }
            breaks = std::move(finer);
        }
        throw Error("No fit was found within that tolerance. Choose a larger one.");
    }

    /// Tries each knot once, with `width` spans on either side free to make up for it.
    void removeKnots(std::size_t width, int rounds, const Progress& progress)
    {
        if (m_draft.cyclic && m_draft.spanCount() < 2 * width + 14) {
            for (std::size_t tries = m_draft.spanCount(); tries > 0 && m_draft.spanCount() > 3; --tries) {
                report(progress, 0);
                turnLoop(1);
                removeFromWholeLoop(width, rounds);
            }
            return;
        }
        // A loop is worked on away from its seam, and then turned to bring the seam's spans to the middle.
        const std::size_t margin = m_draft.cyclic ? width + 5 : 1;
        sweep(margin, m_draft.spanCount(), width, rounds, progress);
        if (m_draft.cyclic) {
            const std::size_t middle = m_draft.spanCount() / 2;
            turnLoop(m_draft.spanCount() - middle);
            sweep(std::max(middle, 2 * margin) - margin, middle + margin, width, rounds, {});
        }
    }

    const Draft& draft() const { return m_draft; }

private:
    void sweep(std::size_t first, std::size_t last, std::size_t width, int rounds, const Progress& progress)
    {
        const std::size_t margin = m_draft.cyclic ? width + 5 : 1;
        for (std::size_t at = first; at <= last && at + margin <= m_draft.spanCount(); ++at) {
            report(progress, static_cast<double>(at) / static_cast<double>(m_draft.spanCount()));
            removeBreak(at, width, rounds);
        }
    }

    /// Takes out break `at` of `draft`, and spreads the two breaks on either side over the gap.
    static void closeGap(Draft& draft, std::size_t at)
    {
        double* knot = &draft.knots[at + 3];
        if (at > 1)
            knot[-1] += (knot[0] - knot[-1]) / 3;
        if (at + 1 < draft.spanCount())
            knot[1] -= (knot[1] - knot[0]) / 3;
        draft.knots.erase(draft.knots.begin() + static_cast<std::ptrdiff_t>(at + 3));
        draft.control.erase(draft.control.begin() + static_cast<std::ptrdiff_t>(at + 1));
    }

    void removeBreak(std::size_t at, std::size_t width, int rounds)
    {
        // Each free knot bears on three spans to either side; one more stays as it is, to take in sliding samples.
        const std::size_t n = m_draft.spanCount();
        const std::size_t first = at - std::min(at, width + 4);
        const std::size_t end = std::min(at + width + 4, n);
        Patch patch{m_draft.part(first, end), {}, {}, {}, m_strayLimit};
        closeGap(patch.draft, at - first);
        const std::size_t lowest = std::max(at, width + 1) - width - first; // Of the free breaks, in the patch.
        const std::size_t beyond = std::min(at + width, n - 1) - first;
        patch.freeKnots = {lowest + 3, std::max(beyond, lowest) + 3};
        const bool holdsStart = m_stretch.startDirection && first + lowest == 1;
        const bool holdsEnd = m_stretch.endDirection && first + beyond + 1 == n;
        aimEnds(patch.draft, m_stretch, holdsStart, holdsEnd);
        patch.freeControl = {lowest + (holdsStart ? 1 : 0), beyond + (holdsEnd ? 1 : 2)};
        if (patch.freeControl.size() == 0)
            return;

        const auto inPatch = [&](const Sample& sample) {
            return sample.t >= patch.draft.from() && sample.t <= patch.draft.to();
        };
        auto from = std::ranges::lower_bound(m_samples, patch.draft.from(), {}, &Sample::t);
        auto to = std::find_if_not(from, m_samples.end(), inPatch);
        // Where samples are sparse, the first one outside is needed to see whether the spline strays before the next.
        patch.samples.assign(from, to);
        const Sample* before = from != m_samples.begin() ? &from[-1] : nullptr;
        const Sample* after = to != m_samples.end() ? &*to : nullptr;
        const auto anchorAt = [&](double t) { return Sample{polylineAt(m_samples, t), m_strayLimit, t}; };
        if (before)
            patch.samples.insert(patch.samples.begin(), anchorAt(patch.draft.from()));
        if (after)
            patch.samples.push_back(anchorAt(patch.draft.to()));
        if (!fitPatch(patch, rounds))
            return;

        std::copy_n(patch.samples.begin() + (before ? 1 : 0), to - from, from);
        m_draft.knots.erase(m_draft.knots.begin() + static_cast<std::ptrdiff_t>(at + 3));
        m_draft.control.erase(m_draft.control.begin() + static_cast<std::ptrdiff_t>(at + 1));
        std::ranges::copy(patch.draft.knots, &m_draft.knots[first]);
        std::ranges::copy(patch.draft.control, &m_draft.control[first]);
    }

    void removeFromWholeLoop(std::size_t width, int rounds)
    {
        Patch patch{m_draft, m_samples, {}, {}, m_strayLimit};
        const std::size_t at = m_draft.spanCount() / 2;
        closeGap(patch.draft, at);
        patch.draft.rewrap();
        const std::size_t n = patch.draft.spanCount();
        const bool whole = n < 2 * width + 6;
        patch.freeControl = whole ? IndexRange{0, n} : IndexRange{at - width, at + width + 2};
        patch.freeKnots = whole ? IndexRange{4, n + 3} : IndexRange{at - width + 3, at + width + 3};
        if (fitPatch(patch, rounds)) {
            m_draft = std::move(patch.draft);
            m_samples = std::move(patch.samples);
        }
    }

    /// Makes the loop start `spans` later.
    void turnLoop(std::size_t spans)
    {
        const std::size_t n = m_draft.spanCount();
        const double period = m_draft.to() - m_draft.from();
        const double start = m_draft.knots[spans + 3];
        const Draft old = m_draft;
        for (std::size_t i = 0; i <= n; ++i) {
            m_draft.control[i] = old.control[(i + spans) % n];
            m_draft.knots[i + 3] = old.knots[(i + spans) % n + 3] + (i + spans < n ? 0 : period) - start;
        }
        m_draft.rewrap();

        m_samples.pop_back();
        const auto cut = std::ranges::find_if(m_samples, [&](const Sample& sample) { return sample.t >= start; });
        for (auto sample = m_samples.begin(); sample != m_samples.end(); ++sample)
            sample->t += (sample < cut ? period : 0) - start;
        std::rotate(m_samples.begin(), cut, m_samples.end());
        m_samples.push_back({m_samples[0].point, m_samples[0].reach, m_samples[0].t + period});
    }

    Stretch m_stretch;
    std::vector<Sample>& m_samples;
    double m_strayLimit;
    Draft m_draft;
};

} // namespace

Draft fitStretch(Stretch stretch, double strayLimit, const Progress& progress)
{
    const Vec2 origin = stretch.samples.front().point;
    const Vec2 end = stretch.samples.back().point;
    const auto isOnChord = [&](const Sample& sample) {
        return distanceToSegment(sample.point, origin, end) <= sample.reach / 20;
    };
    if (origin != end && !stretch.cyclic && !stretch.startDirection && !stretch.endDirection &&
        std::ranges::all_of(stretch.samples, isOnChord)) {
        const Bezier line = Bezier::line(origin, end);
        const double length = distance(origin, end);
        return {{0, 0, 0, 0, length, length, length, length}, {line.p0, line.p1, line.p2, line.p3}};
    }

    // Offsets from the first point keep their digits at map coordinates.
    for (Sample& sample : stretch.samples)
        sample.point -= origin;
    KnotSearch search(std::move(stretch), strayLimit);
    search.addKnots(stageOf(progress, 0, 0.1));

    // Cheap passes take out the knots that are plainly spare; wider and longer ones then shift the rest together.
    struct Pass {
        std::size_t width;
        int rounds;
    };
    constexpr std::array<Pass, 5> passes{{{1, 8}, {2, 14}, {2, 20}, {3, 30}, {4, 30}}};
    const std::size_t count = search.draft().spanCount() > 3000 ? 3 : passes.size();
    for (std::size_t i = 0; i < count; ++i)
        search.removeKnots(passes[i].width, passes[i].rounds, partOf(stageOf(progress, 0.1, 1), i, count));

    if (search.draft().spanCount() <= 12) // So few spans leave time to let them all move, and for longer.
        search.removeKnots(8, 150, {});

    Draft draft = search.draft();
    for (Vec2& point : draft.control)
        point += origin;
    return draft;
}

} // namespace batten
