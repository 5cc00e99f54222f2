#include "ui/window/tracing.h"

#include "formats/figure/picture.h"
#include "formats/files.h"
#include "ui/canvas/canvas_view.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/widgets/progress.h"
#include "ui/window/main_window.h"

#include <QCoreApplication>
#include <QImageReader>

namespace batten {
namespace {

struct Tracing {
    Q_DECLARE_TR_FUNCTIONS(Tracing)
};

} // namespace

bool placePicture(const WindowParts& parts)
{
    const QString patterns = "*." + QImageReader::supportedImageFormats().join(" *.");
    const QString path = askFileToOpen(&parts.window, Tracing::tr("Place Picture"), FilePurpose::Import,
                                       Tracing::tr("Pictures (%1);;All files (*)").arg(patterns));
    Backdrop backdrop;
    QSize size;
    const auto read = [&](const Progress& /*progress*/) {
        backdrop.file = readBytes(path);
        if (backdrop.file.size() > 100 << 20)
            throw Error(Tracing::tr("The picture is past the limit of 100 MiB.").toStdString());
        size = decodePicture(backdrop.file).size();
    };
    if (path.isEmpty() || !runReporting(&parts.window, Tracing::tr("Reading the picture…"),
                                        Tracing::tr("The picture was not placed."), read))
        return false;

    if (parts.file.isBlank())
        parts.file.adopt(SolvedDrawing({.unit = parts.workspace.document().unit()}), {.source = path});
    const Box view = parts.canvas.camera().visible(-10);
    const double pixel = std::min(view.extent().x / size.width(), view.extent().y / size.height());
    backdrop.pixel = {pixel, 0};
    backdrop.origin = view.center() - Vec2{size.width() * pixel, size.height() * pixel} / 2;
    return parts.workspace.edit(Tracing::tr("Place Picture"), [&](Edit& edit) { edit.setBackdrop(backdrop); });
}

} // namespace batten
