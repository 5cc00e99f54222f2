#pragma once

#include <QAction>
#include <QPointer>

class QMenuBar;

namespace batten {

/// An item of the menus, as the command search and the sheet of shortcuts list it.
struct MenuCommand {
    QPointer<QAction> action; ///< A menu that fills itself may delete it.
    QString name;
    QStringList menus;     ///< From the one on the bar inward.
    bool isEnabled = true; ///< Its menus are too.
};

/// In the order of the menus. Those that fill themselves as they open do so now.
std::vector<MenuCommand> commandsOf(const QMenuBar& bar);

enum class Fit { EveryWord, AnyWord };

/// How well the words of `query` fit, in any order: more for those in the name than in its menus or its tip. It is 0 if
/// they do not.
int scoreOf(const MenuCommand& command, const QString& query, Fit fit = Fit::EveryWord);

} // namespace batten
