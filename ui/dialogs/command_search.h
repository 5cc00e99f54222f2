#pragma once

#include "ui/dialogs/menu_commands.h"

#include <QFrame>

class QLabel;
class QLineEdit;
class QMainWindow;
class QTreeWidget;

namespace batten {

/// Finds an item of the window's menus as its name is typed, and runs it.
class CommandSearch : public QFrame {
    Q_OBJECT

public:
    explicit CommandSearch(QMainWindow& window);

    void start();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showMatches();
    void showTip();
    void runCurrent();
    const MenuCommand* current() const;

    QMainWindow& m_window;
    QLineEdit* m_query;
    QTreeWidget* m_list;
    QLabel* m_tip;
    std::vector<MenuCommand> m_commands;
    QList<QPointer<QAction>> m_used; ///< The latest last.
};

} // namespace batten
