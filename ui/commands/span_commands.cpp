#include "ui/commands/span_commands.h"

#include <QCoreApplication>

namespace batten {

std::vector<std::size_t> selectedSpans(const Workspace& workspace, CurveId id)
{
    const Selection& selection = workspace.selection();
    const CurveSpec& spec = workspace.document().spec(id);
    if (const std::optional<std::size_t> span = selection.span(); span && selection.current() == id)
        return {*span};
    const std::span<const std::size_t> points = selection.pointsOf(id);
    std::vector<std::size_t> spans;
    std::ranges::copy_if(points, std::back_inserter(spans), [&](std::size_t point) {
        return point < spanCountOf(spec) &&
               (points.size() == 1 || selection.contains(id, (point + 1) % spec.points.size()));
    });
    return spans;
}

void setKindOfSpans(Workspace& workspace, SpanKind kind)
{
    bool any = false;
    const bool done =
        workspace.edit(QCoreApplication::translate("SpanCommands", "Change Kind of Span"), [&](Edit& edit) {
            for (const CurveId id : workspace.selection().editableCurves()) {
                const std::vector<std::size_t> spans = selectedSpans(workspace, id);
                any = any || !spans.empty();
                edit.setSpec(id, withSpanKind(edit.document().spec(id), spans, kind));
            }
        });
    if (done && !any)
        workspace.notify(
            {QCoreApplication::translate("SpanCommands", "Click a span, or select the points at both its ends.")});
}

void selectNeighbouringSpan(Workspace& workspace, int step)
{
    Selection& selection = workspace.selection();
    const std::optional<CurveId> id = selection.current();
    const std::size_t count = id ? spanCountOf(workspace.document().spec(*id)) : 0;
    if (!id || count == 0)
        return;
    const std::size_t point = selection.onlyPoint().value_or(0);
    const std::size_t next = selection.span() ? selection.span().value_or(0) + 1 : point;
    const std::size_t previous = selection.span().value_or(point) + count - 1;
    selection.selectSpan(*id, (step > 0 ? next : previous) % count);
}

} // namespace batten
