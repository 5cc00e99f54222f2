#include "ui/dialogs/export_request.h"

#include "ui/commands/part_commands.h"

#include <batten/measures.h>

namespace batten {
KerfedDrawing ExportRequest::finished(const Progress& progress) const
{
    if (!hasKerf(drawing, kerf))
        return {drawing, {}, {}};
    KerfedDrawing kerfed = withKerf(drawing, kerf, joinAdvice, progress);
    if (whole)
        std::ranges::move(remarksOnLoneHoles(drawing, *whole), std::back_inserter(kerfed.remarks));
    return kerfed;
}

ExportRequest::Preview ExportRequest::preview(const Progress& progress) const
{
    KerfedDrawing kerfed = finished(stageOf(progress, 0, 0.7));
    WriteOptions shown = options;
    shown.tolerance.reset();
    QStringList notes;
    Preview result{{makeShownFigure(kerfed.drawing, shown, notes)}, std::move(kerfed.remarks)};
    result.sheet.flags = placesOf(result.remarks);
    for (const QString& note : notes)
        result.remarks.push_back({note});
    Box drawn;
    for (const Outline& outline : combined(kerfed.drawn, {}, Combination::Union, stageOf(progress, 0.7, 1))) {
        drawn.add(boundsOf(result.sheet.material.emplace_back(toPath(Curve(outline.spec).spline()))));
        result.drawnSize = drawn.extent();
    }
    return result;
}

} // namespace batten
