#include "document/following.h"

#include "document/text.h"

#include <batten/renumbering.h>

namespace batten {
namespace {

constexpr std::size_t pointsFeltAtAnEnd = 24; ///< More than the knots of any degree reach.

/// Whether two numbers of about that size differ by more than rounding.
bool differs(Vec2 a, Vec2 b, double size)
{
    return distance(a, b) > 1e-12 * size + 1e-15 * norm(a);
}

bool differ(const std::vector<EndCondition>& a, const std::vector<EndCondition>& b)
{
    return !std::ranges::equal(a, b, [](const EndCondition& x, const EndCondition& y) {
        return x.kind == y.kind && x.order == y.order && !differs(x.value, y.value, norm(x.value)) &&
               std::abs(x.degrees - y.degrees) < 1e-11;
    });
}

/// The two ends of a `control` curve must not steer the same points. The start goes first.
Continuity roomAt(Side side, const CurveSpec& spec, const Relations& relations)
{
    std::size_t inner = spec.points.size() - 2;
    if (relations.symmetry)
        inner /= 2;
    else if (const std::optional<EndMatch>& start = relations.matchAt(Side::Start); start && side == Side::End)
        inner -= std::min(inner, static_cast<std::size_t>(start->continuity));
    return infoOf(spec.settings.method).isSteered && inner < 2 ? static_cast<Continuity>(inner) : Continuity::Curvature;
}

} // namespace

Following::Following(Edit& edit, bool mayLag) : m_edit(edit), m_document(edit.m_document), m_mayLag(mayLag)
{
    m_edit.m_isFollowing = true;
}

void Following::touchAll(Edit& edit)
{
    for (const CurveId id : edit.document().relatedIds())
        edit.m_touched.try_emplace(id);
}

const Edit::Touch* Following::touchOf(CurveId id) const
{
    const auto found = m_edit.m_touched.find(id);
    return found == m_edit.m_touched.end() ? nullptr : &found->second;
}

std::vector<CurveId> Following::sourcesFirst() const
{
    const std::set<CurveId>& related = m_document.relatedIds();
    std::map<CurveId, std::size_t> waiting; // For how many of its sources.
    std::multimap<CurveId, CurveId> followers;
    std::vector<CurveId> order;
    for (const CurveId id : related) {
        for (const CurveId source : m_document.relations(id).sources()) {
            if (related.contains(source)) {
                ++waiting[id];
                followers.emplace(source, id);
            }
        }
        if (!waiting.contains(id))
            order.push_back(id);
    }
    for (std::size_t i = 0; i < order.size(); ++i) {
        for (auto [next, end] = followers.equal_range(order[i]); next != end; ++next) {
            if (--waiting[next->second] == 0) {
                waiting.erase(next->second);
                order.push_back(next->second);
            }
        }
    }
    if (!waiting.empty())
        refuseCycle(waiting);
    return order;
}

void Following::refuseCycle(const std::map<CurveId, std::size_t>& waiting) const
{
    std::vector<CurveId> way{waiting.begin()->first};
    for (std::set<CurveId> seen; seen.insert(way.back()).second;) {
        const std::vector<CurveId> sources = m_document.relations(way.back()).sources();
        way.push_back(*std::ranges::find_if(sources, [&](CurveId source) { return waiting.contains(source); }));
    }
    QStringList names;
    for (auto id = std::ranges::find(way, way.back()); id != way.end(); ++id)
        names.append(m_document.appearance(*id).name);
    fail(tr("Curves cannot follow each other in a cycle: %1 would follow %2.")
             .arg(names[0], names.mid(1).join(tr(", which follows "))));
}

void Following::adoptOrphans()
{
    for (const Edit::Orphan& orphan : m_edit.m_orphans) {
        bool isAdopted = false;
        for (const auto& [id, touch] : m_edit.m_touched) {
            for (const Side side : bothSides) {
                if (isAdopted || !touch.isNew || !m_document.contains(id) || !m_document.hasOwnPoints(id))
                    continue;
                const CurveSpec& spec = m_document.spec(id);
                Relations relations = m_document.relations(id);
                isAdopted = !spec.settings.closed && spec.points.size() > 1 && !relations.symmetry &&
                            !relations.matchAt(side) && spec.points[pointAt(side, spec)] == orphan.end;
                if (isAdopted) {
                    relations.matchAt(side) = orphan.match;
                    m_edit.setRelations(id, std::move(relations));
                }
            }
        }
        if (!isAdopted && m_document.contains(orphan.curve))
            m_edit.note(orphan.curve, tr("%1 has lost the end that was matched."));
    }
}

void Following::run()
{
    adoptOrphans();
    if (m_document.relatedIds().empty() || m_edit.m_touched.empty())
        return;
    m_document.m_offsets.startFrame();
    std::set<CurveId> waiting; // Offsets that lag, and their followers, which must not meet a stale shape.
    for (const CurveId id : sourcesFirst()) {
        Relations relations = m_document.relations(id);
        const std::vector<CurveId> sources = relations.sources();
        if (!touchOf(id) && std::ranges::none_of(sources, [&](CurveId source) { return touchOf(source) != nullptr; }))
            continue;
        if (std::ranges::any_of(sources, [&](CurveId source) { return waiting.contains(source); })) {
            waiting.insert(id);
            continue;
        }
        if (!std::ranges::all_of(sources, [&](CurveId source) { return m_document.contains(source); }))
            m_edit.note(id, tr("%1 has lost the curve that it followed, and keeps its shape."));
        relations.renameSources(
            [&](CurveId source) { return m_document.contains(source) ? std::optional(source) : std::nullopt; });
        if (m_document.spec(id).settings.closed)
            relations.ends = {};
        m_edit.setRelations(id, relations);

        followOffset(id, relations);
        if (m_document.m_offsets.isLagging(id))
            waiting.insert(id);
        followMatches(id, relations);
        relations.symmetry = m_document.relations(id).symmetry;
        const Curve* curve = relations.symmetry ? m_document.solveNow(id).curve() : nullptr;
        relations.symmetryProblem =
            curve && relations.symmetry && !hasSymmetricShape(m_document.spec(id), *curve, *relations.symmetry)
                ? tr("The points are symmetric, but with these settings the curve is not. A cubic spline would be.")
                : QString();
        m_edit.setRelations(id, std::move(relations));
    }
}

double Following::sideOf(CurveId id, CurveId source)
{
    const SolvedCurve& solved = m_document.solveNow(source);
    const std::vector<Vec2>& points = m_document.spec(id).points;
    const std::optional<PathView> path = solved.path();
    const Vec2 point = points.empty() ? Vec2{} : points[points.size() / 2];
    const std::optional<NearestPoint> nearest = path ? solved.spanTree().nearest(*path, point, HUGE_VAL) : std::nullopt;
    return nearest && path ? cross(path->spline().derivative(nearest->place, 1), point - nearest->position) : 0;
}

void Following::followOffset(CurveId id, Relations& relations)
{
    if (!relations.offset)
        return;
    LiveOffset& offset = *relations.offset;
    const Edit::Touch own = touchOf(id) ? *touchOf(id) : Edit::Touch();
    const Edit::Touch* ofSource = touchOf(offset.source);
    if (own.hasSlid[0] && !ofSource)
        m_edit.note(
            id, tr("%1 follows another curve, so it cannot be moved alone. Curve → Relations → Release sets it free."));
    // A turn or a change of scale that is done to both leaves the count of points alone; a cut or a fillet does not.
    if (own.isRewritten && (!ofSource || own.isRenumbered)) {
        m_edit.note(id, tr("%1 was changed, so it is no longer a live offset."));
        relations.offset.reset();
        return;
    }
    if (own.isNew && !ofSource) // It has just been worked out.
        return;
    const CurveSpec& source = m_document.spec(offset.source);
    if (!isLoop(source.settings) && !own.isNew && (own.isRewritten || (ofSource && ofSource->isRenumbered))) {
        if (const double side = sideOf(id, offset.source); side != 0) // It was reversed or mirrored, perhaps.
            offset.distance = std::copysign(offset.distance, side);
    }
    if (const OffsetCache::Shape* shape = m_document.m_offsets.shapeOf(id, source, offset, m_mayLag)) {
        offset.problem = shape->problem;
        if (shape->spec && *shape->spec != m_document.spec(id)) {
            m_edit.putSpec(id, *shape->spec);
            m_edit.m_touched[id].isRenumbered = true; // Even as many points are other ones.
        }
    }
}

Anchor Following::anchorAnew(CurveId id, Side side, const Anchor& old, bool hasSlid)
{
    const Curve* own = m_document.solveNow(id).curve();
    const Vec2 end = m_document.spec(id).points[pointAt(side, m_document.spec(id))];
    std::optional<Anchor> best;
    double least = HUGE_VAL;
    const auto consider = [&](CurveId source, bool mustTouch) {
        const SolvedCurve& solved = m_document.solveNow(source);
        const std::optional<PathView> path = solved.path();
        const std::optional<NearestPoint> nearest =
            path ? solved.spanTree().nearest(*path, end, HUGE_VAL) : std::nullopt;
        const double rounding = 2e-6 * solved.looseBounds().size();
        if (!nearest || !(nearest->distance < least - rounding) || (mustTouch && nearest->distance > rounding))
            return;
        const Curve& curve = *solved.curve();
        const Vec2 heading =
            hasSlid || !own ? old.poseOn(m_document.spec(source), curve).direction : poseInto(*own, side).direction;
        const double t = curve.spline().breaks().parameterAt(solved.placeOnCurve(nearest->place));
        best = Anchor::at(source, m_document.spec(source), curve, t, heading, hasSlid ? -1 : rounding);
        if (!old.end &&
            dot(best->poseOn(m_document.spec(source), curve).direction, heading) < 0) // It runs back along it.
            best = Anchor::at(source, m_document.spec(source), curve, t, heading, -1);
        best->isBackward = hasSlid ? old.isBackward : best->isBackward;
        least = nearest->distance <= rounding ? 0 : nearest->distance;
    };
    consider(old.curve, false);
    for (const auto& [other, touch] : m_edit.m_touched) { // The place may now be on a piece that was cut off.
        if (touch.isNew && !hasSlid && least > 0 && m_document.contains(other) &&
            m_document.relations(other).sources().empty())
            consider(other, true);
    }
    const bool keepsItsEnd = old.end && least > 0 && !isLoop(m_document.spec(old.curve).settings);
    return keepsItsEnd ? old : best.value_or(old);
}

void Following::followMatches(CurveId id, Relations& relations)
{
    const auto forEach = [&](const auto& work) {
        for (const Side side : bothSides) {
            if (std::optional<EndMatch>& match = relations.matchAt(side))
                work(side, *match);
        }
    };
    const auto meet = [&](Side side, EndMatch& match) { match.problem = tryToMeet(id, side, match); };
    const Edit::Touch own = touchOf(id) ? *touchOf(id) : Edit::Touch();
    forEach([&](Side side, EndMatch& match) {
        const bool hasSlid = own.hasSlid[side == Side::Start ? 0 : 1];
        const Edit::Touch* ofSource = touchOf(match.anchor.curve);
        if (hasSlid || (ofSource && ofSource->isRenumbered && !own.isNew))
            match.anchor = anchorAnew(id, side, match.anchor, hasSlid);
        if (match.anchor.span >=
            m_document.spec(match.anchor.curve).points.size()) // Its source has lost its shape too.
            match.anchor.span = 0;
    });
    // Where the other end moves too, the length of a handle depends on that.
    const int rounds = relations.symmetry || (relations.ends[0] && relations.ends[1]) ? 4 : 1;
    std::optional<std::size_t> changes;
    for (int round = 0;
         round < rounds && std::exchange(changes, m_document.m_preview.size()) != m_document.m_preview.size(); ++round)
        forEach(meet);
    forEach([&](Side side, EndMatch& match) {
        if (match.problem.isEmpty())
            match.problem = problemOf(id, side, match);
    });
}

QString Following::tryToMeet(CurveId id, Side side, const EndMatch& match)
{
    try {
        const Curve* source = m_document.solveNow(match.anchor.curve).curve();
        if (!source)
            fail(tr("The curve that it is matched to has no shape."));
        if (match.anchor.end && isLoop(m_document.spec(match.anchor.curve).settings))
            fail(tr("The curve that it is matched to is closed, and has no end."));
        meetPose(id, side, match.anchor.poseOn(m_document.spec(match.anchor.curve), *source), match);
    } catch (const Error& error) {
        return tr("This end keeps its last place. %1").arg(messageOf(error));
    }
    return {};
}

// Only the points near the end take part, so that this costs the same on a curve of any length.
void Following::meetPose(CurveId id, Side side, const Pose& pose, const EndMatch& match)
{
    const CurveSpec& spec = m_document.spec(id);
    const std::size_t count = std::min(spec.points.size(), pointsFeltAtAnEnd);
    const std::size_t first = side == Side::Start ? 0 : spec.points.size() - count;
    CurveSpec old = pointsFrom(spec, first, count);
    old.settings = spec.settings;
    const Continuity continuity = std::min(match.continuity, roomAt(side, spec, m_document.relations(id)));
    const CurveSpec met = withEndMatched(old, side, pose, continuity, match.fullness);
    if (m_document.solveNow(id).curve())
        std::ignore = Curve(met); // It throws rather than lose its shape.

    const double size = Box::around(old.points).size();
    std::vector<std::size_t> indices;
    std::vector<Vec2> positions;
    for (std::size_t i = 0; i < count; ++i) {
        if (differs(met.points[i], old.points[i], size)) {
            indices.push_back(first + i);
            positions.push_back(met.points[i]);
        }
    }
    if (!indices.empty())
        m_edit.movePoints(id, std::move(indices), std::move(positions));
    for (const auto& [span, bulge] : met.bulges) {
        if (std::abs(bulge - old.bulges[span]) > 1e-12 * std::abs(bulge))
            m_edit.setBulge(id, first + span, bulge);
    }
    if (met.settings.degree != old.settings.degree || differ(met.settings.start, old.settings.start) ||
        differ(met.settings.end, old.settings.end))
        m_edit.setSettings(id, met.settings);
}

QString Following::problemOf(CurveId id, Side side, const EndMatch& match)
{
    const CurveSpec& spec = m_document.spec(id);
    const SolvedCurve& solved = m_document.solveNow(id);
    const Curve* source = m_document.solveNow(match.anchor.curve).curve();
    if (!solved.curve() || !source)
        return tr("The curve has no shape to match.");
    const Pose wanted = match.anchor.poseOn(m_document.spec(match.anchor.curve), *source);
    const double chord =
        distance(spec.points[pointAt(side, spec)], spec.points[side == Side::Start ? 1 : spec.points.size() - 2]);
    const double size = chord > 0 ? chord : solved.looseBounds().size();
    const double tolerance = (1e-8 + 1e-13 * norm(wanted.position) / size) * (1 + std::abs(wanted.curvature) * size);
    const std::optional<Continuity> reached =
        Mismatch::between(wanted, poseInto(*solved.curve(), side)).continuity(size, tolerance);
    if (reached && *reached >= match.continuity)
        return {};
    const QString what = !reached ? tr("position") : reached == Continuity::Position ? tr("tangent") : tr("curvature");
    if (spec.bulges.contains(side == Side::Start ? 0 : spec.points.size() - 2))
        return tr("A line or an arc at this end cannot match the %1.").arg(what);
    return tr("With these settings, the method %1 cannot match the %2.")
        .arg(toQString(infoOf(spec.settings.method).name), what);
}

QStringList meetRelations(Drawing& drawing, const std::function<CurveSpec(const DrawnCurve&)>& change)
{
    std::set<CurveId> involved;
    const std::vector<CurveId> ids = lastingIds(drawing);
    for (std::size_t i = 0; i < ids.size(); ++i) {
        const Relations& relations = drawing.curves[i].relations;
        std::ranges::copy(relations.sources(), std::inserter(involved, involved.end()));
        if (!relations.isEmpty())
            involved.insert(drawing.curves[i].id = ids[i]);
    }
    Drawing part{.unit = drawing.unit};
    std::map<CurveId, CurveSpec> changed;
    for (DrawnCurve& curve : drawing.curves) {
        if (involved.contains(curve.id))
            part.curves.push_back(curve);
        if (change && !curve.relations.offset)
            (involved.contains(curve.id) ? changed[curve.id] : curve.spec) = change(curve);
    }
    if (part.curves.empty())
        return {};

    Document document;
    QStringList notes;
    QObject::connect(&document, &Document::noted, [&](const QStringList& lines) { notes += lines; });
    document.reset(SolvedDrawing(std::move(part)));
    document.edit({}, [&](Edit& edit) {
        for (const auto& [id, spec] : changed)
            edit.setSpec(id, spec);
        Following::touchAll(edit);
    });
    for (DrawnCurve& curve : drawing.curves) {
        if (!document.contains(curve.id))
            continue;
        curve.spec = document.spec(curve.id);
        curve.relations = document.relations(curve.id);
        if (const QString problem = curve.relations.problem(); !problem.isEmpty())
            notes.append(curve.appearance.name + ": " + problem);
    }
    return notes;
}

} // namespace batten
