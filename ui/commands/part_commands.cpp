#include "ui/commands/part_commands.h"

#include "document/text.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/progress.h"

#include <batten/editing.h>
#include <batten/spans.h>

#include <unordered_set>

namespace batten {
namespace {

struct PartCommands {
    Q_DECLARE_TR_FUNCTIONS(PartCommands)
};

/// Returns whether the work was done. An Error becomes a notice.
bool work(Workspace& workspace, const QString& title, QWidget* window, const std::function<void(const Progress&)>& run)
{
    try {
        return runWithProgress(window, title + u'…', run);
    } catch (const ErrorAt& error) {
        workspace.report({{messageOf(error), error.position()}});
    } catch (const Error& error) {
        workspace.notify({messageOf(error)});
    }
    return false;
}

bool commit(Workspace& workspace, const QString& title, std::span<const CurveId> old, const Drawing& made)
{
    std::vector<CurveId> ids;
    const bool done = workspace.edit(title, [&](Edit& edit) { ids = replaceCurves(edit, old, made); });
    if (done)
        workspace.selection().selectCurves(std::move(ids));
    return done;
}

struct SelectedEnd {
    CurveId curve{};
    Side side = Side::Start;
};

/// None unless just two points are selected, and both are open ends.
std::vector<SelectedEnd> selectedEnds(const Workspace& workspace)
{
    std::vector<SelectedEnd> ends;
    for (const auto& [id, points] : workspace.selection().points()) {
        const CurveSpec& spec = workspace.document().spec(id);
        for (const std::size_t point : points) {
            if (spec.settings.closed || !workspace.document().isEditable(id) ||
                (point > 0 && point + 1 < spec.points.size()))
                return {};
            ends.push_back({id, point == 0 ? Side::Start : Side::End});
        }
    }
    return ends.size() == 2 &&
                   (ends[0].curve != ends[1].curve || workspace.document().spec(ends[0].curve).points.size() > 2)
               ? ends
               : std::vector<SelectedEnd>();
}

void joinTwoEnds(Workspace& workspace, SelectedEnd own, SelectedEnd other)
{
    const Document& document = workspace.document();
    if (document.appearance(own.curve).layer != document.appearance(other.curve).layer) {
        workspace.notify({PartCommands::tr("Only curves of one layer can be joined.")});
        return;
    }
    const CurveSpec second = document.spec(other.curve);
    const QString name = document.appearance(other.curve).name;
    const bool done = workspace.edit(PartCommands::tr("Join"), [&](Edit& edit) {
        if (own.curve != other.curve) {
            const CurveSpec whole = joined(document.spec(own.curve), own.side, second, other.side);
            edit.replaceSpec(own.curve, endsMeet(whole) ? withClosed(whole, true) : whole);
            edit.removeCurve(other.curve);
        } else if (Joining closing =
                       joinEnds({&second, 1}, 2 * Box::around(second.points).size(), weldingGap(document.unit()));
                   !closing.curves.empty()) {
            edit.replaceSpec(own.curve, closing.curves[0].spec);
        }
    });
    if (done && own.curve != other.curve && hasFreeSpans(second) &&
        second.settings.method != document.spec(own.curve).settings.method)
        workspace.notify({PartCommands::tr("%1 had another method, so its shape has changed.").arg(name)});
}

/// A method that is no chain of cubics cannot be cut exactly.
Remarks remarksOnMethods(const Document& document, const Drawing& made)
{
    Remarks remarks;
    for (const DrawnCurve& curve : made.curves) {
        const Curve* old = document.contains(curve.id) ? document.solved(curve.id).curve() : nullptr;
        if (old && !PathView::of(old->spline()) && curve.spec != document.spec(curve.id))
            remarks.push_back({PartCommands::tr("%1 is now a cubic spline, within a millionth of its size.")
                                   .arg(curve.appearance.name)});
    }
    return remarks;
}

/// A laser tells operations by colour, so the holes of a part take its colour, unless a layer says otherwise.
void adoptHoles(Drawing& part, const Appearance& outline)
{
    for (DrawnCurve& curve : part.curves) {
        if (Appearance& own = curve.appearance; own.layer == LayerId{} && isOutline(curve.spec))
            std::tie(own.layer, own.color, own.colorIndex) = std::tie(outline.layer, outline.color, outline.colorIndex);
    }
}

} // namespace

QString joinAdvice(double /*gap*/)
{
    return PartCommands::tr("Part → Join Across Gaps closes it.");
}

Drawing selectedDrawing(const Workspace& workspace)
{
    std::vector<CurveId> ids = workspace.selection().curves();
    std::erase_if(ids, [&](CurveId id) { return !workspace.document().isEditable(id); });
    return workspace.document().drawing(ids);
}

std::vector<CurveId> idsOf(const Drawing& drawing)
{
    std::vector<CurveId> ids(drawing.curves.size());
    std::ranges::transform(drawing.curves, ids.begin(), &DrawnCurve::id);
    return ids;
}

std::vector<CurveId> replaceCurves(Edit& edit, std::span<const CurveId> old, const Drawing& made, bool mirrorsEdits)
{
    std::unordered_set<CurveId> gone(old.begin(), old.end());
    for (const DrawnCurve& curve : made.curves)
        gone.erase(curve.id);
    // From the top, where it is quickest.
    for (std::vector<CurveId> order = edit.document().curveIds(); !order.empty(); order.pop_back()) {
        if (gone.contains(order.back()))
            edit.removeCurve(order.back());
    }
    std::vector<CurveId> ids;
    for (const DrawnCurve& curve : made.curves) {
        if (curve.id != CurveId{}) {
            if (mirrorsEdits)
                edit.setSpec(curve.id, curve.spec);
            else
                edit.replaceSpec(curve.id, curve.spec);
            edit.setAppearance(curve.id, curve.appearance);
        }
        ids.push_back(curve.id != CurveId{} ? curve.id : edit.addCurve({curve.appearance, curve.spec}));
    }
    return ids;
}

std::vector<Vec2> placesLeftBy(const JoinReport& report)
{
    std::vector<Vec2> places = report.branches;
    for (const LooseEnd& end : report.looseEnds)
        places.push_back(end.position);
    return places;
}

void joinSelection(Workspace& workspace, QWidget* window)
{
    if (const std::vector<SelectedEnd> ends = selectedEnds(workspace); !ends.empty()) {
        joinTwoEnds(workspace, ends[0], ends[1]);
        return;
    }
    const QString title = PartCommands::tr("Join");
    Drawing drawing = selectedDrawing(workspace);
    const std::vector<CurveId> old = idsOf(drawing);
    JoinReport report;
    if (!work(workspace, title, window,
              [&](const Progress& progress) { report = joinCurves(drawing, weldingGap(drawing.unit), progress); }))
        return;
    QStringList notes = textsOf(report.remarks) + textsOf(remarksOnMethods(workspace.document(), drawing));
    if (!commit(workspace, title, old, drawing))
        return;
    notes.prepend(report.chains > 0 ? report.summary()
                  : drawing.layers.all().size() > 1
                      ? PartCommands::tr("No two ends of one layer meet, so nothing was joined.")
                      : PartCommands::tr("No two ends meet, so nothing was joined."));
    if (const LooseEnd* gap = report.narrowestGap())
        notes.append(PartCommands::tr("The open ends are ringed. The smallest gap is %1. %2")
                         .arg(shownLength(distance(gap->position, gap->nearest.value_or(Vec2{})), drawing.unit, 3),
                              joinAdvice(0)));
    workspace.notify(notes);
    workspace.analysis().setFlags(placesLeftBy(report));
}

void combineSelection(Workspace& workspace, Combination combination, QWidget* window)
{
    const QString title = QStringList{PartCommands::tr("Union"), PartCommands::tr("Subtract"),
                                      PartCommands::tr("Intersect")}[static_cast<int>(combination)];
    Drawing leftOut = selectedDrawing(workspace);
    Drawing before = takeMaterial(leftOut);
    if (before.curves.empty()) // Then it is the guides or the engraving that are being worked on.
        std::swap(before, leftOut);
    Drawing drawing = before;
    Remarks remarks;
    const auto combine = [&](const Progress& progress) {
        remarks = joinIntoOutlines(drawing, joinAdvice, stageOf(progress, 0, 0.2));
        if (combination != Combination::Union && drawing.curves.size() < 2)
            fail(PartCommands::tr("Select the shape to keep, and then with Shift those to cut it with."));
        if (const DrawnCurve& first = drawing.curves.front();
            combination != Combination::Union && !isOutline(first.spec))
            fail(PartCommands::tr("%1 was selected first, but it is open. %2")
                     .arg(first.appearance.name, joinAdvice(0)));
        std::size_t split = combination == Combination::Union
                                ? drawing.curves.size()
                                : gatherHolesOfFirst(drawing, stageOf(progress, 0.2, 0.4));
        if (combination == Combination::Intersection &&
            split == drawing.curves.size()) // There is nothing else to meet.
            split = 1;
        std::ranges::move(combineLoops(drawing, split, combination, stageOf(progress, 0.4, 1)),
                          std::back_inserter(remarks));
    };
    if (!work(workspace, title, window, combine))
        return;
    if (drawing == before && combination == Combination::Union)
        remarks.push_back({PartCommands::tr(
            "Nothing has changed, as no outlines cross. One that lies inside another is a hole already.")});
    if (combination == Combination::Difference && drawing.curves.size() == 1 && drawing.curves[0] == before.curves[0]) {
        workspace.notify({PartCommands::tr("The other shapes do not overlap %1, which was selected first.")
                              .arg(before.curves[0].appearance.name)});
        return;
    }
    if (!leftOut.curves.empty())
        remarks.push_back({PartCommands::tr("Curves for construction or engraving take no part.")});
    if (combination == Combination::Difference)
        adoptHoles(drawing, before.curves[0].appearance);
    std::ranges::move(remarksOnMethods(workspace.document(), drawing), std::back_inserter(remarks));
    if (commit(workspace, title, idsOf(before), drawing))
        workspace.report(remarks);
}

std::vector<CurveSpec> curvesAround(const Document& document, std::span<const CurveId> ids, bool everywhere)
{
    const std::unordered_set<CurveId> own(ids.begin(), ids.end());
    Box bounds;
    for (const CurveId id : ids)
        bounds.add(document.solved(id).looseBounds());
    std::vector<CurveSpec> others;
    for (const CurveId id : document.curveIds()) {
        if (!own.contains(id) && document.look(id).visible && document.solved(id).curve() &&
            (everywhere || document.solved(id).looseBounds().overlaps(bounds.grown(1e-6 * bounds.size()))))
            others.push_back(document.spec(id));
    }
    return others;
}

std::vector<CurveId> replaceByPieces(Edit& edit, CurveId id, std::span<const CurveSpec> pieces)
{
    Drawing made;
    for (const CurveSpec& piece : pieces) {
        DrawnCurve& curve = made.curves.emplace_back(
            DrawnCurve{edit.document().appearance(id), piece, made.curves.empty() ? id : CurveId{}});
        if (curve.id != id)
            curve.appearance.name += QString(" (%1)").arg(made.curves.size());
    }
    if (pieces.empty())
        edit.removeCurve(id);
    return replaceCurves(edit, {}, made);
}

void splitAtCrossings(Workspace& workspace, QWidget* window)
{
    const QString title = PartCommands::tr("Split at Crossings");
    const std::vector<CurveId> ids = workspace.selection().editableCurves();
    std::vector<CurveSpec> curves(ids.size());
    std::ranges::transform(ids, curves.begin(), [&](CurveId id) { return workspace.document().spec(id); });
    std::ranges::move(curvesAround(workspace.document(), ids), std::back_inserter(curves));
    std::map<CurveId, std::vector<CurveSpec>> pieces;
    const auto cut = [&](const Progress& progress) {
        const std::vector<std::vector<double>> cuts = cutsAmong(curves, ids.size(), progress);
        for (std::size_t i = 0; i < ids.size(); ++i) {
            if (!cuts[i].empty())
                pieces[ids[i]] = cutAt(curves[i], cuts[i]);
        }
    };
    if (!work(workspace, title, window, cut))
        return;
    std::vector<CurveId> made;
    workspace.edit(title, [&](Edit& edit) {
        for (const auto& [id, own] : pieces)
            std::ranges::copy(replaceByPieces(edit, id, own), std::back_inserter(made));
    });
    if (pieces.empty())
        workspace.notify({PartCommands::tr("The selected curves cross nothing.")});
    else
        workspace.selection().selectCurves(made);
}

} // namespace batten
