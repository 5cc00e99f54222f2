#include "ui/window/actions.h"

#include "ui/widgets/icons.h"

#include <QMenu>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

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

QAction* addMenuButton(QToolBar& bar, const ActionLook& look, const QList<QAction*>& actions)
{
    QAction* action = bar.addAction(themedIcon(look.icon), look.text);
    action->setToolTip(look.text + u'\n' + look.tip);
    auto* menu = new QMenu(&bar);
    menu->addActions(actions);
    auto* button = qobject_cast<QToolButton*>(bar.widgetForAction(action));
    button->setAccessibleName(look.text);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    return action;
}

QAction* addSwitch(QMenu* menu, Workspace& workspace, bool ViewOptions::*option, const char* key,
                   const ActionLook& look)
{
    QAction* action =
        addCommand(menu, look, [&workspace, option] { workspace.setOption(option, !(workspace.view().*option)); });
    action->setCheckable(true);
    if (key)
        workspace.setOption(option, QSettings().value(key, workspace.view().*option).toBool());
    action->setChecked(workspace.view().*option);
    QObject::connect(&workspace, &Workspace::viewChanged, action,
                     [&workspace, option, action] { action->setChecked(workspace.view().*option); });
    if (key)
        QObject::connect(action, &QAction::toggled, action, [key](bool on) { QSettings().setValue(key, on); });
    return action;
}

QAction* addCurveEdit(QMenu* menu, Workspace& workspace, const ActionLook& look, const std::function<void()>& run)
{
    return enabledWhen(addCommand(menu, look, run), workspace, [&workspace] {
        return std::ranges::any_of(workspace.selection().curves(),
                                   [&](CurveId id) { return workspace.document().isEditable(id); });
    });
}

QAction* enabledWhen(QAction* action, Workspace& workspace, const std::function<bool()>& applies)
{
    const auto update = [action, applies] { action->setEnabled(applies()); };
    QObject::connect(&workspace.document(), &Document::changed, action, update);
    QObject::connect(&workspace.document().undoStack(), &QUndoStack::indexChanged, action, update);
    QObject::connect(&workspace.selection(), &Selection::changed, action, update);
    QObject::connect(&workspace, &Workspace::activeLayerChanged, action, update);
    update();
    return action;
}

} // namespace batten
