#include "ui/dialogs/command_search.h"
#include "ui/dialogs/shortcut_sheet.h"
#include "ui/window/actions.h"
#include "ui/window/main_window.h"

#include <QCoreApplication>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>

namespace batten {
namespace {

struct HelpMenu {
    Q_DECLARE_TR_FUNCTIONS(HelpMenu)
};

} // namespace

void addHelpMenu(const WindowParts& parts)
{
    QMenu* menu = parts.window.menuBar()->addMenu(HelpMenu::tr("&Help"));
    const ActionLook search{HelpMenu::tr("&Find a Command…"), "search", Qt::CTRL | Qt::SHIFT | Qt::Key_P,
                            HelpMenu::tr("Finds any command by its name, or by what it does.")};
    parts.mainBar.addAction(addCommand(menu, search, [parts] {
        auto* popup = parts.window.findChild<CommandSearch*>();
        (popup ? popup : new CommandSearch(parts.window))->start();
    }));
    addCommand(menu, {HelpMenu::tr("&Shortcuts"), nullptr, Qt::Key_F1},
               [parts] { showOnce<ShortcutSheet>(parts.window); });
    addCommand(menu, {HelpMenu::tr("&About Batten")}, [parts] {
        QMessageBox::about(
            &parts.window, HelpMenu::tr("About Batten"),
            HelpMenu::tr("<h3>Batten %1</h3><p>Smooth curves through points, named after the strip that "
                         "boat builders bend through their marks.</p><p>Made with Qt %2, Eigen and muParser.</p>")
                .arg(BATTEN_VERSION, qVersion()));
    });
}

} // namespace batten
