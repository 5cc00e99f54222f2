#include "ui/window/picture_menu.h"

#include "formats/files.h"
#include "formats/picture/picture.h"
#include "ui/canvas/canvas_view.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/dialogs/trace_dialog.h"
#include "ui/tools/plot_axes_tool.h"
#include "ui/tools/scale_picture_tool.h"
#include "ui/tools/square_up_tool.h"
#include "ui/widgets/notice_bar.h"
#include "ui/widgets/progress.h"
#include "ui/window/actions.h"
#include "ui/window/main_window.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QImageReader>
#include <QMenu>
#include <QToolBar>

namespace batten {
namespace {

struct Tracing {
    Q_DECLARE_TR_FUNCTIONS(Tracing)
};

void startScaling(const WindowParts& parts)
{
    activateTool(parts.canvas, parts.canvas.findChild<ScalePictureTool*>());
    parts.workspace.notify(
        {Tracing::tr("To set the scale, click two places on the picture whose real distance you know."),
         Tracing::tr(
             "For a slanted photo or a plot, choose Square Up Photo or Digitize Plot in Tools → Picture instead.")});
}

void placePicture(const WindowParts& parts, const QString& path)
{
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
        return;

    if (const Unit unit = parts.workspace.document().unit(); parts.file.isBlank())
        parts.file.adopt(SolvedDrawing({.unit = unit == Unit::None ? Unit::Millimetre : unit}), {.source = path});
    const Camera& camera = parts.canvas.camera();
    const Box view = camera.visible(-10);
    const Vec2 room = camera.inPixels(view.extent());
    const double zoom = std::min(room.x / size.width(), room.y / size.height());
    const Vec2 pixel = parts.workspace.document().unit() == Unit::None ? camera.ofPixels({zoom, zoom})
                                                                       : Vec2{zoom, zoom} / camera.scale();
    const Affine placement = Affine::translation(view.center()) * Affine::scaling(pixel.x, pixel.y) *
                             Affine::translation({size.width() / -2.0, size.height() / -2.0});
    if (parts.workspace.edit(Tracing::tr("Place Picture"),
                             [&](Edit& edit) { edit.setBackdrop(transformed(backdrop, placement)); }))
        startScaling(parts);
}

void showTraceDialog(const WindowParts& parts, std::optional<QColor> color)
{
    TraceDialog(parts.workspace, parts.canvas.canvasScene().backdrop().image(), color, &parts.window).exec();
}

} // namespace

bool placeIfPicture(const WindowParts& parts, const QString& path)
{
    QFile file(path);
    const bool isOne = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && isPicture(file.read(16));
    if (isOne)
        placePicture(parts, path);
    return isOne;
}

void addPictureMenu(QMenu* parent, const WindowParts& parts)
{
    QMenu* menu = parent->addMenu(Tracing::tr("Pictu&re"));
    CanvasView& canvas = parts.canvas;
    Workspace& workspace = parts.workspace;
    const ActionLook place{Tracing::tr("&Place Picture to Trace…"),
                           "image",
                           {},
                           Tracing::tr("Puts a photo, a scan or a plot under the drawing.")};
    parts.toolBar.addAction(addCommand(menu, place, [parts] {
        const QString patterns = "*." + QImageReader::supportedImageFormats().join(" *.");
        placePicture(parts, askFileToOpen(&parts.window, Tracing::tr("Place Picture"), FilePurpose::Import,
                                          Tracing::tr("Pictures (%1);;All files (*)").arg(patterns)));
    }));
    const auto add = [&](const QString& text, const QString& tip, const std::function<void()>& run) {
        enabledWhen(addCommand(menu, {text, nullptr, {}, tip}, run), workspace,
                    [&workspace] { return workspace.document().backdrop().has_value(); });
    };
    const auto starts = [&canvas, &window = parts.window](Tool* tool) {
        return [&canvas, &window, tool] {
            window.findChild<NoticeBar*>()->hide(); // It may cover what is to be clicked.
            activateTool(canvas, tool);
        };
    };
    menu->addSeparator();
    add(Tracing::tr("&Scale Picture"), Tracing::tr("By two places whose real distance you know."),
        starts(makePassingTool<ScalePictureTool>(canvas)));
    add(Tracing::tr("S&quare Up Photo"),
        Tracing::tr("Takes out the perspective, by the four corners of a sheet of known size."),
        starts(makePassingTool<SquareUpTool>(canvas)));
    add(Tracing::tr("&Digitize Plot"),
        Tracing::tr("Gives places the values of a plot, by two known ones on each axis."),
        starts(makePassingTool<PlotAxesTool>(canvas)));
    menu->addSeparator();
    add(Tracing::tr("&Trace…"), Tracing::tr("Finds a part and its holes, or the middle of strokes."),
        [parts] { showTraceDialog(parts, {}); });
    auto* picker = makePassingTool<ColorPickTool>(canvas);
    QObject::connect(
        picker, &ColorPickTool::picked, &canvas, [parts](const QColor& color) { showTraceDialog(parts, color); },
        Qt::QueuedConnection);
    add(Tracing::tr("Trace a &Colour"), Tracing::tr("Follows the lines that have the colour which you click."),
        starts(picker));
    menu->addSeparator();
    add(Tracing::tr("&Remove Picture"), {},
        [&workspace] { workspace.edit(Tracing::tr("Remove Picture"), [](Edit& edit) { edit.setBackdrop({}); }); });
}

} // namespace batten
