#include "ui/commands/relation_commands.h"

#include "ui/canvas/picking.h"
#include "ui/widgets/forms.h"

namespace batten {
namespace {

struct RelationCommands {
    Q_DECLARE_TR_FUNCTIONS(RelationCommands)
};

/// A half keeps the match of the end that does not become its middle.
Relations relationsOfWhole(const Relations& ofHalf, const CurveSpec& half, const SymmetricCurve& whole)
{
    Relations relations{whole.symmetry};
    for (const Side side : bothSides) {
        if (!whole.spec.settings.closed && !relations.matchAt(Side::Start) &&
            whole.spec.points[pointAt(side, whole.spec)] == half.points[pointAt(side, half)])
            relations.matchAt(side) = ofHalf.matchAt(side);
    }
    return relations;
}

std::optional<CurveSpec> offeredSpec(const Document& document, CurveEnd end)
{
    const std::optional<EndMatch>& match = document.relations(end.curve).matchAt(end.side);
    const CurveSpec& spec = document.spec(end.curve);
    const CurveSpec offered = match ? withRoomToMatch(spec, end.side, match->continuity) : spec;
    return offered == spec ? std::nullopt : std::optional(offered);
}

} // namespace

void makeSelectionSymmetric(Workspace& workspace, const MirrorLine& axis, double reach)
{
    const std::vector<CurveId> ids = workspace.selection().editableCurves();
    QStringList notes;
    const bool done = workspace.edit(RelationCommands::tr("Make Symmetric"), [&](Edit& edit) {
        for (const CurveId id : ids) {
            const CurveSpec half = edit.document().spec(id);
            const SymmetricCurve whole = madeSymmetric(half, axis, reach);
            const auto isKept = [&](Vec2 point) { return std::abs(axis.sideOf(point)) <= reach; };
            const auto onEachSide = std::ranges::count_if(whole.spec.points, std::not_fn(isKept)) / 2;
            if (std::ranges::count_if(half.points, std::not_fn(isKept)) > onEachSide &&
                whole.spec.points != half.points)
                notes.append(
                    RelationCommands::tr("%1 lay on both sides of the line. The side with more points was mirrored.")
                        .arg(edit.document().appearance(id).name));
            const Relations relations = relationsOfWhole(edit.document().relations(id), half, whole);
            if (relations.sources().size() < edit.document().relations(id).sources().size())
                notes.append(RelationCommands::tr("%1 is symmetric now, and no longer follows the curve that it did.")
                                 .arg(edit.document().appearance(id).name));
            edit.setSpec(id, whole.spec, relations);
        }
    });
    if (done) {
        workspace.selection().selectCurves(ids);
        workspace.notify(notes);
    }
}

void addMirroredCopies(Workspace& workspace, const MirrorLine& axis)
{
    std::vector<DrawnCurve> copies = workspace.document().drawing(workspace.selection().editableCurves()).curves;
    try {
        for (DrawnCurve& copy : copies) {
            copy = transformed(std::move(copy), axis.reflection());
            copy.appearance.name = RelationCommands::tr("%1, mirrored").arg(copy.appearance.name);
        }
    } catch (const Error& error) {
        workspace.notify({messageOf(error)});
        return;
    }
    workspace.addCurves(RelationCommands::tr("Mirrored Copy"), std::move(copies));
}

void releaseSelection(Workspace& workspace)
{
    workspace.edit(RelationCommands::tr("Release"), [&](Edit& edit) {
        for (const CurveId id : workspace.selection().editableCurves())
            edit.setRelations(id, {});
    });
}

std::optional<CurveEnd> selectedEnd(const Workspace& workspace)
{
    const Document& document = workspace.document();
    const std::optional<CurveId> id = workspace.selection().current();
    if (!id || !document.contains(*id) || workspace.selection().points().size() != 1)
        return std::nullopt;
    const CurveSpec& spec = document.spec(*id);
    for (const Side side : bothSides) {
        if (workspace.selection().onlyPoint() == pointAt(side, spec) && !spec.settings.closed &&
            document.isEditable(*id))
            return CurveEnd{*id, side};
    }
    return std::nullopt;
}

std::optional<Anchor> anchorFor(const Document& document, CurveEnd end, Reach reach)
{
    if (const std::optional<EndMatch>& match = document.relations(end.curve).matchAt(end.side))
        return match->anchor;
    const Curve* own = document.solved(end.curve).curve();
    const CurveSpec& spec = document.spec(end.curve);
    if (!own || spec.settings.closed || !document.hasOwnPoints(end.curve))
        return std::nullopt;
    const auto isOther = [&](CurveId id) {
        return id != end.curve && document.look(id).visible &&
               std::ranges::count(document.relations(id).sources(), end.curve) == 0;
    };
    const std::optional<Hit> hit = nearestOnCurve(document, spec.points[pointAt(end.side, spec)], reach, isOther);
    if (!hit)
        return std::nullopt;
    return Anchor::at(hit->curve, document.spec(hit->curve), *document.solved(hit->curve).curve(), hit->t,
                      poseInto(*own, end.side).direction, reach.radius / std::max(reach.stretch, 1.0));
}

void matchEnd(Workspace& workspace, CurveEnd end, const Anchor& anchor, std::optional<Continuity> continuity)
{
    workspace.edit(continuity ? RelationCommands::tr("Match End") : RelationCommands::tr("Release"), [&](Edit& edit) {
        Relations relations = edit.document().relations(end.curve);
        std::optional<EndMatch>& match = relations.matchAt(end.side);
        const EndMatch old = match.value_or(EndMatch{anchor, Continuity::Position});
        match = continuity ? std::optional(EndMatch{anchor, *continuity, old.fullness}) : std::nullopt;
        edit.setRelations(end.curve, relations);
        if (continuity == Continuity::Position && old.continuity != Continuity::Position) { // The end is free again.
            Settings settings = edit.document().spec(end.curve).settings;
            conditionsAt(settings, end.side).clear();
            edit.setSettings(end.curve, std::move(settings));
        }
    });
}

QString offerFor(const Document& document, CurveEnd end)
{
    const std::optional<CurveSpec> offered = offeredSpec(document, end);
    if (!offered)
        return {};
    const Settings& settings = offered->settings;
    if (settings.method == document.spec(end.curve).settings.method &&
        settings.degree == document.spec(end.curve).settings.degree)
        return RelationCommands::tr("Make the End Span Free");
    const QString title = translatedFromLibrary(infoOf(settings.method).title);
    return infoOf(settings.method).option("degree")
               ? RelationCommands::tr("Use %1, Degree %2").arg(title).arg(settings.degree)
               : RelationCommands::tr("Use %1").arg(title);
}

void takeOffer(Workspace& workspace, CurveEnd end)
{
    workspace.edit(RelationCommands::tr("Change Method"), [&](Edit& edit) {
        if (const std::optional<CurveSpec> offered = offeredSpec(edit.document(), end))
            edit.setSpec(end.curve, *offered);
    });
}

DrawnCurve blendOf(const Document& document, const std::array<Anchor, 2>& anchors, Continuity continuity)
{
    const auto poseOf = [&](const Anchor& anchor) {
        return anchor.poseOn(document.spec(anchor.curve), *document.solved(anchor.curve).curve());
    };
    const Pose from = poseOf(anchors[0]);
    const Pose to = poseOf(anchors[1]);
    if (from.position == to.position)
        fail(RelationCommands::tr(
            "These ends meet already, so there is no room for a blend. Match one to the other instead."));
    return {.spec = blendBetween(from, to, continuity),
            .relations = {.ends = {EndMatch{anchors[0], continuity, roundFullness(from, to.position)},
                                   EndMatch{anchors[1], continuity, roundFullness(to, from.position)}}}};
}

void addBlend(Workspace& workspace, const std::array<Anchor, 2>& anchors, Continuity continuity)
{
    CurveId id{};
    const bool done = workspace.edit(RelationCommands::tr("Blend"), [&](Edit& edit) {
        DrawnCurve blend = blendOf(edit.document(), anchors, continuity);
        blend.appearance = workspace.newAppearance(RelationCommands::tr("Blend"));
        id = edit.addCurve(std::move(blend));
    });
    if (done)
        workspace.selection().selectCurves({id});
}

} // namespace batten
