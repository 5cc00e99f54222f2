#include "ui/commands/point_commands.h"
#include "ui/window/actions.h"
#include "ui/window/window_parts.h"

#include <QCoreApplication>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>

namespace batten {
namespace {

struct EditMenu {
    Q_DECLARE_TR_FUNCTIONS(EditMenu)
};

void addHistory(QMenu* menu, const WindowParts& parts)
{
    Document& document = parts.workspace.document();
    QUndoStack& stack = document.undoStack();
    QAction* undo = addCommand(menu, {EditMenu::tr("&Undo"), "undo", QKeySequence::Undo}, [&document] {
        document.commitPreview();
        document.undoStack().undo();
    });
    QAction* redo = addCommand(menu, {EditMenu::tr("&Redo"), "redo", Qt::CTRL | Qt::SHIFT | Qt::Key_Z}, [&document] {
        document.commitPreview();
        document.undoStack().redo();
    });
    redo->setShortcuts({redo->shortcut(), Qt::CTRL | Qt::Key_Y});
    enabledWhen(undo, parts.workspace, [&] { return stack.canUndo() || document.isPreviewing(); });
    enabledWhen(redo, parts.workspace, [&] { return stack.canRedo(); });
    QObject::connect(&stack, &QUndoStack::undoTextChanged, undo,
                     [undo](const QString& text) { undo->setText(EditMenu::tr("&Undo %1").arg(text).trimmed()); });
    QObject::connect(&stack, &QUndoStack::redoTextChanged, redo,
                     [redo](const QString& text) { redo->setText(EditMenu::tr("&Redo %1").arg(text).trimmed()); });
    parts.mainBar.addSeparator();
    parts.mainBar.addActions({undo, redo});
}

} // namespace

void addEditMenu(const WindowParts& parts)
{
    QMenu* menu = parts.window.menuBar()->addMenu(EditMenu::tr("&Edit"));
    Workspace& workspace = parts.workspace;
    const auto hasSelection = [&workspace] { return workspace.selection().current().has_value(); };

    addHistory(menu, parts);
    menu->addSeparator();
    QAction* remove =
        addCommand(menu, {EditMenu::tr("&Delete"), nullptr, QKeySequence::Delete}, [&] { deleteSelection(workspace); });
    remove->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});
    parts.contextMenu.addAction(enabledWhen(remove, workspace, hasSelection));
    menu->addSeparator();
    addCommand(menu,
               {EditMenu::tr("Select &All"), nullptr, QKeySequence::SelectAll,
                EditMenu::tr("All curves; or, once a point is selected, all points of its curve.")},
               [&] { selectAll(workspace); });
    addCommand(menu, {EditMenu::tr("Select N&one"), nullptr, Qt::CTRL | Qt::SHIFT | Qt::Key_A},
               [&] { workspace.selection().clear(); });
    enabledWhen(addCommand(menu, {EditMenu::tr("Select &Next Point"), nullptr, Qt::Key_BracketRight},
                           [&] { selectNeighbour(workspace, 1); }),
                workspace, hasSelection);
    enabledWhen(addCommand(menu, {EditMenu::tr("Select Pre&vious Point"), nullptr, Qt::Key_BracketLeft},
                           [&] { selectNeighbour(workspace, -1); }),
                workspace, hasSelection);
}

} // namespace batten
