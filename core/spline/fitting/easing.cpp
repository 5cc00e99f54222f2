// Gauss–Newton on log(|κ| · radius) at the places where that is positive, measured on the real curve, so it serves any
// method. Each point slides along its normal, or when that stops helping, along the curve. The derivatives are
// differences; as a point is hardly felt a few spans away, one solve gives them for every ninth point at once.

#include "easing.h"

#include "../algebra/box_program.h"
#include "../measures/sampling.h"

#include <batten/measures.h>

namespace batten {
namespace {

using Sparse = Eigen::SparseMatrix<double>;

constexpr std::size_t reach = 4; ///< In sites, each way.

/// A place between two sites.
double excessAt(const Curve& curve, Place place, double radius)
{
    const Place own = curve.spline().breaks().locate(curve.sites().parameterAt(place));
    return std::log(std::abs(curvatureAt(curve.spline(), own)) * radius + 1e-9);
}

/// The places that are too tight, and the sum of their squared excesses.
struct Excess {
    std::vector<Place> places;
    std::vector<double> amounts;
    double sum = 0;

    /// It aims a little wide of `radius`, so as to get there in a few steps, and between its samples too.
    Excess(const Curve& curve, double radius)
    {
        constexpr std::size_t count = 16;
        for (std::size_t span = 0; span < curve.sites().spanCount(); ++span) {
            for (std::size_t i = 0; i < count; ++i) {
                const Place place{span, evenlySpaced(1e-3, 1 - 1e-3, i, count)};
                if (const double amount = excessAt(curve, place, aimFor(radius)); amount > 0) {
                    places.push_back(place);
                    amounts.push_back(amount);
                    sum += amount * amount;
                }
            }
        }
    }

    static double aimFor(double radius) { return 1.03 * radius; }
};

class Easing {
public:
    Easing(CurveSpec spec, double radius, const Leeway& leeway)
        : m_spec(std::move(spec)), m_radius(radius), m_leeway(leeway), m_curve(m_spec), m_excess(m_curve, radius),
          m_count(leeway.moves.size())
    {
    }

    const CurveSpec& spec() const { return m_spec; }
    bool isDone() const
    {
        const bool isNear = std::ranges::all_of(m_excess.amounts, [](double amount) { return amount < 0.03; });
        return isNear && std::abs(tightestBendOf(m_curve.spline()).curvature) * m_radius <= 1;
    }

    /// Returns whether that helped.
    bool step(bool isAlongCurve, const Progress& progress)
    {
        const std::vector<Slider> sliders = slidersNearExcess(isAlongCurve);
        if (sliders.empty())
            return false;
        Sparse jacobian = jacobianOf(sliders);
        const double scale = jacobian.norm() / std::sqrt(static_cast<double>(sliders.size()));
        if (!(scale > 0 && scale < HUGE_VAL))
            return false;
        jacobian /= scale;
        Eigen::VectorXd now(jacobian.cols());
        for (Eigen::Index i = 0; i < now.size(); ++i)
            now[i] = sliders[static_cast<std::size_t>(i)].x;
        const Eigen::VectorXd residuals =
            Eigen::Map<const Eigen::VectorXd>(m_excess.amounts.data(), jacobian.rows()) / scale;
        Sparse identity(now.size(), now.size());
        identity.setIdentity();
        double& damping = m_dampings[isAlongCurve ? 1 : 0];
        damping = std::min(damping, 1.0);
        for (int attempt = 0; attempt < 8; ++attempt, damping *= 6) {
            const Sparse hessian = Sparse(jacobian.transpose() * jacobian) + damping * identity;
            const Eigen::ArrayXd x = minimiseInBox(hessian, jacobian.transpose() * residuals - hessian * now, progress);
            std::vector<Vec2> shifts(m_count);
            for (std::size_t i = 0; i < sliders.size(); ++i)
                shifts[sliders[i].site] = sliders[i].way * (x[static_cast<Eigen::Index>(i)] - sliders[i].x);
            if (const double before = m_excess.sum; adoptIfBetter(shifted(shifts))) {
                damping = std::max(damping / 4, 1e-7);
                return m_excess.sum < 0.99 * before || damping > 0.01;
            }
        }
        return false;
    }

private:
    /// A site that may slide by `way` times the change in an x from -1 to 1.
    struct Slider {
        std::size_t site = 0;
        Vec2 way;
        double x = 0;
    };

    Vec2 positionOf(std::size_t site) const { return m_spec.points[m_curve.pointOf(site)]; }

    /// Calls `visit` with each site that is felt in `span`, once.
    template <class Visit>
    void forSitesNear(std::size_t span, Visit visit) const
    {
        if (m_count <= 2 * reach + 1) {
            for (std::size_t site = 0; site < m_count; ++site)
                visit(site);
            return;
        }
        for (std::size_t site = span + m_count + 1 - reach; site <= span + m_count + reach; ++site) {
            if (m_curve.isLoop() || site / m_count == 1)
                visit(site % m_count);
        }
    }

    std::vector<Slider> slidersNearExcess(bool isAlongCurve) const
    {
        std::vector<bool> isNear(m_count);
        for (const Place place : m_excess.places)
            forSitesNear(place.span, [&](std::size_t site) { isNear[site] = true; });
        std::vector<Slider> sliders;
        for (std::size_t site = 0; site < m_count; ++site) {
            if (!isNear[site] || !m_leeway.moves[site])
                continue;
            const Vec2 tangent = normalized(positionOf(site) - positionOf((site + m_count - 1) % m_count)) +
                                 normalized(positionOf((site + 1) % m_count) - positionOf(site));
            const Vec2 along = isAlongCurve ? normalized(tangent) : leftOf(normalized(tangent));
            const Vec2 way = isGraph(m_spec.settings) ? Vec2{0, 1} : along;
            const Vec2 away = (positionOf(site) - m_leeway.anchors[m_curve.pointOf(site)]) / m_leeway.tolerance;
            const double room = std::sqrt(std::max(1 - 1e-6 - std::pow(cross(way, away), 2), 0.0));
            if (room > 0.01 && way != Vec2{})
                sliders.push_back({site, way * (room * m_leeway.tolerance), dot(way, away) / room});
        }
        return sliders;
    }

