// With even knots, the only freedom besides the points is the pace at which the B-spline travels along the curve. It
// starts slow in the bends. Each round then fits the points by least squares, counting errors along the curve for
// little, and pairs each sample with the place on the curve that it has come nearest to.

#include "control_fit.h"

#include "../forms/basis.h"
#include "../measures/sampling.h"
#include "stretches.h"

#include <batten/measures.h>

#include <Eigen/SparseCholesky>

namespace batten {
namespace {

constexpr std::size_t samplesPerKnot = 8;

/// The stretch of a curve, by a t that goes on past the seam, and how the knots are to be spread over it.
class Way {
public:
    explicit Way(const ControlTask& task) : m_spline(task.curve.spline()), m_isPeriodic(task.periodic)
    {
        const Breaks& sites = task.curve.sites();
        const std::size_t n = sites.spanCount();
        const auto timeOf = [&](std::size_t site) { return site > n ? sites[site - n] + period() : sites[site]; };
        const std::size_t parts =
            std::max<std::size_t>(samplesPerSpan(m_spline) * m_spline.spanCount() / n / 2, 400 / task.sites.count + 1);
        for (std::size_t site = task.sites.first; site < task.sites.first + task.sites.count; ++site) {
            for (std::size_t part = 0; part < parts; ++part)
                m_t.push_back(std::lerp(timeOf(site), timeOf(site + 1), fractionOf(part, parts)));
        }
        m_t.push_back(timeOf(task.sites.first + task.sites.count));
        for (const double t : m_t)
            m_points.push_back(m_spline.value(placeAt(t)));
        spreadKnots();
    }

    std::span<const Vec2> points() const { return m_points; }
    double peakCurvature() const
    {
        double peak = 0;
        for (const double t : m_t)
            peak = std::max(peak, std::abs(curvatureAt(m_spline, placeAt(t))));
        return peak;
    }
    double clamped(double t) const { return m_isPeriodic ? t : std::clamp(t, m_t.front(), m_t.back()); }
    Place placeAt(double t) const
    {
        const Breaks& breaks = m_spline.breaks();
        const bool isLast = t == m_t.back() && !m_isPeriodic;
        if (t > breaks.back() || t < breaks.front())
            t -= period() * std::floor((t - breaks.front()) / period());
        const Place place = breaks.locate(t);
        if (isLast && place.span > 0 && place.u < 1e-9)
            return {place.span - 1, 1};
        return place;
    }
    /// The t at that share of the knots, from 0 to 1.
    double timeAt(double share) const
    {
        const double wanted = share * m_effort.back();
        const auto i = static_cast<std::size_t>(std::lower_bound(m_effort.begin() + 1, m_effort.end() - 1, wanted) -
                                                m_effort.begin());
        const double step = m_effort[i] - m_effort[i - 1];
        return std::lerp(m_t[i - 1], m_t[i], step > 0 ? (wanted - m_effort[i - 1]) / step : 0);
    }
    /// The same if each of the curve's own spans had an equal share.
    double ownTimeAt(double share) const
    {
        const double index = share * static_cast<double>(m_t.size() - 1);
        const std::size_t i = std::min(static_cast<std::size_t>(index), m_t.size() - 2);
        return std::lerp(m_t[i], m_t[i + 1], index - static_cast<double>(i));
    }

private:
    double period() const { return m_spline.breaks().back() - m_spline.breaks().front(); }

    /// The spacing is the radius of curvature, but it grows no faster than the distance from a tighter place: a
    /// B-spline on even knots cannot change its pace at once.
    void spreadKnots()
    {
        const std::size_t count = m_points.size() - 1;
        std::vector<double> lengths(count);
        std::vector<double> spacings(count);
        double total = 0;
        for (std::size_t i = 0; i < count; ++i)
            total += lengths[i] = distance(m_points[i], m_points[i + 1]);
        for (std::size_t i = 0; i < count; ++i) {
            const double turn =
                distance(directionOf(m_spline, placeAt(m_t[i])), directionOf(m_spline, placeAt(m_t[i + 1])));
            spacings[i] = turn * total > lengths[i] ? std::max(lengths[i] / turn, 1e-6 * total) : total;
        }
        for (std::size_t k = 1; k < (m_isPeriodic ? 2 : 1) * count; ++k) {
            const auto limit = [&](std::size_t to, std::size_t from) {
                spacings[to] = std::min(spacings[to], spacings[from] + (lengths[from] + lengths[to]) / 2);
            };
            limit(k % count, (k - 1) % count);
            limit(count - 1 - k % count, count - 1 - (k - 1) % count);
        }
        m_effort = {0};
        for (std::size_t i = 0; i < count; ++i)
            m_effort.push_back(m_effort.back() + lengths[i] / std::pow(spacings[i] / total, 0.75));
    }

