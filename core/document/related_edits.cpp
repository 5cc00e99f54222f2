// The parts of an Edit that deal with a curve which has relations of its own.

#include "document/document.h"

namespace batten {
namespace {

struct RelatedEdits {
    Q_DECLARE_TR_FUNCTIONS(Relations)
};

/// The moves, with those of the twins. A point on the axis stays on it, and twins that both move meet midway.
std::map<std::size_t, Vec2> withTwins(const std::map<std::size_t, Vec2>& moves, const CurveSpec& spec,
                                      const Symmetry& symmetry)
{
    std::map<std::size_t, Vec2> all;
    for (const auto& [point, position] : moves) {
        const std::size_t twin = symmetry.twinOf(spec, point);
        const auto other = moves.find(twin);
        if (twin == point) {
            all[point] = symmetry.axis.footOf(position);
        } else if (!all.contains(point)) {
            all[point] = other == moves.end() ? position : (position + symmetry.axis.imageOf(other->second)) / 2;
            all[twin] = symmetry.axis.imageOf(all[point]);
        }
    }
    return all;
}

/// The matches of `old` for the ends of `spec`. One whose point is no longer an end is lost.
decltype(Relations::ends) matchesAfter(const Relations& relations, const CurveSpec& old, const CurveSpec& spec)
{
    Relations next;
    for (const Side side : bothSides) {
        if (!relations.matchAt(side) || spec.settings.closed || spec.points.size() < 2)
            continue;
        const Side other = side == Side::Start ? Side::End : Side::Start;
        const Vec2 end = old.points[pointAt(side, old)];
        const bool hasStayed = spec.points[pointAt(side, spec)] == end;
        if (!hasStayed && spec.points[pointAt(other, spec)] == end &&
            spec.points[pointAt(side, spec)] == old.points[pointAt(other, old)])
            next.matchAt(other) = relations.matchAt(side);
        else if (hasStayed || std::ranges::find(spec.points, end) == spec.points.end())
            next.matchAt(side) = relations.matchAt(side);
    }
    return next.ends;
}

} // namespace

void Edit::note(CurveId id, const QString& text)
{
    if (const QString line = text.arg(m_document.appearance(id).name); !m_document.m_notes.contains(line))
        m_document.m_notes.append(line);
}

void Edit::moveRelatedPoints(CurveId id, std::vector<std::size_t> indices, std::vector<Vec2> positions)
{
    const CurveSpec& spec = m_document.spec(id);
    const Relations relations = m_document.relations(id);
    if (relations.offset) {
        m_touched[id].hasSlid = {true, true};
        return;
    }
    const bool isWhole = indices.size() == spec.points.size();
    if (isWhole && relations.symmetry) {
        changeIfRelated(id, [&](CurveSpec& moved) { moved.points = positions; });
        return;
    }
    std::map<std::size_t, Vec2> moves;
    for (std::size_t i = 0; i < indices.size(); ++i)
        moves.emplace_hint(moves.end(), indices[i], positions[i]);
    if (relations.symmetry)
        moves = withTwins(moves, spec, *relations.symmetry);
    indices.clear();
    positions.clear();
    for (const auto& [point, position] : moves) {
        indices.push_back(point);
        positions.push_back(position);
    }
    putPoints(id, std::move(indices), std::move(positions));

    for (const Side side : bothSides) {
        const std::optional<EndMatch>& match = relations.matchAt(side);
        const auto moved = moves.find(pointAt(side, spec));
        if (!match || moved == moves.end() || isWhole || m_isFollowing || !m_document.contains(match->anchor.curve))
            continue;
        const Anchor& anchor = match->anchor;
        if (!anchor.end)
            m_touched[id].hasSlid[side == Side::Start ? 0 : 1] = true;
        else if (m_document.isEditable(anchor.curve) && !m_document.spec(anchor.curve).points.empty())
            movePoints(anchor.curve, {pointAt(*anchor.end, m_document.spec(anchor.curve))}, {moved->second});
    }
}

void Edit::setRelatedSpec(CurveId id, CurveSpec spec, bool mirrorsEdit)
{
    const CurveSpec& old = m_document.spec(id);
    if (spec == old)
        return;
    Relations relations = m_document.relations(id);
    if (relations.symmetry) {
        std::optional<SymmetricCurve> kept = keptSymmetric(old, *relations.symmetry, spec);
        if (kept && (mirrorsEdit || haveSamePoints(kept->spec, spec))) {
            spec = std::move(kept->spec);
            relations.symmetry = kept->symmetry;
        } else {
            relations.symmetry.reset();
            relations.symmetryProblem.clear();
            note(id, RelatedEdits::tr("%1 is no longer symmetric."));
        }
    }
    const auto ends = matchesAfter(relations, old, spec);
    if (std::count(ends.begin(), ends.end(), std::nullopt) >
        std::count(relations.ends.begin(), relations.ends.end(), std::nullopt))
        note(id, RelatedEdits::tr("%1 has lost the end that was matched."));
    relations.ends = ends;
    m_touched[id].isRewritten = true;
    setSpec(id, spec, std::move(relations));
}

} // namespace batten