    /// Sites that are moved together must not be felt in one span, not even across the seam.
    std::size_t groupOf(std::size_t site) const
    {
        constexpr std::size_t stride = 2 * reach + 1;
        const std::size_t whole = m_count - m_count % stride;
        return site < whole ? site % stride : stride + site - whole;
    }

    Sparse jacobianOf(std::span<const Slider> sliders) const
    {
        std::vector<Eigen::Triplet<double>> entries;
        for (std::size_t group = 0; group < 4 * reach + 2; ++group) {
            std::vector<Vec2> shifts(m_count);
            std::map<std::size_t, std::pair<std::size_t, double>> moved; // By site, its slider and the change in x.
            for (std::size_t i = 0; i < sliders.size(); ++i) {
                const auto& [site, way, x] = sliders[i];
                const double change =
                    1e-5 * std::min(distance(positionOf(site), positionOf((site + 1) % m_count)) / norm(way), 100.0);
                if (groupOf(site) == group && change > 0) {
                    shifts[site] = way * change;
                    moved[site] = {i, change};
                }
            }
            if (moved.empty())
                continue;
            const Curve nudged(shifted(shifts));
            for (std::size_t row = 0; row < m_excess.places.size() && hasSameSites(nudged); ++row) {
                const double gain =
                    excessAt(nudged, m_excess.places[row], Excess::aimFor(m_radius)) - m_excess.amounts[row];
                forSitesNear(m_excess.places[row].span, [&](std::size_t site) {
                    if (const auto found = moved.find(site); found != moved.end())
                        entries.emplace_back(static_cast<int>(row), static_cast<int>(found->second.first),
                                             gain / found->second.second);
                });
            }
        }
        Sparse jacobian(std::ssize(m_excess.places), std::ssize(sliders));
        jacobian.setFromTriplets(entries.begin(), entries.end());
        return jacobian;
    }

    bool hasSameSites(const Curve& other) const { return other.sites().spanCount() == m_curve.sites().spanCount(); }

    CurveSpec shifted(std::span<const Vec2> shifts) const
    {
        CurveSpec spec = m_spec;
        for (std::size_t point = 0; point < spec.points.size(); ++point)
            spec.points[point] += shifts[m_curve.siteOf(point)];
        return spec;
    }

    bool adoptIfBetter(CurveSpec spec)
    {
        Curve curve(spec);
        Excess excess(curve, m_radius);
        if (!(excess.sum < m_excess.sum) || !hasSameSites(curve) ||
            curve.unsolvedSpans().size() > m_curve.unsolvedSpans().size())
            return false;
        m_spec = std::move(spec);
        m_curve = std::move(curve);
        m_excess = std::move(excess);
        return true;
    }

    CurveSpec m_spec;
    double m_radius;
    const Leeway& m_leeway;
    Curve m_curve;
    Excess m_excess;
    std::size_t m_count;                    ///< Of the sites.
    std::array<double, 2> m_dampings{1, 1}; ///< Of the two ways to slide.
};

CurveSpec easedToward(CurveSpec spec, double radius, const Leeway& leeway, const Progress& progress)
{
    constexpr std::size_t rounds = 40;
    Easing easing(std::move(spec), radius, leeway);
    for (std::size_t round = 0; round < rounds && !easing.isDone(); ++round) {
        const Progress part = partOf(progress, round, rounds);
        if (!easing.step(false, partOf(part, 0, 2)) && !easing.step(true, partOf(part, 1, 2)))
            break;
    }
    return easing.spec();
}

/// Goes back from `eased` toward `spec`, for as long as that keeps the radius.
CurveSpec withoutOvershoot(const CurveSpec& spec, CurveSpec eased, double radius)
{
    CurveSpec tooTight = spec;
    for (int round = 0; round < 5; ++round) {
        CurveSpec between = eased;
        for (std::size_t i = 0; i < spec.points.size(); ++i)
            between.points[i] += (tooTight.points[i] - eased.points[i]) / 2;
        (smallestRadiusOf(between) >= radius ? eased : tooTight) = std::move(between);
    }
    return eased;
}

} // namespace

double smallestRadiusOf(const CurveSpec& spec)
{
    return 1 / std::abs(tightestBendOf(Curve(spec).spline()).curvature);
}

CurveSpec withBendsEased(CurveSpec spec, double radius, const Leeway& leeway, const Progress& progress)
{
    // An aim that is out of reach spends the leeway on all bends alike, so the tightest does better with a nearer one.
    constexpr std::size_t aims = 4;
    double reached = smallestRadiusOf(spec);
    double aim = radius;
    for (std::size_t attempt = 0; attempt < aims && reached < radius; ++attempt) {
        CurveSpec eased = easedToward(spec, aim, leeway, partOf(progress, attempt, aims));
        const double found = smallestRadiusOf(eased);
        if (found >= radius)
            return withoutOvershoot(spec, std::move(eased), radius);
        if (found > reached) {
            reached = found;
            spec = std::move(eased);
        }
        aim = reached < aim ? std::min(std::sqrt(reached * aim), 2 * reached) : std::sqrt(reached * radius);
    }
    return spec;
}

} // namespace batten
