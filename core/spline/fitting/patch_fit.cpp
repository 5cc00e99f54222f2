// Levenberg–Marquardt steps on the distances of the samples along the spline's normals, in the control points and the
// knots together. After each step the weights grow with the errors (Lawson), which leads from least squares toward
// the smallest largest error.

#include "patch_fit.h"

#include <batten/bezier.h>

#include <Eigen/Cholesky>

namespace batten {
namespace {

class NormalEquations {
public:
    explicit NormalEquations(const Patch& patch) : m_patch(patch), m_matrix(size(), size()), m_right(size()) {}

    void clear()
    {
        m_matrix.setZero();
        m_right.setZero();
    }

    /// Asks that the point at `t` move by `wanted` along `direction`.
    void add(double t, Vec2 direction, double wanted, double weight, bool movesKnots)
    {
        const Draft& draft = m_patch.draft;
        const std::size_t span = draft.locate(t);
        const Sensitivity sensitivity(draft, span, t, direction);
        std::array<Eigen::Index, 14> columns{};
        std::array<double, 14> values{};
        std::size_t count = 0;
        const auto put = [&](std::size_t column, double value) {
            columns[count] = static_cast<Eigen::Index>(column);
            values[count++] = value;
        };
        for (std::size_t j = 0; j < 4; ++j) {
            if (const std::size_t i = wrapped(span + j, 0); m_patch.freeControl.contains(i)) {
                put(2 * (i - m_patch.freeControl.first), sensitivity.weights[j] * direction.x);
                put(2 * (i - m_patch.freeControl.first) + 1, sensitivity.weights[j] * direction.y);
            }
        }
        for (std::size_t j = 0; j < 6 && movesKnots; ++j) {
            if (const std::size_t i = wrapped(span + 1 + j, 3); m_patch.freeKnots.contains(i))
                put(2 * m_patch.freeControl.size() + i - m_patch.freeKnots.first, sensitivity.ofKnots[j]);
        }
        for (std::size_t a = 0; a < count; ++a) {
            const double scaled = weight * values[a];
            double* column = &m_matrix(0, columns[a]);
            m_right[columns[a]] += scaled * wanted;
            for (std::size_t b = draft.cyclic ? 0 : a; b < count; ++b) // In order, only the lower triangle is needed.
                column[columns[b]] += scaled * values[b];
        }
    }

    /// The draft after the step. It is shortened if need be, so that no span loses more than half its length.
    Draft stepped(double damping)
    {
        Eigen::MatrixXd damped = m_matrix;
        damped.diagonal().array() += damping * m_matrix.diagonal().maxCoeff() + 1e-300;
        const Eigen::VectorXd step = Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>>(damped).solve(m_right);
        Draft next = m_patch.draft;
        if (!step.allFinite())
            return next;
        const IndexRange control = m_patch.freeControl;
        const IndexRange knots = m_patch.freeKnots;
        const auto stepAt = [&](std::size_t index) { return step[static_cast<Eigen::Index>(index)]; };
        const auto shiftOf = [&](std::size_t i) {
            return knots.contains(i) ? stepAt(2 * control.size() + i - knots.first) : 0;
        };
        double share = 1;
        for (std::size_t i = knots.first; i <= knots.end && knots.size() > 0; ++i) {
            const double loss = shiftOf(i - 1) - shiftOf(i);
            if (loss > 0)
                share = std::min(share, (next.knots[i] - next.knots[i - 1]) / 2 / loss);
        }
        for (std::size_t i = 0; i < control.size(); ++i)
            next.control[control.first + i] += Vec2{stepAt(2 * i), stepAt(2 * i + 1)} * share;
        for (std::size_t i = knots.first; i < knots.end; ++i)
            next.knots[i] += shiftOf(i) * share;
        next.rewrap();
        return next;
    }

private:
    Eigen::Index size() const
    {
        return static_cast<Eigen::Index>(2 * m_patch.freeControl.size() + m_patch.freeKnots.size());
    }

    /// On a loop: the index, from `base` on, that stands for the same unknown.
    std::size_t wrapped(std::size_t index, std::size_t base) const
    {
        const std::size_t n = m_patch.draft.spanCount();
        return m_patch.draft.cyclic ? (index + n - base) % n + base : index;
    }

