#include "ui/canvas/canvas_view.h"
#include "ui/commands/clipboard.h"
#include "ui/commands/curve_commands.h"
#include "ui/commands/point_commands.h"
#include "ui/dialogs/units_dialog.h"
#include "ui/window/actions.h"
#include "ui/window/main_window.h"

#include <QCoreApplication>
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
    undo->setIconText(EditMenu::tr("Undo")); // What lists call them, whatever the step.
    redo->setIconText(EditMenu::tr("Redo"));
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

void addClipboard(QMenu* menu, const WindowParts& parts, const std::function<bool()>& hasSelection)
{
    Workspace& workspace = parts.workspace;
    const auto add = [&](const ActionLook& look, const std::function<void()>& run) {
        parts.contextMenu.addAction(enabledWhen(addCommand(menu, look, run), workspace, hasSelection));
    };
    add({EditMenu::tr("Cu&t"), nullptr, QKeySequence::Cut}, [&] {
        copySelection(workspace);
        deleteSelection(workspace);
    });
    add({EditMenu::tr("&Copy"), nullptr, QKeySequence::Copy,
         EditMenu::tr("Copies for Batten, as SVG for drawing programs, and as columns for spreadsheets.")},
        [&] { copySelection(workspace); });
    const ActionLook paste{EditMenu::tr("&Paste"), nullptr, QKeySequence::Paste,
                           EditMenu::tr("Pastes curves, an SVG, or two columns of numbers.")};
    parts.contextMenu.addAction(addCommand(menu, paste, [parts] {
        if (pasteCurves(parts.workspace, &parts.window))
            parts.canvas.revealSelection();
    }));
    add({EditMenu::tr("Dup&licate"), nullptr, Qt::CTRL | Qt::Key_D},
        [parts] { duplicateCurves(parts.workspace, Affine::scaling(1, -1)(parts.canvas.camera().gridStep())); });
}

} // namespace

QMenu* addEditMenu(const WindowParts& parts)
{
    QMenu* menu = parts.window.menuBar()->addMenu(EditMenu::tr("&Edit"));
    Workspace& workspace = parts.workspace;
    const auto hasSelection = [&workspace] { return workspace.selection().current().has_value(); };

    addHistory(menu, parts);
    menu->addSeparator();
    parts.contextMenu.addSeparator();
    addClipboard(menu, parts, hasSelection);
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
    menu->addSeparator();
    addCommand(menu,
               {EditMenu::tr("Document Un&its…"),
                nullptr,
                {},
                EditMenu::tr("Millimetres, inches and the like, or none for a graph.")},
               [parts] { askForUnits(parts.workspace, &parts.window); });
    return menu;
}

} // namespace batten
