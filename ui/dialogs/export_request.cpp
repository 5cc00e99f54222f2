#include "ui/dialogs/export_request.h"

#include <batten/measures.h>

#include <QCoreApplication>

#include <set>

namespace batten {
namespace {

struct ExportTexts {
    Q_DECLARE_TR_FUNCTIONS(ExportTexts)
};

std::set<CurveId> idsOfHoles(const Drawing& drawing)
{
    const std::vector<bool> holes = holesIn(drawing);
    std::set<CurveId> ids;
    for (std::size_t i = 0; i < holes.size(); ++i) {
        if (holes[i])
            ids.insert(drawing.curves[i].id);
    }
    return ids;
}

/// A hole that is exported without its outline would grow.
Remarks remarksOnSelection(const Drawing& selection, const Drawing& whole)
{
    const std::set<CurveId> own = idsOfHoles(selection);
    const std::set<CurveId> all = idsOfHoles(whole);
    Remarks remarks;
    for (const DrawnCurve& curve : selection.curves) {
        if (all.contains(curve.id) && !own.contains(curve.id))
            remarks.push_back(
                {ExportTexts::tr("%1: It is a hole in the drawing, but without its outline it grows as a part.")
                     .arg(curve.appearance.name),
                 curve.spec.points.front()});
    }
    return remarks;
}

} // namespace

KerfedDrawing ExportRequest::finished(const Progress& progress) const
{
    if (!hasKerf(drawing, kerf))
        return {drawing, {}, {}};
    KerfedDrawing kerfed = withKerf(
        drawing, kerf, [](double /*gap*/) { return ExportTexts::tr("Part → Join Across Gaps closes it."); }, progress);
    if (whole)
        std::ranges::move(remarksOnSelection(drawing, *whole), std::back_inserter(kerfed.remarks));
    return kerfed;
}

ExportRequest::Preview ExportRequest::preview(const Progress& progress) const
{
    KerfedDrawing kerfed = finished(stageOf(progress, 0, 0.7));
    WriteOptions shown = options;
    shown.tolerance.reset();
    QStringList notes;
    Preview result{{makeFigure(kerfed.drawing, shown, notes)}, std::move(kerfed.remarks)};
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
