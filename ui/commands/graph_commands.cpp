#include "ui/commands/graph_commands.h"

#include "document/graphs.h"

#include <batten/editing.h>

#include <QRegularExpression>

namespace batten {
namespace {

struct GraphCommands {
    Q_DECLARE_TR_FUNCTIONS(GraphCommands)
};

/// Whether x nearly always rises, or falls, or is in no order at all. Along an outline it turns back just a few times.
bool couldBeFunction(const DrawnCurve& curve)
{
    const std::vector<Vec2>& points = curve.spec.points;
    std::size_t turns = 0;
    std::size_t backward = 0;
    double way = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const double step = points[i].x - points[i - 1].x;
        turns += step * way < 0 ? 1 : 0;
        backward += step < 0 ? 1 : 0;
        way = step == 0 ? way : step;
    }
    const bool isNearlySorted = 8 * backward < points.size() && points.front() != points.back();
    return curve.spec.parameters.empty() && way != 0 &&
           (turns == 0 || isNearlySorted || (turns > 2 && 3 * turns > points.size()));
}

bool looksLikeGraph(const ReadResult& result)
{
    static const QRegularExpression withUnit(R"(\S\s*[(\[][^)\]]+[)\]]$|\w\s*/\s*\w{1,3}$)");
    Box box;
    for (const DrawnCurve& curve : result.drawing.curves)
        box.add(Box::around(curve.spec.points));
    const auto [width, height] = box.extent();
    const double ratio = std::min(width, height) > 0 ? std::max(width, height) / std::min(width, height) : 1;
    const bool areFunctions = std::ranges::all_of(result.drawing.curves, couldBeFunction);
    const bool namesOtherUnit = (result.headers.x.name.contains(withUnit) && !result.namesLength[0]) ||
                                (result.headers.y.name.contains(withUnit) && !result.namesLength[1]);
    return !(result.namesLength[0] && result.namesLength[1]) &&
           (areFunctions ? ratio > 50 || namesOtherUnit : ratio > 1000);
}

void reorderEach(Workspace& workspace, const QString& title, CurveSpec (*reorder)(const CurveSpec&),
                 const QString& idle)
{
    const std::vector<CurveId> ids = workspace.selection().editableCurves();
    const std::size_t before = workspace.document().pointCount();
    bool changes = false;
    workspace.selection().selectCurves(ids);
    const bool done = workspace.edit(title, [&](Edit& edit) {
        for (const CurveId id : ids) {
            const CurveSpec next = reorder(edit.document().spec(id));
            changes = changes || next != edit.document().spec(id);
            edit.replaceSpec(id, next);
        }
    });
    if (done && !changes)
        workspace.notify({idle});
    else if (const std::size_t after = workspace.document().pointCount(); after < before)
        workspace.notify({GraphCommands::tr("Points before averaging: %1. Now: %2.").arg(before).arg(after)});
}

} // namespace

void noticeGraph(ReadResult& result, bool mayDropUnits)
{
    Drawing& drawing = result.drawing;
    if (result.format != &tableFormat())
        return;
    if (mayDropUnits && drawing.unit != Unit::None && looksLikeGraph(result)) {
        drawing.unit = Unit::None;
        drawing.axes = result.headers;
        result.notes.removeIf([&](const QString& note) { return result.notesOnUnits.contains(note); });
        result.notes.append(
            GraphCommands::tr("Read as a graph, without units. If these are lengths, choose Edit → Document Units."));
    }
    for (DrawnCurve& curve : drawing.curves) {
        if (drawing.unit != Unit::None || !couldBeFunction(curve))
            continue;
        if (mayDropUnits && std::ranges::is_sorted(curve.spec.points, std::greater(), &Vec2::x))
            std::ranges::reverse(curve.spec.points);
        curve.spec.settings.parametrization = Parametrization::X;
    }
}

CurveSpec asDrawnIn(Unit unit, CurveSpec spec)
{
    if (unit == Unit::None && !spec.settings.closed && spec.bulges.empty() && disorderOf(spec.points) == Disorder::None)
        spec.settings.parametrization = Parametrization::X;
    return spec;
}

void sortSelectionByX(Workspace& workspace)
{
    reorderEach(workspace, GraphCommands::tr("Sort by x"), sortedByX,
                GraphCommands::tr("The points are in the order of x already."));
}

void averageRepeatedX(Workspace& workspace)
{
    reorderEach(workspace, GraphCommands::tr("Average Repeated x"), withRepeatedXAveraged,
                GraphCommands::tr("No two points have the same x."));
}

} // namespace batten
