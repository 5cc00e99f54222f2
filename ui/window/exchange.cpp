#include "ui/window/exchange.h"

#include "document/text.h"
#include "formats/files.h"
#include "ui/canvas/canvas_view.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/dialogs/progress.h"
#include "ui/window/main_window.h"
#include "ui/window/project_file.h"

#include <QFileInfo>

namespace batten {
namespace {

struct Exchange {
    Q_DECLARE_TR_FUNCTIONS(Exchange)
};

} // namespace

void importFile(const WindowParts& parts, const QString& path)
{
    ReadResult result;
    const Unit unit = parts.workspace.document().unit();
    try {
        if (!runWithProgress(
                &parts.window, Exchange::tr("Reading %1…").arg(QFileInfo(path).fileName()),
                [&](const Progress& progress) { result = readFile(path, {.unit = unit, .progress = progress}); }))
            return;
    } catch (const Error& error) {
        showError(&parts.window, Exchange::tr("Nothing was imported."), messageOf(error));
        return;
    }
    if (parts.workspace.addCurves(Exchange::tr("Import"), std::move(result.drawing.curves))) {
        parts.canvas.fitAll();
        parts.workspace.notify(result.notes);
    }
}

void exportSvg(const WindowParts& parts)
{
    const Format& format = formatToWrite(".svg");
    const QString path = askFileToSave(&parts.window, Exchange::tr("Export SVG"), FilePurpose::Export, format,
                                       parts.file.origin().baseName());
    if (path.isEmpty())
        return;
    try {
        parts.workspace.notify(writeFile(path, format, parts.workspace.document().drawing()));
    } catch (const Error& error) {
        showError(&parts.window, Exchange::tr("Nothing was exported."), messageOf(error));
    }
}

} // namespace batten
