// Each point slides along its normal, within the tolerance, to minimise ∫κ′(s)² ds. κ is that of the circle through a
// point and its neighbours, so circles and lines are fair at any spacing. The problem is linearised a few times, and
// each time solved as a quadratic program with bounds. Where the tolerance is wider than a bend, that model fails, so
// narrower ones are tried too, and judged by the real curve. It also fails in a tangle, such as the points that a
// tracker logs while it stands still, so the curve is faired once more with its tangles held and left out of account.
// With few points, most of the variation may lie in the spans that come to rest at a natural end. So if nothing else
// helps, those count too, with κ = 0 at that end.

#include <batten/fitting.h>
#include <batten/matching.h>
#include <batten/measures.h>

#include "../algebra/box_program.h"
#include "easing.h"
#include "stretches.h"
#include "track.h"

#include <sstream>

namespace batten {
namespace {

using Sparse = Eigen::SparseMatrix<double>;
using Eigen::ArrayXd;

std::vector<bool> movableSites(const CurveSpec& spec, const Curve& curve, const Track& track,
                               std::span<const std::size_t> only)
{
    std::vector<bool> moves(track.points.size(), only.empty());
    for (const std::size_t point : only)
        moves[curve.siteOf(std::min(point, spec.points.size() - 1))] = true;
    for (const auto& [point, joint] : infoOf(spec.settings.method).takesJoints ? spec.joints : Joints())
        moves[curve.siteOf(point)] = false;
    for (std::size_t site = 0; site < moves.size(); ++site)
        moves[site] = moves[site] && !track.corners[site];
    return moves;
}

/// Whether the spans at natural ends and corners count.
enum class NaturalEnds { LeftOut, Counted };

class Fairing {
public:
    Fairing(const CurveSpec& spec, const Curve& curve, double tolerance, std::span<const std::size_t> only,
            const std::vector<bool>& tangled, NaturalEnds ends)
        : m_track(spec, curve, tolerance), m_count(m_track.points.size()), m_base(m_track.points), m_slide(m_count),
          m_x(ArrayXd::Zero(static_cast<Eigen::Index>(m_count)))
    {
        const std::vector<bool> moves = movableSites(spec, curve, m_track, only);
        for (std::size_t site = 0; site < tangled.size(); ++site)
            m_track.corners[site] = m_track.corners[site] || tangled[site];
        for (std::size_t span = 0; span < curve.sites().spanCount(); ++span) {
            const bool startsAtCorner = m_track.corners[span];
            const auto isNatural = [&] {
                const double chord = distance(m_base[span], m_base[at(span, 1)]);
                return std::abs(poseAt(curve, {span, startsAtCorner ? 0.0 : 1.0}).curvature) * chord < 1e-9;
            };
            if (startsAtCorner == m_track.corners[at(span, 1)] ? !startsAtCorner
                                                               : ends == NaturalEnds::Counted && isNatural())
                m_spans.push_back(span);
        }

        const std::vector<Vec2> guide =
            m_track.smoothed(tangled.empty() ? m_track.widthWhereSlow(tolerance) : m_track.widthWhileMoving(tolerance));
        for (std::size_t i = 0; i < m_count; ++i) {
            if (!moves[i] || m_track.corners[i])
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
        for (const std::size_t i : m_spans) {
            const double length = distance(position(i), position(at(i, 1)));
            if (length == 0)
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
        for (const std::size_t i : m_spans) {
            const double length = distance(position(i), position(at(i, 1)));
            if (length > 0)
                sum += std::pow(curvatureAround(at(i, 1)).value - curvatureAround(i).value, 2) / length;
        }
        return sum;
    }

    std::size_t at(std::size_t site, std::ptrdiff_t offset) const { return m_track.at(site, offset); }

    Curvature curvatureAround(std::size_t site) const
    {
        const Vec2 a = position(site) - position(at(site, -1));
        const Vec2 b = position(at(site, 1)) - position(site);
        const Vec2 c = a + b;
        const double product = norm(a) * norm(b) * norm(c);
        if (!(product > 0) || m_track.corners[site])
            return {};
        const double value = 2 * cross(a, b) / product;
        const Vec2 byA = leftOf(b) * (-2 / product) - (a / dot(a, a) + c / dot(c, c)) * value;
        const Vec2 byB = leftOf(a) * (2 / product) - (b / dot(b, b) + c / dot(c, c)) * value;
        return {value,
                {-dot(byA, m_slide[at(site, -1)]), dot(byA - byB, m_slide[site]), dot(byB, m_slide[at(site, 1)])}};
    }

    Track m_track;
    std::size_t m_count;
    std::vector<std::size_t> m_spans; ///< Those that count.
    std::vector<Vec2> m_base;
    std::vector<Vec2> m_slide; ///< A point is at base + x · slide.
    ArrayXd m_x;
};

CurveSpec fairedBy(Fairing fairing, CurveSpec spec, const Curve& curve, const Progress& progress)
{
    constexpr std::size_t rounds = 3;
    for (std::size_t round = 0; round < rounds; ++round)
        fairing.improve(partOf(progress, round, rounds));
    for (std::size_t point = 0; point < spec.points.size(); ++point)
        spec.points[point] = fairing.position(curve.siteOf(point));
    return spec;
}

struct Unevenness {
    double variation = 0; ///< ∫|κ′| ds
    std::size_t inflections = 0;
    std::size_t crossings = 0;
    std::size_t unsolved = 0;

    /// Of all but the spans at `tangled` sites and next to those, which the tangle shakes.
    Unevenness(CurveSpec spec, const std::vector<bool>& tangled)
    {
        if (infoOf(spec.settings.method).isStraight || !approximatedPoints(spec).empty())
            spec.settings = {.parametrization = spec.settings.parametrization, .closed = spec.settings.closed};
        const Curve curve(spec);
        unsolved = curve.unsolvedSpans().size();
        const auto counts = [&](double t) {
            if (tangled.empty())
                return true;
            const std::size_t span = curve.sites().locate(t).span + tangled.size();
            return std::ranges::none_of(std::array{span - 1, span, span + 1, span + 2},
                                        [&](std::size_t site) { return tangled[site % tangled.size()]; });
        };
        inflections = static_cast<std::size_t>(std::ranges::count_if(inflectionsOf(curve), counts, &Spot::t));
        crossings = static_cast<std::size_t>(std::ranges::count_if(
            selfIntersectionsOf(curve), [&](const Crossing& crossing) { return counts(crossing.spot.t); }));
        const Spline<Vec2>& spline = curve.spline();
        double last = curvatureAt(spline, {0, 0});
        for (std::size_t span = 0; span < spline.spanCount(); ++span) {
            const bool isCounted = tangled.empty() || counts(spline.breaks().parameterAt({span, 0.5}));
            for (const double u : {0.25, 0.5, 0.75, 1.0}) {
                const double curvature = curvatureAt(spline, {span, u});
                variation += isCounted ? std::abs(curvature - last) : 0;
                last = curvature;
            }
        }
    }

    bool isLessThan(const Unevenness& other) const
    {
        return variation < other.variation && inflections <= other.inflections && crossings <= other.crossings &&
               unsolved <= other.unsolved;
    }
};

/// Tries ever narrower tolerances, for as long as that helps. Returns `spec` if none does.
CurveSpec fairestOf(const CurveSpec& spec, const Curve& curve, double tolerance, std::span<const std::size_t> only,
                    const std::vector<bool>& tangled, const Progress& progress, NaturalEnds ends = NaturalEnds::LeftOut)
{
    std::optional<CurveSpec> best;
    Unevenness least(spec, tangled);
    for (int attempt = 0; attempt < 8; ++attempt, tolerance /= 3) {
        const Progress stage = stageOf(progress, 1 - std::pow(0.5, attempt), 1 - std::pow(0.5, attempt + 1));
        CurveSpec result = fairedBy({spec, curve, tolerance, only, tangled, ends}, spec, curve, stage);
        if (const Unevenness found(result, tangled); found.isLessThan(least)) {
            least = found;
            best = std::move(result);
        } else if (best) {
            break;
        }
    }
    return best.value_or(spec);
}

std::string noteOnTangles(const std::vector<bool>& tangled, const Curve& curve)
{
    std::string stretches;
    std::size_t count = 0;
    for (auto from = std::ranges::find(tangled, true); from != tangled.end();
         from = std::find(from, tangled.end(), true)) {
        const auto nameOf = [&](auto site) {
            return std::to_string(curve.pointOf(static_cast<std::size_t>(site - tangled.begin())) + 1);
        };
        const auto to = std::find(from, tangled.end(), false);
        if (++count <= 3)
            stretches += (count > 1 ? ", " : "") + nameOf(from) + " to " + nameOf(to - 1);
        from = to;
    }
    return "Left points " + stretches + (count > 3 ? " and " + std::to_string(count - 3) + " more stretches" : "") +
           " as they were: they lie in a cluster, or turn back. Delete some of them, and fair again.";
}

Faired evenedOut(const CurveSpec& spec, const Curve& curve, double tolerance, std::span<const std::size_t> only,
                 const Progress& progress)
{
    const std::vector<bool> tangled = Track(spec, curve, tolerance).tangles(tolerance);
    const double share = tangled.empty() ? 1 : 0.5;
    Faired result{fairestOf(spec, curve, tolerance, only, {}, stageOf(progress, 0, share))};
    if (!tangled.empty()) {
        CurveSpec around = fairestOf(spec, curve, tolerance, only, tangled, stageOf(progress, share, 1));
        const bool isBetter =
            result.spec == spec || Unevenness(around, {}).inflections < Unevenness(result.spec, {}).inflections;
        if (around != spec && isBetter)
            result = {std::move(around), {noteOnTangles(tangled, curve)}};
    } else if (result.spec == spec && spec.points.size() < 1000) {
        result.spec = fairestOf(spec, curve, tolerance, only, {}, stageOf(progress, 1, 1), NaturalEnds::Counted);
    }
    return result;
}

/// Opens the bends of `result`; or if that falls short and does better, those of `spec`, from which it was faired.
void easeToward(double radius, Faired& result, const CurveSpec& spec, const Leeway& leeway, const Progress& progress)
{
    const bool wasFaired = result.spec != spec;
    result.spec = withBendsEased(std::move(result.spec), radius, leeway, partOf(progress, 0, 2));
    if (wasFaired && smallestRadiusOf(result.spec) < radius) {
        CurveSpec other = withBendsEased(spec, radius, leeway, partOf(progress, 1, 2));
        if (smallestRadiusOf(other) > smallestRadiusOf(result.spec))
            result = {std::move(other)};
    }
    if (const double reached = smallestRadiusOf(result.spec); reached < radius * (1 - 1e-9)) {
        std::ostringstream note;
        note.imbue(std::locale::classic());
        note << "The tightest bend still has a radius of " << reached << ", not " << radius
             << ". A larger tolerance may get there, but ends, corners, tangent points and arcs do not move.";
        result.notes.insert(result.notes.begin(), note.str());
    }
}

} // namespace

Faired fairCurve(const CurveSpec& spec, double tolerance, const FairOptions& options, const Progress& progress)
{
    requirePositive(tolerance, "tolerance");
    requirePositive(options.smallestRadius.value_or(1), "smallest radius");
    const Curve curve(spec);
    const double reach = std::min(tolerance, Box::around(spec.points).size() / 20);
    const double end = options.smallestRadius ? 0.5 : 1;
    Faired result =
        options.onlyEases ? Faired{spec} : evenedOut(spec, curve, reach, options.only, stageOf(progress, 0, end));
    if (const std::optional<double> radius = options.smallestRadius) {
        const Leeway leeway{spec.points, tolerance, movableSites(spec, curve, Track(spec, curve, reach), options.only)};
        easeToward(*radius, result, spec, leeway, stageOf(progress, end, 1));
    }
    if (result.spec == spec && result.notes.empty())
        result.notes = {options.onlyEases
                            ? "No bend is tighter than the smallest radius, so the curve is unchanged."
                            : "Nothing fairer was found within this tolerance, so the curve is unchanged."};
    return result;
}

CurveSpec fair(const CurveSpec& spec, double tolerance, std::span<const std::size_t> only, const Progress& progress)
{
    return fairCurve(spec, tolerance, {only}, progress).spec;
}

} // namespace batten
