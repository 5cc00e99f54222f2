// Each point slides along its normal, within the tolerance, to minimise ∫κ′(s)² ds. κ is that of the circle through a
// point and its neighbours, so circles and lines are fair at any spacing. The problem is linearised a few times, and
// each time solved as a quadratic program with bounds. Where the tolerance is wider than a bend, that model fails, so
// narrower ones are tried too, and judged by the real curve.

#include <batten/fitting.h>
#include <batten/measures.h>

#include "stretches.h"

#include <Eigen/SparseCholesky>

namespace batten {
namespace {

using Sparse = Eigen::SparseMatrix<double>;
using Eigen::ArrayXd;

/// Minimises ½ xᵀHx + gᵀx with each x in [-1, 1], by a primal-dual interior-point method.
ArrayXd minimiseInBox(const Sparse& hessian, const ArrayXd& gradient, const Progress& progress)
{
    const Eigen::Index n = gradient.size();
    ArrayXd x = ArrayXd::Zero(n);
    ArrayXd low = ArrayXd::Constant(n, gradient.abs().maxCoeff() + 1e-12); // The multipliers of the two bounds.
    ArrayXd high = low;
    Eigen::SimplicialLDLT<Sparse, Eigen::Lower, Eigen::NaturalOrdering<int>> solver;
    solver.analyzePattern(hessian);
    constexpr int rounds = 50;
    for (int round = 0; round < rounds; ++round) {
        report(progress, static_cast<double>(round) / rounds);
        const ArrayXd above = 1 + x;
        const ArrayXd below = 1 - x;
        const double barrier = 0.1 * (low * above + high * below).mean();
        Sparse system = hessian;
        system.diagonal().array() += low / above + high / below;
        solver.factorize(system);
        const Eigen::VectorXd right = (barrier / above - barrier / below - gradient).matrix() - hessian * x.matrix();
        const ArrayXd step = Eigen::VectorXd(solver.solve(right));
        if (!step.allFinite() || barrier < 1e-17)
            break;
        const ArrayXd lowStep = (barrier - low * step) / above - low;
        const ArrayXd highStep = (barrier + high * step) / below - high;
        const auto shareFor = [](double fastestLoss) { return 1 / std::max(fastestLoss / 0.99, 1.0); };
        x += step * shareFor(std::max((-step / above).maxCoeff(), (step / below).maxCoeff()));
        const double share = shareFor(std::max((-lowStep / low).maxCoeff(), (-highStep / high).maxCoeff()));
        low += lowStep * share;
        high += highStep * share;
    }
    return x;
}

class Fairing {
public:
    Fairing(const CurveSpec& spec, const Curve& curve, double tolerance, std::span<const std::size_t> only)
        : m_loop(curve.isLoop()), m_count(curve.sites().spanCount() + (isLoop(spec.settings) ? 0 : 1)),
          m_corner(m_count), m_slide(m_count), m_x(ArrayXd::Zero(static_cast<Eigen::Index>(m_count)))
    {
        std::vector<bool> moves(m_count, only.empty());
        for (const std::size_t point : only)
            moves[curve.siteOf(std::min(point, spec.points.size() - 1))] = true;
        for (const auto& [point, joint] : infoOf(spec.settings.method).takesJoints ? spec.joints : Joints()) {
            moves[curve.siteOf(point)] = false;
            m_corner[curve.siteOf(point)] = joint.kind == Joint::Kind::Corner;
        }
        for (const std::size_t site :
             infoOf(spec.settings.method).isStraight ? cornersOf(spec, curve, tolerance) : std::vector<std::size_t>())
            m_corner[site] = true;
        for (const std::size_t site : withEndsOfLinesAndArcs({}, spec, curve))
            m_corner[site] = true;
        if (!m_loop)
            m_corner.front() = m_corner.back() = true;
        for (std::size_t site = 0; site < m_count; ++site)
            m_base.push_back(spec.points[curve.pointOf(site)]);

        const std::vector<Vec2> guide = smoothed(tolerance);
        for (std::size_t i = 0; i < m_count; ++i) {
            if (!moves[i] || m_corner[i])
                continue;
            const Vec2 tangent = isGraph(spec.settings) ? Vec2{1, 0} : normalized(guide[at(i, 1)] - guide[at(i, -1)]);
            const Vec2 pull = (guide[i] - m_base[i]) / tolerance;
            const double along = isGraph(spec.settings) ? 0 : std::clamp(dot(pull, tangent), -0.7, 0.7);
            const double room = std::sqrt(1 - along * along);
            m_base[i] += tangent * (along * tolerance);
            m_slide[i] = leftOf(tangent) * (room * tolerance * (1 - 1e-6));
            m_x[static_cast<Eigen::Index>(i)] = std::clamp(dot(pull, leftOf(tangent)) / room, -1.0, 1.0);
        }
    }

