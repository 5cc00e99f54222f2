#include "ui/commands/curve_commands.h"

#include "ui/widgets/number_text.h"

#include <batten/cutting.h>
#include <batten/editing.h>
#include <batten/spans.h>

#include <QCoreApplication>

#include <numeric>

namespace batten {
namespace {

struct CurveCommands {
    Q_DECLARE_TR_FUNCTIONS(CurveCommands)
};

bool hasSeveralPoints(const Selection& selection)
{
    return selection.points().size() > 1 ||
           (!selection.points().empty() && selection.points().begin()->second.size() > 1);
}

std::size_t positionOf(const Document& document, CurveId id)
{
    return static_cast<std::size_t>(std::ranges::find(document.curveIds(), id) - document.curveIds().begin());
}

/// Reshapes each curve, and says so if that took a change of parametrization.
void reshape(Workspace& workspace, const QString& title, const std::function<CurveSpec(const CurveSpec&)>& change)
{
    QStringList notes;
    const bool done = workspace.edit(title, [&](Edit& edit) {
        for (const CurveId id : workspace.selection().editableCurves()) {
            const CurveSpec changed = change(edit.document().spec(id));
            if (changed.settings.parametrization != edit.document().spec(id).settings.parametrization)
                notes.append(CurveCommands::tr("%1 now has given values of t, which keeps its shape.")
                                 .arg(edit.document().appearance(id).name));
            if (changed.settings.method != edit.document().spec(id).settings.method)
                notes.append(CurveCommands::tr("%1 is now a cubic spline, which keeps its shape.")
                                 .arg(edit.document().appearance(id).name));
            edit.setSpec(id, changed);
        }
    });
    if (done)
        workspace.notify(notes);
}

} // namespace

Box transformedBounds(const Workspace& workspace)
{
    const Document& document = workspace.document();
    Box bounds;
    for (const CurveId id : workspace.selection().editableCurves()) {
        if (!hasSeveralPoints(workspace.selection()) ||
            workspace.selection().pointsOf(id).size() == document.spec(id).points.size()) {
            bounds.add(document.solved(id).tightBounds());
            continue;
        }
        for (const std::size_t point : workspace.selection().pointsOf(id))
            bounds.add(document.spec(id).points[point]);
    }
    return bounds;
}

QString transformSelection(Edit& edit, const Selection& selection, const Affine& map)
{
    const std::vector<CurveId> ids = selection.editableCurves();
    const auto countWithArcs = [&] {
        return std::ranges::count_if(ids, [&](CurveId id) { return hasArcs(edit.document().spec(id)); });
    };
    const auto withArcs = countWithArcs();
    std::vector<CurveId> whole;
    std::vector<std::pair<CurveId, CurveSpec>> parts; // All before any is set, as a matched end takes another along.
    for (const CurveId id : ids) {
        const CurveSpec& spec = edit.document().spec(id);
        if (hasSeveralPoints(selection) && selection.pointsOf(id).size() < spec.points.size())
            parts.emplace_back(id, transformed(spec, selection.pointsOf(id), map));
        else
            whole.push_back(id);
    }
    edit.transform(whole, map);
    for (const auto& [id, spec] : parts)
        edit.setSpec(id, spec);
    const bool lostArcs = countWithArcs() < withArcs;
    return lostArcs ? CurveCommands::tr("An uneven stretch turns the arcs into cubics.") : QString();
}

void mirrorSelection(Workspace& workspace, Qt::Orientation direction)
{
    const Affine flip = direction == Qt::Horizontal ? Affine::scaling(-1, 1) : Affine::scaling(1, -1);
    const Affine map = flip.about(transformedBounds(workspace).center());
    workspace.edit(CurveCommands::tr("Mirror"),
                   [&](Edit& edit) { transformSelection(edit, workspace.selection(), map); });
}

void setMethod(Workspace& workspace, Method method)
{
    workspace.edit(CurveCommands::tr("Change Method"), [&](Edit& edit) {
        for (const CurveId id : workspace.selection().editableCurves())
            edit.setSpec(id, withMethod(edit.document().spec(id), method));
    });
}

void reverseCurves(Workspace& workspace)
{
    workspace.selection().selectCurves(workspace.selection().curves());
    reshape(workspace, CurveCommands::tr("Reverse"), reversed);
}

void toggleClosed(Workspace& workspace)
{
    const std::optional<CurveId> current = workspace.selection().current();
    const bool closes = current && !workspace.document().spec(*current).settings.closed;
    reshape(workspace, closes ? CurveCommands::tr("Close Curve") : CurveCommands::tr("Open Curve"),
            [closes](const CurveSpec& spec) { return withClosed(spec, closes); });
}

void splitAtSelectedPoints(Workspace& workspace)
{
    std::vector<CurveId> results;
    QStringList notes;
    const bool done = workspace.edit(CurveCommands::tr("Split"), [&](Edit& edit) {
        const Document& document = edit.document();
        for (const CurveId id : workspace.selection().editableCurves()) {
            const CurveSpec& spec = document.spec(id);
            const std::span<const std::size_t> points = workspace.selection().pointsOf(id);
            const auto divides = [&](std::size_t point) {
                return isLoop(spec.settings) || (point > 0 && point + 1 < spec.points.size());
            };
            if (std::ranges::none_of(points, divides))
                continue;
            const auto [pieces, moved] = splitKeepingShape(spec, points);
            if (pieces[0].settings.method != spec.settings.method)
                notes.append(
                    CurveCommands::tr("To keep their shape, the pieces of %2 are cubic splines, with %1 points in all.")
                        .arg(std::transform_reduce(pieces.begin(), pieces.end(), std::size_t{0}, std::plus(),
                                                   [](const CurveSpec& piece) { return piece.points.size(); }))
                        .arg(document.appearance(id).name));
            if (moved > 0)
                notes.append(CurveCommands::tr("The method of %1 cannot keep its shape in pieces: it moved by %2.")
                                 .arg(document.appearance(id).name, shownLength(moved, document.unit(), 3)));
            edit.replaceSpec(results.emplace_back(id), pieces[0]);
            for (std::size_t i = 1; i < pieces.size(); ++i) {
                Appearance appearance = document.appearance(id);
                appearance.name += QString(" (%1)").arg(i + 1);
                results.push_back(edit.addCurve({appearance, pieces[i]}, positionOf(document, id) + i));
            }
        }
    });
    if (done && results.empty())
        workspace.notify({CurveCommands::tr("Select a point between the ends to split the curve there.")});
    if (done && !results.empty()) {
        workspace.selection().selectCurves({results.back()});
        workspace.notify(notes);
    }
}

void duplicateCurves(Workspace& workspace, Vec2 offset)
{
    std::vector<DrawnCurve> copies = workspace.document().drawing(workspace.selection().curves()).curves;
    for (DrawnCurve& copy : copies) {
        copy.appearance.name = CurveCommands::tr("%1 copy").arg(copy.appearance.name);
        copy.appearance.visible = true;
        copy.appearance.locked = false;
        copy = transformed(std::move(copy), Affine::translation(offset));
    }
    workspace.addCurves(CurveCommands::tr("Duplicate"), std::move(copies));
}

void toggleFlag(Workspace& workspace, bool Appearance::*flag, const QString& title)
{
    const std::optional<CurveId> current = workspace.selection().current();
    const bool value = current && !(workspace.document().appearance(*current).*flag);
    workspace.edit(title, [&](Edit& edit) {
        for (const CurveId id : workspace.selection().curves()) {
            Appearance appearance = edit.document().appearance(id);
            appearance.*flag = value;
            edit.setAppearance(id, appearance);
        }
    });
}

void restackCurves(Workspace& workspace, bool up)
{
    std::vector<CurveId> order = workspace.document().curveIds();
    if (up)
        std::ranges::reverse(order);
    std::unordered_map<LayerId, CurveId*> lastOfLayer;
    for (CurveId& id : order) {
        CurveId* before = std::exchange(lastOfLayer[workspace.document().appearance(id).layer], &id);
        if (before && workspace.selection().contains(id) && !workspace.selection().contains(*before))
            std::swap(id, *before);
    }
    if (up)
        std::ranges::reverse(order);
    workspace.edit(CurveCommands::tr("Reorder Curves"), [&](Edit& edit) { edit.setOrder(order); });
}

void changeUnit(Workspace& workspace, Unit unit, const Axes& axes, bool convert)
{
    workspace.edit(CurveCommands::tr("Change Units"), [&](Edit& edit) {
        const Document& document = edit.document();
        if (convert) {
            const Drawing converted = convertedTo(document.drawing(), unit, axes);
            for (std::size_t i = 0; i < converted.curves.size(); ++i)
                edit.setSpec(document.curveIds()[i], converted.curves[i].spec, converted.curves[i].relations);
            edit.setBackdrop(converted.backdrop);
            edit.setPage(converted.page);
        }
        edit.setUnit(unit, axes);
    });
}

} // namespace batten