    const Spline<Vec2>& m_spline;
    bool m_isPeriodic;
    std::vector<double> m_t;
    std::vector<Vec2> m_points;
    std::vector<double> m_effort; ///< The knots up to each point, in any unit.
};

Curve curveOf(const ControlTask& task, std::vector<Vec2> points)
{
    return Curve({std::move(points),
                  {.method = Method::Control, .closed = task.periodic, .degree = static_cast<int>(task.degree)}});
}

/// A fit with a given number of spans between knots.
class ControlFit {
public:
    ControlFit(const ControlTask& task, const Way& way, std::size_t spans, bool keepsPace)
        : m_task(task), m_way(way), m_points(spans + (task.periodic ? 0 : task.degree)), m_origin(way.points()[0]),
          m_knots(clampedKnots(spans + task.degree, task.degree))
    {
        for (std::size_t i = 0; i < m_knots.size() && task.periodic; ++i)
            m_knots[i] = static_cast<double>(i) - static_cast<double>(task.degree);
        const std::size_t count = spans * (samplesPerKnot + task.degree);
        for (std::size_t i = task.periodic ? 0 : 1; i < count;
             ++i) { // With one on each knot, where a polygon errs most.
            const double share = fractionOf(i, count);
            m_samples.push_back(
                {share * static_cast<double>(spans), keepsPace ? way.ownTimeAt(share) : way.timeAt(share)});
        }
    }

    /// The points, if they come within the tolerance.
    std::optional<std::vector<Vec2>> run(const Progress& progress)
    {
        double last = HUGE_VAL;
        for (std::size_t round = 0; round < 12; ++round) {
            report(progress, fractionOf(round, 12));
            solve(round == 0 ? 1 : 0.01 / static_cast<double>(round * round));
            const double error = pairAnew(m_samples) / m_task.tolerance;
            if (error < 0.92 && staysNear() && coversTheWay())
                return points();
            if (!(error < HUGE_VAL) || (round > 2 && error * std::pow(std::min(error / last, 1.0), 6) > 1))
                break;
            last = error;
        }
        return std::nullopt;
    }

private:
    struct Sample {
        double u = 0; ///< On the B-spline.
        double t = 0; ///< On the curve.
    };

    Local<double> weightsAt(double u) const
    {
        return basisOn(m_knots, m_task.degree, static_cast<std::size_t>(u) + m_task.degree, u, 0);
    }
    std::size_t pointUnder(double u, std::size_t j) const
    {
        return (static_cast<std::size_t>(u) + j) % m_points.size();
    }
    const Spline<Vec2>& spline() const { return m_task.curve.spline(); }

    /// Errors along the curve count by `sliding`.
    void solve(double sliding)
    {
        const auto size = static_cast<Eigen::Index>(2 * m_points.size());
        Eigen::SparseMatrix<double> system(size, size);
        system.reserve(Eigen::VectorXi::Constant(size, static_cast<int>(4 * m_task.degree + 2)));
        Eigen::VectorXd right = Eigen::VectorXd::Zero(size);
        const auto pull = [&](double u, std::span<const double> weights, Place place, double along, double across) {
            const Vec2 tangent = directionOf(spline(), place);
            const Vec2 target = spline().value(place) - m_origin;
            const Eigen::Vector2d t(tangent.x, tangent.y);
            const Eigen::Matrix2d metric = across * Eigen::Matrix2d::Identity() + (along - across) * t * t.transpose();
            for (std::size_t a = 0; a < weights.size(); ++a) {
                const auto row = static_cast<Eigen::Index>(2 * pointUnder(u, a));
                right.segment<2>(row) += weights[a] * metric * Eigen::Vector2d(target.x, target.y);
                for (std::size_t b = 0; b < weights.size(); ++b) {
                    const auto column = static_cast<Eigen::Index>(2 * pointUnder(u, b));
                    for (Eigen::Index i = 0; i < 4 && column <= row; ++i)
                        system.coeffRef(row + i / 2, column + i % 2) += weights[a] * weights[b] * metric(i / 2, i % 2);
                }
            }
        };
        for (const auto& [u, t] : m_samples) {
            const Local<double> weights = weightsAt(u);
            pull(u, std::span(weights).first(m_task.degree + 1), m_way.placeAt(t), sliding, 1);
        }
        for (const End& end : ends()) {
            constexpr std::array<double, 1> whole{1};
            pull(static_cast<double>(end.point), whole, end.place, 1e8, 1e8);
            if (holdsDirections())
                pull(static_cast<double>(end.next), whole, end.place, 0, 1e8);
        }
        const Eigen::VectorXd x =
            Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>, Eigen::Lower, Eigen::NaturalOrdering<int>>(system).solve(
                right);
        for (std::size_t j = 0; j < m_points.size(); ++j)
            m_points[j] = {x[static_cast<Eigen::Index>(2 * j)], x[static_cast<Eigen::Index>(2 * j + 1)]};
    }

    struct End {
        std::size_t point = 0;
        std::size_t next = 0;
        Place place;
    };

    std::vector<End> ends() const
    {
        if (m_task.periodic)
            return {};
        const std::size_t last = m_points.size() - 1;
        return {{0, 1, m_way.placeAt(m_way.ownTimeAt(0))}, {last, last - 1, m_way.placeAt(m_way.ownTimeAt(1))}};
    }
    bool holdsDirections() const { return m_task.degree > 1 && m_points.size() > 3; }