    Vec2 position(std::size_t site) const
    {
        return m_base[site] + m_slide[site] * m_x[static_cast<Eigen::Index>(site)];
    }

    void improve(const Progress& progress)
    {
        const auto n = static_cast<Eigen::Index>(m_count);
        std::vector<Eigen::Triplet<double>> entries;
        Eigen::VectorXd residuals = Eigen::VectorXd::Zero(n);
        for (std::size_t i = 0; i < m_count; ++i) {
            const double length = distance(position(i), position(at(i, 1)));
            if (m_corner[i] || m_corner[at(i, 1)] || length == 0)
                continue;
            const auto row = static_cast<int>(i);
            for (const int side : {0, 1}) { // The row is (κ after − κ before) / √length.
                const double factor = (side == 0 ? -1 : 1) / std::sqrt(length);
                const Curvature curvature = curvatureAround(at(i, side));
                residuals[row] += factor * curvature.value;
                for (int j = 0; j < 3; ++j)
                    entries.emplace_back(row, static_cast<int>(at(i, side + j - 1)),
                                         factor * curvature.rates[static_cast<std::size_t>(j)]);
            }
        }
        Sparse jacobian(n, n);
        jacobian.setFromTriplets(entries.begin(), entries.end());
        const double scale = jacobian.norm() / std::sqrt(static_cast<double>(n));
        if (!(scale > 0))
            return;
        jacobian /= scale;
        // A faint pull back to where it was settles a point that the curvature does not care about.
        Sparse pull(n, n);
        pull.setIdentity();
        const Eigen::VectorXd atZero = residuals / scale - jacobian * m_x.matrix();
        const ArrayXd old = m_x;
        const double before = residuals.squaredNorm();
        m_x = minimiseInBox(Sparse(jacobian.transpose() * jacobian) + 1e-12 * pull, jacobian.transpose() * atZero,
                            progress);
        for (int halving = 0; halving < 8 && !(energy() <= before); ++halving)
            m_x = (old + m_x) / 2;
    }

private:
    struct Curvature {
        double value = 0;
        std::array<double, 3> rates{}; ///< By the slides of the point before, the point, and the point after.
    };

    double energy() const
    {
        double sum = 0;
        for (std::size_t i = 0; i < m_count; ++i) {
            const double length = distance(position(i), position(at(i, 1)));
            if (!m_corner[i] && !m_corner[at(i, 1)] && length > 0)
                sum += std::pow(curvatureAround(at(i, 1)).value - curvatureAround(i).value, 2) / length;
        }
        return sum;
    }

    /// Round a loop, or stopping at an end.
    std::size_t at(std::size_t site, std::ptrdiff_t offset) const
    {
        const auto count = static_cast<std::ptrdiff_t>(m_count);
        const std::ptrdiff_t index = static_cast<std::ptrdiff_t>(site) + offset;
        return static_cast<std::size_t>(m_loop ? (index % count + count) % count
                                               : std::clamp<std::ptrdiff_t>(index, 0, count - 1));
    }

    Curvature curvatureAround(std::size_t site) const
    {
        const Vec2 a = position(site) - position(at(site, -1));
        const Vec2 b = position(at(site, 1)) - position(site);
        const Vec2 c = a + b;
        const double product = norm(a) * norm(b) * norm(c);
        if (!(product > 0))
            return {};
        const double value = 2 * cross(a, b) / product;
        const Vec2 byA = leftOf(b) * (-2 / product) - (a / dot(a, a) + c / dot(c, c)) * value;
        const Vec2 byB = leftOf(a) * (2 / product) - (b / dot(b, b) + c / dot(c, c)) * value;
        return {value,
                {-dot(byA, m_slide[at(site, -1)]), dot(byA - byB, m_slide[site]), dot(byB, m_slide[at(site, 1)])}};
    }

