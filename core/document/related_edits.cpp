// The parts of an Edit that deal with a curve which has relations of its own.

#include "document/document.h"

#include <batten/spans.h>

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

/// Which end of `spec` has the match that was at `side` of `old`, if any. It `mayMove` with its point.
std::optional<Side> sideAfter(Side side, const CurveSpec& old, const CurveSpec& spec, bool mayMove)
{
    if (spec.settings.closed || spec.points.size() < 2)
        return std::nullopt;
    const Side other = side == Side::Start ? Side::End : Side::Start;
    const Vec2 end = old.points[pointAt(side, old)];
    if (spec.points[pointAt(side, spec)] == end)
        return side;
    if (spec.points[pointAt(other, spec)] == end && spec.points[pointAt(side, spec)] == old.points[pointAt(other, old)])
        return other;
    const bool hasMoved = spec.points.size() == old.points.size() && std::ranges::count(spec.points, end) == 0;
    return mayMove && hasMoved ? std::optional(side) : std::nullopt;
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
        if (!isWhole && relations.matchAt(side) && moves.contains(pointAt(side, spec)))
            dragMatchedEnd(id, side);
    }
}

void Edit::dragMatchedEnd(CurveId id, Side side)
{
    const Anchor anchor = m_document.relations(id).matchAt(side).value_or(EndMatch()).anchor;
    if (m_isFollowing || !m_document.contains(anchor.curve))
        return;
    const CurveSpec& source = m_document.spec(anchor.curve);
    if (!anchor.end)
        m_touched[id].hasSlid[side == Side::Start ? 0 : 1] = true;
    else if (m_document.isEditable(anchor.curve) && !source.points.empty())
        movePoints(anchor.curve, {pointAt(*anchor.end, source)},
                   {m_document.spec(id).points[pointAt(side, m_document.spec(id))]});
}

void Edit::transform(std::span<const CurveId> ids, const Affine& map)
{
    for (const CurveId id : ids) {
        const CurveSpec& spec = m_document.spec(id);
        const Relations& old = m_document.relations(id);
        if (old.offset && std::ranges::count(ids, old.offset->source) == 0) {
            m_touched[id].hasSlid = {true, true};
            continue;
        }
        DrawnCurve mapped = transformed(DrawnCurve{.spec = spec, .relations = old}, map);
        std::optional<Symmetry>& symmetry = mapped.relations.symmetry;
        if (!map.isSimilarity()) {
            mapped.relations.offset = old.offset;
            if (const auto kept = symmetry ? keptSymmetric(mapped.spec, *symmetry, mapped.spec) : std::nullopt;
                kept && haveSamePoints(kept->spec, mapped.spec))
                symmetry = kept->symmetry;
            else if (std::exchange(symmetry, std::nullopt))
                note(id, RelatedEdits::tr("%1 is no longer symmetric."));
            m_touched[id].isRenumbered = m_touched[id].isRenumbered || (hasArcs(spec) && !old.offset);
        }
        setSpec(id, old.offset && !map.isSimilarity() ? CurveSpec(spec) : mapped.spec, std::move(mapped.relations));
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
    std::vector<Side> dragged;
    const Relations before = relations;
    relations.ends = {};
    for (const Side side : bothSides) {
        const std::optional<EndMatch>& match = before.matchAt(side);
        const std::optional<Side> next = match ? sideAfter(side, old, spec, mirrorsEdit) : std::nullopt;
        if (next)
            relations.matchAt(*next) = match;
        else if (match)
            m_orphans.push_back({id, old.points[pointAt(side, old)], *match});
        if (next && spec.points[pointAt(*next, spec)] != old.points[pointAt(side, old)])
            dragged.push_back(*next);
    }
    m_touched[id].isRewritten = true;
    setSpec(id, spec, std::move(relations));
    for (const Side side : dragged)
        dragMatchedEnd(id, side);
}

} // namespace batten
