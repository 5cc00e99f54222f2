#include "document/relations.h"

#include "document/text.h"

#include <batten/spans.h>

namespace batten {
namespace {

struct RelationRules {
    Q_DECLARE_TR_FUNCTIONS(Relations)
};

bool isLength(double value)
{
    return value > 0 && value <= largestCoordinate;
}

} // namespace

Anchor Anchor::at(CurveId id, const CurveSpec& spec, const Curve& curve, double t, Vec2 heading, double reach)
{
    const auto gapTo = [&](Side side) { return distance(poseInto(curve, side).position, curve(t)); };
    const Side nearer = gapTo(Side::Start) < gapTo(Side::End) ? Side::Start : Side::End;
    if (!isLoop(spec.settings) && gapTo(nearer) <= reach)
        return {id, nearer};
    const Place place = curve.sites().locate(t);
    const double share = std::clamp(place.u, 0.0, 1.0);
    return {id, {}, spanAt(spec, curve, t), share, dot(poseAt(curve, {place.span, share}).direction, heading) < 0};
}

Pose Anchor::poseOn(const CurveSpec& spec, const Curve& solved) const
{
    if (end)
        return poseInto(solved, *end).reversed();
    const std::size_t site = solved.siteOf(std::min(span, spec.points.size() - 1));
    const std::size_t count = solved.sites().spanCount();
    const Pose pose = poseAt(solved, site < count ? Place{site, share} : Place{count - 1, 1});
    return isBackward ? pose.reversed() : pose;
}

std::vector<CurveId> Relations::sources() const
{
    std::vector<CurveId> ids;
    for (const std::optional<EndMatch>& match : ends) {
        if (match && (ids.empty() || ids[0] != match->anchor.curve))
            ids.push_back(match->anchor.curve);
    }
    if (offset)
        ids.push_back(offset->source);
    return ids;
}

QString Relations::problem() const
{
    for (const std::optional<EndMatch>& match : ends) {
        if (match && !match->problem.isEmpty())
            return match->problem;
    }
    return offset ? offset->problem : symmetryProblem;
}

void Relations::renameSources(const std::function<std::optional<CurveId>(CurveId)>& newId)
{
    for (std::optional<EndMatch>& match : ends) {
        if (const std::optional<CurveId> id = match ? newId(match->anchor.curve) : std::nullopt; id && match)
            match->anchor.curve = *id;
        else
            match.reset();
    }
    if (const std::optional<CurveId> id = offset ? newId(offset->source) : std::nullopt; id && offset)
        offset->source = *id;
    else
        offset.reset();
}

void requireSound(const Relations& relations, const CurveSpec& spec)
{
    const auto& [symmetry, unused, ends, offset] = relations;
    if (offset && (symmetry || ends[0] || ends[1]))
        fail(RelationRules::tr("A live offset can follow nothing but its source. Release it first."));
    if (offset && !(isLength(std::abs(offset->distance)) && isLength(offset->tolerance.value_or(1))))
        fail(RelationRules::tr(
            "The distance and the tolerance of an offset must not be 0, nor past the limit of 1e100."));
    if (symmetry && ends[0] && ends[1])
        fail(RelationRules::tr("A symmetric curve can be matched at one end only: the other is its mirror image."));
    if (symmetry && !(isWithinLimit(symmetry->axis.through) && std::abs(norm(symmetry->axis.direction) - 1) < 1e-9))
        fail(RelationRules::tr("The mirror line is past the limit of 1e100."));
    if (symmetry && symmetry->twinOfFirst >= spec.points.size())
        fail(RelationRules::tr("The twin of the first point is no point of the curve."));
    for (const std::optional<EndMatch>& match : ends) {
        if (match && (spec.settings.closed || spec.points.size() < 2))
            fail(RelationRules::tr("Only an open curve of two points or more has an end to match."));
        if (match && !(match->fullness >= leastFullness && match->fullness <= mostFullness))
            fail(RelationRules::tr("A fullness must be from 0.01 to 100."));
        if (match && !(match->anchor.share >= 0 && match->anchor.share <= 1))
            fail(RelationRules::tr("The share of the span at which an end is matched must be from 0 to 1."));
    }
}

} // namespace batten