    /// Returns the largest distance.
    double pairAnew(std::span<Sample> samples) const
    {
        double largest = 0;
        for (auto& [u, t] : samples) {
            const Local<double> weights = weightsAt(u);
            Vec2 position;
            for (std::size_t j = 0; j <= m_task.degree; ++j)
                position += m_points[pointUnder(u, j)] * weights[j];
            const auto missAt = [&](double at) { return position - (spline().value(m_way.placeAt(at)) - m_origin); };
            Vec2 miss = missAt(t);
            for (int round = 0; round < 3; ++round) {
                const Vec2 velocity = spline().derivative(m_way.placeAt(t), 1);
                const double slide = dot(miss, velocity) / dot(velocity, velocity);
                const double next = m_way.clamped(t + (std::isfinite(slide) ? slide : 0));
                const Vec2 nextMiss = missAt(next);
                if (!(norm(nextMiss) < norm(miss)))
                    break;
                t = next;
                miss = nextMiss;
            }
            largest = isFinite(miss) ? std::max(largest, norm(miss)) : HUGE_VAL;
        }
        return largest;
    }

    std::vector<Vec2> points() const
    {
        std::vector<Vec2> result = m_points;
        for (Vec2& point : result)
            point += m_origin;
        for (const End& end : ends()) {
            const Vec2 direction = directionOf(spline(), end.place);
            result[end.point] = spline().value(end.place);
            if (holdsDirections())
                result[end.next] = result[end.point] + direction * dot(direction, result[end.next] - result[end.point]);
        }
        return result;
    }

    /// Between the samples too.
    bool staysNear() const
    {
        const double period = m_way.ownTimeAt(1) - m_way.ownTimeAt(0);
        std::vector<Sample> all = m_samples;
        all.push_back(
            {m_knots[m_knots.size() - m_task.degree - 1], m_task.periodic ? all[0].t + period : m_way.ownTimeAt(1)});
        if (!m_task.periodic)
            all.insert(all.begin(), {0, m_way.ownTimeAt(0)});
        std::vector<Sample> between;
        for (std::size_t i = 1; i < all.size(); ++i) {
            for (const double share : {0.25, 0.5, 0.75})
                between.push_back({std::lerp(all[i - 1].u, all[i].u, share), std::lerp(all[i - 1].t, all[i].t, share)});
        }
        return pairAnew(between) < 0.97 * m_task.tolerance;
    }

    /// The samples are near the curve; this tells whether they have cut off a part of it.
    bool coversTheWay() const
    {
        if (Box::around(points()).size() == 0)
            return false;
        const Path path = toPath(curveOf(m_task, points()).spline(), 0.01 * m_task.tolerance);
        return largestDistance(path, m_way.points()) < 0.95 * m_task.tolerance;
    }

    const ControlTask& m_task;
    const Way& m_way;
    std::vector<Vec2> m_points; ///< From the origin.
    Vec2 m_origin;
    std::vector<double> m_knots;
    std::vector<Sample> m_samples;
};

} // namespace

std::vector<Vec2> fewestControlPoints(const ControlTask& task, const Progress& progress)
{
    const Way way(task);
    std::optional<std::vector<Vec2>> best;
    std::size_t tooFew = task.periodic ? std::max<std::size_t>(task.degree, 2) : task.degree == 2 ? 1 : 0;
    std::size_t enough = 0;
    double done = 0;
    const auto tryWith = [&](std::size_t spans, bool keepsPace) {
        const double before = std::exchange(done, done + (1 - done) / 10);
        std::optional<std::vector<Vec2>> found =
            ControlFit(task, way, spans, keepsPace).run(stageOf(progress, before, done));
        if (found) {
            best = std::move(found);
            enough = spans;
        } else if (!keepsPace) {
            tooFew = spans;
        }
    };
    while (!best) {
        if (tooFew > std::min<std::size_t>(300 * task.sites.count + 5000, 500'000))
            throw Error("No control points were found within that tolerance. Choose a larger one.");
        tryWith(2 * tooFew + 1, false);
    }
    while (enough - tooFew > 1 + enough / 30)
        tryWith((enough + tooFew) / 2, false);
    if (task.sites.count < enough &&
        (task.periodic ? task.sites.count > task.degree : task.degree != 2 || task.sites.count > 1))
        tryWith(task.sites.count, true); // It may be such a B-spline already.

    // The fewest points may owe their fit to a kink, too small to break the tolerance. A few more are worth losing it.
    const double calm = 1.15 * way.peakCurvature();
    const auto isCalm = [&](const std::vector<Vec2>& points) {
        return std::abs(tightestBendOf(curveOf(task, points).spline()).curvature) <= calm;
    };
    if (task.degree == 1 || calm == 0 || isCalm(*best))
        return *best;
    for (std::size_t more = 1; more <= 5; ++more) {
        const auto found =
            ControlFit(task, way, enough + more * (1 + enough / 20), false).run(stageOf(progress, done, done));
        if (found && isCalm(*found))
            return *found;
    }
    return *best;
}

} // namespace batten
