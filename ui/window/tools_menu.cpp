#include "ui/tools/freehand_tool.h"
#include "ui/tools/pen_tool.h"
#include "ui/tools/scale_picture_tool.h"
#include "ui/tools/select_tool.h"
#include "ui/tools/transform_tool.h"
#include "ui/tools/two_point_tool.h"
#include "ui/window/actions.h"
#include "ui/window/main_window.h"
#include "ui/window/tracing.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QMenuBar>
#include <QToolBar>

namespace batten {
namespace {

struct ToolsMenu {
    Q_DECLARE_TR_FUNCTIONS(ToolsMenu)
};

void addTracing(QMenu* menu, const WindowParts& parts, Tool* select)
{
    CanvasView& canvas = parts.canvas;
    Workspace& workspace = parts.workspace;
    Tool* scaler = new ScalePictureTool(canvas);
    QObject::connect(scaler, &Tool::finished, &canvas, [&canvas, select] { canvas.setTool(select); });
    const auto startScaling = [&canvas, &workspace, scaler] {
        canvas.setTool(scaler);
        canvas.setFocus();
        workspace.notify(
            {ToolsMenu::tr("To set the scale, click two places on the picture whose real distance you know.")});
    };
    const ActionLook place{ToolsMenu::tr("Place Picture to T&race…"),
                           "image",
                           {},
                           ToolsMenu::tr("Puts a photo or a scan under the drawing.")};
    parts.toolBar.addAction(addCommand(menu, place, [parts, startScaling] {
        if (placePicture(parts))
            startScaling();
    }));
    const auto hasPicture = [&workspace] { return workspace.document().backdrop().has_value(); };
    const auto remove = [&workspace] {
        workspace.edit(ToolsMenu::tr("Remove Picture"), [](Edit& edit) { edit.setBackdrop({}); });
    };
    enabledWhen(addCommand(menu, {ToolsMenu::tr("S&cale Picture")}, startScaling), workspace, hasPicture);
    enabledWhen(addCommand(menu, {ToolsMenu::tr("Remo&ve Picture")}, remove), workspace, hasPicture);
}

} // namespace

void addToolsMenu(const WindowParts& parts)
{
    QMenu* menu = parts.window.menuBar()->addMenu(ToolsMenu::tr("&Tools"));
    CanvasView& canvas = parts.canvas;
    auto* group = new QActionGroup(menu);
    Tool* select = new SelectTool(canvas);
    const auto addTool = [&](Tool* tool, const ActionLook& look) {
        QAction* action = addCommand(menu, look, [&canvas, tool] {
            canvas.setTool(tool);
            canvas.setFocus();
        });
        action->setCheckable(true);
        group->addAction(action);
        parts.toolBar.addAction(action);
        QObject::connect(&canvas, &CanvasView::toolChanged, action,
                         [&canvas, tool, action] { action->setChecked(canvas.tool() == tool); });
        QObject::connect(tool, &Tool::finished, &canvas, [&canvas, select] { canvas.setTool(select); });
    };
    addTool(select, {ToolsMenu::tr("&Select"), "select", Qt::Key_V,
                     ToolsMenu::tr("Selects and drags points, handles and curves.")});
    addTool(new PenTool(canvas), {ToolsMenu::tr("&Pen"), "pen", Qt::Key_P,
                                  ToolsMenu::tr("Draws a smooth curve through the points that you click or type.")});
    addTool(new FreehandTool(canvas), {ToolsMenu::tr("&Freehand"), "freehand", Qt::Key_N,
                                       ToolsMenu::tr("Turns a stroke of the mouse into a curve with few points.")});
    addTool(new TransformTool(canvas), {ToolsMenu::tr("&Transform"), "transform", Qt::Key_R,
                                        ToolsMenu::tr("Moves, scales, mirrors and turns the selection.")});
    addTool(new MeasureTool(canvas), {ToolsMenu::tr("&Measure"), "measure", Qt::Key_M,
                                      ToolsMenu::tr("Shows the distance and angle between two places.")});
    canvas.setTool(select);
    menu->addSeparator();
    parts.toolBar.addSeparator();
    addTracing(menu, parts, select);
}

} // namespace batten
