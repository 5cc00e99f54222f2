#pragma once

#include "ui/tools/select_tool.h"

#include <QAction>
#include <QKeySequence>
#include <QWidget>

#include <functional>

class QMenu;
class QToolBar;

namespace batten {

/// What a menu item looks like.
struct ActionLook {
    QString text;
    const char* icon = nullptr;
    QKeySequence shortcut{};
    QString tip{}; ///< One plain sentence.
};

QAction* addCommand(QMenu* menu, const ActionLook& look, const std::function<void()>& run);

/// A button that opens a menu of `actions`.
QAction* addMenuButton(QToolBar& bar, const ActionLook& look, const QList<QAction*>& actions);

/// A command that needs a curve which can be edited.
QAction* addCurveEdit(QMenu* menu, Workspace& workspace, const ActionLook& look, const std::function<void()>& run);

/// A switch for one of the view options, remembered under `key` if there is one.
QAction* addSwitch(QMenu* menu, Workspace& workspace, bool ViewOptions::*option, const char* key,
                   const ActionLook& look);

/// A tool for one job, after which the select tool takes over.
template <class OwnTool>
OwnTool* makePassingTool(CanvasView& canvas)
{
    auto* tool = new OwnTool(canvas);
    QObject::connect(tool, &Tool::finished, &canvas, [&canvas] { canvas.setTool(canvas.findChild<SelectTool*>()); });
    return tool;
}

inline void activateTool(CanvasView& canvas, Tool* tool)
{
    canvas.setTool(tool);
    canvas.setFocus();
}

/// Brings up the one `Window` of `parent`, making it the first time.
template <class Window>
void showOnce(QWidget& parent)
{
    auto* window = parent.findChild<Window*>();
    window = window ? window : new Window(&parent);
    window->show();
    window->raise();
    window->activateWindow();
}

/// Keeps `action` enabled for just as long as `applies` holds, asking whenever the document or the selection changes.
QAction* enabledWhen(QAction* action, Workspace& workspace, const std::function<bool()>& applies);

} // namespace batten
