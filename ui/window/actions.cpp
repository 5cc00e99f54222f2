#include "ui/window/actions.h"

#include "ui/widgets/icons.h"
#include "ui/workspace.h"

#include <QMenu>

namespace batten {

QAction* addCommand(QMenu* menu, const ActionLook& look, const std::function<void()>& run)
{
    QAction* action = menu->addAction(look.text);
    action->setShortcut(look.shortcut);
    if (look.icon) {
        action->setIcon(themedIcon(look.icon));
        action->setIconVisibleInMenu(false);
    }
    QString tip = action->iconText().remove(u'…');
    if (!look.shortcut.isEmpty())
        tip += " (" + look.shortcut.toString(QKeySequence::NativeText) + ")";
    action->setToolTip(look.tip.isEmpty() ? tip : tip + u'\n' + look.tip);
    action->setStatusTip(look.tip);
    QObject::connect(action, &QAction::triggered, action, run);
    return action;
}

QAction* enabledWhen(QAction* action, Workspace& workspace, const std::function<bool()>& applies)
{
    const auto update = [action, applies] { action->setEnabled(applies()); };
    QObject::connect(&workspace.document(), &Document::changed, action, update);
    QObject::connect(&workspace.document().undoStack(), &QUndoStack::indexChanged, action, update);
    QObject::connect(&workspace.selection(), &Selection::changed, action, update);
    update();
    return action;
}

} // namespace batten