    const Patch& m_patch;
    Eigen::MatrixXd m_matrix;
    Eigen::VectorXd m_right;
};

/// A sample that the steps heed.
struct Working {
    Sample sample;
    double weight = 1;
    Vec2 normal{};
    double offset = 0; ///< Of its point from the spline, along the normal.
    double error = 0;  ///< Its distance, in reaches.
};

/// Projects the samples, and returns the weighted mean of their squared errors.
double measure(const Draft& draft, std::vector<Working>& set)
{
    const DraftEvaluator evaluator(draft);
    double sum = 0;
    double weights = 0;
    for (Working& working : set) {
        const DraftEvaluator::State foot = evaluator.project(working.sample);
        working.normal = leftOf(normalized(foot.velocity));
        working.offset = dot(working.sample.point - foot.position, working.normal);
        working.error = distance(working.sample.point, foot.position) / working.sample.reach;
        sum += working.weight * working.error * working.error;
        weights += working.weight;
    }
    return sum / weights;
}

/// All the samples if they are few; else, of each stretch, those that lie farthest to either side.
std::vector<Working> workingSet(const Patch& patch)
{
    const std::size_t stretch = patch.samples.size() / (8 * patch.draft.spanCount()) + 1;
    std::vector<Working> set;
    for (const Sample& sample : patch.samples)
        set.push_back({sample});
    if (stretch <= 2)
        return set;
    measure(patch.draft, set);
    std::vector<Working> extremes;
    for (std::size_t first = 0; first < set.size(); first += stretch) {
        const auto part = std::span(set).subspan(first, std::min(stretch, set.size() - first));
        const auto [low, high] =
            std::ranges::minmax_element(part, {}, [](const Working& w) { return w.offset / w.sample.reach; });
        extremes.insert(extremes.end(), {*std::min(low, high), *std::max(low, high)});
    }
    return extremes;
}

/// Gives all samples the shift in t that their neighbours in `set` have had.
void followShifts(std::span<Sample> samples, std::span<const double> oldT, std::span<const Working> set)
{
    std::size_t near = 0;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        while (near + 1 < set.size() && oldT[near + 1] <= samples[i].t)
            ++near;
        samples[i].t = samples.size() == set.size() ? set[i].sample.t : samples[i].t + set[near].sample.t - oldT[near];
    }
}

/// Fits the control points to the samples at their present t, which needs no good start.
void fitLinearly(Patch& patch, std::span<const Working> set, NormalEquations& equations)
{
    const DraftEvaluator evaluator(patch.draft);
    equations.clear();
    for (const Working& working : set) {
        const Sample& sample = working.sample;
        const Vec2 gap = sample.point - evaluator.at(sample.t).position;
        equations.add(sample.t, {1, 0}, gap.x, 1, false);
        equations.add(sample.t, {0, 1}, gap.y, 1, false);
    }
    patch.draft = equations.stepped(1e-9);
}

bool descend(Patch& patch, std::vector<Working>& set, NormalEquations& equations, int rounds)
{
    const auto worst = [&] { return std::ranges::max(set, {}, &Working::error).error; };
    double damping = 1e-6;
    double cost = measure(patch.draft, set);
    std::vector<Working> trial;
    for (int round = 0; round < rounds && !(worst() <= 1); ++round) {
        equations.clear();
        for (const Working& w : set)
            equations.add(w.sample.t, w.normal, w.offset, w.weight / (w.sample.reach * w.sample.reach), true);
        const double before = cost;
        for (int attempt = 0; attempt < 4 && cost == before; ++attempt) {
            Draft next = equations.stepped(damping);
            trial = set;
            const double nextCost = measure(next, trial);
            damping = std::max(damping * (nextCost < cost ? 0.2 : 12), 1e-10);
            if (nextCost < cost) {
                patch.draft = std::move(next);
                set.swap(trial);
                cost = nextCost;
            }
        }
        // No weighting can make the mean square exceed the least largest error, so once the steps have stalled
        // above 1 there is no hope.
        const double pace = cost / before;
        if (!(cost * std::pow(pace, std::max(rounds / 5, 6)) < 1))
            return false;
        if (pace < 0.5 || cost > 1)
            continue;
        const double top = worst();
        double weights = 0;
        cost = 0;
        for (Working& w : set) {
            w.weight = w.weight * (w.error / top) * std::sqrt(w.error / top) + 1e-3;
            weights += w.weight;
            cost += w.weight * w.error * w.error;
        }
        cost /= weights;
        for (Working& w : set)
            w.weight *= static_cast<double>(set.size()) / weights;
    }
    return worst() <= 1;
}

} // namespace

void findViolations(const Draft& draft, std::span<Sample> samples, double strayLimit,
                    const std::function<void(double)>& violated)
{
    const DraftEvaluator evaluator(draft);
    Vec2 lastFoot;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const Vec2 foot = evaluator.project(samples[i]).position;
        if (!(distance(foot, samples[i].point) <= samples[i].reach))
            violated(samples[i].t);
        const Vec2 before = std::exchange(lastFoot, foot);
        if (i == 0)
            continue;
        double from = samples[i - 1].t;
        double to = samples[i].t;
        const double step = to - from;
        const std::size_t first = draft.locate(from);
        const std::size_t last = draft.locate(to);
        const double shortest =
            std::min(draft.knots[first + 4] - draft.knots[first + 3], draft.knots[last + 4] - draft.knots[last + 3]);
        if (distance(before, foot) < strayLimit / 8 && std::abs(step) < shortest / 16)
            continue;
        const auto checks = static_cast<int>(std::min(12 * std::abs(step) / shortest, 200.0)) + 1;
        for (int check = 1; check <= checks; ++check) {
            const double t = from + step * check / (checks + 1);
            if (!(distanceToSegment(evaluator.at(t).position, samples[i - 1].point, samples[i].point) <= strayLimit)) {
                violated(t);
                break;
            }
        }
    }
}

bool fitPatch(Patch& patch, int rounds)
{
    NormalEquations equations(patch);
    std::vector<Working> set;
    const std::size_t stride = patch.samples.size() / (16 * patch.draft.spanCount()) + 1;
    for (std::size_t i = 0; i < patch.samples.size(); i += stride)
        set.push_back({patch.samples[i]});
    if (set.empty())
        return false;
    fitLinearly(patch, set, equations);

    for (int attempt = 0; attempt < 3; ++attempt) { // The extremes of one fit are not quite those of the next.
        set = workingSet(patch);
        std::vector<double> oldT(set.size());
        std::ranges::transform(set, oldT.begin(), [](const Working& working) { return working.sample.t; });
        if (!descend(patch, set, equations, rounds))
            return false;
        followShifts(patch.samples, oldT, set);
        bool sound = true;
        findViolations(patch.draft, patch.samples, patch.strayLimit, [&](double /*t*/) { sound = false; });
        if (sound || set.size() == patch.samples.size())
            return sound;
    }
    return false;
}

} // namespace batten