    /// Where points lie closer together than their noise, their order and their normals come from a moving average.
    std::vector<Vec2> smoothed(double tolerance) const
    {
        const auto shortWay = [&](std::ptrdiff_t steps) {
            std::vector<double> ways;
            for (std::size_t i = 0; i < m_count; i += m_count / 1000 + 1)
                ways.push_back(distance(m_base[at(i, -steps)], m_base[at(i, steps)]));
            std::ranges::sort(ways);
            return ways[ways.size() / 10];
        };
        std::ptrdiff_t width = 0;
        while (width < std::min<std::ptrdiff_t>(std::ssize(m_base) / 16, 200) &&
               shortWay(std::max<std::ptrdiff_t>(width, 1)) < 6 * tolerance)
            width = std::max<std::ptrdiff_t>(2 * width, 1);

        std::vector<Vec2> points = m_base;
        for (int pass = 0; pass < 3 && width > 0; ++pass) {
            const std::vector<Vec2> old = points;
            for (std::size_t i = 0; i < m_count; ++i) {
                Vec2 sum;
                std::ptrdiff_t reach = 0;
                for (; reach < width && !m_corner[at(i, reach)] && !m_corner[at(i, -reach)]; ++reach)
                    sum += (old[at(i, reach + 1)] - old[i]) + (old[at(i, -reach - 1)] - old[i]);
                points[i] += sum / static_cast<double>(2 * reach + 1);
            }
        }
        return points;
    }

    bool m_loop;
    std::size_t m_count;
    std::vector<bool> m_corner; ///< The ends of an open curve too.
    std::vector<Vec2> m_base;
    std::vector<Vec2> m_slide; ///< A point is at base + x · slide.
    ArrayXd m_x;
};

CurveSpec fairedWithin(const CurveSpec& spec, const Curve& curve, double tolerance, std::span<const std::size_t> only,
                       const Progress& progress)
{
    Fairing fairing(spec, curve, tolerance, only);
    constexpr std::size_t rounds = 3;
    for (std::size_t round = 0; round < rounds; ++round)
        fairing.improve(partOf(progress, round, rounds));
    CurveSpec result = spec;
    for (std::size_t point = 0; point < result.points.size(); ++point)
        result.points[point] = fairing.position(curve.siteOf(point));
    return result;
}

struct Unevenness {
    double variation = 0; ///< ∫|κ′| ds
    std::size_t inflections = 0;
    std::size_t crossings = 0;

    explicit Unevenness(CurveSpec spec)
    {
        if (infoOf(spec.settings.method).isStraight || !infoOf(spec.settings.method).interpolates)
            spec.settings = {.parametrization = spec.settings.parametrization, .closed = spec.settings.closed};
        const Curve curve(spec);
        inflections = inflectionsOf(curve).size();
        crossings = selfIntersectionsOf(curve).size();
        double last = curvatureAt(curve.spline(), {0, 0});
        for (std::size_t span = 0; span < curve.spline().spanCount(); ++span) {
            for (const double u : {0.25, 0.5, 0.75, 1.0}) {
                const double curvature = curvatureAt(curve.spline(), {span, u});
                variation += std::abs(curvature - std::exchange(last, curvature));
            }
        }
    }

    bool isLessThan(const Unevenness& other) const
    {
        return variation < other.variation && inflections <= other.inflections && crossings <= other.crossings;
    }
};

} // namespace

CurveSpec fair(const CurveSpec& spec, double tolerance, std::span<const std::size_t> only, const Progress& progress)
{
    requirePositive(tolerance, "tolerance");
    const Curve curve(spec);
    std::optional<CurveSpec> best;
    Unevenness least(spec);
    double reach = std::min(tolerance, Box::around(spec.points).size() / 20);
    for (int attempt = 0; attempt < 8; ++attempt) {
        const Progress stage = stageOf(progress, 1 - std::pow(0.5, attempt), 1 - std::pow(0.5, attempt + 1));
        CurveSpec result = fairedWithin(spec, curve, reach, only, stage);
        reach /= 3;
        if (const Unevenness found(result); found.isLessThan(least)) {
            least = found;
            best = std::move(result);
        } else if (best) {
            break;
        }
    }
    return best.value_or(spec);
}

} // namespace batten
