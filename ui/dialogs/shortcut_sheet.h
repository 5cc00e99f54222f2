#pragma once

#include <QDialog>

namespace batten {

/// Lists the mouse gestures, and every shortcut in the menus of its parent, which is a main window.
class ShortcutSheet : public QDialog {
    Q_OBJECT

public:
    explicit ShortcutSheet(QWidget* parent);
};

} // namespace batten
