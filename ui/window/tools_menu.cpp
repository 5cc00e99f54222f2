#include "ui/tools/freehand_tool.h"
#include "ui/tools/pen_tool.h"
#include "ui/tools/select_tool.h"
#include "ui/tools/shape_tools.h"
#include "ui/tools/transform_tool.h"
#include "ui/tools/trim_tools.h"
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

/// Adds actions of which one is checked at a time: that of the canvas's tool.
class ToolActions {
public:
    ToolActions(QMenu* menu, CanvasView& canvas, Tool* select)
        : m_menu(menu), m_canvas(canvas), m_select(select), m_group(new QActionGroup(menu))
    {
        m_group->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    }

    /// Where several actions share a tool, `prepare` sets it up for this one, and `isPrepared` says whether it is.
    QAction* add(
        Tool* tool, const ActionLook& look, const std::function<void()>& prepare = [] {},
        const std::function<bool()>& isPrepared = [] { return true; })
    {
        CanvasView& canvas = m_canvas;
        QAction* action = addCommand(m_menu, look, [&canvas, tool, prepare] {
            prepare();
            canvas.setTool(tool);
            canvas.setFocus();
        });
        action->setCheckable(true);
        action->setIconVisibleInMenu(true);
        m_group->addAction(action);
        const auto follow = [&canvas, tool, action, isPrepared] {
            action->setChecked(canvas.tool() == tool && isPrepared());
        };
        QObject::connect(&canvas, &CanvasView::toolChanged, action, follow);
        QObject::connect(action, &QAction::triggered, action, follow);
        QObject::connect(tool, &Tool::finished, &canvas, [&canvas, select = m_select] { canvas.setTool(select); });
        return action;
    }

private:
    QMenu* m_menu;
    CanvasView& m_canvas;
    Tool* m_select;
    QActionGroup* m_group;
};

/// Tools that share one button, which shows the last to be used.
void addToolGroup(QToolBar& bar, const ActionLook& look, const QList<QAction*>& tools)
{
    QAction* group = addMenuButton(bar, look, tools);
    group->setCheckable(true);
    for (QAction* tool : tools) {
        QObject::connect(tool, &QAction::toggled, group, [group, tool, tools](bool on) {
            if (on)
                group->setIcon(tool->icon());
            group->setChecked(std::ranges::any_of(tools, &QAction::isChecked));
        });
    }
}

void addDrawingTools(ToolActions& tools, const WindowParts& parts)
{
    CanvasView& canvas = parts.canvas;
    auto* pen = new PenTool(canvas);
    const auto addPen = [&](SpanKind kind, const ActionLook& look) {
        return tools.add(
            pen, look, [pen, kind] { pen->setKind(kind); }, [pen, kind] { return pen->kind() == kind; });
    };
    parts.toolBar.addActions({
        addPen(SpanKind::Free, {ToolsMenu::tr("&Pen"), "pen", Qt::Key_P,
                                ToolsMenu::tr("Draws a smooth curve through the points that you click or type.")}),
        tools.add(new FreehandTool(canvas),
                  {ToolsMenu::tr("&Freehand"), "freehand", Qt::Key_N,
                   ToolsMenu::tr("Turns a stroke of the mouse into a curve with few points.")}),
    });
    const QList<QAction*> shapes{
        addPen(SpanKind::Line, {ToolsMenu::tr("&Line"), "line", Qt::Key_L,
                                ToolsMenu::tr("Draws lines from point to point, also in the middle of a curve.")}),
        addPen(SpanKind::Arc,
               {ToolsMenu::tr("&Arc"), "arc", Qt::Key_A,
                ToolsMenu::tr("Draws an arc by three points, or tangent to the end that it continues.")}),
        tools.add(makeRectangleTool(canvas),
                  {ToolsMenu::tr("Rectan&gle"), "rectangle", Qt::Key_X,
                   ToolsMenu::tr("Draws a rectangle or a square, with round corners if you type a radius.")}),
        tools.add(makeCircleTool(canvas), {ToolsMenu::tr("&Circle"), "circle", Qt::Key_D,
                                           ToolsMenu::tr("Draws a circle or a round hole from its centre.")}),
        tools.add(makeSlotTool(canvas), {ToolsMenu::tr("Sl&ot"), "slot", Qt::Key_U,
                                         ToolsMenu::tr("Draws a slot from the centres of its round ends.")}),
        tools.add(makeEllipseTool(canvas), {ToolsMenu::tr("&Ellipse"), "ellipse", Qt::Key_E,
                                            ToolsMenu::tr("Draws an ellipse from its centre.")}),
        tools.add(makePolygonTool(canvas), {ToolsMenu::tr("Pol&ygon"), "hexagon", Qt::Key_Y,
                                            ToolsMenu::tr("Draws a regular polygon from its centre.")}),
    };
    const QString tip =
        ToolsMenu::tr("Line (L), arc (A), rectangle (X), circle (D), slot (U), ellipse (E), polygon (Y)");
    addToolGroup(parts.toolBar, {ToolsMenu::tr("Lines and Shapes"), "rectangle", {}, tip}, shapes);
}

} // namespace

void addToolsMenu(const WindowParts& parts)
{
    QMenu* menu = parts.window.menuBar()->addMenu(ToolsMenu::tr("&Tools"));
    CanvasView& canvas = parts.canvas;
    Tool* select = new SelectTool(canvas);
    ToolActions tools(menu, canvas, select);
    const auto addTool = [&](Tool* tool, const ActionLook& look) { parts.toolBar.addAction(tools.add(tool, look)); };
    const auto addSeparators = [&] {
        menu->addSeparator();
        parts.toolBar.addSeparator();
    };
    addTool(select, {ToolsMenu::tr("&Select"), "select", Qt::Key_V,
                     ToolsMenu::tr("Selects and drags points, handles and curves.")});
    addTool(new TransformTool(canvas), {ToolsMenu::tr("&Transform"), "transform", Qt::Key_R,
                                        ToolsMenu::tr("Moves, scales, mirrors and rotates the selection.")});
    addTool(new MeasureTool(canvas), {ToolsMenu::tr("&Measure"), "measure", Qt::Key_M,
                                      ToolsMenu::tr("Shows the distance and angle between two places.")});
    addSeparators();
    addDrawingTools(tools, parts);
    addSeparators();
    const QList<QAction*> cutters{
        tools.add(new TrimTool(canvas),
                  {ToolsMenu::tr("Tr&im"), "trim", Qt::Key_W,
                   ToolsMenu::tr("Takes away a piece of a curve, as far as its nearest crossings.")}),
        tools.add(new ExtendTool(canvas), {ToolsMenu::tr("E&xtend"), "extend", Qt::SHIFT | Qt::Key_W,
                                           ToolsMenu::tr("Lengthens a curve as far as the next one.")}),
    };
    addToolGroup(parts.toolBar,
                 {ToolsMenu::tr("Trim and Extend"), "trim", {}, ToolsMenu::tr("Trim (W), extend (Shift+W)")}, cutters);
    canvas.setTool(select);
    QObject::connect(&parts.workspace.document(), &Document::wasReset, select,
                     [&canvas, select] { canvas.setTool(select); });
    menu->addSeparator();
    addPictureMenu(menu, parts);
}

} // namespace batten
