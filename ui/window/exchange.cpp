#include "ui/window/exchange.h"

#include "document/text.h"
#include "formats/figure/figure_painting.h"
#include "formats/figure/tiling.h"
#include "formats/files.h"
#include "ui/canvas/canvas_view.h"
#include "ui/commands/graph_commands.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/dialogs/import_dialog.h"
#include "ui/widgets/progress.h"
#include "ui/window/main_window.h"

#include <batten/editing.h>

#include <QCoreApplication>
#include <QDir>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QScreen>

namespace batten {
namespace {

struct Exchange {
    Q_DECLARE_TR_FUNCTIONS(Exchange)
};

QString readingLabel(const QString& path)
{
    return Exchange::tr("Reading %1…").arg(QFileInfo(path).fileName());
}

/// Adds the curves at their real size. A blank document, such as the example, gives way to them and takes their units.
void addImported(const WindowParts& parts, ReadResult result, const QString& path)
{
    Workspace& workspace = parts.workspace;
    if (parts.file.isBlank())
        parts.file.adopt(SolvedDrawing({.unit = result.drawing.unit, .axes = result.drawing.axes}), {.source = path});
    const double factor = conversionFactor(result.drawing.unit, workspace.document().unit());
    Drawing drawing;
    try {
        drawing = convertedTo(std::move(result.drawing), workspace.document().unit(), workspace.document().axes());
    } catch (const Error& error) {
        showError(&parts.window, Exchange::tr("Nothing was imported."), messageOf(error));
        return;
    }
    for (std::size_t i = 0; i < drawing.curves.size() && result.format == &tableFormat(); ++i)
        drawing.curves[i].appearance.color = defaultColor(workspace.document().curveIds().size() + i);
    if (!workspace.addDrawing(Exchange::tr("Import"), std::move(drawing)))
        return;
    parts.canvas.fitAll();
    parts.canvas.revealSelection();
    for (const CurveId id : workspace.selection().curves())
        result.notes += workspace.document().solved(id).remarks(workspace.document().appearance(id).name);
    result.notes.removeDuplicates();
    workspace.notify(result.notes);
    for (Vec2& place : result.places)
        place *= factor;
    workspace.analysis().setFlags(result.places);
}

} // namespace

void importFile(const WindowParts& parts, const QString& path)
{
    ReadResult result;
    const Unit unit = parts.workspace.document().unit();
    const auto read = [&, isFirst = parts.file.isBlank()](const Progress& progress) {
        result = readFile(path, {.usualUnit = unit, .progress = stageOf(progress, 0, 0.8)});
        noticeGraph(result, isFirst);
        adviseOnImport(result);
        joinWhatMeets(result, stageOf(progress, 0.8, 1));
    };
    if (runReporting(&parts.window, readingLabel(path), Exchange::tr("Nothing was imported."), read))
        addImported(parts, std::move(result), path);
}

void importWithPreview(const WindowParts& parts)
{
    const QString path =
        askFileToOpen(&parts.window, Exchange::tr("Import Points"), FilePurpose::Import, readableFilters());
    QByteArray bytes;
    if (path.isEmpty() || !runReporting(&parts.window, readingLabel(path), Exchange::tr("Nothing was imported."),
                                        [&](const Progress& /*progress*/) { bytes = readBytes(path); }))
        return;
    ImportDialog dialog(std::move(bytes), path, parts.workspace.document().unit(), &parts.window);
    if (dialog.exec() == QDialog::Accepted)
        addImported(parts, dialog.takeResult(), path);
}

void exportDrawing(const WindowParts& parts)
{
    parts.workspace.document().commitPreview();
    ExportDialog dialog(parts.workspace, &parts.window);
    QObject::connect(&dialog, &ExportDialog::placeChosen, &parts.canvas, [&parts](const Box& view) {
        parts.canvas.fit(view);
        parts.workspace.analysis().setFlags({view.center()});
    });
    if (dialog.exec() != QDialog::Accepted)
        return;
    ExportRequest request = dialog.request();

    const Format& format = dialog.format();
    const QString path = askFileToSave(&parts.window, Exchange::tr("Export"), FilePurpose::Export, format,
                                       parts.file.origin().baseName());
    QStringList notes;
    const auto write = [&](const Progress& progress) {
        const KerfedDrawing finished = request.finished(stageOf(progress, 0, 0.4));
        request.options.progress = stageOf(progress, 0.4, 1);
        notes = writeFile(path, format, finished.drawing, request.options);
        if (!finished.remarks.empty())
            notes.prepend(
                Exchange::tr("Warnings about the cut: %1. The Export dialog lists them.").arg(finished.remarks.size()));
    };
    if (path.isEmpty() ||
        !runReporting(&parts.window, Exchange::tr("Exporting…"), Exchange::tr("Nothing was exported."), write))
        return;
    const double millimetres = infoOf(request.drawing.unit).millimetres;
    parts.workspace.edit(Exchange::tr("Change Kerf"), [&](Edit& edit) {
        const std::optional<double> last = edit.document().lastKerf();
        if (!last || *last / millimetres != request.kerf)
            edit.setLastKerf(request.kerf ? std::optional(*request.kerf * millimetres) : std::nullopt);
    });
    parts.workspace.notify(QStringList(Exchange::tr("Exported %1").arg(QDir::toNativeSeparators(path))) + notes);
}

void printDrawing(const WindowParts& parts)
{
    const QString failure = Exchange::tr("The drawing cannot be printed.");
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(parts.file.origin().baseName());
    printer.setPageMargins({10, 10, 10, 10}, QPageLayout::Millimeter);
    const QSizeF room = printer.pageLayout().paintRect(QPageLayout::Millimeter).size();
    Figure figure;
    bool sideways = false;
    const auto prepare = [&, drawing = parts.workspace.document().drawing()](const Progress& /*progress*/) {
        QStringList notes;
        figure = makeShownFigure(drawing, {}, notes, widestOnPaper);
        sideways = Tiling(figure, {room.height(), room.width()}).count() <
                   Tiling(figure, {room.width(), room.height()}).count();
    };
    if (!runReporting(&parts.window, Exchange::tr("Preparing to print…"), failure, prepare))
        return;
    printer.setPageOrientation(sideways ? QPageLayout::Landscape : QPageLayout::Portrait);

    QPrintPreviewDialog dialog(&printer, &parts.window);
    dialog.setWindowTitle(Exchange::tr("Print at 1:1"));
    dialog.resize(parts.window.screen()->availableSize() * 0.8);
    QObject::connect(&dialog, &QPrintPreviewDialog::paintRequested, &dialog, [&](QPrinter* target) {
        try {
            printTiled(*target, figure, target->docName(), target->pageRanges());
        } catch (const Error& error) {
            showError(&dialog, failure, messageOf(error));
        }
    });
    dialog.exec();
}

} // namespace batten
