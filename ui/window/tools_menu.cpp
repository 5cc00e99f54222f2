#include "ui/tools/pen_tool.h"
#include "ui/tools/select_tool.h"
#include "ui/window/actions.h"
#include "ui/window/window_parts.h"

#include <QActionGroup>
#include <QMainWindow>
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
    canvas.setTool(select);
}

} // namespace batten
