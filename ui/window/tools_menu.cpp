#include "ui/tools/pen_tool.h"
#include "ui/tools/select_tool.h"
#include "ui/tools/transform_tool.h"
#include "ui/tools/two_point_tool.h"
#include "ui/window/actions.h"
#include "ui/window/main_window.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QMenuBar>
#include <QToolBar>

namespace batten {
namespace {

struct ToolsMenu {
    Q_DECLARE_TR_FUNCTIONS(ToolsMenu)
};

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
    addTool(new TransformTool(canvas), {ToolsMenu::tr("&Transform"), "transform", Qt::Key_R,
                                        ToolsMenu::tr("Moves, scales, mirrors and turns the selection.")});
    addTool(new MeasureTool(canvas), {ToolsMenu::tr("&Measure"), "measure", Qt::Key_M,
                                      ToolsMenu::tr("Shows the distance and angle between two places.")});
    canvas.setTool(select);
}

} // namespace batten
